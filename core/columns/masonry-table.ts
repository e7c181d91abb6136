import { MORTARS, type HeightFactor } from '../model/masonry.ts';
import type { Topic } from './column.ts';
import { CellError, quoted } from './errors.ts';
import { choice, custom, number, quantity, text, yesNo, YES_NO_WORDS, type Kind } from './kinds.ts';
import { squash } from './units.ts';

/** A number, or the name of a row of its table. The two ends may be named in either order. */
function factorOr(least: number, names: Readonly<Record<string, number>>): Kind<HeightFactor> {
  const plain = number(least, 10);
  const known = new Map(
    Object.entries(names).flatMap(([name, k]) =>
      [name, name.split('-').reverse().join()].map((one) => [squash(one), k] as const),
    ),
  );
  const accepts = `${plain.accepts}, or ${Object.keys(names)
    .map((name) => `\`${name}\``)
    .join(', ')}`;
  return {
    numeric: true,
    accepts,
    read(cell) {
      const k = known.get(squash(cell));
      if (k !== undefined) return { k, named: true };
      if (!/^\p{L}/u.test(cell)) return { k: plain.read(cell, undefined), named: false };
      throw new CellError(`${quoted(cell)} is no row of the table. Use ${accepts.replaceAll('`', '')}`);
    },
  };
}

const heightFactor = factorOr(0.75, {
  'fixed-fixed': 0.75,
  'fixed-pinned': 0.85,
  'pinned-pinned': 1,
  'fixed-free': 1.5,
});
const lengthFactor = factorOr(0.8, {
  'continuous-continuous': 0.8,
  'continuous-held': 0.9,
  'held-held': 1,
  'continuous-free': 1.5,
  'held-free': 2,
});

const size = (least: number, most: number) => quantity('length', least, most);
const thickness = size(50, 5000);
const thicknesses = custom('sizes in mm, such as `190|290|390`', (cell) =>
  cell
    .split(/[|;]/)
    .map((one) => thickness.read(one.trim(), { name: 'mm', factor: 1 }))
    .sort((a, b) => a - b),
);

/** The columns that have their meaning only on a row whose code is IS1905. */
export function masonryColumns(topic: Topic) {
  const wall = topic('Masonry', 'member');
  const load = topic('Loads on masonry', 'load');
  const seat = topic('A bearing on masonry', 'member');
  const [offset, level] = [size(-1e5, 1e5), quantity('force', -1e5, 1e5)];

  // prettier-ignore
  return {
    thickness: wall('thickness_mm', thickness, 'The real thickness, with no plaster. Under a truss it lies along the span. Up to 4 times as long as this, the member is a column', 'designed', 'wall thickness, thk, wall thk'),
    height: wall('height_mm', size(100, 50_000), 'Between the centres of its supports, or from the footing to the top of the bed block', 'error', 'wall height, ht'),
    kHeight: wall('k_height', heightFactor, 'Effective height factor, of Table 4. A column takes at least 1, and 2 if its top is named free', 'a free top: 1.5, and 2 for a column. With `roof_braced`, 0.85, and 1 along the span'),
    kHeightAlong: wall('k_height_along', heightFactor, "Likewise, for a column's buckling along its length", '`k_height`, or 2'),
    kLength: wall('k_length', lengthFactor, 'Effective length factor of a wall, of Table 5. It multiplies `pier_spacing_mm`, or else `length_mm`', 'the length is not used'),
    unit: wall('unit_MPa', quantity('stress', 0.1, 200), 'Crushing strength of the brick or block', 'designed', 'unit strength, brick strength, brick'),
    mortar: wall('mortar', choice(MORTARS), 'Grade, of Table 1', 'designed', 'mortar grade'),
    unitShape: wall('unit_shape', number(0.1, 10), 'Height over width of a unit as laid, for Table 10', 'no more than 0.75'),
    unitWeight: wall('unit_weight_kN_m3', number(0, 30), "0 leaves out the masonry's own weight, and the bed block's", '20', 'unit weight'),
    binder: wall('binder', choice(['cement', 'lime'], { cementlime: 'cement' }), 'Of the mortar. Lime lowers the limit on slenderness', '`lime` for L1 and L2'),
    storeys: wall('storeys', number(1, 20, true), 'Of the building, for a wall in lime mortar', 'more than 2'),
    roofBraced: wall('roof_braced', yesNo, "The roof is anchored and braced to hold the top. Its bracing then takes the level reactions of a truss's wind", '`no`'),
    bonded: wall('bonded', yesNo, 'It is bonded to a cross wall, and so is a wall however short', '`no`'),
    opening: wall('opening_height_mm', size(100, 50_000), 'Of the taller opening, for a column between two. `k_height` is then that of its wall', 'it stands alone'),
    otherLeaf: wall('other_leaf_mm', thickness, 'Of a cavity wall. It stiffens the leaf of `thickness_mm`, which takes all the load', 'a solid wall'),
    pierSpacing: wall('pier_spacing_mm', size(100, 100_000), 'Between the centres of piers or cross walls', 'no piers'),
    pierWidth: wall('pier_width_mm', thickness, 'Along the wall', 'no piers'),
    pierThickness: wall('pier_thickness_mm', thickness, 'The whole thickness at a pier; for a cross wall, 3 times that of the wall. A bearing is taken to stand on a pier', 'no piers'),
    tension: wall('tension_allowed', choice(['no', 'yes', 'boundary'], YES_NO_WORDS), 'Lets a wall take wind on its face in tension (5.4.2); a `boundary` wall may take more', '`no`'),
    fb: wall('fb_MPa', quantity('stress', 0.01, 10), 'Basic compressive stress, in place of Table 8', 'Table 8'),
    ks: wall('ks', number(0.01, 1), 'Stress reduction factor, in place of Table 9', 'Table 9'),
    kp: wall('kp', number(0.1, 1.8), 'Shape factor, in place of Table 10', 'Table 10'),
    thicknesses: wall('wall_thicknesses', thicknesses, 'Those that a blank thickness may have', '`220|340|450|560|680|790|900`'),

    eccentricity: load('eccentricity_mm', offset, "Of the row's load or of its bearing, across the thickness", '0, listed in `assumed`', 'ecc'),
    eccentricityAlong: load('eccentricity_along_mm', offset, 'Likewise, along the length and from its middle', '0'),
    central: load('central_kN', quantity('force', 0, 1e6), 'Further dead load on the whole length, with no eccentricity, as from the wall above', '0'),
    levelAcross: load('level_across_kN', level, 'Level force at the top, across the thickness. It is taken down to the foot', '0'),
    levelAlong: load('level_along_kN', level, 'Likewise, along the length: a shear in the plane of a wall', '0'),
    pressure: load('face_pressure_kN_m2', quantity('pressure', -50, 50), 'Wind on the face, either way', 'none; under a truss with wind, listed in `unchecked`', 'wind pressure'),

    carries: seat('carries', text, 'The truss and its support, as `T1:A`. It takes those reactions, in every service combination', 'no truss'),
    plateAcross: seat('plate_across_mm', size(25, 5000), "Of the bearing plate, across the thickness. Without `carries`, the row's load comes through it", 'that of the shoe, or 200; else the load is spread'),
    plateAlong: seat('plate_along_mm', size(25, 5000), 'Likewise, along the length', 'likewise'),
    blockAcross: seat('block_across_mm', size(50, 5000), 'Of the concrete bed block', 'the whole thickness'),
    blockAlong: seat('block_along_mm', size(50, 10_000), 'Likewise', 'designed; the whole of a column'),
    blockDepth: seat('block_depth_mm', size(0, 2000), '0 is no block', 'designed'),
    blockGrade: seat('block_MPa', quantity('stress', 10, 80), 'fck of the block', "designed, from 20 or the truss's `concrete_MPa`"),
    anchorDepth: seat('anchor_depth_mm', size(0, 50_000), 'Of the anchor plate below the block. 0 is for bolts that end in the block', 'designed'),
    bearingSpacing: seat('bearing_spacing_mm', size(100, 100_000), 'Between trusses on a wall. Their loads spread no further', '`pier_spacing_mm`, or `length_mm`'),
    bearingIncrease: seat('bearing_increase', yesNo, 'Allows the higher stress of Appendix C under a central bearing on a wall', '`no`'),
  } as const;
}
