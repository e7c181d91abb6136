import type { CodedBar } from '../codes/code.ts';
import { strength } from '../codes/strength.ts';
import type { Welded } from '../model/connection.ts';
import { weldsAtEnd } from '../model/geometry/plies.ts';
import { working, type Working } from '../model/working.ts';

const WALL = strength('wall beside the welds', 'statics', 'F', 'Lengthen the welds', [
  'Fw = nw * (Lheel + Ltoe) * t * fv',
  'kN',
  'the wall of a slotted tube shears along each weld',
]);

const TOE_ONLY = strength('angles with no heel weld', 'statics', 'F', 'Lengthen the toe welds', [
  'Fw = Nd / 2 + 2 * Fdw * (Ltoe + Lend) / Lw',
  'kN',
  'two angles carry no more than half the capacity Nd, and the other two only what their toes hold',
]);

/** What the steel at the welds lets them carry, where that can be less than `welds` themselves. */
export function besideWelds(bar: CodedBar, joint: Welded, welds: Working): Working | undefined {
  const { member, section, fy } = bar;
  const { code, loads } = member;
  const { seat, element } = section.attachment;
  // In tension alone, a slotted tube has this as its block shear.
  if (seat.edge === 'slot' && !joint.allRound && (loads.compression ?? loads.bent[0])) {
    const [lengths, { t }, fv] = [weldsAtEnd(bar, joint), element, code.stresses.shear(fy)];
    const Fw = lengths.nw * (joint.heel + joint.toe) * t * fv;
    return working(WALL, Fw, { ...lengths, Fw, t, fv });
  }
  if (seat.heels === seat.count) return undefined;
  const [lengths, Fdw] = [weldsAtEnd(bar, joint), welds.result];
  const isStrut = loads.compression && -loads.compression.N >= (loads.tension?.N ?? 0);
  const Nd = isStrut ? code.compression(bar, 'firm').working.result : code.grossTension(bar).result;
  const Fw = Nd / 2 + (2 * Fdw * (joint.toe + joint.end)) / lengths.Lw;
  return working(TOE_ONLY, Fw, { ...lengths, Fw, Nd, Fdw });
}
