import { withoutApostrophe } from '../../columns/csv-cells.ts';
import { CellError, InputError, quoted } from '../../columns/errors.ts';
import { knownHeadingsIn, untagged } from '../../columns/headings.ts';
import { LIMITS } from '../../columns/limits.ts';
import { doubted, isBlank, isPlainNumber, type Row } from '../../columns/rows.ts';
import { COL, GEO, type Column } from '../../columns/table.ts';
import { withCommas } from '../../columns/thousands.ts';
import { isUnit } from '../../columns/units.ts';
import type { Grid, Line } from '../files/table.ts';
import { isMarkedForce, namesSection } from './contents.ts';
import { DITTO, type Draft } from './draft.ts';
import type { Header } from './header.ts';
import { isDate, isNote, senseHeadingIn, textsIn, TOTAL, trussHeadingIn } from './lines.ts';
import type { PlainColumns } from './plain-columns.ts';
import { mayNameSections } from './section-columns.ts';

export function tidyCell(cell: string): string {
  const first = cell.charCodeAt(0);
  const last = cell.charCodeAt(cell.length - 1);
  return first > 39 && first < 127 && last > 32 && last < 127 && !cell.includes("'")
    ? cell
    : withoutApostrophe(cell.trim());
}

export interface RowSource {
  readonly grid: Grid;
  readonly file: number;
  readonly header: Header;
  /** Where each plain column stands in the file. */
  readonly kept: readonly number[];
  readonly draft: Draft;
  readonly columns: PlainColumns;
  /** A truss that is named only on its first row goes on down. */
  readonly fillsTruss: boolean;
  /** Where an earlier run's count of rows stands, or -1. */
  readonly casesAt: number;
  readonly onNote: (line: number, text: string) => void;
  /** Whether a line is a node, or a member between two, whatever else it looks like. */
  readonly places: (line: Line) => boolean;
}

/** The rows go case by case, and each case is named only beside its first member. */
function namesCasesOnce(draft: Draft, caseAt: number, labelAt: number): boolean {
  const [cases, labels] = [draft.cellsAt(caseAt), draft.cellsAt(labelAt)];
  const isOnce = !isBlank(draft.sample[0]?.[caseAt] ?? '') && new Set(cases).size === cases.length;
  const firsts = new Set(draft.sample.flatMap((cells) => (isBlank(cells[caseAt] ?? '') ? [] : cells[labelAt])));
  return isOnce && firsts.size === 1 && new Set(labels).size > 1 && (caseAt < labelAt || cases.length > 1);
}

/** Turns the lines below a header into plain rows. */
export class RowMaker {
  readonly skipped: number[];
  readonly ignored: number[] = [];
  readonly continued: number[] = [];
  readonly underTruss: number[] = [];
  readonly dated: number[] = [];
  /** The columns that have numbers and no meaning. */
  readonly unreadNumbers = new Set<number>();
  readonly #source: RowSource;
  /** The columns in which a ditto mark is followed. */
  readonly #read: readonly number[];
  readonly #fillsTruss: boolean;
  readonly #fillsCase: boolean;
  readonly #at: Readonly<Record<'member' | 'truss' | 'length' | 'section' | 'case' | 'sense' | 'node', number>>;
  readonly #firstLine: number;
  readonly #lastSampled: number;
  #previous: readonly string[] | undefined;
  #truss = '';
  #sense = '';
  #lastNamedTruss = '';
  /** For each label with no truss of its own, the truss last named above it. */
  readonly #standsUnder = new Map<string, string>();

