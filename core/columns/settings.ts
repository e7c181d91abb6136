import { distance } from 'fastest-levenshtein';
import { CellError, InputError, quoted } from './errors.ts';
import { geometryHeading } from './geometry-headings.ts';
import { byName, readHeading } from './headings.ts';
import { choice, custom, text, yesNo, type Kind } from './kinds.ts';
import { readWritten } from './quantities.ts';
import { COL, COLUMNS, GEO, MAS, ROOF, type Column } from './table.ts';
import { findUnit, squash, unitNames, type Dimension, type Unit } from './units.ts';
import { ALL_VOCABULARIES, headingAmong } from './vocabularies.ts';

/** As the user gives them: column names and reading options, with their values. */
export type Settings = Readonly<Record<string, string>>;

const SETTINGS_FORMAT_VERSION = 1;

const unitOf = (dimension: Dimension, accepts: string): Kind<Unit> =>
  custom(accepts, (cell) => {
    const unit = findUnit(cell, dimension);
    if (!unit) throw new CellError(`${quoted(cell)} is not a unit of ${dimension}. Use one of: ${accepts}`);
    return unit;
  });

const option = <T>(kind: Kind<T>, meaning: string) => ({ kind, meaning });
const separator = choice(['point', 'comma'], { dot: 'point' });

export const mapKey = (name: string): string => name.toUpperCase().replace(/\s/g, '');

function mapOf<T>(accepts: string, read: (value: string) => T): Kind<ReadonlyMap<string, T>> {
  return custom(accepts, (cell) => {
    const entries = cell.split('|').map((entry) => {
      const at = entry.lastIndexOf('=');
      if (at < 1) throw new CellError(`${quoted(entry)} is not a pair. Write name=value, with | between pairs`);
      return [mapKey(entry.slice(0, at)), read(entry.slice(at + 1).trim())] as const;
    });
    return new Map(entries);
  });
}

const caseRole = choice(['dead', 'live', 'wind', 'earthquake', 'factored', 'ignore']);
export type CaseRole = ReturnType<typeof caseRole.read>;

function columnMeaning(meaning: string): string {
  if (/^(ignore|pieces)$/i.test(meaning)) return meaning.toLowerCase();
  if (
    (readHeading(meaning) ?? geometryHeading(meaning) ?? headingAmong(ALL_VOCABULARIES, meaning)) &&
    !/[[\]]/.test(meaning)
  )
    return meaning;
  throw new CellError(`${quoted(meaning)} is no column. Use a name such as section or dead_kN, or ignore`);
}

/** Settings that say how to read a file, and are not columns. */
// prettier-ignore
export const READING_OPTIONS = {
  project: option(text, "The report's title. Otherwise the name of the first file"),
  length_unit: option(unitOf('length', unitNames('length')), 'Of lengths that have none in their heading or cell'),
  force_unit: option(unitOf('force', unitNames('force')), 'Of forces that have none'),
  moment_unit: option(unitOf('moment', 'kNm, Nmm, or any force with any length'), 'Of moments that have none'),
  sign: option(choice(['tension-positive', 'compression-positive']), 'Of signed forces. T or C in a cell goes before it'),
  decimal: option(custom(separator.accepts, (cell) => (cell === '.' ? 'point' : cell === ',' ? 'comma' : separator.read(cell, undefined))), 'The decimal separator, where `1,250` or `1.250` could be read either way'),
  encoding: option(text, 'Of a text file that is not UTF-8 or UTF-16, such as `windows-1251`. Windows-1252 is taken otherwise'),
  sheet: option(text, 'The one sheet of a workbook to read. Otherwise every visible sheet that holds a schedule is read'),
  column_map: option(mapOf('`heading=column` pairs with `|` between', columnMeaning), 'What a column of a schedule is: any name on this page, a load such as `wind left` or `1.5(DL+LL)`, `pieces` for a number of angles, or `ignore`. `#5` stands for the heading of the fifth column'),
  section_map: option(mapOf('`name=section` pairs with `|` between', (name) => name), 'What to take for a foreign or user-named section. An empty one is designed; `ignore` leaves its members out'),
  case_map: option(mapOf(`\`case=role\` pairs; a role is ${caseRole.accepts}`, (role) => caseRole.read(role, undefined)), "What the cases of an export, or of a truss with nodes, are, so that they can be combined"),
  drawings: option(yesNo, 'Whether to write `drawings.zip`. If this is not set, it is written for up to 50 different trusses'),
  sheets: option(choice(['governing', 'all', 'none']), 'Which members and joints have a [calculation sheet](commands.md#reporthtml) in the report'),
  joints: option(choice(['rigid', 'pinned', 'axial-only']), "How a truss is analysed: `pinned`, or a STAAD model as it is written, unless this is set. Of an export, `pinned` drops the moments but for those from loads between the joints; `axial-only` drops all"),
} as const;

type OptionName = keyof typeof READING_OPTIONS;
export type ReadingOptions = { readonly [K in OptionName]?: ReturnType<(typeof READING_OPTIONS)[K]['kind']['read']> };

const OPTION_NAMES = new Map(Object.keys(READING_OPTIONS).map((name) => [squash(name), name as OptionName]));

export const isReadingOption = (name: string): boolean => OPTION_NAMES.has(squash(name));

