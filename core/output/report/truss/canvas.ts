import type { Point } from '../../../sections/outline.ts';
import { dot, type Vector } from '../../../model/truss/vectors.ts';
import { html, type Content, type Markup } from '../markup.ts';

/** What lies to the right on the page, and what up it. */
export interface View {
  readonly name: string;
  readonly right: Vector;
  readonly up: Vector;
}

export const FRONT: View = { name: 'Elevation, x and y', right: [1, 0, 0], up: [0, 1, 0] };
export const SIDE: View = { name: 'Side, z and y', right: [0, 0, -1], up: [0, 1, 0] };
export const PLAN: View = { name: 'Plan, x and z', right: [1, 0, 0], up: [0, 0, -1] };

/** At angles that no regular grid lines up with. */
const [TURN, TILT] = [0.56, 0.42];
export const OBLIQUE: View = {
  name: 'From above and to one side',
  right: [Math.cos(TURN), 0, -Math.sin(TURN)],
  up: [-Math.sin(TURN) * Math.sin(TILT), Math.cos(TILT), -Math.cos(TURN) * Math.sin(TILT)],
};

const tenth = (value: number) => Math.round(value * 10) / 10;
export const coordinates = ([x, y]: Point): string => `${tenth(x)} ${tenth(y)}`;
export const moved = ([x, y]: Point, [dx, dy]: Point, by: number): Point => [x + by * dx, y + by * dy];

/** In page units: half the height of a line of text, and the width of a letter. */
const [HALF_LINE, LETTER] = [5.5, 5.8];

/** A view of a structure fitted to the page. Text is left out where it would lie on other text. */
export class Canvas {
  readonly #view: View;
  readonly #scale: number;
  readonly #origin: Point;
  readonly #size: Point;
  readonly #parts: Content[] = [];
  readonly #texts: Markup[] = [];
  readonly #taken: Point[] = [];

  constructor(view: View, points: readonly Vector[], [width, tallest]: Point, margin: number) {
    const bounds = (axis: Vector) =>
      points.reduce<readonly [number, number]>(
        ([low, high], at) => [Math.min(low, dot(at, axis)), Math.max(high, dot(at, axis))] as const,
        [Infinity, -Infinity],
      );
    const [[left, right], [bottom, top]] = [bounds(view.right), bounds(view.up)];
    this.#view = view;
    this.#scale = Math.min(
      (width - 2 * margin) / (right - left || 1e-3),
      (tallest - 2 * margin) / (top - bottom || 1e-3),
    );
    this.#size = [width, Math.ceil((top - bottom) * this.#scale + 2 * margin)];
    this.#origin = [width / 2 - ((left + right) / 2) * this.#scale, margin + top * this.#scale];
  }

  /** Millimetres to one page unit. */
  get unit(): number {
    return 1 / this.#scale;
  }

  at(point: Vector): Point {
    return moved(this.#origin, this.way(point), this.#scale);
  }

  /** A direction in space, as it lies on the page. */
  way(vector: Vector): Point {
    return [dot(vector, this.#view.right), -dot(vector, this.#view.up)];
  }

  add(part: Content): void {
    this.#parts.push(part);
  }

  path(kind: string, runs: readonly (readonly Point[])[], title?: string): Markup {
    const data = runs.map((run) => `M${run.map(coordinates).join(' ')}`).join('');
    return title === undefined
      ? html`<path class="${kind}" d="${data}"/>`
      : html`<path class="${kind}" d="${data}"><title>${title}</title></path>`;
  }

  /** Keeps text off a line. */
  reserve(from: Point, to: Point): void {
    for (const share of [0, 0.25, 0.5, 0.75, 1])
      this.#taken.push(moved(from, [to[0] - from[0], to[1] - from[1]], share));
  }

  /** Writes text at the first of some places that is free, running the way given. Whether there was one. */
  write(text: string, places: readonly Point[], kind = '', way: Point = [1, 0]): boolean {
    const half = Math.max(0, (text.length * LETTER) / 2 - HALF_LINE);
    const steps = Math.ceil((2 * half) / HALF_LINE);
    for (const place of places) {
      const spots = Array.from({ length: steps + 1 }, (_, i) =>
        moved(place, way, steps === 0 ? 0 : half * ((2 * i) / steps - 1)),
      );
      const isFree = ([x, y]: Point) =>
        Math.min(x, y, this.#size[0] - x, this.#size[1] - y) >= HALF_LINE &&
        this.#taken.every((other) => (other[0] - x) ** 2 + (other[1] - y) ** 2 >= (2 * HALF_LINE) ** 2);
      if (!spots.every(isFree)) continue;
      this.#taken.push(...spots);
      const angle = tenth((Math.atan2(way[1], way[0]) * 180) / Math.PI);
      this.#texts.push(
        html`<text class="${kind}" transform="translate(${coordinates(place)})rotate(${angle})">${text}</text>`,
      );
      return true;
    }
    return false;
  }

  /** Writes along a line, just clear of it, if the text fits between its ends. */
  writeAlong(text: string, a: Point, b: Point, kind = '', clear = 7.5): void {
    const [from, to] = a[0] < b[0] - 0.01 || (Math.abs(a[0] - b[0]) <= 0.01 && a[1] > b[1]) ? [a, b] : [b, a];
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    const spare = length - text.length * LETTER - 4;
    if (spare < 0) return;
    const way: Point = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    const places = [0, -0.25, 0.25].flatMap((shift) =>
      [clear, -1 - clear].map((side) => moved(moved(from, way, length / 2 + shift * spare), [way[1], -way[0]], side)),
    );
    this.write(text, places, kind, way);
  }

  /** Writes beside a point, as nearly as it can in one direction from it. */
  writeBeside(text: string, point: Point, [dx, dy]: Point, kind = '', clear = 7): void {
    const places = [0, 0.7, -0.7, 1.4, -1.4, 2.2, -2.2].map((turn): Point => {
      const angle = Math.atan2(dy, dx) + turn;
      return [
        point[0] + Math.cos(angle) * (clear + (text.length * LETTER) / 2),
        point[1] + Math.sin(angle) * (clear + 5),
      ];
    });
    this.write(text, places, kind);
  }

  arrow(kind: string, tail: Point, head: Point): void {
    const length = Math.hypot(head[0] - tail[0], head[1] - tail[1]);
    const back: Point = [(tail[0] - head[0]) / length, (tail[1] - head[1]) / length];
    const barb = (side: number) => moved(moved(head, back, 6), [back[1], -back[0]], side);
    if (length > 4)
      this.add(
        this.path(kind, [
          [tail, head],
          [barb(2.6), head, barb(-2.6)],
        ]),
      );
  }

  svg(description: string): Markup {
    return html`<svg class="truss-view" viewBox="0 0 ${this.#size.join(' ')}" role="group" aria-label="${description}">${this.#parts}${this.#texts}</svg>`;
  }
}
