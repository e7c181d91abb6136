import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkMember } from '../../../api/index.ts';
import { readHeading } from '../../../core/columns/headings.ts';
import { MAS, MASONRY } from '../../../core/columns/table.ts';
import { seeded } from '../../support/arbitrary.ts';
import { anyMasonry, masonry, masonrySheets } from '../../support/masonry.ts';
import { csvOf, expectResults, rowsOf, run, runFiles } from '../../support/run.ts';
import { TRIANGLE, trussRows } from '../../support/trusses.ts';

// SR 10.909 and ks 0.8673. At the foot, W = 440 + 56.32 kN, and the stress is 0.564 MPa.
const SIZE = { thickness_mm: 220, length_mm: 4000, height_mm: 3200, k_height: 0.75, compression_kN: 440 };
const WALL = masonry({ ...SIZE, unit_MPa: 9, mortar: 'M2' });
const TIE = { member: 'tie', length_mm: 2000, tension_kN: 50, section: 'ISA 65x65x6' };
const statusesOf = ({ rows }) => rows.map(({ status }) => status);

describe('beside steel', () => {
  test('no name for masonry but k_length means anything on a steel row', () => {
    expect(MASONRY.filter(({ name }) => readHeading(name))).toEqual([MAS.kLength]);
  });

  test('each keeps its result, its settings and its take-off, and proposed.csv passes', async () => {
    const alone = await run([TIE], { steel: 'E350' });
    const mixed = await run(
      [
        { ...TIE, k: 1 },
        { ...WALL, mortar: '', k_length: 1 },
      ],
      { steel: 'E350', mortar: 'M2', load_factor: '1' },
    );
    expectResults(mixed.rows[1], { status: 'PASS', utilisation: 0.901, steel: '', mass_kg: '' });
    expectResults(mixed.rows[0], {
      utilisation: alone.rows[0].utilisation,
      mortar: '',
      unchecked: alone.rows[0].unchecked,
    });
    expect(mixed.text('takeoff.csv')).toBe(alone.text('takeoff.csv'));
    expect(statusesOf(await run(mixed.text('proposed.csv')))).toEqual(['PASS', 'PASS']);
  });

  test('a column of the one on a row of the other is an error', async () => {
    const { rows } = await run([
      { ...WALL, section: 'ISA 65x65x6' },
      { ...WALL, member: 'pulled', tension_kN: 5 },
      { ...TIE, mortar: 'M1' },
      { ...SIZE, member: 'no code' },
      { ...TIE, member: 'thick', thickness_mm: 6 },
    ]);
    expect(rows.map(({ notes }) => /column (\w+): .* is for (\w+)/.exec(notes)?.slice(1))).toEqual([
      ['section', 'steel'],
      ['tension_kN', 'steel'],
      ['mortar', 'masonry'],
      ['height_mm', 'masonry'],
      undefined,
    ]);
    expect(rows[4].unchecked).toContain('column thickness_mm not read');
  });

  test('in a schedule of steel alone, those headings pass through as before', async () => {
    const { rows } = await run([
      { ...TIE, code: 'IS800:2007', height_mm: 65, thickness_mm: 6, Unit: 'kN', storeys: 2 },
    ]);
    expect(rows[0].status).toBe('PASS');
  });

  test('a file of its own, with other units and decimal commas, reads the same', async () => {
    const walls =
      'Mark;Code;Thickness (cm);Length (m);Height (m);k_height;k_length;Brick strength;Mortar;Compression (kN)\nW;IS 1905;22;4;3,2;0,75;0,9;9;m2;440\n';
    const { rows } = await runFiles({ 'steel.csv': csvOf([{ ...TIE, k: 0.85, thickness_mm: 6 }]), 'walls.csv': walls });
    expectResults(rows[1], { status: 'PASS', utilisation: 0.901, slenderness: 10.91 });
  });

  test('a row of units may repeat those of the headings', async () => {
    const [header, row] = csvOf([{ ...WALL, eccentricity_mm: 0 }]).split('\n');
    const units = header.split(',').map((heading) => /_(mm|kN)$/.exec(heading)?.[1] ?? '-');
    expectResults((await run([header, units, row].join('\n'))).rows[0], { status: 'PASS', utilisation: 0.901 });
  });

  test('the API checks one', async () => {
    expect(await checkMember(WALL)).toMatchObject({ status: 'PASS', utilisation: 0.901, fcd_MPa: 0.6262 });
  });
});

