import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { explainMembers } from '../../../core/batch/explain.ts';
import { csvOf, rowsOf, run } from '../../support/run.ts';
import { analysed, expectClose } from '../../support/trusses.ts';

const SHED = { span_mm: 9000, rise_mm: 2000, bay_mm: 4000, eaves_mm: 4500, wind_speed_m_s: 44 };

test('the Hosur outline takes less than the 679 kg of members that were published', async () => {
  const [row] = rowsOf(readFileSync('examples/roofs.csv'));
  const { rows, trusses } = await analysed([{ ...row, roof: 'howe', panels: 12 }]);
  const members = rows.filter(({ use }) => use !== 'purlin');
  expect(members.reduce((sum, one) => sum + Number(one.proposed_mass_kg), 0)).toBeLessThan(679);
  expect(new Set(members.map((one) => one.proposed_section)).size).toBeLessThanOrEqual(5);
  expect(trusses[0]).toMatchObject({ status: 'DESIGNED', joints_unchecked: '0' });
});

test('best is no heavier than any form, and the report shows what it beat', async () => {
  const family = 'angle|double-angle|chs';
  const { trusses, text } = await analysed(
    ['best', 'howe', 'pratt', 'fink'].map((roof) => ({ truss: roof, roof, ...SHED, family })),
  );
  const [best, ...others] = trusses.map((row) => Number(row.steel_kg_m2));
  expect(best).toBeLessThanOrEqual(1.01 * Math.min(...others));
  expect(text('report.html')).toContain(`${best.toFixed(2)} kg/m²: chosen`);
  expect(text('report.html')).toContain('tubes would meet at under 30°');
});

test('every form is designed, whatever the chunks, and passes when it is checked again', async () => {
  const own = { cpe_windward: -1, cpe_leeward: -0.8, cpe_along: -0.9, cpe_local: -2 };
  const roofs = [
    { roof: 'fink', span_mm: 16_000, rise_mm: 3200, panels: 12 },
    { roof: 'pratt', code: 'IS800:1984' },
    { roof: 'warren', rise_mm: 900 },
    { roof: 'warren', rise_mm: 900, family: 'chs', steel: 'YSt310', quantity: 3 },
    { roof: 'monoslope', panels: 5, ...own },
  ].map((cells, truss) => ({ truss, ...SHED, ...cells }));
  const [whole, cut] = [await analysed(roofs), await run(roofs, {}, { chunkMembers: 1 })];
  expect(new Set(whole.rows.map(({ status }) => status))).toEqual(new Set(['DESIGNED']));
  for (const name of ['schedule.csv', 'proposed.csv', 'report.html']) expect(cut.text(name)).toBe(whole.text(name));
  const again = await run(whole.text('proposed.csv'), {}, { optimise: false });
  for (const { rows } of [whole, again])
    expect(rows.some(({ unchecked }) => /oblique wind/.test(unchecked))).toBe(true);
  expect(new Set(again.rows.map(({ status }) => status))).toEqual(new Set(['PASS']));
  // Onto the low eave: (1 + 0.5) x 0.9 x 0.6 x 44^2 N/m2 lifts 9 m x 4 m.
  const lifts = rowsOf(whole.text('nodes.csv')).filter((row) => row.truss === '4' && row.case === 'WL left +Cpi');
  expectClose(
    lifts.reduce((sum, row) => sum + Number(row.reaction_y_kN), 0),
    -56.454,
    0.01,
  );
});

test("explain gives a roof's member the result that the run gave it", async () => {
  const rows = ['A', 'B'].map((truss, i) => ({ truss, roof: 'fink', ...SHED, wind_speed_m_s: 39 + 8 * i }));
  const file = { name: 'roofs.csv', open: () => [Buffer.from(csvOf(rows))] };
  const sheets = await explainMembers([file], {}, true, ({ truss, member }) => truss === 'B' && member === 'top 2');
  const ran = (await run(rows)).rows.find(({ truss, member }) => truss === 'B' && member === 'top 2');
  expect(sheets.map(({ results }) => String(results.utilisation))).toEqual([ran.utilisation]);
});
