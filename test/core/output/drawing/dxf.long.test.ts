import { strFromU8, unzipSync } from 'fflate';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../../../support/command.ts';
import { joined } from '../../../support/joints.ts';
import { TRIANGLE, trussRows } from '../../../support/trusses.ts';

const filesOf = ({ bytes }) =>
  Object.fromEntries(Object.entries(unzipSync(bytes('drawings.zip'))).map(([name, data]) => [name, strFromU8(data)]));

/** Each as its type, with the values of its group codes. */
function entitiesOf(dxf) {
  const lines = dxf.slice(dxf.indexOf('\nENTITIES\n') + 10).split('\n');
  const entities = [];
  for (let i = 0; lines[i + 1] !== 'ENDSEC'; i += 2) {
    if (lines[i].trim() === '0') entities.push({ type: lines[i + 1] });
    else (entities.at(-1)[lines[i].trim()] ??= []).push(lines[i + 1]);
  }
  return entities;
}

const triangle = (truss, load = -20) => trussRows(...TRIANGLE, [['C', 'DL', load]]).map((row) => ({ truss, ...row }));
const roof = await joined(readFileSync('examples/roof-truss-geometry.csv'));
const odd = await joined([...triangle('../a/"b"\nc%%d\\P'), ...triangle('छत 1', -60)]);

test('there is a drawing of the truss and one of each plate, in mm, each marked for approval', () => {
  const files = filesOf(roof);
  const plates = roof.list.filter(({ width_mm }) => width_mm !== '');
  expect(Object.keys(files)).toEqual(['T1.dxf', ...plates.map(({ mark }) => `T1-${mark}.dxf`)]);
  for (const text of Object.values(files)) {
    expect(text).toMatch(
      /\$ACADVER\n1\nAC1021[^]*\$INSUNITS\n70\n4\n[^]*NOT FOR FABRICATION until approved by an engineer/,
    );
    expect(text).not.toMatch(/NaN|undefined|Infinity/);
  }
  for (const { mark, length_mm, width_mm, details } of plates) {
    const entities = entitiesOf(files[`T1-${mark}.dxf`]);
    const outlines = entities.filter(({ type }) => type === 'LWPOLYLINE');
    expect(outlines.map((one) => [one[70], Math.max(...one[10]), Math.max(...one[20])])).toEqual([
      [['1'], Number(length_mm), Number(width_mm)],
    ]);
    expect(entities.filter(({ type }) => type === 'CIRCLE').length).toBe(Number(/(\d+) hole/.exec(details)?.[1] ?? 0));
  }
});

test("the elevation has the truss's own coordinates", () => {
  const axes = entitiesOf(filesOf(roof)['T1.dxf']).filter((one) => one.type === 'LINE' && one[8][0] === 'AXIS');
  expect(axes.map((one) => [10, 20, 11, 21].map((code) => one[code][0]).join())).toContain('7200,2880,9000,3600');
});

test('an odd name makes neither a path nor a broken line', () => {
  const files = filesOf(odd);
  expect(
    Object.keys(files)
      .filter((name) => !/-[A-Z]\d+\.dxf$/.test(name))
      .sort(),
  ).toEqual(['_a_b_c_d_P.dxf', 'छत_1.dxf']);
  for (const text of Object.values(files))
    expect(
      text
        .trimEnd()
        .split('\n')
        .filter((line, i) => i % 2 === 0 && !/^\s*\d+$/.test(line)),
    ).toEqual([]);
});

test('trusses that are alike share a drawing, whatever the chunks, and each has its own list', async () => {
  const rows = [...triangle('T10'), ...triangle('T2'), ...triangle('T3', -90)];
  const [whole, apart] = [await joined(rows), await joined(rows.toReversed(), {}, { chunkMembers: 1 })];
  expect(
    Object.keys(filesOf(whole))
      .filter((name) => !name.includes('-'))
      .sort(),
  ).toEqual(['T2.dxf', 'T3.dxf']);
  expect(filesOf(whole)['T2.dxf']).toContain('Truss T2, T10');
  expect(filesOf(apart)).toEqual(filesOf(whole));
  expect(new Set(whole.list.map(({ truss }) => truss)).size).toBe(3);
});

test('above 50 different trusses, drawings have to be asked for', async () => {
  const rows = Array.from({ length: 51 }, (_, i) =>
    triangle(`T${i}`).map((row) => (row.y_mm > 0 ? { ...row, y_mm: 1500 + i } : row)),
  ).flat();
  const { files, summary } = await joined(rows);
  expect([files.includes('drawings.zip'), files.includes('cutting-list.csv')]).toEqual([false, true]);
  expect(summary.reminders.join()).toContain('Set drawings=yes');
  expect((await joined(triangle('T'), { drawings: 'no' })).files).not.toContain('drawings.zip');
});

const python = ['/usr/bin/python3', 'python3'].find((path) => spawnSync(path, ['-c', 'import ezdxf']).status === 0);

test('every file passes the audit of ezdxf with nothing to mend', async ({ skip }) => {
  if (!python) skip('ezdxf is not installed');
  const tubes = await joined(readFileSync('examples/tube-girder.csv'));
  const files = { ...filesOf(roof), ...filesOf(odd), ...filesOf(tubes) };
  const script =
    'import ezdxf, glob\nfor name in glob.glob("*.dxf"):\n  audit = ezdxf.readfile(name).audit()\n  print(len(audit.errors) + len(audit.fixes))';
  const { stdout, stderr } = spawnSync(python, ['-c', script], { cwd: folderWith(files), encoding: 'utf8' });
  expect(stdout.trim().split('\n'), stderr).toEqual(Object.keys(files).map(() => '0'));
});
