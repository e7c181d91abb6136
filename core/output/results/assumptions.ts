import { shearAcrossGusset } from '../../check/end-moments.ts';
import type { Verdict } from '../../check/verdict.ts';
import { COL, GEO } from '../../columns/table.ts';
import { BENDING, hasServiceLoads } from '../../input/members/combinations.ts';
import type { ReadMember } from '../../input/members/request.ts';
import { rowsKeptApart } from '../../input/members/rows-apart.ts';
import { windRelieves } from '../../input/members/span.ts';
import type { Values } from '../../input/members/values.ts';
import { strutEnds } from '../../model/connection.ts';
import { compressesLargerFlange } from '../../model/geometry/bending-axes.ts';
import { freeLength, isLatticed, isLoadedThroughLeg, lengthsOf } from '../../model/geometry/slenderness.ts';
import { isFactored, type LoadCase } from '../../model/loads.ts';
import { gussetGrade, gussetUltimate } from '../../model/member.ts';
import { E250 } from '../../model/steel.ts';

export const OUT_OF_PLANE_ASSUMED = 'out-of-plane length = length';

function ofSection({ values }: ReadMember, { bar, connection, ties }: Verdict, assumed: string[]): void {
  const { section, steel, member } = bar;
  const { shape, count } = section;
  if (!values.has(COL.steel) && (member.fy === undefined || member.fu === undefined))
    assumed.push(`steel ${steel.name}`);
  if (!values.has(COL.tables) && section.profile.tables === 'IS808:2021') assumed.push('tables IS808:2021');
  if (!values.has(COL.leg) && shape.kind === 'angle' && shape.a !== shape.b)
    assumed.push(`${section.leg} leg connected`);
  if (shape.kind === 'tee' && count === 1 && connection.kind === 'none' && !member.inPlaneAxis && !member.span)
    assumed.push('stem in the plane of the truss');
  if (count === 1) return;
  if (!values.has(COL.arrangement)) assumed.push(`arrangement ${section.arrangement ?? ''}`);
  if (!values.has(COL.spacing) && !values.has(COL.gusset) && connection.kind === 'none' && !connection.fastening)
    assumed.push(`spacing ${section.spacing} mm`);
  if (ties && (ties.kind !== 'tacks' || member.tackSpacing === undefined))
    assumed.push(`${ties.kind === 'tacks' ? 'tacked' : 'tied'} as shown`);
}

function ofLoads(
  { values, loadRows, takesAsFactored, placing }: ReadMember,
  { bar, connection }: Verdict,
  assumed: string[],
): void {
  const { tension, compression, bent } = bar.member.loads;
  if (
    !placing &&
    !values.has(COL.lengthOut) &&
    !values.has(COL.lengthBraced) &&
    (compression || (!values.has(COL.lengthLateral) && bent.some((one) => freeLength(bar, one) > 0)))
  ) {
    assumed.push(OUT_OF_PLANE_ASSUMED);
  }
  if (compression) {
    if (!values.has(COL.k) && !(values.has(COL.kIn) && values.has(COL.kOut))) assumed.push('K = 1');
    const { KLz, KLy } = lengthsOf(bar);
    if (KLy < KLz && !bar.section.isTube) assumed.push('held against twist where it is held about y');
    const isAngle =
      bar.section.shape.kind === 'angle' && (bar.section.count === 1 || bar.section.arrangement === 'same-side');
    if (isAngle && !values.has(COL.loading) && !isLoadedThroughLeg(bar, strutEnds(connection)))
      assumed.push('load acts on the centroid');
  } else if (tension && !values.has(COL.reversal) && !placing?.goesSlack) {
    assumed.push('no reversal');
  }
  if (takesAsFactored) {
    assumed.push('each row is a whole design case, with its factors');
  }
  if (bar.member.loads.twisted) assumed.push('slight torsion passed over');
  if (bent.length === 0) return;
  if (loadRows.some(hasServiceLoads) && loadRows.some((row) => BENDING.some((column) => row.get(column))))
    assumed.push('moments and shears are design values, the same in every combination');
  const isFavoured = (one: LoadCase) => compressesLargerFlange(bar.section, one) || freeLength(bar, one) === 0;
  if (loadRows.some((row) => (row.get(COL.momentZ) ?? 0) > 0) && bar.member.held !== 'both' && bent.some(isFavoured))
    assumed.push('a positive moment compresses the top flange');
  else if (
    bar.member.held === 'top' &&
    loadRows.some((row) => (row.get(COL.momentY) ?? 0) > 0) &&
    bent.some((one) => freeLength(bar, one) === 0 && freeLength(bar, { ...one, hogsAboutY: true }) > 0)
  )
    assumed.push('a positive moment about y compresses the side that is held');
  if (isLatticed(bar) && bent.some(({ span }) => span)) assumed.push('loads bear at the lacing joints or battens');
}

