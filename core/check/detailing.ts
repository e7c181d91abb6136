import { seating } from '../codes/borrowed/seating.ts';
import type { CodedBar, SpacingLimits } from '../codes/code.ts';
import { largest, least } from '../codes/limit.ts';
import { jointLength, type Bolted, type Fastener, type Hole, type Welded } from '../model/connection.ts';
import { gapsBetween, leastDistance, linesOf, pitchesOf } from '../model/geometry/hole-pattern.ts';
import { pliesOf } from '../model/geometry/plies.ts';
import { isSkipped } from '../model/member.ts';
import { atLeast, atMost, working, type Check } from '../model/working.ts';

export const STUB = 250;

const WITHIN_WIDTH = largest(
  'end weld',
  'fit',
  'Lend',
  ['b', 'mm', 'the width there is to weld'],
  'Shorten the end weld',
);
const WITHIN_MEMBER = largest('joint', 'fit', 'lj', ['L', 'mm', 'the whole member'], 'Shorten the joint');

const BETWEEN_GUSSETS = least(
  'gap for two gussets',
  'fit',
  'a',
  ['amin = 2 * tg + 2 * d', 'mm', 'both lie between the backs, with room for the heads of any fasteners'],
  'Widen spacing_mm, or close it to 40 or less for one gusset with packing',
);

export function gussetsFit({ section }: CodedBar, joint: Bolted | Welded): Check[] {
  const { apart, arrangement, leg, shape, spacing } = section;
  if (!apart || arrangement !== 'opposite' || leg === 'flanges' || shape.kind === 'beam') return [];
  const [tg, d] = [joint.gusset, joint.kind === 'bolted' ? joint.fastener.d : 0];
  const amin = 2 * tg + 2 * d;
  return [atLeast(working(BETWEEN_GUSSETS, amin, { amin, tg, d }), spacing)];
}

export function fitsMember({ member: { length: L } }: CodedBar, joint: Bolted | Welded): Check[] {
  // A stub of a chord between two close joints is shorter than any connection, and is not held to this.
  const lj = jointLength(joint);
  return L > 0 && lj > Math.max(L, STUB) ? [atMost(working(WITHIN_MEMBER, L, { L }), lj)] : [];
}

/** A side is either a free edge or a root fillet. A plate that fits between two fillets has its edge there. */
function sideChecks(
  { member, section }: CodedBar,
  root: number,
  distance: number,
  fastener: Fastener,
  limits: SpacingLimits,
): Check[] {
  if (root === 0) {
    const near = atLeast(limits.leastEdge, distance);
    return limits.largestEdge ? [near, atMost(limits.largestEdge, distance)] : [near];
  }
  const seated = seating(section, root, fastener, distance);
  const checks = isSkipped(member, seated.working.rule) ? [] : [seated];
  return section.attachment.widestPlate === Infinity ? checks : [...checks, atLeast(limits.leastEdge, distance - root)];
}

function patternChecks(holes: readonly Hole[], limits: SpacingLimits): Check[] {
  const pitches = pitchesOf(holes);
  const gauges = gapsBetween(linesOf(holes).map((line) => line[0]?.y ?? 0));
  return [
    ...(holes.length > 1 ? [atLeast(limits.leastSpacing, leastDistance(holes))] : []),
    ...(pitches.length > 0 ? [atMost(limits.largestPitch, Math.max(...pitches))] : []),
    ...(gauges.length > 0 ? [atMost(limits.largestSpacing, Math.max(...gauges))] : []),
  ];
}

function gridChecks({ rows, lines, pitch, lineSpacing }: Bolted, limits: SpacingLimits): Check[] {
  const checks: Check[] = [];
  if (rows > 1) checks.push(atLeast(limits.leastSpacing, pitch), atMost(limits.largestPitch, pitch));
  if (lines > 1) checks.push(atLeast(limits.leastSpacing, lineSpacing), atMost(limits.largestSpacing, lineSpacing));
  return checks;
}

export function boltDetailing(bar: CodedBar, bolts: Bolted): Check[] {
  const { fastener, gusset, holes } = bolts;
  const { width, heelRoot, toeRoot } = bar.section.attachment.element;
  const limits = bar.member.code.spacingLimits(bar, fastener, gusset);
  const checks = holes ? patternChecks(holes, limits) : gridChecks(bolts, limits);
  checks.push(
    atLeast(limits.leastEnd, bolts.end),
    ...sideChecks(bar, heelRoot, bolts.gauge, fastener, limits),
    ...sideChecks(bar, toeRoot, width - bolts.lastLine, fastener, limits),
    atMost(limits.largestGrip, pliesOf(bar, gusset).grip),
    ...fitsMember(bar, bolts),
    ...gussetsFit(bar, bolts),
  );
  if (bar.member.end.hole !== undefined) checks.push(atMost(limits.largestHole, fastener.d0));
  return checks;
}

export function weldDetailing(bar: CodedBar, welds: Welded): Check[] {
  const { size, heel, toe, end } = welds;
  const limits = bar.member.code.weldLimits(bar, welds);
  const checks = [
    atLeast(limits.leastSize, size),
    atMost(limits.largestSize, size),
    atLeast(limits.leastLength, Math.min(...[heel, toe, end].filter((length) => length > 0))),
  ];
  if (limits.leastLap) checks.push(atLeast(limits.leastLap, Math.max(heel, toe)));
  if (limits.leastSide) checks.push(atLeast(limits.leastSide, Math.min(heel, toe)));
  if (limits.leastEndSize) checks.push(atLeast(limits.leastEndSize, size));
  if (end > 0 && !welds.allRound) {
    const { edge, width } = bar.section.attachment.seat;
    const b = edge === 'slot' ? welds.gusset : width;
    checks.push(atMost(working(WITHIN_WIDTH, b, { b }), end));
  }
  return [...checks, ...fitsMember(bar, welds), ...gussetsFit(bar, welds)];
}
