import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runFiles } from '../../../support/run.ts';
import { describeWithShared, sharedPath, sharedRows } from '../../../support/shared.ts';
import { analysedFiles, expectClose } from '../../../support/trusses.ts';

// A 3-4-5 king post truss of 8 m span: a load P on the apex gives 2 P / 3 in the tie.
const ROOF = readFileSync('test/fixtures/roof.std', 'utf8');
const changed = (from, to) => ROOF.replace(from, to);
const model = (text, settings, options) => analysedFiles({ 'roof.std': text }, settings, options);
const withLoad = (lines) => changed('JOINT LOAD\n4 FY -30', lines);
const withoutProperties = (text) => text.split('\n').filter((line) => !/TABLE|PRIS|MEMBER PROP/.test(line));

test('a model alone is checked for its own combinations, with its tie free over the span', async () => {
  const { member, N, summary } = await model(ROOF);
  expect(N(1, '1 ROOF')).toBe(20);
  expect(member(1)).toMatchObject({
    design_tension_kN: '30',
    design_compression_kN: '27',
    length_out_of_plane_mm: '8000',
    slenderness_limit: '250',
  });
  expect(summary.readings[0].remarks).toContain('The model has no SELFWEIGHT, and none is added.');
});

test.each([
  // The loads on rafter 3, from the eaves to the apex, and the reactions at joint 3 and along x at joint 1.
  ['MEMBER LOAD\n3 UNI GY -2', (10 * 2) / 8, 0],
  ['MEMB LOAD\n3 UNI PY -2', (8 * 2) / 8, 0],
  ['MEMBER LOAD\n3 UNI Y -2', (10 * 2.5) / 8, -6],
  ['MEMBER LOAD\n3 UNI GY -2 2.5 5', (5 * 3) / 8, 0],
  ['MEMBER LOAD\n3 CON GY -10 1.25', (10 * 1) / 8, 0],
  ['MEMBER LOAD\n3 CON GX 8', (8 * 1.5) / 8, -8],
  ['MEMBER LOAD\n3 TRAP GY 0 -6', (15 * (8 / 3)) / 8, 0],
  ['MEMBER LOAD\n3 LIN Y 0 0 -4', (10 * 2.5) / 8, -6],
  ['UNIT MMS NEWTON\nJOINT LOAD\n2 4 FY -1000 FX 500\nUNIT METER KN', 1 + (0.5 * 3) / 8, -1],
  ['UNIT FEET KIP\nJOINT LOAD\n4 FY -2\nUNIT METER KN', 4.44822, 0],
])('%j', async (lines, vertical, level) => {
  const { node } = await model(withLoad(lines), {}, { optimise: false });
  expectClose(node(3, '1 ROOF').reaction_y_kN, vertical, 1e-5);
  expectClose(node(1, '1 ROOF').reaction_x_kN, level, 1e-5);
});

test('self weight is as the model has it', async () => {
  const { node, rows } = await model(withLoad('SELFWEIGHT Y -1.2 LIST 1 2'), {}, { optimise: false });
  expectClose(node(3, '1 ROOF').reaction_y_kN, 1.2 * 4 * rows[0].Ag_mm2 * 76.8195e-6, 1e-4);
});

test('repeat loads, reference loads and nested combinations come to the same', async () => {
  const reference =
    'DEFINE REFERENCE LOADS\nLOAD R1 LOADTYPE Dead TITLE SHEETS\nJOINT LOAD\n4 FY -30\nEND DEFINE REFERENCE LOADS\nLOAD 1';
  const text = withLoad('REFERENCE LOAD\nR1 1.0')
    .replace('LOAD 1 LOADTYPE', `${reference} LOADTYPE`)
    .replace('LOAD COMB 4 UPLIFT\n1 0.9 2 1.5', 'LOAD 4 UPLIFT\nREPEAT LOAD\n3 0.6 2 1.5\nJOINT LOAD\n4 FY 3');
  expect((await model(text)).member(1)).toMatchObject({ design_tension_kN: '30', design_compression_kN: '29' });
});

