import { isRound } from '../../model/geometry/bending-axes.ts';
import type { LoadCase } from '../../model/loads.ts';
import type { Check, Working } from '../../model/working.ts';
import type { Section } from '../../sections/section.ts';
import { interaction, unity } from '../strength.ts';

const HIGH_SHEAR = interaction(
  'high shear with other forces',
  '9.2.2',
  ['kN', '', 'the share of the area that is left, when each shear area keeps 1 − (2 V/Vd − 1)² of its strength'],
  ['U = N / (kN * Nd) + mz / kz + my / ky', '', 'm is M/Md, and k is what the other shear leaves of Md'],
);

type Shear = readonly [V: number, capacity: Working<{ Av: number }>];
type Left = Readonly<Record<'kN' | 'kz' | 'ky', number>>;

/** Past Vd the member has failed in shear, and this only keeps the sum finite. */
const MOST_LOST = 0.99;

const lostTo = ([V, { result: Vd }]: Shear) => (V > 0.6 * Vd ? Math.min(MOST_LOST, ((2 * V) / Vd - 1) ** 2) : 0);

/** 9.2.2 lowers the moment that goes with a high shear. The same steel is then lost to the axial force, and to the other moment. */
export function highShear(section: Section, major: Shear, minor: Shear): Left | undefined {
  const [z, y] = [lostTo(major), lostTo(minor)];
  if (z + y === 0) return undefined;
  const lost = [z * major[1].values.Av, y * minor[1].values.Av] as const;
  const isOneArea = isRound(section) || section.shape.kind === 'flat';
  const kN = Math.max(1 - MOST_LOST, 1 - (isOneArea ? Math.max(...lost) : lost[0] + lost[1]) / section.properties.A);
  const hasWebOnAxis = section.count === 1 && ['beam', 'welded-i', 'tee'].includes(section.shape.kind);
  return { kN, kz: 1 - y, ky: hasWebOnAxis ? 1 : 1 - z };
}

export function withHighShear(left: Left, loadCase: LoadCase, used: Record<'N' | 'Nd' | 'mz' | 'my', number>): Check {
  const U = used.N / (left.kN * used.Nd) + used.mz / left.kz + used.my / left.ky;
  return unity(HIGH_SHEAR, { ...left, ...used, U }, loadCase);
}