  constructor(source: RowSource) {
    const at = (column: Column) => source.columns.layout.field(column)?.position ?? -1;
    this.#source = source;
    this.skipped = source.header.titles.map(({ line }) => line);
    this.#at = {
      member: at(COL.member),
      truss: at(COL.truss),
      length: at(COL.length),
      section: at(COL.section),
      case: at(COL.case),
      sense: at(COL.sense),
      node: at(GEO.node),
    };
    this.#read = [...source.columns.layout.allFields.map(({ position }) => position), ...source.draft.sources.keys()];
    const trusses = source.draft.cellsAt(this.#at.truss);
    const isFirstNamed = !isBlank(source.draft.sample[0]?.[this.#at.truss] ?? '');
    this.#fillsTruss = source.fillsTruss && isFirstNamed && new Set(trusses).size === trusses.length;
    this.#fillsCase = !source.draft.hasGeometry && namesCasesOnce(source.draft, this.#at.case, this.#at.member);
    this.#lastSampled = source.grid.head.at(-1)?.line ?? 0;
    this.#firstLine = (source.header.lines.at(-1)?.line ?? 0) + 1;
  }

  /** For a row with no length: the header repeated at the top of a page, a truss's name, or a note. */
  #isNoMember(line: Line): boolean {
    const { grid, header, onNote } = this.#source;
    const texts = textsIn(line.cells);
    const trimmed = (cells: readonly string[]) =>
      cells
        .map((cell) => cell.trim())
        .join('\n')
        .trimEnd();
    if (header.lines.some(({ cells }) => trimmed(cells) === trimmed(line.cells))) return true;
    if (this.#source.places(line)) return false;
    if (texts.length > 1 && !texts.some(isPlainNumber) && (knownHeadingsIn(texts) > 2 || texts.every(isUnit))) {
      throw new InputError(
        `${grid.name}, line ${line.line}: a second table starts here, with other headings or units. Put it in a file or sheet of its own.`,
      );
    }
    if (!isNote(line)) return false;
    this.#truss = trussHeadingIn(line) ?? this.#truss;
    this.#sense = senseHeadingIn(line) ?? (/members$/i.test(texts[0] ?? '') ? '' : this.#sense);
    onNote(line.line, texts.join(' '));
    return true;
  }

  /** A row that names a section is always a member. */
  #isTotal(cells: readonly string[]): boolean {
    const label = cells[this.#at.member] ?? '';
    const lead = label === '' ? (cells.find((cell) => cell !== '') ?? '') : label;
    if (lead.length > 40 || !TOTAL.test(lead)) return false;
    const section = cells[this.#at.section] ?? '';
    return isBlank(section) || section === lead;
  }

  #namesFurtherForce(cells: readonly string[]): boolean {
    const has = (position: number) => !isBlank(cells[position] ?? '');
    return has(this.#at.case) || (this.#sense === '' && has(this.#at.sense)) || cells.some(isMarkedForce);
  }

  /** Ditto marks, and a further load case with its label and length left blank, as under a merged cell. */
  #carryDown(cells: string[], typed: Line): void {
    const { line, merged } = typed;
    const previous = this.#previous;
    const at = this.#at;
    if (this.#truss !== '' && cells[at.truss] === '') cells[at.truss] = this.#truss;
    if (this.#sense !== '' && cells[at.sense] === '') cells[at.sense] = this.#sense;
    if (!previous) return;
    for (const column of merged ?? []) {
      const position = this.#source.kept.indexOf(column);
      if (cells[position] === '') cells[position] = previous[position] ?? '';
    }
    if (this.#fillsTruss && cells[at.truss] === '') {
      cells[at.truss] = previous[at.truss] ?? '';
      if (cells[at.member] !== '') this.underTruss.push(line);
    }
    if (this.#fillsCase && cells[at.case] === '') cells[at.case] = previous[at.case] ?? '';
    for (const position of this.#read) {
      const cell = cells[position] ?? '';
      const last = cell.charCodeAt(cell.length - 1);
      if (cell.length <= 8 && (last < 48 || last > 57) && DITTO.test(cell)) cells[position] = previous[position] ?? '';
    }
    if (
      (cells[at.member] ?? '') !== '' ||
      this.#source.places(typed) ||
      !isBlank(cells[at.length] ?? '') ||
      !this.#namesFurtherForce(cells) ||
      !isBlank(cells[at.section] ?? '')
    )
      return;
    for (const label of [at.member, at.node]) if (cells[label] === '') cells[label] = previous[label] ?? '';
    if (cells[at.truss] === '') cells[at.truss] = previous[at.truss] ?? '';
    this.continued.push(line);
  }

  #problemIn(typed: readonly string[]): string | undefined {
    const { grid, header, casesAt } = this.#source;
    const width = header.headings.length;
    if (typed.length > width && typed.slice(width).some((cell) => cell.trim() !== '')) {
      const fix = `Give that column a heading${grid.sheet ? '' : ', or put quotation marks round a cell with a separator in it'}`;
      return `The row has more cells than the header, ending ${quoted(typed.slice(width).join(grid.delimiter))}. ${fix}`;
    }
    const cases = casesAt < 0 ? 1 : Number(typed[casesAt]);
    return cases > 1
      ? `This result stands for ${cases} input rows, and the loads of the others are gone. Check the original file or proposed.csv`
      : undefined;
  }

  /** A truss named only on its first row would make one member of the like-labelled members of several. */
  #trussProblem(cells: readonly string[]): string | undefined {
    const [truss = '', label = ''] = [cells[this.#at.truss], cells[this.#at.member]];
    const above = (this.#lastNamedTruss = isBlank(truss) ? this.#lastNamedTruss : truss);
    if (truss !== '' || above === '' || label === '') return undefined;
    const earlier = this.#standsUnder.get(label) ?? above;
    this.#standsUnder.set(label, earlier);
    if (earlier === above) return undefined;
    return `column ${COL.truss.name}: It is blank, and ${quoted(label)} stands under both ${quoted(earlier)} and ${quoted(above)}. Name the truss on every row, or write - for none`;
  }

  #plain(cells: string[], { line, cells: typed }: Line): Row {
    const { draft, columns } = this.#source;
    const { layout, rewrites } = columns;
    const ofTruss = this.#trussProblem(cells);
    let problem = this.#problemIn(typed) ?? ofTruss;
    for (const { position, apply } of draft.derivations) {
      try {
        apply(cells);
      } catch (error) {
        if (!(error instanceof CellError)) throw error;
        problem ??= `column ${draft.keyOf(position)}: ${error.message}`;
      }
    }
    if (problem !== undefined) {
      for (const { column, position } of layout.allFields) {
        if (column.role === 'load' && column.kind.numeric) cells[position] = doubted(cells[position] ?? '');
      }
    }
    for (const position of layout.unread) {
      const cell = cells[position] ?? '';
      if (isPlainNumber(cell)) this.unreadNumbers.add(position);
      else if (
        this.#at.section < 0 &&
        line > this.#lastSampled &&
        mayNameSections(draft, position) &&
        namesSection(cell)
      )
        draft.ask(position, `line ${line} names a section`, 'section', 'ignore');
    }
    if (isDate(cells[this.#at.member] ?? '')) this.dated.push(line);
    for (const [position, rewrite] of rewrites) {
      const cell = cells[position] ?? '';
      try {
        if (cell !== '') cells[position] = rewrite(cell);
      } catch (error) {
        if (!(error instanceof CellError)) throw error;
        problem ??= `column ${untagged(layout.headings[position] ?? '')}: ${error.message}`;
        cells[position] = doubted(cell);
      }
    }
    return { file: this.#source.file, line, cells, problem };
  }

  make(line: Line): Row | undefined {
    if (line.line < this.#firstLine) return undefined;
    const { grid, kept, columns } = this.#source;
    const cells = kept.map((position) => tidyCell(line.cells[position] ?? ''));
    while (cells.length < columns.layout.headings.length) cells.push('');
    if (cells.some((cell) => cell.length > LIMITS.cellCharacters)) {
      throw new InputError(
        `${grid.name}, line ${line.line}: a cell has more than ${withCommas(LIMITS.cellCharacters)} characters. Shorten it.`,
      );
    }
    const length = cells[this.#at.length] ?? '';
    const hasLength = length.length < 18 && length.charCodeAt(0) >= 48 && length.charCodeAt(0) <= 57;
    if (this.#isTotal(cells) || (!hasLength && this.#isNoMember(line))) return void this.skipped.push(line.line);
    this.#carryDown(cells, line);
    this.#previous = cells;
    // Leaving out a member between two nodes would change the structure.
    if (columns.isLeftOut(cells) && !this.#source.places(line)) return void this.ignored.push(line.line);
    return this.#plain(cells.slice(), line);
  }
}