test("a load that no combination uses brings in the code's", async () => {
  expect((await model(changed('LOAD COMB 4 UPLIFT\n1 0.9 2 1.5\n', ''))).member(1).design_compression_kN).toBe('27');
});

test('rigid joints are kept and said to be, with their releases, unless they are to be pinned', async () => {
  const rigid = withLoad('MEMBER LOAD\n1 2 UNI GY -2').replace('MEMBER TRUSS\n1 TO 5', 'MEMBER TRUSS\n3 TO 5');
  const kept = await model(rigid, {}, { optimise: false });
  // Two spans of 4 m, whose middle support gives a little.
  expectClose(kept.forces(1, '1 ROOF').end_moment_z_kNm, (2 * 16) / 8, 0.1);
  expect(kept.summary.readings[0].remarks.join()).toContain('NOT a pin-jointed truss: 2 of its 5');
  for (const result of [
    await model(rigid, { joints: 'pinned' }),
    await model(rigid.replace('SUPPORTS', 'MEMBER RELEASE\n1 END MZ\nSUPPORTS')),
  ])
    expect(result.forces(1, '1 ROOF')).toMatchObject({ moment_z_kNm: '4', end_moment_z_kNm: '0' });
});

test('a tension member goes slack', async () => {
  expect((await model(changed('SUPPORTS', 'MEMBER TENSION\n1 2\nSUPPORTS'))).rows[0].notes).toMatch(
    /Under 4 UPLIFT the truss is a mechanism/,
  );
});

test.each([
  ['SUPPORTS', 'MEMBER OFFSET\n1 START 0 0.1 0\nSUPPORTS', 'MEMBER OFFSET'],
  ['SUPPORTS', 'ELEMENT INCIDENCES SHELL\n6 1 2 4\nSUPPORTS', 'ELEMENT INCIDENCES'],
  ['SUPPORTS', 'MEMBER CABLE\n5 TENSION 2\nSUPPORTS', 'MEMBER CABLE'],
  ['SUPPORTS', 'MEMBER RELEASE\n1 START FX\nSUPPORTS', 'MEMBER RELEASE with START FX'],
  ['FIXED BUT FX MZ', 'FIXED BUT MZ KFX 100', 'KFX'],
  ['LOAD 1 LOADTYPE', 'DEFINE WIND LOAD\nLOAD 1 LOADTYPE', 'DEFINE WIND'],
  ['LOAD 1 LOADTYPE', 'DEFINE 1893 LOAD\nLOAD 1 LOADTYPE', 'DEFINE 1893'],
  ['4 FY 45', '4 FY 45\nWIND LOAD X 1 TYPE 1', 'WIND LOAD'],
  ['4 FY 45', '4 FY 45\nTEMPERATURE LOAD\n1 TEMP 20', 'TEMPERATURE LOAD'],
  ['4 FY 45', '4 FY 45\nMEMBER LOAD\n1 CMOM Z 2', 'CMOM'],
  ['4 FY 45', '4 FY 45\nMEMBER LOAD\n1 UNI GY -2 0 4 0.1', 'set off from its member'],
  ['4 FY 45', '4 9 FY 45', 'there is no joint 9'],
  ['4 FY 45', '_PURLINS FY 45', 'there is no joint _PURLINS'],
  ['LOAD COMB 4', 'LOAD COMB SRSS 4', 'SRSS'],
  ['2 1.5\n', '7 1.5\n', 'load case 7 is not defined'],
  ['PERFORM ANALYSIS', 'PDELTA ANALYSIS', 'PDELTA'],
  ['FINISH', 'CHANGE\nSUPPORTS\n3 PINNED\nFINISH', 'changed after an analysis'],
  ['FINISH', 'LOAD 5\nFLOOR LOAD\nFINISH', 'FLOOR LOAD'],
])('in place of %j, %j stops the analysis by name', async (from, to, named) => {
  const { refusal } = await runFiles({ 'roof.std': changed(from, to) });
  expect(refusal).toMatch(/^roof.std, line \d+: .*export its forces/);
  expect(refusal).toContain(named);
});