export const usesFreeLength = ({ bar, ends }: Verdict): boolean =>
  ends?.gusset !== undefined &&
  ((ends.gusset.buckling !== undefined && bar.member.end.inTruss?.joints !== 2) ||
    bar.member.loads.atEnds.some((one) => shearAcrossGusset(bar, one) > 0));

function ofConnection({ values }: ReadMember, verdict: Verdict, assumed: string[]): void {
  const { bar, ends } = verdict;
  const connection = (verdict.connection.kind === 'none' && verdict.connection.fastening) || verdict.connection;
  if (usesFreeLength(verdict) && !values.has(COL.gussetFree))
    assumed.push(`gusset free length ${bar.member.end.gussetFree} mm`);
  const grade = ends && !values.has(COL.gussetSteel) ? gussetGrade(bar) : undefined;
  if (grade) assumed.push(`gusset steel ${grade.name}`);
  if (connection.kind === 'welded' && bar.fu > E250.fu && gussetUltimate(bar) > E250.fu)
    assumed.push('electrodes as strong as the steel');
  if (connection.kind === 'bolted') {
    const { type, grade } = connection.fastener;
    if (!values.has(COL.driven) && type === 'riveted') assumed.push('power driven rivets');
    if (!values.has(COL.fabrication) && type === 'riveted') assumed.push('shop rivets');
    if (!values.has(COL.boltClass) && type !== 'riveted') assumed.push(`bolt class ${grade}`);
    if (!values.has(COL.slipFactor) && type === 'friction') assumed.push('slip factor 0.2');
    if (!values.has(COL.punched)) assumed.push('drilled holes');
    if (!values.has(COL.edges)) assumed.push('machined end');
  } else if (connection.kind === 'welded') {
    if (!values.has(COL.fabrication)) assumed.push('shop welds');
    if (bar.section.isTube && !connection.allRound && verdict.strut) assumed.push('the gusset fills its slot');
    if (connection.allRound && ends && !values.has(COL.slotted)) assumed.push('welded all round');
  } else if (connection.kind === 'none' && connection.dh === 0) {
    assumed.push('no holes');
  }
}

function ofUse(
  { values, loadRows, placing }: ReadMember,
  { bar: { member }, checks }: Verdict,
  assumed: string[],
): void {
  const { span, code, length } = member;
  if (!isFactored(code.loadFactors) && !placing?.isAnalysed) assumed.push('forces are service loads');
  if (length === 0) assumed.push('slenderness is checked with the member, not its splice');
  if (!values.has(COL.exposure) && checks.some(({ working }) => working.rule.title === 'least wall thickness'))
    assumed.push('sheltered from weather');
  const apart = !values.has(GEO.fromRoof) && rowsKeptApart(loadRows);
  if (apart) assumed.push(apart);
  if (loadRows.some(windRelieves)) assumed.push('all the uniform load on its row acts against the wind');
  if (!span) return;
  if (!values.has(COL.deflectionRatio) && !values.has(COL.cladding)) assumed.push('elastic cladding');
  const lacksService = (row: Values) =>
    (!row.has(COL.serviceUdl) && [COL.udl, COL.windUdl, COL.momentZ].some((column) => row.get(column))) ||
    (!row.has(COL.servicePoint) && row.get(COL.pointLoad));
  if (loadRows.some(lacksService)) assumed.push('service load = design load / 1.5');
  if (loadRows.some((row) => row.get(COL.momentZ) && !row.has(COL.shear)))
    assumed.push('no shear goes with the moment given');
  if (span.use === 'purlin' && span.bearing === undefined) assumed.push('supported on cleats');
  if (values.has(COL.use) && loadRows.some((row) => row.get(COL.momentZ) && !row.has(COL.momentAt)))
    assumed.push('the moment given acts in the span');
}

/** Every default that could flatter the result. */
export function assumptionsOf(read: ReadMember, verdict: Verdict): string[] {
  const assumed: string[] = [];
  ofLoads(read, verdict, assumed);
  ofUse(read, verdict, assumed);
  ofSection(read, verdict, assumed);
  ofConnection(read, verdict, assumed);
  return assumed;
}
