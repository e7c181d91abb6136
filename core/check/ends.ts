import type { CodedBar, GussetStrength, NetTension } from '../codes/code.ts';
import type { Bolted, Welded } from '../model/connection.ts';
import { endForce, type LoadCase } from '../model/loads.ts';
import { after, atLeast, atMost, resultOf, type Check, type Working } from '../model/working.ts';
import { besideWelds } from './beside-welds.ts';
import { casesAtEnds, forceOnGusset, forceOnJoining } from './end-moments.ts';

type Joint = Bolted | Welded;

/** What the connection at one end can carry. */
export interface EndStrength {
  /** Fasteners in shear or slip, or welds. */
  readonly joining: Working;
  readonly bearing: Working | undefined;
  /** The steel at the welds. */
  readonly beside: Working | undefined;
  readonly gusset: GussetStrength | undefined;
}

export function endStrength(bar: CodedBar, connection: Joint): EndStrength {
  const { code } = bar.member;
  if (connection.kind === 'welded') {
    const gusset = connection.allRound ? undefined : code.gusset(bar, connection);
    const joining = code.welds(bar, connection);
    return { joining, bearing: undefined, beside: besideWelds(bar, connection, joining), gusset };
  }
  const joining = code.fastenerShear(bar, connection);
  return { joining, bearing: code.bearing(bar, connection), beside: undefined, gusset: code.gusset(bar, connection) };
}

export const fastenerCapacity = ({ joining, bearing, beside }: EndStrength): number =>
  Math.min(joining.result, resultOf(bearing), resultOf(beside));

const inTension = (gusset: GussetStrength | undefined) =>
  Math.min(resultOf(gusset?.spread), resultOf(gusset?.rupture), resultOf(gusset?.tearOut));
const inCompression = (gusset: GussetStrength | undefined) =>
  Math.min(resultOf(gusset?.spread), resultOf(gusset?.buckling));

export const gussetCapacity = (gusset: GussetStrength): number => Math.min(inTension(gusset), inCompression(gusset));

export const netCapacity = ({ rupture, blockShear }: NetTension): number =>
  Math.min(resultOf(rupture), resultOf(blockShear));

/** 10.7, in tension and in compression. */
export type LeastForces = readonly [tie: Working | undefined, strut: Working | undefined];

/** From what the member carries with the best of connections, so that a weaker one is asked for no less. */
export function leastForcesOf(bar: CodedBar): LeastForces {
  const { code, loads } = bar.member;
  return [
    loads.tension && code.leastEndForce(code.grossTension(bar).result, 'tension'),
    loads.compression && code.leastEndForce(code.compression(bar, 'firm').working.result, 'compression'),
  ];
}

/** Against a force alone, or against whichever case with an end moment asks more. */
function worstCheck(
  cases: readonly LoadCase[],
  capacity: Working,
  plain: readonly [force: number, loadCase: LoadCase | undefined],
  withMoment: (loadCase: LoadCase) => Working,
): Check {
  let [force, loadCase] = plain;
  let shown: Working | undefined;
  for (const one of cases) {
    const found = withMoment(one);
    if (!(found.result <= force * (1 + 1e-12))) [force, loadCase, shown] = [found.result, one, found];
  }
  return atMost(shown ? after(shown, capacity) : capacity, force, loadCase);
}

export function gussetChecks(
  bar: CodedBar,
  joint: Joint,
  { spread, rupture, tearOut, buckling }: GussetStrength,
): Check[] {
  const { end, tension, compression } = bar.member.loads;
  const cases = casesAtEnds(bar, joint);
  const checks: Check[] = [];
  const add = (
    capacity: Working | undefined,
    force: number,
    loadCase: LoadCase | undefined,
    sense: Parameters<typeof forceOnGusset>[3],
  ) => {
    const check =
      capacity && worstCheck(cases, capacity, [force, loadCase], (one) => forceOnGusset(bar, joint, one, sense));
    if (check && (check.demand !== 0 || sense === 'either')) checks.push(check);
  };
  add(spread, end ? endForce(end) : 0, end, 'either');
  add(rupture, tension?.N ?? 0, tension, 'tension');
  add(tearOut, tension?.N ?? 0, tension, 'pulling');
  add(buckling, compression ? -compression.N : 0, compression, 'compression');
  return checks;
}

/** `net` is what the member carries in tension at this connection. */
export function endChecks(
  bar: CodedBar,
  joint: Joint,
  strength: EndStrength,
  [tie, strut]: LeastForces,
  net: number,
): Check[] {
  const { code, loads, span } = bar.member;
  const { joining, bearing, beside, gusset } = strength;
  const cases = casesAtEnds(bar, joint);
  const plain = [loads.end ? endForce(loads.end) : 0, loads.end] as const;
  const onJoining = (loadCase: LoadCase) => forceOnJoining(bar, joint, loadCase);
  const checks = [worstCheck(cases, joining, plain, onJoining)];
  if (bearing) checks.push(worstCheck(cases, bearing, plain, onJoining));
  if (beside) checks.push(worstCheck(cases, beside, plain, onJoining));
  if (gusset) checks.push(...gussetChecks(bar, joint, gusset));

  const fasteners = fastenerCapacity(strength);
  if (tie) checks.push(atLeast(tie, Math.min(fasteners, inTension(gusset), net), loads.tension));
  if (strut) checks.push(atLeast(strut, Math.min(fasteners, inCompression(gusset)), loads.compression));
  if (span?.use === 'beam' && code.beams)
    checks.push(atLeast(code.beams.leastReaction(bar), Math.min(fasteners, resultOf(gusset?.spread))));
  return checks;
}
