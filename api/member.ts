import { assessMembers } from '../core/batch/members.ts';
import { InputError } from '../core/columns/errors.ts';
import { readHeading } from '../core/columns/headings.ts';
import { COL } from '../core/columns/table.ts';
import { layoutOf } from '../core/input/members/layout.ts';
import { MemberIndex } from '../core/input/members/member-index.ts';
import { entryOf } from '../core/output/entry.ts';
import type { Cells } from './cells.ts';
import type { MemberResult } from './member-result.ts';
import { asList, readCells, textOf } from './read-cells.ts';

/** A row need not repeat the label. */
function labelled(given: readonly Cells[]): Cells[] {
  const names = [...new Set(given.flatMap((cells) => Object.keys(cells)))];
  const nameOf = (wanted: typeof COL.member) => names.find((name) => readHeading(name)?.column === wanted);
  const firstIn = (name: string) => given.map((cells) => textOf(cells[name])).find(Boolean);
  const [member = COL.member.name, truss] = [nameOf(COL.member), nameOf(COL.truss)];
  const labels = new Map([[member, firstIn(member) ?? 'member 1']]);
  if (truss !== undefined) labels.set(truss, firstIn(truss) ?? '');
  const labelsIn = (cells: Cells) => [...labels].map(([name, label]) => [name, textOf(cells[name]) || label] as const);
  return given.map((cells) => ({ [member]: '', ...cells, ...Object.fromEntries(labelsIn(cells)) }));
}

async function read(given: readonly Cells[]) {
  if (given.length === 0) throw new InputError('The member has no rows. Give one for each load case.');
  const { schedule, rows } = await readCells('The member', labelled(given), {});
  const layout = layoutOf(schedule.headings, {});
  const index = new MemberIndex(layout);
  if (rows.some((row) => index.add(row) > 0))
    throw new InputError('The rows name more than one member. Give them one at a time, or use runSchedule.');
  return { layout, files: schedule.sources, rows };
}

async function assess(member: Cells | readonly Cells[], optimise: boolean): Promise<MemberResult> {
  const { layout, files, rows } = await read(asList(member));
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
