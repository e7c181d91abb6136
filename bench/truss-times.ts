import { parse } from 'csv-parse/sync';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measure, median, printTable } from './measure.ts';
import { doubleLayerGrid, GRID_SECTION, gridDeck, gridSchedule, roofSchedule, withForcesGiven } from './trusses.ts';

const thrice = (run: () => number) => median([run(), run(), run()]);

/** Its CPU seconds, and how far it moves the first node under the first case; undefined where it is not installed. */
function calculix(folder: string): [cpu: number, move: number] | undefined {
  const { status, stderr } = spawnSync('bash', ['-c', "TIMEFORMAT='%U %S'; time ccx grid > /dev/null"], {
    cwd: folder,
    encoding: 'utf8',
  });
  if (status !== 0) return undefined;
  const move = /^ +1 +\S+ +(\S+)/m.exec(readFileSync(join(folder, 'grid.dat'), 'utf8'))?.[1];
  return [
    stderr
      .trim()
      .split(' ')
      .reduce((sum, seconds) => sum + Number(seconds), 0),
    Number(move),
  ];
}

function grid(folder: string, check: (file: string, ...flags: string[]) => number): void {
  const model = doubleLayerGrid(35, 10);
  writeFileSync(join(folder, 'grid.csv'), gridSchedule(model, GRID_SECTION.name));
  writeFileSync(join(folder, 'grid.inp'), gridDeck(model));
  const runs = Array.from({ length: 5 }, () => ({
    ours: measure('bench/solve.ts').stdout.split(' ').map(Number),
    theirs: calculix(folder),
  }));
  const [ours, theirs] = [
    median(runs.map((run) => run.ours[0] ?? NaN)),
    median(runs.map((run) => run.theirs?.[0] ?? NaN)),
  ];
  const rows = [
    ['Ordering, assembly, solution and member forces', ours, (runs[0]?.ours[1] ?? NaN).toFixed(4)],
    Number.isNaN(theirs)
      ? ['CalculiX is not installed, and is skipped', '', '']
      : ['CalculiX', theirs, (runs[0]?.theirs?.[1] ?? NaN).toFixed(4)],
    ...(Number.isNaN(theirs) ? [] : [['The one over the other', ours / theirs, '']]),
    ['The whole command, with every member checked', check('grid.csv', '--no-optimise'), ''],
    ['And designed', check('grid.csv'), ''],
  ];
  printTable(['9,800 members, 10 cases', 'CPU s', 'first node, mm'], rows);
}

export function trusses(folder: string): void {
  const out = join(folder, 'out');
  const check = (file: string, ...flags: string[]) =>
    measure('dist/trusscheck.js', 'check', join(folder, file), '--out', out, ...flags).cpu;
  grid(folder, check);

  writeFileSync(join(folder, 'roofs.csv'), roofSchedule(1000));
  const analysed = thrice(() => check('roofs.csv'));
  const rowsOf = (name: string) =>
    parse<Record<string, string>>(readFileSync(join(out, name)), { columns: true, bom: true });
  writeFileSync(join(folder, 'given.csv'), withForcesGiven(rowsOf('schedule.csv'), rowsOf('forces.csv')));
  const given = thrice(() => check('given.csv'));
  printTable(
    ['1,000 trusses of 40 members, designed from blank', 'CPU s'],
    [
      ['Analysed, with uniform details and joints', analysed],
      ['Analysed, with neither', thrice(() => check('roofs.csv', '--set', 'detailing=free'))],
      ['Forces given', given],
    ],
  );
}
