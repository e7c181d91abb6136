import { expect, test } from 'vitest';
import { run, runFiles } from '../../../support/run.ts';
import { analysed, analysedFiles, expectClose, TRIANGLE, trussRows } from '../../../support/trusses.ts';
import { workbookOf } from '../../../support/workbook.ts';

const NO_WEIGHT = { self_weight: 'no' };

const withLoadSheet = async (sheet) => ({
  'roof.xlsx': await workbookOf({
    Nodes: [
      ['node', 'x_mm', 'y_mm', 'support', 'case', 'load_y_kN'],
      ['A', 0, 0, 'pin'],
      ['B', 6000, 0, 'roller'],
      ['C', 3000, 1500, '', 'DL', -20],
    ],
    Members: [['member', 'from', 'to'], ...TRIANGLE[1].map((label) => [label, ...label.split('-')])],
    Live: sheet,
  }),
});

test('a sheet of loads that begins with their cases is read', async () => {
  const sheet = [
    ['case', 'node', 'load_y_kN'],
    ['LL', 'C', -200],
    ['WL', 'C', 10],
  ];
  const { member } = await analysedFiles(await withLoadSheet(sheet), NO_WEIGHT);
  expect(Number(member('A-B').design_tension_kN)).toBe(1.5 * 220);
});

test('a sheet of loads that cannot be read stops the run', async () => {
  const sheet = [
    ['At node', 'Case', 'Fy (kN)'],
    ['C', 'LL', -200],
  ];
  expect((await runFiles(await withLoadSheet(sheet))).refusal).toMatch(/Live.*line 1: it seems to hold loads/);
});

test('so does one with a row of units under its headings', async () => {
  const sheet = [
    ['At node', 'Case', 'Load'],
    ['', '', 'kN'],
    ['C', 'LL', -200],
  ];
  expect((await runFiles(await withLoadSheet(sheet))).refusal).toMatch(/Live.*line 1: it seems to hold loads/);
});

test('a service load is named as unchecked, unless a factored combination has it', async () => {
  const rows = trussRows(...TRIANGLE, [
    ['C', 'DL', -20],
    ['C', 'HOIST', { load_y_kN: -90, role: 'service' }],
  ]);
  expect((await analysed(rows)).member('A-B').unchecked).toMatch(/service load HOIST, which is in no design case/);
  const { member } = await analysed([...rows, { case: 'U', case_factors: 'DL=1.5|HOIST=1.5' }], NO_WEIGHT);
  expect(Number(member('A-B').design_tension_kN)).toBe(1.5 * 110);
  expect(member('A-B').unchecked).not.toMatch(/service load/);
});

test('two spellings of one case are queried', async () => {
  const loads = ['WL', 'wl'].map((name) => ['C', name, 30]);
  const { text } = await run(trussRows(...TRIANGLE, loads));
  expect(text('schedule.csv')).toMatch(/would be two cases/);
});

test('every piece of a post that sways is in want of its K', async () => {
  const nodes = { A: [0, 0, 'fixed'], D: [0, 2000], C: [0, 4000] };
  const cells = { section: '100 NB M', end_fixity: 'rigid' };
  const { member } = await analysed(trussRows(nodes, ['A-D', ['D-C', { k: 2 }]], [['C', 'DL', -80]], cells));
  expect(member('A-D').unchecked).toMatch(/sway of the frame/);
  expect(member('D-C').unchecked).not.toMatch(/sway of the frame/);
});

test('a member loaded between its joints says that its sag is unchecked', async () => {
  const along = { member: 'A-B', case: 'LL', udl_y_kN_per_m: -1.2 };
  const { member } = await analysed([...trussRows(...TRIANGLE, [['C', 'DL', -20]], { section: '100 NB M' }), along]);
  expect(member('A-B').unchecked).toMatch(/deflection between the joints/);
  expect(member('A-C').unchecked).not.toMatch(/deflection/);
});

test('a post on an underslung tie says that its foot may swing, unless it is braced', async () => {
  const post = async (foot) => {
    const nodes = { A: [0, 0, 'pin'], B: [6000, 0, 'roller'], C: [3000, 0], D: [3000, -1000, foot] };
    const rows = trussRows(nodes, ['A-C', 'C-B', 'A-D', 'D-B', 'C-D'], [['C', 'DL', -20]], { section: '100 NB M' });
    return (await analysed(rows)).member('C-D').unchecked;
  };
  expect(await post()).toMatch(/swing of an underslung chord/);
  expect(await post({ braced: 'yes' })).not.toMatch(/swing/);
});

const cantilever = (loads, property = 'TABLE ST ISMB300') => ({
  'arm.std': `STAAD PLANE\nUNIT METER KN\nJOINT COORDINATES\n1 0 0 0; 2 4 0 0\nMEMBER INCIDENCES\n1 1 2
MEMBER PROPERTY INDIAN\n1 ${property}\nCONSTANTS\nE 2e8 ALL\nSUPPORTS\n1 FIXED\n${loads}\nPERFORM ANALYSIS\nFINISH\n`,
});
const tipLoad = (heading, size) => `LOAD ${heading}\nJOINT LOAD\n2 FY ${size}\n`;
const DEAD = tipLoad('1 LOADTYPE Dead TITLE DL', -20);

test('shear and axial force peak where a spread load changes its sign', async () => {
  // Nil at 4/3 m, with 20 x 8/3 / 2 beyond it.
  const loads = 'LOAD 1 LOADTYPE Dead TITLE DL\nMEMBER LOAD\n1 TRAP GY 10 -20\n1 TRAP GX 10 -20';
  const { forces } = await analysedFiles(cantilever(loads));
  expectClose(forces(1, '1 DL').shear_kN, 80 / 3, 1e-4);
  expectClose(forces(1, '1 DL').axial_kN, -80 / 3, 1e-4);
});

test('the own loads of a case that repeats another are factored too, or asked about', async () => {
  const repeating = (heading) => cantilever(`${DEAD}${tipLoad(heading, -10)}REPEAT LOAD\n1 1.0`);
  const moment = async (...args) => Number((await analysedFiles(...args)).member(1).design_moment_kNm);
  expect(await moment(repeating('2 LOADTYPE Live TITLE LL'))).toBe(1.5 * 30 * 4);
  expect(await moment(repeating('2 HOIST'), { case_map: '2=live' })).toBe(1.5 * 30 * 4);
  expect((await analysedFiles(repeating('2 HOIST'))).member(1).notes).toMatch(/what kind of load 2 HOIST/);
});

test('a proposed model says that its sections are for pinned joints', async () => {
  const files = cantilever(DEAD);
  files['arm.std'] = files['arm.std']
    .replace('1 FIXED', '1 2 FIXED')
    .replace('JOINT LOAD\n2 FY', 'MEMBER LOAD\n1 UNI GY');
  const { text } = await analysedFiles(files, { joints: 'pinned' });
  expect(text('proposed.std')).toMatch(/^STAAD PLANE\n\* THESE SECTIONS ARE FOR PINNED JOINTS/);
});
