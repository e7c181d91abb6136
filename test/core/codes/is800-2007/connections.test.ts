import { describe, expect, test } from 'vitest';
import { checked, expectResults } from '../../../support/run.ts';

// Expected values are worked out beside each case. fu/gm1 = 328, fy/gm0 = 227.27, fy/(sqrt3 gm0) = 131.22.
const angle = {
  tables: 'SP6',
  section: 'ISA 100x100x10',
  tension_kN: 100,
  bolt: 'M20',
  bolts: 4,
  pitch_mm: 60,
  end_mm: 40,
  gauge_mm: 55,
  gusset_mm: 10,
};
const welded = {
  tables: 'SP6',
  section: 'ISA 100x100x10',
  tension_kN: 150,
  connection: 'welded',
  weld_mm: 6,
  weld_length_mm: 150,
  gusset_mm: 10,
};

describe('capacities', () => {
  test.each([
    [
      'the check values of 6.3.3 and 6.4.1',
      { section: 'ISA 65x65x6', bolt: 'M16', bolts: 3, pitch_mm: 40, end_mm: 30, gauge_mm: 35 },
      { beta: 0.81, Tdn_kN: 146.4, Tdb_kN: 107.4, An_mm2: 636 },
    ],
    ['four M20 in single shear: 4 x 45.26', {}, { connection_kN: 181.05 }],
    ['shanks in the shear plane: 4 x 400/sqrt3 x 314.16/1.25', { threads_in_shear: 'no' }, { connection_kN: 232.17 }],
    ['a long joint: 8 x 45.26 x (1.075 - 420/4000)', { bolts: 8 }, { connection_kN: 351.24 }],
    ['a large grip: 4 x 15.57 x 96/(36 + 70)', { bolt: 'M12', gusset_mm: 60 }, { connection_kN: 56.42 }],
    [
      'packing of 10 a face: 4 x 90.53 x 0.875',
      { section: '2 ISA 100x100x10', gusset_mm: 12, spacing_mm: 32 },
      { connection_kN: 316.85 },
    ],
    [
      'bearing on a thin gusset: 4 x 2.5 x 40/66 x 20 x 6 x 328',
      { bolt_class: '8.8', gusset_mm: 6 },
      { connection_kN: 238.55 },
    ],
    [
      'bearing in oversize holes: 4 x 2.5 x 40/72 x 20 x 6 x 328 x 0.7',
      { bolt_class: '8.8', gusset_mm: 6, hole_mm: 24 },
      { connection_kN: 153.07 },
    ],
    [
      'bearing toward the toe under a shear: 4 x 2.5 x 35/66 x 20 x 6 x 328',
      { bolt_class: '8.8', gusset_mm: 6, gauge_mm: 65, shear_kN: 5 },
      { connection_kN: 208.73 },
    ],
    [
      'friction grip: 4 x 0.48 x 0.7 x 830 x 245/1.25',
      { connection: 'friction', slip_factor: 0.48 },
      { connection_kN: 218.64 },
    ],
    ['a 30 degree spread: 2 x 180 x tan30 x 10 x 227.27', {}, { gusset_kN: 472.38 }],
    ['punched holes: (95 - 24) x 10 + 950', { punched: 'yes' }, { An_mm2: 1660 }],
    ['one bolt, by alpha: 0.6 x 1680 x 328', { bolts: 1, pitch_mm: '' }, { Tdn_kN: 330.62 }],
    [
      'a threaded rod: 0.9 x 245 x 328, with fy 240 at 20 mm',
      { section: 'ROD 20', connection: 'threaded' },
      { Tdn_kN: 72.32, Tdg_kN: 68.54 },
    ],
    [
      // Anc = (250 - 14.1 - 44) 7.1 = 1362.5; Ago = 152.9 x 14.1 = 2155.9; beta = 1.4 - 0.076 (80/7.1)(250/410)(147.9/180) = 0.971.
      // Block between the lines: 0.9 x 2030.6 x 328/sqrt3 + 710 x 227.27 = 507.4.
      'a channel held by its web',
      { section: 'ISMC 250', bolt_lines: 2, gauge_mm: 75, line_spacing_mm: 100 },
      { beta: 0.971, Tdn_kN: 877.9, Tdb_kN: 507.4 },
    ],
    [
      // Each half: Anc = 725 - 220 = 505; Ago = 725; beta = 1.4 - 0.076 x 15 x 0.6098 x 180/180 = 0.705.
      'a tee held by its flange',
      { section: 'ISNT 150', gauge_mm: 40 },
      { beta: 0.705, Tdn_kN: 530.4 },
    ],
    [
      // Through 50:70, 0:100 and 50:130: (200 - 3 x 22 + 2 x 2500/120) x 15. The row at 50 has less area but 5/6 of the force.
      'a pattern whose first bolt relieves the second row',
      {
        section: 'FLAT 200x15',
        holes: '0:100 50:70 50:130 110:70 110:130 160:100',
        bolts: '',
        pitch_mm: '',
        gauge_mm: '',
      },
      { An_mm2: 2635, Tdn_kN: 777.85, connection_kN: 271.58 },
    ],
    [
      'the same holes with no bolts to take load: (200 - 44) x 15',
      {
        section: 'FLAT 200x15',
        holes: '0:100 50:70 50:130',
        connection: 'none',
        bolts: '',
        pitch_mm: '',
        gauge_mm: '',
      },
      { An_mm2: 2340, connection_kN: '' },
    ],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked({ ...angle, ...cells }), expected, 0.1);
  });

  test.each([
    ['shop fillets: 300 x 4.2 x 189.37', {}, { connection_kN: 238.61 }],
    ['site fillets: 300 x 4.2 x 157.81', { fabrication: 'site' }, { connection_kN: 198.84 }],
    ['a long weld: 1800 x 4.2 x 189.37 x (1.2 - 180/630)', { weld_length_mm: 900 }, { connection_kN: 1308.9 }],
    ['shear lag by the shorter weld: 1.4 - 0.076 x 10 x 0.6098 x 100/80', { toe_weld_mm: 80 }, { beta: 0.821 }],
    [
      'T8: tear-out of the gusset is 632.4, and its spread 320.9 x 8 x 227.27',
      { section: '2 ISA 90x60x6', weld_mm: 4, weld_length_mm: 200, gusset_mm: 8, tension_kN: 700 },
      { gusset_kN: 583.5, failures: /gusset block shear \(6.4.2\) 700 > 632.4/ },
    ],
    [
      'a tube welded all round: 189.4 x 2.8 x 330/(sqrt3 x 1.25)',
      { section: 'CHS 60.3x3.6', weld_mm: 4, weld_length_mm: '', gusset_mm: '' },
      { connection_kN: 80.85, Tdg_kN: 122.42, gusset_kN: '', Tdb_kN: '' },
    ],
    // Ago = 641.3 - 2 x 12 x 3.6 = 554.9; beta = 1.4 - 0.076 (47.36/3.6)(210/330)(47.36/150) = 1.199.
    ['a slotted tube', { section: 'CHS 60.3x3.6', weld_mm: 4 }, { beta: 1.199, Tdn_kN: 127.02 }],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked({ ...welded, ...cells }), expected, 0.1);
  });
});

