import { leastSpacing, type Leg, type Placement } from './placement.ts';
import { asFlanged, type Angle, type Flanged } from './shapes.ts';

/** One leg, web, flat or half flange that lies against a gusset, with the steel that stands out from it. */
export interface Element {
  /** From heel to toe. */
  readonly width: number;
  readonly t: number;
  /** How far the root fillet reaches in from each side; 0 where that side is a free edge. */
  readonly heelRoot: number;
  readonly toeRoot: number;
  /** Gross areas, connected and outstanding, with the corner shared: (leg - t/2) t. */
  readonly Ac: number;
  readonly Ao: number;
  /** Width of the outstanding part, and the thickness that goes with it in shear lag. */
  readonly w: number;
  readonly tLag: number;
}

/** A pair of side welds and the steel between them. */
export interface WeldSeat {
  readonly count: number;
  /** How many of the seats have a heel weld that can be reached. */
  readonly heels: number;
  readonly width: number;
  /** The share of the force that the heel weld takes when the welds are balanced about the centroid. */
  readonly heelShare: number;
  /** From the outstanding part to the nearest weld. */
  readonly offset: number;
  readonly edge: 'rounded' | 'square' | 'slot';
  /** Width of the welds' outline on one gusset. */
  readonly across: number;
  /** Two seats lie heel to heel on the gusset, so that its outermost welds are both at toes. */
  readonly abreast: boolean;
  /** It spans two pieces, whose inner edges cannot be reached. */
  readonly outerOnly: boolean;
}

/** How a section meets its gussets. */
export interface Attachment {
  readonly element: Element;
  readonly elements: number;
  /** 2 where elements on opposite faces share their bolts. */
  readonly shearPlanes: 1 | 2;
  readonly gussets: 1 | 2;
  /** Where two elements lie side by side on a gusset: the line between them, measured from the heel. */
  readonly mirrorAt: number | undefined;
  /** Those two belong to pieces that may stand well apart. */
  readonly sideBySide: boolean;
  readonly seat: WeldSeat;
  /** A plate on the web of an I has to fit between its root fillets, and can be no wider than this. */
  readonly widestPlate: number;
}

type Piece = Pick<Attachment, 'element' | 'elements' | 'mirrorAt' | 'seat'>;

/** The narrowest gap between two pieces through which a welder can reach the gusset. */
const WELDERS_REACH = 100;

const seatOf = (width: number, edge: WeldSeat['edge'], more: Partial<WeldSeat> = {}): WeldSeat => ({
  count: 1,
  heels: more.count ?? 1,
  width,
  heelShare: 0.5,
  offset: 0,
  edge,
  across: width,
  abreast: false,
  outerOnly: false,
  ...more,
});

export function connectedLeg({ a, b, t, root }: Angle, leg: Leg): Element {
  const width = leg === 'long' ? a : b;
  const w = leg === 'long' ? b : a;
  return { width, t, heelRoot: t + root, toeRoot: 0, Ac: (width - t / 2) * t, Ao: (w - t / 2) * t, w, tLag: t };
}

function byLeg(angle: Angle, { profile, leg }: Placement): Piece {
  const element = connectedLeg(angle, leg);
  const { width } = element;
  const fromHeel = profile.properties.centroid[leg === 'long' ? 1 : 0];
  return {
    element,
    elements: 1,
    mirrorAt: undefined,
    seat: seatOf(width, 'rounded', { heelShare: 1 - fromHeel / width }),
  };
}

function byWeb({ kind, D, B, tw, tf, slope, root }: Flanged, coverArea: number): Piece {
  const w = kind === 'channel' ? B : B / 2;
  const reach = tf + (Math.tan(((slope - 90) * Math.PI) / 180) * w) / 2 + root;
  const [Ac, Ao] = [(D - tf) * tw, (2 * B - tw) * tf + coverArea];
  return {
    element: { width: D, t: tw, heelRoot: reach, toeRoot: reach, Ac, Ao, w, tLag: Math.min(tw, tf) },
    elements: 1,
    mirrorAt: undefined,
    seat: kind === 'channel' ? seatOf(D, 'square') : seatOf(D - 2 * reach, 'square', { offset: reach }),
  };
}

function byFlange({ D, B, tw, tf, root }: Flanged): Piece {
  const [Ac, Ao] = [((B - tw / 2) * tf) / 2, ((D - tf / 2) * tw) / 2];
  return {
    element: { width: B / 2, t: tf, heelRoot: tw / 2 + root, toeRoot: 0, Ac, Ao, w: D, tLag: Math.min(tw, tf) },
    elements: 2,
    mirrorAt: 0,
    seat: seatOf(B, 'rounded', { offset: B / 2 }),
  };
}

/** A gusset on each flange. A channel has one element there, and an I one on each side of its web. */
function byBothFlanges({ kind, D, B, tw, tf, root }: Flanged, coverArea: number): Piece {
  const [elements, width, stem] = kind === 'channel' ? [2, B, tw] : [4, B / 2, tw / 2];
  const [Ac, Ao] = [(width - stem / 2) * tf, ((D - tf) * tw + coverArea) / elements];
  return {
    element: { width, t: tf, heelRoot: stem + root, toeRoot: 0, Ac, Ao, w: D / 2, tLag: Math.min(tw, tf) },
    elements,
    mirrorAt: kind === 'channel' ? undefined : 0,
    seat: seatOf(B, 'rounded', { count: 2, offset: kind === 'channel' ? 0 : B / 2 }),
  };
}

