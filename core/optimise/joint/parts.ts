import { coverLines, holesAlong } from '../../check/joint/cover.ts';
import type { Gusseted, Joint } from '../../check/joint/joint.ts';
import { boltLength, boltMass } from '../../model/bolts.ts';
import type { Fastener } from '../../model/connection.ts';
import { pliesOf } from '../../model/geometry/plies.ts';
import { holesOf, type Cover, type Shoe } from '../../model/joint/gusseted.ts';
import { areaOf, type Point, type Polygon } from '../../model/joint/plane.ts';
import { DENSITY } from '../../model/steel.ts';
import { entry } from '../../model/truss/structure.ts';

export interface Plate {
  readonly use: 'gusset' | 'cover' | 'pack' | 'base plate' | 'tack packing';
  readonly t: number;
  readonly steel: string;
  readonly outline: Polygon;
  /** A slot is so much longer along x than it is wide. */
  readonly holes: readonly { readonly at: Point; readonly d0: number; readonly slot?: number }[];
}

export interface Bolts {
  readonly fastener: Fastener;
  /** Undefined for an anchor, whose length is for the designer of the concrete. */
  readonly length: number | undefined;
  readonly count: number;
}

/** The loose steel of a joint. */
export interface Fittings {
  readonly plates: readonly Plate[];
  readonly bolts: readonly Bolts[];
}

export const plateMass = ({ outline, t }: Plate): number => DENSITY * t * areaOf(outline);
export const boltsMass = ({ fastener, length, count }: Bolts): number =>
  length ? count * boltMass(fastener.d, length) : 0;

/** In kg. */
export const massOf = ({ plates, bolts }: Fittings): number =>
  plates.reduce((sum, plate) => sum + plateMass(plate), 0) + bolts.reduce((sum, some) => sum + boltsMass(some), 0);

export const rectangle = (x0: number, y0: number, x1: number, y1: number): Point[] => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

export const boltsThrough = (fastener: Fastener, grip: number, count: number): Bolts => ({
  fastener,
  length: boltLength(fastener.d, grip),
  count,
});

function ofCover({ ends, steel, gusset }: Gusseted, cover: Cover): Fittings {
  const sides = cover.sides.map((side, at) => {
    const [{ bar }, { u, setback }] = [entry(ends, at).verdict, entry(gusset.ends, at)];
    const { fastener } = side.fastening;
    const way = Math.sign(u[0]);
    const holes = holesAlong(coverLines(bar, side, steel.t), side.fastening).map(([x, y]) => ({
      at: [way * x, y] as const,
      d0: fastener.d0,
    }));
    const bolts = boltsThrough(fastener, bar.section.attachment.element.t + side.pack + cover.t, holes.length);
    return { holes, bolts, pack: side.pack, from: way * setback, to: way * side.reach };
  });
  const low = entry(ends, 0).verdict.bar.section.count > 1 ? -cover.width / 2 : steel.t / 2;
  const reaches = sides.map(({ to }) => to);
  const outline = rectangle(Math.min(...reaches), low, Math.max(...reaches), low + cover.width);
  // The gusset passes between the packs of a pair.
  const packs = sides.flatMap(({ pack, from, to, holes }) => {
    const strip = rectangle(Math.min(from, to), steel.t / 2, Math.max(from, to), low + cover.width);
    const one: Plate = {
      use: 'pack',
      t: pack,
      steel: steel.name,
      outline: strip,
      holes: holes.filter(({ at }) => at[1] > 0),
    };
    return pack > 0 ? (low < 0 ? [one, one] : [one]) : [];
  });
  return {
    plates: [
      { use: 'cover', t: cover.t, steel: steel.name, outline, holes: sides.flatMap(({ holes }) => holes) },
      ...packs,
    ],
    bolts: sides.map(({ bolts }) => bolts),
  };
}

function ofShoe({ steel }: Gusseted, { length, width, t, anchor, anchors, pitch, gauge, slot }: Shoe): Fittings {
  const xs = anchors === 2 ? [0] : [-pitch / 2, pitch / 2];
  const holes = xs.flatMap((x) => [-gauge / 2, gauge / 2].map((y) => ({ at: [x, y] as const, d0: anchor.d0, slot })));
  return {
    plates: [
      {
        use: 'base plate',
        t,
        steel: steel.name,
        outline: rectangle(-length / 2, -width / 2, length / 2, width / 2),
        holes,
      },
    ],
    bolts: [{ fastener: anchor, length: undefined, count: anchors }],
  };
}

export function fittingsOf({ detail }: Pick<Joint, 'detail'>): Fittings {
  if (detail?.type !== 'gusseted') return { plates: [], bolts: [] };
  const { gusset, steel, ends, through } = detail;
  const { t, outline, chord, cover, shoe } = gusset;
  const held = [
    ...gusset.ends.map((end, at) => [end, entry(ends, at)] as const),
    ...(chord ? [[chord, entry(through, 0)] as const] : []),
  ];
  const bolts = held.flatMap(([{ fastening, holes }, { verdict }]) =>
    fastening.kind === 'bolted' ? boltsThrough(fastening.fastener, pliesOf(verdict.bar, t).grip, holes.length) : [],
  );
  const holes = holesOf(gusset).map(({ at, fastener }) => ({ at, d0: fastener.d0 }));
  const more = [cover && ofCover(detail, cover), shoe && ofShoe(detail, shoe)].filter((one) => one !== undefined);
  return {
    plates: [{ use: 'gusset', t, steel: steel.name, outline, holes }, ...more.flatMap(({ plates }) => plates)],
    bolts: [...bolts, ...more.flatMap((one) => one.bolts)],
  };
}
