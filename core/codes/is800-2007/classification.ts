import { coveredWidth } from '../../model/geometry/covers.ts';
import { epsilon } from '../../model/steel.ts';
import type { Section } from '../../sections/section.ts';

/** Table 2: the plastic, compact and semi-compact limits, in units of eps. */
type Limits = readonly [number, number, number];

const ROLLED_OUTSTAND: Limits = [9.4, 10.5, 15.7];
const WELDED_OUTSTAND: Limits = [8.4, 9.4, 13.6];
const INTERNAL_FLANGE: Limits = [29.3, 33.5, 42];
const WEB: Limits = [84, 105, 126];
const CHANNEL_WEB: Limits = [42, 42, 42];
const TEE_STEM: Limits = [8.4, 9.4, 18.9];
const RING: Limits = [42, 52, 146];

/** `count` like elements of width b and thickness t. */
interface Element {
  readonly count: number;
  readonly b: number;
  readonly t: number;
  readonly limits: Limits;
}

const element = (count: number, b: number, t: number, limits: Limits): Element => ({ count, b, t, limits });

function pieceElements({ shape }: Section): Element[] {
  switch (shape.kind) {
    case 'angle':
      return [element(1, shape.a, shape.t, ROLLED_OUTSTAND), element(1, shape.b, shape.t, ROLLED_OUTSTAND)];
    case 'channel':
    case 'beam': {
      const d = shape.D - 2 * (shape.tf + shape.root);
      return shape.kind === 'beam'
        ? [element(4, shape.B / 2, shape.tf, ROLLED_OUTSTAND), element(1, d, shape.tw, WEB)]
        : [element(2, shape.B, shape.tf, ROLLED_OUTSTAND), element(1, d, shape.tw, CHANNEL_WEB)];
    }
    case 'tee':
      return [element(2, shape.B / 2, shape.tf, ROLLED_OUTSTAND), element(1, shape.D, shape.tw, TEE_STEM)];
    case 'welded-i':
      return [
        ...[shape.top, shape.bottom].map(({ b, t }) => element(2, b / 2, t, WELDED_OUTSTAND)),
        element(1, shape.web.b, shape.web.t, WEB),
      ];
    case 'rhs':
      return [
        element(2, shape.B - 3 * shape.t, shape.t, INTERNAL_FLANGE),
        element(2, shape.D - 3 * shape.t, shape.t, WEB),
      ];
    default:
      return [];
  }
}

function coverElements(section: Section): Element[] {
  const covered = coveredWidth(section);
  return section.covers.flatMap(({ b, t }) => [
    element(1, Math.min(b, covered), t, INTERNAL_FLANGE),
    element(2, Math.max(0, b - covered) / 2, t, WELDED_OUTSTAND),
  ]);
}

const known = new WeakMap<Section, readonly Element[]>();

function elementsOf(section: Section): readonly Element[] {
  let elements = known.get(section);
  if (!elements) {
    const pieces = pieceElements(section).map((one) => ({ ...one, count: one.count * section.count }));
    known.set(section, (elements = [...pieces, ...coverElements(section)]));
  }
  return elements;
}

export const UNCONFIRMED_WIDTHS = 'the element widths used with Table 2';

/** 3.7.2: the area beyond the semi-compact limits, which a strut may not count. */
export function ineffectiveArea(section: Section, fy: number): number {
  const eps = epsilon(fy);
  let lost = 0;
  for (const { count, b, t, limits } of elementsOf(section)) {
    lost += count * t * Math.max(0, b - (limits === WEB ? 42 : limits[2]) * eps * t);
  }
  const { shape } = section;
  if (shape.kind !== 'angle') return lost;
  return Math.max(lost, section.count * shape.t * (shape.a + shape.b - 25 * eps * shape.t));
}

export const SECTION_CLASSES = ['plastic', 'compact', 'semi-compact', 'slender'] as const;

export interface BendingClass {
  /** Index into SECTION_CLASSES. */
  readonly rank: number;
  /** The semi-compact limit over the width ratio of the worst element; 1 unless the section is slender. */
  readonly kept: number;
}

/** Table 2 for a web that also carries an axial compression P. */
function webLimits({ count, b, t }: Element, P: number, Ag: number, fd: number): Limits {
  const r1 = Math.min(1, P / (count * b * t * fd));
  const r2 = P / (Ag * fd);
  return [Math.max(42, 84 / (1 + r1)), Math.max(42, 105 / (1 + 1.5 * r1)), Math.max(42, 126 / (1 + 2 * r2))];
}

/** 3.7.2. `sideways` is bending about y, which makes flanges of a box's webs. `fd` is the design yield stress. */
export function bendingClass(section: Section, fy: number, fd: number, P: number, sideways: boolean): BendingClass {
  const { shape } = section;
  const eps = epsilon(fy);
  const elements = shape.kind === 'chs' ? [element(1, shape.D / eps, shape.t, RING)] : elementsOf(section);
  let rank = 0;
  let kept = 1;
  for (const one of elements) {
    let { limits } = one;
    if (limits === WEB) {
      const isFlange = sideways && (shape.kind === 'rhs' || section.count > 1);
      limits = isFlange ? INTERNAL_FLANGE : webLimits(one, P, section.properties.A, fd);
    }
    const ratio = one.b / (one.t * eps);
    rank = Math.max(rank, ratio <= limits[0] ? 0 : ratio <= limits[1] ? 1 : ratio <= limits[2] ? 2 : 3);
    kept = Math.min(kept, limits[2] / ratio);
  }
  return { rank, kept };
}
