import { offsetOf } from '../../check/cases.ts';
import { scopeProblem } from '../../check/scope.ts';
import type { Verdict } from '../../check/verdict.ts';
import type { CodedMember } from '../../codes/code.ts';
import { COL } from '../../columns/table.ts';
import type { Layout } from '../../input/members/layout.ts';
import type { ReadMember } from '../../input/members/request.ts';
import { jointLength } from '../../model/connection.ts';
import { inPlaneAxis } from '../../model/geometry/slenderness.ts';
import type { Working } from '../../model/working.ts';
import type { Assessment } from '../../optimise/assess.ts';
import { checkGiven } from '../../optimise/given.ts';
import { withLayoutFree } from '../../optimise/search.ts';
import { describeFailures } from './describe.ts';
import { rounded } from './format.ts';
import { isJoinedWhole } from './unchecked.ts';
import { unusedColumns } from './unused.ts';
import { inWords } from './wording.ts';

/** In diameters: where 10.3.3.1 begins to weaken a joint. */
const LONG_LINE = 15;
const LONG_WELD = 900;

export function collectUnconfirmed({ unconfirmed, from }: Working, found: string[]): void {
  if (unconfirmed !== undefined && !found.includes(unconfirmed)) found.push(unconfirmed);
  if (from) for (const source of from) collectUnconfirmed(source, found);
}

function ofVerdict(verdict: Verdict, notes: string[]): void {
  const { bar, connection, checks } = verdict;
  const unconfirmed = bar.steel.unconfirmed ? [`the strength of ${bar.steel.name}`] : [];
  for (const check of checks) collectUnconfirmed(check.working, unconfirmed);
  if (unconfirmed.length > 0) notes.push(`Rests on unconfirmed values: ${unconfirmed.join(', ')}.`);

  if (
    (connection.kind === 'bolted' || connection.kind === 'welded') &&
    bar.member.length > 0 &&
    2 * jointLength(connection) > bar.member.length
  ) {
    notes.push('Its two end connections are longer than the member.');
  }
  const takesLugs =
    ['angle', 'channel'].includes(bar.section.shape.kind) && bar.section.attachment.mirrorAt === undefined;
  const { lug, splice, branchAngle = 90 } = bar.member.end;
  if (
    connection.kind === 'bolted' &&
    connection.length > LONG_LINE * connection.fastener.d &&
    takesLugs &&
    !lug &&
    !splice
  ) {
    notes.push(`The line of fasteners is ${connection.length} mm long. Lug angles would shorten it: set lug=design.`);
  }
  if (connection.kind === 'welded' && jointLength(connection) > LONG_WELD)
    notes.push(`A weld is ${jointLength(connection)} mm long. A thicker section would take a larger, shorter one.`);
  if (bar.section.isTube && branchAngle < 30)
    notes.push('A branch should meet its main tube at 30 degrees or more, as a rule.');
  if (connection.kind === 'threaded') notes.push('Nuts, turnbuckles and anchorages are not checked.');
  if (connection.kind === 'welded' && connection.allRound && !isJoinedWhole(verdict))
    notes.push('The wall or plate that it is welded to is not checked.');
}

/** Readings on the safe side that the user may know better than. */
function ofReadings({ loadRows, placing }: ReadMember, { bar, connection, ends }: Verdict, notes: string[]): void {
  const { member } = bar;
  if (member.loads.compression && ends && (member.kIn < 0.7 || member.kOut < 1))
    notes.push('K is below what IS 800:2007, 7.2.4 allows in a truss: 0.7 in plane and 1 out of plane.');
  const offset = offsetOf(bar, connection);
  if (offset > 0) {
    const moment = `Its centroid is ${rounded(offset, 0)} mm from the middle of the gusset, and the moment from that is applied.`;
    notes.push(`${moment} Set loading=concentric if the joint takes it.`);
  }
  if (ends && member.loads.hasEndMoment && !placing?.isAnalysed && !loadRows.some((row) => row.has(COL.momentAt)))
    notes.push(
      'The moment is applied to the end connection too. Set moment_at=span if it acts only between the joints.',
    );
  const mattersWhichWay =
    member.lengthIn * member.kIn !== member.lengthOut * member.kOut || member.loads.bent.some(({ span }) => span);
  if (mattersWhichWay && inPlaneAxis(bar) === undefined)
    notes.push(
      'With a gusset on a flange, in plane could mean either axis, so the worse is taken. Name it with in_plane_axis.',
    );
}

const LIMITS = [COL.family, COL.minThickness, COL.minLeg, COL.stock];

/** Why the optimiser found nothing, by what the heaviest section allowed fails on. */
function whyNoProposal({ search, request }: Assessment): string {
  const none = `No ${request.choice.families.join(' or ')} section`;
  const heaviest = search?.list.findLast(({ assembly }) => !scopeProblem(search.member, assembly));
  if (!search || !heaviest)
    return `${none} fits the limits, stock and connection given. Look at ${LIMITS.map(({ name }) => name).join(', ')}.`;
  const { verdict } = checkGiven(search.member, heaviest.assembly, search.limits);
  const why = inWords(describeFailures(verdict)) || 'target_utilisation';
  const { gusset, d } = request.member.end;
  const loosen = [
    gusset !== undefined && 'gusset_mm',
    d !== undefined && 'bolt',
    verdict.connection.kind === 'bolted' && 'bolt_class, bolt_lines, max_bolts',
  ];
  return `${none} works. The heaviest, ${heaviest.assembly.name}, fails on ${why}. Look at ${['family', ...loosen.filter(Boolean)].join(', ')}.`;
}

const hasLayout = (member: CodedMember) => withLayoutFree(member) !== member;

export function notesOf(layout: Layout, read: ReadMember, assessment: Assessment, group: string): string[] {
  const { checked, given, proposal, search, leftOut, request } = assessment;
  const notes: string[] = [];
  if (checked?.source === 'nearest') {
    notes.push('No connection that works could be designed within the limits; the nearest is shown.');
  }
  if (assessment.withheld !== undefined) notes.push(assessment.withheld);
  else if (assessment.groupAtOdds)
    notes.push(`No one section suits every member of group ${group}. Split the group, or widen its family.`);
  else if (search && !proposal) notes.push(whyNoProposal(assessment));
  if (leftOut) {
    const others = leftOut.count > 1 ? ` and ${leftOut.count - 1} more` : '';
    notes.push(
      `The section for group ${group} leaves out ${leftOut.first || 'an unlabelled row'}${others}, which could not be checked or designed.`,
    );
  }
  if (!given && checked && hasLayout(request.member) && !hasLayout(checked.verdict.bar.member)) {
    notes.push('The layout given does not work on this section, and was designed again.');
  }
  if (request.member.end.details && [checked, proposal].some((one) => one && !one.verdict.bar.member.end.details))
    notes.push('The uniform details of its truss do not work on it, so it has its own.');
  const typed = read.values.get(COL.section) ?? '';
  if (request.section?.profile.shape.kind === 'angle' && /^[\d\s.,x×*-]+(mm)?$/i.test(typed))
    notes.push(`${typed} is taken as an angle. For a tube, write SHS or RHS before it.`);
  if (checked) {
    ofVerdict(checked.verdict, notes);
    ofReadings(read, checked.verdict, notes);
    notes.push(...unusedColumns(layout, read, checked.verdict));
  }
  return notes;
}
