import { withCommas } from '../../columns/thousands.ts';
import { counted, rounded } from '../results/format.ts';
import type { TallyData } from '../results/tally.ts';

export type JointCounts = Readonly<Record<'PASS' | 'FAIL' | 'UNCHECKED', number>>;

const jointsIn = ({ trusses }: TallyData) => trusses.flatMap(([, { whole }]) => whole?.joints ?? []);

export function jointCounts(tally: TallyData): JointCounts | undefined {
  const all = jointsIn(tally);
  const sum = (status: keyof JointCounts) => all.reduce((total, { counts }) => total + counts[status], 0);
  return all.length > 0 ? { PASS: sum('PASS'), FAIL: sum('FAIL'), UNCHECKED: sum('UNCHECKED') } : undefined;
}

export function jointReminders(tally: TallyData): string[] {
  const counts = jointCounts(tally);
  if (!counts) return [];
  const masses = jointsIn(tally).map(({ mass }) => mass);
  const grams = masses.includes(undefined) ? 0 : masses.reduce<number>((sum, mass = 0) => sum + mass, 0);
  const parts = Object.entries(counts).flatMap(([status, count]) =>
    count > 0 ? `${withCommas(count)} ${status}` : [],
  );
  const weighed = grams > 0 ? ` Their plates and bolts weigh ${withCommas(rounded(grams / 1000, 1))} kg.` : '';
  const why = counts.FAIL + counts.UNCHECKED > 0 ? ' joints.csv says why.' : '';
  return [`${counted(counts.PASS + counts.FAIL + counts.UNCHECKED, 'joint')}: ${parts.join(', ')}.${why}${weighed}`];
}
