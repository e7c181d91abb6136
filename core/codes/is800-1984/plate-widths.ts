import { coveredWidth } from '../../model/geometry/covers.ts';
import { passes } from '../../model/working.ts';
import { Memo } from '../../sections/memo.ts';
import { Profile } from '../../sections/profile.ts';
import type { Axis } from '../../sections/properties.ts';
import { Section } from '../../sections/section.ts';
import type { Plate, Shape } from '../../sections/shapes.ts';
import type { CodedBar, Problem } from '../code.ts';
import { ringScope } from '../is800-2007/compression.ts';

export const UNCONFIRMED_WIDTHS = 'the plate widths that 3.5.2 lets count';

/** 3.5.2: the widths that count, in thicknesses, of an outstand and of a plate between two lines of support. */
interface Limits {
  readonly outstand: number;
  readonly rolled: number;
  readonly welded: number;
  readonly widest: number;
}

const IN_TENSION: Limits = { outstand: 20, rolled: 60, welded: 60, widest: 100 };

function inCompression(fy: number): Limits {
  const root = Math.sqrt(fy);
  return {
    outstand: Math.min(256 / root, 16),
    rolled: Math.min(800 / root, 50),
    welded: Math.min(560 / root, 35),
    widest: Math.min(1440 / root, 90),
  };
}

/** `count` like plates. Bending about an axis in `squeezedBy` compresses the whole width of one. */
interface Element extends Plate {
  readonly count: number;
  readonly kind: 'outstand' | 'rolled' | 'welded';
  readonly squeezedBy: 'z' | 'y' | 'both' | 'none';
}

const element = (count: number, b: number, t: number, kind: Element['kind'], squeezedBy: Element['squeezedBy']) => ({
  count,
  b,
  t,
  kind,
  squeezedBy,
});

function pieceElements({ shape, count }: Section): Element[] {
  switch (shape.kind) {
    case 'angle':
      return [shape.a, shape.b].map((leg) => element(1, leg, shape.t, 'outstand', 'both'));
    case 'tee':
      return [element(2, shape.B / 2, shape.tf, 'outstand', 'both'), element(1, shape.D, shape.tw, 'outstand', 'both')];
    case 'channel':
    case 'beam':
      return [
        shape.kind === 'beam'
          ? element(4, shape.B / 2, shape.tf, 'outstand', 'both')
          : element(2, shape.B, shape.tf, 'outstand', 'both'),
        element(1, shape.D - 2 * shape.tf, shape.tw, 'rolled', shape.kind === 'beam' && count === 1 ? 'none' : 'y'),
      ];
    case 'welded-i':
      return [
        ...[shape.top, shape.bottom].map(({ b, t }) => element(2, b / 2, t, 'outstand', 'both')),
        element(1, shape.web.b, shape.web.t, 'welded', 'none'),
      ];
    case 'rhs':
      return [
        element(2, shape.B - 2 * shape.t, shape.t, 'welded', 'z'),
        element(2, shape.D - 2 * shape.t, shape.t, 'welded', 'y'),
      ];
    default:
      return [];
  }
}

const coverElements = (section: Section): Element[] =>
  section.covers.flatMap(({ b, t }) => [
    element(1, Math.min(b, coveredWidth(section)), t, 'welded', 'z'),
    element(2, Math.max(0, b - coveredWidth(section)) / 2, t, 'outstand', 'both'),
  ]);

const known = new WeakMap<Section, readonly Element[]>();

function elementsOf(section: Section): readonly Element[] {
  const elements = known.get(section) ?? [
    ...pieceElements(section).map((one) => ({ ...one, count: one.count * section.count })),
    ...coverElements(section),
  ];
  known.set(section, elements);
  return elements;
}

const excess = (elements: readonly Element[], limits: Limits) =>
  elements.reduce((sum, { count, b, t, kind }) => sum + count * t * Math.max(0, b - limits[kind] * t), 0);

export const areaLostInCompression = ({ section, fy }: CodedBar): number =>
  excess(elementsOf(section), inCompression(fy));
