import type { NodeForces } from '../../check/joint/actions.ts';
import type { CodedMember } from '../../codes/code.ts';
import { IS800_2007 } from '../../codes/is800-2007/index.ts';
import { connectionKind, type ConnectionKind } from '../../model/connection.ts';
import { shippable, splitAt } from '../../model/truss/pieces.ts';
import type { Run, Site } from '../../model/truss/site.ts';
import { entry } from '../../model/truss/structure.ts';
import type { Assembly } from '../../sections/assembly.ts';

/** A plane truss whose joints are to be designed. */
export interface Yard extends Site {
  readonly braced: readonly boolean[];
  /** The members that only their rigid joints keep upright. */
  readonly swaying: ReadonlySet<number>;
  /** The longest piece that can be carried. */
  readonly shipping: number;
  readonly fck: number;
  readonly gM5: number;
}

/** The joints of a larger truss would not fit in a worker's memory. */
export const MOST_JOINED_MEMBERS = 3000;

export type ForcesAt = (node: number) => NodeForces;

/** A member with the section that it is to be built of. */
export interface Stock {
  readonly member: CodedMember;
  readonly assembly: Assembly;
}

export const isTube = ({ profile: { shape } }: Assembly): boolean => shape.kind === 'chs' || shape.kind === 'rhs';

/** Why no joint is designed for a member's ends, if none is. It ends a sentence that begins with the member's label. */
export function whyNotJoined({ member, assembly }: Stock): string | undefined {
  const { end, code } = member;
  if (end.lug ?? end.holes ?? end.splice) return 'has lugs, covers or a pattern of holes';
  if (code !== IS800_2007)
    return `is checked to ${code.name}, and the rules for whole joints are for ${IS800_2007.name}`;
  if (isTube(assembly)) return end.slotted ? 'is a slotted tube, for which there is no rule here' : undefined;
  const { shape } = assembly.profile;
  const isFlatOnGusset =
    ['angle', 'flat', 'channel'].includes(shape.kind) && assembly.leg !== 'flanges' && assembly.covers.length === 0;
  if (!isFlatOnGusset || assembly.apart || (assembly.arrangement ?? 'opposite') !== 'opposite')
    return 'is of a section that no rule here covers';
  if (member.inPlaneAxis === 'y') return 'lies with its connected face across the truss';
  return end.details ? undefined : 'has details of its own';
}

export const kindOf = ({ member, assembly }: Stock): ConnectionKind => connectionKind(member.end, assembly.around(8));

/** One bar can serve for both. */
function areAlike(a: Stock, b: Stock): boolean {
  const agree = <T>(first: T | undefined, second: T | undefined) =>
    first === undefined || second === undefined || first === second;
  const kinds = [a, b].map(kindOf).map((kind) => (kind === 'none' ? undefined : kind));
  return (
    (['profile', 'count', 'leg', 'arrangement', 'spacing'] as const).every(
      (key) =>
        a.assembly[key] === b.assembly[key] ||
        (key === 'profile' && a.assembly.name === b.assembly.name && a.assembly.mass === b.assembly.mass),
    ) &&
    (['steel', 'fy', 'fu'] as const).every((key) => a.member[key] === b.member[key]) &&
    agree(kinds[0], kinds[1]) &&
    agree(a.member.end.gauge, b.member.end.gauge) &&
    (a.member.end.lines ?? 1) === (b.member.end.lines ?? 1)
  );
}

/** Only bolted angles are spliced with a cover. Any other chord is best cut where it is braced. */
export const isGoodCut = (yard: Yard, node: number, stock: Stock | undefined): boolean =>
  entry(yard.braced, node) || (stock?.assembly.profile.shape.kind === 'angle' && kindOf(stock) !== 'welded');

export const shippableIn = (yard: Yard, run: Run, stock: Stock | undefined): Run[] =>
  shippable(yard, run, yard.shipping, (node) => isGoodCut(yard, node, stock));

/** The chords as they are cut: at a node marked `splice`, where the section changes, and to the shipping length. */
export function piecesOf(yard: Yard, stocks: readonly (Stock | undefined)[]): Run[] {
  const isCut = (node: number, ...links: number[]) => {
    const [a, b] = links.map((link) => stocks[link]);
    return entry(yard.structure.nodes, node).splice || !a || !b || !areAlike(a, b);
  };
  return yard.runs
    .flatMap((run) => splitAt(run, isCut))
    .flatMap((run) => shippableIn(yard, run, stocks[entry(run.links, 0)]));
}

/** For each node inside some runs, the members on its two sides. */
export function sidesIn(runs: readonly Run[]): Map<number, readonly [number, number]> {
  return new Map(
    runs.flatMap(({ links, nodes }) =>
      links.slice(1).map((link, i) => [entry(nodes, i + 1), [entry(links, i), link]] as const),
    ),
  );
}

/** Where the user has set out an end connection, it is checked, though the chord runs through. */
export const hasBlankEnds = ({ end }: CodedMember): boolean =>
  end.kind !== 'none' && (end.rows ?? end.heelWeld ?? end.toeWeld) === undefined;
