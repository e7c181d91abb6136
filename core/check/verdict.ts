import type { CodedBar, NetTension, Strut, Ties } from '../codes/code.ts';
import { strutEnds, type Connection } from '../model/connection.ts';
import { endForce } from '../model/loads.ts';
import { atMost, passes, within, type Check, type Working } from '../model/working.ts';
import { checkBending, type BendingEnvelope } from './bending.ts';
import { bentCases, offsetOf } from './cases.ts';
import { boltDetailing, weldDetailing } from './detailing.ts';
import {
  endChecks,
  endStrength,
  fastenerCapacity,
  gussetCapacity,
  leastForcesOf,
  netCapacity,
  type EndStrength,
} from './ends.ts';
import { lugsFor, type Lugs } from './lug.ts';
import { pieceChecks } from './pieces.ts';
import { slightTorsion } from './torsion.ts';
import { twistingChecks } from './twisting.ts';

export interface Tension {
  readonly gross: Working;
  readonly net: NetTension;
  readonly Td: number;
}

/** A member, a section and a connection, checked against every clause that applies. */
export interface Verdict {
  readonly bar: CodedBar;
  readonly connection: Connection;
  readonly checks: readonly Check[];
  readonly failures: readonly Check[];
  /** The strength check with the highest ratio; none where the member carries nothing. */
  readonly governing: Check | undefined;
  readonly utilisation: number;
  readonly slenderness: Check;
  readonly tension: Tension | undefined;
  readonly strut: Strut | undefined;
  readonly bending: BendingEnvelope;
  readonly ends: EndStrength | undefined;
  /** Those of the checks that are on the end connection. */
  readonly atEnds: readonly Check[];
  readonly lugs: Lugs | undefined;
  readonly ties: Ties | undefined;
}

function tensionOf(bar: CodedBar, connection: Connection): Tension {
  const gross = bar.member.code.grossTension(bar);
  const net = bar.member.code.netTension(bar, connection);
  return { gross, net, Td: Math.min(gross.result, netCapacity(net)) };
}

export function checkBar(bar: CodedBar, connection: Connection): Verdict {
  const { code, loads } = bar.member;
  const held = strutEnds(connection);
  const checks: Check[] = [];

  let tension: Tension | undefined;
  if (loads.tension) {
    tension = tensionOf(bar, connection);
    for (const capacity of [tension.gross, tension.net.rupture, tension.net.blockShear, tension.net.borrowed]) {
      if (capacity) checks.push(atMost(capacity, loads.tension.N, loads.tension));
    }
  }
  let strut: Strut | undefined;
  if (loads.compression) {
    strut = code.compression(bar, held);
    checks.push(atMost(strut.working, -loads.compression.N, loads.compression));
    if (strut.scope) checks.push(strut.scope);
  }
  const [bent, Td] = [bentCases(bar, offsetOf(bar, connection)), tension?.Td ?? Infinity];
  if (strut) checks.push(...twistingChecks(bar, held, strut, bent));
  const bending = checkBending(bar, connection, bent, Td, strut);
  const slenderness = code.slenderness(bar, held);
  const { ties, checks: tieChecks } = code.builtUp(bar, connection, bent, Td);
  checks.push(...bending.checks, ...pieceChecks(bar, ties, bent), slenderness, ...tieChecks);

  const torsion = slightTorsion(bar);
  if (torsion) checks.push(torsion);

  let ends: EndStrength | undefined;
  let lugs: Lugs | undefined;
  const onMember = checks.length;
  if (connection.kind === 'bolted' || connection.kind === 'welded') {
    ends = endStrength(bar, connection);
    const least = leastForcesOf(bar);
    const atEnds = endChecks(bar, connection, ends, least, tension ? netCapacity(tension.net) : Infinity);
    if (connection.kind === 'bolted' && bar.member.end.lug) {
      const forces = [loads.end ? endForce(loads.end) : 0, ...least.map((one) => one?.result ?? 0)];
      lugs = lugsFor(bar, connection, Math.max(...forces));
    }
    checks.push(...atEnds, ...(lugs?.checks ?? []));
    checks.push(...(connection.kind === 'bolted' ? boltDetailing(bar, connection) : weldDetailing(bar, connection)));
  }

  let governing: Check | undefined;
  const failures: Check[] = [];
  for (const check of checks) {
    if (!passes(check)) failures.push(check);
    if (check.working.rule.kind === 'strength' && check.ratio > (governing?.ratio ?? 0)) governing = check;
  }
  const utilisation = governing?.ratio ?? 0;
  return {
    bar,
    connection,
    checks,
    failures,
    governing,
    utilisation,
    slenderness,
    tension,
    strut,
    bending,
    ends,
    atEnds: checks.slice(onMember),
    lugs,
    ties,
  };
}

export const suits = (verdict: Verdict, target: number): boolean =>
  verdict.failures.length === 0 && within(verdict.utilisation, target);

/** Of a splice, in per cent: its least capacity over that of the solid plate. */
export function efficiencyOf({ bar, tension, ends }: Verdict): number | undefined {
  if (!bar.member.end.splice || !tension || !ends?.gusset) return undefined;
  return (100 * Math.min(tension.Td, fastenerCapacity(ends), gussetCapacity(ends.gusset))) / tension.gross.result;
}
