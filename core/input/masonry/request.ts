import { MemberError } from '../../columns/errors.ts';
import type { Row } from '../../columns/rows.ts';
import { COL, MAS, type Column } from '../../columns/table.ts';
import type { Carried, MasonryCase } from '../../model/masonry.ts';
import { USUAL_THICKNESSES, type MasonryRequest, type SeatSpec } from '../../optimise/masonry.ts';
import type { Layout } from '../members/layout.ts';
import { readLoads } from '../members/row-loads.ts';
import { readShared, type Values } from '../members/values.ts';
import { masonryCases, offsetOf } from './loads.ts';
import { carriedBy, requireNoRole, requireNoSteel } from './rows.ts';

/** A wall or column read from its rows. `values` tells what was given from what was assumed. */
export interface ReadMasonry {
  readonly request: MasonryRequest;
  readonly values: Values;
  readonly loadRows: readonly Values[];
  readonly carried: Carried | undefined;
}

/** The reactions at a support, or why there are none. `isBraced` leaves the level ones from wind to the bracing. */
export type Supports = (node: string, isBraced: boolean) => Carried | string;

const USUAL_PLATE = 200;
const MOST_CASES = 2000;
const PIERS = [MAS.pierSpacing, MAS.pierWidth, MAS.pierThickness];
const PLATE = [MAS.plateAcross, MAS.plateAlong];
// prettier-ignore
const OF_SEAT = [
  MAS.blockAcross, MAS.blockAlong, MAS.blockDepth, MAS.blockGrade, MAS.anchorDepth, MAS.bearingSpacing,
];

function needed<T>(values: Values, column: Column<T>, fix: string): T {
  const value = values.get(column);
  if (value === undefined) throw new MemberError(column.name, `It is blank. ${fix}`);
  return value;
}

/** Those of the columns that go together, if any is given. */
function together(values: Values, columns: readonly Column<number>[]): number[] | undefined {
  const given = columns.find((column) => values.has(column));
  return given && columns.map((column) => needed(values, column, `Give it, or blank ${given.name}`));
}

function carriedIn(layout: Layout, rows: readonly Row[], values: Values, supports: Supports | undefined) {
  if (!values.has(MAS.carries)) return undefined;
  const named = rows.map((row) => carriedBy(layout, row));
  const [first] = named;
  if (!first || named.includes(undefined))
    throw new MemberError(
      MAS.carries.name,
      'Give it, and the code, on every row of this member',
      named.indexOf(undefined),
    );
  const isHeld = values.get(MAS.roofBraced) === 'yes' && (values.get(MAS.kHeight)?.k ?? 1) <= 1;
  const found = supports?.(first.node, isHeld);
  if (typeof found === 'object') return found;
  const cause = 'No truss of that name is analysed in this run. Write it as truss:node, or give the reactions as loads';
  throw new MemberError(MAS.carries.name, found ?? cause);
}

function seatOf(
  values: Values,
  isTyped: (column: Column) => boolean,
  carried: Carried | undefined,
  height: number,
): SeatSpec | undefined {
  const [across, along = 0] = together(values, PLATE) ?? [];
  const shoe = carried?.shoe;
  if (across === undefined && !carried) {
    const stray = OF_SEAT.find((column) => isTyped(column));
    if (stray)
      throw new MemberError(stray.name, 'The row has no bearing. Give carries, or plate_across_mm and plate_along_mm');
    return undefined;
  }
  const [depth, fck] = [values.get(MAS.blockDepth), values.get(MAS.blockGrade)];
  if ((depth ?? 150) >= height)
    throw new MemberError(MAS.height.name, 'It is no more than the bed block. Check it and its unit');
  if (shoe && (depth === 0 || (fck ?? Infinity) < shoe.fck)) {
    const cause = `The truss's shoe is designed to bear on concrete of ${shoe.fck} MPa`;
    throw new MemberError(
      (depth === 0 ? MAS.blockDepth : MAS.blockGrade).name,
      `${cause}. Blank this, or give the truss concrete_MPa`,
    );
  }
  return {
    plate: across === undefined ? (shoe?.plate ?? { across: USUAL_PLATE, along: USUAL_PLATE }) : { across, along },
    block: { across: values.get(MAS.blockAcross), along: values.get(MAS.blockAlong), depth },
    fck,
    leastFck: shoe?.fck ?? 20,
    anchorDepth: values.get(MAS.anchorDepth),
    anchorPitch: shoe?.anchorPitch ?? 0,
    needsBlock: carried !== undefined,
  };
}

