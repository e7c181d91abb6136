import type { Bolted, Connection, Continuous, Welded } from '../../model/connection.ts';
import { ABREAST_STEP, holeOf, lessHolesAbreast, lessHolesOnPath, PATH_STEPS } from '../../model/geometry/net-area.ts';
import { isSkipped } from '../../model/member.ts';
import { working, type Rule, type Step, type Working } from '../../model/working.ts';
import { asFlanged } from '../../sections/shapes.ts';
import type { CodedBar, NetTension } from '../code.ts';
import { boltedBlockShear, weldedBlockShear } from '../is800-2007/block-shear.ts';
import { stressArea, unconfirmedThread } from '../is800-2007/stress-areas.ts';
import { strength } from '../strength.ts';
import { blockShearOf2007 } from './gusset.ts';
import { areaLostInTension, lostFromConnectedLeg, UNCONFIRMED_WIDTHS } from './plate-widths.ts';

const HEAVIER = 'Use a heavier section, or fewer or smaller holes across it';
const BEYOND = 'Ax is the area beyond the widths of 3.5.2';
const GROSS = strength('gross section', '4.1.1', 'T', HEAVIER, ['Tag = 0.6 * fy * (Ag - Ax)', 'kN', BEYOND]);

const net = (...steps: Step[]) =>
  strength('net section', '4.2', 'T', HEAVIER, ...steps, ['Ta = 0.6 * fy * (An - Ax)', 'kN', BEYOND]);
const WHOLE = net(ABREAST_STEP);
const THREAD = strength(
  'net section',
  '4.2, Table 8.1',
  'T',
  HEAVIER,
  ['An', 'mm2', 'stress area of the thread'],
  ['Ta = min(0.6 * fy, 120) * An', 'kN', 'no more than a bolt may take'],
);
const ONE_SIDED = net(
  ['A1 = Ac - n * dh * t', 'mm2', 'net area of one connected leg'],
  ['A2', 'mm2', 'gross area standing out from it; both keep to the widths of 3.5.2'],
  ['k = c * A1 / (c * A1 + A2)', '', 'c is 3 for a single angle, and 5 for a tee or a tacked pair on one face'],
  ['An = ne * (A1 + k * A2)', 'mm2'],
);
const BY_FLANGES = net([
  'An = Ag - n * dh * (tf + tc) - Aw / 2',
  'mm2',
  'n holes through flange and, on average, cover; half the webs are left out',
]);
const SLOTTED = strength(
  'net section',
  '4.2',
  'T',
  'This edition has no rule for a slotted tube. Use IS800:2007, or weld it all round',
  ['An', 'mm2', 'an outstand counts only through a connected leg, and a slotted tube has none'],
  ['Ta = 0.6 * fy * An', 'kN'],
);
const PATH = strength('net section', '3.6, 4.2', 'T', HEAVIER, ...PATH_STEPS, [
  'Ta = 0.6 * fy * An * N / (N - Na)',
  'kN',
  'Na of the N fasteners take their share ahead of it',
]);

/** 4.1.1 */
export function grossSection(bar: CodedBar): Working {
  const { section, fy } = bar;
  const [Ag, Ax] = [section.properties.A, areaLostInTension(bar)];
  const Tag = 0.6 * fy * (Ag - Ax);
  return working(GROSS, Tag, { Tag, fy, Ag, Ax }, undefined, Ax > 0 ? UNCONFIRMED_WIDTHS : undefined);
}

type Net = Working<{ An: number; Ax?: number }>;

function onNetArea(rule: Rule, bar: CodedBar, area: { An: number; Ax?: number }, unconfirmed?: string): Net {
  const { An, Ax = Math.min(An, areaLostInTension(bar)) } = area;
  const Ta = 0.6 * bar.fy * (An - Ax);
  return working(rule, Ta, { ...area, Ta, Ax, fy: bar.fy }, undefined, unconfirmed);
}

function lessHoles(bar: CodedBar, connection: Bolted | Continuous | Welded): Net {
  if (connection.kind === 'welded') return onNetArea(WHOLE, bar, lessHolesAbreast(bar, 0, 0));
  const path = lessHolesOnPath(bar, connection);
  if (!path) return onNetArea(WHOLE, bar, lessHolesAbreast(bar, connection.lines, holeOf(connection)));
  const Ta = (0.6 * bar.fy * path.An * path.N) / (path.N - path.Na);
  return working(PATH, Ta, { ...path, Ta, fy: bar.fy }, undefined, 'the allowance for staggered holes in this edition');
}

