import { parse } from 'csv-parse/sync';
import { checkChunk, NO_RULINGS, type TrussFile } from '../core/batch/chunk.ts';
import { withoutApostrophe } from '../core/columns/csv-cells.ts';
import { InputError } from '../core/columns/errors.ts';
import { RESULT_NAMES } from '../core/columns/result-table.ts';
import { settingsFrom } from '../core/columns/settings.ts';
import { COL } from '../core/columns/table.ts';
import { TrussIndex } from '../core/input/truss/truss-rows.ts';
import { ScheduleWriter } from '../core/output/results/writer.ts';
import { TRUSSES_HEADINGS, trussRow } from '../core/output/truss/truss-tally.ts';
import { TRUSS_ROWS } from '../core/output/truss/whole.ts';
import type { Cells } from './cells.ts';
import type { MemberResult } from './member-result.ts';
import { asList, readCells } from './read-cells.ts';

/** A row of a result file, by its headings, with numbers as numbers. A cell that would be empty is absent. */
type Results = Readonly<Record<string, string | number | undefined>>;

export interface TrussResult {
  /** Its row of trusses.csv. */
  readonly truss: Results & { readonly status: MemberResult['status'] };
  /** With its purlins and its masonry. */
  readonly members: readonly (MemberResult & { readonly member?: string })[];
  /** The rows of joints.csv, forces.csv and nodes.csv. */
  readonly joints: readonly Results[];
  readonly forces: readonly Results[];
  readonly nodes: readonly Results[];
  /** The rows of proposed.csv, to edit and check again. */
  readonly proposed: readonly Cells[];
}

/** Headings whose cells may look like numbers, and are not. */
const TEXTS = /^(truss|member|node|case|clause|governing.*)$/;

function recordOf(
  headings: readonly string[],
  cells: readonly (string | number | undefined)[],
  isText = TEXTS,
): Results {
  return Object.fromEntries(
    headings.flatMap((heading, i) => {
      const cell = withoutApostrophe(String(cells[i] ?? ''));
      return cell === '' ? [] : [[heading, isText.test(heading) || Number.isNaN(Number(cell)) ? cell : Number(cell)]];
    }),
  );
}

const linesOf = (bytes: Uint8Array | string = ''): string[][] => parse(Buffer.from(bytes), { bom: true });

async function assess(given: readonly Cells[], cells: Cells, optimise: boolean): Promise<TrussResult> {
  const settings = settingsFrom(cells, 'settings');
  if (given.length === 0) throw new InputError('The truss has no rows. Give its nodes, loads and members, or a roof.');
  const { schedule, rows } = await readCells('The truss', given, settings);
  const { headings, sources } = schedule;
  const { layout, proposedHeader } = new ScheduleWriter(headings, settings);
  if (!layout.hasGeometry)
    throw new InputError('The truss has no nodes. Give node, x_mm, y_mm, from and to, or a roof; or use runSchedule.');
  const index = new TrussIndex(layout);
  if (rows.some((row) => index.add(row) > 0))
    throw new InputError('The rows name more than one truss. Give them one at a time, or use runSchedule.');
  index.requireMembers();
  const plan = { headings, sources, settings, optimise, members: index.members, inputs: [], readings: [] };
  const result = await checkChunk(plan, [{ ordinal: 0, rows }], 0, NO_RULINGS);
  const [total] = result.tally.trusses;
  if (!total) throw new InputError('The rows have no steel member. Use checkMember for masonry by itself.');
  const further = (name: TrussFile) =>
    linesOf(new Map(result.further).get(name)).map((line) => recordOf(TRUSS_ROWS[name].headings, line));
  const [label = -1, [proposed = []]] = [layout.field(COL.member)?.position, linesOf(proposedHeader)];
  const members = linesOf(result.schedule).map((line) =>
    recordOf(['member', ...RESULT_NAMES], [line[label], ...line.slice(-RESULT_NAMES.length)]),
  );
  // Masonry counts in trusses.csv only where it names its truss.
  const status = (['ERROR', 'FAIL'] as const).find((one) => members.some((member) => member.status === one));
  return {
    truss: { ...recordOf(TRUSSES_HEADINGS, trussRow(total)), ...(status && { status }) } as TrussResult['truss'],
    members: members as unknown as TrussResult['members'],
    joints: further('joints'),
    forces: further('forces'),
    nodes: further('nodes'),
    proposed: linesOf(result.proposed).map((line) => recordOf(proposed, line, /./)),
  };
}

/** Analyses and checks one truss from the rows of its nodes, loads and members, as `trusscheck check --no-optimise` does. */
export function checkTruss(rows: readonly Cells[], settings: Cells = {}): Promise<TrussResult> {
  return assess(asList(rows), settings, false);
}

/** As `checkTruss`, and also designs what is blank. One row with `roof` stands for a whole truss and its purlins. */
export function designTruss(rows: Cells | readonly Cells[], settings: Cells = {}): Promise<TrussResult> {
  return assess(asList(rows), settings, true);
}
