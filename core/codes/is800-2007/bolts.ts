import type { Bolted, EndSpec, Fastener } from '../../model/connection.ts';
import { eccentricityOf } from '../../model/geometry/fastener-group.ts';
import { fastenersAtEnd, pliesOf } from '../../model/geometry/plies.ts';
import { gussetUltimate, type Bar, type Member } from '../../model/member.ts';
import { working, type Step, type Working } from '../../model/working.ts';
import type { Section } from '../../sections/section.ts';
import { strength } from '../strength.ts';
import { gmb, gmf } from './factors.ts';
import { shankArea, stressArea, unconfirmedThread } from './stress-areas.ts';

/** Table 1: fub by property class. Class 8.8 is 830 above M16. */
// prettier-ignore
const FUB: ReadonlyMap<string, number> = new Map([
  ['3.6', 330], ['4.6', 400], ['4.8', 420], ['5.6', 500], ['5.8', 520], ['6.8', 600], ['8.8', 800], ['9.8', 900],
  ['10.9', 1040], ['12.9', 1220],
]);

export const BOLT_CLASSES = [...FUB.keys()];

const fubOf = ({ grade, d }: Fastener) => (grade === '8.8' && d > 16 ? 830 : (FUB.get(grade) ?? NaN));

/** Table 19 */
const standardHole = (d: number): number => d + (d <= 14 ? 1 : d <= 24 ? 2 : 3);
export const oversizeHole = (d: number): number => d + (d <= 14 ? 3 : d <= 22 ? 4 : d <= 24 ? 6 : 8);

const isOversize = ({ d, d0 }: Fastener) => d0 > standardHole(d);

export function fastener(spec: EndSpec, type: Fastener['type'], d: number): Fastener {
  const d0 = spec.hole ?? standardHole(d);
  return {
    type,
    d,
    d0,
    dh: spec.punched ? d0 + 2 : d0,
    grade: spec.boltClass ?? (type === 'friction' ? '8.8' : '4.6'),
  };
}

const LONG_JOINT: Step = ['betalj = max(0.75, 1.075 - lj / (200 * d))', '', 'long joint, 10.3.3.1'];

const SHEAR = strength(
  'bolt shear',
  '10.3.3',
  'F',
  'Add bolts, or use a larger size or a higher class',
  LONG_JOINT,
  ['betalg = min(8 * d / (3 * d + lg), betal)', '', 'large grip, 10.3.3.2; not above the long joint factor'],
  ['betapk = 1 - 0.0125 * tpk', '', 'packing, 10.3.3.3'],
  [
    'Vdsb = fub / sqrt(3) * (nn * Anb + ns * Asb) * beta / gmb',
    'kN',
    'one bolt; β is the product of any factors above',
  ],
  ['Vds = n * Vdsb', 'kN'],
);

const SLIP = strength(
  'bolt slip',
  '10.4.3',
  'F',
  'Add bolts, use a larger size, or prepare the surfaces for a higher slip factor',
  LONG_JOINT,
  ['F0 = 0.7 * fub * Anb', 'kN', 'proof load'],
  ['Vdsf = muf * ne * Kh * F0 * beta / gmf', 'kN', 'one bolt, with no slip at ultimate load'],
  ['Vds = n * Vdsf', 'kN'],
);

const BEARING = strength(
  'bolt bearing',
  '10.3.4',
  'F',
  'Add bolts, lengthen the pitch or the end distance, or thicken the plate that governs',
  ['ke = e / (3 * d0)', ''],
  ['kp = p / (3 * d0) - 0.25', ''],
  ['kb', '', 'the smallest of those, fub/fu and 1'],
  ['t', 'mm', 'of the member or the gusset, whichever is the weaker in bearing'],
  ['Vdpb = 2.5 * kb * d * t * fu * kh / gmb', 'kN', 'one bolt; kh is 0.7 in an oversize hole'],
  ['Vdp = n * Vdpb', 'kN'],
);

/** 10.3.3.1 */
function longJoint({ rows, length, fastener: { d } }: Bolted): number | undefined {
  return rows > 2 && length > 15 * d ? Math.max(0.75, 1.075 - length / (200 * d)) : undefined;
}

