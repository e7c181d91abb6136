import type { Axis } from '../../sections/properties.ts';
import { connectionKind, type StrutEnds } from '../connection.ts';
import type { LoadCase } from '../loads.ts';
import { isLoose, type Bar } from '../member.ts';

/** Effective lengths and radii for buckling about the section's two axes. */
export interface Lengths {
  readonly KLz: number;
  readonly rz: number;
  readonly KLy: number;
  readonly ry: number;
}

/** 7.5.1.2 and 7.5.2.2: angles that take their load from one face of the gusset. */
export function isLoadedThroughLeg(bar: Bar, ends: StrutEnds): boolean {
  const { member, section } = bar;
  if (section.shape.kind !== 'angle') return false;
  if (section.count > 1 && section.arrangement !== 'same-side' && !isLoose(bar)) return false;
  return (member.loading ?? (ends === 'continuous' ? 'concentric' : 'leg')) === 'leg';
}

/**
 * The axis for buckling and bending in the plane of the truss. Undefined where it could be either: a gusset on a
 * flange says y, and habit says z.
 */
export function inPlaneAxis({ member, section }: Bar): 'z' | 'y' | undefined {
  if (member.inPlaneAxis ?? (member.span || !section.liesOnFlange)) return member.inPlaneAxis ?? 'z';
  return section.leg !== 'flanges' && connectionKind(member.end, section) === 'none' ? 'z' : undefined;
}

function effectiveLengths(bar: Bar, leastK: number): readonly [z: number, y: number] {
  const { member } = bar;
  const inPlane = member.lengthIn * Math.max(member.kIn, leastK);
  const outOfPlane = member.lengthOut * Math.max(member.kOut, leastK);
  const axis = inPlaneAxis(bar);
  if (axis !== undefined) return axis === 'z' ? [inPlane, outOfPlane] : [outOfPlane, inPlane];
  return [Math.max(inPlane, outOfPlane), Math.max(inPlane, outOfPlane)];
}

/**
 * A section whose principal axes are inclined takes the longer length with its least radius.
 * `leastK` is 1 for a rule that already allows for the ends' restraint.
 */
export function lengthsOf(bar: Bar, leastK = 0): Lengths {
  const [KLz, KLy] = effectiveLengths(bar, leastK);
  const { rz, ry, rv, Iyz } = (isLoose(bar) ? bar.section.piece : bar.section).properties;
  if (Iyz === 0) return { KLz, rz, KLy, ry };
  const KL = Math.max(KLz, KLy);
  return { KLz: KL, rz: rv, KLy: KL, ry: rv };
}

/** The length over which the compressed edge is free, in bending about an axis; 0 where it is held all along. */
export function freeLength(
  bar: Bar,
  { hogs, hogsAboutY }: Pick<LoadCase, 'hogs' | 'hogsAboutY'>,
  axis: Axis = 'z',
): number {
  const { held, lengthLateral } = bar.member;
  const { flexure } = bar.section;
  if (held === 'both') return 0;
  if (held === 'top' && !hogs && !(hogsAboutY && flexure.inertia('y') > flexure.inertia('z'))) return 0;
  const [KLz, KLy] = effectiveLengths(bar, 1);
  return lengthLateral ?? (axis === 'z' ? KLy : axis === 'y' ? KLz : Math.max(KLz, KLy));
}

export const worstSlenderness = ({ KLz, rz, KLy, ry }: Lengths): number => Math.max(KLz / rz, KLy / ry);

/** The pieces are held apart by lacing or battens on at least one face. */
export const isLatticed = (bar: Bar): boolean => bar.section.apart && bar.section.covers.length < 2 && !isLoose(bar);

/** Whether any of the cases lifts the flange that is held. */
export const anyHogging = (cases: readonly LoadCase[]): Pick<LoadCase, 'hogs' | 'hogsAboutY'> => ({
  hogs: cases.some(({ hogs }) => hogs),
  hogsAboutY: cases.some(({ hogsAboutY }) => hogsAboutY),
});
