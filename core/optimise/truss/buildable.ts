import { failuresIn } from '../../check/joint/joint.ts';
import { STANDARD } from '../../model/details.ts';
import { entry } from '../../model/truss/structure.ts';
import type { Assembly } from '../../sections/assembly.ts';
import { compareRanks, indexFrom, type Rank } from '../candidates.ts';
import { build, type Built } from '../joint/build.ts';
import type { Piece } from '../joint/connect.ts';
import { fasteningOf } from '../joint/gusset-node.ts';
import type { ForcesAt, Yard } from '../joint/plan.ts';
import { firstSuiting, freed, withLayoutFree, type Proposal } from '../search.ts';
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
/** Stouter tubes draw more force, so each further search for them leaves this much more in hand. */
const MARGIN = 0.03;

/** The bolt or the weld that a gusset can be fastened to a section with. */
function fasteningSize({ verdict }: Pick<Proposal, 'verdict'>): number {
  const fastening = fasteningOf(verdict);
  return fastening?.kind === 'bolted' ? fastening.fastener.d : (fastening?.size ?? 0);
}

/** How many sections on a chord is followed, for one that takes a larger bolt or weld. */
const WIDER_TRIES = 40;

/** The least section for each member that the details, or its gussets, show to need a heavier one. */
function raisingsFor<F extends JoinedForces>(
  brief: BuildingBrief<F>,
  design: Design<F>,
  built: Built,
): Map<number, Rank> {
  const { short = [], strained = [], joiner } = built.joined ?? {};
  const holed = new Set(
    short.flatMap(({ findings }) =>
      failuresIn(findings).flatMap(({ on, link }) => (on === 'member' ? (link ?? []) : [])),
    ),
  );
  const narrow = new Set(strained.flatMap((node) => joiner?.through.get(node) ?? []));
  const raised = new Map<number, Rank>();
  design.proposals.forEach((proposal, member) => {
    const [{ search }, checked] = [entry(brief.parts, member), built.checked[member]];
    if (!proposal || !search || !checked || !(checked.isUnmet || holed.has(member) || narrow.has(member))) return;
    const wanted = withLayoutFree(built.wanted(member));
    const own = narrow.has(member)
      ? {
          ...wanted,
          end: {
            ...wanted.end,
            details: wanted.end.details && STANDARD,
            inTruss: { runsThrough: true, joints: 2, least: 0 },
          },
        }
      : wanted;
    let next: Proposal | undefined = proposal;
    for (let tries = 0; next && tries < WIDER_TRIES; tries++) {
      next = firstSuiting({ ...search, member: own }, indexFrom(search.list, next.candidate) + 1);
      if (next && (!narrow.has(member) || fasteningSize(next) > fasteningSize(checked)))
        return raised.set(member, next.candidate);
    }
    return undefined;
  });
  return raised;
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
function designWith<F extends JoinedForces>(brief: BuildingBrief<F>, mayChangeChords: boolean): Buildable<F> {
  const { yard, maxSections } = brief;
  let near: Brief<F>['near'];
  const areasAlone = () =>
    (near = designTruss({ ...brief, effort: { free: 1, nudging: 0 } }).proposals).map(
      (one) => one?.candidate.area ?? 0,
    );
  const plan = yard && planChords(yard, brief.parts, mayChangeChords ? areasAlone : undefined);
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
    if (raising >= MOST_RAISINGS) return sound;
    let more = raisingsFor(own, design, built);
    if (more.size === 0 && built.joined?.short.some(({ detail }) => detail?.type === 'tubular')) {
      const found = new TubeSearch(design, built, maxSections !== undefined, 1 - MARGIN * Math.min(raising, 4)).best();
      more = found?.sections ?? more;
      // Tubes that only come nearer are tried from once more, and no further.
      if (!found?.passes) raising = Math.max(raising, MOST_RAISINGS - 2);
    }
    if ([...more].every(([member, rank]) => rank.id === design.proposals[member]?.candidate.id)) return sound;
    for (const [member, rank] of more) raised.set(member, rank);
  }
}

/** Where a splice that was put in to save steel cannot be made to pass, the chords are left whole. */
export function designBuildable<F extends JoinedForces>(brief: BuildingBrief<F>): Buildable<F> {
  const first = designWith(brief, brief.maxSections === undefined);
  const short = first.built.joined?.short ?? [];
  if (brief.maxSections !== undefined || !short.some(({ kind }) => kind.endsWith('splice'))) return first;
  const whole = designWith(brief, false);
  return (whole.built.joined?.short.length ?? 0) < short.length ? whole : first;
}
