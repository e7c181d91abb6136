import { describe, expect, test } from 'vitest';
import { checked, expectResults, rowsOf, run } from '../../../support/run.ts';

// E250: fy/gm0 = 227.27 and 0.9 fu/gm1 = 295.2. Two bolts 65 apart spread to 2 x 65 tan 30 = 75.06.
const twoBolts = { length_mm: 2000, bolt: 'M20', bolts: 2, pitch_mm: 65, end_mm: 35, gauge_mm: 35, gusset_mm: 8 };
const tie = { ...twoBolts, section: '2 ISA 70x70x6', tension_kN: 135 };
const strut = { ...twoBolts, section: '2 ISA 70x50x6', compression_kN: 130, length_mm: 1500 };
const fails = (governing, gusset_kN) => ({ status: 'FAIL', governing, gusset_kN });

describe('on the Whitmore width', () => {
  test.each([
    ['rupture: 53.06 x 8 x 295.2', tie, fails('gusset rupture', 125.3)],
    [
      'Section 11: 0.69 x 125.3',
      { ...tie, code: 'IS800:2007-WSM', tension_kN: 88 },
      { status: 'FAIL', failures: /gusset rupture \(11.2.1\) 88 > 86.5/ },
    ],
    [
      '1984: (75.06 - 21.5) x 8 x 150',
      { ...tie, code: 'IS800:1984', connection: 'riveted', tension_kN: 70 },
      fails('gusset rupture', 64.27),
    ],
    [
      'a stronger gusset: 53.06 x 8 x 0.9 x 490/1.25',
      { ...tie, gusset_steel: 'E350' },
      { status: 'PASS', gusset_kN: 149.8 },
    ],
    [
      'buckling: KL/r 52, fcd 180.5',
      strut,
      { ...fails('gusset buckling', 108.4), assumed: /gusset free length 100 mm/ },
    ],
    ['free over 200 with K 0.6 is the same', { ...strut, gusset_free_mm: 200, gusset_k: 0.6 }, { gusset_kN: 108.4 }],
    [
      'Section 11: 0.6 x 108.4',
      { ...strut, code: 'IS800:2007-WSM', compression_kN: 70 },
      fails('gusset buckling', 65.04),
    ],
    // fcc 731.1; sigma_ac 129.9.
    [
      '1984: 75.06 x 8 x 129.9',
      { ...strut, code: 'IS800:1984', connection: 'riveted', compression_kN: 85 },
      fails('gusset buckling', 78.0),
    ],
    [
      'a pattern spreads from its real bolts: (80 + 2 x 60 tan 30) x 8 x 227.27',
      {
        section: 'FLAT 160x12',
        tension_kN: 340,
        bolt: 'M20',
        bolt_class: '8.8',
        holes: '0:80 60:40 60:120 120:80',
        end_mm: 60,
        gusset_mm: 8,
      },
      fails('gusset yield', 271.4),
    ],
    // The fillets reach 10 + 50 tan 8/2 + 11 = 24.5 from each face.
    [
      'a plate on the web of an I fits between its fillets: 151 x 8 x 227.27',
      { section: 'ISMB 200', length_mm: 2000, tension_kN: 600, connection: 'welded', gusset_mm: 8 },
      fails('gusset yield', 274.5),
    ],
    [
      'so does a cover',
      { section: 'ISMB 200', joint: 'single-cover', tension_kN: 300, cover_mm: 8, bolt_class: '8.8' },
      { status: 'FAIL', failures: /cover gross yield \(6.2\) 300 > 274.5/ },
    ],
    [
      'unequal welds spread over the shorter: (90 + 2 x 50 tan 30) x 8 x 227.27',
      { section: 'ISA 90x90x8', tension_kN: 100, weld_mm: 6, heel_weld_mm: 200, toe_weld_mm: 50, gusset_mm: 8 },
      { gusset_kN: 268.6 },
    ],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked(cells), expected);
  });
});

