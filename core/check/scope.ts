import type { CodedMember, Problem } from '../codes/code.ts';
import { connectionKind, type ConnectionKind } from '../model/connection.ts';
import { websOf } from '../model/geometry/webs.ts';
import { barOf, isLoose } from '../model/member.ts';
import type { Assembly } from '../sections/assembly.ts';
import type { Section } from '../sections/section.ts';

/** Below this, a gap between two pieces is too narrow for any gusset. */
const THINNEST_GUSSET = 5;

function connectionsFor(section: Section): readonly ConnectionKind[] {
  if (section.isTube) return ['welded', 'none'];
  return section.shape.kind === 'rod' ? ['threaded', 'none'] : ['bolted', 'friction', 'riveted', 'welded', 'none'];
}

function holesProblem({ end }: CodedMember, { shape, profile }: Section, kind: ConnectionKind): string | undefined {
  if (!end.holes) return undefined;
  if (shape.kind !== 'flat') return `A pattern of holes is for a flat, not ${profile.name}. Use bolts and bolt_lines`;
  if (kind === 'welded') return 'A welded end has no holes. Blank them, or check the holes with connection=none';
  const outside = end.holes.find(({ y }) => y >= shape.b);
  return outside && `The hole at ${outside.x}:${outside.y} is outside ${profile.name}. Measure y from one edge, in mm`;
}

const isFastened = (kind: ConnectionKind) => kind === 'bolted' || kind === 'riveted' || kind === 'friction';

function spliceProblem(
  { end: { splice, lug }, loads }: CodedMember,
  section: Section,
  kind: ConnectionKind,
): string | undefined {
  if (!splice) return undefined;
  const { shape, count, leg, covers, attachment } = section;
  if (loads.compression ?? loads.bent[0])
    return 'Only a splice in tension alone is covered. Blank it, and check the splice by hand';
  if (!isFastened(kind) || lug) return 'A splice is bolted or riveted, with no lugs. Change the connection';
  const takesCover =
    splice.kind === 'single-cover' && attachment.elements === 1 && leg !== 'flanges' && covers.length === 0;
  if (count > 1 || (shape.kind !== 'flat' && !takesCover))
    return 'Flats take any joint; a single angle, channel or I takes single-cover. Change the joint';
  const isThicker = splice.kind !== 'lap' && (splice.otherPlate ?? Infinity) < attachment.element.t;
  return isThicker
    ? 'The thinner plate governs a butt joint. Give that as the section, and the thicker as other_plate_mm'
    : undefined;
}

function lugProblem(
  { end }: CodedMember,
  { shape, attachment, leg }: Section,
  kind: ConnectionKind,
): string | undefined {
  const fits =
    (shape.kind === 'angle' || shape.kind === 'channel') && attachment.mirrorAt === undefined && leg !== 'flanges';
  return end.lug && !(fits && isFastened(kind))
    ? 'Lugs go on a bolted or riveted angle or channel, alone or paired across the gusset. Blank it'
    : undefined;
}

function spanProblem({ span, code, loads }: CodedMember, section: Section): string | undefined {
  if (span && !code.beams)
    return `Beams and purlins are checked to IS800:2007, not ${code.name}. Change the code, or make it a truss member`;
  const bears = span && (span.use === 'beam' || span.bearing !== undefined || loads.bent.some((one) => one.span?.W));
  return bears && !websOf(section)
    ? 'Its bearing can be checked only on an I, a channel or a rectangular tube. Use one of those'
    : undefined;
}

function branchProblem(
  { end: { mainTube, branchAngle, slotted } }: CodedMember,
  { shape }: Section,
): string | undefined {
  if (shape.kind !== 'chs' || slotted || (mainTube ?? branchAngle) === undefined) return undefined;
  return shape.D > (mainTube ?? Infinity)
    ? 'The branch is wider than the main tube. Give the outside diameter of that, in mm'
    : undefined;
}

function looseProblem(member: CodedMember, section: Section, kind: ConnectionKind): string | undefined {
  if (!isLoose(barOf(member, section))) return undefined;
  if (member.loads.bent.length > 0)
    return 'Pieces that are not tacked do not bend as one. Tack them, or list each as a member';
  const isOffset = section.apart && section.leg !== 'flanges' && section.shape.kind !== 'angle' && kind !== 'none';
  return isOffset && member.loads.compression && member.loading !== 'concentric'
    ? 'Each piece is a strut on one face of its own gusset. Lace them, or list each as a member'
    : undefined;
}

function axisProblem({ span, inPlaneAxis }: CodedMember): string | undefined {
  return span && inPlaneAxis === 'y'
    ? 'A beam or purlin is loaded about z. Blank it, or give the load about y as moment_y_kNm'
    : undefined;
}

function momentAxesProblem(
  { principalMoments, loads }: CodedMember,
  { count, properties }: Section,
): string | undefined {
  return principalMoments && count === 1 && properties.Iyz !== 0 && loads.bent.some(({ span }) => span)
    ? "Loads between the joints act about the legs' axes. Give the moments about those too, and blank this"
    : undefined;
}

const PROBLEMS = Object.entries({
  holes: holesProblem,
  joint: spliceProblem,
  lug: lugProblem,
  use: spanProblem,
  main_tube_mm: branchProblem,
  tacked: looseProblem,
  in_plane_axis: axisProblem,
  moment_axes: momentAxesProblem,
});

/** Why this section cannot be checked for this member, if it cannot. */
export function scopeProblem(member: CodedMember, assembly: Assembly): Problem | undefined {
  const { code, end } = member;
  const section = assembly.around(8);
  const kind = connectionKind(end, section);
  const refusal = code.refuses?.(barOf(member, section));
  if (refusal) return refusal;
  const possible = connectionsFor(section);
  if (!possible.includes(kind) || !code.connections.includes(kind)) {
    const others = possible.filter((other) => code.connections.includes(other)).join(', ');
    return {
      column: 'connection',
      message: `${code.name} cannot check a ${kind} end on ${assembly.name}. Use one of: ${others}`,
    };
  }
  for (const [column, find] of PROBLEMS) {
    const message = find(member, section, kind);
    if (message !== undefined) return { column, message };
  }
  const { spacing } = assembly;
  if (
    kind !== 'none' &&
    assembly.straddlesGusset &&
    spacing !== undefined &&
    spacing < (end.gusset ?? THINNEST_GUSSET)
  ) {
    return {
      column: 'spacing_mm',
      message: `The gusset cannot pass through a gap of ${spacing} mm. Widen it, or blank it`,
    };
  }
  return undefined;
}
