import { scaling } from '../codes/borrow.ts';
import type { CodedBar, DesignCode, GussetStrength } from '../codes/code.ts';
import type { Bolted, Welded } from '../model/connection.ts';
import { fromOtherEnd } from '../model/geometry/hole-pattern.ts';
import { barOf } from '../model/member.ts';
import { lesser } from '../model/working.ts';
import { Assembly } from '../sections/assembly.ts';
import { flat } from '../sections/catalogue.ts';
import { Memo } from '../sections/memo.ts';
import type { Section } from '../sections/section.ts';

const ofCovers = scaling('k covers, or the one plate lapped over', ({ title }) => ({
  title: `cover ${title}`,
  fix: 'Use thicker covers',
}));

const plates = new Memo<string, Section>();
const plateOf = (b: number, t: number) =>
  plates.get(`${b}x${t}`, () => new Assembly({ profile: flat(b, t), count: 1 }, {}).around(0));

/** A cover is loaded from the other end, and on an I starts `inset` from its edge. */
function seenFromCover(bolts: Bolted, inset: number): Bolted {
  const holes = bolts.holes && fromOtherEnd(bolts.holes);
  return { ...bolts, holes, gauge: bolts.gauge - inset, lastLine: bolts.lastLine - inset };
}

/** Each cover is a flat as wide as the face it lies on, checked by the code as any other. */
function covers(code: DesignCode, { member, section }: CodedBar, connection: Bolted | Welded): GussetStrength {
  const { element, widestPlate } = section.attachment;
  const width = Math.min(element.width, widestPlate);
  const steel = member.end.gussetSteel;
  const cover = barOf(
    steel ? { ...member, steel, fy: undefined, fu: undefined } : member,
    plateOf(width, connection.gusset),
  );
  const count = member.end.splice?.kind === 'double-cover' ? 2 : 1;
  const { rupture, blockShear, borrowed } = code.netTension(
    cover,
    connection.kind === 'bolted' ? seenFromCover(connection, (element.width - width) / 2) : connection,
  );
  const tearing = rupture && lesser(rupture, blockShear ?? borrowed);
  return {
    spread: ofCovers(code.grossTension(cover), count),
    rupture: undefined,
    tearOut: tearing && ofCovers(tearing, count),
    buckling: undefined,
  };
}

const spliced = new Memo<DesignCode, DesignCode>();

/** The code, for a joint in which covers or a lapped plate take the gusset's place. */
export const withCovers = (code: DesignCode): DesignCode =>
  spliced.get(code, () => ({ ...code, gusset: (bar, connection) => covers(code, bar, connection) }));
