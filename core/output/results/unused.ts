import { bentCases, offsetOf } from '../../check/cases.ts';
import type { Verdict } from '../../check/verdict.ts';
import type { CodedBar } from '../../codes/code.ts';
import { IS800_1984 } from '../../codes/is800-1984/index.ts';
import { IS806 } from '../../codes/is806/index.ts';
import { COL, COLUMNS, GEO, type Column } from '../../columns/table.ts';
import { hasServiceLoads } from '../../input/members/combinations.ts';
import type { Layout } from '../../input/members/layout.ts';
import { givesMoment } from '../../input/members/load-cases.ts';
import type { ReadMember } from '../../input/members/request.ts';
import { strutEnds } from '../../model/connection.ts';
import { lateralInertia } from '../../model/geometry/bending-axes.ts';
import { diagramOf } from '../../model/geometry/moment-diagram.ts';
import { freeLength, isLatticed, isLoadedThroughLeg } from '../../model/geometry/slenderness.ts';
import { isLoose } from '../../model/member.ts';
import type { Axis } from '../../sections/properties.ts';
import { usesFreeLength } from './assumptions.ts';
import { isJoinedWhole, switchedOff } from './unchecked.ts';

/** Why some columns do not apply to a member, to follow "Not used"; false if they do. */
type Reason = (verdict: Verdict, read: ReadMember) => string | false;

const isOld = ({ member: { code } }: CodedBar) => code.name === IS800_1984.name || code.name === IS806.name;
const under = ({ member }: CodedBar) => `under ${member.code.name}`;
const byEnd = ({ connection: c, bar }: Verdict) =>
  c.kind === 'none'
    ? 'with no end connection'
    : `by a ${c.kind === 'bolted' ? (c.fastener.type === 'friction' ? 'friction grip' : c.fastener.type) : c.kind} end${bar.section.isTube && c.kind === 'welded' && c.allRound ? ' all round' : ''}`;
const fastenerOf = ({ connection }: Verdict) => connection.kind === 'bolted' && connection.fastener.type;
const isAllRound = ({ connection }: Verdict) => connection.kind === 'welded' && connection.allRound;
const hasHoles = ({ connection }: Verdict) =>
  connection.kind === 'bolted' || (connection.kind === 'none' && connection.dh > 0);
const isBent = ({ bending }: Verdict) => (bending.Mdz ?? bending.Mdy) !== undefined;
const isTie = ({ bar: { member } }: Verdict) => member.loads.tension !== undefined && !member.loads.compression;

const isLevel = ({ bar: { member } }: Verdict) =>
  member.span?.slope === 0 && !member.loads.bent.some(({ My }) => My > 0);
const hasLattice = ({ ties }: Verdict) => ties !== undefined && ties.kind !== 'tacks' && ties.kind !== 'tie-plates';

function cannotBuckleSideways(verdict: Verdict): string | false {
  const { bar, bending } = verdict;
  if (!isBent(verdict)) return 'without bending';
  const buckles = (axis: Axis, Md: number | undefined) =>
    Md !== undefined && lateralInertia(bar.section, axis) !== undefined;
  const isStable = bar.section.flexure.Iyz === 0 && !buckles('z', bending.Mdz) && !buckles('y', bending.Mdy);
  return isStable && 'by a section that cannot buckle sideways this way';
}

function hasLoadOnFreeFlange({ bar }: Verdict): boolean {
  const onTop = { ...bar, member: { ...bar.member, loadOnTop: true } };
  return bentCases(bar, 0).some((one) => freeLength(bar, one) > 0 && diagramOf(onTop, one).c2 > 1e-9);
}

function isHeld(verdict: Verdict): string | false {
  const { bar } = verdict;
  return (
    bar.member.held !== 'none' &&
    bar.member.loads.bent.every((one) => freeLength(bar, one) === 0) &&
    'where it is held sideways'
  );
}

const FASTENER_LAYOUT = [COL.bolts, COL.pitch, COL.end, COL.gauge, COL.lineSpacing, COL.edges];
const FASTENER_KINDS = [COL.boltClass, COL.slipFactor, COL.threads, COL.driven];
const SIDE_WELDS = [COL.weldLength, COL.heelWeld, COL.toeWeld, COL.endWeld];
const OF_GUSSET = [COL.gusset, COL.gussetFree, COL.gussetK];
const OF_BEAM = [COL.slope, COL.sagRods, COL.heldDownSlope, COL.bearing, COL.deflectionRatio];

