import { minus, plus, type Point } from '../../model/joint/plane.ts';
import { rectangle } from '../../optimise/joint/parts.ts';
import { Figure } from './figure.ts';
import { wrapped } from './lettering.ts';
import { APPROVAL } from './template.ts';

/** A1, and what is kept clear on it, in mm of paper. */
const [WIDTH, HEIGHT, MARGIN, GAP, TITLE_HEIGHT] = [841, 594, 20, 14, 34];
export const ROOM: Point = [WIDTH - 2 * MARGIN, HEIGHT - 2 * MARGIN - TITLE_HEIGHT];
const TEXT_HEIGHT = 2.5;

const SCALES = [10, 20, 25, 40, 50, 75, 100, 150, 200, 500, 1000, 2000, 5000];

/** The largest usual scale at which some things all fit a sheet, and the things as drawn for it. */
export function atScale(least: number, draw: (height: number) => Figure[]): { scale: number; figures: Figure[] } {
  const fits = (figure: Figure, scale: number) =>
    minus(figure.box.high, figure.box.low).every((size, axis) => size <= scale * (ROOM[axis] ?? 0));
  let found = { scale: 0, figures: [] as Figure[] };
  for (const scale of [...SCALES.filter((one) => one >= least), 2 * Math.ceil(least)]) {
    found = { scale, figures: draw(TEXT_HEIGHT * scale) };
    if (found.figures.every((figure) => fits(figure, scale))) break;
  }
  return found;
}

export interface Sheet {
  readonly title: string;
  readonly scale: number;
  /** Each with how far it is moved to lie on a sheet whose lower left corner is the origin. */
  readonly placed: (readonly [Figure, Point])[];
}

/** In rows from the top left, going on to further sheets. */
export function onSheets(title: string, { scale, figures }: ReturnType<typeof atScale>): Sheet[] {
  const sheets: Sheet[] = [];
  let [x, y, tallest] = [0, Infinity, 0];
  for (const figure of figures) {
    const { low, high } = figure.box;
    const [width, height] = [(high[0] - low[0]) / scale, (high[1] - low[1]) / scale];
    if (x > 0 && x + width > ROOM[0]) [x, y, tallest] = [0, y + tallest + GAP, 0];
    if (y + height > ROOM[1]) {
      sheets.push({ title, scale, placed: [] });
      [x, y, tallest] = [0, 0, 0];
    }
    sheets
      .at(-1)
      ?.placed.push([
        figure,
        [Math.round((MARGIN + x) * scale - low[0]), Math.round((HEIGHT - MARGIN - y) * scale - high[1])],
      ]);
    [x, tallest] = [x + width + GAP, Math.max(tallest, height)];
  }
  return sheets;
}

function frameOf({ title, scale }: Sheet, heading: readonly string[], number: string): Figure {
  const frame = new Figure(TEXT_HEIGHT * scale);
  const at = (x: number, y: number): Point => [x * scale, y * scale];
  const [edge, top] = [MARGIN / 2, MARGIN / 2 + TITLE_HEIGHT];
  frame.outline('BORDER', rectangle(0, 0, WIDTH * scale, HEIGHT * scale));
  frame.outline('BORDER', rectangle(...at(edge, edge), ...at(WIDTH - edge, HEIGHT - edge)));
  frame.line('BORDER', at(edge, top), at(WIDTH - edge, top));
  const [name = '', project = '', verdict = ''] = heading;
  frame.lines([name], at(MARGIN, top - 2), 5 * scale);
  frame.lines(
    [`${title}. Scale 1:${scale} on A1; drawn full size, in mm. ${number}.`, project],
    at(MARGIN, top - 14),
    3 * scale,
  );
  frame.lines([APPROVAL], at(350, top - 3), 4.5 * scale);
  frame.lines(wrapped(verdict, 80).slice(0, 3), at(350, top - 14), 3 * scale);
  for (const [x, text] of [
    [340, ''],
    [620, 'Revision'],
    [660, 'Approved by'],
    [770, 'Date'],
  ] as const) {
    frame.line('BORDER', at(x, edge), at(x, top));
    frame.write(text, at(x + 3, top - 6));
  }
  return frame;
}

/** Side by side, placed so that the first figure keeps its own coordinates. `heading` is the name, the project and the verdict. */
export function laidOut(sheets: readonly Sheet[], heading: readonly string[]): Figure {
  const all = new Figure(0);
  const tallest = HEIGHT * Math.max(...sheets.map(({ scale }) => scale));
  const origin = minus([0, 0], sheets[0]?.placed[0]?.[1] ?? [0, 0]);
  let [left, used, widest] = [0, 0, 0];
  sheets.forEach((sheet, i) => {
    const { scale, placed } = sheet;
    if (used + HEIGHT * scale > tallest) [left, used, widest] = [left + widest, 0, 0];
    const corner = plus(origin, [left, tallest - used - HEIGHT * scale]);
    all.add(frameOf(sheet, heading, `Sheet ${i + 1} of ${sheets.length}`), corner);
    for (const [figure, by] of placed) all.add(figure, plus(corner, by));
    [used, widest] = [used + (HEIGHT + MARGIN) * scale, Math.max(widest, (WIDTH + MARGIN) * scale)];
  });
  return all;
}
