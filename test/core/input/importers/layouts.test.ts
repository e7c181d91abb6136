import { describe, expect, test } from 'vitest';
import { safWorkbook, STAAD_MODEL, staadForces } from '../../../support/exports.ts';
import { expectResults, run, runFiles } from '../../../support/run.ts';

const withModel = (table, model = STAAD_MODEL) => runFiles({ 'forces.csv': table, 'truss.std': model });
const envelopes = ({ rows }) => rows.map((row) => [row.member, row.design_tension_kN, row.design_compression_kN]);

describe("STAAD's other tables", () => {
  // Beam 1 runs from node 1 to 4, and beam 3 from node 1 to 3.
  test.each([
    ['by node', 'Beam,Node,L/C,Fx\n,,,(kN)\n1,1,3,-60\n,,4,9\n,4,3,60\n,,4,-9\n3,1,3,75\n,,4,-30\n,3,3,-75\n,,4,30'],
    [
      'section forces',
      'Beam,L/C,Dist m,Fx kN\n1,3,0,-60\n,,2,-60\n,4,0,9\n,,2,9\n3,3,0,75\n,,2.5,75\n,4,0,-30\n,,2.5,-30',
    ],
    [
      'as printed',
      'ALL UNITS ARE -- KN METE\nMEMBER,LOAD,JT,AXIAL\n1,3,1,-60\n,,4,60\n,4,1,9\n,,4,-9\n3,3,1,75\n,,3,-75\n,4,1,-30\n,,3,30',
    ],
    ['one end of each', 'Beam,L/C,Node,Fx kN\n1,3,1,-60\n,4,1,9\n3,3,3,-75\n,4,3,30'],
  ])('%s', async (_, table) => {
    expect(envelopes(await withModel(table))).toEqual([
      ['1', '60', '9'],
      ['3', '30', '75'],
    ]);
  });

  test('one end is not enough with a shear, or with nothing to say which end it is', async () => {
    expect((await withModel('Beam,L/C,Node,Fx kN,Fy kN\n1,3,1,-60,2')).refusal).toMatch(/the other nodes are missing/);
    expect((await run('Beam,L/C,Node,Fx kN\n1,3,1,-60')).refusal).toMatch(/--set sign=compression-positive/);
  });

  test('lengths and sections typed beside the forces are used, and anything else is named', async () => {
    const { rows, summary } = await run(
      'Beam,L/C,Node,Fx kN,Length m,Ly (m),Adopted,Bolts\n3,4 1.5(DL+LL),1,90,2.5,5,ISA65X65X6 LD,2-M12\n,,4,-90,,,,',
    );
    expectResults(rows[0], { status: 'FAIL', checked_section: '2 ISA 65x65x6', length_out_of_plane_mm: '5000' });
    expect(summary.reminders[0]).toMatch(/Bolts beside the forces was NOT read/);
  });

  test('a schedule that comes with a model is the one that is named', async () => {
    expect((await withModel('Member,L (m),Tension (kN)\nA,2,5')).refusal).toMatch(/^forces.csv is not a STAAD table/);
  });
});

describe('a STAAD model', () => {
  const forces = staadForces({ 1: { 3: [60] } });

  test.each([
    ['PRIS YD 0.025', 'ROD 25'],
    ['PRIS ROUND STA 0.0761 END 0.0761 THI 0.0036', 'CHS 76.1x3.6'],
    ['PRIS YD 0.1 ZD 0.01', 'FLAT 100x10'],
    ['PRIS ROUND STA 0.0761 END 0.05 THI 0.0036', ''],
    ['PRIS YD 0.45 ZD 0.23', ''],
    ['PRIS YD 0.025 AX 0.0001', ''],
  ])('%s is %j', async (property, section) => {
    const { rows } = await withModel(forces, STAAD_MODEL.replace('TABLE ST ISA65X65X6', property));
    expect(rows[0].checked_section).toBe(section);
  });

  test('after SELECT its sections are only the starting sizes', async () => {
    const { summary } = await withModel(forces, STAAD_MODEL.replace('FINISH', 'SELECT ALL\nFINISH'));
    expect(summary.reminders[0]).toMatch(/truss.std, line 36: after SELECT .* starting sizes/);
  });
});

describe('SAF', () => {
  const results = [0, 2].map((at) => ['B1', '', 'CO1', '', at, -20, 0, 0, 0, 0, 0]);
  const combination = (category, standard, factor) => ({
    StructuralLoadCombination: [
      ['Name', 'Category', 'National standard', 'Load Factor 1', 'Load Multiplier 1'],
      ['CO1', category, standard, factor, 1],
    ],
  });
  const check = async (sheets, settings) => runFiles({ 'a.xlsx': await safWorkbook(results, sheets) }, settings);

  test.each([
    ['According National Standard', 'EN-SLS Characteristic', 1, true],
    ['SLS (Serviceability Limit State)', '', 1.25, true],
    ['Not defined', '', 1, true],
    ['Not defined', '', 1.5, false],
    ['According National Standard', 'EN-ULS (STR/GEO) Set B', 1, false],
  ])('a combination that is %s %s, times %d, needs a factor: %s', async (category, standard, factor, asks) => {
    const sheets = combination(category, standard, factor);
    expect(/load_factor=1.5/.test((await check(sheets)).refusal)).toBe(asks);
    expect((await check(sheets, asks ? { load_factor: '1.5' } : {})).rows[0].design_compression_kN).toBe(
      asks ? '30' : '20',
    );
  });

  test.each([
    ['Tube', '60;40;4;6;2', 'RHS 60x40x4'],
    ['Pipe', '60.3;3.6', 'CHS 60.3x3.6'],
  ])('a parametric %s is read by its dimensions', async (shape, sizes, section) => {
    const StructuralCrossSection = [
      ['Name', 'Shape', 'Parameters [mm]'],
      ['CS1', shape, sizes],
    ];
    expect((await check({ StructuralCrossSection })).rows[0].checked_section).toBe(section);
  });
});

test.each([
  ['File a.s2k was saved\n\nTABLE:  "PROGRAM CONTROL"\n   ProgramName=SAP2000', /SAP2000 text model.*Element Forces/],
  ['$ PROGRAM INFORMATION\n  PROGRAM  "ETABS"', /ETABS text model/],
  ['| Member Number: 4\n| Status: PASS  Critical Load Case: 12', /STAAD's printed design output.*Beam End Forces/],
  ['%PDF-1.7', /a PDF/],
])('%j is told what it is', async (content, message) => expect((await run(content)).refusal).toMatch(message));
