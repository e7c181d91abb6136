import { entry } from '../model/truss/structure.ts';

type Neighbours = readonly (readonly number[])[];

/** Breadth first from one node. */
function sweep(neighbours: Neighbours, start: number): number[] {
  const order = [start];
  const reached = new Set(order);
  for (const node of order)
    for (const other of entry(neighbours, node)) if (reached.size < reached.add(other).size) order.push(other);
  return order;
}

/** Reverse Cuthill-McKee, for each part by itself: an order of the nodes that keeps those that are joined close. */
export function bandedOrder(joined: Neighbours): number[] {
  const degree = (node: number) => entry(joined, node).length;
  const neighbours = joined.map((others) => others.toSorted((a, b) => degree(a) - degree(b) || a - b));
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
