import { isReference, isResultName, untagged } from '../columns/headings.ts';
import { COL } from '../columns/table.ts';
import { squash, type Unit } from '../columns/units.ts';
import { InputError, listed, quoted } from '../errors.ts';
import type { Layout } from '../members/layout.ts';
import type { Reading } from '../results/summary.ts';
import type { ReadingOptions, ResolvedSettings } from '../settings.ts';
import { keysOfColumn, mappedHeading } from './column-map.ts';
import { readConnections } from './connection-columns.ts';
import { Draft } from './draft.ts';
import { FACTOR_FLAGS, factoringOf } from './factors.ts';
import { holdsSizes, readForces } from './force-columns.ts';
import { findHeader, holdsResults, type Header } from './header.ts';
import { hasQuantities, senseHeadingIn, textsIn, trussHeadingIn } from './lines.ts';
import { readLabels, readLengths, readSteel, requireOneMeaningEach } from './other-columns.ts';
import { plainColumns } from './plain-columns.ts';
import { RowMaker, tidyCell } from './row-maker.ts';
import { readSections } from './section-columns.ts';
import { doubtOnSign, SIGN_FLAGS, statedSign, type Note } from './sign.ts';
import { legendIn, saysUnfactored, signStatedIn, unitsStatedIn } from './statements.ts';
import type { Grid, Line, Table } from './table.ts';

/** Titles and footnotes line by line, and cell by cell whatever says something in a heading or beside a member. */
function notesIn({ titles, lines, headings }: Header, data: readonly Line[]): Note[] {
  const whole = ({ line, cells }: Line) => ({ line, text: textsIn(cells).join(' ') });
  const isStatement = (text: string) => text.length > 7 && (signStatedIn(text) ?? saysUnfactored(text));
  const inCells = ({ line, cells }: Line) =>
    cells.flatMap((text, i) => (!isReference(headings[i] ?? '') && isStatement(text) ? [{ line, text }] : []));
  const isAside = ({ text }: Note) => /^note|sign|indicates|denotes|\ball\b/i.test(text);
  return [
    ...titles.map(whole),
    ...lines.flatMap(inCells),
    ...data.flatMap((line) =>
      hasQuantities(line) ? (holdsResults(headings) ? [] : inCells(line).filter(isAside)) : [whole(line)],
    ),
  ];
}

/** A unit is taken from the notes where they agree on one. */
function withStatedUnits(options: ReadingOptions, notes: readonly Note[]): ReadingOptions {
  const stated = (dimension: 'length' | 'force'): Unit | undefined => {
    const [first, ...others] = notes.flatMap(({ text }) => unitsStatedIn(text, dimension));
    return others.every(({ name }) => name === first?.name) ? first : undefined;
  };
  const [length, force] = [stated('length'), stated('force')];
  return { ...(length && { length_unit: length }), ...(force && { force_unit: force }), ...options };
}

/** Rows such as "TRUSS T1" and "Compression members" speak for the members below them. */
function addHeadedColumns(draft: Draft, data: readonly Line[]): void {
  if (data.some(trussHeadingIn)) draft.ensure(COL.truss);
  const axial = draft.at(COL.axial);
  if (axial !== undefined && holdsSizes(draft, axial) && data.some((line) => senseHeadingIn(line) === 'C'))
    draft.ensure(COL.sense);
}

function columnsRead(draft: Draft, layout: Layout): Pick<Reading, 'columns' | 'passed_through'> {
  const fields = new Map(layout.allFields.map((field) => [field.position, field]));
  const columns = draft.typed.flatMap((heading, position) => {
    const field = fields.get(position);
    const force =
      field?.load &&
      `${field.load.kind === 'primary' ? (field.load.natures[0] ?? '') : field.load.kind.replace('unknown', 'factored')} ${field.column.name}`;
    const meaning = force ?? field?.column.name ?? draft.sources.get(position);
    return meaning === undefined ? [] : [{ heading, read_as: meaning, ...(field?.unit && { unit: field.unit.name }) }];
  });
  return {
    columns,
    passed_through: draft.typed.filter((_, position) => !fields.has(position) && !draft.sources.has(position)),
  };
}

