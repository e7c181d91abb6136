import type { Joint } from '../../check/joint/joint.ts';
import { cross, extentOf, hullOf, minus, type Point } from '../../model/joint/plane.ts';
import { entry } from '../../model/truss/structure.ts';
import type { Built } from '../../optimise/joint/build.ts';
import {
  boltsMass,
  fittingsOf,
  massOf,
  plateMass,
  type Bolts,
  type Fittings,
  type Plate,
} from '../../optimise/joint/parts.ts';
import type { Yard } from '../../optimise/joint/plan.ts';
import { MASS_PER_AREA } from '../../sections/properties.ts';
import { facesOf } from '../joint/remarks.ts';
import { describeBuild, describeFastener } from '../results/describe.ts';
import { rounded } from '../results/format.ts';
import type { Drilled } from './bar-ends.ts';
import { barsOf, type Bar } from './bars.ts';

/** Like parts, for one truss. */
export interface Item {
  readonly kind: 'bar' | 'plate' | 'bolt';
  readonly mark: string;
  readonly name: string;
  readonly steel: string;
  readonly length: number | undefined;
  readonly width?: number;
  /** Of one, in kg. */
  readonly mass: number;
  readonly details: string;
  /** With its lowest corner on the axes. */
  readonly plate?: Plate;
  count: number;
  /** The members or joints that it is for. */
  readonly places: Set<string>;
}

/** All that a truss is made of. */
export interface Shop {
  readonly yard: Yard;
  readonly joints: readonly Joint[];
  /** Each with the marks of its near and far pieces. */
  readonly bars: readonly (Bar & { readonly marks: readonly string[]; readonly isFar: boolean })[];
  /** The members that cross another, and cannot pass it. */
  readonly clashing: readonly string[];
  readonly items: readonly Item[];
  /** For each joint: the marks of its plates, and the mass of its fittings with the nearer tacks of its members. */
  readonly atJoints: readonly { readonly marks: ReadonlyMap<Plate['use'], string>; readonly mass: number }[];
}

const LETTERS: Readonly<Record<Plate['use'], string>> = {
  gusset: 'G',
  cover: 'C',
  pack: 'P',
  'base plate': 'B',
  'tack packing': 'S',
};

class Items {
  readonly byKey = new Map<string, Item>();
  readonly #numbers = new Map<string, number>();

