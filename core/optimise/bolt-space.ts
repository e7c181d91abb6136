import { pitchForLug, takesLug } from '../check/lug.ts';
import { seatedGauge } from '../codes/borrowed/seating.ts';
import type { CodedBar, SpacingLimits } from '../codes/code.ts';
import { ceil5, floor5 } from '../codes/limit.ts';
import { standardPitch } from '../model/bolts.ts';
import { boltGrid, connectionKind, type Bolted, type EndSpec, type Fastener } from '../model/connection.ts';
import { boltPattern } from '../model/geometry/hole-pattern.ts';
import { pliesOf } from '../model/geometry/plies.ts';
import type { Element } from '../sections/attachment.ts';
import type { Profile } from '../sections/profile.ts';
import type { Section } from '../sections/section.ts';
import { likelyGauge, standardGauge, usualGauge } from '../sections/tables/gauges.ts';
import { BOLT_SIZES } from './limits.ts';

/** Where the lines lie across the element. */
export interface Across {
  readonly gauge: number;
  readonly lineSpacing: number;
}

/** The layouts that can be built with one fastener and one gusset. A given dimension is the only choice for itself. */
export interface BoltSpace {
  readonly fastener: Fastener;
  readonly gusset: number;
  readonly lines: number;
  readonly shortestPitch: number;
  readonly longestPitch: number;
  readonly shortestEnd: number;
  readonly longestEnd: number;
  /** In order of preference. */
  readonly across: readonly Across[];
}

/** Bolts whose number is given are never taken to be of another member's class. */
function withClassOfTruss(end: EndSpec, type: Fastener['type']): EndSpec {
  const boltClass = end.details?.boltClass;
  if (boltClass === undefined || (end.boltClass ?? end.rows ?? end.holes) !== undefined) return end;
  return type === 'friction' && Number(boltClass) < 8.8 ? end : { ...end, boltClass };
}

/** The sizes to try. Where only the hole is given, those that it takes. */
export function fastenersFor(bar: CodedBar): Fastener[] {
  const { code, end } = bar.member;
  const type = connectionKind(end, bar.section) as Fastener['type'];
  const spec = withClassOfTruss(end, type);
  if (end.d !== undefined) return [code.fastener(spec, type, end.d)];
  const shared = end.hole === undefined && end.details?.sizes?.filter((d) => end.sizes?.includes(d) ?? true);
  const sizes = shared && shared.length > 0 ? shared : (end.sizes ?? BOLT_SIZES);
  const all = sizes.map((d) => code.fastener(spec, type, d));
  if (end.hole === undefined) return all;
  const fitting = all.filter(({ d, d0 }) => d < d0).slice(-1);
  return fitting.length > 0 ? fitting : all.slice(0, 1);
}

export function rowRange({ member: { end } }: CodedBar, maxBolts: number): readonly [number, number] {
  if (end.holes) return [1, 1];
  return end.rows === undefined
    ? [Math.min(maxBolts, Math.max(2, end.inTruss?.least ?? 0)), maxBolts]
    : [end.rows, end.rows];
}

function steps(low: number, high: number): number[] {
  const values = [];
  for (let value = ceil5(low); value <= high + 1e-9; value += 5) values.push(value);
  return values;
}

/** How near to a side, and how far from it, a designed line may lie. */
function sideRange(
  section: Section,
  root: number,
  fastener: Fastener,
  limits: SpacingLimits,
): readonly [number, number] {
  if (root === 0) return [limits.leastEdge.result, limits.largestEdge?.result ?? Infinity];
  const onPlate = section.attachment.widestPlate === Infinity ? 0 : root + limits.leastEdge.result;
  return [Math.max(seatedGauge(section, root, fastener), onPlate), Infinity];
}

/** The one gauge that a leg has in a truss with uniform details. */
const gaugeOfTruss = ({ details }: EndSpec, width: number, lines: number): number | undefined =>
  details && ((lines === 1 ? details.gauges?.[width] : undefined) ?? standardGauge(width, lines));

/** Tells quickly of a leg that is too narrow for even one line of any fastener. `bar` has some other angle. */
export function legTestFor(bar: CodedBar): (profile: Profile, leg: Element) => boolean {
  const { code, end } = bar.member;
  const isLaidOut = ['bolted', 'friction', 'riveted'].includes(connectionKind(end, bar.section));
  if (!isLaidOut || end.inTruss?.runsThrough || (end.gauge ?? end.holes) !== undefined) return () => true;
  const sizes = fastenersFor(bar).map((fastener) => ({
    fastener,
    edge: code.spacingLimits(bar, fastener, 8).leastEdge.result,
  }));
  return (profile, { width, heelRoot }) => {
    const only = gaugeOfTruss(end, width, end.lines ?? 1);
    return sizes.some(({ fastener, edge }) => {
      const nearest = seatedGauge(profile, heelRoot, fastener);
      return (only ?? nearest) >= nearest && width - (only ?? nearest) >= edge;
    });
  };
}

