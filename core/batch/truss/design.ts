import { failuresIn, governingOf } from '../../check/joint/joint.ts';
import { withFailures } from '../../check/truss/whole.ts';
import { listed } from '../../columns/errors.ts';
import { COL } from '../../columns/table.ts';
import type { ReadMember } from '../../input/members/request.ts';
import { envelope, type LoadCase } from '../../model/loads.ts';
import { entry } from '../../model/truss/structure.ts';
import type { Check } from '../../model/working.ts';
import { conclude, type Assessment } from '../../optimise/assess.ts';
import { checkGiven } from '../../optimise/given.ts';
import type { ShareReport } from '../../optimise/groups.ts';
import { build, type Built } from '../../optimise/joint/build.ts';
import type { Piece } from '../../optimise/joint/connect.ts';
import {
  designBuildable,
  type Buildable,
  type BuildingBrief,
  type JoinedForces,
} from '../../optimise/truss/buildable.ts';
import type { Part } from '../../optimise/truss/lots.ts';
import { designUnderRulings } from '../../optimise/truss/shared-groups.ts';
import type { Outcome } from '../../output/outcome.ts';
import { inWords } from '../../output/results/wording.ts';
import type { Assembly } from '../../sections/assembly.ts';
import { groupLabel, prepareRead, type Context, type Pending } from '../members.ts';

export interface TrussForces extends JoinedForces {
  /** Undefined where a member's rows give them. */
  casesOf(member: number): readonly LoadCase[] | undefined;
  /** For each member, the checks on the whole truss that fail. */
  failures(): readonly (readonly Check[])[];
}

export interface Whole<F extends TrussForces> extends Pick<
  BuildingBrief<F>,
  'yard' | 'chords' | 'maxSections' | 'effort' | 'analyse'
> {
  readonly members: readonly Pending[];
  /** The sections that are given, a member's that cannot be checked too. */
  readonly given: readonly (Assembly | undefined)[];
}

export interface Settled<F extends TrussForces> {
  readonly outcomes: readonly Outcome[];
  /** With the checked sections. */
  readonly forces: F;
  readonly proposedForces: F | undefined;
  /** The checked truss, and the proposed one. */
  readonly built: Built;
  readonly proposed: Built | undefined;
  readonly reports: [string, ShareReport][];
  readonly masses: [number, number][] | undefined;
  /** The members that have neither a given section nor a designed one. */
  readonly guessed: readonly string[];
}

function loaded(read: ReadMember, cases: readonly LoadCase[] | undefined): ReadMember {
  if (!cases) return read;
  return { ...read, cases, request: { ...read.request, member: { ...read.request.member, loads: envelope(cases) } } };
}

const under = (context: Context, one: Pending, cases: readonly LoadCase[] | undefined): Pending =>
  one.error !== undefined || !cases ? one : prepareRead(context, one.labels, loaded(one.read, cases));

const partOf = (one: Pending): Part => ({
  label: groupLabel(one.labels),
  group: one.labels.group,
  quantity: one.error === undefined ? (one.read.values.get(COL.quantity) ?? 1) : 1,
  search: one.error === undefined ? one.prepared.search : undefined,
});

/** Why a design, though each member has its section, is not proposed. */
function whyWithheld<F extends TrussForces>(
  whole: Whole<F>,
  design: Buildable<F>,
  checked: readonly Pending[],
): string | undefined {
  if (design.fewestSections !== undefined)
    return `No design has as few sections as max_sections=${whole.maxSections ?? 0}. Allow ${design.fewestSections}, or widen the members' family.`;
  const [failure] = design.forces.failures().flat();
  if (failure)
    return `No sections within the limits pass the check on ${failure.working.rule.title}. Deepen the truss, or look at family, stock and truss_deflection_ratio.`;
  // A joint of a member that cannot be designed is not designed either, so only its own faults are left.
  const short = (design.built.joined?.short ?? []).filter(
    ({ findings }) =>
      failuresIn(findings).some(({ link }) => link === undefined || design.proposals[link]) ||
      failuresIn(findings).length === 0,
  );
  const worst = short[0] && governingOf(short[0]);
  if (worst)
    return `Nothing is proposed, since no design was found for joint ${listed(short.map(({ label }) => label))}: ${inWords(worst.check.working.rule.title)} is not met. See joints.csv.`;
  const spoilt = checked.flatMap((one, member) => {
    if (one.error !== undefined || design.proposals[member] || one.prepared.given?.verdict.failures.length !== 0)
      return [];
    const { member: own, section, limits } = loaded(one.read, design.forces.casesOf(member)).request;
    return section && checkGiven(own, section, limits).verdict.failures.length > 0 ? one.labels.member : [];
  });
  return spoilt.length > 0
    ? `Lighter sections would overload ${listed(spoilt)}, for which nothing can be proposed.`
    : undefined;
}

