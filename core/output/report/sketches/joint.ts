import type { Verdict } from '../../../check/verdict.ts';
import { jointLength, type Bolted, type Welded } from '../../../model/connection.ts';
import { boltLines } from '../../../model/geometry/blocks.ts';
import { worstPath } from '../../../model/geometry/hole-pattern.ts';
import type { Element } from '../../../sections/attachment.ts';
import type { Point } from '../../../sections/outline.ts';
import { html, type Markup } from '../markup.ts';
import { Drawing } from './drawing.ts';

// The member comes in from the left and is cut at x = 0; y runs from its heel.
const WIDTH = 400;
const ROOM = { width: 300, height: 110 };
const MARGIN = { left: 34, top: 34, bottom: 40 };

const SPLICE_CAPTIONS = {
  lap: 'Lap joint',
  'single-cover': 'Half of the splice',
  'double-cover': 'Half of the splice',
};

function centresOf(bolts: Bolted, only = bolts.holes): Point[] {
  if (!bolts.holes || !only) {
    return boltLines(bolts).flatMap(({ y }) =>
      Array.from({ length: bolts.rows }, (_, i): Point => [-bolts.end - i * bolts.pitch, y]),
    );
  }
  const last = Math.max(...bolts.holes.map(({ x }) => x));
  return only.map(({ x, y }) => [x - last - bolts.end, y]);
}

/** Each strip that comes away runs from the cut end to the leading holes on either side of it. */
function drawBlock(drawing: Drawing, bolts: Bolted, width: number, strips: number): void {
  const lines = boltLines(bolts);
  for (let i = 0; i <= lines.length; i++) {
    const [before, after] = [lines[i - 1], lines[i]];
    const [y0, y1] = [before?.y ?? 0, after?.y ?? width];
    const [reach0 = 0, reach1 = 0] = [before?.reach ?? after?.reach, after?.reach ?? before?.reach];
    if (strips & (1 << i)) {
      drawing.area('block', [
        [
          [0, y0],
          [-reach0, y0],
          [-reach1, y1],
          [0, y1],
        ],
      ]);
      drawing.line('tear', [-reach0, y0], [-reach1, y1]);
    } else {
      // A line with no block on either side ploughs out by itself, between two planes a hole apart.
      const off = strips === 0 ? bolts.fastener.d0 / 2 : 0;
      if (before) drawing.line('tear', [-before.reach, y0 + off], [0, y0 + off]);
      if (after) drawing.line('tear', [-after.reach, y1 - off], [0, y1 - off]);
    }
  }
}

function drawBolts(drawing: Drawing, { tension }: Verdict, bolts: Bolted, width: number, over: number): void {
  const strips = tension?.net.blockShear?.values.strips;
  if (strips !== undefined) drawBlock(drawing, bolts, width, strips);
  for (const centre of centresOf(bolts)) drawing.circle('hole', centre, bolts.fastener.d0);
  const lead = -jointLength(bolts);
  if (tension) {
    const path: Point[] = bolts.holes
      ? centresOf(bolts, worstPath(bolts.holes, width, bolts.fastener.dh, true).holes)
      : [[lead, width / 2]];
    drawing.line('rupture', [path[0]?.[0] ?? lead, -over], ...path, [path.at(-1)?.[0] ?? lead, width + over]);
  }
  drawing.dimension(
    [lead, width],
    [-bolts.end, width],
    20,
    bolts.holes || bolts.rows < 3 ? undefined : `${bolts.rows - 1} × ${bolts.pitch}`,
  );
  drawing.dimension([-bolts.end, width], [0, width], 20);
  [0, ...boltLines(bolts).map(({ y }) => y), width].reduce(
    (from, to) => (drawing.dimension([0, from], [0, to], 24), to),
  );
}

