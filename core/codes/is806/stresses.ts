import type { Bar } from '../../model/member.ts';

/** The standard works in kgf/cm2. */
export const KGF_CM2 = 0.0980665;

export const UNCONFIRMED = 'every stress and limit of IS 806 (its text was not seen)';

/** Tables 1, 3 and 4: tension, bending and peak shear. */
const GRADES: ReadonlyMap<string, { column: 1 | 2 | 3; Ft: number; Fb: number; Fs: number }> = new Map([
  ['YSt210', { column: 1, Ft: 1250, Fb: 1400, Fs: 900 }],
  ['YSt240', { column: 2, Ft: 1500, Fb: 1655, Fs: 1100 }],
  ['YSt310', { column: 3, Ft: 1900, Fb: 2050, Fs: 1350 }],
] as const);

/** Table 2: l/r, then axial compression for each grade. */
// prettier-ignore
const COMPRESSION: readonly (readonly [number, number, number, number])[] = [
  [0, 1250, 1500, 1900], [10, 1217, 1448, 1821], [20, 1175, 1400, 1760], [30, 1131, 1352, 1679], [40, 1088, 1303, 1610],
  [50, 1046, 1255, 1539], [60, 1002, 1207, 1468], [70, 970, 1155, 1375], [80, 929, 1088, 1263], [90, 876, 1003, 1128],
  [100, 814, 910, 989], [110, 745, 813, 869], [120, 674, 721, 758], [130, 603, 638, 665], [140, 540, 565, 584],
  [150, 490, 503, 517], [160, 432, 443, 450], [170, 381, 392, 396], [180, 339, 348, 353], [190, 304, 311, 312],
  [200, 271, 278, 280], [210, 243, 249, 250], [220, 219, 225, 227], [230, 198, 204, 205], [240, 180, 185, 187],
  [250, 162, 167, 167], [300, 106, 106, 106], [350, 71, 71, 72],
];

export const hasStressesFor = ({ member, steel }: Bar): boolean =>
  GRADES.has(steel.name) && (member.fy ?? member.fu) === undefined;

/** In MPa. */
export function stressOf({ steel }: Bar, kind: 'Ft' | 'Fb' | 'Fs'): number {
  return (GRADES.get(steel.name)?.[kind] ?? NaN) * KGF_CM2;
}

/** In MPa, by straight lines between the rows. Past the last row, where no strut is allowed, it falls as Euler's does. */
export function compressiveStress({ steel }: Bar, lr: number): number {
  const column = GRADES.get(steel.name)?.column ?? 1;
  const below = COMPRESSION.findLast(([at]) => at <= lr) ?? [0, 0, 0, 0];
  const above = COMPRESSION.find(([at]) => at > lr);
  if (!above) return below[column] * (below[0] / lr) ** 2 * KGF_CM2;
  return (below[column] + ((above[column] - below[column]) * (lr - below[0])) / (above[0] - below[0])) * KGF_CM2;
}
