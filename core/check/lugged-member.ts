import { scaling } from '../codes/borrow.ts';
import type { CodedBar, DesignCode, NetTension } from '../codes/code.ts';
import type { Connection } from '../model/connection.ts';
import type { Working } from '../model/working.ts';
import { Memo } from '../sections/memo.ts';
import type { Section } from '../sections/section.ts';

/** The part of the force that stays in the connected leg or web. */
export function connectedShare({ section }: CodedBar): number {
  const { Ac, Ao } = section.attachment.element;
  return Ac / (Ac + Ao);
}

export const isChannel = ({ shape }: Section) => shape.kind === 'channel';

/** The leg or flange that a lug is fastened to. */
export function outstandOf({ shape, attachment: { element } }: Section): { width: number; t: number; root: number } {
  return 'tf' in shape
    ? { width: shape.B, t: shape.tf, root: shape.tw + shape.root }
    : { width: element.w, t: element.t, root: element.heelRoot };
}

const ofWhole = scaling("k is the whole force over the connected leg's share of it; lugs take the rest", () => ({}));

/** With lugs the whole section is effective, less the holes in the connected and the outstanding parts. */
function netWithLugs(code: DesignCode, bar: CodedBar, connection: Connection): NetTension {
  const plain = code.netTension(bar, connection);
  if (connection.kind !== 'bolted') return plain;
  const { section } = bar;
  const inOutstands = ((isChannel(section) ? 2 : 1) * outstandOf(section).t) / section.attachment.element.t;
  const whole = code.netTension(bar, {
    kind: 'none',
    gusset: connection.gusset,
    dh: connection.fastener.dh,
    lines: connection.lines + inOutstands,
    holes: undefined,
  });
  const scaled = (block: Working | undefined) => block && ofWhole(block, 1 / connectedShare(bar));
  return { ...whole, blockShear: scaled(plain.blockShear), borrowed: scaled(plain.borrowed) };
}

const lugged = new Memo<DesignCode, DesignCode>();
const unlugged = new WeakMap<DesignCode, DesignCode>();

/** The code, for a member whose own fasteners carry only its connected part. The gusset gets no credit for the lugs' spread. */
export function withLugs(code: DesignCode): DesignCode {
  return lugged.get(code, () => {
    const derived: DesignCode = {
      ...code,
      netTension: (bar, connection) => netWithLugs(code, bar, connection),
      fastenerShear: (bar, bolts) => ofWhole(code.fastenerShear(bar, bolts), 1 / connectedShare(bar)),
      bearing: (bar, bolts) => ofWhole(code.bearing(bar, bolts), 1 / connectedShare(bar)),
    };
    unlugged.set(derived, code);
    return derived;
  });
}

export const withoutLugs = (code: DesignCode): DesignCode => unlugged.get(code) ?? code;
