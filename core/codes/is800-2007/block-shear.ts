import type { Bolted, Welded } from '../../model/connection.ts';
import { gussetBlocks, memberBlocks, type Block } from '../../model/geometry/blocks.ts';
import { sideWelds } from '../../model/geometry/spread.ts';
import { gussetUltimate, gussetYield, type Bar } from '../../model/member.ts';
import { working, type Rule, type Working } from '../../model/working.ts';
import { THICKER_GUSSET } from '../borrowed/gusset.ts';
import { strength } from '../strength.ts';
import { gm0, gm1 } from './factors.ts';

const ROOT_3 = Math.sqrt(3);

const blockRule = (title: string, clause: string, fix: string): Rule =>
  strength(
    title,
    clause,
    'T',
    fix,
    ['Avg = Lvg * t', 'mm2', 'gross area in shear, on the weakest block'],
    ['Avn = Lvn * t', 'mm2', 'net area in shear'],
    ['Atg = Ltg * t', 'mm2', 'gross area in tension'],
    ['Atn = Ltn * t', 'mm2', 'net area in tension'],
    ['Tdb1 = Avg * fy / (sqrt(3) * gm0) + 0.9 * Atn * fu / gm1', 'kN'],
    ['Tdb2 = 0.9 * Avn * fu / (sqrt(3) * gm1) + Atg * fy / gm0', 'kN'],
    ['Tdb = nb * min(Tdb1, Tdb2)', 'kN', 'nb such blocks'],
  );

const BOLTED = blockRule('block shear', '6.4.1', 'Add bolts, or lengthen the pitch or the end distance');
const WELDED = blockRule('block shear', '6.4.2', 'Lengthen the side welds');
const BOLTED_GUSSET = blockRule('gusset block shear', '6.4.1', THICKER_GUSSET);
const WELDED_GUSSET = blockRule('gusset block shear', '6.4.2', THICKER_GUSSET);

function blockShear(rule: Rule, block: Block, nb: number, t: number, fy: number, fu: number): Working {
  const { strips, Lvg, Lvn, Ltg, Ltn } = block;
  const Avg = Lvg * t;
  const Avn = Lvn * t;
  const Atg = Ltg * t;
  const Atn = Ltn * t;
  const Tdb1 = (Avg * fy) / (ROOT_3 * gm0) + (0.9 * Atn * fu) / gm1;
  const Tdb2 = (0.9 * Avn * fu) / (ROOT_3 * gm1) + (Atg * fy) / gm0;
  const Tdb = nb * Math.min(Tdb1, Tdb2);
  return working(rule, Tdb, {
    Tdb,
    Tdb1,
    Tdb2,
    Avg,
    Avn,
    Atg,
    Atn,
    Lvg,
    Lvn,
    Ltg,
    Ltn,
    strips,
    nb,
    t,
    fy,
    fu,
    gm0,
    gm1,
  });
}

function weakest(rule: Rule, blocks: readonly Block[], nb: number, t: number, fy: number, fu: number): Working {
  return blocks.map((block) => blockShear(rule, block, nb, t, fy, fu)).reduce((a, b) => (b.result < a.result ? b : a));
}

const outlineOf = (sides: number, across: number): Block => ({
  strips: 0,
  Lvg: sides,
  Lvn: sides,
  Ltg: across,
  Ltn: across,
});

/** 6.4.1 */
export function boltedBlockShear({ section, fy, fu }: Bar, bolts: Bolted): Working {
  const { element, elements } = section.attachment;
  return weakest(BOLTED, memberBlocks(element, bolts), elements, element.t, fy, fu);
}

/** 6.4.2: the outline of the welds, in the member's thickness. A slotted tube can only shear beside its welds. */
export function weldedBlockShear({ section, fy, fu }: Bar, { heel, toe }: Welded): Working {
  const { element, seat } = section.attachment;
  const sides = toe + (heel * seat.heels) / seat.count;
  return blockShear(WELDED, outlineOf(sides, seat.edge === 'slot' ? 0 : seat.width), seat.count, element.t, fy, fu);
}

/** 6.4, for blocks that are measured on a real plate. */
export const plateTearOut = (
  kind: 'bolted' | 'welded',
  blocks: readonly Block[],
  t: number,
  fy: number,
  fu: number,
): Working => weakest(kind === 'bolted' ? BOLTED_GUSSET : WELDED_GUSSET, blocks, 1, t, fy, fu);

/** 6.4, in the gusset. */
export function gussetTearOut(bar: Bar, connection: Bolted | Welded): Working {
  const { attachment } = bar.section;
  const { seat, gussets } = attachment;
  const t = connection.gusset;
  const [fy, fu] = [gussetYield(bar, t), gussetUltimate(bar)];
  if (connection.kind === 'bolted')
    return weakest(BOLTED_GUSSET, gussetBlocks(attachment, connection), gussets, t, fy, fu);
  return blockShear(WELDED_GUSSET, outlineOf(sideWelds(attachment, connection), seat.across), gussets, t, fy, fu);
}
