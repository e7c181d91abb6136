import { bearingOnMasonry, fitChecks, holdingDown, plateOnBlock, TAN_30 } from '../../codes/is1905/bearing.ts';
import { areaFactor, basicStress, mostEccentric, shapeFactor } from '../../codes/is1905/factors.ts';
import {
  beyondTable,
  compressionChecks,
  shearCheck,
  tensionAllowed,
  tensionChecks,
  type Bed,
  type Strength,
} from '../../codes/is1905/section.ts';
import type { LoadCase } from '../../model/loads.ts';
import type { Masonry, MasonryCase, TopLoad } from '../../model/masonry.ts';
import { passes, type Check, type Working } from '../../model/working.ts';
import { bedsOf } from './beds.ts';
import { bearingRoom, breadthAt, partsOf, type Part } from './parts.ts';

export interface MasonryVerdict {
  readonly masonry: Masonry;
  readonly parts: readonly Part[];
  /** fb, and the factors that do not change from level to level. */
  readonly basis: readonly Working[];
  /** Each in its worst case. */
  readonly checks: readonly Check[];
  readonly failures: readonly Check[];
  /** The worst strength check, or a worse one for which the tables have no value. */
  readonly governing: Check | undefined;
  readonly utilisation: number;
  /** The most that the anchors take together, with the factors of IS 800. */
  readonly anchorForce: number;
}

function bedChecks(strength: Strength, { kind }: Part, bed: Bed): Check[] {
  const { masonry, SR } = strength;
  const plain = compressionChecks(strength, bed);
  const isOpen = plain.length === 1 && plain[0]?.working.values.f === undefined;
  const takesTension =
    isOpen &&
    kind === 'wall' &&
    bed.Mw > 0 &&
    bed.Mb === 0 &&
    bed.W >= 0 &&
    mostEccentric(SR) === 1 / 3 &&
    tensionAllowed(masonry) > 0;
  if (isOpen && !takesTension) return plain;
  const shear = bed.V >= 1 ? [shearCheck(masonry, bed, takesTension)] : [];
  return [...(takesTension ? tensionChecks(strength, bed) : plain), ...shear];
}

/** A wedge that widens upward from the anchor plate, within the same limits as a load spreads. */
function faceAbove(part: Part, depth: number, plate: number): number {
  if (part.kind !== 'strip') return part.length * depth;
  const most = Math.min(part.breadths[1], plate + 4 * part.t);
  const least = Math.min(plate, most);
  const sloping = Math.min(depth, (most - least) / (2 * TAN_30));
  return (least + sloping * TAN_30) * sloping + most * (depth - sloping);
}

function bearingChecks(strength: Strength, part: Part, top: Bed, { point, spread }: MasonryCase): Check[] {
  const { bearing, t } = part;
  const { height, weight: w, length } = strength.masonry;
  // A load that is spread has no anchors, so its own dead part must hold it.
  const checks = spread.uplift >= 1 ? [holdingDown({ U: spread.uplift, D: spread.dead, Wb: 0, w, t, As: 0 })] : [];
  if (!bearing) return checks;
  const { seat, offset, blockWeight: Wb } = bearing;
  if (seat.block && point.W > 0) checks.push(plateOnBlock(bearing, point.W));
  if (top.W > 0) {
    const spreadMoment = (spread.Macross * breadthAt(part, 0)) / length;
    const shift = {
      across: Math.max(0, (top.Mt - spreadMoment) / top.W - offset.across),
      along: Math.max(0, top.Mb / top.W - offset.along),
    };
    checks.push(bearingOnMasonry(strength, bearing, top.W, shift, part.kind === 'strip'));
  }
  const U = point.uplift + Math.max(0, -point.dead);
  if (U >= 1) {
    const depth = Math.min(seat.anchorDepth, height - (seat.block?.depth ?? 0));
    const As = faceAbove(part, depth, seat.plate.along);
    checks.push(holdingDown({ U, D: Math.max(0, point.dead), Wb, w, t, As }));
  }
  return checks;
}

const anchorPull = ({ dead, uplift }: TopLoad, clamp: number) =>
  Math.max(0, 1.5 * uplift - (dead > 0 ? 0.9 : 1.5) * dead) + 1.5 * clamp;

const NIL = { N: 0, Mz: 0, My: 0, V: 0, Vminor: 0, Mt: 0, endMz: 0, endMy: 0, hogs: false, span: undefined };
const named = ({ name, transient }: MasonryCase): LoadCase => ({ ...NIL, name, transient });

const isStress = ({ working: { rule } }: Check) => rule.title.startsWith('compression');
const isEccentricity = ({ working: { rule } }: Check) => rule.title.startsWith('eccentricity');

export function checkMasonry(masonry: Masonry, cases: readonly MasonryCase[]): MasonryVerdict {
  const [parts, basic, shape] = [partsOf(masonry), basicStress(masonry), shapeFactor(masonry)];
  const worst = new Map<string, Check>();
  const keep = (check: Check, loadCase?: MasonryCase) => {
    const { title } = check.working.rule;
    if (!(check.ratio <= (worst.get(title)?.ratio ?? -1)))
      worst.set(title, { ...check, loadCase: loadCase && named(loadCase) });
  };
  const basis = 'ratio' in basic ? [] : [basic, shape];
  let anchorForce = 0;
  for (const part of parts) {
    keep(part.slenderness);
    if ('ratio' in basic) {
      keep(basic);
      continue;
    }
    const area = areaFactor(part.t, part.length);
    if (part.kind !== 'strip') basis.push(area);
    const strength = { masonry, SR: part.slenderness.demand, fb: basic.result, ka: area.result, kp: shape.result };
    const beyond = beyondTable(strength);
    if (beyond) keep(beyond);
    for (const loadCase of beyond ? [] : cases) {
      const beds = bedsOf(strength, part, loadCase);
      beds.forEach((bed, level) => {
        // At the top of a strip, the bearing's own check takes the place of that on the stress.
        const isBearing = level === 0 && part.kind === 'strip';
        for (const check of bedChecks(strength, part, bed))
          if (!(isBearing && isStress(check)) && !(bed.clamp > 0 && isEccentricity(check) && passes(check)))
            keep(check, loadCase);
        if (level === 0) for (const check of bearingChecks(strength, part, bed, loadCase)) keep(check, loadCase);
        if (part.bearing) anchorForce = Math.max(anchorForce, anchorPull(loadCase.point, bed.clamp));
      });
    }
    if (part.bearing) for (const check of fitChecks(part.bearing, bearingRoom(masonry), anchorForce > 0)) keep(check);
  }
  const checks = [...worst.values()];
  const counted = checks.filter(
    (check) => check.working.rule.kind === 'strength' || (isEccentricity(check) && !passes(check)),
  );
  const governing = counted.reduce<Check | undefined>((a, b) => (a && b.ratio <= a.ratio ? a : b), undefined);
  const failures = checks.filter((check) => !passes(check));
  return { masonry, parts, basis, checks, failures, governing, utilisation: governing?.ratio ?? 0, anchorForce };
}
