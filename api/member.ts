import { Readable } from 'node:stream';
import { assessMembers } from '../core/batch/members.ts';
import { csvLine } from '../core/columns/csv-cells.ts';
import { InputError, listed, quoted } from '../core/columns/errors.ts';
import { isReference, readHeading } from '../core/columns/headings.ts';
import type { Row } from '../core/columns/rows.ts';
import { COL } from '../core/columns/table.ts';
import type { InputFile } from '../core/input/files/table.ts';
import { layoutOf } from '../core/input/members/layout.ts';
import { MemberIndex } from '../core/input/members/member-index.ts';
import { openSchedule } from '../core/input/open.ts';
import { entryOf } from '../core/output/entry.ts';
import type { MemberResult } from './member-result.ts';

/** One row of a schedule, by column name. `null`, `undefined` and `''` are blank cells. */
export type Cells = Readonly<Record<string, string | number | boolean | null | undefined>>;

const textOf = (cell: Cells[string]) => (typeof cell === 'boolean' ? (cell ? 'yes' : 'no') : String(cell ?? ''));

/** The rows as a CSV file, so that they meet the same reader as the command's. A row need not repeat the label. */
function asFile(given: readonly Cells[]): InputFile {
  const names = [...new Set(given.flatMap((cells) => Object.keys(cells)))];
  const nameOf = (wanted: typeof COL.member) => names.find((name) => readHeading(name)?.column === wanted);
  const firstIn = (name: string) => given.map((cells) => textOf(cells[name])).find(Boolean);
  const [member = COL.member.name, truss] = [nameOf(COL.member), nameOf(COL.truss)];
  const labels = new Map([[member, firstIn(member) ?? 'member 1']]);
  if (truss !== undefined) labels.set(truss, firstIn(truss) ?? '');
  const headings = [...new Set([member, ...names])];
  const rows = given.map((cells) => headings.map((name) => textOf(cells[name]) || labels.get(name)));
  const bytes = Buffer.from([headings, ...rows].map(csvLine).join(''));
  return { name: 'The member', open: () => Readable.from([bytes]) };
}

/** The command's summary shows the columns and rows that it passed over. With no summary, they have to be refused. */
async function read(given: readonly Cells[]) {
  if (given.length === 0) throw new InputError('The member has no rows. Give one for each load case.');
  const schedule = await openSchedule([asFile(given)], {});
  const rows: Row[] = [];
  for await (const batch of schedule.batches) rows.push(...batch);
  const unknown = schedule
    .readings()
    .flatMap(({ passed_through: names }) => names)
    .filter((name) => !isReference(name));
  if (unknown.length > 0)
    throw new InputError(`There is no column ${listed(unknown.map(quoted))}. Fix the name, or start it with ref_.`);
  if (rows.length !== given.length)
    throw new InputError('A row reads as a heading, a total or a note. Give it a length, or another label.');
  const layout = layoutOf(schedule.headings, {});
  const index = new MemberIndex(layout);
  if (rows.some((row) => index.add(row) > 0))
    throw new InputError('The rows name more than one member. Give them one at a time, or use runSchedule.');
  return { layout, files: schedule.sources, rows };
}

const isList = (member: Cells | readonly Cells[]): member is readonly Cells[] => Array.isArray(member);

async function assess(member: Cells | readonly Cells[], optimise: boolean): Promise<MemberResult> {
  const { layout, files, rows } = await read(isList(member) ? member : [member]);
  const results: MemberResult[] = [];
  assessMembers({ layout, files, optimise }, [{ ordinal: 0, rows }], (outcome) =>
    results.push(entryOf(outcome, layout).results),
  );
  const cells = results.flatMap((result) => Object.entries<string | number | undefined>(result));
  return Object.fromEntries(cells.filter(([, cell]) => cell !== undefined && cell !== '')) as MemberResult;
}

/**
 * Checks a member's given section, as `trusscheck check --no-optimise` does. A list is its load cases.
 * A cell that cannot be read gives the status `ERROR`; a name that is no column rejects with an `InputError`.
 */
export function checkMember(member: Cells | readonly Cells[]): Promise<MemberResult> {
  return assess(member, false);
}

/** As `checkMember`, and also proposes the lightest section that works. `section` may be blank. */
export function designMember(member: Cells | readonly Cells[]): Promise<MemberResult> {
  return assess(member, true);
}