test('rows named as dead and live load are added, and a dead load that pulls is refused', async () => {
  const { rows } = await run([
    { ...WALL, case: 'DL', compression_kN: 300 },
    { ...WALL, case: 'LL', compression_kN: 140 },
    { ...WALL, member: 'signs', compression_kN: '', dead_kN: 300 },
    // 0.9 x 30 < 1.5 x 20, and nothing anchors it.
    { ...WALL, member: 'lifts', compression_kN: '', dead_kN: -30, wind_kN: 20 },
  ]);
  expectResults(rows[0], { utilisation: 0.901, governing_case: 'DL + LL' });
  expectResults(rows[1], { status: 'ERROR', notes: /column dead_kN: It is a pull/ });
  expectResults(rows[2], { status: 'FAIL', governing: 'holding down', utilisation: 30 / 27 });
});

describe('no load is lost', () => {
  // SR 13.64, so ks is 0.791, and fc = 0.96 x 0.791 = 0.759 MPa. It weighs 52.8 kN.
  const PLAIN = masonry({ ...SIZE, height_mm: 3000, k_height: 1, unit_MPa: 10, mortar: 'M1', compression_kN: '' });
  const resultOf = async (...rows) => (await run(rows.map((row) => ({ ...PLAIN, ...row })))).rows[0];

  test('dead and live loads on rows of their own add up, and two dead loads must say that they do', async () => {
    // 852.8 kN on 0.88 m2 is 0.969 MPa.
    const both = { status: 'FAIL', utilisation: 0.969 / 0.759 };
    expectResults(await resultOf({ dead_kN: -400 }, { live_kN: -400 }), both);
    expectResults(await resultOf({ dead_kN: -400 }, { case: 'LL', compression_kN: 400 }), both);
    const [roof, floor] = ['roof', 'floor'].map((name) => ({ case: name, dead_kN: -400 }));
    expectResults(await resultOf(roof, floor), { status: 'ERROR', notes: /Line 3, column dead_kN: Another row/ });
    expectResults(await resultOf({ ...roof, case: 'DL roof' }, { ...floor, case: 'DL floor' }), both);
  });

  test('a central load counts when its row has no other dead load', async () => {
    // 852.8 kN again.
    const row = await resultOf({ dead_kN: -400 }, { dead_kN: 0, central_kN: 400 });
    expectResults(row, { status: 'FAIL', utilisation: 0.969 / 0.759 });
  });

  test('a central load that would be left out of a combination, or counted twice, is refused', async () => {
    const refused = { status: 'ERROR', notes: /Line 3, column central_kN: It is dead load/ };
    const [dead, central] = [{ dead_kN: -400 }, { central_kN: 400 }];
    expectResults(await resultOf(dead, central), refused);
    expectResults(await resultOf(dead, { case: 'LL', compression_kN: 10, ...central }), refused);
    expectResults(await resultOf({ ...dead, ...central }, { wind_kN: 20, ...central }), refused);
  });

  test('a level force that would not meet the loads of another row is refused', async () => {
    const refused = { status: 'ERROR', notes: /Line 3, column level_across_kN: It would not act with/ };
    expectResults(await resultOf({ dead_kN: -60, wind_kN: 20 }, { level_across_kN: 0.5 }), refused);
    expectResults(await resultOf({ wind_kN: 20 }, { dead_kN: -60, level_across_kN: 0.5 }), refused);
  });

  test('the rows of one wind act together, and the result says when winds were kept apart', async () => {
    // 852.8 kN again, where either wind alone leaves 652.8 kN and 0.742 MPa.
    const [together, apart] = [
      { status: 'FAIL', utilisation: 0.969 / 0.759 },
      { status: 'PASS', utilisation: 0.742 / 0.759, assumed: /with different names do not act together/ },
    ];
    const [dead, wind] = [{ dead_kN: -400 }, (name) => ({ case: name, compression_kN: 200 })];
    expectResults(await resultOf({ ...dead, wind_kN: -200 }, { wind_kN: -200 }), together);
    expectResults(await resultOf({ ...dead, wind_kN: -200 }, wind('WL')), together);
    expectResults(await resultOf(dead, wind('WL left'), wind('WL left')), together);
    expectResults(await resultOf(dead, wind('WL left'), wind('WL right')), apart);
  });

  // A 450 square pier of 12.15 kN. SR 6.67, so fc = 0.96 x 0.983 = 0.944 MPa.
  const PIER = { thickness_mm: 450, length_mm: 450 };
  const pierOf = (...rows) => resultOf(...rows.map((row) => ({ ...PIER, ...row })));
  const load = (name, compression_kN, more) => ({ case: name, compression_kN, ...more });

  test.each([
    ['dead_kN', 3, { case: 'WL left', dead_kN: -30, wind_kN: 32 }, { case: 'WL right', dead_kN: -30, wind_kN: 20 }],
    ['dead_kN', 3, load('DL', 30), { case: 'WL', dead_kN: -30, wind_kN: 32 }],
    ['case', 4, load('DL', 100), load('LL', 30), load('parapet', 80)],
    ['case', 3, { dead_kN: -75 }, load('', 75)],
    ['case', 3, load('DL', 120), load('DL+LL', 170), { case: 'WL', level_across_kN: 1.9 }],
    ['case', 2, load('DL+LL', 130), load('WL', 80)],
    ['case', 2, load('DL+LL', 130), load('DL parapet', 80)],
    ['case', 2, load('DL+LL', 130), load('self weight', 80)],
    ['case', 3, load('DL', 100), load('DL+LL', 140), load('SDL', 50)],
    ['case', 3, load('DL', 100), load('DL+LL', 140), load('LL floor', 50)],
    ['case', 4, load('DL', 100), load('LL', 40), load('DL+snow', 130)],
    ['case', 4, load('DL roof', 60), load('LL roof', 30), load('DL+LL floor', 90)],
    ['case', 3, load('DL', 120, { level_across_kN: 1.9 }), load('DL+LL', 170)],
    ['central_kN', 2, load('', 130), { central_kN: 80 }],
    ['central_kN', 3, load('DL', 50, { central_kN: 80 }), load('DL+LL', 130)],
    ['level_across_kN', 3, load('', 170), { level_across_kN: 1.9 }],
    ['level_across_kN', 3, { dead_kN: -170 }, load('', 0, { level_across_kN: 0.5 })],
    ['eccentricity_mm', 3, { dead_kN: -100, live_kN: -40 }, { eccentricity_mm: 80 }],
    ['role', 2, load('roof', 130, { role: 'dead' }), load('floor', 80, { role: 'live' })],
    ['role', 3, load('DL', 10, { role: 'dead' }), load('DL services', 60, { role: 'removable' })],
  ])('rows that could be meant two ways are refused at %s, line %i', async (column, line, ...rows) => {
    expectResults(await pierOf(...rows), { status: 'ERROR', notes: new RegExp(`Line ${line}, column ${column}:`) });
  });

  test('there is a limit to the rows that are combined', async () => {
    const rows = Array.from({ length: 501 }, (_, i) => load(`DL ${i}`, 0.1));
    expectResults(await pierOf(...rows), { status: 'ERROR', notes: /more than 500 rows/ });
  });

  test('letters are loads, and whole cases stay apart and say so', async () => {
    // 222.15 kN on 0.2025 m2 is 1.097 MPa, and 142.15 kN is 0.702.
    expectResults(await pierOf(load('D', 130), load('L', 80)), { status: 'FAIL', utilisation: 1.097 / 0.944 });
    expectResults(await pierOf(load('DL', 80), load('DL+LL', 130)), { status: 'PASS', utilisation: 0.702 / 0.944 });
    expectResults(await pierOf(load('DL', 80), load('LL', 50), load('Total', 130)), { utilisation: 0.702 / 0.944 });
    expectResults(await pierOf(load('1', 80), load('2', 130)), { assumed: /each row is a case by itself/ });
  });

  test('a level force meets the uplift of its wind or earthquake, in whatever column that is', async () => {
    // At the foot, 7.2 kN m on 42.15 kN is 171 mm, against 150.
    const [fails, level] = [{ status: 'FAIL', utilisation: 1.139 }, { level_across_kN: 2.4 }];
    expectResults(await pierOf({ dead_kN: -60, wind_kN: 1, wind2_kN: 30 }, { case: 'WL', ...level }), fails);
    expectResults(await pierOf({ dead_kN: -60, wind_kN: 30 }, { case: 'WL left', ...level }), fails);
    const [left, right] = [30, 20].map((wind_kN, i) => ({ case: `WL ${i + 1}`, wind_kN }));
    expectResults(await pierOf({ dead_kN: -60 }, left, right, { case: 'Wind', ...level }), fails);
    expectResults(await pierOf(load('DL', 30), load('WL', 20, level)), fails);
    expectResults(await pierOf({ dead_kN: -60, wind_kN: 30 }, load('WL2', 20), { case: 'WL', ...level }), fails);
    expectResults(
      await pierOf({ dead_kN: -60, wind_kN: -20 }, { case: 'WL2', wind_kN: 30 }, { case: 'WL', ...level }),
      fails,
    );
    const halves = [{ case: 'WL', level_across_kN: 1.2 }, load('WL', 20, { level_across_kN: 1.2 })];
    expectResults(await pierOf(load('DL', 30), ...halves), fails);
    const shaken = { ...fails, unchecked: /earthquake on the masonry itself/ };
    expectResults(await pierOf({ dead_kN: -60, earthquake_kN: 30 }, { case: 'EL', ...level }), shaken);
    expectResults(await pierOf({ dead_kN: -60 }, load('EL', 30, level)), shaken);
  });

  test('a wind that presses down does not steady a wall against a level force', async () => {
    // At the foot, 7.5 kN m on 72.8 kN is e/t = 0.468, against 1/3.
    const pushed = { dead_kN: -20, level_across_kN: 2.5, wind_kN: -60 };
    expectResults(await resultOf(pushed), { status: 'FAIL', utilisation: 1.405 });
  });

  test('bearings add to the stress from a force along their wall', async () => {
    // Four of 60 kN, each with 15 kN along: 593 kN and 180 kN m give 0.674 + 0.307 MPa, against 1.25 x 0.727.
    const bearings = { plate_across_mm: 200, plate_along_mm: 200, bearing_spacing_mm: 1000 };
    const row = await resultOf({ dead_kN: -60, central_kN: 300, level_along_kN: 15, ...bearings });
    expectResults(row, { status: 'FAIL', utilisation: 0.981 / (1.25 * 0.727) });
  });
});

