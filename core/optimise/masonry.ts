import { bearingRoom } from '../check/masonry/parts.ts';
import { checkMasonry, type MasonryVerdict } from '../check/masonry/verdict.ts';
import { hasShearValue } from '../codes/is1905/section.ts';
import { hasStoutPiers, isColumn } from '../codes/is1905/slenderness.ts';
import { isAtLeast, type Block, type Masonry, type MasonryCase, type Mortar, type Seat } from '../model/masonry.ts';
import { meets } from '../model/working.ts';

/** A seat with whatever of it is blank left undefined. A depth of nil is no block. */
export interface SeatSpec extends Pick<Seat, 'plate' | 'anchorPitch'> {
  readonly block: { readonly [Side in keyof Block]: number | undefined };
  readonly fck: number | undefined;
  readonly leastFck: number;
  readonly anchorDepth: number | undefined;
  /** Anchors need one to be cast in. */
  readonly needsBlock: boolean;
}

/** A wall or column as its rows give it. */
export interface MasonryRequest {
  readonly masonry: Omit<Masonry, 't' | 'seat'> & { readonly t: number | undefined };
  readonly seat: SeatSpec | undefined;
  readonly cases: readonly MasonryCase[];
  readonly thicknesses: readonly number[];
  readonly target: number;
}

/** One brick and upward, in bricks of 220 with their joints. */
export const USUAL_THICKNESSES = [220, 340, 450, 560, 680, 790, 900];
export const USUAL_UNITS = [3.5, 5, 7.5, 10, 12.5, 15];
const SPECIAL_UNITS = [17.5, 20, 25, 30, 35, 40];
const USUAL_MORTARS: readonly Mortar[] = ['M2', 'M1', 'H2', 'H1'];
const BLOCK_DEPTHS = [150, 200, 250, 300];
const CONCRETES = [20, 25, 30];
const STEP = 50;

const holds = ({ checks }: MasonryVerdict, target: number) => checks.every((check) => meets(check, target));
const volumeOf = (block: Block | undefined) => (block ? block.across * block.along * block.depth : 0);

/** For each depth, from the shortest to the longest that is of any use. */
function blocksFor(masonry: Masonry, { plate, block, needsBlock }: SeatSpec): (Block | undefined)[][] {
  if (block.depth === 0) return [[undefined]];
  const room = bearingRoom(masonry);
  const coversAll = isColumn(masonry) || hasStoutPiers(masonry);
  const depths =
    block.depth === undefined ? BLOCK_DEPTHS.filter((d, i) => i === 0 || d <= masonry.height / 2) : [block.depth];
  const made = depths.map((depth) => {
    const lengths = Array.from({ length: Math.ceil((2 * depth) / STEP) + 1 }, (_, i) =>
      Math.min(room.along, STEP * (Math.ceil(plate.along / STEP) + i)),
    ).slice(2);
    const alongs = block.along === undefined ? (coversAll ? [room.along] : [...new Set(lengths)]) : [block.along];
    return alongs.map((along) => ({ across: block.across ?? room.across, along, depth }));
  });
  return needsBlock || Object.values(block).some(Boolean) ? made : [[undefined], ...made];
}

const isNearer = (a: MasonryVerdict, b: MasonryVerdict) =>
  (a.failures.length - b.failures.length || a.utilisation - b.utilisation + 1e-3) < 0;

/** The least block, and then the shortest anchors, that pass; or else those that come nearest. */
function seated(masonry: Masonry, { seat: spec, cases }: MasonryRequest, target: number): MasonryVerdict {
  if (!spec) return checkMasonry(masonry, cases);
  const { plate, anchorPitch } = spec;
  const isAnchored = spec.needsBlock || cases.some(({ point }) => point.uplift > 0 || point.W < 0);
  const deepest = (block: Block | undefined) =>
    spec.anchorDepth ?? (isAnchored ? masonry.height - (block?.depth ?? 0) : 0);
  const concretes = spec.fck ? [spec.fck] : [spec.leastFck, ...CONCRETES.filter((fck) => fck > spec.leastFck)];
  const tried = (block: Block | undefined, anchorDepth = deepest(block), fck = Math.max(...concretes)) =>
    checkMasonry({ ...masonry, seat: { plate, anchorPitch, block, anchorDepth, fck } }, cases);

  const blocks = blocksFor(masonry, spec);
  const nearest = blocks.map((ofDepth) => tried(ofDepth.at(-1))).reduce((a, b) => (isNearer(b, a) ? b : a));
  // Where the masonry fails whatever its seat, the seat is still made the least that adds no failure.
  const isAsGood = (verdict: MasonryVerdict) =>
    holds(nearest, target)
      ? holds(verdict, target)
      : verdict.failures.length <= nearest.failures.length && verdict.utilisation <= Math.max(1, nearest.utilisation);
  const bySize = blocks.flat().sort((a, b) => volumeOf(a) - volumeOf(b));
  const block = bySize[bySize.findIndex((one) => isAsGood(tried(one)))];
  const fck = concretes.find((grade) => isAsGood(tried(block, undefined, grade)));
  let [short, long] = [-1, Math.ceil(deepest(block) / STEP)];
  const depthOf = (steps: number) => Math.min(deepest(block), STEP * steps);
  while (spec.anchorDepth === undefined && long - short > 1) {
    const middle = short < 0 ? 0 : (short + long) >> 1;
    if (isAsGood(tried(block, depthOf(middle), fck))) long = middle;
    else short = middle;
  }
  return tried(block, depthOf(long), fck);
}

