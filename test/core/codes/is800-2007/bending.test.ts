import { expect, test } from 'vitest';
import { checked, expectResults } from '../../../support/run.ts';

// ISMB 400 in SP 6: A 7846, Ze 1022.9e3, Zp 1176.2e3, Iy 622.1e4, rz 161.5, ry 28.2; Md 267.3; Vd 467.1.
const beam = { tables: 'SP6', section: 'ISMB 400', connection: 'none', length_mm: 4000, laterally_supported: 'yes' };
const free = { laterally_supported: 'no' };

test.each([
  [
    'a load between joints: 100 x 4^2/8 = 200',
    { udl_kN_per_m: 100 },
    { Mdz_kNm: 267.3, Vd_kN: 467.1, utilisation: 0.748 },
  ],
  // It = 596e3 and Iw = 0.92 x 269e9, from IS 808; Pe = 767.5; Mcr = 242.1; lam 1.102; chi 0.5946.
  ['lateral torsional buckling over 4 m', { ...free, moment_z_kNm: 100 }, { Mdz_kNm: 158.9, utilisation: 0.629 }],
  ['the minor axis is held to 1.2 Ze: 1.2 x 88.9e3 x 227.27', { moment_y_kNm: 10 }, { Mdy_kNm: 24.24 }],
  // beta = (2 x 400/467.1 - 1)^2 = 0.508; Mfd = (1176.2e3 - 8.9 x 400^2/4) x 227.27 = 186.4.
  ['high shear', { moment_z_kNm: 100, shear_kN: 400 }, { Mdz_kNm: 226.2 }],
  // Vd = 2 x 1552.3/pi x 210/(sqrt3 x 1.1) = 108.9.
  [
    'a round tube takes the resultant of two shears',
    { section: 'CHS 114.3x4.5', shear_kN: 100, shear_minor_kN: 100 },
    { utilisation: 1.298 },
  ],
  // 100/U = 1.11 x 267.3 (1 - 500/(1783.2 U)).
  [
    'tension with bending: 500/1783.2 + 100/(1.11 x 267.3)',
    { tension_kN: 500, moment_z_kNm: -100 },
    { utilisation: 0.6174 },
  ],
  [
    'holes make that linear: 500/1783.2 + 100/267.3',
    { tension_kN: 500, moment_z_kNm: 100, bolt: 'M16' },
    { utilisation: 0.6545 },
  ],
  // Meff = 140 - 0.8 x 100 x 1022.9/7846 = 129.6, over 158.9.
  [
    'tension relieves buckling a little',
    { ...free, tension_kN: 100, moment_z_kNm: 140 },
    { utilisation: 0.816, clause: '9.3.2.1' },
  ],
  // KL/r 141.8 on curve b: fcd 70.3, Pdy 551.6; ny 0.3626; KLT 0.9517.
  [
    'compression with bending: 0.3626 + 0.9517 x 80/158.9',
    { ...free, compression_kN: 200, moment_z_kNm: 80 },
    { utilisation: 0.842, clause: '9.3.2.2' },
  ],
  // Ky = 1 + 0.8 x 0.3626 = 1.29.
  [
    'and about the minor axis: 0.3626 + 1.29 x 10/24.24',
    { compression_kN: 200, moment_y_kNm: 10 },
    { utilisation: 0.895 },
  ],
  // d/t 120: tau_cr 67.2, lam_w 1.466, Vd = 12000 x 131.22/2.149; the flanges alone: 5400 x 1218 x 227.27.
  [
    'a thin web buckles in shear and leaves the moment to the flanges',
    { section: 'WI 300x18+1200x10', shear_kN: 100, moment_z_kNm: 100 },
    { Vd_kN: 732.7, Mdz_kNm: 1494.8 },
  ],
  [
    'an angle held sideways bends about its leg: 1.2 x 24.7e3 x 227.27',
    { section: 'ISA 100x100x10', moment_z_kNm: 2, length_mm: 500 },
    { Mdz_kNm: 6.736 },
  ],
  // Zeu = 282.2e4/70.7; Zev = 71.8e4/40.2; Mdu 10.88, Mdv 4.87; 1/(0.7071/10.88 + 0.7071/4.87).
  [
    'an angle left free bends about its principal axes',
    { ...free, section: 'ISA 100x100x10', moment_z_kNm: 2, length_mm: 500 },
    { Mdz_kNm: 4.76 },
  ],
])('%s', async (_, cells, expected) => {
  expectResults(await checked({ ...beam, ...cells }), expected, 1.2);
});

test("one case's axial force is never paired with another's moment", async () => {
  const row = await checked(
    { ...beam, case: 'pull', tension_kN: 1500 },
    { ...beam, case: 'bend', tension_kN: 0, moment_z_kNm: 240 },
  );
  expectResults(row, { status: 'PASS', utilisation: 240 / 267.3, governing_case: 'bend' });
});

test('a connection leaves the member enough for its bending', async () => {
  const row = await checked({
    section: '2 ISA 90x90x8',
    length_mm: 2000,
    tension_kN: 300,
    moment_z_kNm: 3,
    laterally_supported: 'yes',
  });
  expect(row.status).toBe('PASS');
  expect(300 / row.Td_kN + 3 / row.Mdz_kNm).toBeLessThanOrEqual(1.0001);
});

test("a beam's slenderness is that of its free compression flange: 9000/28.2", async () => {
  const long = { ...beam, moment_z_kNm: 10, length_mm: 9000 };
  expectResults(
    await checked({ ...long, laterally_supported: 'no' }),
    { status: 'FAIL', slenderness: 319, slenderness_limit: 300 },
    1,
  );
  expectResults(await checked(long), { status: 'PASS' });
});