test("the user's fb, ks and kp take the place of the tables, and only what was looked up is called unconfirmed", async () => {
  const { rows } = await run([
    WALL,
    masonry({ ...SIZE, member: 'own', fb_MPa: 0.8, ks: 0.7, kp: 1.1, binder: 'cement' }),
  ]);
  expect(rows[0].notes).toContain('unconfirmed values: fb of Table 8, ks of Table 9');
  expectResults(rows[1], { status: 'PASS', fcd_MPa: 0.8 * 0.7 * 1.1, utilisation: 0.564 / 0.616 });
  expect(rows[1].notes).not.toContain('Table');
});

describe('what is blank is designed', () => {
  test('the weakest unit and mortar, the thinnest wall, or nothing', async () => {
    const blanks = [SIZE, { ...WALL, thickness_mm: '', unit_MPa: 5 }, { ...SIZE, compression_kN: 90_000 }];
    const { rows } = await run(blanks.map((cells, member) => masonry({ ...cells, member })));
    // fb must be 0.564 / 0.8673 = 0.65: 5 MPa gives 0.50 at best, and 7.5 gives 0.59 in M2 and 0.74 in M1.
    expectResults(rows[0], { status: 'DESIGNED', proposed_section: 'wall 220 thick, 7.5 MPa units, M1 mortar' });
    // At 340: 527 kN gives 0.3875 MPa, against 0.44 x 0.9735.
    expectResults(rows[1], { proposed_section: 'wall 340 thick, 5 MPa units, M2 mortar', utilisation: 0.905 });
    expectResults(rows[2], { status: 'FAIL', proposed_section: '' });
    expect((await run([masonry(SIZE)], {}, { optimise: false })).rows[0].notes).toMatch(/unit_MPa: It is blank/);
  });

  test('every proposal passes when it is checked again', async () => {
    const walls = (await fc.sample(anyMasonry, seeded(60))).map((cells, member) => ({ member, ...cells }));
    const first = await run(walls);
    const again = await run(first.text('proposed.csv'), {}, { optimise: false });
    const proposed = first.rows.flatMap((row, i) => (row.proposed_section ? [[row, again.rows[i]]] : []));
    expect(proposed.length).toBeGreaterThan(30);
    for (const [row, checked] of proposed)
      expect([checked.status, checked.utilisation], row.member).toEqual(['PASS', row.proposed_utilisation]);
  });
});

