import type { Point } from '../../../sections/outline.ts';
import { html, type Content, type Markup } from '../markup.ts';

const tenth = (value: number) => Math.round(value * 10) / 10;

/** Draws millimetres at one scale on a page whose y runs down. Offsets of dimensions are in page units. */
export class Drawing {
  readonly #parts: Markup[] = [];
  readonly #scale: number;
  readonly #origin: Point;
  readonly #up: 1 | -1;

  constructor(scale: number, origin: Point, yRunsUp: boolean) {
    this.#scale = scale;
    this.#origin = origin;
    this.#up = yRunsUp ? -1 : 1;
  }

  #at([x, y]: Point): Point {
    return [tenth(this.#origin[0] + x * this.#scale), tenth(this.#origin[1] + this.#up * y * this.#scale)];
  }

  #path(kind: string, runs: readonly (readonly Point[])[], close: string): void {
    const data = runs.map((run) => `M${[...new Set(run.map((point) => point.join(' ')))].join(' ')}${close}`).join('');
    this.#parts.push(html`<path class="${kind}" d="${data}"/>`);
  }

  line(kind: string, ...points: Point[]): void {
    this.#path(kind, [points.map((point) => this.#at(point))], '');
  }

  area(kind: string, rings: readonly (readonly Point[])[]): void {
    this.#path(
      kind,
      rings.map((ring) => ring.map((point) => this.#at(point))),
      'Z',
    );
  }

  box(kind: string, [x0, y0]: Point, [x1, y1]: Point): void {
    this.area(kind, [
      [
        [x0, y0],
        [x1, y0],
        [x1, y1],
        [x0, y1],
      ],
    ]);
  }

  circle(kind: string, centre: Point, diameter: number): void {
    const [x, y] = this.#at(centre);
    this.#parts.push(html`<circle class="${kind}" cx="${x}" cy="${y}" r="${tenth((diameter * this.#scale) / 2)}"/>`);
  }

  label(text: string, point: Point, [dx, dy]: Point, anchor: 'start' | 'middle' | 'end' = 'middle'): void {
    const [x, y] = this.#at(point);
    this.#parts.push(html`<text x="${tenth(x + dx)}" y="${tenth(y + dy)}" text-anchor="${anchor}">${text}</text>`);
  }

  /** A dimension line between two points level with each other, or one above the other, set off to one side. */
  dimension(from: Point, to: Point, offset: number, text?: string): void {
    const size = Math.hypot(to[0] - from[0], to[1] - from[1]);
    if (size < 0.05) return;
    const isLevel = from[1] === to[1];
    const moved = ([x, y]: Point, by: number): Point => (isLevel ? [x, tenth(y + by)] : [tenth(x + by), y]);
    const ends = [this.#at(from), this.#at(to)];
    const onLine = ends.map((end) => moved(end, offset));
    const witnesses = ends.map((end) => [
      moved(end, 2 * Math.sign(offset)),
      moved(end, offset + 3 * Math.sign(offset)),
    ]);
    const ticks = onLine.map(([x, y]): Point[] => [
      [tenth(x - 2), tenth(y + 2)],
      [tenth(x + 2), tenth(y - 2)],
    ]);
    this.#path('dimension', [onLine, ...witnesses, ...ticks], '');
    const middle: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    const place: Point = isLevel ? [0, offset + (offset > 0 ? 11 : -4)] : [offset + 4 * Math.sign(offset), 3.5];
    this.label(text ?? String(tenth(size)), middle, place, isLevel ? 'middle' : offset > 0 ? 'start' : 'end');
  }

  figure(kind: string, [width, height]: Point, description: string, caption: Content): Markup {
    return html`<figure class="${kind}"><svg viewBox="0 0 ${width} ${Math.ceil(height)}" role="img" aria-label="${description}">${this.#parts}</svg><figcaption>${caption}</figcaption></figure>`;
  }
}
