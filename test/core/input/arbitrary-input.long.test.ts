import * as fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { InputError } from '../../../core/columns/errors.ts';
import { parseSettings, READING_OPTIONS, resolveSettings } from '../../../core/columns/settings.ts';
import { COL, COLUMNS, GEOMETRY } from '../../../core/columns/table.ts';
import { readSectionName } from '../../../core/sections/names.ts';
import { SectionError } from '../../../core/sections/profile.ts';
import { seeded } from '../../support/arbitrary.ts';
import { safWorkbook, SAP_TABLES, STAAD_MODEL, staadForces } from '../../support/exports.ts';
import { run, runFiles } from '../../support/run.ts';
import { TRIANGLE, trussRows } from '../../support/trusses.ts';
import { patched } from '../../support/workbook.ts';

// prettier-ignore
const WORDS = [
  '0', '1', '2', '4', '6', '12', '20', '75', '300', '1e9', '999999999', '-', '.', ',', ';', ':', '|', '=', '"', "'", ' ', '\n', 'x', '@', '+', '(', ')',
  'ISA', 'ISMC', 'ISMB', 'FLAT', 'ROD', 'CHS', 'SHS', 'WI', 'NB', 'M', 'T', 'C', 'kN', 'mm', 'yes', 'no', 'none', 'welded', 'star', 'box', 'TO', 'ALL',
  'BY', 'UNIT', 'TABLE:  ', '__proto__', 'constructor', 'NaN', 'Infinity',
];
const word = fc.constantFrom(...WORDS);
const cell = fc.oneof(
  fc.array(word, { maxLength: 7 }).map((words) => words.join('')),
  fc.string({ unit: 'binary' }),
  fc.double().map(String),
  fc.nat(400).map(String),
  word.map((one) => one.repeat(2000)),
);

/** The text with a few stretches overwritten. */
const damaged = (text) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(8), cell), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce(
        (result, [at, length, insert]) => result.slice(0, at) + insert.slice(0, 200) + result.slice(at + length),
        text,
      ),
    );

/** It ends in a refusal or in results, and no result is anything but a finite number. */
function expectSound({ refusal, rows = [] }) {
  expect(refusal ?? rows[0].status).toMatch(/\S/);
  for (const row of rows) {
    expect(row.status).toMatch(/^(PASS|FAIL|DESIGNED|ERROR)$/);
    if (row.status === 'PASS') expect([row.failures, row.utilisation <= 1]).toEqual(['', true]);
    if (row.status !== 'ERROR')
      expect(`${row.utilisation} ${row.failures} ${row.checked_connection} ${row.checked_ties}`).not.toMatch(
        /NaN|Infinity|undefined/,
      );
  }
}

const holds = (arbitrary, runs, read) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (input) => expectSound(await read(input))),
    seeded(runs),
  );

test('arbitrary bytes', () => {
  const start = fc.constantFrom('', 'PK\x03\x04', '\xff\xfe', 'STAAD SPACE\n', 'member,length_mm,axial_kN\n');
  return holds(fc.tuple(start, fc.uint8Array({ maxLength: 300, size: 'max' })), 300, ([first, bytes]) =>
    runFiles({ any: Buffer.concat([Buffer.from(first, 'latin1'), bytes]) }),
  );
});

