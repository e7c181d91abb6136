import { geometryMeanings, meaningsOf, namesGeometry } from '../../columns/geometry-headings.ts';
import { isReference, isResultName, looksLikeLoad, untagged } from '../../columns/headings.ts';
import { loadNameOf, type LoadName } from '../../columns/load-names.ts';
import { masonryHeading, namesMasonry } from '../../columns/masonry-headings.ts';
import { readWritten } from '../../columns/quantities.ts';
import { resolveSettings, withSenseLetter, type Default, type Settings } from '../../columns/settings.ts';
import {
  COL,
  COLUMNS,
  DESIGN_FORCES,
  FORCE_COLUMNS,
  GEO,
  GEOMETRY,
  MAS,
  ROOF,
  UNFACTORED_LOADS,
  type Column,
} from '../../columns/table.ts';
import { USUAL_UNIT, type Unit } from '../../columns/units.ts';
import {
  ALL_VOCABULARIES,
  headingAmong,
  placesOf,
  VOCABULARIES,
  vocabularyOf,
  type Vocabulary,
} from '../../columns/vocabularies.ts';

/** A column of the table, where it stands in this schedule. */
export class Field {
  readonly column: Column;
  readonly position: number;
  readonly unit: Unit | undefined;
  readonly unsigned: boolean;
  /** What the settings put in a blank cell. */
  fallback = '';
  /** A length or factor that is headed by its axis, as `Lz` and `Ky` are. */
  namesAxis = false;
  /** The load or combination that its heading names. */
  load: LoadName | undefined;
  #lastCell = '';
  #lastValue: unknown;

  constructor(column: Column, position: number, unit: Unit | undefined, unsigned = false) {
    this.column = column;
    this.position = position;
    this.unit = unit;
    this.unsigned = unsigned;
  }

  /** Most columns repeat one value down the page. */
  read(cell: string): unknown {
    if (cell !== this.#lastCell) {
      this.#lastValue = this.column.kind.read(cell, this.unit);
      this.#lastCell = cell;
    }
    return this.#lastValue;
  }

  /** A cell in another unit, with that unit written in. */
  cellFor(cell: string, unit: Unit | undefined): string {
    if (!unit || unit.factor === this.unit?.factor) return cell;
    const written = readWritten(cell, true);
    return written.unit === '' ? `${written.value} ${unit.name}${['', ' T', ' C'].at(written.sense) ?? ''}` : cell;
  }
}

const NAMES_AXIS = /^\W*(?:k|k?l(?:e|ef+|cr)?)[\W_]*(?:zz?|xx?|yy?)(?![a-z])/i;

export const isOwnName = (heading: string, { name }: Column): boolean =>
  heading.replace(/^.*\[as (.*)\]$/, '$1').toLowerCase() === name.toLowerCase();

/** The headings of a plain schedule, with a column added for each setting that has none. */
export class Layout {
  readonly headings: string[];
  readonly fields: Field[] = [];
  /** Further columns of axial force, each for a load or a combination of its own. */
  readonly caseFields: Field[] = [];
  /** Its design forces are not under the product's own names, so the name of a case can make them unfactored. */
  readonly isOffice: boolean;
  /** Their headings say that they are factored, or are the product's own. */
  readonly saysFactored: boolean;
  /** Unknown columns that look like loads. */
  readonly suspects: number[] = [];
  /** Every unknown column but those marked ref_ and those named like results. */
  readonly unread: number[] = [];
  /** The names for nodes have their meaning. */
  readonly hasGeometry: boolean;
  /** Columns that mean the same as a likelier one. */
  readonly outranked: Field[] = [];
  /** The positions that a steel member must leave blank. */
  readonly ofMasonryAlone: number[] = [];
  readonly isForMasonry: boolean;
  /** Where the column for roofs stands, in a run with nodes; else -1. */
  readonly roofAt: number;
  /** Where a column of roles stands, in a run with none; else -1. */
  readonly unreadRoleAt: number;
  readonly #defaults: readonly Default[];
  readonly #views = new Map<Vocabulary, Layout>();
  readonly #byColumn: (Field | undefined)[] = COLUMNS.map(() => undefined);

