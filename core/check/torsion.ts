import type { Bar } from '../model/member.ts';
import { atLeast, working, type Check, type Rule } from '../model/working.ts';

const SLIGHT_TORSION: Rule = {
  title: 'torsion',
  clause: 'not covered',
  kind: 'scope',
  unit: 'MPa',
  compares: ['tau', 'taumax'],
  steps: [['tau = Mt / Wt', 'MPa', 'passed over up to a tenth of the yield stress in shear']],
  fix: 'There is no rule here for more than slight torsion. If it comes only from rigid joints in the model, use joints=pinned',
};

function torsionModulus({ section }: Bar): number {
  const { shape, torsion, thickest } = section;
  if (shape.kind === 'rhs') return 2 * (shape.D - shape.t) * (shape.B - shape.t) * shape.t;
  return torsion.It / (shape.kind === 'chs' || shape.kind === 'rod' ? shape.D / 2 : thickest);
}

/** A space frame gives every member a little torque. More than a little leaves the member unchecked. */
export function slightTorsion(bar: Bar): Check | undefined {
  const { twisted } = bar.member.loads;
  if (!twisted) return undefined;
  const [Mt, Wt] = [twisted.Mt, torsionModulus(bar)];
  return atLeast(working(SLIGHT_TORSION, Mt / Wt, { tau: Mt / Wt, Mt, Wt }), (0.1 * bar.fy) / Math.sqrt(3), twisted);
}
