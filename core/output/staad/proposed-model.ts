import { parse } from 'csv-parse/sync';
import { withoutApostrophe } from '../../columns/csv-cells.ts';
import { COL, type Column } from '../../columns/table.ts';
import { Analysis } from '../../input/importers/analysis.ts';
import { sectionOf } from '../../input/importers/model-section.ts';
import { staadModelOf } from '../../input/importers/staad/model.ts';
import { begins, LINE_END, statementsIn, type Statement } from '../../input/importers/staad/text.ts';
import { Layout } from '../../input/members/layout.ts';
import { TrussError, typedIn, valueIn } from '../../input/truss/truss-rows.ts';
import { assemble, type Assembly } from '../../sections/assembly.ts';
import { readSectionName } from '../../sections/names.ts';
import { SectionError, type Tables } from '../../sections/profile.ts';
import { propertyLines, propertyText } from './property-text.ts';

interface Proposed {
  readonly section: Assembly;
  readonly spacing: number;
  readonly tables: Tables;
}

function unlessUnknown<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SectionError || error instanceof TrussError) return undefined;
    throw error;
  }
}

/** The sections of one truss's members, out of proposed.csv: its header, then its lines in whole rows. */
async function proposedSections(
  pieces: AsyncIterable<string | Uint8Array>,
  truss: string,
): Promise<Map<number, Proposed>> {
  const found = new Map<number, Proposed>();
  let layout: Layout | undefined;
  for await (const piece of pieces) {
    for (const cells of parse(Buffer.from(piece), { bom: !layout })) {
      const row = { file: 0, line: 0, cells: cells.map(withoutApostrophe) };
      const own = (layout ??= new Layout(row.cells));
      const given = <T>(column: Column<T>) => valueIn(own, [row], column);
      const member = Number(typedIn(own, row, COL.member) || NaN);
      if (!Number.isInteger(member) || found.has(member) || (truss !== '' && typedIn(own, row, COL.truss) !== truss))
        continue;
      unlessUnknown(() => {
        const tables = given(COL.tables) ?? 'IS808:2021';
        const build = {
          arrangement: given(COL.arrangement),
          leg: given(COL.leg),
          spacing: given(COL.spacing),
          covers: given(COL.covers),
        };
        const section = assemble(readSectionName(given(COL.section) ?? '', tables), build);
        found.set(member, { section, tables, spacing: section.around(given(COL.gusset) ?? 8).spacing });
      });
    }
  }
  return found;
}

const PINNED = '* THESE SECTIONS ARE FOR PINNED JOINTS: ADD MEMBER TRUSS TO MATCH';
const INDIAN = 'MEMBER PROPERTY INDIAN';

/** Puts lines in place of some statements. Other statements on their lines are written out again. */
function replaced(
  text: string,
  statements: readonly Statement[],
  changes: ReadonlyMap<Statement, readonly string[]>,
): string {
  const lines = text.split(LINE_END).map((line) => [line]);
  for (let first = 0, last = 0; first < statements.length; first = ++last) {
    while (statements[last + 1] && statements[last + 1]?.firstLine === statements[last]?.line) last++;
    const together = statements.slice(first, last + 1);
    if (!together.some((one) => changes.has(one))) continue;
    const [from = 0, to = 0] = [together[0]?.firstLine, together.at(-1)?.line];
    lines.fill([], from - 1, to);
    lines[from - 1] = together.flatMap((one) => changes.get(one) ?? one.words.join(' '));
  }
  return lines.flat().join(LINE_END.exec(text)?.[0] ?? '\n');
}

/** A STAAD model with only its member properties changed, to the proposed ones. */
export async function proposedModel(
  bytes: Uint8Array,
  { encoding, truss, isPinned }: { readonly encoding: string; readonly truss: string; readonly isPinned: boolean },
  proposedCsv: AsyncIterable<string | Uint8Array>,
): Promise<Uint8Array> {
  // Bytes are kept as they are, whatever their alphabet. STAAD does not read UTF-16, so that is not kept.
  const isWide = encoding.startsWith('utf-16');
  const text = isWide ? new TextDecoder(encoding).decode(bytes) : Buffer.from(bytes).toString('latin1');
  const statements = statementsIn(text.replace(/^\xEF\xBB\xBF/, ''));
  const analysis = Object.assign(new Analysis({}), { hasIndianTables: true });
  const model = staadModelOf('', statements, analysis);
  const proposed = await proposedSections(proposedCsv, truss);

  /** Undefined where the member keeps its property; empty where its proposal cannot be written. */
  function propertyOf(member: number, mm: number): string | undefined {
    const [now, before] = [proposed.get(member), analysis.modelOf(String(member))];
    if (!now) return undefined;
    const { name } = sectionOf(before, analysis, {});
    const old = unlessUnknown(() => assemble(readSectionName(name, now.tables), {}));
    if (old?.name === now.section.name && old.leg === now.section.leg && old.arrangement === now.section.arrangement)
      return undefined;
    const [depth = 0, width = 0] = (before.dimensions?.match(/\d+(\.\d+)?/g) ?? []).map(Number);
    return (
      propertyText(now.section, now.spacing, { isReversed: before.isReversed ?? false, isLying: depth < width }, mm) ??
      ''
    );
  }

  /** The lines for the members that change, and those members. */
  function changesAmong(members: readonly number[], mm: number) {
    const byProperty = new Map<string, number[]>();
    for (const member of members) {
      const property = propertyOf(member, mm);
      if (property !== undefined && !byProperty.get(property)?.push(member)) byProperty.set(property, [member]);
    }
    const unwritten = (byProperty.get('') ?? []).map(
      (member) => `* NOT CHANGED: MEMBER ${member} IS TO BE ${proposed.get(member)?.section.name ?? ''}`,
    );
    byProperty.delete('');
    return {
      lines: [...unwritten, ...[...byProperty].flatMap(([property, own]) => propertyLines(own, property))],
      changed: new Set([...byProperty.values()].flat()),
    };
  }

  const changes = new Map<Statement, readonly string[]>();
  const lastFor = new Map(model.properties.flatMap((one) => one.members.map((member) => [member, one] as const)));
  for (const one of model.properties) {
    const { statement, heading, members, rest, mm } = one;
    const { lines, changed } = changesAmong(
      members.filter((member) => lastFor.get(member) === one),
      mm,
    );
    if (lines.length === 0) continue;
    const kept = members.filter((member) => !changed.has(member));
    const header = heading.words.map((word) => (word.includes(' ') ? `'${word}'` : word)).join(' ');
    const isIndian = heading.words[2] === 'INDIAN';
    const isLast = model.properties.findLast((other) => other.heading === heading) === one;
    changes.set(statement, [
      ...(kept.length > 0 ? propertyLines(kept, rest.join(' ')) : []),
      ...(isIndian ? lines : [INDIAN, ...lines, ...(isLast ? [] : [header])]),
    ]);
  }
  const supports = statements.find((statement) => begins(statement, 'SUPPORT'));
  const bare = changesAmong(
    [...model.incidences.keys()].filter((member) => !lastFor.has(member)),
    model.mmAtSupports,
  ).lines;
  if (supports && bare.length > 0) changes.set(supports, [INDIAN, ...bare, supports.words.join(' ')]);
  const changed = replaced(text, statements, changes);
  return Buffer.from(isPinned ? changed.replace(/\r?\n/, `$&${PINNED}$&`) : changed, isWide ? 'utf8' : 'latin1');
}