describe('under a truss', () => {
  const PIER = { thickness_mm: 560, length_mm: 560, height_mm: 3000, k_height: 1, unit_MPa: 10, mortar: 'M1' };
  const truss = (name, loads, more = []) =>
    [...trussRows(...TRIANGLE, loads, { self_weight: 'no', bolt_class: '8.8' }), ...more].map((row) => ({
      truss: name,
      ...row,
    }));
  const GRAVITY = [
    ['C', 'DL', -70],
    ['C', 'LL', -50],
  ];
  const pier = (carries, cells) => masonry({ ...PIER, member: `under ${carries}`, carries, ...cells });

  test('it takes the service reactions, wherever its row stands and however the run is cut', async () => {
    const rows = [
      pier('T2:B'),
      ...truss('T1', GRAVITY),
      pier('T1:A'),
      ...truss('T2', GRAVITY),
      ...truss('T3', [['C', 'DL', -20]]),
      pier('T3:A'),
    ];
    const [whole, cut] = [await run(rows), await run(rows, {}, { chunkMembers: 1 })];
    const piers = whole.rows.filter(({ code }) => code);
    expect(piers.map((row) => [row.member, row.status, row.design_compression_kN])).toEqual([
      ['under T2:B', 'PASS', '60'],
      ['under T1:A', 'PASS', '60'],
      ['under T3:A', 'PASS', '10'],
    ]);
    expect(cut.text('schedule.csv')).toBe(whole.text('schedule.csv'));
    expect(rowsOf(whole.text('trusses.csv')).map(({ members }) => members)).toEqual(['3', '3', '3']);
    expect(new Set(statusesOf(await run(whole.text('proposed.csv'))))).toEqual(new Set(['PASS']));
  });

  test('uplift sets the depth of the anchors, and winds that the truss joins lift together', async () => {
    const winds = [...GRAVITY, ['C', 'WL', 52], ['C', 'wind inside', 20]];
    const joined = ['code', 'DL=0.9|WL=1.5|wind inside=1.5'].map((case_factors, i) => ({
      case: `C${i}`,
      case_factors,
    }));
    const [apart, together] = await masonrySheets([
      ...truss('T1', winds),
      ...truss('T2', winds, joined),
      pier('T1:A'),
      pier('T2:A'),
    ]);
    // 1.5 x 26 / 0.9 - 35 - 1.176 = 7.16 kN, at 6.272 kN a metre.
    expect(apart.results).toMatchObject({
      status: 'PASS',
      checked_connection: expect.stringContaining('plate 1150 below'),
    });
    // 1.5 x 36 / 0.9 - 35 = 25 kN, and the whole pier weighs 19.
    expect(together.results).toMatchObject({ status: 'FAIL', governing: 'holding down' });
  });

  test('a level reaction bends it down to its foot, unless the roof is braced', async () => {
    const loads = [...GRAVITY, ['A', 'WL', { load_x_kN: 4 }]];
    const [free, braced, unheld] = await masonrySheets([
      ...truss('T', loads),
      pier('T:A'),
      pier('T:A', { member: 'b', roof_braced: 'yes' }),
      pier('T:A', { member: 'c', roof_braced: 'yes', k_height: 2 }),
    ]);
    // More than 4 kN x 3 m on 54 kN: e is over 222, and t/3 is 187.
    expect(free.results).toMatchObject({
      status: 'FAIL',
      failures: expect.stringContaining('eccentricity at the foot'),
    });
    expect(unheld.results.failures).toContain('eccentricity at the foot');
    expect(braced.results).toMatchObject({ status: 'PASS', notes: expect.stringContaining('must take 5.5 kN') });
  });

  test('with no reactions to take, it is an error', async () => {
    const factored = truss('F', [['C', 'ULS', { load_y_kN: -90, role: 'factored' }]]);
    const loose = truss('M', GRAVITY).map((row) => ({ ...row, support: row.node === 'B' ? '' : row.support }));
    const { rows } = await run([
      ...truss('T', GRAVITY),
      ...factored,
      ...loose,
      ...['T:C', 'X:A', 'F:A', 'M:A'].map((at) => pier(at)),
    ]);
    const notes = Object.fromEntries(
      rows.filter(({ code }) => code).map((row) => [row.carries, `${row.status} ${row.notes}`]),
    );
    expect(notes).toEqual({
      'T:C': expect.stringMatching(/^ERROR.*no support "C". Use one of: A, B/),
      'X:A': expect.stringMatching(/^ERROR.*No truss of that name/),
      'F:A': expect.stringMatching(/^ERROR.*service loads/),
      'M:A': expect.stringMatching(/^ERROR.*could not be analysed/),
    });
  });
});
