import { listed, quoted } from '../../columns/errors.ts';
import { inNaturalOrder } from '../../columns/natural-order.ts';
import type { MemberRows, Row } from '../../columns/rows.ts';
import { COL, GEO, GEOMETRY } from '../../columns/table.ts';
import { coincidentNodes, doubledLinks, looseNodes, SAME_PLACE } from '../../model/truss/faults.ts';
import { entry, placeLink, type Link, type Node, type Structure } from '../../model/truss/structure.ts';
import { boxOf, minus, norm } from '../../model/truss/vectors.ts';
import type { Layout } from '../members/layout.ts';
import { TrussError, typedIn, valueIn, type TrussRows } from './truss-rows.ts';

/** A truss's structure, with the rows that each node and each member came from. Both are in the order of their labels. */
export interface Geometry {
  readonly structure: Structure;
  readonly nodeRows: readonly (readonly Row[])[];
  readonly members: readonly MemberRows[];
  /** Whether any node has z_mm. */
  readonly hasDepth: boolean;
  /** It can be drawn, but not analysed. */
  readonly fault: TrussError | undefined;
}

const FREE = [false, false, false, false, false, false];
const NODE_COLUMNS = GEOMETRY.filter((column) => column.role === 'node' && column !== GEO.node);

export const isLinked = (layout: Layout, { rows }: MemberRows): boolean =>
  rows.some((row) => typedIn(layout, row, GEO.from) + typedIn(layout, row, GEO.to) !== '');

function nodesOf(layout: Layout, others: readonly Row[]) {
  const byLabel = new Map<string, Row[]>();
  for (const row of others) {
    const label = typedIn(layout, row, GEO.node);
    if (label !== '' && !byLabel.get(label)?.push(row)) byLabel.set(label, [row]);
  }
  const sorted = inNaturalOrder([...byLabel], ([label]) => label);
  const hasDepth = others.some((row) => typedIn(layout, row, GEO.z) !== '');
  const nodes = sorted.map(([label, rows]): Node => {
    const of = `node ${label}`;
    const coordinate = (column: typeof GEO.x) => {
      const value = valueIn(layout, rows, column, of);
      if (value !== undefined || (column === GEO.z && !hasDepth)) return value ?? 0;
      const fix = column === GEO.z ? 'Give it for every node, or for none' : 'Give it, or check the label';
      throw new TrussError(rows[0], column, `It is blank in every row of ${of}. ${fix}`);
    };
    const braced = valueIn(layout, rows, GEO.braced, of);
    return {
      label,
      at: [coordinate(GEO.x), coordinate(GEO.y), coordinate(GEO.z)],
      held: valueIn(layout, rows, GEO.support, of) ?? FREE,
      braced: braced && braced === 'yes',
      splice: valueIn(layout, rows, GEO.splice, of) === 'yes',
    };
  });
  return { nodes, nodeRows: sorted.map(([, rows]) => rows), hasDepth };
}

/** A given length may be rounded: by this many mm, or by this share. */
const [ROUNDING, ROUNDED_SHARE] = [5, 0.002];

function linkOf(
  layout: Layout,
  label: string,
  rows: readonly Row[],
  nodes: readonly Node[],
  numbers: ReadonlyMap<string, number>,
): Link | TrussError {
  const of = `member ${label}`;
  const labels = [GEO.from, GEO.to].map((column) => valueIn(layout, rows, column, of) ?? '');
  const [from, to] = labels.map((one) => numbers.get(one));
  if (from === undefined || to === undefined) {
    const [column, missing = ''] = from === undefined ? [GEO.from, labels[0]] : [GEO.to, labels[1]];
    const cause =
      missing === ''
        ? `Member ${label} has no node at this end`
        : `Member ${label} goes to ${quoted(missing)}, which is no node of this truss`;
    return new TrussError(
      rows[0],
      column,
      `${cause}. Give a node's label as it is typed in that node's row`,
      [from ?? to ?? []].flat(),
    );
  }
  const [start, end] = [entry(nodes, from).at, entry(nodes, to).at];
  if (norm(minus(end, start)) <= SAME_PLACE)
    return new TrussError(
      rows[0],
      GEO.to,
      `Member ${label} has both ends in one place. Check its nodes and their coordinates`,
      [from, to],
    );
  const turn =
    (valueIn(layout, rows, GEO.roll, of) ?? 0) + (valueIn(layout, rows, COL.inPlaneAxis, of) === 'y' ? 90 : 0);
  const place = placeLink(start, end, (turn * Math.PI) / 180);
  const typed = rows.filter((row) => typedIn(layout, row, COL.length) !== '');
  const given = typed.length > 0 ? (valueIn(layout, typed, COL.length, of) ?? 0) : place.length;
  if (Math.abs(given - place.length) > Math.max(ROUNDING, ROUNDED_SHARE * given)) {
    const cause = `Member ${label} is given as ${given} mm, but its nodes are ${Math.round(place.length)} mm apart`;
    return new TrussError(typed[0], COL.length, `${cause}. Blank it, or fix the coordinates`, [from, to]);
  }
  const tensionOnly = valueIn(layout, rows, GEO.tensionOnly, of) === 'yes';
  const fixity = valueIn(layout, rows, GEO.fixity, of);
  return { label, from, to, ...place, tensionOnly, fixity: tensionOnly || fixity === 'pinned' ? undefined : fixity };
}

