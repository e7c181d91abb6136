import { floor5 } from '../codes/limit.ts';
import type { Bolted, Fastener } from '../model/connection.ts';
import { boltSpace, layOut, rowRange, type Across, type BoltSpace } from './bolt-space.ts';
import type { Demand } from './demand.ts';
import { firstHolding } from './limits.ts';

function shortestJoint(
  demand: Demand,
  space: BoltSpace,
  rows: number,
  across: Across,
  longestPitch: number,
): Bolted | undefined {
  const { shortestPitch, shortestEnd, longestEnd } = space;
  const at = (pitch: number, end: number) => layOut(demand.bar, space, rows, across, pitch, end);
  if (!demand.lengthHolds(at(longestPitch, longestEnd))) return undefined;
  const shortest = at(shortestPitch, shortestEnd);
  if (demand.accepts(shortest)) return shortest;
  if (shortestPitch === longestPitch && shortestEnd === longestEnd) return undefined;

  let best: Bolted | undefined;
  let bestLength = demand.longest + 5;
  const firstPitch = firstHolding(shortestPitch, longestPitch, (pitch) => demand.lengthHolds(at(pitch, longestEnd)));
  for (let pitch = firstPitch; pitch <= longestPitch; pitch += 5) {
    const lastEnd = Math.min(longestEnd, shortestEnd + floor5(bestLength - (rows - 1) * pitch - 5 - shortestEnd));
    if (lastEnd < shortestEnd) break;
    if (!demand.momentHolds(at(pitch, longestEnd))) continue;
    if (lastEnd < longestEnd && !demand.lengthHolds(at(pitch, lastEnd))) continue;
    for (
      let end = firstHolding(shortestEnd, lastEnd, (e) => demand.lengthHolds(at(pitch, e)));
      end <= lastEnd;
      end += 5
    ) {
      const bolts = at(pitch, end);
      if (!demand.accepts(bolts)) continue;
      best = bolts;
      bestLength = end + (rows - 1) * pitch;
      break;
    }
  }
  return best;
}

function withRows(demand: Demand, space: BoltSpace, rows: number): Bolted | undefined {
  const [preferred] = space.across;
  if (!preferred || space.shortestEnd + (rows - 1) * space.shortestPitch > demand.longest) return undefined;
  const shearFails = (pitch: number) =>
    !demand.shearHolds(layOut(demand.bar, space, rows, preferred, pitch, space.shortestEnd));
  if (shearFails(space.shortestPitch)) return undefined;
  const longestPitch =
    space.longestPitch > space.shortestPitch && shearFails(space.longestPitch)
      ? firstHolding(space.shortestPitch, space.longestPitch, shearFails) - 5
      : space.longestPitch;
  for (const across of space.across) {
    const bolts = shortestJoint(demand, space, rows, across, longestPitch);
    if (bolts) return bolts;
  }
  return undefined;
}

/** With the longest joint there is, the member itself may still tear. */
function memberCanHold(demand: Demand, space: BoltSpace, rows: number): boolean {
  const { longestPitch, longestEnd } = space;
  return space.across.some((across) =>
    demand.memberHolds(layOut(demand.bar, space, rows, across, longestPitch, longestEnd)),
  );
}

/**
 * For one gusset: the fewest fasteners, then the smallest, then the preferred gauge, then the shortest joint.
 * `hopeless` says that the member tears, or no fastener fits, however they are laid out.
 */
export function designBolts(
  demand: Demand,
  fasteners: readonly Fastener[],
  gusset: number,
  maxBolts: number,
): Bolted | 'hopeless' | undefined {
  const [fewest, most] = rowRange(demand.bar, maxBolts);
  const spaces: BoltSpace[] = [];
  for (const fastener of fasteners) {
    const space = boltSpace(demand.bar, fastener, gusset);
    if (space && memberCanHold(demand, space, most)) spaces.push(space);
  }
  if (spaces.length === 0) return 'hopeless';
  for (let rows = fewest; rows <= most; rows++) {
    for (const space of spaces) {
      const bolts = withRows(demand, space, rows);
      if (bolts) return bolts;
    }
  }
  return undefined;
}
