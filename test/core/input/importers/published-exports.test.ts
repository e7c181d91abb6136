import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Analysis } from '../../../../core/input/importers/analysis.ts';
import { sectionOf } from '../../../../core/input/importers/model-section.ts';
import { readStaadModel } from '../../../../core/input/importers/staad/model.ts';
import { expectResults, rowsOf, runFiles } from '../../../support/run.ts';
import { describeWithShared, sharedPath } from '../../../support/shared.ts';

const KIP = 4.44822;
const bytesOf = (name) => readFileSync(sharedPath('exports', name));
const check = (name, settings) => runFiles({ [name]: bytesOf(name) }, settings);
const member = ({ rows }, label) => rows.find((row) => row.member === label);

async function modelOf(name) {
  const analysis = new Analysis({});
  await readStaadModel({ file: { name, open: () => [bytesOf(name)] }, encoding: 'utf-8' }, analysis);
  const members = [...analysis.model.values()];
  return { model: analysis.model, members, sections: members.map((one) => sectionOf(one, analysis, {}).name) };
}

describeWithShared('published exports', () => {
  test('STAAD end forces in a workbook', async () => {
    const result = await check('staad-end-forces-frame.xlsx', { length_mm: '990', joints: 'axial-only' });
    expect([result.summary.members, result.summary.rows]).toEqual([10, 950]);
    expectResults(
      member(result, '1'),
      { design_tension_kN: '', design_compression_kN: 20.222 * KIP, governing_case: /^104 / },
      0.01,
    );
    expectResults(member(result, '2'), { design_tension_kN: 0.562 * KIP, design_compression_kN: 39.679 * KIP }, 0.05);
  });

  test('STAAD members with no axial force are checked for their shear and the moment it brings', async () => {
    const result = await check('staad-end-forces-no-axial.xlsx', { length_mm: '6000', section: 'ISA 50x50x6' });
    expect(result.summary.counts).toEqual({ PASS: 0, DESIGNED: 0, FAIL: 7, ERROR: 0 });
    expect(Math.max(...rowsOf(result.text('proposed.csv')).map((row) => row.shear_kN)) / KIP).toBeCloseTo(34.856, 2);
  });

  test('a recent STAAD model', async () => {
    const { model, members, sections } = await modelOf('staad-is800-building.std');
    expect(members).toHaveLength(417);
    expect(members.reduce((sum, { length }) => sum + length, 0) / 1000).toBeCloseTo(834.15, 1);
    expect(sections.filter((name) => name === 'WPB600X300X211.92')).toHaveLength(132);
    expect(model.get('18')).toMatchObject({ length: expect.closeTo(1610, -1), lengthIn: 9200, lengthOut: 9200 });
  });

  test('a STAAD model in mm with European angles', async () => {
    const { model, sections } = await modelOf('staad-angle-frame.std');
    expect(model.get('202')).toMatchObject({ length: 136, lengthOut: 381, kIn: 2 });
    expect(new Set(sections)).toEqual(new Set(['L80X80X8 (EUROPEAN)', 'L60X60X6 (EUROPEAN)', 'TUB1001006']));
  });

  test('a SAP2000 envelope', async () => {
    const result = await check('sap2000-frame-forces-envelope.csv', { joints: 'pinned' });
    expect(result.rows).toHaveLength(87);
    expectResults(member(result, '10 dia bar - 636'), {
      length_mm: '2282.37',
      checked_section: 'ROD 37',
      design_tension_kN: '76.489',
      design_compression_kN: '138.369',
    });
    expectResults(member(result, '108'), { design_tension_kN: '', design_compression_kN: '29.867' });
  });

  test('SAP2000 model tables joined to a force table', async () => {
    const forces = 'Frame,Station (m),OutputCase,CaseType,P (kN)\n2,0,ULS,Combination,-5';
    const result = await runFiles({ 'forces.csv': forces, 'model.xlsx': bytesOf('sap2000-model-tables.xlsx') });
    expectResults(result.rows[0], { length_mm: '6400', checked_section: 'CHS 70x6' });
  });

  test('ETABS columns, without their modes', async () => {
    expect((await check('etabs-element-forces.xlsx')).refusal).toMatch(/"case_map=Dead=dead\|Live=live"/);
    const result = await check('etabs-element-forces.xlsx', { case_map: 'Dead=dead|Live=live' });
    expect(result.rows).toHaveLength(14);
    const expected = {
      status: 'ERROR',
      notes: /"310UC158"/,
      ref_label: 'Story1 C1',
      length_mm: '3000',
      design_tension_kN: '',
    };
    expectResults(member(result, '9'), { ...expected, design_compression_kN: 1.5 * (192.152 + 258.337) }, 0.001);
  });

  test.each(['saf-truss.xlsx', 'saf-truss-revised.xlsx'])('%s needs only a load factor', async (name) => {
    const result = await check(name, { load_factor: '1.5' });
    expect(result.summary.counts).toEqual({ PASS: 25, DESIGNED: 0, FAIL: 0, ERROR: 0 });
    expectResults(member(result, 'Beam8Lowerchord'), { design_tension_kN: 1.5 * 16.651 }, 0.01);
    expectResults(member(result, 'Beam2Upperchord'), { design_compression_kN: 1.5 * 18.598 }, 0.01);
    expectResults(member(result, 'Beam24Diagonals'), { length_mm: 1864, design_tension_kN: 1.5 * 13.946 }, 0.02);
  });

  test.each([
    'staad-design-ratios.txt',
    'staad-is800-building.std',
    'staad-angle-frame.anl',
    'sap2000-model-tables.xlsx',
  ])('%s is refused in one sentence', async (name) => {
    const { refusal } = await check(name);
    expect(refusal).toMatch(/forces/);
    expect(refusal).not.toMatch(/\. [A-Z]/);
  });
});