const OF_A_TRUSS = [...GEOMETRY, COL.maxSections];
const plausible = ({ name, kind }) =>
  fc.tuple(
    fc.constant(name),
    fc.oneof(cell, fc.nat(60), fc.constantFrom('', ...(kind.accepts.match(/(?<=`)[^`, ]+(?=`)/g) ?? []))),
  );
const changesIn = (columns) => fc.array(fc.oneof(...columns.map(plausible)), { maxLength: 4 }).map(Object.fromEntries);

test('arbitrary cells in the rows of a truss', async () => {
  const rows = trussRows(...TRIANGLE, [['C', 'DL', -20]]);
  const samples = await fc.sample(fc.tuple(fc.nat(rows.length - 1), changesIn(OF_A_TRUSS)), seeded(600));
  const result = await run(
    samples.flatMap(([at, changed], i) => rows.map((row, k) => ({ truss: `T${i}`, ...row, ...(k === at && changed) }))),
  );
  expect(result.summary.counts.DESIGNED).toBeGreaterThan(300);
  expect(result.text('schedule.csv')).not.toMatch(/failed on every try/);
  expectSound(result);
});

test('arbitrary cells in every column of a member', async () => {
  const base = fc.record({
    length_mm: fc.constant(2000),
    axial_kN: fc.constantFrom(50, -50),
    section: fc.constantFrom(
      'ISA 75x75x6',
      '2 ISA 75x50x8',
      '2 ISMC 200',
      '4 ISA 65x65x6',
      'FLAT 100x10',
      'ISMB 200',
      'ISNT 100',
      'SHS 72x72x4',
      'ROD 20',
      '',
    ),
  });
  const changes = changesIn(COLUMNS.filter((one) => one.topic !== '' && !OF_A_TRUSS.includes(one)));
  const members = await fc.sample(fc.tuple(base, changes), seeded(4000));
  const result = await run(members.map(([cells, changed], member) => ({ ...cells, ...changed, member })));
  expect(result.summary.counts.PASS).toBeGreaterThan(500);
  expectSound(result);
});

test('arbitrary headings', () =>
  holds(fc.array(cell, { maxLength: 4 }), 200, (headings) =>
    run([{ member: 'A', length_mm: 2000, axial_kN: 5, ...Object.fromEntries(headings.map((one) => [one, 1])) }]),
  ));

test('a damaged schedule', () =>
  holds(damaged(readFileSync('examples/given-members.csv', 'utf8')), 200, (text) => run(text)));

test('a damaged STAAD model or table', () => {
  const forces = staadForces({ 1: { 3: [60] }, 3: { 3: [-75, 3] } });
  const files = fc.oneof(
    fc.record({ a: damaged(forces), b: fc.constant(STAAD_MODEL) }),
    fc.record({ a: fc.constant(forces), b: damaged(STAAD_MODEL) }),
  );
  return holds(files, 400, (contents) => runFiles(contents));
});

test('damaged SAP2000 tables', () => holds(damaged(SAP_TABLES), 300, (text) => run(text, { joints: 'pinned' })));

test('a damaged workbook, in its bytes or its XML', async () => {
  const workbook = await safWorkbook([['B1', 'LC1', '', '', 0, -20, 0, 1, 0, 1, 0]]);
  const flipped = fc
    .tuple(fc.nat(workbook.length - 1), fc.nat(255))
    .map(([at, byte]) => Uint8Array.from(workbook).with(at, byte));
  const parts = fc.constantFrom(
    'xl/worksheets/sheet2.xml',
    'xl/worksheets/sheet3.xml',
    'xl/sharedStrings.xml',
    'xl/workbook.xml',
  );
  const edited = fc.tuple(parts, fc.nat(30), cell).map(([part, nth, text]) => {
    let seen = 0;
    return patched(workbook, part, (xml) =>
      xml.replace(/(?<=>)[^<]+(?=<)|(?<= [rts]=")[^"]*/g, (old) => (seen++ === nth ? text : old)),
    );
  });
  await holds(fc.oneof(flipped, edited), 300, (bytes) => runFiles({ 'a.xlsx': bytes }, { load_factor: '1.5' }));
});

function throwsOnly(type, action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(type);
  }
}

test('arbitrary section names', () =>
  fc.assert(
    fc.property(cell, (name) => throwsOnly(SectionError, () => readSectionName(name, 'SP6'))),
    seeded(1500),
  ));

test('arbitrary settings', () => {
  const name = fc.oneof(
    cell,
    fc.constantFrom(...COLUMNS.map((column) => column.name), ...Object.keys(READING_OPTIONS)),
  );
  const text = fc.oneof(
    fc.json(),
    cell,
    fc.dictionary(name, fc.oneof(cell, fc.jsonValue()), { maxKeys: 2 }).map(JSON.stringify),
  );
  return fc.assert(
    fc.property(text, (content) =>
      throwsOnly(InputError, () => resolveSettings(parseSettings(content, 'settings.json'))),
    ),
    seeded(1500),
  );
});
