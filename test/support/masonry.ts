import * as fc from 'fast-check';
import { explainMembers } from '../../core/batch/explain.ts';
import { csvOf } from './run.ts';

export const masonry = (cells) => ({ member: 'W', code: 'IS1905', ...cells });

const sometimes = (...choices) => fc.constantFrom({}, {}, ...choices);
const PLATE = { plate_across_mm: 150, plate_along_mm: 200 };

/** Walls, columns and piers, loaded in every way, with some of their cells blank. */
export const anyMasonry = fc
  .tuple(
    fc.record({
      length_mm: fc.constantFrom(450, 680, 2500, 6000),
      height_mm: fc.integer({ min: 1200, max: 4000 }),
      thickness_mm: fc.constantFrom('', 220, 340, 450),
      unit_MPa: fc.constantFrom('', 6, 10, 22),
      mortar: fc.constantFrom('', 'M1', 'M2', 'L1'),
      k_height: fc.constantFrom('', 0.75, 0.85, 1),
      eccentricity_mm: fc.constantFrom('', 5, 30, 60),
    }),
    fc.constantFrom(
      { compression_kN: 40 },
      { compression_kN: 300 },
      { dead_kN: -30, live_kN: -20, wind_kN: 22, ...PLATE },
      { compression_kN: 90, ...PLATE },
    ),
    sometimes(
      { face_pressure_kN_m2: 0.6 },
      { face_pressure_kN_m2: 1, tension_allowed: 'yes' },
      { level_along_kN: 2 },
      { level_across_kN: 0.5 },
    ),
    sometimes({ k_length: 0.9 }, { unit_shape: 1.2 }, { other_leaf_mm: 220 }, { bearing_increase: 'yes' }),
    sometimes(
      ...[300, 560].map((pier_thickness_mm) => ({ pier_spacing_mm: 3000, pier_width_mm: 450, pier_thickness_mm })),
    ),
  )
  .map((parts) => Object.assign({ code: 'IS1905' }, ...parts));

/** The sheets of the masonry in a schedule, each with its checks by title. */
export async function masonrySheets(rows, settings = {}) {
  const file = { name: 'walls.csv', open: () => [Buffer.from(csvOf(rows))] };
  const sheets = await explainMembers([file], settings, true, () => true);
  return sheets
    .filter(({ labels }) => labels.rows[0].cells.includes('IS1905'))
    .map((sheet) => ({
      ...sheet,
      check: (title) => sheet.checks.find(({ working }) => working.rule.title === title),
      value: (symbol) => sheet.basis.find(({ values }) => symbol in values)?.values[symbol],
    }));
}

export const sheetOfMasonry = async (...rows) => (await masonrySheets(rows.map(masonry)))[0];
