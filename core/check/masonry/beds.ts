import { valueRule } from '../../codes/rule.ts';
import { eccentricityLimit, hasShearValue, type Bed, type Strength } from '../../codes/is1905/section.ts';
import { NO_LOAD, type MasonryCase } from '../../model/masonry.ts';
import { working, type Step } from '../../model/working.ts';
import { breadthAt, type Part } from './parts.ts';

/** A bed joint, with the force that the anchors add to keep it closed. */
export interface TiedBed extends Bed {
  readonly clamp: number;
}

const loadsRule = (wind: Step) =>
  valueRule(
    'loads at this level',
    '5.3',
    ['z', 'mm', 'below the top, or the bed block'],
    ['b = min(b0 + 2 * z * tan(30), bmax)', 'mm', 'the spread from the bearing'],
    ['Ws = w * t * b * z', 'kN', 'its own weight'],
    ['C', 'kN', 'what the anchors add, above their plate, to keep the joint closed'],
    ['W = P + Wb + Ws + C', 'kN', 'with the load from above and the bed block'],
    wind,
    ['Mt = Mt0 + Ht * x + Mw', 'kNm', 'across the thickness; x is the depth below the top'],
    ['Mb = Mb0 + Hb * x', 'kNm', 'along the length'],
  );
const CANTILEVER = loadsRule(['Mw = p * b * x^2 / 2', 'kNm', 'wind on the face; the top is free']);
const SPANNING = loadsRule(['Mw = p * b * x * (H - x) / 2', 'kNm', 'wind on the face; the top is held']);
const PROPPED = loadsRule(['Mw = p * b * H^2 / 8', 'kNm', 'wind on the face; the top is held']);

const SUFFIX = { wall: '', column: '', pier: ' of the pier', strip: ' under the bearing' } as const;

/** A wall beside its bearings still takes any force along it, and then loses what they lift. */
function pointOn({ bearing }: Part, { point, spread }: MasonryCase, z: number, bearings: number) {
  if (bearing) return point;
  if (point.Halong + spread.Halong + spread.Malong === 0) return NO_LOAD;
  const W = z > 0 ? bearings * Math.min(0, point.W) : 0;
  return { ...NO_LOAD, W, uplift: -W };
}

/** At the top, the moment and the force along the length. A strip has the bending stress of its wall's ends. */
function inPlane({ kind }: Part, { point, spread }: MasonryCase, share: number, bearings: number) {
  if (kind === 'pier') return [point.Malong, point.Halong] as const;
  if (kind === 'column') return [point.Malong + spread.Malong, point.Halong + spread.Halong] as const;
  return [share ** 2 * spread.Malong, share ** 2 * (bearings * point.Halong + spread.Halong)] as const;
}

function bedAt(strength: Strength, part: Part, loadCase: MasonryCase, place: string, z: number): TiedBed {
  const { masonry } = strength;
  const { height: H, weight: w, length } = masonry;
  const { t, kind, bearing, isHeldAtTop } = part;
  const { spread, pressure: p, transient } = loadCase;
  const bearings = Math.max(1, length / (masonry.bearingSpacing ?? masonry.piers?.spacing ?? length));
  const point = pointOn(part, loadCase, z, bearings);
  const [b, Wb, x] = [breadthAt(part, z), bearing?.blockWeight ?? 0, z + (bearing?.seat.block?.depth ?? 0)];
  const share = b / length;
  const isAtFoot = x >= H - 1e-6;
  const [rule, Mw, Vw] = !isHeldAtTop
    ? [CANTILEVER, (p * b * x ** 2) / 2, p * b * x]
    : isAtFoot
      ? [PROPPED, (p * b * H ** 2) / 8, (5 * p * b * H) / 8]
      : [SPANNING, (p * b * x * (H - x)) / 2, 0];
  const [Mt0, Ht] = [point.Macross + share * spread.Macross, point.Hacross + share * spread.Hacross];
  const [Mb0, Hb] = inPlane(part, loadCase, share, bearings);
  const [Mt, Mb, Ws] = [Mt0 + Ht * x + Mw, Mb0 + Hb * x, w * t * b * z];
  const hasBond = hasShearValue(masonry);

  // Above their plate, the anchors take any lift past the masonry, and hold its joints closed under wind.
  const isTied = z < (bearing?.seat.anchorDepth ?? 0) && !isAtFoot && (transient || point.W < 0);
  const borne = (load: number) => (isTied ? Math.max(0, load) : load);
  const P = borne(point.W) + share * spread.W;
  const steady = borne(point.dead - point.uplift) + share * (spread.dead - spread.uplift) + Wb + Ws;
  const toClose = (Mt / t + Mb / b) / eccentricityLimit(strength, Mt, Mb) - (P + Wb + Ws);
  const C = isTied ? Math.max(0, toClose) : 0;
  // In a mortar with no value for shear, friction alone is counted, and the anchors where they pass.
  const V = hasBond ? Math.hypot(Ht + Vw, Hb) : isTied ? 0 : Math.hypot(Ht, Hb);
  const W = P + Wb + Ws + C;
  const [b0, bmax] = part.breadths;
  const values = {
    ...{ z, x, w, t, b, b0, bmax, Ws, W, P, Wb, C, p, H, Mw, Mt0, Ht, Mb0, Hb },
    ...{ Mt: Mt > 0 ? Mt : undefined, Mb: Mb > 0 ? Mb : undefined },
  };
  const unconfirmed = kind === 'strip' ? 'the limits on the spread along a wall' : undefined;
  const steps = rule.steps.filter(
    ([text]) =>
      !(text === 'C' && C === 0) && !(text.startsWith('Mw') && p === 0) && !(text.startsWith('b ') && b0 === bmax),
  );
  const loads = working({ ...rule, steps }, W, values, undefined, unconfirmed);
  return { place: place + SUFFIX[kind], t, b, W, Wd: steady + C, Mt, Mb, Mw, V, loads, clamp: C };
}

/** Wind on a wall that is held at its top can be worst at any level, and under a light load that is near the top. */
const BETWEEN = [1 / 2000, 1 / 200, ...Array.from({ length: 47 }, (_, i) => (i + 1) / 48)];

/** The levels at which a part is checked. The foot keeps the whole of the moment at the top. */
export function bedsOf(strength: Strength, part: Part, loadCase: MasonryCase): TiedBed[] {
  const { height } = strength.masonry;
  const { anchorDepth = 0, block } = part.bearing?.seat ?? {};
  const depth = height - (block?.depth ?? 0);
  const at = (place: string, z: number) => bedAt(strength, part, loadCase, place, z);
  const isStrip = part.kind === 'strip';
  return [
    at('at the top', 0),
    ...(isStrip ? [at('at H/8', Math.min(depth, height / 8))] : []),
    ...(anchorDepth > 0 && anchorDepth < depth ? [at('at the anchor plate', anchorDepth)] : []),
    ...(loadCase.pressure > 0 ? BETWEEN.map((share) => at('within the height', share * depth)) : []),
    at('at the foot', depth),
  ];
}