test.each([
  ['angles', ROOF, {}],
  ['tubes', ROOF, { family: 'chs|shs' }],
  [
    'a foreign table',
    changed('5 TABLE ST ISA65X65X6', 'MEMBER PROPERTY AMERICAN\n5 TABLE ST L25254'),
    { section_map: 'L25254=' },
  ],
  ['no properties', withoutProperties(ROOF).join('\n'), {}],
])('proposed.std has only its properties changed, and passes: %s', async (_, text, settings) => {
  const first = await model(text, settings);
  expect(withoutProperties(first.text('proposed.std'))).toEqual(withoutProperties(text));
  const again = await model(first.text('proposed.std'));
  expect(again.rows.map((row) => [row.status, row.checked_section])).toEqual(
    first.rows.map((row) => ['PASS', row.proposed_section]),
  );
});

describeWithShared('the models with known results', () => {
  const shared = (names, settings, options) =>
    analysedFiles(
      Object.fromEntries(names.map((name) => [name, readFileSync(sharedPath('field-cases', name))])),
      settings,
      options,
    );

  test.each(['hanger-2-bars.std', 'plane-truss-25-bars.std', 'space-truss-6-bars.std'])('%s', async (name) => {
    const { N } = await shared([`models/${name}`]);
    const expected = sharedRows('field-cases', 'models', 'forces.csv').filter((row) => row.model === name);
    expect(expected.length).toBeGreaterThan(1);
    for (const row of expected) expectClose(N(row.member), Number(row.axial_kN), 1e-3, row.member);
  });

  test('the hanger drops 0.12 in', async () => {
    expectClose((await shared(['models/hanger-2-bars.std'])).node(2).dy_mm, -0.12 * 25.4, 1e-3);
  });

  test("the solar frame has its author's forces", async () => {
    const { N } = await shared(['models/solar-frame.std']);
    expectClose(N(6, '11 C1 1.5DL+1.5WL DN'), -0.593, 1e-4);
    expectClose(N(6, '12 C2 0.9DL+1.5WL UP'), 0.7245, 1e-4);
  });

  test('the portal is not solved without its sections, nor as a truss', async () => {
    const name = 'models/frame-with-roof-truss.std';
    expect((await shared([name])).summary.reminders.join()).toMatch(/stiffness and weight of 1, 2, .* are not known/);
    const section_map = 'W14X90=ISHB 450|W10X49=ISHB 300|W21X50=ISMB 550|W18X35=ISMB 450|L40404=ISA 100x100x6';
    const { summary, node } = await shared([name], { section_map, load_factor: '1' }, { optimise: false });
    expect(summary.reminders.join()).toContain('The frame can sway');
    // 0.6 kip/ft on 35 ft of column, and 1 kip/ft square to a slope that rises 9 ft.
    const across = [1, 2].reduce((sum, joint) => sum + Number(node(joint, '2 WIND FROM LEFT').reaction_x_kN), 0);
    expectClose(across, -30 * 4.44822, 1e-3);
  });

  test('the king post alone gives what it gives with its forces', async () => {
    const results = ({ rows }) =>
      rows.map((row) =>
        [
          'status',
          'utilisation',
          'governing_case',
          'slenderness',
          'design_tension_kN',
          'design_compression_kN',
          'proposed_section',
          'proposed_connection',
        ].map((name) => row[name]),
      );
    const [alone, both] = [await shared(['30-king-post.std']), await shared(['30-king-post.std', '30-end-forces.csv'])];
    expect(results(alone)).toEqual(results(both));
    expect(alone.member(3)).toMatchObject({ status: 'FAIL', design_compression_kN: '105', design_tension_kN: '39' });
    expect(alone.text('proposed.std')).toBe(both.text('proposed.std'));
  });
});
