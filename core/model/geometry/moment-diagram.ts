import type { LoadCase } from '../loads.ts';
import type { Bar } from '../member.ts';

/** What the shape of a moment diagram earns, and what the height of its load costs. */
export interface Diagram {
  /** Annex E. */
  readonly c1: number;
  readonly c2: number;
  /** Table 18. */
  readonly Cm: number;
  /** The span that these hold for; 0 if there is none. */
  readonly span: number;
}

export const UNIFORM_MOMENT: Diagram = { c1: 1, c2: 0, Cm: 1, span: 0 };

const UNIFORM_LOAD = { c1: 1.132, c2: 0.459, Cm: 0.95 };
const POINT_LOAD = { c1: 1.365, c2: 0.553, Cm: 0.9 };

/**
 * For bending about z, with each kind of load weighted by its share of the moment. The diagram of a moment that is
 * given is not known, so that share is taken as uniform; on a beam it still comes from loads on the top flange.
 */
export function diagramOf({ member }: Bar, { Mz, span }: LoadCase): Diagram {
  if (!span || Mz === 0) return UNIFORM_MOMENT;
  const { w, W, length: L } = span;
  if (span.isAnalysed) return { ...UNIFORM_MOMENT, c2: member.loadOnTop && w + W > 0 ? POINT_LOAD.c2 : 0 };
  const uniform = (Math.abs(w) * L * L) / 8 / Mz;
  const point = (Math.abs(W) * L) / 4 / Mz;
  const given = Math.max(0, 1 - uniform - point);
  const downward = ((w > 0 ? uniform : 0) + (member.span ? given : 0)) * UNIFORM_LOAD.c2;
  return {
    c1: 1 / (uniform / UNIFORM_LOAD.c1 + point / POINT_LOAD.c1 + given),
    c2: member.loadOnTop ? downward + (W > 0 ? point * POINT_LOAD.c2 : 0) : 0,
    Cm: uniform * UNIFORM_LOAD.Cm + point * POINT_LOAD.Cm + given,
    span: L,
  };
}

/** 8.3.2 and Table 15: a load on the top flange lengthens what is free by a fifth. */
export const heightFactor = ({ c2 }: Diagram): number => (c2 > 1e-9 ? 1.2 : 1);
