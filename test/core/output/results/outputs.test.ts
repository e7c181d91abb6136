import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { RESULT_NAMES } from '../../../../core/columns/result-table.ts';
import { starterSchedule } from '../../../../core/columns/template.ts';
import { expectResults, rowsOf, run, runFiles } from '../../../support/run.ts';

const resultsOf = ({ rows }) => rows.map((row) => RESULT_NAMES.map((name) => row[name]));

test('a schedule written out means the same with no flags, or with the same flags again', async () => {
  const settings = { length_unit: 'm', force_unit: 't', sign: 'compression-positive', steel: 'E350', gusset_mm: '10' };
  const first = await run('Mark,Length,Force,Size,Remarks\nA,2.5,4,ISA 90x90x8,keep me\nB,2,-6,ISA 65x65x6,', settings);
  expectResults(
    first.rows[0],
    { design_compression_kN: 39.227, 'Length (m)': '2.5', 'Force (tf)': '4 C', steel: 'E350', Remarks: 'keep me' },
    0.001,
  );
  expectResults(first.rows[1], { design_tension_kN: 58.84 }, 0.001);
  for (const again of [{}, settings])
    expect((await run(first.text('schedule.csv'), again)).text('schedule.csv')).toBe(first.text('schedule.csv'));
});

test('a result that stands for several rows cannot be checked again, however often it is tried', async () => {
  let { text } = await run('member,length_mm,section,axial_kN\nA,2000,ISA 65x65x6,10\nA,2000,ISA 65x65x6,-500');
  for (const message of [/stands for 2 input rows/, /is not a number/]) {
    const again = await run(text('schedule.csv'));
    expectResults(again.rows[0], { status: 'ERROR', notes: message });
    expect((await run(again.text('proposed.csv'))).rows[0].status).toBe('ERROR');
    ({ text } = again);
  }
});

test("a user's column with a result's name is kept beside it", async () => {
  const first = await run('member,length_mm,tension_kN,status,notes,Td_kN\nA,2000,50,issued,see drawing,99');
  for (const { rows } of [first, await run(first.text('schedule.csv'))]) {
    expectResults(rows[0], {
      input_status: 'issued',
      input_notes: 'see drawing',
      input_Td_kN: '99',
      status: 'DESIGNED',
    });
  }
});

test('text never becomes a formula, and survives a round trip', async () => {
  const labels = ['=1+1', '+A1', '-x', '@SUM(A1)', '1-2', '007', 'MAR1', "'quoted", 'a,"b"\nc', 'छत'];
  const first = await run(labels.map((member) => ({ member, length_mm: 2000, axial_kN: -12.5 })));
  expect(first.rows.map(({ member }) => member)).toEqual(["'=1+1", "'+A1", "'-x", "'@SUM(A1)", ...labels.slice(4)]);
  expect(first.rows[0].axial_kN).toBe('-12.5');
  expect(first.text('schedule.csv').startsWith('\uFEFFmember,')).toBe(true);
  expect((await run(first.text('schedule.csv'))).text('schedule.csv')).toBe(first.text('schedule.csv'));
});

test('the take-off counts quantities, both ends and both sides', async () => {
  const tie = {
    length_mm: 2000,
    tension_kN: 100,
    section: 'FLAT 100x20',
    stock: 'FLAT 100x20|FLAT 80x20',
    bolt: 'M20',
    bolts: 4,
  };
  const { text, summary } = await run([
    { truss: 'T1', member: 'A', quantity: 3, ...tie },
    { truss: 'T2', member: 'A', steel: 'E350', ...tie },
  ]);
  const line = (by, item) => rowsOf(text('takeoff.csv')).find((row) => row.by === by && row.item === item);
  // 15.7 and 12.56 kg/m.
  expectResults(
    line('section', 'FLAT 100x20'),
    { steel: 'E250', given_length_m: 6, given_mass_kg: 94.2, proposed_mass_kg: '' },
    1e-6,
  );
  expectResults(line('steel', 'E350'), { given_mass_kg: 31.4, proposed_mass_kg: 25.12 }, 1e-6);
  expectResults(line('truss', 'T1'), { given_count: 3, proposed_mass_kg: 75.36 }, 1e-6);
  expectResults(line('bolt', 'M20 4.6'), { given_count: 32 }, 1e-6);
  expect(summary.mass_kg).toMatchObject({ given: 125.6, proposed: 100.48 });
  expect(summary.reminders.join(' ')).toMatch(/indeterminate, analyse it again/);
});

test('the summary carries its versions, the input fingerprint and the counts', async () => {
  const schedule = starterSchedule();
  const { summary } = await run(schedule, { max_bolts: '10' });
  expect(summary).toMatchObject({
    format_version: 1,
    product_version: expect.stringMatching(/^\d+\.\d+\.\d+$/),
    inputs: [{ name: 'schedule.csv', sha256: createHash('sha256').update(schedule).digest('hex') }],
    settings: { max_bolts: '10' },
    counts: { PASS: 2, DESIGNED: 2, FAIL: 0, ERROR: 0 },
    pass_only_with_connection_shown: 1,
  });
});

test('several files are one run, each in its own units and, with no truss column, its own truss', async () => {
  const together = await runFiles({
    'a.csv': 'member,length_mm,axial_kN,note\n1,2000,-50,first',
    'b.csv': 'S No;Mark;Length (m);Force (N)\n7;1;2,5;60000 T',
  });
  const apart = await run('truss,member,length_mm,axial_kN\nA,1,2000,-50\nB,1,2500,60');
  expect(resultsOf(together)).toEqual(resultsOf(apart));
  expect(together.rows.map(({ truss, member, note }) => [truss, member, note])).toEqual([
    ['a.csv', '1', 'first'],
    ['b.csv', '1', ''],
  ]);
  expect(resultsOf(await run(together.text('schedule.csv')))).toEqual(resultsOf(apart));
});