const OF_ANALYSIS = [GEO.allowance, GEO.deflectionRatio, GEO.modulus, GEO.shearModulus, GEO.density];

/** The first reason that holds for a column is the one given. */
// prettier-ignore
const REASONS: readonly (readonly [readonly Column[], Reason])[] = [
  [[COL.lengthBraced], (_, { values }) => values.has(COL.length) && values.has(COL.lengthIn) && values.has(COL.lengthOut) && 'where both lengths are given'],
  [[COL.k], (_, { values }) => values.has(COL.kIn) && values.has(COL.kOut) && 'where both factors are given'],
  [[COL.k, COL.kIn], ({ bar, strut, connection }) => bar.member.kIn < 1 && strut !== undefined && isLoadedThroughLeg(bar, strutEnds(connection)) && 'below 1 by an angle loaded through one leg'],
  [[COL.kOut], ({ bar, strut, connection }) => bar.member.kOut < 1 && strut !== undefined && isLoadedThroughLeg(bar, strutEnds(connection)) && 'below 1 by an angle loaded through one leg'],
  [[COL.kIn], (v) => v.bar.member.loads.bent.length > 0 && !v.tension && !v.strut && !hasLattice(v) && lateralInertia(v.bar.section, 'y') === undefined && v.bar.section.flexure.Iyz === 0 && 'without axial force'],
  [[COL.lengthBraced, COL.lengthOut, COL.k, COL.kOut], (v) => !v.tension && !v.strut && !hasLattice(v) && v.bar.member.loads.bent.length > 0 && (isHeld(v) || (v.bar.member.lengthLateral !== undefined && 'where length_lateral_mm is given'))],
  [[COL.inPlaneAxis], ({ bar: { member } }) => member.lengthIn * member.kIn === member.lengthOut * member.kOut && !member.loads.bent.some(({ span }) => span) && 'with one length both ways'],
  [[COL.laterallySupported, COL.lengthLateral], (v) => (!v.tension && !v.strut && v.bar.member.loads.bent.length > 0 ? false : cannotBuckleSideways(v))],
  [[COL.loadLevel], cannotBuckleSideways],
  [[COL.lengthLateral, COL.loadLevel], isHeld],
  [[COL.loadLevel], (v) => !hasLoadOnFreeFlange(v) && 'without a downward load on a free flange'],

  [[COL.sense], (_, { loadRows }) => !loadRows.some((row) => row.has(COL.axial)) && 'without axial_kN, except to confirm the signs'],
  [[COL.loadType], (_, { loadRows }) => loadRows.some(hasServiceLoads) && 'with unfactored loads'],
  [[COL.loadType], ({ strut }, { loadRows }) => !strut && loadRows.length === 1 && loadRows[0]?.get(COL.loadType) === 'wind' && 'without compression'],
  [[COL.momentAt, COL.momentSign], (_, read) => !givesMoment(read.loadRows) && read.loadRows.length === 1 && 'without a moment'],
  [[COL.momentAt], ({ ends }, { loadRows }) => !ends && loadRows.length === 1 && 'with no end connection'],
  [[COL.momentSign], ({ bar: { member, section } }) => member.held !== 'top' && (section.torsion.topShare ?? 0) <= 0.5 && 'where the sign makes no difference'],
  [[COL.momentAxes], (v, read) => (!givesMoment(read.loadRows) && !read.placing?.isAnalysed && 'without a moment') || ((v.bar.section.count > 1 || v.bar.section.properties.Iyz === 0) && 'except by a single angle')],
  [[COL.reversal], (v) => !isTie(v) && (v.bar.member.reversal !== 'other' || v.bar.member.loads.gravityCompression !== undefined) && 'except by a tie'],
  [[COL.reversal], (v) => v.slenderness.capacity === Infinity && 'by a pretensioned tie'],
  [[COL.pretensioned], (v) => (!isTie(v) || v.bar.member.reversal === 'other') && 'unless it is always in tension'],

  [[COL.leg], ({ bar: { section } }, { values }) => values.get(COL.leg) !== 'long' && (values.get(COL.leg) !== section.leg || (section.leg === 'short' && !(section.shape.kind === 'angle' && section.shape.a !== section.shape.b))) && 'by this shape'],
  [[COL.arrangement, COL.spacing, COL.tacked, COL.tackSpacing, COL.lacing, COL.lacingSpacing], ({ bar }) => bar.section.count === 1 && 'by a single piece'],
  [[COL.tacked], ({ bar }) => bar.section.covers.length > 0 && 'with cover plates'],
  [[COL.tackSpacing], ({ ties }) => ties?.kind !== 'tacks' && 'without tacks'],
  [[COL.lacing, COL.lacingSpacing], ({ bar, ties }) => (!isLatticed(bar) && 'without lacing or battens') || (ties?.kind === 'tie-plates' && 'by tie plates')],
  [[COL.loading, COL.restraint, COL.strutMethod, COL.tubeFinish], (v) => !v.strut && 'without compression'],
  [[COL.loading], ({ bar, connection }) => (bar.section.shape.kind === 'angle' ? bar.section.count > 1 && bar.section.arrangement !== 'same-side' && !isLoose(bar) : offsetOf({ ...bar, member: { ...bar.member, loading: undefined } }, connection) === 0) && 'where the load is concentric anyway'],
  [[COL.restraint, COL.strutMethod], ({ bar, strut, connection }) => (isOld(bar) && under(bar)) || (!(strut && isLoadedThroughLeg(bar, strutEnds(connection))) && 'except by an angle loaded through one leg')],
  [[COL.strutMethod], ({ bar }) => bar.section.count > 1 && 'except by a single angle'],
  [[COL.tubeFinish], ({ bar, strut }) => (!bar.section.isTube && 'except by a tube') || (isOld(bar) && under(bar)) || (!strut && 'without compression')],

  [[COL.boltSizes], (_, { values }) => values.has(COL.bolt) && 'where bolt is given'],
  [[COL.bolt, COL.boltLines, COL.holes, COL.hole, COL.punched], (v) => !hasHoles(v) && byEnd(v)],
  [[...FASTENER_LAYOUT, ...FASTENER_KINDS], (v) => v.connection.kind !== 'bolted' && byEnd(v)],
  [[COL.bolt], ({ connection }, { values }) => connection.kind === 'none' && values.has(COL.hole) && 'where hole_mm is given'],
  [[COL.punched], ({ tension, bar: { member } }) => !tension && member.loads.bent.length === 0 && member.end.kind !== 'none' && member.end.punched && 'without tension'],
  [[COL.boltLines], (v) => v.connection.kind === 'none' && !v.tension && !isBent(v) && 'without tension'],
  [[COL.pitch], ({ connection }) => connection.kind === 'bolted' && connection.rows === 1 && 'by one fastener in a line'],
  [[COL.lineSpacing], ({ connection }) => connection.kind === 'bolted' && (connection.lines === 1 || connection.holes !== undefined) && 'without a grid of two lines or more'],
  [[COL.slipFactor], (v) => fastenerOf(v) !== 'friction' && byEnd(v)],
  [[COL.driven], (v) => fastenerOf(v) !== 'riveted' && byEnd(v)],
  [[COL.boltClass], (v) => fastenerOf(v) === 'riveted' && byEnd(v)],
  [[COL.threads], (v) => (fastenerOf(v) !== 'bolted' && byEnd(v)) || (isOld(v.bar) && under(v.bar))],
  [[COL.staggered], (v) => (!isOld(v.bar) && under(v.bar)) || (!(v.tension && fastenerOf(v) && v.bar.section.leg === 'flanges') && 'except by a tie fastened by its flanges')],
  [[COL.weld, ...SIDE_WELDS, COL.slotted, COL.mainTube, COL.branchAngle], (v) => v.connection.kind !== 'welded' && byEnd(v)],
  [[...SIDE_WELDS, COL.gussetFree, COL.gussetK], (v) => isAllRound(v) && byEnd(v)],
  [[COL.weldLength], (_, { values }) => values.has(COL.heelWeld) && values.has(COL.toeWeld) && 'where both side welds are given'],
  [[COL.weldStress], (v) => (!isOld(v.bar) && under(v.bar)) || (v.connection.kind !== 'welded' && !hasLattice(v) && byEnd(v))],
  [[COL.fabrication], (v) => v.connection.kind !== 'welded' && fastenerOf(v) !== 'riveted' && !hasLattice(v) && !(v.ties?.kind === 'tacks' && !v.ties.bolts) && byEnd(v)],
  [[COL.slotted], ({ bar }) => !bar.section.isTube && 'except by a tube'],
  [[COL.mainTube, COL.branchAngle], (v) => !(isAllRound(v) && v.bar.section.shape.kind === 'chs') && 'except by a round tube welded all round'],
  [OF_GUSSET, ({ bar }) => bar.member.end.splice !== undefined && 'by a splice'],
  [[COL.gusset], (v, { values }) => !v.ends && (v.bar.section.count === 1 || values.has(COL.spacing) || v.bar.section.arrangement === 'same-side') && byEnd(v)],
  [[COL.gussetSteel, COL.gussetFree, COL.gussetK], (v) => !v.ends && byEnd(v)],
  [[COL.gussetSteel], (v) => isAllRound(v) && isOld(v.bar) && under(v.bar)],
  [[COL.gussetFree], (v) => !usesFreeLength(v) && isJoinedWhole(v) && 'where its joints give the real length'],
  [[COL.gussetFree], (v) => !usesFreeLength(v) && 'where the gusset is not checked for buckling'],
  [[COL.gussetK], (v) => !v.ends?.gusset?.buckling && 'where the gusset is not checked for buckling'],
  [[COL.cover], ({ bar }) => bar.member.end.splice?.kind === 'lap' && 'by a lap joint'],
  [[COL.lugToGusset, COL.lugToMember], ({ lugs }) => !lugs && 'without a lug'],
  [[COL.skipChecks], (v) => v.bar.member.skipped.length > 0 && switchedOff(v).length === 0 && 'as this member has no such borrowed check'],

  [[COL.exposure, COL.paint], ({ bar }) => bar.member.code.name !== IS806.name && under(bar)],
  [OF_BEAM, ({ bar }) => !bar.member.span && 'by a truss member'],
  [[COL.selfWeight, COL.building, COL.cladding], ({ bar }, { placing }) => !bar.member.span && !placing?.isAnalysed && 'by a truss member'],
  [OF_ANALYSIS, (_, { placing }) => !placing?.isAnalysed && 'where the forces are given'],
  [[GEO.shipping, GEO.concrete, GEO.tubeFactor], (_, { placing }) => !placing && 'by a member with no nodes'],
  [[GEO.tensionOnly], (_, { placing }) => !placing && 'where the forces are given'],
  [[GEO.area, GEO.inertiaZ, GEO.inertiaY, GEO.torsionConstant], () => 'where the section is known'],
  [[COL.heldDownSlope], (v) => isLevel(v) && 'without a roof slope'],
  [[COL.sagRods], (v, { values }) => isLevel(v) && (values.has(COL.use) || values.has(COL.slope)) && 'without a roof slope'],
  [[COL.building, COL.cladding], ({ bar }, { values }) => bar.member.span !== undefined && values.has(COL.deflectionRatio) && 'where deflection_ratio is given'],
  [[COL.building], ({ bar }) => bar.member.span?.use === 'purlin' && 'by a purlin'],
];

const REASONS_FOR: (Reason[] | undefined)[] = COLUMNS.map(() => undefined);
for (const [columns, reason] of REASONS) for (const { index } of columns) (REASONS_FOR[index] ??= []).push(reason);

/** A sentence for each reason that a column which the member has makes no difference to it. */
export function unusedColumns(layout: Layout, read: ReadMember, verdict: Verdict): string[] {
  // The joints of a chord that runs through use what is said of its connection.
  const runsThrough = verdict.connection.kind === 'none' && verdict.connection.fastening !== undefined;
  let byReason: Map<string, string[]> | undefined;
  for (const { column } of layout.fields) {
    const reasons = REASONS_FOR[column.index];
    if (!reasons || (runsThrough && column.topic === COL.connection.topic)) continue;
    if (column.role === 'load' ? !read.loadRows.some((row) => row.has(column)) : !read.values.has(column)) continue;
    let why: string | false = false;
    for (const reason of reasons) if ((why = reason(verdict, read))) break;
    if (why) (byReason ??= new Map<string, string[]>()).set(why, [...(byReason.get(why) ?? []), column.name]);
  }
  return byReason ? [...byReason].map(([why, names]) => `Not used ${why}: ${names.join(', ')}.`) : [];
}