describe('a borrowed check', () => {
  test("leaves Td the standard's, and can be switched off by name", async () => {
    const [on, off] = [await checked(tie), await checked({ ...tie, skip_checks: 'Gusset rupture' })];
    expectResults(off, { status: 'PASS', Td_kN: on.Td_kN, unchecked: /^gusset rupture; / });
    expect(on.unchecked).not.toMatch(/rupture/);
    expect(Number(on.Td_kN)).toBeGreaterThan(200);
  });

  test('names its source on the sheet', async () => {
    const { text } = await run([{ member: 'M', ...tie }]);
    expect(text('report.html')).toContain('Source: Whitmore width, AISC Steel Construction Manual');
  });

  test("a check of the standard's own cannot be switched off", async () => {
    expectResults(await checked({ ...tie, skip_checks: 'bolt shear' }), {
      status: 'ERROR',
      notes: /Use one of: gusset yield/,
    });
    const torn = { ...tie, section: 'ISA 65x65x6', bolt_class: '8.8', gusset_mm: 12, skip_checks: 'block shear' };
    expectResults(await checked(torn), { failures: /block shear \(6.4.1\)/, notes: /Not used .*skip_checks/ });
  });

  // Avn = (110 - 2.5 x 17.5) x 6; Atg = 30 x 6: 0.69 x (0.9 x 397.5 x 328/sqrt3 + 180 x 227.27).
  test('IS 800:1984 takes block shear from the next edition', async () => {
    const row = await checked({
      code: 'IS800:1984',
      section: 'ISA 65x65x6',
      connection: 'riveted',
      bolt: 'M16',
      bolts: 3,
      pitch_mm: 40,
      end_mm: 30,
      gauge_mm: 35,
      gusset_mm: 10,
      tension_kN: 76,
    });
    expectResults(row, { failures: /block shear \(IS 800:2007, 11.2.1\) 76 > 75 kN/, Tdb_kN: '' });
  });
});

describe("a tube's gusset", () => {
  const tube = { section: 'CHS 60.3x3.6', steel: 'YSt310', tension_kN: 108, weld_mm: 4 };

  test.each([
    [
      'is of E250: 189.4 x 2.8 x 410/(sqrt3 x 1.25)',
      {},
      { status: 'FAIL', connection_kN: 100.45, assumed: /gusset steel E250/ },
    ],
    ['unless it is given: the same with fu 450', { gusset_steel: 'E350' }, { status: 'PASS', connection_kN: 110.25 }],
    ['and is never of a tube grade', { gusset_steel: 'YSt310' }, { status: 'ERROR', notes: /Plate is not sold/ }],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked({ ...tube, ...cells }), expected);
  });
});

describe('an end moment', () => {
  const tube = { section: 'SHS 100x100x6', length_mm: 2000, moment_z_kNm: 13, connection: 'welded', weld_mm: 4 };
  const flat = {
    section: 'FLAT 100x12',
    tension_kN: 30,
    bolt: 'M20',
    bolts: 3,
    pitch_mm: 60,
    end_mm: 40,
    gauge_mm: 50,
    gusset_mm: 12,
  };

  test.each([
    // 13e6/(100 x 100 + 100^2/3) = 975 N/mm on square corners, 1028 on the real girth, against 2.8 x 152.4.
    ['loads a weld all round', tube, { status: 'FAIL', utilisation: 2.41, notes: /moment_at=span/ }],
    ['unless it is said to act in the span', { ...tube, moment_at: 'span' }, { status: 'PASS', governing: 'bending' }],
    // The end bolt carries 10 along and 3e6/120 = 25 across, against 45.26.
    ['loads the end bolts', { ...flat, moment_z_kNm: 3 }, { connection_kN: 135.8, failures: '' }],
    [
      'and fails them: hypot(10, 50) x 3',
      { ...flat, moment_z_kNm: 6 },
      { failures: /bolt shear \(10.3.3\) 153 > 135.8/ },
    ],
    [
      'cannot be carried by one bolt',
      { ...flat, bolts: 1, pitch_mm: '', moment_z_kNm: 0.1 },
      { status: 'FAIL', utilisation: '999' },
    ],
    // 30 + 5 x 1e3/12 against 138.6 x 12 x 227.27.
    [
      'bends a single gusset across its plane',
      { ...flat, moment_y_kNm: 1 },
      { failures: /gusset yield \(6.2\) 446.7 > 377.9/ },
    ],
    // A couple of 40e6/200 on each flange, against 400 x 4.2 x 189.4.
    [
      'is a couple between gussets on the flanges',
      {
        section: 'ISHB 200',
        connected_leg: 'flanges',
        moment_z_kNm: 40,
        weld_mm: 6,
        weld_length_mm: 200,
        gusset_mm: 12,
      },
      { status: 'PASS', utilisation: 200 / 318.1, governing: 'weld strength' },
    ],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked(cells), expected);
  });
});