export const areaLostInTension = ({ section }: CodedBar): number => excess(elementsOf(section), IN_TENSION);

/** The part of that which one connected leg of an angle loses. */
export function lostFromConnectedLeg({ section: { shape, attachment } }: CodedBar): number {
  const { width, t } = attachment.element;
  return shape.kind === 'angle' ? t * Math.max(0, width - IN_TENSION.outstand * t) : 0;
}

/** With no outstand wider than k thicknesses. */
function trimmed(shape: Shape, k: number): Shape {
  const flange = ({ b, t }: Plate) => ({ b: Math.min(b, 2 * k * t), t });
  switch (shape.kind) {
    case 'angle':
      return { ...shape, a: Math.min(shape.a, k * shape.t), b: Math.min(shape.b, k * shape.t) };
    case 'tee':
      return { ...shape, B: Math.min(shape.B, 2 * k * shape.tf), D: Math.min(shape.D, k * shape.tw) };
    case 'beam':
    case 'channel':
      return { ...shape, B: Math.min(shape.B, (shape.kind === 'beam' ? 2 : 1) * k * shape.tf) };
    case 'welded-i':
      return { ...shape, top: flange(shape.top), bottom: flange(shape.bottom) };
    default:
      return shape;
  }
}

const effective = new WeakMap<Section, Memo<number, Section>>();

function withOutstandsTrimmed(section: Section, k: number): Section {
  const memo = effective.get(section) ?? new Memo<number, Section>(8);
  effective.set(section, memo);
  const { profile, count, arrangement, leg, spacing, covers, apart } = section;
  return memo.get(k, () => {
    const cut = new Profile(profile.name, trimmed(profile.shape, k));
    return new Section({ profile: cut, count, arrangement, leg, spacing, covers }, apart);
  });
}

/**
 * The share of the elastic modulus that counts, with either edge in compression. Outstands are cut back. Other plates,
 * and the outstands of a plated section, lose their excess at the extreme fibre.
 */
export function modulusKept({ section, fy }: CodedBar, axis: Axis): number {
  const limits = inCompression(fy);
  const squeezed = elementsOf(section).filter(({ squeezedBy }) => squeezedBy === 'both' || squeezedBy === axis);
  if (excess(squeezed, limits) === 0) return 1;
  const isPlated = section.covers.length > 0;
  const cut = isPlated ? section : withOutstandsTrimmed(section, limits.outstand);
  const lost = excess(
    squeezed.filter(({ kind }) => isPlated || kind !== 'outstand'),
    limits,
  );
  const { left, right, bottom, top } = section.bounds;
  const Z = cut.flexure.moduli(axis).Ze - (lost * (axis === 'z' ? top - bottom : right - left)) / 2;
  return Math.max(0, Math.min(1, Z / section.flexure.moduli(axis).Ze));
}

function isTooThin(bar: CodedBar): boolean {
  const { section, fy, member } = bar;
  const { compression, bent } = member.loads;
  const ring = ringScope(bar, 88);
  if (ring) return (compression ?? bent[0]) !== undefined && !passes(ring);
  // An unstiffened web takes its full shear only up to this.
  const inShear = bent.length > 0 ? Math.min(85, 1344 / Math.sqrt(fy)) : Infinity;
  const { widest } = (compression ?? bent[0]) ? inCompression(fy) : IN_TENSION;
  return elementsOf(section).some(
    ({ b, t, kind, squeezedBy }) =>
      kind !== 'outstand' && b / t > Math.min(widest, squeezedBy === 'z' && !section.isTube ? Infinity : inShear),
  );
}

/** Past the largest widths of 3.5.2 the code has no rule. A round tube keeps to the limit of the 2007 edition. */
export function thinPlateProblem(bar: CodedBar): Problem | undefined {
  if (!isTooThin(bar)) return undefined;
  const cause = `${bar.section.profile.name} is thin enough to buckle locally, past what ${bar.member.code.name} allows`;
  return { column: 'code', message: `${cause}. Use thicker plates, or IS800:2007-WSM` };
}
