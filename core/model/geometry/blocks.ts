import type { Attachment, Element } from '../../sections/attachment.ts';
import type { Bolted } from '../connection.ts';
import { linesOf } from './hole-pattern.ts';

/** A line of fasteners; `reach` runs from the plate's cut end to the farthest of them. */
export interface BoltLine {
  readonly y: number;
  readonly reach: number;
  readonly count: number;
}

/**
 * A piece of plate that could tear out, by its gross and net lengths in shear and in tension.
 * The lines cut the plate into strips, strip 0 at the heel; bit i of `strips` is set if strip i comes away.
 */
export interface Block {
  readonly strips: number;
  readonly Lvg: number;
  readonly Lvn: number;
  readonly Ltg: number;
  readonly Ltn: number;
}

export function boltLines(bolts: Bolted, inGusset = false): BoltLine[] {
  const { holes, end, length, gauge, lineSpacing, rows } = bolts;
  if (!holes) {
    const lines: BoltLine[] = [];
    for (let i = 0; i < bolts.lines; i++) lines.push({ y: gauge + i * lineSpacing, reach: end + length, count: rows });
    return lines;
  }
  // The gusset's cut end faces the other way, and is given the member's end distance.
  const last = Math.max(...holes.map(({ x }) => x));
  return linesOf(holes).map((line) => {
    const xs = line.map(({ x }) => x);
    const reach = end + (inGusset ? Math.max(...xs) - (last - length) : last - Math.min(...xs));
    return { y: line[0]?.y ?? 0, reach, count: line.length };
  });
}

function blockOf(strips: number, lines: readonly BoltLine[], width: number, dh: number): Block {
  let Lvg = 0;
  let Lvn = 0;
  let Ltg = 0;
  let Ltn = 0;
  for (let i = 0; i <= lines.length; i++) {
    const before = i > 0 ? lines[i - 1] : undefined;
    const after = i < lines.length ? lines[i] : undefined;
    if (strips & (1 << i)) {
      const g = (after?.y ?? width) - (before?.y ?? 0);
      // A stagger earns at most half a hole, so no straighter tear can be weaker than this one.
      const stagger = before && after ? Math.min((after.reach - before.reach) ** 2 / (4 * g), dh / 2) : 0;
      Ltg += Math.max(0, g);
      Ltn += Math.max(0, g - (before && after ? dh : dh / 2) + stagger);
    } else {
      Lvg += (before?.reach ?? 0) + (after?.reach ?? 0);
      Lvn += netReach(before, dh) + netReach(after, dh);
    }
  }
  return { strips, Lvg, Lvn, Ltg, Ltn };
}

const netReach = (line: BoltLine | undefined, dh: number) =>
  line ? Math.max(0, line.reach - (line.count - 0.5) * dh) : 0;

/**
 * Every block that frees all the fasteners: each strip that stays is sheared along the lines beside it.
 * The whole width coming away is rupture, not a block. Fasteners ploughing out on their own are a matter of
 * bearing, and count as a block only where there is no other.
 */
function blocksOf(lines: readonly BoltLine[], width: number, dh: number, freeHeel: boolean, freeToe: boolean): Block[] {
  const all = (2 << lines.length) - 1;
  const held = (freeHeel ? 0 : 1) | (freeToe ? 0 : 1 << lines.length);
  const blocks: Block[] = [];
  for (let strips = 1; strips < all; strips++) {
    if ((strips & held) === 0) blocks.push(blockOf(strips, lines, width, dh));
  }
  return blocks.length > 0 ? blocks : [blockOf(0, lines, width, dh)];
}

export function memberBlocks({ width, heelRoot, toeRoot }: Element, bolts: Bolted): Block[] {
  return blocksOf(boltLines(bolts), width, bolts.fastener.dh, heelRoot === 0, toeRoot === 0);
}

/** The lines through one gusset, in order across it. */
export function gussetLines({ mirrorAt }: Attachment, bolts: Bolted): BoltLine[] {
  const lines = boltLines(bolts, true);
  if (mirrorAt === undefined) return lines;
  return [...lines, ...lines.map((line) => ({ ...line, y: 2 * mirrorAt - line.y }))].sort((a, b) => a.y - b.y);
}

/** A gusset is taken to be wide enough not to tear to an edge, unless it has to fit between flanges. */
export function gussetBlocks(attachment: Attachment, bolts: Bolted): Block[] {
  const { widestPlate, element } = attachment;
  const lines = gussetLines(attachment, bolts);
  if (widestPlate === Infinity) return blocksOf(lines, 0, bolts.fastener.dh, false, false);
  const onPlate = lines.map((line) => ({ ...line, y: line.y - element.heelRoot }));
  return blocksOf(onPlate, widestPlate, bolts.fastener.dh, true, true);
}