describe('detailing fails a member that is strong enough', () => {
  test.each([
    [angle, { pitch_mm: 45 }, 'least spacing (10.2.2) 45 < 50 mm'],
    [angle, { pitch_mm: 145 }, 'largest pitch (10.2.3) 145 > 140 mm'],
    [angle, { pitch_mm: 125, compression_kN: 10 }, 'largest pitch (10.2.3) 125 > 120 mm'],
    [angle, { end_mm: 30 }, 'least end distance (10.2.4.2) 30 < 33 mm'],
    [angle, { end_mm: 35, edges: 'sheared' }, 'least end distance (10.2.4.2) 35 < 37.4 mm'],
    [angle, { gauge_mm: 70 }, 'least edge distance (10.2.4.2) 30 < 33 mm'],
    [angle, { gauge_mm: 30 }, 'least distance from the root fillet (fit) 30 < 38.5 mm'],
    [
      angle,
      { section: 'ISA 200x200x12', bolts: 8, gauge_mm: 60, gusset_mm: 10 },
      'largest edge distance (10.2.4.3) 140 > 120 mm',
    ],
    [angle, { bolt: 'M16', bolt_class: '8.8', gusset_mm: 120 }, 'largest grip (10.3.3.2) 130 > 128 mm'],
    [angle, { hole_mm: 25, gauge_mm: 50 }, 'largest hole (10.2.1, Table 19) 25 > 24 mm'],
    // 0.3 x 1903 x 227.27.
    [angle, { bolt: 'M12', tension_kN: 20 }, 'least connection strength (10.7) 62.3 < 129.7 kN'],
    [welded, { weld_mm: 8 }, 'largest weld size (10.5.8.2) 8 > 7.5 mm'],
    [welded, { weld_mm: 4, gusset_mm: 12 }, 'least weld size (10.5.2.3, Table 21) 4 < 5 mm'],
    [welded, { toe_weld_mm: 20, heel_weld_mm: 250 }, 'least weld length (10.5.4.1) 20 < 24 mm'],
    [welded, { section: 'FLAT 160x10' }, 'least side weld (10.5.1.2) 150 < 160 mm'],
    [welded, { section: 'ISA 75x75x8', end_weld_mm: 150 }, 'largest end weld (fit) 150 > 75 mm'],
    [welded, { weld_length_mm: 1200 }, 'largest joint (fit) 1200 > 1000 mm'],
    [welded, { end_weld_mm: 100 }, 'least end weld size (10.5.8.5) 6 < 7.1 mm'],
  ])('case %#', async (base, cells, failure) => {
    const row = await checked({ ...base, ...cells });
    expectResults(row, { status: 'FAIL', failures: failure });
    expect(Number(row.utilisation)).toBeLessThan(1);
  });
});

