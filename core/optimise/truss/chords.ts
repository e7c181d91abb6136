import { DENSITY } from '../../model/steel.ts';
import { cheapestSplit, distancesAlong, splitAt } from '../../model/truss/pieces.ts';
import type { Run } from '../../model/truss/site.ts';
import { entry } from '../../model/truss/structure.ts';
import type { Assembly } from '../../sections/assembly.ts';
import type { Candidate } from '../candidates.ts';
import {
  hasBlankEnds,
  isGoodCut,
  isTube,
  kindOf,
  shippableIn,
  sidesIn,
  whyNotJoined,
  type Stock,
  type Yard,
} from '../joint/plan.ts';
import type { Part } from './lots.ts';

const kinds = new WeakMap<readonly Candidate[], Assembly[]>();

/** One section of each shape and number of pieces in a list. */
function kindsIn(list: readonly Candidate[]): Assembly[] {
  const found = kinds.get(list) ?? [
    ...new Map(list.map(({ assembly }) => [`${assembly.profile.shape.kind} ${assembly.count}`, assembly])).values(),
  ];
  kinds.set(list, found);
  return found;
}

/** For a member whose joints can be designed whatever is chosen for it: the member, with any one of its sections. */
function joinable({ search }: Part): Stock | undefined {
  const stocks = search ? kindsIn(search.list).map((assembly) => ({ member: search.member, assembly })) : [];
  return stocks.every((stock) => whyNotJoined(stock) === undefined) ? stocks[0] : undefined;
}

/** In mm of the chord, and in kg: about what its covers, their bolts and the larger gusset weigh at a splice. */
const [SPLICE_LENGTH, SPLICE_MASS] = [900, 3];
/** More than any cut could save. */
const LAST_RESORT = 1e6;

/** Cut to be carried, and wherever a lighter section saves more than its splice weighs. */
function lightestPieces(yard: Yard, run: Run, stock: Stock, areaOf: (link: number) => number): Run[] {
  const distances = distancesAlong(yard, run);
  return cheapestSplit(run, (from, to) => {
    const length = entry(distances, to) - entry(distances, from);
    if (length > yard.shipping && to > from + 1) return Infinity;
    const area = Math.max(...run.links.slice(from, to).map(areaOf));
    const splice =
      from === 0 ? 0 : DENSITY * SPLICE_LENGTH * Math.max(area, areaOf(entry(run.links, from - 1))) + SPLICE_MASS;
    const hinge = from === 0 || isGoodCut(yard, entry(run.nodes, from), stock) ? 0 : LAST_RESORT;
    return DENSITY * area * length + splice + hinge + 1e-3 * (length / yard.shipping) ** 2;
  });
}

export interface ChordPlan {
  /** With what their joints are expected to make of their ends. */
  readonly parts: readonly Part[];
  /** The runs that keep one section. */
  readonly chords: readonly (readonly number[])[];
}

/** `areasAlone` gives what each member would have by itself. Without it, a chord keeps its section from end to end. */
export function planChords(
  yard: Yard,
  parts: readonly Part[],
  areasAlone: (() => readonly number[]) | undefined,
): ChordPlan {
  const all = parts.map(joinable);
  const stocks = all.some((stock) => stock && kindOf(stock) !== 'none') ? all : [];
  const isCut = (node: number, before: number, after: number) => {
    const [a, b] = [entry(parts, before), entry(parts, after)];
    const isUniform = [before, after].every((link) => stocks[link]?.member.end.details);
    return (
      entry(yard.structure.nodes, node).splice ||
      !isUniform ||
      a.group !== b.group ||
      (a.group === '' && a.search?.list !== b.search?.list)
    );
  };
  let areas: readonly number[] | undefined;
  const [lots, pieces]: [Run[], Run[]] = [[], []];
  for (const run of yard.runs.flatMap((whole) => splitAt(whole, isCut))) {
    const first = entry(run.links, 0);
    const stock = stocks[first];
    if (!stock || run.links.length < 2) continue;
    // A splice in a tube, or in a member with no connection, is not designed here, so none is added.
    const mayChange =
      areasAlone && entry(parts, first).group === '' && !isTube(stock.assembly) && kindOf(stock) !== 'none';
    const own = mayChange ? lightestPieces(yard, run, stock, (link) => entry((areas ??= areasAlone()), link)) : [run];
    lots.push(...own);
    pieces.push(...own.flatMap((lot) => shippableIn(yard, lot, stock)));
  }
  const through = sidesIn(pieces);
  const placed = parts.map((part, link) => {
    const { from, to } = entry(yard.structure.links, link);
    const { search } = part;
    if (!search || !stocks[link]) return part;
    const runsThrough = hasBlankEnds(search.member) && [from, to].every((node) => through.get(node)?.includes(link));
    const end = { ...search.member.end, inTruss: { runsThrough, joints: 2, least: 0 } };
    return { ...part, search: { ...search, member: { ...search.member, end } } };
  });
  return { parts: placed, chords: lots.map(({ links }) => links) };
}
