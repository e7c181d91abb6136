import type { Grid } from '../../model/lookup.ts';

export const TABLE_2: Grid = {
  name: 'Table 2',
  rows: { title: 'terrain', at: [1, 2, 3, 4] },
  columns: { title: 'height, m', at: [10, 15, 20, 30, 50, 100] },
  cells: [
    [1.05, 1.09, 1.12, 1.15, 1.2, 1.26],
    [1, 1.05, 1.07, 1.12, 1.17, 1.24],
    [0.91, 0.97, 1.01, 1.06, 1.12, 1.2],
    [0.8, 0.8, 0.8, 0.97, 1.1, 1.2],
  ],
};

export const TABLE_4: Grid = {
  name: 'Table 4',
  rows: { title: 'factor', at: [0], labels: ['Ka'] },
  columns: { title: 'area, m²', at: [10, 25, 100] },
  cells: [[1, 0.9, 0.8]],
};

/** The last is the worst of the local columns, or of the others where those are blank. */
export const ZONES = ['EF', 'GH', 'EG', 'FH', 'local'] as const;

const band = (upTo: string, slopes: readonly number[], cells: Grid['cells']): Grid => ({
  name: `Table 6, h/w ${upTo}`,
  rows: { title: 'zone', at: [...ZONES.keys()], labels: ZONES },
  columns: { title: 'slope, degrees', at: slopes },
  cells,
});

/** By h/w, which is never interpolated. The tall band's row for 60 degrees has one source only, and is left out. */
// prettier-ignore
export const TABLE_6 = {
  low: band('up to 0.5', [0, 5, 10, 20, 30, 45, 60], [
    [-0.8, -0.9, -1.2, -0.4,  0.0,  0.3,  0.7],
    [-0.4, -0.4, -0.4, -0.4, -0.4, -0.5, -0.6],
    [-0.8, -0.8, -0.8, -0.7, -0.7, -0.7, -0.7],
    [-0.4, -0.4, -0.6, -0.6, -0.6, -0.6, -0.6],
    [-2.0, -1.4, -1.4, -1.2, -1.1, -1.1, -1.1],
  ]),
  middle: band('0.5 to 1.5', [0, 5, 10, 20, 30, 45, 60], [
    [-0.8, -0.9, -1.1, -0.7, -0.2,  0.2,  0.6],
    [-0.6, -0.6, -0.6, -0.5, -0.5, -0.5, -0.5],
    [-1.0, -0.9, -0.8, -0.8, -0.8, -0.8, -0.8],
    [-0.6, -0.6, -0.6, -0.6, -0.8, -0.8, -0.8],
    [-2.0, -2.0, -2.0, -1.5, -1.0, -0.8, -0.8],
  ]),
  tall: band('1.5 to 6', [0, 5, 10, 20, 30, 40, 50], [
    [-0.7, -0.7, -0.7, -0.8, -1.0, -0.2,  0.2],
    [-0.6, -0.6, -0.6, -0.6, -0.5, -0.5, -0.5],
    [-0.9, -0.8, -0.8, -0.8, -0.8, -0.8, -0.8],
    [-0.7, -0.8, -0.8, -0.8, -0.7, -0.7, -0.7],
    [-2.0, -2.0, -2.0, -1.5, -1.5, -1.0, -0.8],
  ]),
};
