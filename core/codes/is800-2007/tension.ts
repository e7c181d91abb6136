import type { Bolted, Connection, Continuous, Welded } from '../../model/connection.ts';
import { ABREAST_STEP, holeOf, lessHolesAbreast, lessHolesOnPath, PATH_STEPS } from '../../model/geometry/net-area.ts';
import type { Bar } from '../../model/member.ts';
import { working, type Rule, type Step, type Working } from '../../model/working.ts';
import type { NetTension } from '../code.ts';
import { strength } from '../strength.ts';
import { boltedBlockShear, weldedBlockShear } from './block-shear.ts';
import { gm0, gm1 } from './factors.ts';
import { stressArea, unconfirmedThread } from './stress-areas.ts';

const GROSS_YIELD = strength('gross yield', '6.2', 'T', 'Use a heavier section or a stronger steel', [
  'Tdg = Ag * fy / gm0',
  'kN',
]);

/** 6.2 */
export function grossYield({ section, fy }: Bar): Working {
  const Ag = section.properties.A;
  const Tdg = (Ag * fy) / gm0;
  return working(GROSS_YIELD, Tdg, { Tdg, Ag, fy, gm0 });
}

const rupture = (clause: string, fix: string, ...steps: [...Step[], Step]): Rule =>
  strength('rupture', clause, 'T', fix, ...steps);

const FEWER_HOLES = 'Use a heavier section, or fewer or smaller holes across it';
const NET_RUPTURE: Step = ['Tdn = 0.9 * An * fu / gm1', 'kN'];
const PLATE = rupture('6.3.1', FEWER_HOLES, ABREAST_STEP, NET_RUPTURE);
const PATH = rupture('6.3.1', FEWER_HOLES, ...PATH_STEPS, [
  'Tdn = 0.9 * An * fu / gm1 * N / (N - Na)',
  'kN',
  'Na of the N fasteners take their share ahead of it',
]);
const THREAD = rupture('6.3.2', 'Use a larger rod', ['An', 'mm2', 'stress area of the thread'], NET_RUPTURE);

const shearLag = (clause: string, bs: Step): Rule =>
  rupture(
    clause,
    'Lengthen the joint, connect the longer leg, or use a heavier section',
    ['Anc = Ac - n * dh * t', 'mm2', 'net area of one connected element, with its corner shared'],
    ['Ago', 'mm2', 'gross area standing out from it'],
    bs,
    ['beta1 = 1.4 - 0.076 * (w / tw) * (fy / fu) * (bs / Lc)', ''],
    ['betamax = 0.9 * fu * gm0 / (fy * gm1)', '', 'Amendment No. 1'],
    ['beta', '', 'kept between 0.7 and that bound'],
    ['Talpha = 0.6 * ne * (Anc + Ago) * fu / gm1', 'kN', 'a joint of no length takes the lesser of this and the next'],
    ['Tdn = ne * (0.9 * Anc * fu / gm1 + beta * Ago * fy / gm0)', 'kN', 'ne connected elements'],
  );
const TO_BOLTS: Step = ['bs = w + w1 - tw', 'mm', 'w1 runs from the heel to the bolt line'];
const TO_WELD: Step = ['bs = w + w1', 'mm', 'w1 runs from the outstanding part to the weld'];
const SHEAR_LAG = {
  bolted: [shearLag('6.3.3', TO_BOLTS), shearLag('6.3.4', TO_BOLTS)],
  welded: [shearLag('6.3.3', TO_WELD), shearLag('6.3.4', TO_WELD)],
} as const;

type Rupture = Working<{ An: number; beta?: number }>;

/** 6.3.1, where the whole section is effective. */
function plateRupture(bar: Bar, lines: number, dh: number): Rupture {
  const area = lessHolesAbreast(bar, lines, dh);
  const Tdn = (0.9 * area.An * bar.fu) / gm1;
  return working(PLATE, Tdn, { Tdn, fu: bar.fu, gm1, ...area });
}

