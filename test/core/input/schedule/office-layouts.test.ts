import { expect, test } from 'vitest';
import { expectResults, run, runFiles } from '../../../support/run.ts';
import { workbookOf } from '../../../support/workbook.ts';

// ISA 65x65x6 over 2 m carries about 48 kN of compression, so every strut here must not pass.
const H = 'Member,Length (m),Section';
const A = 'A,2,ISA 65x65x6';
const FAILS_AT = (kN) => ({ status: 'FAIL', design_compression_kN: String(kN) });

test.each([
  [
    'a merged heading over Tension and Compression',
    `${H},Design force (kN),\n,,,Tension,Compression\n${A},20,55`,
    {},
    FAILS_AT(55),
  ],
  ['a merged heading over T and C', `${H},Force (kN),\n,,,T,C\n${A},20,55`, {}, FAILS_AT(55)],
  [
    'a merged heading, then units',
    `${H},Factored forces,\n,,,Tension,Compn.\n,,,kN,kN\n(1),(2),(3),(4),(5)\n${A},20,55`,
    {},
    FAILS_AT(55),
  ],
  ['wind from left and right', `${H},DL (kN),Wind (kN),\n,,,,Left,Right\n${A},0,10,-40`, {}, FAILS_AT(60)],
  ['(T) beside (C)', `${H},Force (T),Force (C)\n${A},20,55`, { force_unit: 'kN' }, FAILS_AT(55)],
  ['Compn, which is not in newtons', `${H},Tension (kN),Compn.\n${A},20,300`, { force_unit: 'kN' }, FAILS_AT(300)],
  ['a load factor', `${H},Compression (kN)\n${A},45`, { load_factor: '1.5' }, FAILS_AT(67.5)],
  ['a sign in brackets', `${H},Axial (kN) (+ve tension)\n${A},(-)55`, {}, FAILS_AT(55)],
  [
    'a further case under a merged label',
    `${H},Case,Axial (kN)\n${A},C1,20\n,,,C2,-55`,
    {},
    { ...FAILS_AT(55), cases: '2' },
  ],
  ['ditto marks', `${H},Axial (kN)\n${A},20\n-do-,-do-,-do-,-55`, {}, { ...FAILS_AT(55), cases: '2' }],
  ['an unbraced length', `${H},Compression (kN),Unbraced length (m)\n${A},40,4`, {}, FAILS_AT(40)],
  ['T and C under each load', `${H},Dead (kN),,Live (kN),\n,,,T,C,T,C\n${A},,40,1,`, {}, FAILS_AT(60)],
  ['a letter under no heading', `${H},Axial (kN),\n${A},55,C`, {}, FAILS_AT(55)],
  ['a strut by its type alone', `${H},Axial (kN),Type\n${A},55,Strut`, {}, FAILS_AT(55)],
  [
    'a combination beside a tension',
    `${H},Tension (kN),1.5(DL+WL)\n${A},20,-90`,
    { sign: 'tension-positive' },
    FAILS_AT(90),
  ],
  ['a decimal comma', `${H},Compression (kN)\n${A},"55,125"`, { decimal: 'comma' }, FAILS_AT(55.125)],
])('%s is read, and read alike from the results with the same settings', async (_, schedule, settings, expected) => {
  const first = await run(schedule, settings);
  expect(first.refusal ?? first.rows.length).toBe(1);
  expectResults(first.rows[0], expected);
  if (expected.cases === undefined) expectResults((await run(first.text('schedule.csv'), settings)).rows[0], expected);
});

test.each([
  ['numbers under no heading', `${H},Axial (kN),\n${A},20,-150`, /column 5: It has no heading/],
  [
    'a strut by its type, among signed forces',
    `${H},Axial (kN),Type\n${A},55,Strut\nB,2,,-5,Strut`,
    /Type: It says "Strut"/,
  ],
  ['a blank in the column of T and C', `${H},Axial (kN),T/C\n${A},55,`, /could be tension or compression/],
  [
    'dead and live load as two cases',
    `${H},Case,axial_kN\n${A},1 DEAD LOAD,-30\n${A},LL,-30`,
    /Line 3, column Case: Dead and live load/,
  ],
])('%s stops the member', async (_, schedule, notes) => {
  const { rows, refusal } = await run(schedule);
  expect(refusal ?? `${rows[0].status} ${rows[0].notes}`).toMatch(notes);
  expect(rows?.[0].status ?? 'ERROR').toBe('ERROR');
});

test.each([
  [`All forces are unfactored\n${H},Compression (kN)\n${A},45`, {}, /load_factor=1.5/],
  [`${H},Tension (kN)\n${A},20\n${H},Tension (t)\nB,2,ISA 65x65x6,20`, {}, /line 3: a second table starts here/],
  [`${H},Case,Axial (kN)\n${A},G,-30\n${A},Q,-30`, { case_map: 'G=dead|Q=live' }, /case_map is for exports/],
])('%j is refused with the cause', async (schedule, settings, message) => {
  expect((await run(schedule, settings)).refusal).toMatch(message);
});

test('trusses under their own headings stay apart, and notes are passed over', async () => {
  const { rows } = await run(
    `Tension +ve, compression -ve\n${H},Axial (kN)\nTRUSS T1\n${A},20\nTRUSS T2\n${A},-55\nNote: bolts are class 4.6\nPrepared by,,Checked by`,
  );
  expect(rows.map(({ truss, status }) => [truss, status])).toEqual([
    ['T1', 'PASS'],
    ['T2', 'FAIL'],
  ]);
});

test("a letter that a workbook's number format shows is read", async () => {
  const workbook = await workbookOf({
    S: [
      [...H.split(','), 'Axial (kN)'],
      ['A', 2, 'ISA 65x65x6', { value: 55, format: '0.0" C"' }],
    ],
  });
  expectResults((await runFiles({ 'a.xlsx': workbook })).rows[0], FAILS_AT(55));
});
