import { ceil5, floor5 } from '../../codes/limit.ts';
import { boltGrid, type Bolted, type Welded } from '../../model/connection.ts';
import type { Cover, Gusset, OnChord, Shoe } from '../../model/joint/gusseted.ts';
import { outlineRound, type Bound } from '../../model/joint/outline.ts';
import { along, clipped, dot, extentOf, hullOf, leftOf, type Point, type Segment } from '../../model/joint/plane.ts';
import { cornersOf, laidAt, offsetsOf, setbackFrom, type LaidStrip, type Strip } from '../../model/joint/strip.ts';

/** Between members, and at a joint made on site. */
const [CLEARANCE, ON_SITE] = [10, 20];

const gapBetween = (a: Strip, b: Strip, isOnSite: boolean) =>
  Math.max(
    isOnSite ? ON_SITE : CLEARANCE,
    ...[a, b].map(({ fastening }) => (fastening.kind === 'welded' ? 2 * fastening.size : 0)),
  );

/** Each in turn is set back clear of those before it. Two chords that face each other are set back alike. */
export function setBack(
  strips: readonly Strip[],
  chord: Strip | undefined,
  areFacing: boolean,
  isOnSite: boolean,
): LaidStrip[] | undefined {
  const laid: LaidStrip[] = [];
  const [a, b] = strips;
  if (areFacing && a && b) {
    let setback = 5;
    while (setback < 1000 && setbackFrom(b, a, setback, gapBetween(a, b, isOnSite)) > setback + 1e-6) setback += 5;
    laid.push(laidAt(a, setback), laidAt(b, setback));
  }
  for (const strip of strips.slice(laid.length)) {
    let setback = chord ? setbackFrom(strip, chord, -Infinity, gapBetween(strip, chord, isOnSite)) : 0;
    for (const other of laid)
      setback = Math.max(setback, setbackFrom(strip, other, other.setback, gapBetween(strip, other, isOnSite)));
    if (setback === Infinity) return undefined;
    laid.push(laidAt(strip, ceil5(setback) + 0));
  }
  return laid;
}

/** A gusset's edges may be sheared, whatever the member's end is. */
const edgeOf = ({ end, fastener }: Bolted) => Math.max(end, ceil5(1.7 * fastener.d0));

/** The plate that one member needs under it. */
function landOf(end: LaidStrip, margin: number): Point[] {
  const { u, v, heel, toe, fastening, setback, first, last } = end;
  if (fastening.kind === 'welded') {
    const beyond = fastening.size + 10 + margin;
    return cornersOf(
      { u, v, heel: heel + beyond, toe: toe + beyond },
      setback - (fastening.end > 0 ? beyond : 10),
      last + margin,
    );
  }
  const e = edgeOf(fastening);
  const half = (fastening.lastLine - fastening.gauge) / 2 + ceil5(1.7 * fastening.fastener.d0);
  return cornersOf(
    { u, v, heel: Math.max(heel, half) + margin, toe: Math.max(toe, half) + margin },
    Math.min(setback, first - e),
    last + e + margin,
  );
}

/** How far a plate is made larger than the least that holds its members. */
export interface Growth {
  /** The width wanted at each end's Whitmore section. */
  readonly widths: readonly number[];
  /** All round each end, and at each end of the chord's fastening. */
  readonly margin: number;
  readonly alongChord: number;
}

export interface Parts {
  readonly t: number;
  readonly ends: readonly LaidStrip[];
  /** `pieces` is 2 where the gusset passes between them. `ke` holes is the least edge distance. */
  readonly chord: (Strip & { readonly pieces: number; readonly ke: number }) | undefined;
  readonly cover: Cover | undefined;
  readonly shoe: Shoe | undefined;
}

