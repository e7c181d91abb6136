import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { explainMembers } from '../../../../core/batch/explain.ts';
import { checked, csvOf, rowsOf, run } from '../../../support/run.ts';
import { analysed, expectClose, girder, TRIANGLE, trussRows } from '../../../support/trusses.ts';

const STOCK = 'ISA 45x45x4|ISA 50x50x5|ISA 60x60x5|ISA 65x65x6|ISA 75x75x6|ISA 90x90x6|ISA 100x100x8|ISA 130x130x10';
const sectionsIn = (rows) => new Set(rows.map((row) => row.proposed_section));
const statuses = ({ rows }) => [...new Set(rows.map(({ status }) => status))].sort();
const { nodes, members, onTop } = girder(6, 1500, 900, true);
const LOADS = [...onTop('DL', -6), ...onTop('LL', -9)];
const SETTINGS = { stock: STOCK, braced: 'yes' };

describe('deflection', () => {
  test('is that of virtual work, and past its limit fails the members that share in it', async () => {
    const withPost = [{ ...TRIANGLE[0], D: [3000, 0, { braced: 'yes' }] }, ['A-D', 'D-B', 'A-C', 'C-B', 'C-D']];
    const rows = trussRows(...withPost, [['C', 'LL', -40]], { section: 'CHS 88.9x4', truss_deflection_ratio: 3000 });
    const { trusses, member, text } = await analysed(rows, { self_weight: 'no' });
    // The sum of N n L / E A: 40 x 1 x 6000 in the tie, and 44.72 x 1.118 x 3354 in each rafter.
    expectClose(trusses[0].deflection_mm, (1000 * (40 * 6000 + 2 * 50 * 3354.1)) / (2e5 * Math.PI * 84.9 * 4), 0.006);
    expect(trusses[0]).toMatchObject({ status: 'FAIL', failing: '4', deflection_limit_mm: '2' });
    expect([member('A-C').failures, member('C-D').status]).toEqual([
      'truss deflection (5.6.1, Table 6) 2.7 > 2 mm',
      'PASS',
    ]);
    expect(statuses(await analysed(text('proposed.csv')))).toEqual(['PASS']);
  });

  test('is met with steel where it buys most', async () => {
    const free = await analysed(trussRows(nodes, members, LOADS), SETTINGS);
    const ratio = Math.round(9000 / (0.7 * free.trusses[0].deflection_mm));
    const stiff = await analysed(trussRows(nodes, members, LOADS), {
      ...SETTINGS,
      truss_deflection_ratio: String(ratio),
    });
    expect(Number(stiff.trusses[0].deflection_mm)).toBeLessThanOrEqual(Number(stiff.trusses[0].deflection_limit_mm));
    // To scale every member up would take 1 / 0.7.
    expect(stiff.trusses[0].mass_kg / free.trusses[0].mass_kg).toBeLessThan(1.3);
    expect(stiff.member('L3-U3').proposed_section).toBe(free.member('L3-U3').proposed_section);
  });

  test('that no section can meet leaves nothing proposed', async () => {
    const { rows, trusses } = await analysed(trussRows(nodes, members, LOADS), {
      ...SETTINGS,
      truss_deflection_ratio: '10000',
    });
    expect([trusses[0].status, ...sectionsIn(rows)]).toEqual(['FAIL', '']);
    expect(rows[0].notes).toContain('No sections within the limits pass the check on truss deflection');
  });
});

test('given sections are checked under their own forces, and not those of the proposal', async () => {
  const heavy = members.map((label) => (label === 'U2-L3' ? [label, { section: '2 ISA 130x130x10' }] : label));
  const rows = trussRows(nodes, heavy, LOADS, { section: '2 ISA 65x65x6' });
  const [optimised, plain] = [await analysed(rows, SETTINGS), await analysed(rows, SETTINGS, { optimise: false })];
  expect(optimised.text('forces.csv')).toBe(plain.text('forces.csv'));
  expect(optimised.rows.map((row) => row.utilisation)).toEqual(plain.rows.map((row) => row.utilisation));
});

