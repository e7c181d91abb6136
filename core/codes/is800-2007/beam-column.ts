import { isRound } from '../../model/geometry/bending-axes.ts';
import { diagramOf } from '../../model/geometry/moment-diagram.ts';
import type { LoadCase } from '../../model/loads.ts';
import type { Bar } from '../../model/member.ts';
import type { Check, Step, Working } from '../../model/working.ts';
import type { Axis } from '../../sections/properties.ts';
import type { Strut } from '../code.ts';
import { interaction, unity } from '../strength.ts';

/** About one axis: what the section carries, and what lateral buckling leaves of that. */
export interface Moments {
  readonly own: Working;
  readonly buckling: Working | undefined;
  readonly lamLT: number;
  /** Free to buckle sideways; 0 where it cannot. */
  readonly length: number;
}

export interface AxisMoment extends Moments {
  readonly axis: Axis;
  readonly M: number;
  readonly Md: number;
}

const LATERAL = interaction('lateral torsional buckling', '8.2.2', ['U = Mz / Mdz + My / Mdy', '']);
const TIE_BUCKLING = interaction(
  'tension with bending',
  '9.3.2.1',
  ['Meff = max(0, M - 0.8 * T * Zec / A)', 'kNm', 'about the axis that can buckle'],
  ['U = Meff / Md + Mo / Mdo', '', 'Mo acts about the other axis'],
);
const AMPLIFIERS: Step[] = [
  ['Ky = 1 + min(lamy - 0.2, 0.8) * min(1, P / Pdy)', ''],
  ['Kz = 1 + min(lamz - 0.2, 0.8) * min(1, P / Pdz)', ''],
];
const OUT_OF_PLANE = interaction(
  'buckling with bending, out of plane',
  '9.3.2.2',
  ...AMPLIFIERS.slice(0, 1),
  ['KLT = 1 - 0.1 * min(lamLT, 1) * min(1, P / Pdy) / (CmLT - 0.25)', '', 'Cm is 1 where the diagram is not known'],
  ['U = P / Pdy + Ky * My / Mdy + KLT * Mz / Mdz', ''],
);
const IN_PLANE = interaction('buckling with bending, in plane', '9.3.2.2', ...AMPLIFIERS, [
  'U = P / Pdz + 0.6 * Ky * My / Mdy + Kz * Cmz * Mz / Mdz',
  '',
  'Cmz from Table 18',
]);

/** 9.3.2.2 */
function beamColumn(
  bar: Bar,
  loadCase: LoadCase,
  strut: Strut,
  first: AxisMoment,
  second: AxisMoment,
  from: Working[],
): Check[] {
  const P = -loadCase.N;
  const { M: Mz, Md: Mdz, lamLT } = first;
  const { M: My, Md: Mdy } = second;
  // The resultant on a round section may act in the weaker direction.
  const isSkew = isRound(bar.section) && loadCase.Mz > 0 && loadCase.My > 0;
  const { Pd: Pdz, lambda: lamz } = isSkew && strut.y.Pd < strut.z.Pd ? strut.y : strut.z;
  const { Pd: Pdy, lambda: lamy } = strut.y;
  const { Cm, span } = diagramOf(bar, loadCase);
  // Table 18 goes by the diagram between restraints, which is known only where they are the ends of the span.
  const Cmz = loadCase.My === 0 && bar.member.lengthIn >= span ? Cm : 1;
  const CmLT = first.length >= span ? Cm : 1;
  const Ky = 1 + Math.min(lamy - 0.2, 0.8) * Math.min(1, P / Pdy);
  const Kz = 1 + Math.min(lamz - 0.2, 0.8) * Math.min(1, P / Pdz);
  const KLT = 1 - (0.1 * Math.min(lamLT, 1) * Math.min(1, P / Pdy)) / (CmLT - 0.25);
  const values = { P, Pdy, Pdz, My, Mdy, Mz, Mdz, Ky, Kz, KLT, Cmz, CmLT, lamy, lamz, lamLT };
  return [
    unity(OUT_OF_PLANE, { ...values, U: P / Pdy + (Ky * My) / Mdy + (KLT * Mz) / Mdz }, loadCase, from),
    unity(IN_PLANE, { ...values, U: P / Pdz + (0.6 * Ky * My) / Mdy + (Kz * Cmz * Mz) / Mdz }, loadCase),
  ];
}

/** 9.3.2.1, with psi = 0.8 and the lesser elastic modulus, as the moment's sign is not known. */
function bentTie({ section }: Bar, loadCase: LoadCase, buckles: AxisMoment, other: AxisMoment, from: Working[]): Check {
  const { M, Md } = buckles;
  const { M: Mo, Md: Mdo } = other;
  const [T, A, Zec] = [loadCase.N, section.properties.A, section.flexure.moduli(buckles.axis).Ze];
  const Meff = Math.max(0, M - (0.8 * T * Zec) / A);
  const values = { U: Meff / Md + Mo / Mdo, Meff, M, Md, Mo, Mdo, T, A, Zec };
  return unity(TIE_BUCKLING, values, loadCase, from);
}

/** 8.2.2 and 9.3.2: the buckling of the whole member under one load case. */
export function memberChecks(
  bar: Bar,
  loadCase: LoadCase,
  strut: Strut | undefined,
  first: AxisMoment,
  second: AxisMoment,
): Check[] {
  const from = [first, second].flatMap(({ M, buckling }) => (M > 0 && buckling ? [buckling] : []));
  if (loadCase.N < 0 && strut) return beamColumn(bar, loadCase, strut, first, second, from);
  if (from.length === 0) return [];
  if (loadCase.N > 0)
    return [first.buckling ? bentTie(bar, loadCase, first, second, from) : bentTie(bar, loadCase, second, first, from)];
  const values = {
    U: first.M / first.Md + second.M / second.Md,
    Mz: first.M,
    Mdz: first.Md,
    My: second.M,
    Mdy: second.Md,
  };
  return [unity(LATERAL, values, loadCase, from)];
}