  add(
    key: string,
    count: number,
    place: string,
    make: (next: (letter: string) => string) => Omit<Item, 'count' | 'places'>,
  ): string {
    const next = (letter: string) =>
      letter + String(this.#numbers.set(letter, (this.#numbers.get(letter) ?? 0) + 1).get(letter));
    const item = this.byKey.get(key) ?? { ...make(next), count: 0, places: new Set() };
    item.count += count;
    item.places.add(place);
    this.byKey.set(key, item);
    return item.mark;
  }
}

function describeHoles(holes: readonly Drilled[]): string[] {
  const lines = new Map<string, number[]>();
  for (const { at, gauge, fastener, isOutstanding } of holes) {
    const key = `holes of dia ${fastener.d0}${isOutstanding ? ' in the outstanding leg' : ''}, gauge ${rounded(gauge, 1)}, at`;
    lines.set(key, [...(lines.get(key) ?? []), Math.round(at)]);
  }
  return [...lines].map(([key, places]) => `${key} ${places.sort((a, b) => a - b).join(' ')}`).sort();
}

/** A piece is measured from its left end, seen from the side that its outstanding leg is on, heel up. A mirror image so differs. */
function addBar(items: Items, bar: Bar, isNear: boolean, count: number, place: string): string {
  const { verdict, path, v, holes, cuts } = bar;
  const { section, steel, member } = verdict.bar;
  const length = Math.round(bar.length);
  const isHanded = section.shape.kind === 'angle';
  const described = [false, true].map((isTurned) => {
    const ends = (isTurned ? cuts.toReversed() : cuts).flatMap((cut, end) =>
      cut === '' ? [] : `${end === 0 ? 'left' : 'right'} end ${cut}`,
    );
    const leg =
      isHanded && section.shape.a !== section.shape.b ? [`${section.attachment.element.width} leg on the gusset`] : [];
    return [
      ...leg,
      ...describeHoles(isTurned ? holes.map((hole) => ({ ...hole, at: bar.length - hole.at })) : holes),
      ...ends,
    ].join('; ');
  });
  const isForward = cross(minus(entry(path, 1), entry(path, 0)), v) > 0 === isNear;
  const details = (isHanded ? described[isForward ? 0 : 1] : described.sort()[0]) ?? '';
  const isWhole = section.covers.length > 0;
  const name = isWhole ? `${section.profile.name}, ${describeBuild(section)}` : section.profile.name;
  const grade = member.fy === undefined ? steel.name : `fy ${member.fy}`;
  const mass = (MASS_PER_AREA * (section.properties.A / (isWhole ? 1 : section.count)) * length) / 1000;
  return items.add(`${name}\t${grade}\t${length}\t${details}`, count, place, (next) => ({
    kind: 'bar',
    mark: next('M'),
    name,
    steel: grade,
    length,
    mass,
    details,
  }));
}

/** A flat plate can be turned over, so its mirror image is the same part. */
function addPlate(items: Items, given: Plate, count: number, place: string): string {
  const placed = ([sx, sy]: Point): Plate => {
    const flipped = given.outline.map(([x, y]): Point => [sx * x, sy * y]);
    const low: Point = [extentOf(flipped, [1, 0])[0], extentOf(flipped, [0, 1])[0]];
    const moved = ([x, y]: Point): Point => [rounded(sx * x - low[0], 1) + 0, rounded(sy * y - low[1], 1) + 0];
    const holes = given.holes
      .map((hole) => ({ ...hole, at: moved(hole.at) }))
      .sort((a, b) => a.at[1] - b.at[1] || a.at[0] - b.at[0]);
    return { ...given, outline: hullOf(given.outline.map(moved)), holes };
  };
  const keyOf = ({ use, t, steel, outline, holes }: Plate) =>
    `${use} ${t} ${steel} ${outline.join(' ')} ${holes.map(({ at, d0, slot = 0 }) => `${at.join()},${d0},${slot}`).join(' ')}`;
  const plate = placed([1, 1]);
  const [own, mirrored] = [keyOf(plate), () => keyOf(placed([-1, 1]))];
  const key = items.byKey.has(own) || !items.byKey.has(mirrored()) ? own : mirrored();
  return items.add(key, count, place, (next) => {
    const [length, width] = [extentOf(plate.outline, [1, 0])[1], extentOf(plate.outline, [0, 1])[1]];
    const holes =
      plate.holes.length > 0
        ? `, ${plate.holes.length} ${plate.holes[0]?.slot ? 'slot' : 'hole'}${plate.holes.length > 1 ? 's' : ''}`
        : '';
    const details = `${plate.outline.length} sides${holes}`;
    return {
      kind: 'plate',
      mark: next(LETTERS[plate.use]),
      name: `${plate.t} mm ${plate.use}`,
      steel: plate.steel,
      length,
      width,
      mass: plateMass(plate),
      details,
      plate,
    };
  });
}

function addBolts(items: Items, bolts: Bolts, place: string): void {
  const { fastener, length, count } = bolts;
  const name = `${describeFastener(fastener)} ${length ? 'bolt' : 'anchor'}`;
  const details = length
    ? 'with a nut and a washer'
    : 'with a nut and a washer; its length is for the designer of the concrete';
  const mark = length ? `M${fastener.d}x${length}` : `M${fastener.d} anchor`;
  items.add(`${name} ${mark}`, count, place, () => ({
    kind: 'bolt',
    mark,
    name,
    steel: '',
    length,
    mass: boltsMass({ ...bolts, count: 1 }),
    details,
  }));
}

const KINDS = ['bar', 'plate', 'bolt'];

function makeShop(built: Built): Shop | undefined {
  const { joined, checked } = built;
  const verdicts = checked.flatMap((one) => one?.verdict ?? []);
  if (!joined || verdicts.length < checked.length) return undefined;
  const {
    joints,
    joiner: { yard },
  } = joined;
  const [items, { far, clashing }] = [new Items(), facesOf(built)];
  const add = ({ plates, bolts }: Fittings, place: string) => {
    for (const some of bolts) addBolts(items, some, place);
    return new Map(plates.map((plate) => [plate.use, addPlate(items, plate, 1, place)]));
  };
  const atJoints = joints.map((joint) => {
    const fittings = fittingsOf(joint);
    return { marks: add(fittings, joint.label), mass: massOf(fittings) };
  });
  const bars = barsOf(joined, verdicts).map((bar) => {
    const labels = [entry(bar.nodes, 0), entry(bar.nodes, bar.nodes.length - 1)].map(
      (node) => entry(joints, node).label,
    );
    const place = bar.links.length > 1 ? labels.join(' to ') : entry(yard.structure.links, entry(bar.links, 0)).label;
    for (const { packing, bolt, points } of bar.tacks.filter((own) => own.points.length > 0)) {
      addPlate(items, packing, points.length, place);
      if (bolt) addBolts(items, { ...bolt, count: points.length }, place);
      for (const { node } of points)
        entry(atJoints, node).mass += massOf({ plates: [packing], bolts: bolt ? [bolt] : [] });
    }
    const { count, arrangement, covers } = bar.verdict.bar.section;
    const isFar = count === 1 && bar.links.some((link) => far.has(link));
    const isPair = count === 2 && arrangement === 'opposite' && covers.length === 0;
    const marks = isPair
      ? [true, false].map((isNear) => addBar(items, bar, isNear, 1, place))
      : [addBar(items, bar, !isFar, covers.length > 0 ? 1 : count, place)];
    return { ...bar, marks, isFar };
  });
  const byLetter = (a: Item, b: Item) =>
    a.plate && b.plate ? Object.keys(LETTERS).indexOf(a.plate.use) - Object.keys(LETTERS).indexOf(b.plate.use) : 0;
  const bySize = (a: Item, b: Item) =>
    a.kind === 'bolt' ? (a.name < b.name ? -1 : a.name > b.name ? 1 : (a.length ?? 0) - (b.length ?? 0)) : 0;
  const sorted = [...items.byKey.values()].sort(
    (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || byLetter(a, b) || bySize(a, b),
  );
  return {
    yard,
    joints,
    bars,
    items: sorted,
    atJoints,
    clashing: [...clashing].map((link) => entry(yard.structure.links, link).label),
  };
}

const shops = new WeakMap<Built, Shop | undefined>();

/** Undefined in space, or where some member has no section. */
export const shopOf = (built: Built): Shop | undefined =>
  (shops.has(built) ? shops : shops.set(built, makeShop(built))).get(built);
