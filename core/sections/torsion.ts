import type { Placement } from './placement.ts';
import type { Properties } from './properties.ts';
import type { Flanged, Plate, Shape } from './shapes.ts';

export interface Torsion {
  readonly It: number;
  readonly Iw: number;
  /** Size of the monosymmetry term of Annex E for bending about the major axis; 0 for equal flanges. */
  readonly yj: number;
  /** The top flange's share of the lateral stiffness; undefined for a section that may stand either way up. */
  readonly topShare: number | undefined;
}

type Warping = Omit<Torsion, 'It'>;

const strip = ({ b, t }: Plate) => (b * t ** 3) / 3;
const lateral = ({ b, t }: Plate) => (t * b ** 3) / 12;

/**
 * El Darwish and Johnston: tapered flanges less their free tips, the web, and at each junction a share of the fourth
 * power of the largest circle that fits in it.
 */
function rolledConstant({ kind, D, B, tw, tf, slope, root: r }: Flanged): number {
  const outstand = kind === 'channel' ? B - tw : (B - tw) / 2;
  const fall = Math.tan(((slope - 90) * Math.PI) / 180);
  const [t1, t2] = [tf - (fall * outstand) / 2, tf + (fall * outstand) / 2];
  const tips = kind === 'channel' ? 1 : 2;
  const tapered = (outstand * (t1 + t2) * (t1 ** 2 + t2 ** 2)) / 12 - (0.105 + 0.1 * fall) * t1 ** 4;
  const flange = tips * tapered + strip({ b: tw, t: t2 });
  // The flange's thickness two fillet radii out fits the published values best.
  const t = Math.max(t1, t2 - 2 * fall * r);
  const [w, f] = [Math.min(tw, t) / Math.max(tw, t), r / Math.max(tw, t)];
  const junction =
    kind === 'channel'
      ? (-0.0908 + 0.2621 * w + 0.1231 * f - 0.0752 * w * f - 0.0945 * w * w) *
          (2 * (3 * r + tw + t - Math.sqrt(2 * (2 * r + tw) * (2 * r + t)))) ** 4 -
        0.105 * t2 ** 4
      : (-0.042 + 0.2204 * w + 0.1355 * f - 0.0865 * w * f - 0.0725 * w * w) *
        (((t + r) ** 2 + tw * (r + tw / 4)) / (2 * r + t)) ** 4;
  const flanges = kind === 'tee' ? 1 : 2;
  const stemTip = kind === 'tee' ? 0.105 * tw ** 4 : 0;
  // With sloping flanges the sum runs a little over the published values.
  const kept = fall === 0 ? 1 : kind === 'channel' ? 0.99 : 0.97;
  return kept * (flanges * (flange + junction) + strip({ b: D - flanges * t2, t: tw }) - stemTip);
}

function torsionConstant(shape: Shape, { Iz, Iy }: Properties): number {
  switch (shape.kind) {
    case 'angle':
      return strip({ b: shape.a + shape.b - shape.t, t: shape.t });
    case 'channel':
    case 'beam':
    case 'tee':
      return rolledConstant(shape);
    case 'welded-i':
      return strip(shape.top) + strip(shape.web) + strip(shape.bottom);
    case 'flat':
      return strip({ b: shape.b - 0.63 * shape.t, t: shape.t });
    case 'rod':
    case 'chs':
      return Iz + Iy;
    case 'rhs': {
      const [d, b] = [shape.D - shape.t, shape.B - shape.t];
      return (2 * shape.t * (d * b) ** 2) / (d + b);
    }
  }
}

/** 8.2.2.1, with bf the share of the lateral stiffness that the top flange has. */
function betweenFlanges(Itop: number, Ibottom: number, Iy: number, hf: number): Warping {
  const bf = Itop / (Itop + Ibottom);
  return { Iw: (1 - bf) * bf * Iy * hf ** 2, yj: (Math.abs(2 * bf - 1) * hf) / 2, topShare: bf };
}

/** The formulas behind IS 808:2021 take a sloping flange as parallel, which flatters it, so not all of that is counted. */
const SHARE_OF_TABULATED = 0.92;

function rolledWarping({ kind, D, B, tw, tf }: Flanged, { A, Iz, Iy, centroid }: Properties): number {
  const h = D - tf;
  const offset = kind === 'beam' ? 0 : centroid[0] - tw / 2;
  const ofOutline = (h ** 2 / 4) * (Iy - A * offset ** 2 * ((h ** 2 * A) / (4 * Iz) - 1));
  const ofWeb = kind === 'beam' ? 0.5 : (3 * B * tf + 2 * h * tw) / (6 * B * tf + h * tw);
  return Math.max(ofOutline, SHARE_OF_TABULATED * lateral({ b: B, t: tf }) * h ** 2 * ofWeb);
}

const unwarped = (yj: number): Warping => ({ Iw: 0, yj, topShare: undefined });

function warping({ profile, count, arrangement, leg, covers }: Placement, whole: Properties): Warping {
  const { shape, properties: own } = profile;
  const [top = 0, bottom = 0] = covers.map(lateral);
  switch (shape.kind) {
    case 'angle':
      if (count === 1 || arrangement === 'star') return unwarped(shape.a - shape.b);
      if (arrangement === 'cruciform' || arrangement === 'box') return unwarped(0);
      return unwarped((leg === 'long' ? shape.a : shape.b) / 2);
    case 'tee':
      return unwarped(count === 1 ? (shape.D - shape.tf / 2) / 2 : 0);
    case 'welded-i': {
      const hf = shape.web.b + (shape.top.t + shape.bottom.t) / 2;
      return betweenFlanges(lateral(shape.top) + top, lateral(shape.bottom) + bottom, whole.Iy, hf);
    }
    case 'beam':
    case 'channel': {
      const flange = (whole.Iy - top - bottom) / 2;
      const asI = betweenFlanges(flange + top, flange + bottom, whole.Iy, shape.D - shape.tf);
      // Pieces of a pair are counted as warping each by itself.
      const Iw = count * rolledWarping(shape, own);
      return { ...asI, Iw: shape.kind === 'beam' && count === 1 ? Math.max(asI.Iw, Iw) : Iw };
    }
    default:
      return unwarped(0);
  }
}

export function torsionOf(placement: Placement, whole: Properties): Torsion {
  const { profile, count, covers } = placement;
  const It = covers.reduce(
    (sum, plate) => sum + strip(plate),
    count * torsionConstant(profile.shape, profile.properties),
  );
  return { It, ...warping(placement, whole) };
}