function failing(assessment: Assessment, failures: readonly Check[]): Assessment {
  const { checked, given } = assessment;
  if (!checked || failures.length === 0) return assessment;
  const verdict = withFailures(checked.verdict, failures);
  return { ...assessment, status: 'FAIL', checked: { ...checked, verdict }, given: given && { ...given, verdict } };
}

/**
 * Two structures are analysed. The proposed one has every member designed. The checked one keeps the sections that are
 * given, and takes the proposed ones for the rest, or heavier ones where its own forces need them.
 */
export function settleTruss<F extends TrussForces>(context: Context, whole: Whole<F>): Settled<F> {
  const start = whole.members.map((one, member) => whole.given[member] ?? partOf(one).search?.list[0]?.assembly);
  const hasGiven = whole.given.some(Boolean);
  const isBlank = (member: number) => !whole.given[member] && start[member] !== undefined;
  const hasBlank = whole.members.some((_, member) => isBlank(member));
  const asGiven = hasBlank ? undefined : whole.analyse(start);
  const first = asGiven
    ? whole.members.map((one, member) => under(context, one, asGiven.casesOf(member)))
    : whole.members;
  const parts = first.map(partOf);

  const pieceOf = (member: number, forces: F, chosen: Assembly | undefined): Piece | undefined => {
    const one = entry(first, member);
    if (one.error !== undefined) return undefined;
    const { member: own, section, limits } = one.read.request;
    const assembly = chosen ?? section;
    const role = !chosen ? 'given' : section ? 'proposed' : 'blank';
    return assembly && { member: { ...own, loads: forces.loadsOf(member) }, assembly, limits, role };
  };
  const brief = { ...whole, parts, sections: start, pieceOf };
  const ruled = context.optimise
    ? designUnderRulings(brief, (group) => (context.trussRulingOn ?? context.rulingOn)?.(group))
    : undefined;
  const proposed = ruled?.design;
  const mixed =
    proposed && hasGiven && hasBlank
      ? designBuildable({
          ...brief,
          parts: parts.map((part, member) => (isBlank(member) ? part : { ...part, search: undefined })),
          maxSections: undefined,
          chords: [],
          leastFor: (member) => (proposed.atOdds.has(member) ? null : proposed.proposals[member]?.candidate),
        })
      : proposed;
  const forces = asGiven ?? mixed?.forces ?? whole.analyse(start);
  const checked = asGiven ? first : first.map((one, member) => under(context, one, forces.casesOf(member)));
  const built =
    (hasBlank && mixed?.built) ||
    build(
      first.map((_, member) => pieceOf(member, forces, undefined)),
      whole.yard,
      forces.at,
    );
  const withheld = proposed && whyWithheld(whole, proposed, checked);
  const failures = forces.failures();

  const outcomes = checked.map((one, member): Outcome => {
    if (one.error !== undefined) return one;
    const { labels, read } = one;
    const prepared = { ...one.prepared, given: one.prepared.given && built.checked[member] };
    const [found, isAtOdds] = [proposed?.proposals[member], proposed?.atOdds.has(member) ?? false];
    const told = found || isAtOdds ? ruled?.reports.get(labels.group)?.told : undefined;
    const own = prepared.given ? found : proposed?.fewestSections === undefined ? mixed?.proposals[member] : undefined;
    const assessment = conclude(prepared, own, isAtOdds, told?.count ? told : undefined);
    const there =
      prepared.given || mixed === proposed ? undefined : under(context, one, proposed?.forces.casesOf(member));
    const proposal =
      there && there.error === undefined ? conclude(there.prepared, found).proposal : assessment.proposal;
    const settled =
      withheld === undefined
        ? { ...assessment, proposal }
        : { ...assessment, proposal: undefined, withheld, unproposed: own?.candidate.assembly };
    return { labels, read, assessment: failing(settled, failures[member] ?? []) };
  });
  return {
    outcomes,
    forces,
    proposedForces: withheld === undefined ? proposed?.forces : undefined,
    built,
    proposed: withheld === undefined ? proposed?.built : undefined,
    reports: [...(ruled?.reports ?? [])],
    masses: whole.maxSections === undefined || context.isTrial ? undefined : proposed?.masses(),
    guessed: whole.members.flatMap(({ labels }, member) =>
      isBlank(member) && !mixed?.proposals[member] ? labels.member : [],
    ),
  };
}
