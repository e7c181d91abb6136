import type { Bolted, Fastener, Hole } from '../connection.ts';

/** A path across a flat through some of its holes. */
export interface Path {
  readonly holes: readonly Hole[];
  /** The sum of ps^2 / 4g over its diagonals. */
  readonly stagger: number;
  /** Fasteners that have taken their share before the force reaches this path. */
  readonly ahead: number;
}

/** The holes of each line along the force, lines from the edge and holes toward the member's end. */
export function linesOf(holes: readonly Hole[]): Hole[][] {
  const sorted = holes.toSorted((a, b) => a.y - b.y || a.x - b.x);
  return [...new Set(sorted.map(({ y }) => y))].map((y) => sorted.filter((hole) => hole.y === y));
}

export const gapsBetween = (values: readonly number[]): number[] =>
  values.slice(1).map((value, i) => value - (values[i] ?? value));

export const pitchesOf = (holes: readonly Hole[]): number[] =>
  linesOf(holes).flatMap((line) => gapsBetween(line.map(({ x }) => x)));

export function leastDistance(holes: readonly Hole[]): number {
  return Math.min(...holes.flatMap((a, i) => holes.slice(0, i).map((b) => Math.hypot(a.x - b.x, a.y - b.y))));
}

export function boltPattern(gusset: number, fastener: Fastener, holes: readonly Hole[], end: number): Bolted {
  const xs = [...new Set(holes.map(({ x }) => x))];
  const ys = [...new Set(holes.map(({ y }) => y))].sort((a, b) => a - b);
  const least = (gaps: number[]) => (gaps.length > 0 ? Math.min(...gaps) : 0);
  return {
    kind: 'bolted',
    gusset,
    fastener,
    rows: xs.length,
    lines: ys.length,
    pitch: least(pitchesOf(holes)),
    end,
    gauge: Math.min(...ys),
    lineSpacing: least(gapsBetween(ys)),
    holes,
    count: holes.length,
    length: Math.max(...xs) - Math.min(...xs),
    lastLine: Math.max(...ys),
  };
}

/** Holes on the loaded side of a path that runs from one hole to the next, or square to an edge from just one. */
function holesAhead(holes: readonly Hole[], from: Hole | undefined, to: Hole | undefined): number {
  const [low, high] = [from?.y ?? -Infinity, to?.y ?? Infinity];
  const slope = from && to ? (to.x - from.x) / (high - low) : 0;
  const anchor = from ?? to ?? { x: 0, y: 0 };
  return holes.filter(({ x, y }) => y > low && y <= high && x < anchor.x + slope * (y - anchor.y) - 1e-9).length;
}

/** For each number of fasteners ahead, the path that leaves the least width. */
function narrowestPaths(holes: readonly Hole[], dh: number): Path[] {
  const lost = (path: Path) => path.holes.length * dh - path.stagger;
  const keep = (best: Map<number, Path>, path: Path) => {
    const rival = best.get(path.ahead);
    if (!rival || lost(path) > lost(rival)) best.set(path.ahead, path);
  };
  const endingAt = new Map<Hole, Map<number, Path>>();
  const whole = new Map<number, Path>();
  for (const hole of linesOf(holes).flat()) {
    const best = new Map<number, Path>();
    keep(best, { holes: [hole], stagger: 0, ahead: holesAhead(holes, undefined, hole) });
    for (const [previous, paths] of endingAt) {
      if (previous.y === hole.y) continue;
      const stagger = (hole.x - previous.x) ** 2 / (4 * (hole.y - previous.y));
      const ahead = holesAhead(holes, previous, hole);
      for (const path of paths.values()) {
        keep(best, { holes: [...path.holes, hole], stagger: path.stagger + stagger, ahead: path.ahead + ahead });
      }
    }
    endingAt.set(hole, best);
    const beyond = holesAhead(holes, hole, undefined);
    for (const path of best.values()) keep(whole, { ...path, ahead: path.ahead + beyond });
  }
  return [...whole.values()];
}

const known = new WeakMap<readonly Hole[], Map<number, Path[]>>();

/** The weakest path across a flat of width b. Where the holes carry no load, nothing is taken off ahead of it. */
export function worstPath(holes: readonly Hole[], b: number, dh: number, loaded: boolean): Path {
  const byHole = known.get(holes) ?? new Map<number, Path[]>();
  const paths = byHole.get(dh) ?? narrowestPaths(holes, dh);
  known.set(holes, byHole.set(dh, paths));
  const strength = (path: Path) => (b - path.holes.length * dh + path.stagger) / (holes.length - path.ahead);
  return paths
    .map((path) => (loaded ? path : { ...path, ahead: 0 }))
    .reduce((worst, path) => (strength(path) < strength(worst) ? path : worst));
}

const mirrors = new WeakMap<readonly Hole[], readonly Hole[]>();

/** A gusset or a cover is loaded from the other end, so it meets a pattern's last row first. */
export function fromOtherEnd(holes: readonly Hole[]): readonly Hole[] {
  const turned = mirrors.get(holes) ?? holes.map(({ x, y }) => ({ x: -x, y }));
  mirrors.set(holes, turned);
  return turned;
}
