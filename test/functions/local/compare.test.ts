import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compareResults, runSchedule } from '../../../api/index.ts';
import { Bins } from '../../../functions/local/bins.ts';
import { folderWith, trusscheck } from '../../support/command.ts';
import { csvOf, rowsOf } from '../../support/run.ts';

// Three M16 bolts of class 4.6 take 87 kN. In IS 808:2021 these angles weigh 5.91 and 6.86 kg a metre.
const TIE = { truss: 'T1', length_mm: 2000, tension_kN: 50, section: 'ISA 65x65x6', bolt: 'M16', bolts: 3 };
const ties = (members) => Object.entries(members).map(([member, cells]) => ({ member, ...TIE, ...cells }));

async function checked(...schedules) {
  const folder = folderWith();
  const outs = schedules.map((_, i) => join(folder, `run-${i}`));
  for (const [i, rows] of schedules.entries()) {
    writeFileSync(join(folder, 'in.csv'), csvOf(rows));
    await runSchedule({ files: [join(folder, 'in.csv')], out: outs[i], optimise: false, settings: { sheets: 'none' } });
  }
  return outs;
}

const changesIn = (folder) => rowsOf(readFileSync(join(folder, 'changes.csv'))).map((row) => Object.values(row));

test('new failures come first, then the rest, whatever the order of the rows', async () => {
  const over = { tension_kN: 100 };
  const [before, after] = await checked(
    ties({ same: {}, '=gone': {}, worse: {}, mended: over, still: over, larger: {}, nudged: {}, broken: {} }),
    ties({
      larger: { section: 'ISA 75x75x6', quantity: 2 },
      nudged: { tension_kN: 50.02 },
      fresh: {},
      mended: { ...over, bolts: 4 },
      broken: { tension_kN: 'x' },
      worse: over,
      'fresh, failing': over,
      still: over,
      same: {},
    }),
  );
  const { status, stdout } = await trusscheck('.', ['compare', before, after]);
  expect(changesIn(after)).toEqual([
    ['T1', 'worse', 'status', 'PASS', 'FAIL'],
    ['T1', 'fresh, failing', 'added', '', 'FAIL, ISA 65x65x6'],
    ['T1', 'broken', 'status', 'PASS', 'ERROR'],
    ['T1', 'mended', 'status', 'FAIL', 'PASS'],
    ['T1', 'fresh', 'added', '', 'PASS, ISA 65x65x6'],
    ['T1', "'=gone", 'removed', 'PASS, ISA 65x65x6', ''],
    ['T1', 'larger', 'section', 'ISA 65x65x6', 'ISA 75x75x6'],
    ['T1', 'worse', 'force', 'tension 50 kN', 'tension 100 kN'],
  ]);
  expect(status).toBe(1);
  // 8 x 11.82 kg; then 7 of those, and two of 13.73.
  expect(stdout).toMatch(/^2 new failures:\n {2}T1 worse .*bolt shear.*94.6 kg before, 110.2 kg now \(\+15.6 kg/s);
  expect(await compareResults({ before, after })).toMatchObject({
    newFailures: 2,
    newErrors: 1,
    counts: { added: 2, removed: 1, status: 3, section: 1, force: 1 },
  });
  expect(readdirSync(after).filter((name) => name.startsWith('.'))).toEqual([]);
});

test('what the name of a section hides is a change, and a default that is spelt out is not', async () => {
  const [before, after] = await checked(
    ties({ weaker: { steel: 'E350' }, longer: {}, spelt: {}, unread: { tension_kN: 'x' } }),
    ties({ weaker: {}, longer: { length_mm: 3000 }, spelt: { steel: 'Fe410' }, unread: { tension_kN: 'y' } }),
  );
  const { stdout } = await trusscheck('.', ['compare', before, after]);
  expect(changesIn(after)).toEqual([['T1', 'weaker', 'section', 'ISA 65x65x6, E350', 'ISA 65x65x6, E250']]);
  expect(stdout).toMatch(
    /1 member differs otherwise.*\n {2}T1 longer .*mass_kg 11.82 .*mass_kg 17.73\n[^]*1 member is in error both/,
  );
});

test('a failure that was there before is not new, and a new error is not passed over', async () => {
  const [before, after] = await checked(ties({ A: { tension_kN: 100 } }), ties({ A: { tension_kN: '?!' } }));
  expect(await trusscheck('.', ['compare', before, before])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No member has changed'),
  });
  expect((await trusscheck('.', ['compare', before, after])).status).toBe(2);
});

test('the results of the first release are read, under their own headings', async () => {
  const released = 'test/released/version-1/bucket';
  const before = `${released}/results/runs/5c3a2b601943af3ca2fb`;
  const after = folderWith();
  await runSchedule({ files: [`${before}/schedule.csv`], out: after });
  expect((await compareResults({ before, after })).counts).toMatchObject({ added: 0, removed: 0, force: 0 });
});

test("what is no result, or is cut short, is refused; a user's changes.csv is kept, and a stale one is not", async () => {
  const [before, after] = await checked(ties({ A: {}, B: {} }), ties({ A: {} }));
  const [other, refusal] = [join(before, 'other'), (options) => expect(compareResults(options)).rejects];
  mkdirSync(other);
  await refusal({ before: other, after }).toThrow(/has no schedule.csv/);
  await refusal({ before: join(before, 'proposed.csv'), after }).toThrow(/has no column/);
  writeFileSync(join(other, 'changes.csv'), 'my notes');
  await refusal({ before, after, out: other }).toThrow(/a file of your own/);

  await compareResults({ before, after });
  await runSchedule({ files: [join(before, 'proposed.csv')], out: after });
  expect(existsSync(join(after, 'changes.csv'))).toBe(false);
  writeFileSync(
    join(after, 'schedule.csv'),
    readFileSync(join(after, 'schedule.csv'), 'utf8').split('\n', 2).join('\n'),
  );
  await refusal({ before, after }).toThrow(/has 1 members, and its summary.json says 2/);
});

test('bins keep their order past what is held in memory', () => {
  const bins = new Bins(folderWith(), 'test');
  const values = Array.from({ length: 90 }, (_, i) => [i, 'x\n'.repeat(50_000)]);
  values.forEach((value, i) => bins.add(i % 2, value));
  expect(bins.used.flatMap((bin) => bins.take(bin).map(([i]) => i))).toEqual(
    [0, 1].flatMap((parity) => values.flatMap(([i]) => (i % 2 === parity ? i : []))),
  );
});

test('a member in error is not passed off as a saving in steel', async () => {
  const [before, after] = await checked(ties({ A: {}, B: {} }), ties({ A: {}, B: { section: 'ISA 66x65x6' } }));
  const { stdout } = await trusscheck('.', ['compare', before, after]);
  expect(stdout).toMatch(/-50 %\)\.\nThat leaves out the members with no section, or in error: 0 before, 1 now/);
});
