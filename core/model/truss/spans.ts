import { levelAxis } from './outline.ts';
import { isSupport, type Structure } from './structure.ts';
import { boxOf, type Vector } from './vectors.ts';

/** IS 800:2007, Table 6 allows a cantilever about this many times as much as a span of its length. */
const CANTILEVER = 1.5;

function inPlane(structure: Structure, bearings: readonly Vector[]): number[] {
  const level = levelAxis(structure);
  const places = [...new Set(bearings.map((at) => Math.round(at[level])))].sort((a, b) => a - b);
  const [low, high] = boxOf(structure.nodes.map(({ at }) => at));
  const [first = low[level], last = high[level]] = [places[0], places.at(-1)];
  const bays = places.slice(1).map((place, i) => place - (places[i] ?? 0));
  return structure.nodes.map(({ at }) => {
    const x = Math.round(at[level]);
    if (x <= first) return Math.max(CANTILEVER * (first - low[level]), bays[0] ?? 0);
    if (x >= last) return Math.max(CANTILEVER * (high[level] - last), bays.at(-1) ?? 0);
    return bays[places.findIndex((place) => place >= x) - 1] ?? 0;
  });
}

/** Twice as far as any node is from a support, on plan; a span is no longer than the supports are apart. */
function inSpace({ nodes }: Structure, bearings: readonly Vector[]): number[] {
  const nearest = (at: Vector) =>
    bearings.reduce((least, one) => Math.min(least, (one[0] - at[0]) ** 2 + (one[2] - at[2]) ** 2), Infinity);
  const reach = Math.sqrt(nodes.reduce((most, { at }) => Math.max(most, nearest(at)), 0));
  const [low, high] = boxOf(bearings);
  const apart = Math.max(high[0] - low[0], high[2] - low[2]);
  return nodes.map(() => Math.min(2 * reach, Math.max(apart, CANTILEVER * reach)));
}

/** For each node, the length that its movement along each axis is measured against. A tower's is its height. */
export function spansOf(structure: Structure): Vector[] {
  const supports = structure.nodes.filter(isSupport);
  const bearings = supports.filter(({ held }) => held[1]).map(({ at }) => at);
  const [low, high] = boxOf(structure.nodes.map(({ at }) => at));
  const [lowest, highest] = boxOf(supports.map(({ at }) => at));
  const height = Math.max(high[1] - highest[1], lowest[1] - low[1], highest[1] - lowest[1]);
  const spans = (structure.normal === undefined ? inSpace : inPlane)(structure, bearings);
  return spans.map((span) => {
    const longest = Math.max(span, height);
    return [longest, height > 2 * span ? height : span, longest];
  });
}
