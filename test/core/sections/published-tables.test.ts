import { expect, test } from 'vitest';
import { assemble } from '../../../core/sections/assembly.ts';
import { readSectionName } from '../../../core/sections/names.ts';
import { describeWithShared, sharedRows } from '../../support/shared.ts';

function computed(name, tables) {
  const assembly = assemble(readSectionName(name, tables), {});
  const section = assembly.around(0);
  const { A, centroid, Iz, Iy, Iu, Iv, rz, ry, ru, rv } = section.properties;
  const [z, y] = [section.moduli('z'), section.moduli('y')];
  return {
    mass: { mass_kg_per_m: assembly.mass },
    area: { area_mm2: A },
    centroid: { cz_mm: centroid[1], cy_mm: centroid[0] },
    major: { Iz_mm4: Iz, Iu_mm4: Iu },
    minor: { Iy_mm4: Iy, Iv_mm4: Iv },
    radius: { rz_mm: rz, ry_mm: ry, ru_mm: ru, rv_mm: rv },
    Ze: { Zez_mm3: z.Ze, Zey_mm3: y.Ze },
    Zp: { Zpz_mm3: z.Zp, Zpy_mm3: y.Zp },
    torsion: section.torsion,
  };
}

const usable = (file) => sharedRows('sections', file).filter((row) => !row.note.includes('corrupt'));
const trusted = (row, field) => row[field] && !`${row.suspect};${row.coarse}`.split(';').includes(field);

// The largest differences from geometry, in per cent, that the tables' notes report; they are printed to 0.1.
const GROUPS = ['mass', 'area', 'centroid', 'major', 'minor', 'radius', 'Ze', 'Zp'];
const TABLES = [
  ['is808_2021_angles.csv', 'IS808:2021', [0.3, 0.9, 0.9, 1.2, 1.2, 1.2, 1.4, 1.9]],
  ['is808_2021_channels.csv', 'IS808:2021', [0.8, 0.8, 1.7, 0.9, 0.8, 0.4, 1.1, 1.9]],
  ['is808_2021_beams_columns.csv', 'IS808:2021', [0.6, 1.0, 0, 0.8, 0.9, 0.9, 0.9, 0.9]],
  ['sp6_1964_angles.csv', 'SP6', [1.9, 0.3, 1.8, 1.9, 2.0, 2.0, 2.0, 0]],
  ['sp6_1964_channels.csv', 'SP6', [0.5, 0.1, 0.4, 0.1, 2.0, 2.0, 2.0, 0]],
  ['sp6_1964_beams.csv', 'SP6', [0.7, 0.1, 0, 1.6, 0.5, 0.4, 1.0, 0]],
  ['sp6_1964_tees.csv', 'SP6', [1.2, 0.7, 1.4, 1.7, 0.7, 1.9, 1.7, 0]],
  ['is1161_2014_chs.csv', 'IS808:2021', [0.3, 0.3, 0, 1.4, 0, 0.6, 0.8, 0]],
  ['is1161_classes_chs.csv', 'IS808:2021', [0, 0.3, 0, 1.4, 0, 0, 0.8, 0]],
  ['is4923_1997_shs_rhs.csv', 'IS808:2021', [0.9, 0.7, 0, 1.0, 1.0, 0.5, 1.3, 1.0]],
];

describeWithShared('properties from geometry against the published tables', () => {
  test.each(TABLES)('%s', (file, tables, tolerances) => {
    const rows = usable(file);
    const outside = rows.flatMap((row) => {
      const values = computed(row.designation, tables);
      // The notes give a tolerance for the least radius only; the others are held to the general 2 %.
      const least = ['rv_mm', 'ry_mm', 'rz_mm'].find((field) => field in row);
      return GROUPS.flatMap((group, i) =>
        Object.entries(values[group])
          .filter(([field]) => trusted(row, field))
          .map(([field, value]) => ({ name: row.designation, field, percent: Math.abs(row[field] / value - 1) * 100 }))
          .filter(({ field, percent }) => percent > (group === 'radius' && field !== least ? 2 : tolerances[i]) + 0.05),
      );
    });
    expect(rows.length).toBeGreaterThan(20);
    expect(outside).toEqual([]);
  });

  // The tables' Iw leaves out the slope of the flanges, so only 92 % of it is taken for those that slope.
  test.each([
    ['is808_2021_angles.csv', 'It', 'It_mm4', 0.986],
    ['is808_2021_channels.csv', 'It', 'It_mm4', 0.99],
    ['is808_2021_channels.csv', 'Iw', 'Iw_mm6', 0.91],
    ['is808_2021_beams_columns.csv', 'It', 'It_mm4', 0.94],
    ['is808_2021_beams_columns.csv', 'Iw', 'Iw_mm6', 0.91],
  ])('%s: %s is within 10 %%, and on the safe side', (file, symbol, field, least) => {
    const ratios = usable(file)
      .filter((row) => trusted(row, field))
      .map((row) => computed(row.designation, 'IS808:2021').torsion[symbol] / row[field]);
    expect(Math.max(...ratios)).toBeLessThan(1.016);
    expect(Math.min(...ratios)).toBeGreaterThan(least);
  });
});
