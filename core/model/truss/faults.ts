import { entry, spokesOf, type Structure } from './structure.ts';
import { boxOf, dot, minus, norm, plus } from './vectors.ts';

/** In mm: nodes as near as this are in one place. */
export const SAME_PLACE = 1;

export const looseNodes = (structure: Structure): number[] =>
  spokesOf(structure).flatMap((spokes, node) => (spokes.length === 0 ? node : []));

/** The nodes in order along a slanting line, so that few of a regular grid stand level on it. */
function sweepOf({ nodes }: Structure) {
  const [low, high] = boxOf(nodes.map(({ at }) => at));
  const way = plus(minus(high, low), [0.31, 0.57, 0.73], 0.1 * norm(minus(high, low)) + 1);
  const places = nodes.map(({ at }) => dot(at, way) / norm(way));
  return { places, order: [...places.keys()].sort((a, b) => entry(places, a) - entry(places, b) || a - b) };
}

/** The first few pairs. */
export function coincidentNodes(structure: Structure): [number, number][] {
  const { places, order } = sweepOf(structure);
  const pairs: [number, number][] = [];
  order.forEach((a, i) => {
    for (let j = i + 1; j < order.length && pairs.length < 50; j++) {
      const b = entry(order, j);
      if (entry(places, b) - entry(places, a) > SAME_PLACE) break;
      if (norm(minus(entry(structure.nodes, a).at, entry(structure.nodes, b).at)) <= SAME_PLACE)
        pairs.push(a < b ? [a, b] : [b, a]);
    }
  });
  return pairs;
}

/** Pairs of members that join the same two nodes. */
export function doubledLinks({ links }: Structure): [number, number][] {
  const seen = new Map<string, number>();
  return links.flatMap(({ from, to }, link): [number, number][] => {
    const key = `${Math.min(from, to)} ${Math.max(from, to)}`;
    const first = seen.get(key);
    seen.set(key, first ?? link);
    return first === undefined ? [] : [[first, link]];
  });
}

/** For each member, a node that lies on it and is not joined to it, if there is one. */
export function bypassedNodes(structure: Structure): (number | undefined)[] {
  const { nodes, links } = structure;
  const { order } = sweepOf(structure);
  const ranks = new Map(order.map((node, rank) => [node, rank]));
  return links.map(({ from, to, length, axes: [along] }) => {
    const [a = 0, b = 0] = [ranks.get(from), ranks.get(to)];
    const start = entry(nodes, from).at;
    for (let rank = Math.min(a, b) + 1; rank < Math.max(a, b); rank++) {
      const offset = minus(entry(nodes, entry(order, rank)).at, start);
      const x = dot(offset, along);
      if (x > 0 && x < length && dot(offset, offset) - x * x < (2 * SAME_PLACE) ** 2) return order[rank];
    }
    return undefined;
  });
}
