import { describe, expect, test } from 'vitest';
import { csvOf, run, runFiles } from '../../../support/run.ts';
import { analysed, analysedFiles, girder, TRIANGLE, trussRows } from '../../../support/trusses.ts';

const [NODES, MEMBERS] = TRIANGLE;
const LOAD = [['C', 'DL', -20]];
const outOfPlane = ({ member }, ...labels) => labels.map((label) => Math.round(member(label).length_out_of_plane_mm));

test.each([
  ['a loose node', { ...NODES, D: [1, 900] }, MEMBERS, /Line 5, column node: No member goes to this loose node: D/],
  [
    'two nodes in one place',
    { ...NODES, D: [3000, 1500.5] },
    ['A-B', 'A-C', 'D-B'],
    /These nodes are in one place: C and D/,
  ],
  ['a member to an unknown node', NODES, ['A-B', 'A-C', 'C-b'], /column to: Member C-b goes to "b", which is no node/],
  ['a member given twice', NODES, [...MEMBERS, 'B-A'], /Members A-B and B-A join the same nodes/],
  [
    'a length that disagrees',
    NODES,
    [['A-B', { length_mm: 5900 }], 'A-C', 'C-B'],
    /column length_mm: .* 5900 mm, but its nodes are 6000/,
  ],
  ['no supports', { A: [0, 0], B: [6000, 0], C: [3000, 1500] }, MEMBERS, /No node has a support/],
])('%s is refused, named and drawn', async (_, nodes, members, cause) => {
  const { rows, text, trusses } = await analysed(trussRows(nodes, members, LOAD));
  expect(rows.map(({ notes }) => notes)).toEqual(members.map(() => expect.stringMatching(cause)));
  expect(trusses[0].status).toBe('ERROR');
  expect(text('report.html')).toContain('<circle class="marked"');
});

describe('lengths out of plane', () => {
  const { nodes, members, onTop } = girder(6, 2000, 1500);
  const uplift = [...onTop('DL', -2), ...onTop('WL', 12)];
  const braced = (labels, value) => ({
    ...nodes,
    ...Object.fromEntries(labels.map((label) => [label, [...nodes[label].slice(0, 2), { braced: value }]])),
  });
  const given = (placed, loads = uplift, cells = {}) =>
    analysed(trussRows(placed, members, loads, { section: '2 ISA 75x75x6', ...cells }), {}, { optimise: false });

  test('an untied bottom chord under uplift has the whole span, and fails', async () => {
    const result = await given(nodes);
    expect(outOfPlane(result, 'L2-L3', 'U2-U3', 'L3-U3')).toEqual([12_000, 2000, 1500]);
    expect(result.member('L2-L3')).toMatchObject({
      status: 'FAIL',
      notes: expect.stringContaining('free for 12000 mm'),
    });
    expect(result.member('U2-U3').assumed).toContain('braced out of plane at the loaded top-chord nodes');
  });

  test('ties shorten it, and a hanging load does not', async () => {
    const tied = await given(braced(['L2', 'L4'], 'yes'));
    expect([outOfPlane(tied, 'L2-L3'), tied.member('L2-L3').status]).toEqual([[4000], 'PASS']);
    expect(outOfPlane(await given(nodes, [...uplift, ['L3', 'LL', -5]]), 'L2-L3')).toEqual([12_000]);
  });

  test('a top node with no load, or said not to be braced, is not', async () => {
    expect(
      outOfPlane(
        await given(
          nodes,
          uplift.filter(([node]) => node !== 'U3'),
        ),
        'U2-U3',
      ),
    ).toEqual([4000]);
    const { member } = await given(braced(['U3'], 'no'), uplift, { length_out_of_plane_mm: 2000 });
    expect(member('U2-U3').notes).toContain('Out of plane it is free for 4000 mm');
    expect(member('L2-L3').notes).toContain('taken as given, though the nodes known to be braced are 12000 mm apart');
  });

  test('a cambered tie runs on round its bends', async () => {
    const cambered = { ...NODES, D: [3000, 900] };
    const result = await analysed(trussRows(cambered, ['A-D', 'D-B', 'A-C', 'C-B', 'C-D'], LOAD));
    expect(outOfPlane(result, 'A-D', 'C-D')).toEqual([Math.round(2 * Math.hypot(3000, 900)), 600]);
  });

  test('a bracket with a hanging load is free at its tip', async () => {
    const result = await analysed(
      trussRows({ A: [0, 0, 'pin'], B: [0, 3000, 'pin'], C: [4000, 0] }, ['A-C', 'B-C'], LOAD),
    );
    expect(outOfPlane(result, 'A-C')).toEqual([9000]);
  });

  test('in space, rigid members that meet in one plane run on through their node', async () => {
    const inSpace = Object.fromEntries(
      Object.entries(nodes).map(([label, [x, y, support]]) => [
        label,
        [x, y, { z_mm: 0, support: support ? 'fixed' : label[0] === 'U' ? 'z' : '' }],
      ]),
    );
    const loads = [...uplift, ['U3', 'WL', { load_z_kN: 0.1 }]];
    const result = await analysed(
      trussRows(inSpace, members, loads, { section: 'SHS 60x60x4' }),
      { joints: 'rigid' },
      { optimise: false },
    );
    expect(outOfPlane(result, 'L2-L3', 'U2-U3')).toEqual([12_000, 2000]);
  });
});