/** As given, with only its seat designed. Its thickness must be known. */
export const checkAsGiven = (request: MasonryRequest, t: number): MasonryVerdict =>
  seated({ ...request.masonry, t, seat: undefined }, request, 1);

/** `least` holds what may be bettered, and not lessened. */
function firstThatWorks(request: MasonryRequest, least: Partial<Pick<Masonry, 't' | 'unit' | 'mortar'>>) {
  const { masonry, cases, target } = request;
  const isLevel = cases.some(({ point, spread }) => [point, spread].some((load) => load.Hacross + load.Halong >= 1));
  const upward = <T>(first: T | undefined, rest: readonly T[]) => [
    ...new Set(first === undefined ? rest : [first, ...rest]),
  ];
  const isFixed = masonry.given.fb !== undefined;
  const mortars =
    (masonry.mortar ?? isFixed)
      ? [masonry.mortar]
      : upward(
          least.mortar,
          USUAL_MORTARS.filter((one) => !least.mortar || isAtLeast(one, least.mortar)),
        ).filter((mortar) => !isLevel || hasShearValue({ mortar }));
  const thicknesses = masonry.t
    ? [masonry.t]
    : upward(
        least.t,
        request.thicknesses.filter((t) => t > (least.t ?? 0)),
      );
  let last: MasonryVerdict | undefined;
  for (const range of [USUAL_UNITS, [...USUAL_UNITS, ...SPECIAL_UNITS]]) {
    const stronger = upward(
      least.unit,
      range.filter((unit) => unit > (least.unit ?? 0)),
    );
    const units = (masonry.unit ?? isFixed) ? [masonry.unit] : stronger;
    for (const t of thicknesses) {
      const tried = (unit: number | undefined, mortar: Mortar | undefined) =>
        seated({ ...masonry, t, unit, mortar, seat: undefined }, request, target);
      const best = tried(units.at(-1), mortars.at(-1));
      if (range === USUAL_UNITS && (!last || isNearer(best, last))) last = best;
      if (!holds(best, target)) continue;
      for (const unit of units) {
        for (const mortar of mortars) {
          const verdict = tried(unit, mortar);
          if (holds(verdict, target)) return { verdict, works: true };
        }
      }
    }
  }
  return last && { verdict: last, works: false };
}

/** The thinnest that a usual unit allows, and in it the weakest unit and then mortar. If none works, the nearest. */
export const designBlanks = (request: MasonryRequest): ReturnType<typeof firstThatWorks> => firstThatWorks(request, {});

/** For masonry that may fail as given: a new seat, then stronger units and mortar, and then a greater thickness. */
export function proposeFrom(request: MasonryRequest, { t, unit, mortar }: Masonry): MasonryVerdict | undefined {
  const { masonry, seat } = request;
  const { fb, ks, kp } = masonry.given;
  const same = { ...request, masonry: { ...masonry, t, unit, mortar } };
  const block = { across: undefined, along: undefined, depth: undefined };
  const reseated = { ...same, seat: seat && { ...seat, block, fck: undefined, anchorDepth: undefined } };
  const freed = {
    ...masonry,
    t: ks === undefined ? undefined : t,
    unit: (fb ?? kp) === undefined ? undefined : unit,
    mortar: fb === undefined ? undefined : mortar,
  };
  for (const one of seat ? [same, reseated] : [same]) {
    const verdict = seated({ ...one.masonry, seat: undefined }, one, request.target);
    if (holds(verdict, request.target)) return verdict;
  }
  const found = firstThatWorks({ ...reseated, masonry: freed }, { t, unit, mortar });
  return found?.works ? found.verdict : undefined;
}
