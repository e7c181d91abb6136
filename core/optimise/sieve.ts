import type { CodedMember } from '../codes/code.ts';
import { barOf } from '../model/member.ts';
import { E250 } from '../model/steel.ts';
import type { Assembly } from '../sections/assembly.ts';
import { MASS_PER_AREA } from '../sections/properties.ts';

/** What can be said of a section without putting it together. */
export interface Size {
  readonly gross: number;
  /** Its least radius of gyration is no more than this, whatever the gusset. */
  readonly radius: number;
  /** Its principal axes are inclined, so it buckles over the longer of its lengths. */
  readonly isInclined: boolean;
}

export function sizeOf({ profile, count, arrangement, leg, covers, mass }: Assembly): Size {
  const { rz, ry, rv, Iyz } = profile.properties;
  const isSingle = count === 1 && covers.length === 0;
  const isSideBySide = covers.length === 0 && arrangement === 'opposite' && profile.shape.kind === 'angle';
  const radius = isSingle ? rv : !isSideBySide ? Infinity : leg === 'short' ? ry : rz;
  return { gross: mass / MASS_PER_AREA, radius, isInclined: isSingle && Iyz !== 0 };
}

/** No code takes less than this share of an effective length (IS 800:1984, 5.5). */
const LEAST_SHARE = 0.85;
const MARGIN = 0.9999;

/**
 * Passes over sections that the checks are sure to refuse: they would yield, or be too slender. It only saves time.
 * `any` is some section that the member could have, to ask the code for its limit.
 */
export function sieveFor(member: CodedMember, any: Assembly, target: number): (size: Size) => boolean {
  const { loads, code, fy = Math.max(...(member.steel ?? E250).fy) } = member;
  const force = Math.max(loads.tension?.N ?? 0, -(loads.compression?.N ?? 0));
  const leastArea = (MARGIN * force) / (fy * target);
  // A beam's limit is on another length.
  const limit = force > 0 ? code.slenderness(barOf(member, any.around(8)), 'firm').capacity : Infinity;
  const inPlane = (MARGIN * LEAST_SHARE * member.lengthIn * member.kIn) / limit;
  const outOfPlane = (MARGIN * LEAST_SHARE * member.lengthOut * member.kOut) / limit;
  const [shorter, longer] = [Math.min(inPlane, outOfPlane), Math.max(inPlane, outOfPlane)];
  return ({ gross, radius, isInclined }) => gross >= leastArea && radius >= (isInclined ? longer : shorter);
}