describe('a frame', () => {
  const nodes = { a: [0, 0, 'fixed'], m: [0, 2000], b: [0, 4000], c: [5000, 4000], d: [5000, 0, 'fixed'] };
  const portal = (more, cells) =>
    analysed(
      trussRows(
        nodes,
        ['a-m', 'm-b', 'b-c', 'd-c', ...more],
        [
          ['b', 'DL', -20],
          ['c', 'DL', -20],
        ],
        { section: 'SHS 100x100x4', ...cells },
      ),
      { joints: 'rigid' },
      { optimise: false },
    );

  test('that can sway says that K is for the user to give', async () => {
    const { member, summary } = await portal([]);
    expect(member('d-c').unchecked).toContain('sway of the frame, for which K is yours to give');
    expect(summary.reminders.join()).toMatch(/The frame can sway, so K is yours to give/);
    expect((await portal([], { k_in_plane: 1.5 })).member('d-c').unchecked).not.toContain('K is yours');
  });

  test('that is braced does not, and a node part way up a column does not shorten it', async () => {
    const { member } = await portal(['a-c']);
    expect(member('d-c').unchecked).not.toContain('sway');
    expect(member('a-m').slenderness).toBe(member('d-c').slenderness);
  });
});

describe('geometry with given forces', () => {
  const nodes = { ...NODES, D: [3000, 0] };
  const forces = (tie) =>
    [
      ['A-D', 20],
      ['D-B', tie],
      ['A-C', -22.36],
      ['C-B', -22.36],
      ['C-D', 0],
    ].map(([label, dead_kN]) => [label, { dead_kN }]);

  test('is not analysed, and gives the lengths and the picture', async () => {
    const result = await analysed(trussRows(nodes, forces(20)));
    expect(result.files).not.toContain('forces.csv');
    expect(outOfPlane(result, 'A-D', 'A-C')).toEqual([6000, 3354]);
    expect(result.summary.reminders.join()).not.toContain('balance');
    expect(result.text('report.html')).toContain('data-member="4"');
  });

  test('points out a node where they cannot balance', async () => {
    const { member, summary } = await analysed(trussRows(nodes, forces(-20)));
    expect(member('D-B').notes).toContain('do not balance at node D: 60 kN is left over under 1.5 DL');
    expect(summary.reminders.join()).toContain('cannot balance at node D');
  });

  test('does not take a role for a factor', async () => {
    const { rows } = await analysed(trussRows(NODES, MEMBERS, [], { axial_kN: 20, case: 'P', role: 'dead' }));
    expect(rows[0].notes).toMatch(/column role: It is not for a member whose forces are given/);
  });
});

describe('tables', () => {
  const nodes =
    'Roof nodes\nJoint,X (m),Y (m),Support,Case,Fy (kN)\nA,0,0,Hinged,,\nB,6,0,Roller,,\nC,3,1.5,,DL,-20\n,,,,LL,-10\n';
  const members = 'Start node,End node\nA,B\nA,C\nC,B\n';

  test.each([
    ['nodes first', { 'nodes.csv': nodes, 'bars.csv': members }],
    ['members first', { 'bars.csv': members, 'nodes.csv': nodes }],
  ])('nodes that name no truss belong to the members beside them: %s', async (_, files) => {
    const { member, text } = await analysedFiles(files, { self_weight: 'no' });
    expect(member('A to B')).toMatchObject({ truss: 'bars.csv', design_tension_kN: '45' });
    expect((await analysed(text('proposed.csv'))).summary.counts.PASS).toBe(3);
  });

  test('each of two pairs of files keeps to itself, and one table of nodes serves two trusses', async () => {
    const files = { 'n1.csv': nodes, 'm1.csv': members, 'n2.csv': nodes.replace('-20', '-40'), 'm2.csv': members };
    const ties = ({ rows }) => rows.filter((row) => row.member === 'A to B').map((row) => row.design_tension_kN);
    expect(ties(await analysedFiles(files, { self_weight: 'no' }))).toEqual(['45', '75']);
    const named = csvOf(
      ['T1', 'T2'].flatMap((truss) => MEMBERS.map((label) => ({ truss, from: label[0], to: label[2] }))),
    );
    expect(ties(await analysedFiles({ 'n.csv': nodes, 'm.csv': named }, { self_weight: 'no' }))).toEqual(['45', '45']);
  });

  test('without node coordinates, the same headings pass through as before', async () => {
    const { rows } = await run('member,node,from,to,support,length_mm,tension_kN\nM,N1,A,B,wall,2000,50\n', {
      braced: 'yes',
    });
    expect(rows[0]).toMatchObject({ status: 'DESIGNED', node: 'N1', from: 'A', support: 'wall' });
  });

  test('a purlin beside the truss is checked by itself', async () => {
    const purlin = { member: 'P', use: 'purlin', length_mm: 4000, udl_kN_per_m: 1 };
    expect((await analysed([...trussRows(...TRIANGLE, LOAD), purlin])).member('P')).toMatchObject({
      status: 'DESIGNED',
      design_tension_kN: '',
    });
  });

  test.each([
    [{ 'n.csv': nodes }, /no table says which of them each member joins/],
    [
      { 'a.csv': csvOf(trussRows(...TRIANGLE, LOAD).map((row) => ({ truss: row.case ? 'T2' : 'T1', ...row }))) },
      /Truss "T2" has nodes or loads, but no members/,
    ],
    [{ 'n.csv': nodes.replaceAll(' (m)', ''), 'm.csv': members }, /column X: it has no unit/],
    [
      { 'n.csv': nodes, 'm.csv': `member,from,to\n${Array.from({ length: 12_001 }, (_, i) => `${i},A,B\n`).join('')}` },
      /more than 12,000 members/,
    ],
  ])('what cannot be put together is refused (%#)', async (files, cause) => {
    expect((await runFiles(files)).refusal).toMatch(cause);
  });
});
