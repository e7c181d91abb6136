import type { CodedMember } from '../codes/code.ts';
import { barOf } from '../model/member.ts';
import { E250 } from '../model/steel.ts';
import type { Assembly } from '../sections/assembly.ts';
import { connectedLeg, type Element } from '../sections/attachment.ts';
import { MASS_PER_AREA } from '../sections/properties.ts';
import { legTestFor } from './bolt-space.ts';
import { bestEnds, widestGusset } from './connection.ts';

/** What can be said of a section without putting it together. */
export interface Size {
  readonly assembly: Assembly;
  readonly gross: number;
  /** One angle, two back to back, or anything else. */
  readonly form: 'angle' | 'pair' | 'other';
  /** Its least radius of gyration is no more than this, whatever the gusset. */
  readonly radius: number;
  /** Of angles: what lies on the gusset. */
  readonly leg: Element | undefined;
}

export function sizeOf(assembly: Assembly): Size {
  const { profile, count, arrangement, leg, covers, mass } = assembly;
  const { rz, ry, rv } = profile.properties;
  const { shape } = profile;
  const isSingle = count === 1 && covers.length === 0;
  const form = shape.kind !== 'angle' ? 'other' : isSingle ? 'angle' : arrangement === 'opposite' ? 'pair' : 'other';
  const radius = isSingle ? rv : form !== 'pair' ? Infinity : leg === 'short' ? ry : rz;
  return {
    assembly,
    gross: mass / MASS_PER_AREA,
    form,
    radius,
    leg: shape.kind === 'angle' ? connectedLeg(shape, leg) : undefined,
  };
}

/** Of a pair, about the axis that lies in the gusset. */
function radiusAcross({ profile: { properties }, leg, spacing }: Assembly, gusset: number): number {
  const isTurned = leg === 'short';
  const [own, offset] = [isTurned ? properties.rz : properties.ry, properties.centroid[isTurned ? 1 : 0]];
  return Math.sqrt(own ** 2 + (offset + (spacing ?? gusset) / 2) ** 2);
}

const MARGIN = 0.9999;

/**
 * Passes over sections that the checks are sure to refuse: they would yield, buckle, be too slender or take no bolt.
 * It only saves time. `any` is some section that the member could have, to ask the code for its limit.
 */
export function sieveFor(member: CodedMember, any: Assembly, target: number): (size: Size) => boolean {
  const { loads, code, fy = Math.max(...(member.steel ?? E250).fy) } = member;
  const thrust = (MARGIN * -(loads.compression?.N ?? 0)) / target;
  const force = Math.max((MARGIN * (loads.tension?.N ?? 0)) / target, thrust);
  // A beam's limit is on another length.
  if (force === 0) return () => true;
  const leastArea = force / code.highestStress(fy);
  const slenderness = (assembly: Assembly) => {
    const bar = barOf(member, assembly.around(8));
    return code.slenderness(bar, bestEnds(bar));
  };
  const limit = slenderness(any).capacity / MARGIN;
  const [inPlane, outOfPlane] = [member.lengthIn * member.kIn, member.lengthOut * member.kOut];
  const [KLz, KLy] = member.inPlaneAxis === 'y' ? [outOfPlane, inPlane] : [inPlane, outOfPlane];
  const leastRadius = Math.min(KLz, KLy) / limit;
  // Each is the same for every section of its form, so the first that comes is asked.
  let isWideEnough: ReturnType<typeof legTestFor> | undefined;
  let [leastOfAngle, gusset] = [NaN, NaN];
  function isStiffEnough({ assembly, gross, form, radius }: Size): boolean {
    if (form === 'angle') {
      if (Number.isNaN(leastOfAngle)) leastOfAngle = (radius * slenderness(assembly).demand) / limit;
      return radius >= leastOfAngle;
    }
    if (radius < leastRadius) return false;
    if (form === 'other' || member.tacked !== 'yes' || member.end.splice) return true;
    if (Number.isNaN(gusset)) gusset = widestGusset(member, assembly);
    const KLr = Math.max(KLz / radius, KLy / radiusAcross(assembly, gusset));
    return KLr <= limit && (thrust === 0 || gross * code.stresses.strut(KLr, fy).result >= thrust);
  }
  const takesBolts = ({ assembly, leg }: Size) =>
    !leg || (isWideEnough ??= legTestFor(barOf(member, assembly.around(8))))(assembly.profile, leg);
  return (size) => size.gross >= leastArea && isStiffEnough(size) && takesBolts(size);
}