/** 10.4.3 */
function slip(bar: Bar, bolts: Bolted): Working {
  const { d } = bolts.fastener;
  const [fub, Anb, muf] = [fubOf(bolts.fastener), stressArea(d), bar.member.end.slipFactor];
  const ne = pliesOf(bar, bolts.gusset).planes;
  const Kh = isOversize(bolts.fastener) ? 0.85 : 1;
  const betalj = longJoint(bolts);
  const beta = betalj ?? 1;
  const F0 = 0.7 * fub * Anb;
  const Vdsf = (muf * ne * Kh * F0 * beta) / gmf;
  const n = fastenersAtEnd(bar, bolts);
  const Vds = n * Vdsf;
  const values = { Vds, Vdsf, n, muf, ne, Kh, F0, fub, Anb, beta, betalj, lj: bolts.length, d, gmf };
  return working(SLIP, Vds, values, undefined, unconfirmedThread(d));
}

/** 10.3.3 */
export function boltShear(bar: Bar, bolts: Bolted): Working {
  if (bolts.fastener.type === 'friction') return slip(bar, bolts);
  const { member } = bar;
  const { d } = bolts.fastener;
  const { planes, grip: lg, packing: tpk } = pliesOf(bar, bolts.gusset);
  const nn = member.end.threads === 'yes' ? planes : member.end.threads === 'one' ? 1 : 0;
  const ns = planes - nn;
  const fub = fubOf(bolts.fastener);
  const Anb = stressArea(d);
  const Asb = shankArea(d);
  const betalj = longJoint(bolts);
  const betal = betalj ?? 1;
  const betalg = lg > 5 * d ? Math.min((8 * d) / (3 * d + lg), betal) : undefined;
  const betapk = tpk > 6 ? 1 - 0.0125 * tpk : undefined;
  const beta = betal * (betalg ?? 1) * (betapk ?? 1);
  const Vdsb = ((fub / Math.sqrt(3)) * (nn * Anb + ns * Asb) * beta) / gmb;
  const n = fastenersAtEnd(bar, bolts);
  const Vds = n * Vdsb;
  const values = {
    Vds,
    Vdsb,
    n,
    fub,
    nn,
    ns,
    Anb,
    Asb,
    beta,
    betal,
    betalj,
    betalg,
    betapk,
    lj: bolts.length,
    lg,
    tpk,
    d,
    gmb,
  };
  return working(SHEAR, Vds, values, undefined, nn > 0 ? unconfirmedThread(d) : undefined);
}

/** End distance and pitch. A shear or a moment pushes the bolts across the member too, toward a free edge and the next line. */
function bearingDistances({ loads }: Member, section: Section, bolts: Bolted): { e: number; p: number } {
  const p = bolts.count > bolts.lines ? bolts.pitch : Infinity;
  if (loads.atEnds.length === 0 && eccentricityOf(section, bolts) === 0) return { e: bolts.end, p };
  const { width, heelRoot, toeRoot } = section.attachment.element;
  const e = Math.min(
    bolts.end,
    heelRoot === 0 ? bolts.gauge : Infinity,
    toeRoot === 0 ? width - bolts.lastLine : Infinity,
  );
  return { e, p: Math.min(p, bolts.lines > 1 ? bolts.lineSpacing : Infinity) };
}

/** 10.3.4. Every bolt takes the least kb, and the gusset is given the member's end distance. */
export function boltBearing(bar: Bar, bolts: Bolted): Working {
  const { member, section } = bar;
  const { d, d0 } = bolts.fastener;
  const { e, p } = bearingDistances(member, section, bolts);
  const { tm, tg } = pliesOf(bar, bolts.gusset);
  const ke = e / (3 * d0);
  const kp = p === Infinity ? undefined : p / (3 * d0) - 0.25;
  const kbOf = (ultimate: number) => Math.max(0, Math.min(ke, kp ?? 1, fubOf(bolts.fastener) / ultimate, 1));
  const fug = gussetUltimate(bar);
  const [t, fu] = tg * fug * kbOf(fug) < tm * bar.fu * kbOf(bar.fu) ? [tg, fug] : [tm, bar.fu];
  const kb = kbOf(fu);
  const kh = isOversize(bolts.fastener) ? 0.7 : 1;
  const Vdpb = (2.5 * kb * d * t * fu * kh) / gmb;
  const n = fastenersAtEnd(bar, bolts);
  const Vdp = n * Vdpb;
  return working(BEARING, Vdp, { Vdp, Vdpb, n, kb, ke, kp, kh, e, p, d, d0, t, fu, gmb });
}