export function unitSetFor(options: ReadingOptions, dimension: Dimension | undefined): Unit | undefined {
  if (dimension === 'length') return options.length_unit;
  return dimension === 'force' ? options.force_unit : dimension === 'moment' ? options.moment_unit : undefined;
}

/** A value for every blank cell of a column. */
export interface Default {
  readonly column: Column;
  readonly cell: string;
  readonly unit: Unit | undefined;
}

export interface ResolvedSettings {
  readonly options: ReadingOptions;
  readonly defaults: readonly Default[];
}

/** A signed force with a letter for its sign, so that it reads the same under any setting. */
export function withSenseLetter(cell: string, sign: NonNullable<ReadingOptions['sign']>): string {
  const { value, unit, sense } = readWritten(cell, true);
  if (sense !== 0 || value === 0) return cell;
  const letter = value > 0 === (sign === 'tension-positive') ? 'T' : 'C';
  return `${Math.abs(value)}${unit === '' ? '' : ` ${unit}`} ${letter}`;
}

function reading<T>(name: string, value: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof CellError
      ? new InputError(`Setting ${name}=${value.slice(0, 60)}: ${error.message}.`)
      : error;
  }
}

function unknownSetting(name: string): never {
  const names = [...COLUMNS.map((column) => column.name), ...OPTION_NAMES.values()];
  const gap = (other: string) => distance(name.slice(0, 40).toLowerCase(), other.toLowerCase());
  const nearest = names.reduce((best, other) => (gap(other) < gap(best) ? other : best));
  throw new InputError(`There is no column or setting named ${quoted(name)}. The nearest is ${nearest}.`);
}

/** It differs from row to row, or the truss would make no sense. */
const isOfOneRow = (column: Column) =>
  column === GEO.from ||
  column === GEO.to ||
  column === MAS.carries ||
  column === ROOF.form ||
  ((column.role === 'node' || column.role === 'action') && column !== GEO.role && column !== GEO.braced);

function readDefault(name: string, value: string, options: ReadingOptions): Default {
  const typed = name.slice(0, 60);
  const {
    column,
    unit: ownUnit,
    unsigned,
  } = byName(typed) ?? geometryHeading(typed) ?? headingAmong(ALL_VOCABULARIES, typed) ?? unknownSetting(name);
  if (isOfOneRow(column))
    throw new InputError(`A setting cannot give ${column.name}. Put it on the rows that have it.`);
  if (column === COL.member) throw new InputError('A setting cannot name the members. Give each row its own label.');
  const unit = ownUnit ?? unitSetFor(options, column.kind.dimension);
  return reading(name, value, () => {
    const cell = column.kind.signed && options.sign ? withSenseLetter(value, options.sign) : value;
    if (unsigned && readWritten(cell, true).sense === 0)
      throw new CellError('It does not say which way it acts. Add T or C');
    column.kind.read(cell, unit);
    return { column, cell, unit };
  });
}

/** A later setting replaces an earlier one for the same column. */
export function resolveSettings(settings: Settings): ResolvedSettings {
  const entries = Object.entries(settings)
    .map(([name, value]) => [name, value.trim()] as const)
    .filter(([, value]) => value !== '');
  const options: Record<string, unknown> = {};
  for (const [typed, value] of entries) {
    const name = OPTION_NAMES.get(squash(typed));
    if (name) options[name] = reading(name, value, () => READING_OPTIONS[name].kind.read(value, undefined));
  }
  const defaults = entries
    .filter(([name]) => !isReadingOption(name))
    .map(([name, value]) => readDefault(name, value, options));
  return {
    options,
    defaults: [...new Map(defaults.map((one) => [one.column, one])).values()].sort(
      (a, b) => a.column.index - b.column.index,
    ),
  };
}

export function defaultOf<T>({ defaults }: ResolvedSettings, column: Column<T>): T | undefined {
  const found = defaults.find((one) => one.column === column);
  return found && column.kind.read(found.cell, found.unit);
}

function settingText(name: string, value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (value === null) return '';
  if (Array.isArray(value)) return value.map((item) => settingText(name, item)).join('|');
  return Object.entries(value as object)
    .map(([key, item]) => `${key}=${settingText(name, item)}`)
    .join('|');
}

/** Settings from parsed JSON. A list becomes `a|b`, and an object `a=1|b=2`. */
export function settingsFrom(json: unknown, source: string): Settings {
  if (typeof json !== 'object' || json === null || Array.isArray(json)) {
    throw new InputError(`${source} must hold one JSON object, like {"steel": "E350"}.`);
  }
  const { format_version: version = SETTINGS_FORMAT_VERSION, ...rest } = json as Record<string, unknown>;
  if (version !== SETTINGS_FORMAT_VERSION)
    throw new InputError(`${source} is in a later format than this release reads. Update trusscheck.`);
  return Object.fromEntries(
    Object.entries(rest).flatMap(([name, value]) => (value === undefined ? [] : [[name, settingText(name, value)]])),
  );
}

export function parseJson(content: string, source: string): unknown {
  try {
    return JSON.parse(content.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new InputError(`${source} is not valid JSON${error instanceof SyntaxError ? `: ${error.message}` : ''}.`);
  }
}

export const parseSettings = (content: string, source: string): Settings =>
  settingsFrom(parseJson(content, source), source);