function faultIn(structure: Structure, nodeRows: Geometry['nodeRows'], members: readonly MemberRows[]) {
  const named = (nodes: readonly number[]) => nodes.map((node) => entry(structure.nodes, node).label);
  const pairs = coincidentNodes(structure);
  if (pairs[0]) {
    const cause = `These nodes are in one place: ${listed(pairs.map((pair) => named(pair).join(' and ')))}`;
    return new TrussError(
      nodeRows[pairs[0][1]]?.[0],
      GEO.node,
      `${cause}. Make them one node, or fix their coordinates`,
      pairs.flat(),
    );
  }
  const loose = looseNodes(structure);
  if (loose[0] !== undefined) {
    const cause = `No member goes to ${loose.length > 1 ? 'these loose nodes' : 'this loose node'}: ${listed(named(loose))}`;
    return new TrussError(nodeRows[loose[0]]?.[0], GEO.node, `${cause}. Add the members, or remove the node`, loose);
  }
  const [doubled] = doubledLinks(structure);
  if (!doubled) return undefined;
  const [first, second] = [entry(structure.links, doubled[0]), entry(structure.links, doubled[1])];
  const message = `Members ${first.label} and ${second.label} join the same nodes. Remove one; a pair of angles is one member`;
  return new TrussError(members[doubled[1]]?.rows[0], GEO.to, message, [first.from, first.to]);
}

/** With depth, it is still a plane truss if it lies square to z or to x, and its rigid members bend in that plane. */
function normalOf(nodes: readonly Node[], links: readonly Link[], hasDepth: boolean): Structure['normal'] {
  const [low, high] = boxOf(nodes.map(({ at }) => at));
  const staysIn = (normal: 0 | 2) =>
    high[normal] - low[normal] < 1e-3 &&
    links.every(({ fixity, axes }) => !fixity || axes.some((axis) => Math.abs(axis[normal]) > 1 - 1e-9));
  return hasDepth ? ([2, 0] as const).find(staysIn) : 2;
}

/** No row may be half a member and half a node, or have lost cells. */
function requireWholeRows(layout: Layout, { members, others }: TrussRows): void {
  const broken = [...others, ...members.flatMap((member) => (isLinked(layout, member) ? member.rows : []))].find(
    ({ problem }) => problem,
  );
  if (broken) throw new TrussError(broken, '', broken.problem ?? '');
  for (const row of [
    ...members.flatMap(({ rows }) => rows),
    ...others.filter((one) => typedIn(layout, one, GEO.node) === ''),
  ]) {
    const column = NODE_COLUMNS.find((one) => typedIn(layout, row, one) !== '');
    if (column)
      throw new TrussError(
        row,
        column,
        'It is for a node, and this row is not one. Give each node a row with its label, and no member',
      );
  }
}

/** Throws a TrussError where there is not enough to draw. */
export function readGeometry(layout: Layout, truss: TrussRows): Geometry {
  requireWholeRows(layout, truss);
  const { nodes, nodeRows, hasDepth } = nodesOf(layout, truss.others);
  const numbers = new Map(nodes.map(({ label }, node) => [label, node]));
  const labelOf = ({ rows }: MemberRows) => typedIn(layout, entry(rows, 0), COL.member);
  const [links, members]: [Link[], MemberRows[]] = [[], []];
  let fault: TrussError | undefined;
  for (const member of inNaturalOrder(
    truss.members.filter((one) => isLinked(layout, one)),
    labelOf,
  )) {
    const link = linkOf(layout, labelOf(member), member.rows, nodes, numbers);
    if (link instanceof TrussError) fault ??= link;
    else {
      links.push(link);
      members.push(member);
    }
  }
  const structure = { nodes, links, normal: normalOf(nodes, links, hasDepth) };
  return { structure, nodeRows, members, hasDepth, fault: fault ?? faultIn(structure, nodeRows, members) };
}
