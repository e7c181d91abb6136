import { entry, FREEDOMS, type Stiffness, type Structure, type Terms } from '../model/truss/structure.ts';
import { dot, plus, scaled, ZERO, type Vector } from '../model/truss/vectors.ts';
import { endShares, type SpanLoad } from './span-loads.ts';

/** The loads of one case or combination, ready to be solved for. */
export interface Applied {
  /** On each freedom, with what the members would hand to their ends as simple spans. */
  readonly nodal: Float64Array;
  /** By member. */
  readonly spans: ReadonlyMap<number, readonly SpanLoad[]>;
  /** Of the supports. */
  readonly moved: Float64Array | undefined;
}

function addAt(list: Float64Array, at: number, values: readonly number[], factor: number): void {
  for (let k = 0; k < values.length; k++) list[at + k] = (list[at + k] ?? 0) + factor * (values[k] ?? 0);
}

/** The weight of a pin-ended bar goes to its nodes, and does not bend it. */
export function applied({ nodes, links }: Structure, stiffness: readonly Stiffness[], terms: Terms): Applied {
  const nodal = new Float64Array(FREEDOMS * nodes.length);
  const spans = new Map<number, SpanLoad[]>();
  let moved: Float64Array | undefined;
  for (const [{ onNodes, onLinks }, factor] of terms) {
    for (const { node, force, move } of onNodes) {
      addAt(nodal, FREEDOMS * node, force, factor);
      if (move) addAt((moved ??= new Float64Array(nodal.length)), FREEDOMS * node, move, factor);
    }
    for (const { link, shape, force, start, end } of onLinks) {
      const { from, to, length, axes, fixity } = entry(links, link);
      const isOwn = shape === 'weight';
      const size = isOwn ? factor * entry(stiffness, link).weight : factor;
      if (isOwn && !fixity) {
        addAt(nodal, FREEDOMS * from, force, (size * length) / 2);
        addAt(nodal, FREEDOMS * to, force, (size * length) / 2);
        continue;
      }
      const local = scaled([dot(force, axes[0]), dot(force, axes[1]), dot(force, axes[2])], size);
      const load = { shape: isOwn ? 'even' : shape, force: local, start, end, isOwn } as const;
      if (!spans.get(link)?.push(load)) spans.set(link, [load]);
      const inSpace = (share: Vector) => axes.reduce((sum, axis, k) => plus(sum, axis, entry(share, k)), ZERO);
      endShares([load], length).forEach((share, k) =>
        addAt(nodal, FREEDOMS * (k === 0 ? from : to), inSpace(share), 1),
      );
    }
  }
  return { nodal, spans, moved };
}
