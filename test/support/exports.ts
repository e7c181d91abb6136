import { readFileSync } from 'node:fs';
import { workbookOf } from './workbook.ts';

export const STAAD_MODEL = readFileSync('test/fixtures/truss.std', 'utf8');
export const SAP_TABLES = readFileSync('test/fixtures/frames.csv', 'utf8');

const NODES = { 1: [1, 4], 2: [4, 2], 3: [1, 3], 4: [3, 2], 5: [4, 3] };

/** A Beam End Forces table as STAAD copies it. Each case gives a beam's tension and the shear at both its ends. */
export function staadForces(beams) {
  const rows = Object.entries(beams).flatMap(([beam, cases]) =>
    Object.entries(cases).flatMap(([name, [N, V = 0]], i) => [
      [i === 0 ? beam : '', name, NODES[beam][0], -N, V, 0, 0, 0, 0],
      ['', '', NODES[beam][1], N, V, 0, 0, 0, 0],
    ]),
  );
  return [['Beam', 'L/C', 'Node', 'Fx kN', 'Fy kN', 'Fz kN', 'Mx kNm', 'My kNm', 'Mz kNm'], ...rows]
    .map((row) => row.join('\t'))
    .join('\r\n');
}

export const safWorkbook = (results, sheets = {}) =>
  workbookOf({
    StructuralCrossSection: [
      ['Name', 'Profile'],
      ['CS1', 'RHS100/50/4.0'],
    ],
    StructuralCurveMember: [
      ['Name', 'Cross section', 'Length [m]'],
      ['B1', 'CS1', 2],
    ],
    ResultInternalForce1D: [
      [
        'Member',
        'Load case',
        'Load combination',
        'Combination key',
        'Section at [m]',
        'N [kN]',
        'Vy [kN]',
        'Vz [kN]',
        'Mx [kNm]',
        'My [kNm]',
        'Mz [kNm]',
      ],
      ...results,
    ],
    ...sheets,
  });