function drawWelds(
  drawing: Drawing,
  { tension }: Verdict,
  { heel, toe, end }: Welded,
  width: number,
  over: number,
): void {
  if (tension?.net.blockShear)
    drawing.area('block', [
      [
        [0, 0],
        [-heel, 0],
        [-toe, width],
        [0, width],
      ],
    ]);
  if (tension?.net.blockShear) drawing.line('tear', [-heel, 0], [-toe, width]);
  drawing.line('weld', [-heel, 0], [0, 0]);
  drawing.line('weld', [-toe, width], [0, width]);
  if (end > 0) drawing.line('weld', [0, (width - end) / 2], [0, (width + end) / 2]);
  if (tension) drawing.line('rupture', [-Math.max(heel, toe), -over], [-Math.max(heel, toe), width + over]);
  drawing.dimension([-heel, 0], [0, 0], -19);
  drawing.dimension([-toe, width], [0, width], 20);
  drawing.dimension([0, 0], [0, width], 24);
}

/** An arrow that pulls, pushes or does both. `unit` is one unit of the page, in mm. */
function drawForce(drawing: Drawing, { tension, strut }: Verdict, [x, y]: Point, unit: number): void {
  const [far, near] = [x - 28 * unit, x - 4 * unit];
  const head = (tip: number, back: number) =>
    drawing.line('force', [tip + back, y - 3 * unit], [tip, y], [tip + back, y + 3 * unit]);
  if (tension ?? strut) drawing.line('force', [far, y], [near, y]);
  if (tension) head(far, 6 * unit);
  if (strut) head(near, -6 * unit);
}

/** Whatever stands out from the connected face, seen edge on. */
function drawOutstands(drawing: Drawing, { width, heelRoot, toeRoot, t }: Element, from: number): void {
  if (heelRoot > 0) drawing.box('outstand', [from, 0], [0, t]);
  if (toeRoot > 0) drawing.box('outstand', [from, width - t], [0, width]);
}

/** One connected element on its gusset, with the path it would tear along and the block that would shear out. */
export function jointSketch(verdict: Verdict): Markup | undefined {
  const { connection, bar, tension } = verdict;
  if (connection.kind !== 'bolted' && (connection.kind !== 'welded' || connection.allRound)) return undefined;
  const { element, elements, seat } = bar.section.attachment;
  const width = connection.kind === 'bolted' ? element.width : seat.width;
  const joint = jointLength(connection);
  const beyond = connection.kind === 'bolted' ? connection.end : 0.06 * joint;
  const length = 1.2 * (joint + beyond) + 0.3 * width;
  const scale = Math.min(ROOM.width / length, ROOM.height / width);
  const over = 12 / scale;
  const drawing = new Drawing(scale, [MARGIN.left + (ROOM.width + length * scale) / 2, MARGIN.top], false);

  const { splice } = bar.member.end;
  // A cover is as wide as the plate, and runs on over the other side of the joint.
  const [aside, past] = splice ? [0, 4 * over] : [over, over];
  drawing.box('gusset', [-joint - beyond, -aside], [past, width + aside]);
  drawing.box('face', [-length, 0], [0, width]);
  if (width === element.width) drawOutstands(drawing, element, -length);
  drawForce(drawing, verdict, [-length, width / 2], 1 / scale);
  if (connection.kind === 'bolted') drawBolts(drawing, verdict, connection, width, over);
  else drawWelds(drawing, verdict, connection, width, over);

  const count = connection.kind === 'bolted' ? elements : seat.count;
  const size = connection.kind === 'bolted' ? `holes ${connection.fastener.d0}` : `${connection.size} mm fillets`;
  const caption = html`${splice ? SPLICE_CAPTIONS[splice.kind] : 'End connection'}${count > 1 && `, one of ${count} faces`}${verdict.lugs && ', lugs not drawn'}; ${size}${tension && html`<span class="key rupture">rupture</span>`}${tension?.net.blockShear && html`<span class="key block">block shear</span>`}`;
  return drawing.figure(
    'joint',
    [WIDTH, MARGIN.top + width * scale + MARGIN.bottom],
    'End connection with its dimensions',
    caption,
  );
}
