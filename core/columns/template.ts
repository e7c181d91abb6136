import { csvLine, type Cell } from './csv-cells.ts';
import { COL, type Column } from './table.ts';

/** A tie checked as given, a strut whose connection is designed, and two members of a group to be designed. */
// prettier-ignore
const STARTER: readonly (readonly [Column, ...Cell[]])[] = [
  [COL.truss,       'T1',           'T1',            'T1',           'T1'],
  [COL.member,      'tie',          'strut',         'rafter 1',     'rafter 2'],
  [COL.group,       '',             '',              'rafter',       'rafter'],
  [COL.length,      3000,           2000,            2100,           2100],
  [COL.lengthOut,   '',             2000,            4200,           4200],
  [COL.tension,     200,            '',              60,             45],
  [COL.compression, '',             45,              140,            120],
  [COL.section,     'ISA 100x75x8', 'ISA 75x75x6',   '',             ''],
  [COL.family,      '',             '',              'double-angle', 'double-angle'],
  [COL.steel,       'E250',         'E250',          'E250',         'E250'],
  [COL.connection,  'bolted',       'welded',        'bolted',       'bolted'],
  [COL.bolt,        'M20',          '',              '',             ''],
  [COL.bolts,       5,              '',              '',             ''],
  [COL.pitch,       60,             '',              '',             ''],
  [COL.end,         40,             '',              '',             ''],
  [COL.gauge,       55,             '',              '',             ''],
  [COL.gusset,      10,             '',              '',             ''],
];

export function starterSchedule(): string {
  const columns = STARTER.map(([{ name }, ...cells]) => [name, ...cells]);
  return (columns[0] ?? []).map((_, row) => csvLine(columns.map((cells) => cells[row]))).join('');
}
