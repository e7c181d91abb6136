import {
  along,
  extentOf,
  leftOf,
  lengthOf,
  middleOf,
  minus,
  overlap,
  plus,
  scaled,
  unit,
  type Point,
  type Polygon,
} from '../../model/joint/plane.ts';
import { widthOf } from './lettering.ts';

export const LAYERS = ['AXIS', 'MEMBER', 'HIDDEN', 'PLATE', 'HOLE', 'WELD', 'DIM', 'TEXT', 'BORDER'] as const;
export type Layer = (typeof LAYERS)[number];

/** `at` is the left or the middle of its baseline, and `height` that of a capital. */
export interface Text {
  readonly kind: 'text';
  readonly layer: Layer;
  readonly text: string;
  readonly at: Point;
  readonly height: number;
  readonly direction: Point;
  readonly isCentred: boolean;
}

/** In mm at full size, with y up. An arc runs anticlockwise, in degrees. */
export type Entity =
  | Text
  | { readonly kind: 'line'; readonly layer: Layer; readonly points: readonly Point[]; readonly isClosed: boolean }
  | {
      readonly kind: 'arc';
      readonly layer: Layer;
      readonly at: Point;
      readonly radius: number;
      readonly from: number;
      readonly to: number;
    };

export interface Box {
  readonly low: Point;
  readonly high: Point;
}

/** With room for its descenders. */
export function cornersOfText({ text, at, height, direction, isCentred }: Text): Point[] {
  const [width, up] = [widthOf(text, height), leftOf(direction)];
  const [from, to] = isCentred ? [-width / 2, width / 2] : [0, width];
  return [
    along(direction, from, up, -0.3 * height),
    along(direction, to, up, -0.3 * height),
    along(direction, to, up, 1.1 * height),
    along(direction, from, up, 1.1 * height),
  ].map((corner) => plus(at, corner));
}

const boxOf = (points: readonly Point[]): Box => {
  const [x, y] = [extentOf(points, [1, 0]), extentOf(points, [0, 1])];
  return { low: [x[0], y[0]], high: [x[1], y[1]] };
};

/** Text reads from the foot of the sheet, or from its right. */
export const readable = (direction: Point): Point =>
  direction[0] < -1e-6 || (direction[0] <= 1e-6 && direction[1] < 0) ? scaled(direction, -1) : direction;

/** Lines, arcs and text, to be plotted at one scale. Text is kept off other text. */
export class Figure {
  readonly entities: Entity[] = [];
  /** Of ordinary text. */
  readonly height: number;
  readonly #taken: { polygon: Polygon; box: Box; isText: boolean }[] = [];

  constructor(height: number) {
    this.height = height;
  }

  line(layer: Layer, ...points: Point[]): void {
    this.entities.push({ kind: 'line', layer, points, isClosed: false });
  }

  outline(layer: Layer, points: readonly Point[]): void {
    this.entities.push({ kind: 'line', layer, points, isClosed: true });
  }

  circle(layer: Layer, at: Point, diameter: number): void {
    this.entities.push({ kind: 'arc', layer, at, radius: diameter / 2, from: 0, to: 360 });
  }

  /** It is `more` longer along x than it is wide. */
  slot(layer: Layer, at: Point, diameter: number, more: number): void {
    const radius = diameter / 2;
    for (const side of [1, -1]) {
      this.entities.push({
        kind: 'arc',
        layer,
        at: plus(at, [(side * more) / 2, 0]),
        radius,
        from: 180 + side * 90,
        to: 180 - side * 90,
      });
      this.line(layer, plus(at, [-more / 2, side * radius]), plus(at, [more / 2, side * radius]));
    }
  }

  /** Text keeps off it where it can. */
  avoid(polygon: Polygon): void {
    this.#taken.push({ polygon, box: boxOf(polygon), isText: false });
  }