  /** With `vocabularies`, their names go before any other meaning, and only the settings that fit them are taken. */
  constructor(
    headings: readonly string[],
    defaults: readonly Default[] = [],
    hasGeometry = namesGeometry(headings),
    vocabularies: readonly Vocabulary[] = [],
  ) {
    this.headings = [...headings];
    this.hasGeometry = hasGeometry;
    this.isForMasonry = vocabularies.includes('masonry');
    this.roofAt = hasGeometry ? (placesOf(headings, ROOF.form)[0] ?? -1) : -1;
    this.unreadRoleAt = hasGeometry ? -1 : geometryMeanings(headings).findIndex((one) => one?.column === GEO.role);
    this.#defaults = defaults;
    const meanings = meaningsOf(headings, hasGeometry).map(
      (meaning, i) => headingAmong(vocabularies, headings[i] ?? '') ?? meaning,
    );
    meanings.forEach((meaning, position) => {
      if (!meaning) {
        const heading = headings[position] ?? '';
        if (!isReference(heading) && !isResultName(heading.replace(/^input_/, ''))) this.unread.push(position);
        // A merged heading leaves blanks to its right, whose numbers could be anything.
        if (heading === '' ? position > 0 : looksLikeLoad(heading)) this.suspects.push(position);
        return;
      }
      const { column, unit, unsigned, priority, load } = meaning;
      // Of two labels, such as "S. No." and "Mark", the likelier is read and the other passes through.
      const outranked = meanings.some(
        (other, i) => other?.column === column && !other.load && (other.priority - priority || i - position) < 0,
      );
      const field = Object.assign(new Field(column, position, unit, unsigned), { load });
      field.namesAxis = NAMES_AXIS.test(headings[position] ?? '');
      if (load ?? (outranked && DESIGN_FORCES.includes(column))) this.caseFields.push(field);
      else if (outranked) this.outranked.push(field);
      else this.#add(field);
    });
    const office = this.allFields
      .filter(({ column, load }) => !load && FORCE_COLUMNS.includes(column) && !UNFACTORED_LOADS.includes(column))
      .flatMap(({ column, position }) =>
        isOwnName(headings[position] ?? '', column) ? [] : (headings[position] ?? ''),
      );
    this.isOffice = office.length > 0;
    this.saysFactored = office.every((heading) => loadNameOf(heading).kind === 'factored' || /^[PNT]u\b/.test(heading));
    for (const { column, cell, unit } of defaults) {
      if (!hasGeometry && GEOMETRY.includes(column)) continue;
      if (vocabularies[0] ? !VOCABULARIES[vocabularies[0]].fits(column) : vocabularyOf(column)) continue;
      const field = this.ensure(column);
      const signed = field.unsigned ? withSenseLetter(cell, 'tension-positive') : cell;
      field.fallback = field.cellFor(signed, unit);
    }
    if (vocabularies.length > 0) return;
    this.#findMasonry();
    const mayHave = { masonry: this.field(COL.code) !== undefined, roof: this.roofAt >= 0 };
    for (const { column } of defaults) {
      const vocabulary = vocabularyOf(column);
      if (vocabulary && mayHave[vocabulary]) this.ensureSpecial([column]);
    }
  }

  /** A thickness is as likely a steel section's, and passes through; so does any name in a schedule of steel alone. */
  #findMasonry(): void {
    const isMixed = this.field(COL.code) !== undefined && namesMasonry(this.headings);
    this.headings.forEach((heading, position) => {
      const column = masonryHeading(heading)?.column;
      const isPlain = (column === MAS.mortar || column === MAS.unit) && isOwnName(heading, column);
      const isRead = this.fields.some((field) => field.position === position);
      if (column && column !== MAS.thickness && !isRead && (isMixed || isPlain)) this.ofMasonryAlone.push(position);
    });
  }

  /** The same headings, as another kind of row reads them. */
  viewFor(vocabulary: Vocabulary): Layout {
    const known = this.#views.get(vocabulary);
    if (known && known.headings.length >= this.headings.length) return known;
    const view = new Layout(this.headings, this.#defaults, this.hasGeometry, [vocabulary]);
    this.#views.set(vocabulary, view);
    return view;
  }

  get masonry(): Layout {
    return this.viewFor('masonry');
  }

  /** Adds at the end those of some columns for masonry or roofs that the schedule lacks. */
  ensureSpecial(columns: readonly Column[]): void {
    for (const column of columns)
      if (!this.headings.some((heading) => headingAmong(ALL_VOCABULARIES, heading)?.column === column))
        this.headings.push(column.name);
  }

  /** A truss is worked on whole, and so stays in one chunk. */
  get keepsTrusses(): boolean {
    return this.hasGeometry || this.field(COL.maxSections) !== undefined;
  }

  get allFields(): Field[] {
    return [...this.fields, ...this.caseFields].sort((a, b) => a.position - b.position);
  }

  #add(field: Field): Field {
    this.fields.push(field);
    return (this.#byColumn[field.column.index] = field);
  }

  field(column: Column): Field | undefined {
    return this.#byColumn[column.index];
  }

  /** The column's field, added at the end if the schedule has none. */
  ensure(column: Column): Field {
    const { dimension } = column.kind;
    return (
      this.field(column) ??
      this.#add(new Field(column, this.headings.push(column.name) - 1, dimension && USUAL_UNIT[dimension]))
    );
  }

  /** The name that the user knows a column by. */
  headingOf(name: string): string {
    const field = this.fields.find(({ column }) => column.name === name);
    return untagged((field && this.headings[field.position]) ?? name);
  }

  /** As written out: no heading of the user's may pass for a result. */
  get outputHeadings(): string[] {
    return this.headings.map((heading) => (isResultName(heading) ? `input_${heading}` : heading));
  }
}

/** The `joints` setting fills a column, so that proposed.csv is analysed in the same way without it. */
export function layoutOf(headings: readonly string[], settings: Settings): Layout {
  const { defaults, options } = resolveSettings(settings);
  const rigid = options.joints === 'rigid' ? [{ column: GEO.fixity, cell: 'rigid', unit: undefined }] : [];
  const layout = new Layout(headings, [...rigid, ...defaults]);
  if (layout.hasGeometry) for (const column of [COL.length, COL.lengthOut]) layout.ensure(column);
  return layout;
}
