import { expect, test } from 'vitest';
import { checked, expectResults } from '../../../support/run.ts';

const battened = { lacing: 'battens', connection: 'none' };

test("a batten's fillet is no larger than the leg that it lies on", async () => {
  const pair = { ...battened, section: '2 ISA 100x100x6', spacing_mm: 60, length_mm: 900 };
  const row = await checked({ ...pair, compression_kN: 20, shear_minor_kN: 70 });
  expect(JSON.stringify(row)).toMatch(/battens [^"]*\b[3-6] mm fillet/);
});

test('Table 21 asks for 5 mm on a flange of 11.4, which needs a batten of 8', async () => {
  const row = await checked({
    ...battened,
    section: '2 ISMC 200',
    spacing_mm: 200,
    length_mm: 6000,
    compression_kN: 200,
  });
  expect(JSON.stringify(row)).toMatch(/battens \d+x8[^"]*5 mm fillet/);
});

test.each([
  [12000, 3000],
  [3000, 12000],
])('a battened box fails 7.7.3 whichever way it is turned: %i by %i', async (inPlane, outOfPlane) => {
  const box = { ...battened, section: '4 ISA 65x65x6', arrangement: 'box', spacing_mm: 300, length_mm: 12000 };
  const lengths = { length_in_plane_mm: inPlane, length_out_of_plane_mm: outOfPlane };
  const row = await checked({ ...box, ...lengths, lacing_spacing_mm: 600, compression_kN: 300 });
  expectResults(row, { status: 'FAIL', failures: /spacing of battens/ });
});

test('a negative moment about y frees the top where y is the major axis', async () => {
  const pair = { section: '2 ISA 75x75x8', spacing_mm: 400, length_mm: 8000, connection: 'none' };
  const held = { ...pair, laterally_supported: 'yes' };
  const free = await checked({ ...pair, moment_y_kNm: 60 });
  expectResults(await checked({ ...held, moment_y_kNm: -60 }), { status: 'FAIL', utilisation: free.utilisation });
  expectResults(await checked({ ...held, moment_y_kNm: 60 }), { status: 'PASS', assumed: /positive moment about y/ });
});

test("a batten's weld takes 3 times its shear squared: 207 MPa on 5 mm is too much, so 6", async () => {
  // M = 5.6 x 0.702/4 and Vl = 24.3 give 168.5 and 69.5 MPa on a throat of 3.5 x 100, against 189.4.
  const row = await checked({
    ...battened,
    section: '2 ISMC 100',
    spacing_mm: 50,
    length_mm: 3510,
    compression_kN: 224,
  });
  expect(row.status).toBe('PASS');
  expect(JSON.stringify(row)).toMatch(/battens 100x8 at 702[^"]*6 mm fillet/);
});

test('battens are still sized where S/50 is thicker than any flat: (2000 + 100)/50', async () => {
  const wide = { section: '2 ISMC 400', spacing_mm: 2000, length_mm: 6000, compression_kN: 1500 };
  expectResults(await checked({ ...battened, ...wide }), { checked_ties: /^battens \d+x42 at/ });
});
