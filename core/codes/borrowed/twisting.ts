import type { StrutEnds } from '../../model/connection.ts';
import { isLoadedThroughLeg, lengthsOf } from '../../model/geometry/slenderness.ts';
import { isLoose, isSkipped } from '../../model/member.ts';
import { E, G } from '../../model/steel.ts';
import { working, type Rule, type Working } from '../../model/working.ts';
import type { Properties } from '../../sections/properties.ts';
import type { CodedBar, Strut } from '../code.ts';
import { strength } from '../strength.ts';
import { borrowed } from './sources.ts';

const TWISTING: Rule = {
  ...strength(
    'torsional buckling',
    'AISC 360 E4',
    'P',
    'Use thicker legs or flanges, or restrain the member at shorter intervals',
    ['r0 = sqrt(Ip / A + y0^2)', 'mm', 'about the shear centre, which is y0 from the centroid'],
    ['fet = (G * It + pi^2 * E * Iw / Lt^2) / (A * r0^2)', 'MPa', 'twisting alone'],
    ['fef = pi^2 * E * r^2 / KL^2', 'MPa', 'flexure alone, about the axis of symmetry'],
    ['H = 1 - y0^2 / r0^2', ''],
    ['fe = 2 * fef * fet / (fef + fet + sqrt((fef + fet)^2 - 4 * H * fef * fet))', 'MPa', 'the two together'],
    ['KLr = pi * sqrt(E / fe)', '', 'the slenderness that buckles at that stress'],
    ['Pt = Ae * fc', 'kN', 'fc is the stress for that slenderness'],
  ),
  ...borrowed('torsional buckling'),
};

const TWISTING_ALONE: Rule = {
  ...TWISTING,
  steps: TWISTING.steps
    .filter(([text]) => !/^(fef|H) =/.test(text))
    .map((step) => (step[0].startsWith('fe =') ? ['fe = fet', 'MPa'] : step)),
};

/** The shear centre's distance from the centroid, along the axis of symmetry, and the warping that a lattice adds. */
type Centre = readonly [y0: number, axis: 'z' | 'y', Iw?: number];

/** Two angles laced across their outstanding legs twist like a channel, whose flanges are the legs on the gussets. */
function centreOfLacedAngles({ section }: CodedBar): Centre {
  const { attachment, arrangement, spacing, piece, properties } = section;
  const { width, t } = attachment.element;
  const [b, h] = [width - t / 2, spacing + (arrangement === 'opposite' ? t : -t)];
  const e = (h * h * b * b * t) / (4 * properties.Iy);
  return [piece.properties.centroid[1] - t / 2 + e, 'y', (t * b ** 3 * h * h) / 6 - e * e * properties.Iy];
}

function centreOfUnequalI({ section: { bounds, torsion, shape } }: CodedBar, { centroid }: Properties): Centre {
  const { top, bottom } = bounds;
  const inset = 'tf' in shape ? shape.tf / 2 : 'top' in shape ? Math.min(shape.top.t, shape.bottom.t) / 2 : 0;
  const level = bottom + inset + (torsion.topShare ?? 0.5) * (top - bottom - 2 * inset);
  return [Math.abs(level - centroid[1]), 'y'];
}

/** Undefined where twisting cannot come before flexure: closed and solid sections, rolled I sections and single angles. */
function shearCentre(bar: CodedBar, alone: boolean, properties: Properties): Centre | undefined {
  const { shape, arrangement, torsion, profile, apart } = bar.section;
  const [x, y] = bar.section.piece.properties.centroid;
  if (apart && !alone) return shape.kind === 'angle' && arrangement !== 'box' ? centreOfLacedAngles(bar) : undefined;
  if (shape.kind === 'tee') return [alone ? profile.properties.centroid[1] - shape.tf / 2 : 0, arrangement ? 'z' : 'y'];
  if (shape.kind === 'angle') {
    if (alone) return undefined;
    if (arrangement === 'opposite') return [y - shape.t / 2, 'y'];
    return [arrangement === 'same-side' ? x - shape.t / 2 : 0, 'z'];
  }
  if (shape.kind === 'channel' && alone) {
    const [b, h] = [shape.B - shape.tw / 2, shape.D - shape.tf];
    return [x - shape.tw / 2 + (3 * b * b * shape.tf) / (6 * b * shape.tf + h * shape.tw), 'z'];
  }
  if (torsion.yj > 1e-6) return centreOfUnequalI(bar, properties);
  return shape.kind === 'welded-i' || bar.section.covers.length > 0 ? [0, 'y'] : undefined;
}

/**
 * Torsional and flexural-torsional buckling, turned into a slenderness for the code's own curve. The member is held
 * against twist where it is held against buckling about y.
 */
export function twisting(bar: CodedBar, ends: StrutEnds, { Ae }: Strut): Working | undefined {
  const { member, section, fy } = bar;
  if (isSkipped(member, TWISTING) || isLoadedThroughLeg(bar, ends)) return undefined;
  const loose = isLoose(bar);
  const { properties } = loose ? section.piece : section;
  const centre = shearCentre(bar, loose || section.count === 1, properties);
  if (!centre) return undefined;
  const [y0, axis, ofLattice = 0] = centre;
  const { KLz, rz, KLy, ry } = lengthsOf(bar);
  const [KL, r] = axis === 'z' ? [KLz, rz] : [KLy, ry];
  const pieces = loose ? section.count : 1;
  const [A, Ip, It, Iw] = [
    properties.A,
    properties.Iz + properties.Iy,
    section.torsion.It / pieces,
    section.torsion.Iw / pieces + ofLattice,
  ];
  const r0 = Math.sqrt(Ip / A + y0 * y0);
  const fet = (G * It + (Math.PI ** 2 * E * Iw) / KLy ** 2) / (A * r0 * r0);
  const fef = (Math.PI ** 2 * E * r * r) / KL ** 2;
  const H = 1 - (y0 * y0) / (r0 * r0);
  // With the shear centre at the centroid the two do not interact, and flexure has its own check.
  const fe = y0 === 0 ? fet : (2 * fef * fet) / (fef + fet + Math.sqrt((fef + fet) ** 2 - 4 * H * fef * fet));
  const KLr = Math.PI * Math.sqrt(E / fe);
  const stress = member.code.stresses.strut(KLr, fy);
  const [Pt, fc] = [Ae * stress.result, stress.result];
  const values = { Pt, fc, Ae, KLr, fe, fet, r0, y0, A, Ip, It, Iw, Lt: KLy, E, G, fef, H, KL, r };
  return working(y0 === 0 ? TWISTING_ALONE : TWISTING, Pt, values, [stress]);
}
