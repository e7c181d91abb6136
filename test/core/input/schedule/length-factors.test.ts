import { expect, test } from 'vitest';
import { expectResults, run } from '../../../support/run.ts';

// 2 ISA 100x100x8 has rz 30.97, and ry 44.4 on its gusset.
const strut = { member: 'A', section: '2 ISA 100x100x8', length_mm: 3000, compression_kN: 300, connection: 'none' };

test.each([
  ['k_in_plane beats k: 6000/30.97', { k: 1, k_in_plane: 2, length_out_of_plane_mm: 3000 }, 193.8],
  ['k_out_of_plane beats k: 6000/44.4', { k: 1, k_out_of_plane: 2, length_in_plane_mm: 1500 }, 135.2],
  ['a factor of 1 is kept: 6000/44.4', { k: 0.7, k_out_of_plane: 1, length_out_of_plane_mm: 6000 }, 135.2],
  ['a plain length takes k: 4200/44.4', { k: 0.7, length_out_of_plane_mm: 6000 }, 94.6],
  [
    'k_in_plane beats k beside an effective length',
    { k: 1, k_in_plane: 2, 'Effective length out of plane (mm)': 3000 },
    193.8,
  ],
  ['K is in an effective length: 2550/30.97', { K: 0.85, 'Effective length (mm)': 2550 }, 82.3],
])('%s', async (_, cells, slenderness) => {
  const other = { ...strut, ...cells, member: 'B', ['K' in cells ? 'K' : 'k']: 1.2 };
  for (const rows of [[{ ...strut, ...cells }], [{ ...strut, ...cells }, other]])
    expectResults((await run(rows)).rows[0], { slenderness });
});

test('a K above 1 beside an effective length is applied, and the results read the same again', async () => {
  const members = [0.85, 1.2].map((K) => ({ ...strut, member: `K${K}`, K, 'Effective length (mm)': 2550 }));
  const { rows, text } = await run(members);
  expectResults(rows[1], { slenderness: 98.8 });
  const again = await run(text('schedule.csv'));
  expect(again.rows.map((row) => row.slenderness)).toEqual(rows.map((row) => row.slenderness));
});

test.each([
  [0.85, 2],
  [1.2, 0.65],
])('after 600 rows with K of %d, a K of %d is neither dropped nor applied twice', async (usual, late) => {
  const row = (K, i) => ({ ...strut, member: `M${i}`, compression_kN: 50, K, 'Effective length (mm)': 2550 });
  const { rows } = await run([...Array(600).fill(usual), late].map(row), {}, { optimise: false });
  expect(rows[0].status).toBe('PASS');
  expectResults(rows[600], { status: 'ERROR', notes: /other side of 1/ });
});
