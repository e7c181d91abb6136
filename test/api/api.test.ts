import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import * as api from '../../api/index.ts';
import { RESULT_NAMES } from '../../core/columns/result-table.ts';
import { folderWith, trusscheck } from '../support/command.ts';
import { rowsOf, run } from '../support/run.ts';

const { checkMember, designMember, InputError, runSchedule } = api;
const GIVEN = resolve('examples/given-members.csv');
const TIE = { section: 'ISA 90x60x6', length_mm: 2400, tension_kN: 95 };

const asCells = (result) => Object.fromEntries(RESULT_NAMES.map((name) => [name, String(result[name] ?? '')]));

test('nothing is exported by accident', async () => {
  expect(Object.keys(api).sort()).toEqual([
    'InputError',
    'checkMember',
    'checkTruss',
    'compareResults',
    'designMember',
    'designTruss',
    'runSchedule',
  ]);
  expect(Object.keys(await import('../../api/cdk.ts'))).toEqual(['TrussCheck']);
});

test.each([
  ['checkMember', false],
  ['designMember', true],
])('%s gives every result that a run gives', async (name, optimise) => {
  const cases = [
    { member: 'M', case: 'gravity', 'Length (m)': 3.2, tension_kN: 60 },
    { member: 'M', case: 'uplift', compression_kN: 22, load_type: 'wind' },
  ];
  const unreadable = { member: 'M', ...TIE, tension_kN: 'lots' };
  for (const rows of [...rowsOf(readFileSync(GIVEN)).map((row) => [row]), cases, [unreadable]]) {
    const { rows: expected } = await run(rows, {}, { optimise });
    expect(expected).toMatchObject([asCells(await api[name](rows))]);
  }
});

test('numbers are numbers, and a result that does not apply is absent', async () => {
  const result = await checkMember({ ...TIE, compression_kN: null, punched: true, ref_drawing: 'A, "2"' });
  expect(result).toMatchObject({ status: 'PASS', cases: 1, design_tension_kN: 95 });
  expect(Object.keys(result).filter((name) => /^(proposed_|failures|Pd_kN)/.test(name))).toEqual([]);
  expect(result.An_mm2).toBeLessThan((await checkMember({ ...TIE, punched: false })).An_mm2);
});

test('load cases need not repeat the labels', async () => {
  const result = await checkMember([{ Mark: 'A', truss: 'T1', ...TIE }, { axial_kN: -5 }, { axial_kN: 1e-9 }]);
  expect(result).toMatchObject({ cases: 3, design_tension_kN: 95, design_compression_kN: 5 });
});

test.each([NaN, Infinity, -95])('a tension of %s is an ERROR that names the column', async (tension_kN) => {
  expect(await checkMember({ ...TIE, tension_kN })).toMatchObject({
    status: 'ERROR',
    notes: expect.stringContaining('tension_kN'),
  });
});

test.each([
  ['no rows', [], /no rows/],
  ['no cells', {}, /no header row/],
  ['a name that is no column', { ...TIE, squash_kN: 500 }, /squash_kN/],
  ['two members', ['A', 'B'].map((member) => ({ member, ...TIE })), /more than one member/],
  ['a row that reads as a total', { member: 'Total', length_mm: 900, tension_kN: 5 }, /a total/],
])('a member with %s is refused', async (_, member, message) => {
  await expect(designMember(member)).rejects.toThrow(InputError);
  await expect(designMember(member)).rejects.toThrow(message);
});

test('runSchedule writes the bytes that the command writes', async () => {
  const folder = folderWith();
  await trusscheck(folder, ['check', GIVEN, '--out', 'command', '--set', 'min_leg_mm=50']);
  const result = await runSchedule({ files: [GIVEN], out: join(folder, 'api'), settings: { min_leg_mm: 50 } });
  const text = (...path) => readFileSync(join(folder, ...path), 'utf8');
  const { counts, reminders } = JSON.parse(text('command', 'summary.json'));
  expect(result).toMatchObject({ counts, reminders });
  expect(result.files.toSorted()).toEqual(readdirSync(join(folder, 'command')).sort());
  for (const name of result.files) expect(text('api', name)).toBe(text('command', name));
});

test.each([
  [{ files: [] }, /No file/],
  [{ files: ['absent.csv'] }, /no file absent/],
  [{ files: [GIVEN], settings: { stel: 'E350' } }, /nearest is steel/],
])('runSchedule refuses %j and leaves nothing', async (options, message) => {
  const folder = folderWith();
  const error = await runSchedule({ ...options, out: join(folder, 'out') }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
  expect(readdirSync(folder)).toEqual([]);
});

test.each(['api.mjs', 'cdk-app.mjs'])('docs/api.md shows examples/%s as it is', (name) => {
  expect(readFileSync('docs/api.md', 'utf8')).toContain(`\`\`\`js\n${readFileSync(`examples/${name}`, 'utf8')}\`\`\``);
});