function plain(width: number, t: number, Ac: number, Ao: number, w: number, seat: WeldSeat): Piece {
  return { element: { width, t, heelRoot: 0, toeRoot: 0, Ac, Ao, w, tLag: t }, elements: 1, mirrorAt: undefined, seat };
}

function pieceOf(placement: Placement): Piece {
  const { shape, properties } = placement.profile;
  const coverArea = placement.covers.reduce((sum, { b, t }) => sum + b * t, 0) / placement.count;
  const flanged = placement.leg === 'flanges' ? byBothFlanges : byWeb;
  switch (shape.kind) {
    case 'angle':
      return byLeg(shape, placement);
    case 'channel': {
      const piece = flanged(shape, coverArea);
      if (placement.leg !== 'flanges' || placement.count > 1) return piece;
      return { ...piece, seat: { ...piece.seat, heelShare: 1 - properties.centroid[0] / shape.B } };
    }
    case 'beam':
      return flanged(shape, coverArea);
    case 'welded-i':
      return flanged(asFlanged(shape), coverArea);
    case 'tee':
      return byFlange(shape);
    case 'flat':
      return plain(shape.b, shape.t, properties.A, 0, 0, seatOf(shape.b, 'square'));
    case 'rod':
      return plain(shape.D, shape.D, properties.A, 0, 0, seatOf(shape.D, 'rounded'));
    case 'chs':
    case 'rhs': {
      // Slotted over a gusset, each half of a tube stands out from two welds by a quarter of its girth.
      const quarter = shape.kind === 'chs' ? (Math.PI * shape.D) / 4 : (shape.D + shape.B) / 2;
      return plain(shape.D, shape.t, 0, properties.A, quarter, seatOf(shape.D, 'slot', { count: 2 }));
    }
  }
}

/** Its pieces enclose a cell, with too narrow a gap to reach into. */
export function isClosedUp(placement: Placement): boolean {
  const { arrangement, profile, spacing } = placement;
  const hasCell =
    arrangement === 'face-to-face' || arrangement === 'box' || (arrangement && profile.shape.kind === 'beam');
  return hasCell === true && spacing - leastSpacing(placement) < WELDERS_REACH;
}

/** The seats of all the pieces, less the welds that cannot be reached. */
function seatsOf(placement: Placement, { element, seat }: Piece): WeldSeat {
  const { count, arrangement, spacing, leg } = placement;
  const all = { ...seat, count: seat.count * count, heels: seat.count * count };
  const abreast = { across: 2 * element.width + spacing, abreast: true };
  // Back to back on one face, only the two toes are welded.
  if (arrangement === 'same-side')
    return seatOf(2 * element.width, 'rounded', { offset: element.width, outerOnly: true });
  // On each face, only the angle that is placed first can be welded at its heel.
  if (arrangement === 'cruciform') return { ...all, ...abreast, heels: 2, heelShare: 0.5, offset: element.width };
  if (arrangement === 'star') return { ...all, ...abreast };
  const sharesGussets = count > 1 && (leg === 'flanges' || arrangement === 'box');
  if (!sharesGussets || spacing - leastSpacing(placement) >= WELDERS_REACH) return all;
  // Too close to weld between: each gusset is held by its two outer welds.
  const offset = arrangement === 'opposite' ? Math.max(seat.offset, element.width) : 0;
  return seatOf(2 * seat.width, 'rounded', { count: 2, offset, outerOnly: true });
}

/** `apart` pieces each have a gusset of their own. */
export function attachmentOf(placement: Placement, apart: boolean): Attachment {
  const { count, arrangement, spacing, leg, profile } = placement;
  const piece = pieceOf(placement);
  const { element } = piece;
  const [elements, seat] = [piece.elements * count, seatsOf(placement, piece)];
  if (leg === 'flanges') {
    // Two I sections have their lines far apart, and the gusset is credited with those of one.
    const between = arrangement === 'face-to-face' ? spacing / 2 : -spacing / 2;
    const mirrorAt = piece.mirrorAt ?? (count > 1 ? between : undefined);
    const sideBySide = count > 1 && piece.mirrorAt === undefined;
    return { element, elements, shearPlanes: 1, gussets: 2, mirrorAt, sideBySide, seat, widestPlate: Infinity };
  }
  const heelsTogether = arrangement === 'same-side' || arrangement === 'star' || arrangement === 'cruciform';
  const isI = profile.shape.kind === 'beam' || profile.shape.kind === 'welded-i';
  return {
    element,
    elements,
    shearPlanes: (arrangement === 'opposite' && !apart) || arrangement === 'cruciform' ? 2 : 1,
    gussets: apart ? 2 : 1,
    mirrorAt: heelsTogether ? -spacing / 2 : arrangement === 'box' ? spacing / 2 : piece.mirrorAt,
    sideBySide: heelsTogether || arrangement === 'box',
    seat,
    widestPlate: isI ? piece.seat.width : Infinity,
  };
}
