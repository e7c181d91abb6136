import { createHash } from 'node:crypto';
import { governingOf, statusOfJoint } from '../../check/joint/joint.ts';
import { LIMITS } from '../../columns/limits.ts';
import type { Built } from '../../optimise/joint/build.ts';
import { fittingsOf, boltsMass, plateMass } from '../../optimise/joint/parts.ts';
import type { Made, TrussOutcome } from '../outcome.ts';
import { describeFastener } from '../results/describe.ts';
import { shopOf } from '../shop/shop.ts';
import { anchorLoads } from './anchors.ts';
import { utilisationOf } from './rows.ts';

/** Of the joints of one truss. Plain JSON. */
export interface JointTotals {
  readonly counts: Readonly<Record<ReturnType<typeof statusOfJoint>, number>>;
  readonly isPlane: boolean;
  /** Of plates and bolts, in grams: checked and proposed. Undefined where some joint is not designed. */
  readonly mass?: number | undefined;
  readonly proposedMass?: number | undefined;
  readonly worst?: readonly [utilisation: number, what: string] | undefined;
  /** The same for trusses whose drawings would be. */
  readonly drawing?: string | undefined;
}

/** Plates by thickness and bolts by size: how many, and their grams. */
export function* fittingsTakenOff(
  built: Built,
): Iterable<readonly [by: 'plate' | 'bolt', item: string, steel: string, count: number, grams: number]> {
  const tacks = shopOf(built)?.bars.flatMap((bar) => bar.tacks) ?? [];
  const fittings = (built.joined?.joints ?? []).map(fittingsOf);
  const plates = [
    ...fittings.flatMap((one) => one.plates.map((plate) => [plate, 1] as const)),
    ...tacks.map(({ packing, places }) => [packing, places.length] as const),
  ];
  const bolts = [
    ...fittings.flatMap((one) => one.bolts),
    ...tacks.flatMap(({ bolt, places }) => (bolt ? { ...bolt, count: places.length } : [])),
  ];
  for (const [plate, count] of plates)
    if (count > 0) yield ['plate', `${plate.t} mm`, plate.steel, count, Math.round(1000 * count * plateMass(plate))];
  for (const some of bolts)
    if (some.count > 0)
      yield [
        'bolt',
        `${describeFastener(some.fastener)}${some.length ? '' : ' anchor'}`,
        '',
        some.count,
        Math.round(1000 * boltsMass(some)),
      ];
}

export function jointGrams(built: Built | undefined, quantity: number): number | undefined {
  const shop = built && shopOf(built);
  if (!shop || shop.joints.some(({ refusal, detail }) => refusal !== undefined && !detail)) return undefined;
  return quantity * Math.round(1000 * shop.atJoints.reduce((sum, { mass }) => sum + mass, 0));
}

function fingerprintOf({ built, quantity }: Made): string | undefined {
  const shop = built.checked.length <= LIMITS.drawnMembers ? shopOf(built) : undefined;
  if (!shop) return undefined;
  const parts = shop.items.map(({ mark, name, steel, length, details, places, plate }) => [
    mark,
    name,
    steel,
    length,
    details,
    [...places],
    plate,
  ]);
  const joints = shop.joints.map((joint) => [joint.label, joint.axes.origin, statusOfJoint(joint), anchorLoads(joint)]);
  const failing = built.checked.map((one) => one?.verdict.failures.length);
  return createHash('sha256')
    .update(JSON.stringify([quantity, parts, joints, failing]))
    .digest('base64')
    .slice(0, 16);
}

export function jointTotalsOf({ drawn, made }: TrussOutcome): JointTotals | undefined {
  if (!drawn) return undefined;
  const joints = made?.built.joined?.joints;
  const counts = { PASS: 0, FAIL: 0, UNCHECKED: joints ? 0 : drawn.structure.nodes.length };
  if (!joints) return { counts, isPlane: false };
  let worst: JointTotals['worst'];
  for (const joint of joints) {
    counts[statusOfJoint(joint)]++;
    const utilisation = utilisationOf(joint) ?? 0;
    if (utilisation > (worst?.[0] ?? 0))
      worst = [utilisation, `joint ${joint.label}: ${governingOf(joint)?.check.working.rule.title ?? ''}`];
  }
  const [mass, proposedMass] = [made.built, made.proposed].map((built) => jointGrams(built, made.quantity));
  return { counts, isPlane: true, mass, proposedMass, worst, drawing: fingerprintOf(made) };
}
