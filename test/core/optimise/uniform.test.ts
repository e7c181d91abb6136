import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { explainMembers } from '../../../core/batch/explain.ts';
import { RESULT_NAMES } from '../../../core/columns/result-table.ts';
import { csvOf, rowsOf, run } from '../../support/run.ts';

const FORCES = [8, 30, 75, 140, 230, 420, -20, -90, -260];
const truss = (name, scale = 1, more = () => ({})) =>
  FORCES.map((force, i) => ({
    truss: name,
    member: `M${i}`,
    length_mm: 1500 + 150 * i,
    axial_kN: force * scale,
    ...more(i),
  }));
const distinct = (rows, ...names) => [...new Set(rows.map((row) => names.map((name) => row[name]).join(' ')))].sort();
const proposedIn = async (...args) => rowsOf((await run(...args)).text('proposed.csv'));
const STANDARD = ['M12 40 20', 'M16 50 30', 'M20 60 35', 'M24 75 40'];

test('a named truss has one gusset, one class, two bolt sizes at most, standard spacings and one gauge for a leg', async () => {
  for (const schedule of [truss('T'), readFileSync('examples/roof-truss-18m.csv')]) {
    const rows = await proposedIn(schedule);
    expect([distinct(rows, 'gusset_mm').length, distinct(rows, 'bolt_class')]).toEqual([1, ['4.6']]);
    expect(distinct(rows, 'bolt').length).toBeLessThanOrEqual(2);
    expect(STANDARD).toEqual(expect.arrayContaining(distinct(rows, 'bolt', 'pitch_mm', 'end_mm')));
    const legs = rows.map((row) => ({
      ...row,
      leg: /(\d+)x(\d+)/.exec(row.section)[row.connected_leg === 'short' ? 2 : 1],
    }));
    expect(distinct(legs, 'leg', 'gauge_mm').length).toBe(distinct(legs, 'leg').length);
  }
});

test('with detailing=free it is as if the members were of no truss', async () => {
  const [free, apart] = [await proposedIn(truss('T'), { detailing: 'free' }), await proposedIn(truss(''))];
  const names = ['member', 'section', 'bolt', 'bolts', 'pitch_mm', 'gusset_mm'];
  expect(distinct(free, ...names)).toEqual(distinct(apart, ...names));
  expect([distinct(free, 'gusset_mm').length > 1, distinct(free, 'bolt').length > 2]).toEqual([true, true]);
});

test('what one member gives is kept, and the others follow it', async () => {
  const given = {
    section: 'ISA 90x90x8',
    bolt: 'M20',
    bolt_class: '8.8',
    bolts: 3,
    pitch_mm: 70,
    end_mm: 45,
    gauge_mm: 50,
    gusset_mm: 12,
  };
  const { rows, text } = await run(truss('T', 1, (i) => (i === 3 ? given : {})));
  expect(rows[3].checked_connection).toBe('3 M20 8.8, pitch 70, end 45, gauge 50, gusset 12');
  const proposed = rowsOf(text('proposed.csv'));
  expect(distinct(proposed, 'gusset_mm', 'bolt_class')).toEqual(['12 8.8']);
  expect(
    distinct(
      proposed.filter(({ bolt }) => bolt === 'M20'),
      'pitch_mm',
      'end_mm',
    ),
  ).toEqual(['70 45']);
  expect(distinct(proposed, 'bolt').length).toBeLessThanOrEqual(2);
});

test("bolts whose number is given never take another member's class", async () => {
  const tie = { truss: 'T', length_mm: 2000, section: 'ISA 90x90x8', bolt: 'M20', bolts: 2, tension_kN: 110 };
  const { rows } = await run([
    { ...tie, member: 'A', bolt_class: '8.8' },
    { ...tie, member: 'B' },
  ]);
  // Two M20 of class 4.6 carry 90.5 kN.
  expect(rows.map(({ status }) => status)).toEqual(['PASS', 'FAIL']);
});

test('bolt_sizes limits the choice, in a truss or out of one', async () => {
  for (const name of ['T', ''])
    expect(['M16', 'M20']).toEqual(
      expect.arrayContaining(distinct(await proposedIn(truss(name), { bolt_sizes: 'M16|M20' }), 'bolt')),
    );
  expect((await run(truss('T'), { bolt_sizes: 'M16|M17' })).refusal).toMatch(/bolt_sizes.*"M17" is not understood/);
});

test('a given section does not fail for the sake of uniform details, and says so', async () => {
  // At most 12 t = 36 mm between its bolts, so the standard 40 is too far.
  const { rows } = await run([{ truss: 'T', member: 'S', length_mm: 800, section: 'ISA 50x50x3', compression_kN: 5 }]);
  expect([rows[0].status, rows[0].notes]).toEqual(['PASS', expect.stringContaining('so it has its own')]);
});

test('neither row order nor chunk size changes a result, and the rows keep their order', async () => {
  const grouped = (i) => ({ group: ['', 'web', 'web'][i % 3] });
  const trusses = [truss('A', 1, grouped), truss('B', 0.3, grouped), truss('C', 1.6)];
  const [together, interleaved] = [trusses.flat(), FORCES.flatMap((_, i) => trusses.map((rows) => rows[i])).reverse()];
  const results = ({ rows, text }) => [distinct(rows, 'truss', 'member', ...RESULT_NAMES), text('takeoff.csv')];
  const whole = await run(together);
  for (const [rows, chunkMembers] of [
    [together, 2],
    [interleaved, 1],
    [interleaved, 7],
  ]) {
    const other = await run(rows, {}, { chunkMembers });
    expect(results(other)).toEqual(results(whole));
    expect(other.rows.map((row) => row.truss + row.member)).toEqual(rows.map((row) => row.truss + row.member));
    expect(other.text('report.html')).toContain(whole.rows[0].checked_connection);
  }
  const file = { name: 'a.csv', open: () => [Buffer.from(csvOf(together))] };
  const [sheet] = await explainMembers([file], {}, true, ({ truss, member }) => truss === 'C' && member === 'M0');
  expect(sheet.results.checked_connection).toBe(whole.rows[18].checked_connection);
});
