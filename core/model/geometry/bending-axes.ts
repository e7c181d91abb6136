import type { Axis } from '../../sections/properties.ts';
import type { Section } from '../../sections/section.ts';
import type { LoadCase } from '../loads.ts';
import type { Bar } from '../member.ts';
import { working, type Rule, type Working } from '../working.ts';
import { freeLength } from './slenderness.ts';

/** The two axes that a load case's moments are checked about. */
export interface BendingAxes {
  readonly first: Axis;
  readonly second: Axis;
  readonly M1: number;
  readonly M2: number;
  /** How much of Mz goes to the first axis and to the second. */
  readonly cos: number;
  readonly sin: number;
  readonly resolution: Working | undefined;
}

const RESOLVED: Rule = {
  title: 'moments about the principal axes',
  clause: '9.3',
  kind: 'strength',
  unit: 'kNm',
  compares: ['Mu', 'Mv'],
  steps: [
    ['Mu = Mz * cosa + My * sina', 'kNm', 'the section is free to bend sideways; the signs are taken as adverse'],
    ['Mv = Mz * sina + My * cosa', 'kNm', 'below, z and y stand for u and v'],
  ],
  fix: '',
};

const RESULTANT: Rule = {
  ...RESOLVED,
  title: 'resultant moment',
  compares: ['M', 'M'],
  steps: [['M = sqrt(Mz^2 + My^2)', 'kNm', 'a round section bends about the axis of the resultant; z stands for it']],
};

export const isRound = ({ shape: { kind } }: Section): boolean => kind === 'chs' || kind === 'rod';

/** A section with inclined principal axes bends about them, unless it is held sideways all along. */
export function bendingAxes(bar: Bar, loadCase: LoadCase): BendingAxes {
  const { member, section } = bar;
  const { Mz, My } = loadCase;
  const { Iyz, alpha } = section.flexure;
  if (isRound(section) && Mz > 0 && My > 0) {
    const M = Math.hypot(Mz, My);
    return { first: 'z', second: 'y', M1: M, M2: 0, cos: 1, sin: 0, resolution: working(RESULTANT, M, { M, Mz, My }) };
  }
  if (Iyz !== 0 && member.principalMoments && section.count === 1)
    return { first: 'u', second: 'v', M1: Mz, M2: My, cos: 1, sin: 0, resolution: undefined };
  if (Iyz === 0 || (freeLength(bar, loadCase) === 0 && My === 0)) {
    return { first: 'z', second: 'y', M1: Mz, M2: My, cos: 1, sin: 0, resolution: undefined };
  }
  const [cos, sin] = [Math.abs(Math.cos(alpha)), Math.abs(Math.sin(alpha))];
  const [Mu, Mv] = [Mz * cos + My * sin, Mz * sin + My * cos];
  const resolution = working(RESOLVED, Mu, { Mu, Mv, Mz, My, cosa: cos, sina: sin });
  return { first: 'u', second: 'v', M1: Mu, M2: Mv, cos, sin, resolution };
}

/** A section with a web and flanges gives each shear to its own plates; a round or solid one takes their resultant. */
export function shearsOn({ shape: { kind } }: Section, { V, Vminor }: LoadCase): Pick<LoadCase, 'V' | 'Vminor'> {
  const shared = (kind === 'chs' || kind === 'rod' || kind === 'flat') && V > 0 && Vminor > 0;
  return shared ? { V: Math.hypot(V, Vminor), Vminor: Math.hypot(V, Vminor) } : { V, Vminor };
}

/** The capacities about z and y that go with those about the two axes, for the moments that a case has. */
export function capacitiesAbout(
  { cos, sin }: BendingAxes,
  { Mz, My }: LoadCase,
  first: number,
  second: number,
): Record<'Mdz' | 'Mdy', number | undefined> {
  return {
    Mdz: Mz > 0 ? 1 / (cos / first + sin / second) : undefined,
    Mdy: My > 0 ? 1 / (sin / first + cos / second) : undefined,
  };
}

/** The inertia that resists lateral buckling in bending about an axis; undefined for a tube or a box, or the weaker axis, which cannot buckle. */
export function lateralInertia(section: Section, axis: Axis): number | undefined {
  const [own, other] = [section.flexure.inertia(axis), section.flexure.lateralInertia(axis)];
  return section.isTube || section.arrangement === 'box' || own <= other * 1.001 ? undefined : other;
}

/** Whether bending about z is known to compress the larger of two unequal flanges. */
export const compressesLargerFlange = ({ torsion: { topShare = 0 } }: Section, { hogs }: LoadCase): boolean =>
  topShare > 0.5 && !hogs;