function boltedTo(strip: Strip, bolts: Bolted, from: number, to: number): OnChord {
  const { gusset, fastener, lines: count, pitch, end, gauge, lineSpacing } = bolts;
  const rows = Math.floor((to - from - 2 * edgeOf(bolts)) / pitch) + 1;
  const fastening = boltGrid(gusset, fastener, rows, count, pitch, end, gauge, lineSpacing);
  const first = Math.round((from + to - fastening.length) / 2);
  const ys = offsetsOf(bolts).map((offset) => 0 - offset);
  const holes = ys.flatMap((y) => Array.from({ length: rows }, (_, row): Point => [first + row * pitch, y]));
  return {
    ...strip,
    fastening,
    holes,
    lines: ys.map((y): Segment => [
      [first, y],
      [first + fastening.length, y],
    ]),
  };
}

/** `back` is the y of a second weld, where one can be laid. */
function weldedTo(strip: Strip, welds: Welded, from: number, to: number, back: number | undefined): OnChord {
  const [start, end] = [from + welds.size, to - welds.size];
  const fastening = { ...welds, heel: back === undefined ? 0 : end - start, toe: end - start, end: 0 };
  const ys = back === undefined ? [strip.toe] : [back, strip.toe];
  return {
    ...strip,
    fastening,
    holes: [],
    lines: ys.map((y): Segment => [
      [start, y],
      [end, y],
    ]),
  };
}

/** The outline round the parts, and the fastening of a chord across it. */
export function shapeGusset({ t, ends, chord, cover, shoe }: Parts, { widths, margin, alongChord }: Growth): Gusset {
  const points = ends.flatMap((end, at) => {
    const half = (widths[at] ?? 0) / 2;
    return [...landOf(end, margin), along(end.u, end.first, end.v, half), along(end.u, end.first, end.v, -half)];
  });
  const bounds: Bound[] = [];
  if (shoe) {
    points.push(...[1, -1].map((side) => along(shoe.down, shoe.depth, leftOf(shoe.down), (side * shoe.length) / 2)));
    bounds.push([shoe.down, shoe.depth]);
  }
  if (cover) bounds.push([[0, -1], Math.floor(cover.offset)]);
  let onChord: OnChord | undefined;
  if (chord) {
    const { fastening, heel, toe, pieces, ke } = chord;
    // Purlins sit on the chord, so the plate stands proud of its heel only to reach something there.
    const isFlush = !shoe && ends.every(({ u }) => dot(u, chord.v) < 0);
    const [low, high] = extentOf(points, [1, 0]);
    const least = fastening.kind === 'bolted' ? 2 * edgeOf(fastening) + fastening.pitch : 100;
    const more = Math.max(0, least - (high - low)) / 2 + alongChord;
    const [from, to] = [floor5(low - more), ceil5(high + more)];
    const lip =
      fastening.kind === 'welded' ? fastening.size + 10 : Math.max(0, ceil5(1.7 * fastening.fastener.d0) - toe);
    // A lone piece can be welded along the plate's edge, if that stops short of the heel. Between two it cannot.
    const isRecessed = isFlush && fastening.kind === 'welded' && pieces === 1;
    const proud = fastening.kind === 'bolted' ? Math.max(0, ke * fastening.fastener.d0 - fastening.gauge + 0.99) : 0;
    const edge = !isFlush
      ? heel + Math.max(lip, proud)
      : Math.floor(isRecessed ? heel - fastening.size - 2 : heel + proud);
    for (const x of [from, to]) points.push([x, -edge], [x, toe + lip]);
    if (isFlush) bounds.push([[0, -1], edge]);
    const back = isRecessed ? -edge : isFlush ? undefined : -heel;
    onChord =
      fastening.kind === 'bolted' ? boltedTo(chord, fastening, from, to) : weldedTo(chord, fastening, from, to, back);
  }
  const hull = bounds.reduce((polygon, [normal, limit]) => clipped(polygon, normal, limit), hullOf(points));
  return { t, outline: outlineRound(hullOf(hull), bounds), ends, chord: onChord, cover, shoe };
}
