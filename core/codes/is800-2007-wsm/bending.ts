import { isRound } from '../../model/geometry/bending-axes.ts';
import { moduliLost, NEXT_TO_NOTHING } from '../../model/geometry/holed-flange.ts';
import type { LoadCase } from '../../model/loads.ts';
import type { Bar } from '../../model/member.ts';
import { working, type Check } from '../../model/working.ts';
import { citing, scaling } from '../borrow.ts';
import type { BendingBasis } from '../is800-2007/combined.ts';
import { gm0 } from '../is800-2007/factors.ts';
import { bucklingMoment, sectionMoment } from '../is800-2007/moment.ts';
import { hasThinWeb, shear } from '../is800-2007/shear.ts';
import { interaction, strength, unity } from '../strength.ts';

const SHEAR = (title: string) =>
  strength(title, '11.4.2', 'V', 'Use a section with a heavier web', [
    'Va = k * fy * Av',
    'kN',
    'k is 0.4, or 0.7 of the buckling strength if that is less',
  ]);
const SHEARS = { z: SHEAR('shear'), y: SHEAR('minor axis shear') };

const MOMENT = strength('bending', '11.4.1', 'M', 'Use a deeper or heavier section', [
  'Ma = k * fy * Ze',
  'kNm',
  'k is 0.66 if plastic or compact, 0.6 if semi-compact and 0.75 if solid; less for a slender section or a thin web. Ze is net of holes',
]);

const EQUIVALENT = interaction('equivalent stress', '11.5', [
  'U = sqrt(f^2 + 3 * fv^2) / (0.9 * fy)',
  '',
  'f is the maximum direct stress and fv the mean shear',
]);

const unsupported = scaling('0.6 of the limit state moment', () => ({ clause: '11.4.1' }));

/** Section 11's permissible moments and shears, in the pattern of Section 9. */
export const PERMISSIBLE: BendingBasis = {
  cite: citing('11.5').check,
  squashFactor: 0.6,
  plastic: false,
  shear(bar, axis) {
    const { fy } = bar;
    const limitState = shear(bar, axis);
    const { Av } = limitState.values;
    const k = Math.min(0.4, (0.7 * gm0 * limitState.result) / (fy * Av));
    return working(SHEARS[axis], k * fy * Av, { Va: k * fy * Av, k, fy, Av });
  },
  moments(bar, { loadCase, axis, sectionClass, shearCapacity, holes }) {
    const { section, fy } = bar;
    const limitState = sectionMoment(bar, axis, sectionClass, 0, shearCapacity, holes);
    const Ze = Math.max(
      NEXT_TO_NOTHING,
      limitState.values.Ze - moduliLost(section, axis, limitState.values.Ah ?? 0).elastic,
    );
    const isSolid = section.count === 1 && (section.shape.kind === 'flat' || section.shape.kind === 'rod');
    const byClass = isSolid ? 0.75 : sectionClass.rank < 2 ? 0.66 : 0.6 * sectionClass.kept ** 2;
    const k =
      axis !== 'u' && axis !== 'v' && hasThinWeb(bar, axis)
        ? Math.min(byClass, (0.6 * gm0 * limitState.result) / (fy * Ze))
        : byClass;
    const own = working(MOMENT, k * fy * Ze, { Ma: k * fy * Ze, k, fy, Ze }, undefined, limitState.unconfirmed);
    const buckling = bucklingMoment(bar, axis, limitState, loadCase);
    const reduced = buckling && buckling.values.lamLT >= 0.4 ? unsupported(buckling, 0.6) : undefined;
    return {
      own,
      buckling: reduced && reduced.result < own.result ? reduced : undefined,
      lamLT: buckling?.values.lamLT ?? 0,
      length: buckling?.values.L ?? 0,
    };
  },
};

export function equivalentStress(bar: Bar, loadCase: LoadCase): Check[] {
  const { section, fy } = bar;
  const { N, Mz, My, V, Vminor } = loadCase;
  if (V + Vminor === 0) return [];
  const [fbz, fby] = [Mz / section.flexure.moduli('z').Ze, My / section.flexure.moduli('y').Ze];
  const fb = isRound(section) ? Math.hypot(fbz, fby) : fbz + fby;
  const f = Math.abs(N) / section.properties.A + fb;
  const fv = Math.hypot(V / shear(bar, 'z').values.Av, Vminor / shear(bar, 'y').values.Av);
  const values = { U: Math.sqrt(f ** 2 + 3 * fv ** 2) / (0.9 * fy), f, fv, fy };
  return [unity(EQUIVALENT, values, loadCase)];
}
