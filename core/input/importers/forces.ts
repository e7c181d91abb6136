/** Axial force with tension positive, moments about z and y, the shears that go with them, and torque. N and mm. */
export type Forces = readonly [N: number, Mz: number, My: number, V: number, Vminor: number, T: number];

/** The least of each force, then the greatest. */
export type Range = number[];

const COUNT = 6;

const rangeOf = (forces: Forces): Range => [...forces, ...forces];
export const least = (range: Range, force: number): number => range[force] ?? 0;
export const greatest = (range: Range, force: number): number => range[force + COUNT] ?? 0;
export const size = (range: Range, force: number): number =>
  Math.max(Math.abs(least(range, force)), Math.abs(greatest(range, force)));

function widen(range: Range, by: Range): Range {
  by.forEach((value, i) => (range[i] = (i < COUNT ? Math.min : Math.max)(range[i] ?? value, value)));
  return range;
}

/** The forces of one member under one case, by distance along it. */
export type Stations = Map<number, Range>;

export function record(stations: Stations, at: number, forces: Forces): void {
  stations.set(at, widen(stations.get(at) ?? [], rangeOf(forces)));
}

const overall = (stations: Stations): Range => [...stations.values()].reduce(widen, []);

/** A sum of cases with positive factors. Where one has no station at a point, the worst it has anywhere is taken. */
export function summed(terms: readonly (readonly [factor: number, stations: Stations])[]): Range {
  const total: Range = [];
  for (const at of new Set(terms.flatMap(([, stations]) => [...stations.keys()]))) {
    const sum = new Array<number>(2 * COUNT).fill(0);
    for (const [factor, stations] of terms)
      (stations.get(at) ?? overall(stations)).forEach((value, i) => (sum[i] = (sum[i] ?? 0) + factor * value));
    widen(total, sum);
  }
  return total;
}

/** An earthquake acts both ways, and a spectrum gives no signs. */
export function bothWays(stations: Stations): Stations {
  const mirrored = (range: Range) => range.map((_, i) => (i < COUNT ? -1 : 1) * size(range, i % COUNT));
  return new Map([...stations].map(([at, range]) => [at, mirrored(range)]));
}

/** More than any truss member weighs, in N/mm. */
const OWN_WEIGHT = 1;

/** What is left of a moment once the straight line between its ends is taken off: the moment from loads in the span. */
function spanMoments(stations: Stations, force: number): [least: number, greatest: number] {
  const positions = [...stations.keys()].sort((a, b) => a - b);
  const [start = 0, end = 0] = [positions[0], positions.at(-1)];
  const free = (bound: typeof least) => {
    const moment = (at: number) => bound(stations.get(at) ?? [], force);
    return positions.map(
      (at) => moment(at) - moment(start) - ((moment(end) - moment(start)) * (at - start)) / (end - start || 1),
    );
  };
  const [low, high] = [Math.min(...free(least)), Math.max(...free(greatest))];
  return 8 * Math.max(-low, high) > OWN_WEIGHT * (end - start) ** 2 ? [low, high] : [0, 0];
}

/** Pins take away the joints' moments. A load between the joints still bends the member, unless `axialOnly`. */
export function pinned(stations: Stations, axialOnly: boolean): Stations {
  const span = Math.max(...stations.keys()) - Math.min(...stations.keys()) || 1;
  const [z, y] = axialOnly ? [[0, 0] as const, [0, 0] as const] : [spanMoments(stations, 1), spanMoments(stations, 2)];
  const bound = (N: number, side: 0 | 1) => [N, z[side], y[side], (4 * z[side]) / span, (4 * y[side]) / span, 0];
  return new Map(
    [...stations].map(([at, range]) => [at, [...bound(least(range, 0), 0), ...bound(greatest(range, 0), 1)]]),
  );
}