test('a member with no known section keeps its stiffness, or else stops the truss', async () => {
  const withOne = (cells) =>
    analysed(
      trussRows(
        nodes,
        members.map((label) => (label === 'L3-U3' ? [label, cells] : label)),
        LOADS,
      ),
      SETTINGS,
    );
  const kept = await withOne({ section: 'L4X4X1/4', model_area_mm2: 1250 });
  expect(kept.summary.counts).toMatchObject({ ERROR: 1, DESIGNED: members.length - 1 });
  expect(kept.member('L3-U3').notes).toMatch(/not a known Indian section.* its forces are in forces.csv/);
  expect((await withOne({ section: 'L4X4X1/4' })).member('L0-U0').notes).toMatch(
    /stiffness and weight of L3-U3 are not known/,
  );
});

describe('a group in several trusses', () => {
  const project = [1, 2, 3].flatMap((i) =>
    trussRows(
      nodes,
      members.map((label) => [label, { group: /^U.-U/.test(label) ? 'top' : '' }]),
      [...onTop('DL', -6), ...onTop('LL', -6 * i)],
    ).map((row) => ({ truss: `T${i}`, ...row })),
  );

  test('has one section, whatever the chunks and the order of the rows', async () => {
    const whole = await analysed(project, SETTINGS);
    expect(sectionsIn(whole.rows.filter(({ group }) => group === 'top')).size).toBe(1);
    expect(statuses(await analysed(whole.text('proposed.csv')))).toEqual(['PASS']);
    const apart = await analysed(project, SETTINGS, { chunkMembers: 5 });
    for (const name of whole.files) expect(apart.text(name), name).toBe(whole.text(name));
    const sorted = ({ text }, name) =>
      rowsOf(text(name))
        .map((row) => JSON.stringify(Object.entries(row).sort()))
        .sort();
    const backward = await analysed(project.toReversed(), SETTINGS);
    for (const name of ['schedule.csv', 'forces.csv', 'nodes.csv', 'trusses.csv'])
      expect(sorted(backward, name), name).toEqual(sorted(whole, name));
  });

  test('is explained as a whole run has it', async () => {
    const file = { name: 'a.csv', open: () => Readable.from([Buffer.from(csvOf(project))]) };
    const [sheet] = await explainMembers(
      [file],
      SETTINGS,
      true,
      ({ truss, member }) => truss === 'T1' && member === 'U2-U3',
    );
    const { proposed_section, utilisation } = (await analysed(project, SETTINGS)).member('U2-U3');
    expect(sheet.results).toMatchObject({ proposed_section, utilisation: Number(utilisation) });
  });
});

test('identical trusses have the results that each has by itself', async () => {
  const twins = ['A', 'B', 'C'].flatMap((truss) =>
    trussRows(nodes, members, truss === 'B' ? onTop('DL', -1) : LOADS).map((row) => ({ truss, ...row })),
  );
  const [together, apart] = [await analysed(twins, SETTINGS), await analysed(twins, SETTINGS, { chunkMembers: 5 })];
  for (const name of together.files) expect(together.text(name), name).toBe(apart.text(name));
});