function masonryOf(values: Values, loadRows: readonly Values[]): MasonryRequest['masonry'] {
  const [spacing, width = 0, thickness = 0] = together(values, PIERS) ?? [];
  const given = { fb: values.get(MAS.fb), ks: values.get(MAS.ks), kp: values.get(MAS.kp) };
  if (given.ks !== undefined)
    needed(values, MAS.thickness, 'A ks that is given holds for one thickness. Give that too');
  if (given.kp !== undefined && given.fb === undefined)
    needed(values, MAS.unit, 'A kp that is given holds for one unit. Give that too');
  const height = needed(values, MAS.height, 'Give the height of the masonry');
  if ((values.get(MAS.opening) ?? 0) > height)
    throw new MemberError(MAS.opening.name, 'It is more than the height. Check both');
  if (spacing !== undefined && spacing < width)
    throw new MemberError(MAS.pierSpacing.name, 'It is less than their width. Check both');
  const isYes = (column: typeof MAS.bonded) => values.get(column) === 'yes';
  return {
    t: values.get(MAS.thickness),
    length: needed(values, COL.length, 'Give its length on plan, which is the length that the load is on'),
    height,
    unit: values.get(MAS.unit),
    mortar: values.get(MAS.mortar),
    unitShape: values.get(MAS.unitShape),
    binder: values.get(MAS.binder),
    storeys: values.get(MAS.storeys),
    weight: (values.get(MAS.unitWeight) ?? 20) / 1e6,
    kHeight: values.get(MAS.kHeight),
    kHeightAlong: values.get(MAS.kHeightAlong),
    kLength: values.get(MAS.kLength)?.k,
    roofBraced: isYes(MAS.roofBraced),
    isBonded: isYes(MAS.bonded),
    openingHeight: values.get(MAS.opening),
    otherLeaf: values.get(MAS.otherLeaf),
    piers: spacing === undefined ? undefined : { spacing, width, thickness },
    given,
    tension: values.get(MAS.tension) ?? 'no',
    offset: offsetOf(loadRows),
    bearingSpacing: values.get(MAS.bearingSpacing),
    bearingIncrease: isYes(MAS.bearingIncrease),
  };
}

function requireLoaded(loadRows: readonly Values[], cases: readonly MasonryCase[], carried: Carried | undefined): void {
  const loads = [
    COL.compression,
    COL.axial,
    COL.dead,
    COL.live,
    COL.wind,
    MAS.central,
    MAS.pressure,
    MAS.levelAcross,
    MAS.levelAlong,
  ];
  if (!carried && !loadRows.some((row) => loads.some((column) => row.has(column))))
    throw new MemberError(
      COL.compression.name,
      'It is blank. Give the service load, or 0 for its own weight alone, or carries',
    );
  if (cases.length > MOST_CASES)
    throw new MemberError(COL.case.name, `It has more than ${MOST_CASES} combinations. Keep the cases that can govern`);
}

/** Throws a MemberError at the first thing wrong. */
export function readMasonry(whole: Layout, rows: readonly Row[], supports: Supports | undefined): ReadMasonry {
  const layout = whole.masonry;
  requireNoSteel(layout, rows);
  requireNoRole(layout, rows);
  const values = readShared(layout, rows, (a, b) => a === b);
  needed(values, COL.member, 'Label every row, each load case of a member too');
  const loadRows = rows.map((row, i) => readLoads(layout, row, i));
  const twoInOne = loadRows.findIndex(({ further }) => further.some(({ N }) => N !== 0));
  if (twoInOne >= 0)
    throw new MemberError(
      COL.axial.name,
      'Masonry takes one force in a cell, with its sign. Give each case a row',
      twoInOne,
    );
  const masonry = masonryOf(values, loadRows);
  const carried = carriedIn(whole, rows, values, supports);
  const isTyped = (column: Column) =>
    rows.some(({ cells }) => /\d/.test(cells[layout.field(column)?.position ?? -1] ?? ''));
  const seat = seatOf(values, isTyped, carried, masonry.height);
  const cases = masonryCases(loadRows, seat !== undefined, carried);
  requireLoaded(loadRows, cases, carried);
  const thicknesses = values.get(MAS.thicknesses) ?? USUAL_THICKNESSES;
  return {
    request: { masonry, seat, cases, thicknesses, target: values.get(COL.target) ?? 1 },
    values,
    loadRows,
    carried,
  };
}
