// npm run bench [small] [floor] [trusses] [roofs] [scale] [stages] [hostile]: see docs/performance.md.
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { HOSTILE } from './hostile-inputs.ts';
import { measure, median, printTable, usageOf, VERSION, wallOf } from './measure.ts';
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
      floor: Number(measure('bench/floor.js', input, join(out, 'schedule.csv'), join(folder, 'floor.csv')).stdout),
    }));
    const of = (figure: 'cpu' | 'floor' | 'wall') => median(runs.map((run) => run[figure]));
    rows.push([name, of('cpu'), of('floor'), of('cpu') / of('floor'), of('wall')]);
  }
  printTable(['100,000 members', 'CPU s', 'floor CPU s', 'times the floor', 'wall s'], rows);
}

/** Side by side with Node alone, and with another built checkout if TRUSSCHECK_OTHER names one. */
async function small(): Promise<void> {
  await writeSchedule(input, { members: 40 });
  const files = {
    'the example roof truss': 'examples/roof-truss-18m.csv',
    '40 members, each in its own section': input,
  };
  const commands = ['.', process.env.TRUSSCHECK_OTHER ?? []].flat().map((one) => join(one, 'dist/trusscheck.js'));
  const rows = Object.entries(files).map(([name, file]) => {
    const round = () => [wallOf('-e', '0'), ...commands.map((one) => wallOf(one, 'check', file, '--out', out))];
    // The first leaves the compiled code. A median would jump as a shared machine changes pace.
    const [first = [], ...runs] = times(61, round);
    const [alone = 0, ...walls] = first.map(
      (_, i) => runs.reduce((sum, run) => sum + (run[i] ?? NaN), 0) / runs.length,
    );
    const [own = 0, other] = walls.map((wall) => wall - alone);
    return [name, alone, own, other ?? '', other ? own / other : ''];
  });
  printTable(['One truss', 'Node alone, s', 'more, s', 'more for the other, s', 'share of that'], rows);
}

function roofs(): void {
  const header = 'truss,roof,span_mm,rise_mm,bay_mm,eaves_mm,wind_speed_m_s\n';
  const shed = (i: number) =>
    `S${i},${['howe', 'pratt', 'fink'][i % 3] ?? ''},${9000 + 60 * i},${1800 + 12 * i},${4000 + 500 * (i % 5)},6000,${[33, 39, 44, 47][i % 4] ?? 0}\n`;
  const wall = (file: string, count: number) => median(times(count, () => check(file).wall));
  writeFileSync(input, `${header}shed,best,18000,3000,6000,6500,47\n`);
  const rows = [
    ['one of 18 m, in the best form', wall(input, 5)],
    ['the same in five sections: examples/roofs.csv', wall('examples/roofs.csv', 5)],
  ];
  writeFileSync(input, header + Array.from({ length: 200 }, (_, i) => shed(i)).join(''));
  printTable(['Roofs', 'wall s'], [...rows, ['200 different, of 9 to 21 m, each in a given form', wall(input, 1)]]);
}

async function scale(): Promise<void> {
  const shapes: Record<string, Shape> = {
    '100,000 members': { members: 100_000 },
    '1,000,000 members': { members: 1_000_000 },
    '1,000,000 blank members': { members: 1_000_000, blank: true },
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
    if (shape.members < 1_000_000 || shape.blank) continue;
    const compared = measure('dist/trusscheck.js', 'compare', out, out);
    rows.push(['and two such results compared', compared.wall, compared.cpu, compared.peakMB]);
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

const PARTS = { small, floor, trusses: () => trusses(folder), roofs, scale, stages, hostile };
const asked = process.argv.length > 2 ? process.argv.slice(2) : ['small', 'floor'];
try {
  const unknown = asked.find((name) => !(name in PARTS));
  if (unknown) throw new Error(`There is no benchmark ${unknown}. Choose from ${Object.keys(PARTS).join(', ')}.`);
  console.log(`Node ${VERSION}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? 'unknown make'}\n`);
  for (const [name, part] of Object.entries(PARTS)) if (asked.includes(name)) await part();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