describe('max_sections', () => {
  const ungrouped = rowsOf(readFileSync('examples/roof-truss-18m.csv')).map((row) => ({ ...row, group: '' }));
  const names = STOCK.split('|');

  test('finds the lightest of every choice of sections', async () => {
    const webs = ungrouped.filter(({ family }) => family === 'angle');
    const masses = await Promise.all(
      names.map(async (stock) =>
        (await run(webs, { stock })).rows.map((row) => Number(row.proposed_mass_kg) || Infinity),
      ),
    );
    const sets = masses.reduce((all, one) => [...all, ...all.map((set) => [...set, one])], [[]]);
    const weigh = (set) => webs.reduce((sum, _, i) => sum + Math.min(...set.map((one) => one[i])), 0);
    for (const most of [1, 2, 3, 4]) {
      const { rows, summary } = await run(webs, { stock: STOCK, max_sections: String(most) });
      expect(sectionsIn(rows).size).toBe(most);
      expectClose(summary.mass_kg.proposed, Math.min(...sets.filter(({ length }) => length === most).map(weigh)), 0.1);
    }
  });

  test('beats the groups made by hand, and shows what more sections would save', async () => {
    const office = { min_leg_mm: '50', min_thickness_mm: '5' };
    const byHand = await run(readFileSync('examples/roof-truss-18m.csv'), office);
    const { rows, summary, trusses } = await analysed(ungrouped, { ...office, max_sections: '4' });
    expect(sectionsIn(rows).size).toBe(4);
    expect(summary.mass_kg.proposed).toBeLessThan(0.95 * byHand.summary.mass_kg.proposed);
    expect(trusses[0].mass_by_sections).toContain(`4: ${Number(summary.mass_kg.proposed.toFixed(1))} kg; 5: `);
    expect(summary.reminders.join()).toMatch(/Each further one saves [\d.]+, then/);
  });

  test('that is too few says how many are needed', async () => {
    const { rows } = await run(ungrouped, { max_sections: '1', stock: STOCK });
    expect(rows[0]).toMatchObject({
      status: 'FAIL',
      proposed_section: '',
      notes: expect.stringContaining('max_sections=1. Allow 2'),
    });
  });

  test('keeps a chord in one section, but for its splices', async () => {
    const chord = async (placed) => {
      const { rows } = await analysed(trussRows(placed, members, [...onTop('DL', -15), ...onTop('LL', -20)]), {
        ...SETTINGS,
        max_sections: '6',
      });
      return rows.filter(({ member }) => /^U.-U/.test(member)).map((row) => row.proposed_section);
    };
    expect(new Set(await chord(nodes)).size).toBe(1);
    const [first, ...rest] = await chord({ ...nodes, U1: [1500, 900, { splice: 'yes' }] });
    expect([new Set(rest).size, rest.includes(first)]).toEqual([1, false]);
  });
});

test('a proposal may connect the short leg, and says so, unless the leg is given', async () => {
  const chord = { length_mm: 1800, length_out_of_plane_mm: 5400, compression_kN: 100, family: 'double-angle' };
  const [either, long] = [await checked(chord), await checked({ ...chord, connected_leg: 'long' })];
  expect(either.proposed_connection).toMatch(/, short leg connected$/);
  expect(Number(either.proposed_mass_kg)).toBeLessThan(0.95 * long.proposed_mass_kg);
  const { text } = await run([{ member: 'M', ...chord }]);
  expect((await run(text('proposed.csv'))).rows[0]).toMatchObject({ status: 'PASS', connected_leg: 'short' });
});

test('trusses.csv sums up each named truss, with or without geometry', async () => {
  const { text } = await run(
    'truss,member,length_mm,tension_kN,section,quantity\nT10,a,2000,50,ISA 65x65x6,2\nT2,a,2000,200,ISA 65x65x6,\nT2,b,2000,10,,\n',
  );
  expect(rowsOf(text('trusses.csv'))).toMatchObject([
    {
      truss: 'T2',
      status: 'FAIL',
      members: '2',
      failing: '1',
      governing: expect.stringMatching(/^a: /),
      deflection_mm: '',
    },
    { truss: 'T10', status: 'PASS', members: '1', failing: '0' },
  ]);
  // Two of 2 m at 5.9 kg/m.
  expectClose(rowsOf(text('trusses.csv'))[1].mass_kg, 23.6, 0.2);
});

test('a truss too large for its joints to be designed says so at each of them', async () => {
  const long = girder(750, 1500, 1300);
  for (let i = 10; i < 750; i += 10) long.nodes[`L${i}`][2] = 'roller';
  const given = trussRows(long.nodes, long.members, long.onTop('DL', -2), { section: '2 ISA 75x75x6' });
  const { rows, text } = await analysed(given, { braced: 'yes' }, { optimise: false });
  expect(new Set(rowsOf(text('joints.csv')).map(({ status, notes }) => `${status} ${notes}`))).toEqual(
    new Set(['UNCHECKED Not checked whole: it is in a truss of more than 3,000 members.']),
  );
  expect(rows.filter(({ unchecked }) => unchecked.includes('gusset outline'))).toHaveLength(3001);
});
