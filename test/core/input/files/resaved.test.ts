import { stringify } from 'csv-stringify/sync';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { RESULT_NAMES } from '../../../../core/columns/result-table.ts';
import { expectResults, run, runFiles } from '../../../support/run.ts';
import { patched, workbookOf } from '../../../support/workbook.ts';

const HEADER = ['member', 'length_mm', 'axial_kN', 'section', 'bolt_class', 'remark'];
const ROWS = [
  ['1-2', 3250, 125, 'ISA 90×90×8', 4.6, 'café – “east”'],
  ['007', 1500, -42.5, 'ISA 75x75x6', 8.8, ''],
  ['MAR1', 2125, 60.25, '', 4.6, 'a, b; c'],
];
const csv = (rows = ROWS, header = HEADER, options = {}) => stringify([header, ...rows], options);
const changed = (change) => ROWS.map((row) => row.map(change));
const withColumn = (at, heading, change) =>
  csv(
    changed((cell, i) => (i === at ? change(cell) : cell)),
    HEADER.with(at, heading),
  );
const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) =>
  Buffer.from(text.replace('–', '\x96').replace('“', '\x93').replace('”', '\x94'), 'latin1');
const commas = (cell) => (typeof cell === 'number' ? String(cell).replace('.', ',') : cell);
const lines = csv().trimEnd().split('\n');
const essence = ({ rows, refusal }) =>
  refusal ?? rows.map((row) => [Object.values(row)[0], row.remark, ...RESULT_NAMES.map((name) => row[name])]);

const clean = essence(await run(csv()));

test('the clean file is read as typed', () => {
  expect(clean.map((row) => row.slice(0, 3))).toEqual([
    ['1-2', ROWS[0][5], 'PASS'],
    ['007', '', 'PASS'],
    ['MAR1', ROWS[2][5], 'DESIGNED'],
  ]);
});

test.each(
  Object.entries({
    'UTF-8 with a mark': `\uFEFF${csv()}`,
    'UTF-16 with a mark and tabs': utf16(`\uFEFF${csv(ROWS, HEADER, { delimiter: '\t' })}`),
    'UTF-16 without a mark': utf16(csv()),
    'UTF-16, big end first': utf16(`\uFEFF${csv()}`).swap16(),
    'Windows-1252': windows1252(csv()),
    'semicolons with decimal commas': csv(changed(commas), HEADER, { delimiter: ';' }),
    'a line that names the separator': `sep=;\n${csv(ROWS, HEADER, { delimiter: ';' })}`,
    'every cell quoted': csv(ROWS, HEADER, { quoted: true }),
    'mixed line ends': `${lines[0]}\r\n${lines[1]}\n${lines[2]}\r${lines[3]}`,
    'titles, blank rows and totals': `Godown roof, Pune, phase 2\nMember schedule,,,\n\n${lines.slice(0, 3).join('\n')}\n,,,,,\n${lines[0]}\n${lines[3]}\nTotal,6875,142.75,,,\n`,
    'a units row': `member,length,axial,section,bolt_class,remark\n-,(mm),kN,,,\n${lines.slice(1).join('\n')}`,
    'office headings': csv(ROWS, ['Member No.', 'LENGTH (mm)', 'Axial Force [kN]', 'Size', 'Bolt grade', 'remark']),
    metres: withColumn(1, 'Length (m)', (mm) => mm / 1000),
    'units in the cells': withColumn(1, 'Length', (mm) => `${mm / 10} cm`),
    tonnes: withColumn(2, 'Axial (t)', (kN) => kN / 9.80665),
    lakhs: withColumn(2, 'axial_N', (kN) => (kN * 1000).toLocaleString('en-IN')),
    'a Unicode minus': withColumn(2, 'axial_kN', (kN) => String(kN).replace('-', '−')),
    'T and C': withColumn(2, 'Force (kN)', (kN) => `${Math.abs(kN)} ${kN > 0 ? '(T)' : 'C'}`),
    'dashes and N/A for blanks': withColumn(3, 'section', (name) => name || '-').replace(',4.6,"', ',4.60,"'),
    'spaces round the cells': csv(changed((cell, i) => (i < 5 ? ` ${cell || 'N/A'} ` : cell))),
    'a workbook with a cover sheet': await workbookOf({
      Cover: [['Godown roof']],
      Members: [['Schedule'], [], HEADER, ...ROWS],
    }),
  }),
)('%s gives the same result', async (_, content) => {
  expect(essence(await runFiles({ any: content }))).toEqual(clean);
});

test.each([
  ['1,250', ';', 'point', 1250],
  ['1,250', ';', 'comma', 1.25],
  ['1.250', ';', 'comma', 1250],
  ['1.250', ';', 'point', 1.25],
  ['1,250', '\t', 'comma', 1.25],
])('%s between %j is not guessed, and with decimal=%s is %d', async (force, delimiter, decimal, expected) => {
  const content = csv([['A', 2000, force]], HEADER.slice(0, 3), { delimiter });
  const unsure = await run(content);
  expectResults(unsure.rows[0], {
    status: 'ERROR',
    notes: /Line 2, column axial_kN: .*--set decimal=point or decimal=comma/,
  });
  expect((await run(unsure.text('proposed.csv'))).rows[0].status).toBe('ERROR');
  expectResults((await run(content, { decimal })).rows[0], { design_tension_kN: expected }, 1e-9);
});