function acrossOptions(
  { member: { end }, section }: CodedBar,
  fastener: Fastener,
  lines: number,
  limits: SpacingLimits,
): Across[] {
  const { width, heelRoot, toeRoot } = section.attachment.element;
  const givenSpacing = lines === 1 ? 0 : end.lineSpacing;
  if (end.holes) return [{ gauge: 0, lineSpacing: 0 }];
  if (end.gauge !== undefined && givenSpacing !== undefined) return [{ gauge: end.gauge, lineSpacing: givenSpacing }];

  const [nearHeel, farHeel] = sideRange(section, heelRoot, fastener, limits);
  const [nearToe, farToe] = sideRange(section, toeRoot, fastener, limits);
  const isLeg = heelRoot > 0 && toeRoot === 0;
  const [usual, likely] = [usualGauge(width, lines), likelyGauge(width, lines)];
  const only = end.gauge ?? (isLeg ? gaugeOfTruss(end, width, lines) : undefined);
  const spacings =
    givenSpacing === undefined ? steps(limits.leastSpacing.result, limits.largestSpacing.result) : [givenSpacing];
  const options: (Across & { dislike: number })[] = [];
  for (const lineSpacing of spacings) {
    const room = width - (lines - 1) * lineSpacing;
    const gauges = only !== undefined ? [only] : isLeg ? steps(nearHeel, room - nearToe) : [room / 2];
    if (only === undefined && isLeg && usual !== undefined && usual % 5 !== 0) gauges.push(usual);
    for (const gauge of gauges) {
      const heelFits = end.gauge !== undefined || (gauge >= nearHeel && gauge <= farHeel);
      if (!heelFits || room - gauge < nearToe || room - gauge > farToe) continue;
      // A leg keeps to its usual gauge, a flat shares its width evenly, and a web's lines go toward the flanges.
      const fromUsual = Math.abs(gauge - likely) + lineSpacing;
      const dislike = isLeg ? fromUsual : heelRoot === 0 ? Math.abs(lineSpacing - width / lines) : -lineSpacing;
      options.push({ gauge, lineSpacing, dislike });
    }
  }
  return options.sort((a, b) => a.dislike - b.dislike || a.gauge - b.gauge);
}

/** Undefined where nothing can be built. */
export function boltSpace(bar: CodedBar, fastener: Fastener, gusset: number): BoltSpace | undefined {
  const { code, end } = bar.member;
  const limits = code.spacingLimits(bar, fastener, gusset);
  const lines = end.lines ?? 1;
  const { details } = end;
  const { d } = fastener;
  const pitch =
    end.holes || end.rows === 1 ? 0 : (end.pitch ?? (details && (details.pitches?.[d] ?? standardPitch(d))));
  const isPitchShared = details !== undefined && end.pitch === undefined && pitch !== undefined && pitch > 0;
  if (
    isPitchShared &&
    (pitch < limits.leastSpacing.result || pitch > Math.min(limits.largestPitch.result, pitchForLug(bar, fastener)))
  )
    return undefined;
  const shortestPitch = pitch ?? ceil5(limits.leastSpacing.result);
  const longestPitch = pitch ?? floor5(Math.min(limits.largestPitch.result, pitchForLug(bar, fastener)));
  const shortestEnd = end.end ?? Math.max(ceil5(limits.leastEnd.result), details?.ends?.[d] ?? 0);
  // Bearing gains nothing from an end distance beyond three holes.
  const longestEnd =
    end.end !== undefined || details
      ? shortestEnd
      : Math.max(shortestEnd, Math.min(ceil5(3 * fastener.d0), floor5(limits.largestEdge?.result ?? Infinity)));
  if (shortestPitch > longestPitch || pliesOf(bar, gusset).grip > limits.largestGrip.result) return undefined;
  if (end.lug && !takesLug(bar, fastener)) return undefined;
  const across = acrossOptions(bar, fastener, lines, limits);
  return across.length > 0
    ? { fastener, gusset, lines, shortestPitch, longestPitch, shortestEnd, longestEnd, across }
    : undefined;
}

export function layOut(
  bar: CodedBar,
  space: Pick<BoltSpace, 'gusset' | 'fastener' | 'lines'>,
  rows: number,
  across: Across,
  pitch: number,
  end: number,
): Bolted {
  const { holes } = bar.member.end;
  if (holes) return boltPattern(space.gusset, space.fastener, holes, end);
  return boltGrid(space.gusset, space.fastener, rows, space.lines, pitch, end, across.gauge, across.lineSpacing);
}

/** A likely layout for when none can be built, so that the checks can show why not. */
export function nearestLayout(bar: CodedBar, fastener: Fastener, gusset: number, rows: number): Bolted {
  const { code, end } = bar.member;
  const lines = end.lines ?? 1;
  const givenPitch = rows === 1 ? 0 : end.pitch;
  const givenSpacing = lines === 1 ? 0 : end.lineSpacing;
  if (end.gauge !== undefined && givenSpacing !== undefined && givenPitch !== undefined && end.end !== undefined)
    return layOut(
      bar,
      { gusset, fastener, lines },
      rows,
      { gauge: end.gauge, lineSpacing: givenSpacing },
      givenPitch,
      end.end,
    );

  const limits = code.spacingLimits(bar, fastener, gusset);
  const { width, heelRoot, toeRoot } = bar.section.attachment.element;
  const lineSpacing = givenSpacing ?? ceil5(limits.leastSpacing.result);
  const room = width - (lines - 1) * lineSpacing;
  const byToe = heelRoot > 0 && toeRoot === 0 ? floor5(room - limits.leastEdge.result) : 0;
  const across = boltSpace(bar, fastener, gusset)?.across[0] ?? {
    gauge: end.gauge ?? Math.max(byToe, room / 2, 5),
    lineSpacing,
  };
  const roomy = Math.max(
    ceil5(limits.leastSpacing.result),
    Math.min(ceil5(3 * fastener.d), floor5(limits.largestPitch.result)),
  );
  return layOut(bar, { gusset, fastener, lines }, rows, across, givenPitch ?? roomy, end.end ?? ceil5(2 * fastener.d0));
}
