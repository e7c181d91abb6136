import type { Run, Site } from './site.ts';
import { entry } from './structure.ts';

/** Splits a run at the nodes where a test holds of the members on each side. */
export function splitAt({ links, nodes }: Run, isCut: (node: number, before: number, after: number) => boolean): Run[] {
  const pieces: Run[] = [];
  let start = 0;
  for (let at = 1; at <= links.length; at++) {
    if (at < links.length && !isCut(entry(nodes, at), entry(links, at - 1), entry(links, at))) continue;
    pieces.push({ links: links.slice(start, at), nodes: nodes.slice(start, at + 1) });
    start = at;
  }
  return pieces;
}

/**
 * The way to split a run that costs least. `cost` is that of the piece from one of its members up to another, and of the
 * cut before it; infinite for a piece that is too long, as is then every longer one.
 */
export function cheapestSplit(run: Run, cost: (from: number, to: number) => number): Run[] {
  const best = [{ total: 0, from: 0 }];
  for (let to = 1; to <= run.links.length; to++) {
    let found = { total: Infinity, from: to - 1 };
    for (let from = to - 1; from >= 0; from--) {
      const total = entry(best, from).total + cost(from, to);
      if (total === Infinity) break;
      if (total < found.total + 1e-9) found = { total, from };
    }
    best.push(found);
  }
  const cuts = new Set<number>();
  for (let at = run.links.length; at > 0; at = entry(best, at).from) cuts.add(entry(run.nodes, at));
  return splitAt(run, (node) => cuts.has(node));
}

/** From the start of a run to each of its nodes. */
export function distancesAlong({ structure }: Site, { links }: Run): number[] {
  const distances = [0];
  for (const link of links) distances.push((distances.at(-1) ?? 0) + entry(structure.links, link).length);
  return distances;
}

/** In the fewest pieces that can be carried, as even as may be, and cut at the nodes that are `liked` if that takes no more. */
export function shippable(site: Site, run: Run, longest: number, isLiked: (node: number) => boolean): Run[] {
  const distances = distancesAlong(site, run);
  if ((distances.at(-1) ?? 0) <= longest) return [run];
  return cheapestSplit(run, (from, to) => {
    const length = entry(distances, to) - entry(distances, from);
    if (length > longest && to > from + 1) return Infinity;
    return 1e6 + (from === 0 || isLiked(entry(run.nodes, from)) ? 0 : 100) + (length / longest) ** 2;
  });
}
