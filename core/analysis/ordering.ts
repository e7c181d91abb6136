import { entry } from '../model/truss/structure.ts';

type Neighbours = readonly (readonly number[])[];

/** Breadth first from one node, the less joined neighbours first. */
function sweep(neighbours: Neighbours, start: number): number[] {
  const degree = (node: number) => entry(neighbours, node).length;
  const reached = new Set([start]);
  for (const node of reached) {
    const next = entry(neighbours, node).filter((other) => !reached.has(other));
    for (const other of next.sort((a, b) => degree(a) - degree(b) || a - b)) reached.add(other);
  }
  return [...reached];
}

/** Reverse Cuthill-McKee, for each part by itself: an order of the nodes that keeps those that are joined close. */
export function bandedOrder(neighbours: Neighbours): number[] {
  const order = new Set<number>();
  for (let node = 0; node < neighbours.length; node++) {
    if (order.has(node)) continue;
    let part = [node];
    // Each sweep ends at a node far from where it began.
    for (let turn = 0; turn < 3; turn++) part = sweep(neighbours, entry(part, part.length - 1));
    for (const one of part.reverse()) order.add(one);
  }
  return [...order];
}
