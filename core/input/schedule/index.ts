import { InputError, quoted } from '../../columns/errors.ts';
import { isResultName, readHeading } from '../../columns/headings.ts';
import { masonryHeading, namesMasonry, saysMasonry } from '../../columns/masonry-headings.ts';
import type { ResolvedSettings } from '../../columns/settings.ts';
import { COL, GEO } from '../../columns/table.ts';
import { squash } from '../../columns/units.ts';
import type { Grid, Line, Table, TypedColumns } from '../files/table.ts';
import { mappedHeading } from './column-map.ts';
import { readConnections } from './connection-columns.ts';
import { columnKey, Draft } from './draft.ts';
import { FACTOR_FLAGS, factoringOf } from './factors.ts';
import { holdsSizes, readForces } from './force-columns.ts';
import { isPlaced, readGeometry, type Placing } from './geometry-columns.ts';
import { findHeader, holdsResults, type Header } from './header.ts';
import { hasQuantities, senseHeadingIn, textsIn, trussHeadingIn } from './lines.ts';
import { notesIn, withStatedUnits, type Note } from './notes.ts';
import { readLabels, readLengths, readMisleadingNames, readSteel, requireOneMeaningEach } from './other-columns.ts';
import { plainColumns } from './plain-columns.ts';
import { readingOf, typedColumnsOf } from './reading.ts';
import { holdsRoofs, readRoofs } from './roof-columns.ts';
import { RowMaker, tidyCell } from './row-maker.ts';
import { passOverKinds, readSections } from './section-columns.ts';
import { readSenses } from './sense-columns.ts';
import { doubtOnSign, SIGN_FLAGS, statedSign } from './sign.ts';
import { legendIn, saysUnfactored, signStatedIn } from './statements.ts';

/** Rows such as "TRUSS T1" and "Compression members" speak for the members below them. */
function addHeadedColumns(draft: Draft, data: readonly Line[]): void {
  if (data.some(trussHeadingIn)) draft.ensure(COL.truss);
  const axial = draft.at(COL.axial);
  if (axial !== undefined && holdsSizes(draft, axial) && data.some((line) => senseHeadingIn(line) === 'C'))
    draft.ensure(COL.sense);
}

/** Masonry may first come below the rows that are sampled, if those leave its columns blank. */
function holdsMasonry(draft: Draft, { defaults }: ResolvedSettings): boolean {
  const codeAt = draft.at(COL.code);
  const codes = [
    ...draft.cellsAt(codeAt),
    ...defaults.flatMap(({ column, cell }) => (column === COL.code ? cell : [])),
  ];
  const named = draft.headings.flatMap((heading, position) => (masonryHeading(heading) ? position : []));
  const isWaiting = codeAt !== undefined && named.length > 1 && named.every((at) => draft.cellsAt(at).length === 0);
  return codes.some(saysMasonry) || isWaiting || (codeAt !== undefined && namesMasonry(draft.headings));
}

/** What the user says of a column comes first, then its heading, then its cells. */
function workOutColumns(draft: Draft, data: readonly Line[], notes: readonly Note[], settings: ResolvedSettings): void {
  const { options } = settings;
  draft.typed.forEach(
    (heading, position) => (draft.headings[position] = mappedHeading(options.column_map, heading, position)),
  );
  if (holdsMasonry(draft, settings)) draft.vocabularies.push('masonry');
  const hasRoofs =
    draft.hasGeometry &&
    holdsRoofs(
      draft.headings,
      draft.sample.map((cells) => ({ cells })),
    );
  if (hasRoofs) draft.vocabularies.push('roof');
  readMisleadingNames(draft);
  passOverKinds(draft);
  requireOneMeaningEach(draft);
  if (hasRoofs) readRoofs(draft);
  if (draft.hasGeometry) readGeometry(draft, options);
  readSections(draft);
  readConnections(draft);
  readSteel(draft);
  readLengths(draft);
  addHeadedColumns(draft, data);
  readForces(draft, legendIn(notes.map(({ text }) => text)));
  readSenses(draft, options.sign === 'compression-positive');
  if (draft.at(GEO.node) === undefined) readLabels(draft);
}

function understand(grid: Grid, file: number, given: ResolvedSettings, header: Header, hasGeometry: boolean): Table {
  const data = grid.head.slice(header.titles.length + header.lines.length);
  const ours = holdsResults(header.headings);
  const kept = header.headings.flatMap((heading, position) => (ours && isResultName(heading) ? [] : [position]));
  const isRepeat = ({ cells }: Line) => header.lines.some((line) => line.cells.join() === cells.join());
  const places = hasGeometry
    ? isPlaced(header.headings.map((heading, i) => mappedHeading(given.options.column_map, heading, i)))
    : () => false;
  const sample = data
    .filter((line) => (hasQuantities(line) || places(line)) && !isRepeat(line))
    .map(({ cells }) => kept.map((position) => tidyCell(cells[position] ?? '')));
  const draft = new Draft(
    grid.name,
    kept.map((position) => header.headings[position] ?? ''),
    sample,
    hasGeometry,
  );

  const notes = notesIn(
    header,
    data.filter((line) => hasQuantities(line) || !places(line)),
  );
  const stated = statedSign(notes, draft.typed);
  const sign = given.options.sign ?? stated.sign;
  const settings = { ...given, options: { ...withStatedUnits(given.options, notes), ...(sign && { sign }) } };
  workOutColumns(draft, data, notes, settings);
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

  draft.remarks.unshift(
    ...columns.remarks,
    ...(hasSigns && !given.options.sign && stated.remark ? [stated.remark] : []),
  );
  if (ours) draft.remarks.push('The results of an earlier run were replaced.');
  if (hasSigns && stated.sign !== undefined && stated.sign !== sign)
    draft.warnings.push(`${grid.name} says ${stated.sign}, but the setting says ${sign ?? ''}, and was followed.`);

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
  const maker = new RowMaker({ grid, file, header, kept, draft, columns, casesAt, fillsTruss, onNote, places });

  async function* batches() {
    for await (const lines of grid.lines())
      yield lines.map((line) => maker.make(line)).filter((row) => row !== undefined);
  }
  return {
    headings: columns.layout.headings,
    batches: batches(),
    readings: () => [readingOf(grid, draft, columns.layout, maker)],
    vocabularies: draft.vocabularies,
    typed: [typedColumnsOf(draft, columns.layout)],
  };
}

/** A schedule that cannot be read yet, with its headings, so that the user can say what each is. */
export class UnreadSchedule extends InputError {
  readonly typed: TypedColumns;

  constructor(message: string, file: string, headings: readonly string[]) {
    super(message);
    const columns = headings.map((heading, i) => ({
      heading,
      key: columnKey(headings, i),
      readAs: readHeading(heading)?.column.name,
    }));
    this.typed = { file, columns };
  }
}

/** A schedule as an engineer typed or saved it. It has a `placing` in a run with node coordinates. */
export function scheduleTable(grid: Grid, file: number, settings: ResolvedSettings, placing?: Placing): Table {
  let header: Header | undefined;
  try {
    header = findHeader(grid, settings.options.column_map, placing?.header);
    return understand(grid, file, settings, header, placing !== undefined);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const likeliest = grid.head
      .find(({ cells }) => textsIn(cells).length > 2)
      ?.cells.map((cell) => cell.trim().slice(0, 100));
    throw new UnreadSchedule(error.message, grid.name, header?.headings ?? likeliest ?? []);
  }
}