/** 6.3.1, for holes abreast or in a pattern. */
function holedRupture(bar: Bar, connection: Bolted | Continuous): Rupture {
  const path = lessHolesOnPath(bar, connection);
  if (!path) return plateRupture(bar, connection.lines, holeOf(connection));
  const Tdn = (((0.9 * path.An * bar.fu) / gm1) * path.N) / (path.N - path.Na);
  return working(PATH, Tdn, { Tdn, fu: bar.fu, gm1, ...path });
}

/** 6.3.2 */
function threadRupture({ section, fu }: Bar): Rupture {
  const d = section.attachment.element.width;
  const An = stressArea(d);
  const Tdn = (0.9 * An * fu) / gm1;
  return working(THREAD, Tdn, { Tdn, An, fu, gm1 }, undefined, unconfirmedThread(d));
}

/** 6.3.3 and 6.3.4 */
function shearLagRupture({ section, fy, fu }: Bar, connection: Bolted | Welded): Rupture {
  const { element, elements: ne, seat } = section.attachment;
  const { Ac, w, t, tLag: tw } = element;
  let n = 0;
  let dh = 0;
  let w1 = seat.offset;
  let Ago = element.Ao;
  let Lc: number;
  if (connection.kind === 'bolted') {
    n = connection.lines;
    dh = connection.fastener.dh;
    Lc = connection.length;
    // A leg lags to its farther line; a web to the line nearest each flange.
    w1 = element.toeRoot === 0 ? connection.lastLine : Math.max(connection.gauge, element.width - connection.lastLine);
  } else {
    Lc = Math.min(connection.heel, connection.toe);
    // Each of a tube's two slots is cut 2 mm wider than the gusset.
    if (seat.edge === 'slot') Ago = Math.max(0, Ago - 2 * (connection.gusset + 2) * t);
  }
  const bs = connection.kind === 'bolted' ? w + w1 - tw : w + w1;
  const Anc = Math.max(0, Ac - n * dh * t);
  const beta1 = Lc > 0 ? 1.4 - 0.076 * (w / tw) * (fy / fu) * (bs / Lc) : undefined;
  const betamax = (0.9 * fu * gm0) / (fy * gm1);
  const beta = Math.min(Math.max(beta1 ?? 0, 0.7), betamax);
  const Tdn = ne * ((0.9 * Anc * fu) / gm1 + (beta * Ago * fy) / gm0);
  const An = ne * (Anc + Ago);
  const Talpha = Lc > 0 ? undefined : (0.6 * An * fu) / gm1;
  const rule = SHEAR_LAG[connection.kind][section.shape.kind === 'angle' && ne === 1 ? 0 : 1];
  const values = {
    Tdn,
    Talpha,
    An,
    Anc,
    Ago,
    Ac,
    ne,
    n,
    dh,
    t,
    w,
    w1,
    tw,
    bs,
    Lc,
    beta1,
    betamax,
    beta,
    fy,
    fu,
    gm0,
    gm1,
  };
  return working(rule, Math.min(Tdn, Talpha ?? Tdn), values);
}

function ruptureOf(bar: Bar, connection: Connection): Rupture {
  const isFlat = bar.section.shape.kind === 'flat';
  switch (connection.kind) {
    case 'threaded':
      return threadRupture(bar);
    case 'none':
      return holedRupture(bar, connection);
    case 'bolted':
      return isFlat ? holedRupture(bar, connection) : shearLagRupture(bar, connection);
    case 'welded':
      return isFlat || connection.allRound ? plateRupture(bar, 0, 0) : shearLagRupture(bar, connection);
  }
}

/** 6.3 and 6.4 */
export function netTension(bar: Bar, connection: Connection): NetTension {
  const found = ruptureOf(bar, connection);
  let blockShear: Working | undefined;
  if (connection.kind === 'bolted') blockShear = boltedBlockShear(bar, connection);
  else if (connection.kind === 'welded' && !connection.allRound) blockShear = weldedBlockShear(bar, connection);
  return { rupture: found, blockShear, An: found.values.An, beta: found.values.beta };
}
