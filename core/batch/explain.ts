import type { Row } from '../columns/rows.ts';
import type { Settings } from '../columns/settings.ts';
import { COL } from '../columns/table.ts';
import type { InputFile } from '../input/files/table.ts';
import { layoutOf, type Layout } from '../input/members/layout.ts';
import { MemberIndex } from '../input/members/member-index.ts';
import { openSchedule } from '../input/open.ts';
import { isRoofRow, ROOF_LABELS } from '../input/roof/rows.ts';
import { isMemberRow, TrussIndex, trussRowsOf } from '../input/truss/truss-rows.ts';
import { LAST_ROUND, obeys, ruleOn, type Ruling, type ShareReport } from '../optimise/groups.ts';
import type { AnyOutcome, TrussOutcome } from '../output/outcome.ts';
import { sheetOf } from '../output/report/sheet-of.ts';
import type { Sheet } from '../output/report/sheet.ts';
import { assessMembers, type Context } from './members.ts';
import { assessTrusses, framedAll } from './units.ts';

export interface Named {
  readonly ordinal: number;
  readonly truss: string;
  readonly member: string;
}

/** A unit is a member, or a truss in a run that keeps those whole. */
async function scan(
  files: readonly InputFile[],
  settings: Settings,
  visit: (row: Row, unit: number, index: MemberIndex | TrussIndex, layout: Layout) => void,
) {
  const schedule = await openSchedule(files, settings);
  const layout = layoutOf(schedule.headings, settings);
  const index = layout.keepsTrusses ? new TrussIndex(layout) : new MemberIndex(layout);
  for await (const rows of schedule.batches) for (const row of rows) visit(row, index.add(row), index, layout);
  return { layout, files: schedule.sources };
}

/** The members of each unit, and the units of each group and of each truss that may have uniform details. */
async function survey(files: readonly InputFile[], settings: Settings) {
  const members: (Omit<Named, 'ordinal'> & { isRoof: boolean })[][] = [];
  const groups = new Map<string, Set<number>>();
  const trusses = new Map<string, Set<number>>();
  let count = 0;
  await scan(files, settings, (row, unit, index, layout) => {
    const own = (members[unit] ??= []);
    // The places of a roof have no labels until it is designed.
    for (; count < index.members; count++)
      own.push({
        truss: index.cellOf(row, COL.truss),
        member: index.cellOf(row, COL.member),
        isRoof: isRoofRow(layout, row),
      });
    const group = isMemberRow(layout, row) ? index.cellOf(row, COL.group) : '';
    if (group !== '') groups.set(group, (groups.get(group) ?? new Set<number>()).add(unit));
    const truss = index.cellOf(row, COL.truss);
    if (truss !== '' || layout.field(COL.detailing))
      trusses.set(truss, (trusses.get(truss) ?? new Set<number>()).add(unit));
  });
  return { members, groups, trusses };
}

/** Some units, and all that their groups tie them to. */
function withMates(units: ReadonlySet<number>, groups: readonly ReadonlySet<number>[]): Set<number> {
  const all = new Set(units);
  for (let rest = groups, size = 0; all.size > size;) {
    size = all.size;
    rest = rest.filter((group) => {
      const isTied = [...group].some((unit) => all.has(unit));
      if (isTied) for (const unit of group) all.add(unit);
      return !isTied;
    });
  }
  return all;
}

interface Worked {
  readonly outcomes: AnyOutcome[];
  readonly wholes: TrussOutcome[];
}

/** The rounds of a run, in one process. */
function inRounds(context: Context, trusses: Parameters<typeof assessTrusses>[1]): Worked {
  let rulings = new Map<string, Ruling>();
  for (let round = 0; ; round++) {
    const [outcomes, wholes]: [AnyOutcome[], TrussOutcome[]] = [[], []];
    const shares = new Map<string, ShareReport[]>();
    const ruled = rulings;
    const reports = assessTrusses(
      { ...context, rulingOn: (group) => ruled.get(group) },
      trusses,
      (one) => outcomes.push(one),
      (one) => wholes.push(one),
    );
    for (const [group, report] of reports) if (!shares.get(group)?.push(report)) shares.set(group, [report]);
    rulings = new Map([...shares].flatMap(([group, own]) => (own.length > 1 ? [[group, ruleOn(own, round + 1)]] : [])));
    const isSettled = [...rulings].every(([group, ruling]) =>
      shares.get(group)?.every((report) => obeys(report, ruling)),
    );
    if (isSettled || round === LAST_ROUND) return { outcomes, wholes };
  }
}

/** The members asked for. Their groups and trusses are read with them, so that the results are those of a whole run. */
async function workOn(
  files: readonly InputFile[],
  settings: Settings,
  optimise: boolean,
  isWanted: (named: Named) => boolean,
): Promise<(Worked & { layout: Layout }) | undefined> {
  const { members, groups, trusses } = await survey(files, settings);
  const [wanted, units, firsts] = [new Set<number>(), new Set<number>(), [0]];
  members.forEach((own, unit) => {
    const first = firsts[unit] ?? 0;
    firsts.push(first + own.length);
    own.forEach((named, i) => {
      const labels = named.isRoof ? ROOF_LABELS : [named.member];
      if (!labels.some((member) => isWanted({ truss: named.truss, member, ordinal: first + i }))) return;
      wanted.add(first + i);
      units.add(unit);
    });
  });
  if (wanted.size === 0) return undefined;
  const rowsOf = new Map(
    [...withMates(units, [...trusses.values(), ...(optimise ? groups.values() : [])])].map((unit) => [
      unit,
      [] as Row[],
    ]),
  );
  const context = { ...(await scan(files, settings, (row, unit) => rowsOf.get(unit)?.push(row))), optimise };

  const { layout } = context;
  const { outcomes, wholes }: Worked = layout.keepsTrusses
    ? inRounds(
        context,
        framedAll(
          context,
          [...rowsOf].map(([unit, rows]) => trussRowsOf(layout, rows, firsts[unit] ?? 0)),
        ),
      )
    : { outcomes: [], wholes: [] };
  const keep = (outcome: AnyOutcome) => wanted.has(outcome.labels.ordinal) && isWanted(outcome.labels);
  if (!layout.keepsTrusses)
    assessMembers(
      context,
      [...rowsOf].map(([ordinal, rows]) => ({ ordinal, rows })),
      (outcome) => keep(outcome) && outcomes.push(outcome),
    );
  return { outcomes: outcomes.filter(keep).sort((a, b) => a.labels.ordinal - b.labels.ordinal), wholes, layout };
}

export async function explainMembers(...asked: Parameters<typeof workOn>): Promise<Sheet[]> {
  const worked = await workOn(...asked);
  return worked?.outcomes.map((outcome) => sheetOf(outcome, worked.layout)) ?? [];
}

/** By the ordinal of its first member. */
export async function explainTruss(
  files: readonly InputFile[],
  settings: Settings,
  optimise: boolean,
  first: number,
): Promise<TrussOutcome | undefined> {
  const worked = await workOn(files, settings, optimise, ({ ordinal }) => ordinal === first);
  return worked?.wholes.find(({ ordinals }) => ordinals[0] === first);
}