  #put(text: Text): void {
    const polygon = cornersOfText(text);
    this.entities.push(text);
    this.#taken.push({ polygon, box: boxOf(polygon), isText: true });
  }

  /** Where the caller knows that there is room. */
  write(text: string, at: Point, height = this.height): void {
    if (text !== '') this.#put({ kind: 'text', layer: 'TEXT', text, at, height, direction: [1, 0], isCentred: false });
  }

  /** Centred on the first of some points that is clear of steel and text, or with `overSteel`, of text. Returns whether there was one. */
  place(
    text: string,
    middles: readonly Point[],
    direction: Point = [1, 0],
    overSteel = true,
    layer: Layer = 'TEXT',
  ): boolean {
    const { height } = this;
    for (const mindsSteel of overSteel ? [true, false] : [true]) {
      for (const middle of middles) {
        const one: Text = {
          kind: 'text',
          layer,
          text,
          at: plus(middle, leftOf(direction), -height / 2),
          height,
          direction,
          isCentred: true,
        };
        const polygon = cornersOfText(one);
        const { low, high } = boxOf(polygon);
        const clashes = this.#taken.some(
          ({ box, isText, polygon: other }) =>
            (isText || mindsSteel) &&
            box.low[0] < high[0] &&
            box.high[0] > low[0] &&
            box.low[1] < high[1] &&
            box.high[1] > low[1] &&
            overlap(polygon, other),
        );
        if (clashes) continue;
        this.#put(one);
        return true;
      }
    }
    return false;
  }

  /** Along a direction, on a line that lies `level` to the left of the origin. A figure that will not fit is set further out. */
  dimension(from: Point, to: Point, direction: Point, level: number): void {
    const [normal, { height }] = [leftOf(direction), this];
    const onLine = (point: Point) => plus(point, normal, level - (point[0] * normal[0] + point[1] * normal[1]));
    const [a, b] = [onLine(from), onLine(to)];
    if (lengthOf(minus(b, a)) < 0.5) return;
    const tick = scaled(unit(plus(direction, normal)), height / 3);
    this.line('DIM', a, b);
    for (const [point, end] of [
      [from, a],
      [to, b],
    ] as const) {
      const out = lengthOf(minus(end, point)) > height ? unit(minus(end, point)) : undefined;
      if (out) this.line('DIM', plus(point, out, height / 2), plus(end, out, height / 2));
      this.line('DIM', minus(end, tick), plus(end, tick));
    }
    const reading = readable(direction);
    const middles = [0.9, -1, 2.4, -2.5, -4].map((rows) => plus(middleOf([a, b]), leftOf(reading), rows * height));
    this.place(String(Math.round(lengthOf(minus(b, a)))), middles, reading, true, 'DIM');
  }

  /** With its top left corner at a point. Returns the y of its foot. */
  table(rows: readonly (readonly string[])[], [left, top]: Point): number {
    const { height } = this;
    const widths = (rows[0] ?? []).map(
      (_, column) => height + Math.max(...rows.map((row) => widthOf(row[column] ?? '', height))),
    );
    const [pitch, right] = [1.8 * height, widths.reduce((sum, width) => sum + width, left)];
    rows.forEach((row, i) => {
      let x = left;
      row.forEach((cell, column) => {
        this.write(cell, [x, top - (i + 1) * pitch + 0.4 * height]);
        x += widths[column] ?? 0;
      });
    });
    const foot = top - rows.length * pitch;
    for (const y of rows.length > 0 ? [top - pitch, foot] : []) this.line('BORDER', [left, y], [right, y]);
    return foot;
  }

  /** Downward from a point. Returns the y under the last. */
  lines(texts: readonly string[], [left, top]: Point, height = this.height): number {
    texts.forEach((text, i) => this.write(text, [left, top - (i + 1) * 1.7 * height + 0.3 * height], height));
    return top - texts.length * 1.7 * height;
  }

  add({ entities }: Figure, by: Point): void {
    for (const one of entities)
      this.entities.push(
        one.kind === 'line'
          ? { ...one, points: one.points.map((point) => plus(point, by)) }
          : { ...one, at: plus(one.at, by) },
      );
  }

  get box(): Box {
    return boxOf(
      this.entities.flatMap((one) =>
        one.kind === 'line'
          ? one.points
          : one.kind === 'text'
            ? cornersOfText(one)
            : [1, -1].map((side) => plus(one.at, [one.radius, one.radius], side)),
      ),
    );
  }
}