describe('what else an end carries', () => {
  const flat = {
    section: 'FLAT 150x12',
    tension_kN: 200,
    bolt: 'M20',
    bolt_class: '8.8',
    bolts: 4,
    pitch_mm: 60,
    end_mm: 40,
    gusset_mm: 12,
  };
  const welds = { section: 'ISMC 200', weld_mm: 4, weld_length_mm: 200, gusset_mm: 8, tension_kN: 100 };

  test.each([
    // 200 + 5 x 200 x 40/207.8 on the gusset; on the bolts hypot(200, 200 x 40 x 90/4500) = 256 against 376.
    [
      'a line off the centroid of a flat',
      { ...flat, gauge_mm: 35 },
      { utilisation: 392.5 / 566.9, governing: 'gusset yield' },
    ],
    // The centroid is 98 above the middle, so the top gusset takes 900 x 313/430, on 570 x 4.2 x 189.4.
    [
      'unequal flanges load their gussets unequally',
      {
        section: 'WI 300x20+400x8+100x10',
        compression_kN: 900,
        connected_leg: 'flanges',
        weld_mm: 6,
        weld_length_mm: 285,
        gusset_mm: 20,
      },
      { status: 'FAIL', utilisation: 655 / 453.4 },
    ],
    [
      'a slotted strut shears its wall: 400 x 4.5 x 110.2',
      { section: 'CHS 114.3x4.5', compression_kN: 250, weld_mm: 6, weld_length_mm: 100, gusset_mm: 10 },
      { status: 'FAIL', connection_kN: 198.4 },
    ],
    // 2 x (1915 x 227.27 + 360 x 4.2 x 189.4).
    [
      'a cruciform gets no more from its heels than their angles carry',
      { section: '4 ISA 100x100x10', tension_kN: 1700, weld_mm: 6, weld_length_mm: 360, gusset_mm: 20 },
      { status: 'FAIL', connection_kN: 1443 },
    ],
    [
      'the gusset takes shear at fy/sqrt3: hypot(100, 1.732 x 450)',
      { ...welds, shear_kN: 450 },
      { failures: /gusset yield \(6.2\) 785.8\d* > 783.5/ },
    ],
    // 100 + 5 x 30 x 50/8, with 1.732 x 30.
    [
      'a shear across its plane bends it',
      { ...welds, shear_minor_kN: 30 },
      { failures: /gusset yield \(6.2\) 1038.8 > 783.5/ },
    ],
    [
      'two gussets must fit between the backs',
      { section: '2 ISMC 150', tension_kN: 300, spacing_mm: 45, gusset_mm: 25, connection: 'welded' },
      { failures: /gap for two gussets \(fit\) 45 < 50/ },
    ],
  ])('%s', async (_, cells, expected) => {
    expectResults(await checked(cells), expected, 1);
  });

  test('a setting for purlins does not take the moment off a connection', async () => {
    const chord = {
      member: 'M',
      section: 'SHS 100x100x6',
      length_mm: 2000,
      compression_kN: 20,
      moment_z_kNm: 10,
      weld_mm: 4,
    };
    expectResults((await run([chord], { roof_slope_deg: '10' })).rows[0], {
      status: 'FAIL',
      governing: 'weld strength',
    });
  });
});

test('the 10.7 minimum does not shrink with the joint: 0.3 x 6380 x 227.27', async () => {
  const channel = { section: 'ISMC 400', length_mm: 2000, tension_kN: 50 };
  expectResults(await checked({ ...channel, bolt: 'M16', bolts: 2 }), {
    failures: /least connection strength \(10.7\) 58 < 43[45]/,
  });
  expect(Number((await checked(channel)).connection_kN)).toBeGreaterThan(434);
});