test.each(['Fy (kN)', 'Mx2', 'Shear 2', 'Axial (service) kN', 'Crane load', 'BM', 'C', 'Cu', 'eccentricity_mm'])(
  'a number under "%s" stops its member',
  async (heading) => {
    const { rows } = await run(
      [5, 0, ''].map((cell, member) => ({ member, length_mm: 2000, tension_kN: 10, [heading]: cell })),
    );
    expect(rows.map(({ status }) => status)).toEqual(['ERROR', 'DESIGNED', 'DESIGNED']);
  },
);

test.each([
  'Weight (kg)',
  'Capacity (kN)',
  'ref_Fy_kN',
  'Depth (m)',
  't (mm)',
  'Node A',
  'Drawing no',
  'Moment of inertia',
])('"%s" passes through', async (heading) => {
  const { rows, summary } = await run([{ member: 'A', length_mm: 2000, tension_kN: 10, [heading]: 5 }]);
  expectResults(rows[0], { status: 'DESIGNED', [heading]: '5' });
  expect(summary.readings[0].passed_through).toEqual([heading]);
});

test('the summary states the columns, units and sign that were taken', async () => {
  const { summary } = await run('Mark,Length,P\nA,2,5', {
    length_unit: 'm',
    force_unit: 't',
    sign: 'compression-positive',
  });
  expect(summary.readings).toMatchObject([
    {
      columns: [
        { heading: 'Mark', read_as: 'member' },
        { heading: 'Length', read_as: 'length_mm', unit: 'm' },
        { heading: 'P', read_as: 'axial_kN', unit: 'tf' },
      ],
      remarks: ['Compression is positive.'],
    },
  ]);
});

test('a section map renames, blanks or leaves out', async () => {
  const rows = ['Chord A', 'web', 'link'].map((section, member) => ({
    member,
    length_mm: 2000,
    tension_kN: 10,
    section,
  }));
  const result = await run(rows, { section_map: 'chord a=ISA 65x65x6|web=|link=ignore' });
  expect(result.rows.map(({ status }) => status)).toEqual(['PASS', 'DESIGNED']);
  expect(result.summary.readings[0].remarks).toContain('Left out by section_map: line 4.');
});

describe('workbooks', () => {
  const SHEET = 'xl/worksheets/sheet1.xml';
  const strut = () =>
    workbookOf({
      S: [
        ['member', 'length_mm', 'tension_kN', 'compression_kN'],
        ['A', 2000, 10, 999],
      ],
    });

  test.each([
    ['an error', '<c r="D2" t="e"><f>1/0</f><v>#DIV/0!</v></c>', /"#DIV\/0!" is not a number/],
    ['a formula never calculated', '<c r="D2"><f>B2*2</f></c>', /"#NOT CALCULATED" is not a number/],
  ])('%s is not taken for a blank', async (_, cell, notes) => {
    const workbook = patched(await strut(), SHEET, (xml) => xml.replace(/<c r="D2".*?<\/c>/, cell));
    expectResults((await runFiles({ 'a.xlsx': workbook })).rows[0], { status: 'ERROR', notes });
  });

  test('a number shown with leading zeros keeps them, and a date is no length', async () => {
    const date = { value: new Date('2026-02-01'), type: Date, format: 'dd-mmm' };
    const workbook = await workbookOf({ S: [HEADER.slice(0, 3), [{ value: 7, format: '000' }, date, 10]] });
    expectResults((await runFiles({ 'a.xlsx': workbook })).rows[0], {
      member: '007',
      status: 'ERROR',
      length_mm: '2026-02-01',
    });
  });

  test('every sheet with a schedule is read, as a truss of its own, unless one is named', async () => {
    const files = { 'a.xlsx': await workbookOf({ T1: [HEADER, ROWS[0]], T2: [HEADER, ROWS[0].with(1, 'x')] }) };
    const { rows } = await runFiles(files);
    expect(rows.map(({ truss }) => truss)).toEqual(['a.xlsx [T1]', 'a.xlsx [T2]']);
    expect(rows[1].notes).toMatch(/^a.xlsx \[T2\], line 2, column length_mm/);
    expect((await runFiles(files, { sheet: 't1' })).rows).toHaveLength(1);
  });

  test('one that unpacks past the limit is refused, whether or not it admits its size', async () => {
    const honest = Buffer.from(await strut());
    const sizeAt = honest.lastIndexOf(SHEET) - 46 + 24;
    const declaring = (size) => (honest.writeUInt32LE(size, sizeAt), Buffer.from(honest));
    expect((await runFiles({ 'a.xlsx': declaring(500 * 1024 ** 2) })).refusal).toMatch(/unpacks to more than 400 MiB/);
    expect((await runFiles({ 'a.xlsx': declaring(100) })).refusal).toMatch(/is damaged/);
  });

  test.each([
    [zipSync({ 'content.xml': new Uint8Array(5) }), /not an .xlsx workbook/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old .xls workbook/],
  ])('another kind of file is refused by name %#', async (content, message) => {
    expect((await runFiles({ 'a.xlsx': content })).refusal).toMatch(message);
  });
});