function understand(grid: Grid, file: number, given: ResolvedSettings, header: Header): Table {
  const data = grid.head.slice(header.titles.length + header.lines.length);
  const ours = holdsResults(header.headings);
  const kept = header.headings.flatMap((heading, position) => (ours && isResultName(heading) ? [] : [position]));
  const isRepeat = ({ cells }: Line) => header.lines.some((line) => line.cells.join() === cells.join());
  const sample = data
    .filter((line) => hasQuantities(line) && !isRepeat(line))
    .map(({ cells }) => kept.map((position) => tidyCell(cells[position] ?? '')));
  const draft = new Draft(
    grid.name,
    kept.map((position) => header.headings[position] ?? ''),
    sample,
  );
  draft.typed.forEach(
    (heading, position) => (draft.headings[position] = mappedHeading(given.options.column_map, heading, position)),
  );

  const notes = notesIn(header, data);
  const stated = statedSign(notes, draft.typed);
  const sign = given.options.sign ?? stated.sign;
  const settings = { ...given, options: { ...withStatedUnits(given.options, notes), ...(sign && { sign }) } };
  requireOneMeaningEach(draft);
  readSections(draft);
  readConnections(draft);
  readSteel(draft);
  readLengths(draft);
  addHeadedColumns(draft, data);
  readForces(draft, legendIn(notes.map(({ text }) => text)), sign === 'compression-positive');
  readLabels(draft);
  const factoring = factoringOf(draft, notes, settings);
  const columns = plainColumns(grid, draft, settings);

  const hasSigns = columns.layout.allFields.some(({ column }) => column.kind.signed);
  const doubt = hasSigns && !sign && (stated.doubt ?? doubtOnSign(draft, notes));
  const questions = [
    ...columns.questions.filter((question) => !doubt || !question.includes('sign=')),
    doubt && `${doubt}. Say which is positive with ${SIGN_FLAGS}`,
    factoring.question,
  ].filter(Boolean);
  if (questions.length > 0) throw new InputError(`${grid.name}, ${questions.join('. Also, ')}.`);

  /** A footnote past the first rows comes too late to be acted on. */
  function onNote(line: number, text: string): void {
    if (line <= (grid.head.at(-1)?.line ?? 0)) return;
    const says = `${grid.name}, line ${line} says ${quoted(text)}`;
    if (
      hasSigns &&
      !given.options.sign &&
      (signStatedIn(text) ?? sign ?? 'tension-positive') !== (sign ?? 'tension-positive')
    )
      throw new InputError(`${says}. Confirm it with ${SIGN_FLAGS}.`);
    if (factoring.heedsNotes && saysUnfactored(text))
      throw new InputError(`${says}, and the code needs factored forces. ${FACTOR_FLAGS}.`);
  }
  const casesAt = ours ? header.headings.findIndex((heading) => squash(heading) === 'cases') : -1;
  const fillsTruss = !given.defaults.some(({ column }) => column === COL.truss);
  const maker = new RowMaker({ grid, file, header, kept, draft, columns, casesAt, fillsTruss, onNote });

  async function* batches() {
    for await (const lines of grid.lines())
      yield lines.map((line) => maker.make(line)).filter((row) => row !== undefined);
  }
  const onLines = (what: string, lines: readonly number[]) => lines.length > 0 && `${what}: line ${listed(lines)}.`;
  function reading(): Reading {
    const unread = [...maker.unreadNumbers].sort((a, b) => a - b).map((position) => draft.keyOf(position));
    const warnings = [
      unread.length > 0 &&
        `${grid.name}: the numbers under ${listed(unread)} were NOT read. Say what each is, or to ignore it, as with --set "column_map=${unread[0] ?? ''}=ignore".`,
      hasSigns &&
        stated.sign !== undefined &&
        stated.sign !== sign &&
        `${grid.name} says ${stated.sign}, but the setting says ${sign ?? ''}, and was followed.`,
      onLines(`${grid.name}: labels that are dates, as a spreadsheet makes of 1-2. Type them as text`, maker.dated),
      ...factoring.warnings,
    ].filter((warning) => warning !== false);
    const remarks = [
      ...columns.remarks,
      hasSigns && !given.options.sign && (stated.remark ?? false),
      ...factoring.remarks,
      ...new Set(draft.remarks),
      ours && 'The results of an earlier run were replaced.',
      onLines('Titles, totals, notes and repeated headers were passed over', [
        ...header.titles.map(({ line }) => line),
        ...maker.skipped,
      ]),
      onLines('Taken as further load cases of the member above', maker.continued),
      onLines('Taken as members of the truss named above', maker.underTruss),
      onLines('Left out by section_map', maker.ignored),
    ].filter((remark) => remark !== false);
    return {
      file: grid.name,
      format: grid.format,
      ...columnsRead(draft, columns.layout),
      remarks,
      ...(warnings.length > 0 && { warnings }),
    };
  }
  return {
    headings: columns.layout.headings,
    batches: batches(),
    readings: () => [reading()],
    columnKeys: draft.typed.flatMap(keysOfColumn),
  };
}

/** A schedule that cannot be read yet, with its headings, so that the user can say what each is. */
export class UnreadSchedule extends InputError {
  readonly reading: Reading;

  constructor(message: string, { name, format }: Grid, headings: readonly string[]) {
    super(message);
    this.reading = { file: name, format, columns: [], passed_through: headings.map(untagged), remarks: [] };
  }
}

/** A schedule as an engineer typed or saved it. */
export function scheduleTable(grid: Grid, file: number, settings: ResolvedSettings): Table {
  let header: Header | undefined;
  try {
    header = findHeader(grid, settings.options.column_map);
    return understand(grid, file, settings, header);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const likeliest = grid.head
      .find(({ cells }) => textsIn(cells).length > 2)
      ?.cells.map((cell) => cell.trim().slice(0, 100));
    throw new UnreadSchedule(error.message, grid, header?.headings ?? likeliest ?? []);
  }
}