describe('what a fabricator can build', () => {
  test('a washer must clear the root fillet: 12.5 + 42/2 - 1', async () => {
    const row = await checked({
      ...twoBolts,
      section: 'ISA 65x65x6',
      tension_kN: 80,
      pitch_mm: 60,
      end_mm: 40,
      gauge_mm: 28,
    });
    expectResults(row, { status: 'FAIL', failures: 'least distance from the root fillet (fit) 28 < 32.5 mm' });
  });

  const welds = { length_mm: 3000, compression_kN: 340, weld_mm: 4, heel_weld_mm: 120, toe_weld_mm: 45, gusset_mm: 8 };

  test.each([
    ['a cruciform, two heels: (2 x 120 + 4 x 45) x 0.5302', { section: '4 ISA 80x80x6' }, 222.7],
    ['a tight box, only its outer edges: 2 x 165 x 0.5302', { section: '4 ISA 80x80x6', arrangement: 'box' }, 175],
    ['an open box, all of them', { section: '4 ISA 80x80x6', arrangement: 'box', spacing_mm: 300 }, 350],
    [
      'two channels toe to toe under one plate',
      { section: '2 ISMC 200', arrangement: 'face-to-face', connected_leg: 'flanges' },
      175,
    ],
  ])('the welds that can be reached on %s', async (_, cells, connection_kN) => {
    expectResults(await checked({ ...welds, ...cells }), { connection_kN });
  });

  test.each([
    ['an M16 needs a leg of 12.5 + 17 + 27', { section: '2 ISA 65x65x6' }, /each 1 M16/],
    ['a narrower leg is welded', { section: '2 ISA 50x50x6' }, /each welded with two 4 mm fillets 40 long/],
    [
      'a tie may take a smaller bolt',
      { section: '2 ISA 50x50x6', compression_kN: '', tension_kN: 60, connection: 'bolted' },
      /M12/,
    ],
    [
      'on one face it goes through the outstanding legs',
      { section: '2 ISA 65x45x5', arrangement: 'same-side' },
      /welded/,
    ],
    // 0.9 x (752 - 108) x 490/1.25 = 227, under 752 x 350/1.1 = 239.
    ['a hole may not weaken a welded tie', { section: '2 ISA 65x65x6', tension_kN: 60, steel: 'E350' }, /welded/],
  ])('tacks: %s', async (_, cells, checked_ties) => {
    expectResults(await checked({ length_mm: 2000, compression_kN: 20, connection: 'none', ...cells }), {
      checked_ties,
    });
  });

  test('a large force gets a thick gusset, and no metre of weld', async () => {
    const members = ['double-angle', 'double-channel', 'beam', 'chs'].flatMap((family) =>
      [1100, 1500, 2200].map((tension_kN) => ({
        member: `${family} ${tension_kN}`,
        family,
        tension_kN,
        length_mm: 4000,
        connection: 'welded',
        slotted: 'yes',
      })),
    );
    const { summary, text } = await run(members);
    expect(summary.counts.DESIGNED).toBe(12);
    for (const row of rowsOf(text('proposed.csv'))) {
      // A thin web cannot take the 5 mm fillet that a gusset over 10 mm needs.
      expect(Number(row.gusset_mm), row.member).toBeGreaterThanOrEqual(row.family === 'double-channel' ? 10 : 14);
      expect(Number(row.heel_weld_mm), row.member).toBeLessThanOrEqual(
        row.family === 'double-angle' && row.tension_kN < 2000 ? 650 : 900,
      );
    }
  });
});

describe('a connection off the centroid, in the plane of its gusset', () => {
  const welded = { length_mm: 2000, connection: 'welded', weld_mm: 6, gusset_mm: 16 };
  const onFlanges = { section: 'ISMC 300', connected_leg: 'flanges' };

  test('bolts 31.5 off in a flange: 4 x hypot(92.5, 185 x 31.5/55) = 562.6 kN', async () => {
    const bolts = { bolt: 'M20', bolt_class: 8.8, bolts: 2, pitch_mm: 55, end_mm: 45, gauge_mm: 55, gusset_mm: 16 };
    const row = await checked({ ...onFlanges, ...bolts, length_mm: 2000, tension_kN: 370 });
    expect(row.failures).toMatch(/bolt shear \(10.3.3\) 562\.\d >/);
  });

  // The least ratios are by the elastic method, at the worst end of a weld.
  test.each([
    [2.11, { ...onFlanges, tension_kN: 330, heel_weld_mm: 40, toe_weld_mm: 170 }],
    [1.83, { ...onFlanges, section: 'ISMB 300', tension_kN: 450, heel_weld_mm: 250, toe_weld_mm: 40 }],
    [1.95, { section: 'ISNT 150', tension_kN: 230, heel_weld_mm: 250, toe_weld_mm: 40 }],
    [1.76, { section: 'CHS 114.3x4.5', tension_kN: 190, heel_weld_mm: 185, toe_weld_mm: 40, weld_mm: 4 }],
    // Of the 71.5 mm, 10.8 excuses 21.5: hypot(750, 6 x 150e3 x 50/200^2) = 1352 over 795 N/mm.
    [1.69, { section: 'ISA 100x100x10', tension_kN: 150, heel_weld_mm: 0, toe_weld_mm: 200 }],
  ])('unequal welds reach %d: %j', async (least, cells) => {
    const row = await checked({ ...welded, ...cells });
    expect(row.governing).toBe('weld strength');
    expect(Number(row.utilisation) / least).toBeGreaterThanOrEqual(1);
    expect(Number(row.utilisation) / least).toBeLessThan(1.08);
  });
});

test('the plate between the pieces of a wide box carries nothing: 4 x 2 x 85 tan 30 x 10 x 227.27', async () => {
  const box = { section: '4 ISA 100x100x10', arrangement: 'box', spacing_mm: 500, length_mm: 6000 };
  const bolts = { bolt: 'M24', bolt_class: 10.9, bolts: 2, pitch_mm: 85, end_mm: 65, gauge_mm: 55, gusset_mm: 10 };
  expect((await checked({ ...box, ...bolts, compression_kN: 1000 })).failures).toMatch(/yield \(6.2\) 1000 > 892.3/);
});
