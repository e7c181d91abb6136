import { inNaturalOrder } from '../../columns/natural-order.ts';
import type { MemberRows, Row } from '../../columns/rows.ts';
import { COL, GEO, type Column } from '../../columns/table.ts';
import type { Layout } from '../../input/members/layout.ts';
import { isLinked, readGeometry, type Geometry } from '../../input/truss/geometry.ts';
import { readLoaded } from '../../input/truss/loaded.ts';
import { actionIn, givenForceIn, readRowLoads } from '../../input/truss/loads.ts';
import { trussCalled, TrussError, typedIn, valueIn, type TrussRows } from '../../input/truss/truss-rows.ts';
import { FORMS } from '../../model/roof/roof.ts';
import { entry } from '../../model/truss/structure.ts';
import type { RoofOutcome, TrussOutcome } from '../../output/outcome.ts';
import { ofRoof, ofWrittenRoof } from '../../output/roof/remarks.ts';
import { joined, noting } from '../../output/truss/member-remarks.ts';
import { labelsOf, located, type Context, type Placed } from '../members.ts';
import { assessAnalysed } from './analysed-truss.ts';
import { asTrussError } from './analysis.ts';
import type { Assessed, Framed } from './assessed.ts';
import { assessGiven, assessGrouped } from './given-truss.ts';
import { optionsOf, type TrussOptions } from './yard.ts';

/** Beside a structure, a member with no nodes must be one that stands by itself, such as a purlin, and not a slip. */
function requireApart(layout: Layout, { rows }: MemberRows): void {
  const loading = rows.find((row) => actionIn(layout, row));
  if (loading)
    throw new TrussError(
      loading,
      actionIn(layout, loading) ?? '',
      'The row has no node, and no member between two, for it to act on. Label it',
    );
  const standing: readonly Column[] = [COL.length, COL.lengthBraced, COL.joint];
  if (standing.some((column) => valueIn(layout, rows, column, 'its member'))) return;
  throw new TrussError(rows[0], GEO.from, 'It is blank, and so is the length. Give the nodes that the member joins');
}

function assessPlaced(context: Context, truss: TrussRows, geometry: Geometry, options: TrussOptions): Assessed {
  const { layout } = context;
  if (geometry.fault) throw geometry.fault;
  const forced = givenForceIn(layout, geometry.members);
  if (!forced) {
    const loads = readRowLoads(layout, geometry, truss.others);
    return assessAnalysed(context, geometry, readLoaded(layout, truss, geometry, loads), options);
  }
  const [load] = readRowLoads(layout, { ...geometry, members: [] }, truss.others);
  if (!load) return assessGiven(context, geometry, options);
  const fix = 'Remove the forces to have the truss analysed, or the loads to have the forces taken as given';
  throw new TrussError(
    forced,
    '',
    `This member is given a force, and the truss a load on line ${load.row.line}. ${fix}`,
  );
}

