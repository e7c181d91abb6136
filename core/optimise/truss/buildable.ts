import { failuresIn } from '../../check/joint/joint.ts';
import { entry } from '../../model/truss/structure.ts';
import type { Assembly } from '../../sections/assembly.ts';
import { compareRanks, indexFrom, type Rank } from '../candidates.ts';
import { build, type Built } from '../joint/build.ts';
import type { Piece } from '../joint/connect.ts';
import type { ForcesAt, Yard } from '../joint/plan.ts';
import { firstSuiting, freed, withLayoutFree } from '../search.ts';
import { planChords } from './chords.ts';
import { designTruss, type Brief, type Design } from './design.ts';
import type { Forces } from './section-trial.ts';
import { TubeSearch } from './tube-search.ts';

export interface JoinedForces extends Forces {
  readonly at: ForcesAt;
}

export interface BuildingBrief<F extends JoinedForces> extends Brief<F> {
  readonly yard: Yard | undefined;
  /** A member under some forces, with the section that was chosen for it, or else its own. */
  pieceOf(member: number, forces: F, chosen: Assembly | undefined): Piece | undefined;
}

export interface Buildable<F extends JoinedForces> extends Design<F> {
  readonly built: Built;
}

const MOST_RAISINGS = 8;

/** The least section for each member that the details, or its joints, show to need a heavier one. */
function raisingsFor<F extends JoinedForces>(
  brief: BuildingBrief<F>,
  design: Design<F>,
  built: Built,
): Map<number, Rank> {
  const short = built.joined?.short ?? [];
  const holed = new Set(
    short.flatMap(({ findings }) =>
      failuresIn(findings).flatMap(({ on, link }) => (on === 'member' ? (link ?? []) : [])),
    ),
  );
  const raised = new Map<number, Rank>();
  design.proposals.forEach((proposal, member) => {
    const { search } = entry(brief.parts, member);
    if (!proposal || !search || !(built.checked[member]?.isUnmet === true || holed.has(member))) return;
    const next = firstSuiting(
      { ...search, member: withLayoutFree(built.wanted(member)) },
      indexFrom(search.list, proposal.candidate) + 1,
    );
    if (next) raised.set(member, next.candidate);
  });
  if (raised.size > 0 || !short.some(({ detail }) => detail?.type === 'tubular')) return raised;
  return new TubeSearch(design, built, brief.maxSections !== undefined).best() ?? raised;
}

/** A member that nothing suits with standard details has its own. */
function eased<F extends JoinedForces>(
  { parts }: Brief<F>,
  { proposals, atOdds, forces }: Design<F>,
): Brief<F>['parts'] {
  const own = parts.map((part, member) => {
    const free = part.search && !proposals[member] && !atOdds.has(member) && freed(part.search);
    return free && firstSuiting({ ...free, member: { ...free.member, loads: forces.loadsOf(member) } }, 0)
      ? { ...part, search: free }
      : part;
  });
  return own.some((part, member) => part !== parts[member]) ? own : parts;
}

/** Chooses the sections, then the details and the joints, and the sections again where those ask for more. */
export function designBuildable<F extends JoinedForces>(brief: BuildingBrief<F>): Buildable<F> {
  const { yard, maxSections } = brief;
  let near: Brief<F>['near'];
  const areasAlone = () =>
    (near = designTruss({ ...brief, effort: { free: 1, nudging: 0 } }).proposals).map(
      (one) => one?.candidate.area ?? 0,
    );
  const plan = yard && planChords(yard, brief.parts, maxSections === undefined ? areasAlone : undefined);
  let parts = plan?.parts ?? brief.parts;
  const chords = maxSections === undefined ? (plan?.chords ?? []) : brief.chords;
  const raised = new Map<number, Rank>();
  const leastFor = (member: number) => {
    const [ruled, own] = [brief.leastFor(member), raised.get(member)];
    return ruled === null || !own || (ruled && compareRanks(ruled, own) > 0) ? ruled : own;
  };
  let sound: Buildable<F> | undefined;
  for (let raising = 0; ; raising++) {
    const own = { ...brief, parts, chords, leastFor, near };
    const design = designTruss(own);
    const easier = eased(own, design);
    if (easier !== parts) {
      parts = easier;
      continue;
    }
    // A raising that leaves some member with no section at all is taken back.
    if (sound?.proposals.some((proposal, member) => proposal && !design.proposals[member])) return sound;
    const pieces = design.proposals.map((proposal, member) =>
      brief.pieceOf(member, design.forces, proposal?.candidate.assembly),
    );
    const built = build(pieces, yard, design.forces.at);
    const proposals = design.proposals.map((proposal, member) => {
      const checked = built.checked[member];
      return proposal && checked && { candidate: proposal.candidate, verdict: checked.verdict, source: checked.source };
    });
    sound = { ...design, proposals, built };
    near = design.proposals;
    const more = raising < MOST_RAISINGS ? [...raisingsFor(own, design, built)] : [];
    if (more.every(([member, rank]) => rank.id === design.proposals[member]?.candidate.id)) return sound;
    for (const [member, rank] of more) raised.set(member, rank);
  }
}
