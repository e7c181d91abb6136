import * as fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { explainMembers } from '../../../../core/batch/explain.ts';
import { sheetHtml } from '../../../../core/output/report/sheet-html.ts';
import { sheetText } from '../../../../core/output/report/sheet-text.ts';
import { EXAMPLES } from '../../../examples/all.ts';
import { memberToDesign, otherKindToDesign, seeded } from '../../../support/arbitrary.ts';
import { gussetedTrusses, madeFrom, rowsOfTruss } from '../../../support/joints.ts';
import { anyMasonry } from '../../../support/masonry.ts';
import { csvOf, rowsOf } from '../../../support/run.ts';

const UNUSUAL = [
  { section: 'ISA 65x65x6', compression_kN: 20, strut_method: 'kf', bolts: 1, tension_kN: 10 },
  {
    section: '2 ISA 100x100x10',
    tension_kN: 100,
    bolt: 'M12',
    bolts: 12,
    spacing_mm: 40,
    gusset_mm: 12,
    hole_mm: 14,
    torsion_kNm: 0.01,
  },
  { section: '2 ISMC 250', spacing_mm: 200, compression_kN: 500, length_mm: 8000, lacing: 'battens' },
  { section: '4 ISA 75x75x8', arrangement: 'box', spacing_mm: 400, compression_kN: 500, length_mm: 8000 },
  {
    section: 'WI 300x8+1200x8',
    shear_kN: 100,
    moment_z_kNm: 100,
    moment_y_kNm: 1,
    shear_minor_kN: 5,
    connection: 'none',
    length_mm: 6000,
  },
  { section: 'ISMB 400', shear_kN: 400, moment_z_kNm: 100, connection: 'none', length_mm: 5000 },
  { section: 'FLAT 100x10', tension_kN: 100, weld_mm: 8, weld_length_mm: 900, end_weld_mm: 100, length_mm: 2000 },
];

const members = [
  ...UNUSUAL,
  ...(await fc.sample(anyMasonry, seeded(40))),
  ...EXAMPLES.map(({ row }) => row),
  ...(await fc.sample(memberToDesign, seeded(400))),
  ...(await fc.sample(otherKindToDesign, seeded(150))),
];
const csv = csvOf(members.map((cells, member) => ({ member, length_mm: 1000, ...cells })));
const sheets = await explainMembers([{ name: 'all.csv', open: () => [Buffer.from(csv)] }], {}, true, () => true);
const trusses = [
  ...(await fc.sample(gussetedTrusses, seeded(4))).map((truss) => [
    rowsOfTruss(truss),
    { ...truss.settings, joints: truss.panels === 4 ? 'rigid' : 'pinned' },
  ]),
  ...['chs', 'shs|rhs'].map((family) => [
    rowsOf(readFileSync('examples/tube-girder.csv')).map((row) => ({
      ...row,
      family: row.member && family,
      max_sections: '',
    })),
  ]),
];
const jointChecks = [];
for (const truss of trusses)
  jointChecks.push(
    ...(await madeFrom(...truss)).made.built.joined.joints.flatMap(({ findings }) =>
      findings.map(({ check }) => check),
    ),
  );
const withSources = (working) => [working, ...(working.from ?? []).flatMap(withSources)];

const degrees = (fn) => (angle) => fn((angle * Math.PI) / 180);
const FUNCTIONS = {
  sqrt: Math.sqrt,
  min: Math.min,
  max: Math.max,
  pi: Math.PI,
  exp: Math.exp,
  sin: degrees(Math.sin),
  cos: degrees(Math.cos),
  tan: degrees(Math.tan),
};

test('every formula that is printed gives, from the numbers printed with it, the result that the verdict used', () => {
  const steps = new Set();
  for (const { rule, values } of sheets
    .flatMap(({ checks, basis }) => [...checks, ...basis.map((working) => ({ working }))])
    .concat(jointChecks)
    .flatMap(({ working }) => withSources(working))) {
    for (const [text] of rule.steps) {
      const [symbol, formula] = text.split(' = ');
      if (formula === undefined || values[symbol] === undefined) continue;
      const scope = { ...FUNCTIONS, ...values };
      const result = new Function(...Object.keys(scope), `return ${formula.replaceAll('^', '**')}`)(
        ...Object.values(scope),
      );
      if (result === Infinity && values[symbol] === Infinity) continue;
      expect(Math.abs(result - values[symbol]), `${rule.title}: ${text}`).toBeLessThanOrEqual(1e-9 * Math.abs(result));
      steps.add(text);
    }
  }
  expect(steps.size).toBeGreaterThan(140);
});

test('every sheet is written without a gap', () => {
  for (const sheet of sheets) {
    expect(sheetHtml(sheet).text + sheetText(sheet, (rows) => rows.map(String)).join('\n')).not.toMatch(
      /NaN|undefined|Infinity|\[object/,
    );
  }
});
