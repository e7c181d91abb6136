import type { Holes } from '../../model/connection.ts';
import { bendingAxes, capacitiesAbout, shearsOn } from '../../model/geometry/bending-axes.ts';
import type { LoadCase } from '../../model/loads.ts';
import type { Bar } from '../../model/member.ts';
import { atMost, type Check, type Working } from '../../model/working.ts';
import type { Axis } from '../../sections/properties.ts';
import type { Axial, Bending } from '../code.ts';
import { interaction, unity } from '../strength.ts';
import { memberChecks, type AxisMoment, type Moments } from './beam-column.ts';
import { bendingClass, type BendingClass } from './classification.ts';
import { ringScope } from './compression.ts';
import { gm0 } from './factors.ts';
import { highShear, withHighShear } from './high-shear.ts';
import { bucklingMoment, sectionMoment } from './moment.ts';
import { plasticRoom, plasticRule, plasticValues, reducedMoments } from './plastic-interaction.ts';
import { hasThinWeb, shear } from './shear.ts';

/** What the moment capacity about one axis depends on, under one load case. */
export interface Flexed {
  readonly loadCase: LoadCase;
  readonly axis: Axis;
  readonly sectionClass: BendingClass;
  readonly V: number;
  readonly shearCapacity: Working<{ Av: number }>;
  readonly holes: Holes | undefined;
}

/** The capacities that the interactions are made of: those of the limit state method, or of Section 11. */
export interface BendingBasis {
  /** Cites the interactions to another clause. */
  readonly cite?: (check: Check) => Check;
  /** Of fy, on a section in compression. */
  readonly squashFactor: number;
  /** The section may yield right through. */
  readonly plastic: boolean;
  shear(bar: Bar, axis: 'z' | 'y'): Working<{ Av: number }>;
  moments(bar: Bar, flexed: Flexed): Moments;
}

const LIMIT_STATE: BendingBasis = {
  squashFactor: 1 / gm0,
  plastic: true,
  shear,
  moments(bar, { loadCase, axis, sectionClass, V, shearCapacity, holes }) {
    const own = sectionMoment(bar, axis, sectionClass, V, shearCapacity, holes);
    const buckling = bucklingMoment(bar, axis, own, loadCase);
    return { own, buckling, lamLT: buckling?.values.lamLT ?? 0, length: buckling?.values.L ?? 0 };
  },
};

const LINEAR = {
  withAxial: interaction('axial force with bending', '9.3.1', ['U = N / Nd + Mz / Mdz + My / Mdy', '']),
  alone: interaction('bending', '8.2.1', ['U = Mz / Mdz + My / Mdy', '']),
};
const PLASTIC = { withAxial: plasticRule(LINEAR.withAxial.title), alone: plasticRule(LINEAR.alone.title) };

/** Sections 8 and 9, for one load case. */
export function bendingOn(basis: BendingBasis, bar: Bar, loadCase: LoadCase, { Td, strut, holes }: Axial): Bending {
  const { section, fy } = bar;
  const { V, Vminor } = shearsOn(section, loadCase);
  const major = basis.shear(bar, 'z');
  const minor = basis.shear(bar, 'y');
  const checks: Check[] = [];
  if (V > 0) checks.push(atMost(major, V, loadCase));
  if (Vminor > 0) checks.push(atMost(minor, Vminor, loadCase));
  const Vd = V > 0 ? major.result : undefined;
  const Nd = loadCase.N > 0 ? Td : (strut?.Ae ?? section.properties.A) * fy * basis.squashFactor;
  const sheared = basis.plastic ? highShear(section, [V, major], [Vminor, minor]) : undefined;
  if (loadCase.Mz + loadCase.My === 0 && sheared && loadCase.N !== 0)
    checks.push(withHighShear(sheared, loadCase, { N: Math.abs(loadCase.N), Nd, mz: 0, my: 0 }));
  if (loadCase.Mz + loadCase.My === 0) return { checks, Mdz: undefined, Mdy: undefined, Vd, room: (target) => target };

  const axes = bendingAxes(bar, loadCase);
  const sectionClass = bendingClass(section, fy, fy * basis.squashFactor, Math.max(0, -loadCase.N), loadCase.My > 0);
  const worseShear = V / major.result >= Vminor / minor.result ? 'z' : 'y';
  const about = (axis: Axis, M: number): AxisMoment => {
    const [force, shearCapacity] =
      (axes.resolution || axis === 'u' || axis === 'v' ? worseShear : axis) === 'z' ? [V, major] : [Vminor, minor];
    const found = basis.moments(bar, { loadCase, axis, sectionClass, V: force, shearCapacity, holes });
    const { own, buckling, lamLT, length } = found;
    return { axis, M, own, buckling, lamLT, length, Md: (buckling ?? own).result };
  };
  const first = about(axes.first, axes.M1);
  const second = about(axes.second, axes.M2);

  const [N, Mz, Mdz, My, Mdy] = [Math.abs(loadCase.N), first.M, first.own.result, second.M, second.own.result];
  const [mz, my] = [Mz / Mdz, My / Mdy];
  const linear = { U: N / Nd + mz + my, N, Nd, Mz, Mdz, My, Mdy };
  // 9.3.1.1 is for plastic and compact sections without holes. High shear takes the web that it counts on.
  const isStocky = basis.plastic && sectionClass.rank < 2 && !hasThinWeb(bar, 'z') && !hasThinWeb(bar, 'y');
  const isWhole = !holes && !sheared;
  const reduced = isStocky && isWhole && (N > 0 || mz * my > 0) ? reducedMoments(section) : undefined;
  const plastic = reduced && plasticValues(reduced, linear);
  const [rules, values] = plastic && plastic.U < linear.U ? [PLASTIC, plastic] : [LINEAR, linear];
  const from = [axes.resolution, Mz > 0 ? first.own : undefined, My > 0 ? second.own : undefined].filter(
    (one) => one !== undefined,
  );
  const interactions = [
    unity(N === 0 ? rules.alone : rules.withAxial, values, loadCase, from),
    ...memberChecks(bar, loadCase, strut, first, second),
  ];
  checks.push(...(basis.cite ? interactions.map(basis.cite) : interactions));
  if (sheared && (N > 0 || mz / sheared.kz + my / sheared.ky > mz + my))
    checks.push(withHighShear(sheared, loadCase, { N, Nd, mz, my }));
  const scope = ringScope(bar, 146);
  if (scope) checks.push(scope);
  const room = (target: number) => (reduced ? plasticRoom(reduced, mz, my, target) : target - mz - my);
  return { checks, ...capacitiesAbout(axes, loadCase, first.Md, second.Md), Vd, room };
}

export const bending = (bar: Bar, loadCase: LoadCase, axial: Axial): Bending =>
  bendingOn(LIMIT_STATE, bar, loadCase, axial);
