import { expect, test } from 'vitest';
import { chiOf, CURVE, relativeSlenderness } from '../../../../core/codes/is800-2007/buckling-curves.ts';
import { checked, expectResults } from '../../../support/run.ts';

test.each([
  ['a', [226.0, 205.4, 166.8, 131.5, 100.7, 68.9, 49.5, 26.6]],
  ['b', [225.3, 194.4, 150.2, 118.2, 91.7, 64.0, 46.5, 25.5]],
  ['c', [224.4, 183.5, 136.3, 107.0, 83.7, 59.2, 43.6, 24.3]],
  ['d', [222.8, 167.2, 118.3, 92.6, 73.0, 52.6, 39.3, 22.5]],
])('fcd on curve %s for fy 250', (curve, stresses) => {
  const fcd = (KLr) => (chiOf(relativeSlenderness(KLr, 250), CURVE[curve]) * 250) / 1.1;
  [20, 50, 80, 100, 120, 150, 180, 250].forEach((KLr, i) =>
    expect(Math.abs(fcd(KLr) - stresses[i])).toBeLessThan(0.06),
  );
});

test.each([
  [2, 'fixed', 91.3, 138.4],
  [2, 'hinged', 62.1, 87.7],
  [1, 'fixed', 73.7, 101.5],
  [1, 'hinged', 47.3, 69.2],
])('ISA 65x65x6 over 2 m with %i bolts, %s, by Table 12 and by Kf', async (bolts, restraint, table12, kf) => {
  const strut = { tables: 'SP6', section: 'ISA 65x65x6', length_mm: 2000, compression_kN: 20, bolts, restraint };
  expectResults(await checked(strut), { fcd_MPa: table12, notes: '' }, 1.5);
  expectResults(await checked({ ...strut, strut_method: 'kf' }), { fcd_MPa: kf, notes: /unconfirmed.*Kf/ }, 1.5);
});

const strut = { tables: 'SP6', compression_kN: 50, connection: 'none' };
const channels = { ...strut, section: '2 ISMC 250', spacing_mm: 200, length_mm: 7952, compression_kN: 800 };

test.each([
  [
    'a tube takes curve b: r 38.0, KL/r 100',
    { section: 'SHS 100x100x6', steel: 'E250', length_mm: 3795 },
    { fcd_MPa: 118.2 },
  ],
  [
    'a deep I takes curve a about z: rz 161.5, KL/r 100',
    { section: 'ISMB 400', length_mm: 1000, length_in_plane_mm: 16150 },
    { fcd_MPa: 131.5 },
  ],
  ['and curve b about y: ry 28.2, KL/r 100', { section: 'ISMB 400', length_mm: 2820 }, { fcd_MPa: 118.2 }],
  [
    'a star takes ru, 38.5, with the longer length',
    { section: '2 ISA 100x100x10', arrangement: 'star', length_mm: 1000, length_out_of_plane_mm: 3850 },
    { fcd_MPa: 107.0 },
  ],
  [
    'a pair that is not tacked buckles as single angles: rv 19.4',
    { section: '2 ISA 100x100x10', tacked: 'no', length_mm: 1940 },
    { fcd_MPa: 107.0, checked_ties: '' },
  ],
  // lam_vv = 100/88.86, lam_phi = 10/88.86, lam_e = 1.234, chi = 0.418.
  [
    'a pair on one face is loaded through its legs',
    { section: '2 ISA 100x100x10', arrangement: 'same-side', connection: 'bolted', length_mm: 3050 },
    { fcd_MPa: 95.0 },
  ],
  [
    'a slender web loses its excess: 15621 - (518.4 - 504) x 12 with d = 600 - 2 (20.8 + 20)',
    { section: 'ISMB 600' },
    { Ae_mm2: 15448 },
  ],
  [
    'lacing adds 5 % to a slenderness of 80',
    channels,
    { slenderness: 84, status: 'PASS', checked_ties: /^single lacing 50x\d+ at 45 deg, joints 560 apart/ },
  ],
  // M = 20 x 1.136/4 = 5.68 kNm on a weld 185 deep is 996 N/mm. With its shear it is over the 1060 of an 8 mm fillet.
  [
    'battens add 10 %, at no more than 50 x 23.5',
    { ...channels, lacing: 'battens' },
    { slenderness: 88, status: 'PASS', checked_ties: /^battens 185x12 at 1136, end battens 250x12, 9 mm/ },
  ],
  [
    'tacks in a strut: 0.6 x 2000/30.5 x 19.4 is over 600, so 4 spaces',
    { section: '2 ISA 100x100x10', length_mm: 2000 },
    { checked_ties: /^3 tacks at 500/ },
  ],
  [
    'tacks that are given are checked',
    { section: '2 ISA 100x100x10', length_mm: 2000, tack_spacing_mm: 700 },
    { status: 'FAIL', failures: /tack spacing.*700 > 600/ },
  ],
  [
    'a paired strut needs two bolts',
    { section: '2 ISA 100x100x10', connection: 'bolted', bolts: 1 },
    { status: 'FAIL', failures: /7\.8\.2/ },
  ],
  [
    'a round tube thinner than 88 eps^2 has no rule',
    { section: 'CHS 355.6x3', steel: 'E250' },
    { status: 'ERROR', notes: /no rule for a round tube this thin/ },
  ],
])('%s', async (_, cells, expected) => {
  expectResults(await checked({ ...strut, ...cells }), expected, 1);
});

test('the connection is designed for the greater of tension and compression', async () => {
  const row = await checked({ section: '2 ISA 100x100x10', tension_kN: 20, compression_kN: 400, bolt: 'M20' });
  expect(Number(row.connection_kN)).toBeGreaterThanOrEqual(400);
  expectResults(row, { status: 'PASS', checked_connection: /^5 M20/ });
});