test('designed welds are balanced about the centroid', async () => {
  // The centroid is 28.4 from the heel, so the heel weld is 71.6/28.4 times the toe weld.
  const row = await checked({ ...welded, tension_kN: 350, weld_length_mm: '' });
  const [heel, toe] = /heel (\d+), toe (\d+)/.exec(row.checked_connection).slice(1).map(Number);
  expect(Math.abs(heel - (toe * 71.6) / 28.4)).toBeLessThan(5.5);
  expect((heel + toe) * 0.7954).toBeGreaterThanOrEqual(350);
  expectResults(row, { status: 'PASS', connection_source: 'designed' });
});

test('where no connection works the member fails, with its own capacities', async () => {
  const row = await checked({ tables: 'SP6', section: 'ISA 25x25x3', tension_kN: 5 });
  expectResults(row, { status: 'FAIL', Tdg_kN: 32.05, notes: /No connection that works/ });
});

test('a value that is not confirmed is named in the notes', async () => {
  expectResults(await checked({ ...angle, bolt: 'M18', steel: 'E550' }), {
    notes: /unconfirmed values: the strength of E550, the stress area of an M18/,
  });
});

test('a token end weld does not excuse short side welds on a flat: 400 - 40', async () => {
  const welds = { connection: 'welded', weld_mm: 10, heel_weld_mm: 115, toe_weld_mm: 115, end_weld_mm: 40 };
  const row = await checked({ section: 'FLAT 400x12', length_mm: 1000, tension_kN: 200, gusset_mm: 12, ...welds });
  expectResults(row, { status: 'FAIL', failures: /least side weld.*360/ });
});

test('two angles on one face spread separately until their spreads meet', async () => {
  // Each spreads over 2 x 50 x tan 30 = 57.7: 2 x (57.7 - 22) x 8 x 0.9 x 410/1.25 = 168.8.
  const bolts = { bolt: 20, bolt_class: '10.9', bolts: 2, pitch_mm: 50, end_mm: 35, gauge_mm: 70, gusset_mm: 8 };
  const row = await checked({ section: '2 ISA 125x75x8', arrangement: 'same-side', tension_kN: 200, ...bolts });
  expectResults(row, { status: 'FAIL', gusset_kN: 168.8 });
});
