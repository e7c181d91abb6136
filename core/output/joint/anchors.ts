import type { Joint } from '../../check/joint/joint.ts';
import { rounded } from '../results/format.ts';

/** What the designer of the concrete needs to know of a shoe: factored forces, each at its worst. Blank for another joint. */
export function anchorLoads({ detail }: Joint): string {
  if (detail?.type !== 'gusseted' || !detail.onBase) return '';
  const { down, up, level, pull, shear } = detail.onBase;
  const kN = (force: number) => `${rounded(force / 1000, 1)} kN`;
  return `Factored reaction ${kN(down)} down, ${kN(up)} up, ${kN(level)} level. One anchor: ${kN(pull)} pull, ${kN(shear)} shear.`;
}
