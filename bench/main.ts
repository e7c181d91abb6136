// npm run bench [small] [floor] [trusses] [scale] [stages] [hostile]: see docs/performance.md.
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { HOSTILE } from './hostile-inputs.ts';
import { measure, median, printTable, usageOf } from './measure.ts';
import { trusses } from './truss-times.ts';
import { writeSchedule, type Shape } from './schedules.ts';

const folder = mkdtempSync(join(tmpdir(), 'trusscheck-bench-'));
const [input, out] = [join(folder, 'schedule.csv'), join(folder, 'out')];
const check = (file: string, ...flags: string[]) =>
  measure('dist/trusscheck.js', 'check', file, '--out', out, ...flags);
const times = <T>(count: number, run: () => T): T[] => Array.from({ length: count }, run);

async function floor(): Promise<void> {
  const rows = [];
  for (const [name, blank, flags] of [
    ['check', false, ['--no-optimise']],
    ['check and optimise', false, []],
    ['design from blank', true, []],
  ] as const) {
    await writeSchedule(input, { members: 100_000, blank });
    const runs = times(5, () => ({
      ...check(input, ...flags),
      floor: Number(measure('bench/floor.ts', input, join(out, 'schedule.csv'), join(folder, 'floor.csv')).stdout),
    }));
    const of = (figure: 'cpu' | 'floor' | 'wall') => median(runs.map((run) => run[figure]));
    rows.push([name, of('cpu'), of('floor'), of('cpu') / of('floor'), of('wall')]);
  }
  printTable(['100,000 members', 'CPU s', 'floor CPU s', 'times the floor', 'wall s'], rows);
}

async function small(): Promise<void> {
  await writeSchedule(input, { members: 40 });
  const files = { '40 members, checked and optimised': input, 'the example roof truss': 'examples/roof-truss-18m.csv' };
  const rows = Object.entries(files).map(([name, file]) => [name, median(times(9, () => check(file).wall))]);
  printTable(['One truss', 'wall s'], rows);
}

async function scale(): Promise<void> {
  const shapes: Record<string, Shape> = {
    '100,000 members': { members: 100_000 },
    '1,000,000 members': { members: 1_000_000 },
    '2,000 members, 100 cases each': { members: 2000, cases: 100 },
    '20,000 members, 100 cases each': { members: 20_000, cases: 100 },
    'one group of 10,000': { members: 10_000, oneGroup: true },
    'one group of 100,000': { members: 100_000, oneGroup: true },
  };
  const rows = [];
  for (const [name, shape] of Object.entries(shapes)) {
    await writeSchedule(input, shape);
    const { wall, cpu, peakMB } = check(input);
    rows.push([name, wall, cpu, peakMB, statSync(join(out, 'report.html')).size / 1e6]);
  }
  printTable(['Checked and optimised', 'wall s', 'CPU s', 'peak MB', 'report MB'], rows);
}

async function stages(): Promise<void> {
  const shapes: Record<string, Shape> = {
    '1,000,000 members, 5,000,000 rows': { members: 1_000_000, cases: 5 },
    '200,000 members, with a workbook': { members: 200_000 },
    '1,000 blank members, 100 cases with moments': { members: 1000, cases: 100, blank: true, bent: true },
  };
  const rows = [];
  for (const [name, shape] of Object.entries(shapes)) {
    await writeSchedule(input, shape);
    const store = mkdtempSync(join(folder, 'store-'));
    for (const stage of ['splitter', 'worker', 'aggregator']) {
      const { cpu, peakMB, stdout } = measure('bench/stage.ts', stage, store, input);
      rows.push([name, stage, cpu, stdout === '' ? '' : Number(stdout), peakMB]);
    }
    rmSync(store, { recursive: true });
  }
  printTable(['At the limits', 'stage', 'CPU s in all', 'slowest chunk s', 'peak MB'], rows);
}

function hostile(): void {
  const heap = '--max-old-space-size=256';
  const rows = Object.entries(HOSTILE).map(([name, [make, cause]]) => {
    writeFileSync(input, make(1));
    const { wall, stderr } = usageOf(heap, 'dist/trusscheck.js', 'check', input, '--out', out);
    return [name, cause.test(stderr) ? 'refused' : stderr, wall];
  });
  printTable(['With a heap of 256 MB', 'result', 'wall s'], rows);
  console.log('Fuzzed with the same heap:', measure(heap, 'bench/fuzz.ts', '10000').stdout);
}

const PARTS = { small, floor, trusses: () => trusses(folder), scale, stages, hostile };
const asked = process.argv.length > 2 ? process.argv.slice(2) : ['small', 'floor'];
try {
  const unknown = asked.find((name) => !(name in PARTS));
  if (unknown) throw new Error(`There is no benchmark ${unknown}. Choose from ${Object.keys(PARTS).join(', ')}.`);
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? 'unknown make'}\n`);
  for (const [name, part] of Object.entries(PARTS)) if (asked.includes(name)) await part();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
