import { withoutApostrophe } from '../../columns/csv-cells.ts';
import { InputError, quoted } from '../../columns/errors.ts';
import type { ResultName } from '../../columns/result-table.ts';
import { isBlank } from '../../columns/rows.ts';
import { COL, type Column } from '../../columns/table.ts';
import { textGrid } from '../../input/files/csv.ts';
import type { InputFile } from '../../input/files/table.ts';
import { decodeHead, encodingOf, firstBytes } from '../../input/files/text.ts';
import { Layout } from '../../input/members/layout.ts';
import { findSteel } from '../../model/steel.ts';
import type { Status } from '../results/result-row.ts';

export const FORCES = [
  ['design_tension_kN', 'tension', 'kN'],
  ['design_compression_kN', 'compression', 'kN'],
  ['design_moment_kNm', 'moment about z', 'kNm'],
  ['design_shear_kN', 'shear', 'kN'],
] as const;

/** Results that show a member to have changed in some other way: its length, its restraints, a moment about y. */
export const FIGURES = ['utilisation', 'Td_kN', 'Pd_kN', 'Mdz_kNm', 'Mdy_kNm', 'slenderness', 'mass_kg'] as const;

/** What the name of a section leaves out, each with how `assumed` says it where its cell is blank. */
const BUILD: readonly (readonly [Column, RegExp?])[] = [
  [COL.steel, /(?:^|; )steel (\w+)/],
  [COL.arrangement, /arrangement ([\w-]+)/],
  [COL.leg, /(\w+) leg connected/],
  [COL.covers],
];

/** What is compared of one member. Plain JSON. */
export interface State {
  /** Its row among the members. */
  readonly place: number;
  readonly truss: string;
  readonly member: string;
  readonly status: Status;
  readonly section: string;
  /** These follow BUILD, FORCES and FIGURES. A part of the build is blank where it is not known. */
  readonly build: readonly string[];
  readonly forces: readonly number[];
  readonly figures: readonly number[];
  readonly connection: string;
  readonly quantity: number;
  readonly why: string;
}

/** In kg, of the members: as checked, and as proposed. */
export interface Steel {
  checked: number;
  proposed: number;
  /** Members with no section, and so with no mass. */
  unweighed: number;
}

// prettier-ignore
const NEEDED: readonly ResultName[] = [
  'status', 'checked_section', 'checked_connection', 'failures', 'assumed', 'notes', 'proposed_mass_kg',
  ...FIGURES, ...FORCES.map(([name]) => name),
];
const STATUSES: readonly Status[] = ['PASS', 'FAIL', 'DESIGNED', 'ERROR'];
const AGAIN = 'Check the files again, to write it afresh';

/** Reads the rows under a header, and adds their mass to `steel`. */
function readerOf(name: string, header: readonly string[], steel: Steel) {
  const layout = new Layout(header.slice(0, header.lastIndexOf('status')));
  const lacking = layout.field(COL.member) ? NEEDED.find((one) => !header.includes(one)) : COL.member.name;
  if (lacking) throw new InputError(`${name} has no column ${lacking}, so it is not a result of trusscheck. ${AGAIN}.`);
  const results = new Map(NEEDED.map((one) => [one, header.lastIndexOf(one)]));
  return (cells: readonly string[], line: number, place: number): State => {
    const refuse = (column: string, cause: string) =>
      new InputError(`${name}, line ${line}, column ${column}: ${cause}. ${AGAIN}.`);
    const text = (one: ResultName) => withoutApostrophe(cells[results.get(one) ?? -1] ?? '');
    const input = (column: Column) => withoutApostrophe(cells[layout.field(column)?.position ?? -1] ?? '');
    const size = (one: ResultName) => {
      const value = Number(text(one).replace(',', '.').replace('Infinity', '1e9'));
      if (Number.isNaN(value)) throw refuse(one, `${quoted(text(one))} is not a number`);
      return value;
    };
    const status = STATUSES.find((one) => one === text('status'));
    if (!status) throw refuse('status', `${quoted(text('status'))} is no status`);
    const quantity = parseFloat(input(COL.quantity)) || 1;
    steel.checked += quantity * size('mass_kg');
    steel.proposed += quantity * (size('proposed_mass_kg') || size('mass_kg'));
    if (text('checked_section') === '') steel.unweighed++;
    const why = status === 'FAIL' ? text('failures') : status === 'ERROR' ? text('notes') : '';
    const partOf = ([column, assumed]: (typeof BUILD)[number]) => {
      const cell = isBlank(input(column)) ? '' : input(column);
      if (!assumed) return cell === '' ? 'no cover plates' : `cover plates ${cell}`;
      const said = cell || (assumed.exec(text('assumed'))?.[1] ?? '');
      return column === COL.steel ? (findSteel(said)?.name ?? said) : said && `${column.name} ${said.toLowerCase()}`;
    };
    return {
      place,
      truss: input(COL.truss),
      member: input(COL.member),
      status,
      section: text('checked_section'),
      build: BUILD.map(partOf),
      forces: FORCES.map(([one]) => size(one)),
      figures: FIGURES.map(size),
      connection: text('checked_connection'),
      quantity,
      why: why.slice(0, 240),
    };
  };
}

/** The members in a schedule.csv of any release, a batch at a time. */
export async function* statesIn(file: InputFile, steel: Steel): AsyncIterable<State[]> {
  const head = await firstBytes(file, 65_536);
  if (head.toString('latin1', 0, 2) === 'PK')
    throw new InputError(`${file.name} is a workbook. Name its folder, or the schedule.csv beside it.`);
  const encoding = await encodingOf(file, head, undefined);
  const grid = await textGrid(file, decodeHead(head, encoding), encoding, Infinity);
  const read = readerOf(file.name, grid.head[0]?.cells ?? [], steel);
  let place = 0;
  for await (const lines of grid.lines())
    yield lines.flatMap(({ cells, line }) => (line === grid.head[0]?.line ? [] : [read(cells, line, place++)]));
}