function assess(context: Context, truss: TrussRows): Assessed & Pick<TrussOutcome, 'maxSections'> {
  const { layout } = context;
  const linked = truss.members.filter((member) => isLinked(layout, member));
  const isPlaced = truss.others.length > 0 || (linked.length > 0 && !givenForceIn(layout, linked));
  const apart = isPlaced && linked.length > 0 ? truss.members.filter((member) => !isLinked(layout, member)) : [];
  const own = apart.length > 0 ? linked : truss.members;
  const left = apart.map((member) => ({
    ...member,
    fromTruss: noting('It has no nodes, and is no part of the structure that was drawn.'),
  }));
  let geometry: Geometry | undefined;
  try {
    const options = optionsOf(
      layout,
      truss.name,
      truss.others,
      own.flatMap(({ rows }) => rows),
      context.optimise,
    );
    const { maxSections } = options;
    if (!isPlaced) {
      const sorted = inNaturalOrder(own, ({ rows }) => typedIn(layout, entry(rows, 0), COL.member));
      return maxSections === undefined
        ? { outcomes: [], left: own }
        : { ...assessGrouped(context, sorted, options), maxSections };
    }
    if (linked.length === 0)
      throw new TrussError(
        own[0]?.rows[0],
        GEO.from,
        'The truss has nodes, but no member says which it joins. Give from and to',
      );
    geometry = readGeometry(layout, truss);
    for (const member of apart) requireApart(layout, member);
    const assessed = assessPlaced(context, truss, geometry, options);
    return { ...assessed, left: [...(assessed.left ?? []), ...left], maxSections };
  } catch (thrown) {
    const [error, mechanism] =
      (geometry ? asTrussError(thrown, geometry) : thrown instanceof TrussError && [thrown]) || [];
    if (!error) throw thrown;
    const fault = located(context, error.row, error.column, error.message).replace(': column ', ', column ');
    const ordinals = geometry?.members.map(({ ordinal }) => ordinal) ?? [];
    const drawn =
      geometry && geometry.structure.nodes.length > 0
        ? { structure: geometry.structure, ordinals, marked: error.nodes, motion: mechanism?.motion }
        : undefined;
    return { outcomes: own.map((member) => ({ labels: labelsOf(layout, member), error: fault })), left, fault, drawn };
  }
}

function underRoof<A extends Assessed>({ layout }: Context, assessed: A, roof: RoofOutcome | undefined): A {
  if (!layout.field(GEO.fromRoof)) return assessed;
  const own = roof && [ofRoof(roof, false), ofRoof(roof, true)];
  const remarksOn = (rows: readonly Row[], isPurlin: boolean) => {
    const form = FORMS.find((one) => one === typedIn(layout, entry(rows, 0), GEO.fromRoof).toLowerCase());
    return own && (form || !isPurlin) ? own[Number(isPurlin)] : form && ofWrittenRoof(form, isPurlin);
  };
  return {
    ...assessed,
    outcomes: assessed.outcomes.map((one) => {
      const { rows, fromTruss } = one.labels;
      const more = remarksOn(rows, false);
      return more
        ? { ...one, labels: { ...one.labels, fromTruss: { ...fromTruss, ...joined(fromTruss ?? noting(), more) } } }
        : one;
    }),
    left: assessed.left?.map((one) => {
      const fromTruss = remarksOn(one.rows, true);
      return fromTruss ? { ...one, fromTruss } : one;
    }),
  };
}

/** The masonry of a truss, with the supports that it may carry. */
export function masonryUnder({ masonry, name }: TrussRows, { carrying, fault }: Assessed): Placed[] {
  const checked = () => `${trussCalled(name)} could not be analysed, so its reactions are not known. Fix it first`;
  return masonry.map((one) => ({
    ...one,
    carrying: carrying ?? (fault ? { checked, proposed: undefined } : undefined),
  }));
}

/** Its outcome is undefined for a truss that is only a name on some members. */
export function assessTruss(
  context: Context,
  truss: Framed,
): Assessed & { readonly outcome: TrussOutcome | undefined } {
  if (context.failure !== undefined || truss.members.length === 0)
    return { outcomes: [], left: truss.members, outcome: undefined };
  const { roof, refusal } = truss;
  if (refusal !== undefined) return { outcomes: [], left: truss.members, fault: refusal, outcome: undefined };
  const assessed = underRoof(context, assess(context, truss), roof);
  const { drawn, fault, analysed, masses, maxSections, made, remarks = [] } = assessed;
  const first = truss.members[0]?.ordinal ?? 0;
  const ordinals = [first, (truss.members.at(-1)?.ordinal ?? first) + 1] as const;
  const outcome = { name: truss.name, ordinals, drawn, fault, analysed, masses, maxSections, made, remarks, roof };
  return { ...assessed, outcome: (drawn ?? fault ?? masses) === undefined ? undefined : outcome };
}
