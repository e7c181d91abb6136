import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sumOf } from '../../../../core/model/joint/cases.ts';
import { joined, madeFrom, pitched, warren } from '../../../support/joints.ts';
import { expectResults, rowsOf } from '../../../support/run.ts';
import { expectClose, girder, TRIANGLE, trussRows } from '../../../support/trusses.ts';

const sum = (rows, name) => rows.reduce((total, row) => total + Number(row[name]), 0);
const loaded = ({ nodes, members, onTop }, common = {}, change = () => ({})) =>
  trussRows(
    nodes,
    members.map((label) => [label, change(label)]),
    [...onTop('DL', -10), ...onTop('LL', -12), ...onTop('WL', 18)],
    common,
  ).map((row) => ({ truss: 'T', ...row }));
const PAIRS = { family: 'double-angle' };
const roof = await joined(readFileSync('examples/roof-truss-geometry.csv'), {
  min_leg_mm: '50',
  min_thickness_mm: '5',
  sheets: 'all',
});

describe('the example roof', () => {
  test('passes at every joint, with two shoes, and one splice in its 18 m tie', () => {
    expect(roof.summary.joints).toEqual({ PASS: 20, FAIL: 0, UNCHECKED: 0 });
    expect(
      roof.joints.filter(({ kind }) => kind !== 'bolted gusset').map(({ node, kind }) => `${node} ${kind}`),
    ).toEqual(['L0 bolted shoe', 'L5 bolted splice', 'L10 bolted shoe']);
    expect(roof.member('L1-L2').checked_connection).toMatch(/^runs through/);
    expect(roof.rows.filter(({ unchecked }) => unchecked.includes('gusset outline'))).toEqual([]);
    expect(Math.max(...roof.list.map((row) => row.length_mm))).toBeLessThanOrEqual(12_000);
  });

  test('has the same plates and bolts in every file, and none of them in the total', () => {
    const takeoff = rowsOf(roof.text('takeoff.csv'));
    const [{ joint_mass_kg: joints, mass_kg: members }] = roof.trusses;
    const [bars, loose] = [true, false].map((isBar) =>
      roof.list.filter(({ item }) => item.startsWith('ISA') === isBar),
    );
    for (const other of [
      sum(roof.joints, 'mass_kg'),
      sum(loose, 'mass_kg'),
      sum(
        takeoff.filter(({ by }) => by === 'plate' || by === 'bolt'),
        'proposed_mass_kg',
      ),
    ])
      expectClose(other, Number(joints), 0.2);
    expect(takeoff.find(({ by }) => by === 'total').proposed_mass_kg).toBe(members);
    expect(sum(bars, 'mass_kg') / members).toSatisfy((share) => share > 0.9 && share < 1);
    expect(
      sum(
        loose.filter(({ item }) => item.endsWith('bolt')),
        'count',
      ),
    ).toBe(
      sum(
        takeoff.filter(({ by, item }) => by === 'bolt' && !item.endsWith('anchor')),
        'proposed_count',
      ),
    );
  });

  test('lists a post at its cut length, and a bolt at the length that its grip needs', () => {
    // 3600 less set-backs of 30 + 10 from the tie's toe, and whatever the ridge takes.
    const post = roof.list.find((row) => row.for === 'L5-U5');
    expect(3600 - 40 - post.length_mm).toSatisfy((setback) => setback > 40 && setback % 5 === 0);
    // 6 + 8 + 6 of grip, a 3 washer, a 14.8 nut and two 2 mm threads are 41.8.
    expect(roof.list.find((row) => row.item === 'M16 4.6 bolt' && row.for.includes('L0')).length_mm).toBe('45');
  });

  test('has a sheet with a sketch for each joint', () => {
    const sheets = roof.text('report.html').match(/<article class="sheet" id="joint-[^]*?<\/article>/g);
    expect(
      sheets.map((sheet) => /<svg/.test(sheet) && /<math/.test(sheet) && !/NaN|undefined|Infinity/.test(sheet)),
    ).toEqual(roof.joints.map(() => true));
  });
});

describe('a joint that fails', () => {
  const given = {
    section: '2 ISA 75x75x5',
    bolt: 'M20',
    bolt_class: '8.8',
    bolts: 2,
    pitch_mm: 60,
    end_mm: 35,
    gauge_mm: 40,
    gusset_mm: 8,
    self_weight: 'no',
  };
  const shallow = [{ A: [0, 0, 'pin'], B: [4000, 0, 'roller'], C: [2000, 800] }, TRIANGLE[1]];

  test('fails its member, though that passes with a free length of 100', async () => {
    // The rafters carry 35 x 2154/800 = 94 kN. Set back past the tie, their gusset is free for over 150 mm.
    const rows = trussRows(...shallow, [['C', 'F', { role: 'factored', load_y_kN: -70 }]], given);
    const { joint, member, summary } = await joined(rows, {}, { optimise: false });
    expectResults(joint('A'), { status: 'FAIL', governing: 'gusset buckling', governing_part: 'A-C' });
    expectResults(member('A-C'), { status: 'FAIL', failures: /gusset buckling at joint A/ });
    expect([member('A-B').status, summary.counts.FAIL]).toEqual(['PASS', 2]);
    const free = await joined(rows, { detailing: 'free' }, { optimise: false });
    expect([free.member('A-C').status, free.joint('A').status]).toEqual(['PASS', 'UNCHECKED']);
    expect(free.member('A-C').unchecked).toContain('gusset outline and its joint to the chord');
  });

  test('is mended in the proposal', async () => {
    const { text } = await joined(trussRows(...shallow, [['C', 'F', { role: 'factored', load_y_kN: -70 }]], given));
    const again = await joined(text('proposed.csv'), {}, { optimise: false });
    expect([...again.rows, ...again.joints].map(({ status }) => status)).toEqual(Array(6).fill('PASS'));
  });

  test('a shoe takes the uplift, and says what it leaves to others', async () => {
    const rows = trussRows(...TRIANGLE, [['C', 'F', { role: 'factored', load_y_kN: 160 }]], {
      ...PAIRS,
      self_weight: 'no',
    });
    const { detail } = (await madeFrom(rows)).made.built.joined.joints[0];
    const { anchors, anchor } = detail.gusset.shoe;
    expectClose(detail.onBase.up, 80e3, 1);
    expect(detail.onBase.pull).toBeGreaterThanOrEqual(80e3 / anchors);
    expect(detail.onBase.pull).toBeLessThan((240 * Math.PI * anchor.d ** 2) / 4 / 1.1);
    expect((await joined(rows)).member('A-B')).toMatchObject({
      unchecked: 'hold of the anchors in the concrete',
      assumed: expect.stringContaining('M20 concrete'),
    });
  });
});

describe('a load at a node', () => {
  const hung = (B, common) =>
    trussRows(
      { A: [0, 0, 'pin'], B: [1000, 0, B], C: [2000, 0, 'roller'], D: [1000, 3000] },
      ['A-B', 'B-C', 'A-D', 'D-C', 'B-D'],
      [['B', 'F', { role: 'factored', load_y_kN: -450 }]],
      common,
    );

  test("goes through the chord's own bolts where that is spliced", async () => {
    const chord = { section: '2 ISA 75x75x6', bolt: 'M16', bolts: 3, pitch_mm: 50, end_mm: 30, gauge_mm: 40 };
    const rows = hung({ splice: 'yes' }, PAIRS).map((row) =>
      row.member === 'A-B' || row.member === 'B-C' ? { ...row, ...chord } : row,
    );
    const { member } = await joined(rows);
    // Each end has 75 kN along it and 225 across, on bolts that carry 174.
    expectResults(member('A-B'), { status: 'FAIL', failures: /bolt shear with the load at the node at joint B/ });
    expect(Number(member('A-B').utilisation)).toBeGreaterThan(Math.hypot(75, 225) / 174);
  });

  test('gets a chord that is wide enough for its bolts', async () => {
    expect((await joined(hung(undefined))).summary.joints).toEqual({ PASS: 4, FAIL: 0, UNCHECKED: 0 });
  });

  test('is carried by a steep welded apex', async () => {
    const rows = trussRows(
      { ...TRIANGLE[0], B: [2000, 0, 'roller'], C: [1000, 3000] },
      TRIANGLE[1],
      [['C', 'DL', -30]],
      { connection: 'welded' },
    );
    expect((await joined(rows)).summary.joints).toEqual({ PASS: 3, FAIL: 0, UNCHECKED: 0 });
  });

  test('a level one bends a shoe down to the underside of its plate', async () => {
    const rows = trussRows(...TRIANGLE, [['C', 'F', { role: 'factored', load_x_kN: 20 }]], {
      ...PAIRS,
      self_weight: 'no',
    });
    const { detail, findings } = (await madeFrom(rows)).made.built.joined.joints[0];
    const { depth, t, anchors, length, pitch } = detail.gusset.shoe;
    const { Te } = findings.find(({ check }) => check.working.rule.title.startsWith('anchor')).check.working.values;
    // 20 x 1500/6000 lifts it.
    expectClose(Te, 5e3 / anchors + (20e3 * (depth + t)) / (anchors === 2 ? length / 3 : pitch) / 2, 1);
  });
});

describe('chords', () => {
  const splices = ({ joints }) => joints.filter(({ kind }) => kind.endsWith('splice')).map(({ node }) => node);
  const shape = girder(4, 1500, 1200);

  test('are cut at a marked node, at the shipping length and where the section changes, and else not', async () => {
    const given = { section: '2 ISA 65x65x6' };
    expect(splices(await joined(loaded(shape, given)))).toEqual([]);
    expect(splices(await joined(loaded(shape, given), { shipping_length_mm: '3500' }))).toEqual(['L2', 'U2']);
    expect(
      splices(
        await joined(loaded({ ...shape, nodes: { ...shape.nodes, U1: [1500, 1200, { splice: 'yes' }] } }, given)),
      ),
    ).toEqual(['U1']);
    const changed = await joined(
      loaded(shape, given, (label) => (label === 'L0-L1' ? { section: '2 ISA 75x75x6' } : {})),
    );
    expect([splices(changed), changed.joint('L1').status]).toEqual([['L1'], 'PASS']);
    // Their gauges are 40 and 35.
    expect(changed.list.map(({ item }) => item)).toEqual(expect.arrayContaining(['8 mm cover', '5 mm pack']));
  });

  test('change their section only where that saves more than a splice', async () => {
    const sections = ({ rows }) =>
      new Set(rows.filter(({ member }) => /^U\d+-U/.test(member)).map((row) => row.proposed_section)).size;
    expect(sections(await joined(loaded(shape, PAIRS), { braced: 'yes' }))).toBe(1);
    const long = await joined(loaded(girder(10, 2000, 1800), PAIRS), { braced: 'yes', shipping_length_mm: '30000' });
    expect(sections(long)).toSatisfy((count) => count > 1 && count < 4);
  });
});

describe('what cannot be designed is said to be unchecked', () => {
  const load = [['C', 'DL', -10]];
  test.each([
    [{ section: 'ISMB 150' }, /no rule here covers/],
    [{ section: '2 ISA 65x65x6', code: 'IS800:1984' }, /IS800:1984/],
    [{ section: '2 ISA 65x65x6', connection: 'none' }, /no end connection/],
    [{ section: '2 ISA 65x65x6', spacing_mm: 16, gusset_mm: 8 }, /needs packing/],
    [{ section: 'CHS 76.1x3.6' }, /under 30 degrees/],
  ])('%j', async (cells, why) => {
    const { joint, member, trusses } = await joined(trussRows(...TRIANGLE, load, cells), {}, { optimise: false });
    expectResults(joint('A'), { status: 'UNCHECKED', utilisation: '', notes: why });
    expectResults(member('A-C'), {
      unchecked: /gusset outline|joints at its ends|wall or plate/,
      notes: /Joint A is not checked whole/,
    });
    expect(trusses[0].joint_mass_kg).toBe('');
  });

  test('a truss in space has no drawing', async () => {
    const nodes = {
      A: [0, 0, { z_mm: 0, support: 'pin' }],
      B: [2000, 0, { z_mm: 0, support: 'pin' }],
      D: [1000, 0, { z_mm: 1500, support: 'pin' }],
      C: [1000, 1500, { z_mm: 500 }],
    };
    const { joints, files, rows } = await joined(trussRows(nodes, ['A-C', 'B-C', 'D-C'], load));
    expect(joints.map(({ status, notes }) => `${status} ${notes}`)).toEqual(
      Array(4).fill('UNCHECKED Not checked whole: it is in a space truss.'),
    );
    expect([files.includes('drawings.zip'), rows[0].unchecked]).toEqual([
      false,
      expect.stringContaining('gusset outline'),
    ]);
  });
});

describe('forces on a joint', () => {
  test.each(['x', 'z'])('balance with rigid joints and loads along the members, in a truss along %s', async (axis) => {
    const rows = loaded(pitched(4, 1500, 1400), { section: '2 ISA 90x90x8', self_weight: 'no' }, (label) =>
      label === 'L1-U2' || label === 'L1-L2' ? { dead_udl_kN_per_m: 3 } : {},
    );
    const turned = rows.map(({ x_mm, ...row }) =>
      x_mm === undefined ? row : { ...row, x_mm: 0, z_mm: 0, [`${axis}_mm`]: x_mm },
    );
    const { joints } = (await madeFrom(turned, { joints: 'rigid' })).made.built.joined;
    for (const { cases } of joints.filter(({ label }) => label.startsWith('L'))) {
      expect(cases.some(({ actions }) => [...actions.values()].some(({ M }) => Math.abs(M) > 1e4))).toBe(true);
      for (const { actions, reaction } of cases) {
        const { force, M } = sumOf([...actions.values(), ...(reaction ? [reaction] : [])]);
        expect(Math.hypot(...force, M / 1000)).toBeLessThan(3);
      }
    }
  });

  test('an envelope is tried in every mix, and its shoes are not designed', async () => {
    const { nodes, members } = warren(2, 2000, 1000);
    const { joint } = await joined(
      trussRows(nodes, members, [], { section: '2 ISA 65x65x6', tension_kN: 60, compression_kN: 40 }),
    );
    expectResults(joint('L1'), { status: 'PASS', governing_case: /mix|kN/, notes: /every mix/ });
    expectResults(joint('L0'), { status: 'UNCHECKED', notes: /envelope/ });
  });
});

describe('tubes', () => {
  const example = readFileSync('examples/tube-girder.csv', 'utf8');

  test.each(['chs', 'shs|rhs'])('a girder of %s is proposed so that it passes at its joints', async (family) => {
    const first = await joined(example.replaceAll(',chs,', `,${family},`), { drawings: 'no' });
    expect(first.summary).toMatchObject({ without_proposal: 0, joints: { PASS: 13, FAIL: 0, UNCHECKED: 0 } });
    const again = await joined(first.text('proposed.csv'), { drawings: 'no' }, { optimise: false });
    expect([again.summary.counts.PASS, again.joints]).toEqual([23, first.joints]);
  });

  test('a brace that is good for its force can fail on the wall of its chord', async () => {
    const first = await joined(example, { drawings: 'no' });
    const thin = first.text('proposed.csv').replace(/^(G1,.*L0-U1,.*)CHS [\d.x]+(.*)$/m, '$1CHS 60.3x3.6$2');
    const { member } = await joined(thin, {}, { optimise: false });
    expect(member('L0-U1').failures).toMatch(/^tube joint at joint L0/);
  });

  test('a Vierendeel girder is not passed on the rules for axial force', async () => {
    const { nodes, members, onTop } = girder(3, 1200, 1200);
    const rows = trussRows(
      nodes,
      members.filter((label) => label[0] === label[3] || label[1] === label[4]),
      onTop('DL', -2),
      { section: 'SHS 100x100x5', k: 2 },
    );
    const { joint, member } = await joined(rows, { joints: 'rigid' }, { optimise: false });
    expectResults(joint('L1'), { status: 'UNCHECKED', notes: /is bent/ });
    expect(member('L1-U1').unchecked).toContain('wall or plate');
  });
});