/** The c of 4.2, or undefined where pieces on opposite faces are tacked and so wholly effective. */
function constantOf({ member: { tacked }, section: { shape, arrangement, apart } }: CodedBar): number | undefined {
  const acrossGusset = (arrangement === 'opposite' && !apart) || arrangement === 'cruciform';
  if (acrossGusset && (tacked === 'yes' || tacked === 'opposite')) return undefined;
  const sideBySide =
    arrangement === 'same-side'
      ? tacked === 'yes' || tacked === 'same-side'
      : arrangement === 'cruciform' && tacked === 'same-side';
  return sideBySide || shape.kind === 'tee' ? 5 : 3;
}

function oneSided(bar: CodedBar, connection: Bolted | Welded, c: number): Net {
  const { element, elements: ne } = bar.section.attachment;
  const { t } = element;
  const fromLeg = lostFromConnectedLeg(bar);
  const [Ac, A2] = [element.Ac - fromLeg, element.Ao - (areaLostInTension(bar) / ne - fromLeg)];
  const [n, dh] = connection.kind === 'bolted' ? [connection.lines, connection.fastener.dh] : [0, 0];
  const A1 = Math.max(0, Ac - n * dh * t);
  const k = (c * A1) / (c * A1 + A2);
  const area = { An: ne * (A1 + k * A2), Ax: 0, A1, A2, k, c, ne, Ac, n, dh, t };
  return onNetArea(ONE_SIDED, bar, area);
}

/** Staggered, the lines of the two flanges alternate, so that a path across the member meets half their holes. */
function byFlanges(bar: CodedBar, connection: Bolted | Welded): Net {
  const { section, member } = bar;
  const { shape, attachment, count, covers } = section;
  const flanged = shape.kind === 'welded-i' ? asFlanged(shape) : 'tw' in shape ? shape : { D: 0, tf: 0, tw: 0 };
  const { D, tf, tw } = flanged;
  const [lines, dh] = connection.kind === 'bolted' ? [connection.lines, connection.fastener.dh] : [0, 0];
  const n = (lines * attachment.elements) / (member.end.staggered ? 2 : 1);
  const tc = covers.reduce((sum, { t }) => sum + t, 0) / 2;
  const [Ag, Aw] = [section.properties.A, count * (D - 2 * tf) * tw];
  const area = { An: Math.max(0, Ag - n * dh * (tf + tc) - Aw / 2), Ag, n, dh, tf, tc, Aw };
  return onNetArea(BY_FLANGES, bar, area, 'leaving out half the webs of a member held by its flanges');
}

function netSection(bar: CodedBar, connection: Connection): Net {
  const { section } = bar;
  const { width } = section.attachment.element;
  if (connection.kind === 'threaded') {
    const An = stressArea(width);
    const Ta = Math.min(0.6 * bar.fy, 120) * An;
    return working(THREAD, Ta, { Ta, An, fy: bar.fy }, undefined, unconfirmedThread(width) ?? 'the stress on a thread');
  }
  if (
    connection.kind === 'none' ||
    section.shape.kind === 'flat' ||
    (connection.kind === 'welded' && connection.allRound)
  )
    return lessHoles(bar, connection);
  if (section.isTube && connection.kind === 'welded')
    return onNetArea(SLOTTED, bar, { An: 0 }, 'no net area for a slotted tube, for want of a rule');
  if (section.leg === 'flanges') return byFlanges(bar, connection);
  const c = constantOf(bar);
  return c === undefined ? lessHoles(bar, connection) : oneSided(bar, connection, c);
}

function borrowedBlockShear(bar: CodedBar, connection: Connection): Working | undefined {
  const isWelded = connection.kind === 'welded' && !connection.allRound;
  const limitState =
    connection.kind === 'bolted' ? boltedBlockShear(bar, connection) : isWelded && weldedBlockShear(bar, connection);
  const found = limitState && blockShearOf2007(limitState);
  return found && !isSkipped(bar.member, found.rule) ? found : undefined;
}

/** 4.2 */
export function netTension(bar: CodedBar, connection: Connection): NetTension {
  const rupture = netSection(bar, connection);
  const { An, Ax = 0 } = rupture.values;
  return {
    rupture,
    blockShear: undefined,
    borrowed: borrowedBlockShear(bar, connection),
    An: An - Ax,
    beta: undefined,
  };
}
