import type { Verdict } from '../check/verdict.ts';
import type { CodedMember } from '../codes/code.ts';
import { boltLength, boltMass, standardPitch } from '../model/bolts.ts';
import { connectionKind } from '../model/connection.ts';
import type { Details } from '../model/details.ts';
import { barOf, withDetails } from '../model/member.ts';
import { DENSITY } from '../model/steel.ts';
import type { Assembly } from '../sections/assembly.ts';
import { fastenersFor } from './bolt-space.ts';
import { designBolts } from './bolts.ts';
import { designConnection } from './connection.ts';
import { Demand } from './demand.ts';
import { GUSSETS, type Limits } from './limits.ts';
import { FULL_STRENGTH, isWeldedAllRound, weldLengths, weldSizes } from './welds.ts';

/** In kg, about: a line of bolts, and the gusset that spreads from it. */
export function boltedEndMass(d: number, rows: number, gusset: number): number {
  const length = (rows - 1) * standardPitch(d) + 4 * d;
  return rows * boltMass(d, boltLength(d, gusset + 10)) + DENSITY * gusset * length * (4 * d + 0.58 * length);
}

/**
 * In kg, and more than any connection weighs: for a member that no size of a pair suits. One that is too narrow can be
 * made wider, but one that needs larger bolts has no such way out.
 */
const [TOO_NARROW, TOO_HEAVY] = [1e4, 1e8];

/**
 * How many members of a truss give, or need, each detail. They add up in any order, so a truss may be spread over
 * chunks and still come to the same details.
 */
export class Needs {
  readonly #counts = new Map<string, number>();

  #add(key: string, count = 1): void {
    this.#counts.set(key, (this.#counts.get(key) ?? 0) + count);
  }

  /** `section` says which leg a gauge is for. */
  addGiven({ end }: CodedMember, section: Assembly | undefined): void {
    if (end.gusset !== undefined) this.#add(`gusset ${end.gusset}`);
    if (end.kind === 'welded' || end.kind === 'threaded' || (end.kind === 'none' && end.d === undefined)) return;
    if (end.boltClass !== undefined) this.#add(`class ${end.boltClass}`);
    else if (end.kind === 'friction') this.#add('friction');
    if (end.d !== undefined) this.#add(`bolt ${end.d}`);
    if (end.d !== undefined && end.pitch !== undefined) this.#add(`pitch ${end.d} ${end.pitch}`);
    if (end.d !== undefined && end.end !== undefined) this.#add(`end ${end.d} ${end.end}`);
    const shape = section?.profile.shape;
    if (end.gauge !== undefined && (end.lines ?? 1) === 1 && shape?.kind === 'angle')
      this.#add(`gauge ${section?.leg === 'short' ? shape.b : shape.a} ${end.gauge}`);
  }

  /** The gussets and the bolts that would do for a section, where they are blank. `known` is its connection, if that is to hand. */
  addBlank(member: CodedMember, assembly: Assembly, { target, maxBolts }: Limits, known?: Verdict): void {
    const { end } = member;
    const onGusset = (gusset: number | undefined) =>
      designConnection(gusset ? withDetails(member, { ...end.details, gusset }) : member, assembly, target, maxBolts);
    const usual = known ?? onGusset(undefined);
    if (!usual) return;
    const { bar, connection } = usual;
    const kind = connectionKind(end, bar.section);
    if (kind === 'none' || kind === 'threaded' || isWeldedAllRound(bar)) return;
    if (end.gusset === undefined && assembly.straddlesGusset && assembly.spacing !== undefined) {
      this.#add(`gusset ${assembly.spacing}`);
    } else if (end.gusset === undefined) {
      const thinnest = GUSSETS.find((gusset) => gusset >= connection.gusset || onGusset(gusset)) ?? connection.gusset;
      const canWeld = (gusset: number) => {
        const own = barOf(member, assembly.around(gusset));
        return weldSizes(own).some((size) => weldLengths(own, gusset, size, FULL_STRENGTH));
      };
      this.#add(`range ${thinnest} ${connection.gusset} ${(kind === 'welded' && GUSSETS.findLast(canWeld)) || 99}`);
    }
    if (kind === 'welded' || end.d !== undefined || end.hole !== undefined || connection.kind !== 'bolted') return;
    const demand = new Demand(bar, target);
    const fits = fastenersFor(bar).flatMap((fastener) => {
      const bolts = designBolts(demand, [fastener], connection.gusset, maxBolts);
      return typeof bolts === 'object' ? [[fastener.d, bolts.rows] as const] : [];
    });
    const inOrderOfChoice = fits.sort((a, b) => a[1] - b[1] || a[0] - b[0]);
    this.#add(`fits ${inOrderOfChoice.flat().join(' ')}`);
  }

  toString(): string {
    return [...this.#counts].map(([key, count]) => `${count}*${key}`).join();
  }

  merge(text: string): this {
    for (const item of text === '' ? [] : text.split(',')) {
      const [count, key = ''] = item.split('*');
      this.#add(key, Number(count));
    }
    return this;
  }

  /** The numbers of each entry of one kind: the commonest first, and of those the largest. */
  #all(kind: string): { numbers: number[]; count: number }[] {
    return [...this.#counts]
      .filter((entry) => entry[0].startsWith(kind))
      .sort((a, b) => (a[0] < b[0] ? -1 : 1))
      .map(([key, count]) => ({ numbers: key.split(' ').slice(1).map(Number), count }))
      .sort((a, b) => b.count - a.count || (b.numbers.at(-1) ?? 0) - (a.numbers.at(-1) ?? 0));
  }

  #given(kind: string): number[] {
    return this.#all(kind).map(({ numbers }) => numbers[0] ?? 0);
  }

  /** The gussets worth trying, the likeliest first: one that is given, if it will do for all. */
  gussets(): { readonly usual: number | undefined; readonly possible: readonly number[] } {
    const ranges = this.#all('range').map(({ numbers }) => numbers);
    const [thinnest = 0, usual = 0] = [0, 1].map((i) => Math.max(0, ...ranges.map((range) => range[i] ?? 0)));
    const thickest = Math.min(...ranges.map((range) => range[2] ?? 0));
    const all = this.#given('gusset');
    const given = all.find((gusset) => gusset >= thinnest);
    if (given !== undefined) return { usual: given, possible: [given] };
    const possible = GUSSETS.filter((gusset) => gusset >= thinnest);
    return { usual: Math.max(thinnest, Math.min(usual, thickest)) || undefined, possible };
  }

  /** Those that are given, made up to two by the size that needs least steel in bolts and gussets. */
  #sizes(gusset: number): number[] | undefined {
    const [given, fits] = [this.#given('bolt').sort((a, b) => a - b), this.#all('fits')];
    if (given.length >= 2 || fits.length === 0) return given.length >= 2 ? given : undefined;
    const offered = fits.flatMap(({ numbers }) => numbers.filter((_, i) => i % 2 === 0));
    const sizes = [...new Set([...given, ...offered])].sort((a, b) => a - b);
    const pairs = sizes.flatMap((a, i) => sizes.slice(i).map((b) => [...new Set([a, b])]));
    const massOf = (pair: number[]) =>
      fits.reduce((sum, { numbers, count }) => {
        const at = numbers.findIndex((d, i) => i % 2 === 0 && pair.includes(d));
        if (at >= 0) return sum + count * boltedEndMass(numbers[at] ?? 0, numbers[at + 1] ?? 0, gusset);
        return sum + count * (numbers.some((d, i) => i % 2 === 0 && d < Math.max(...pair)) ? TOO_NARROW : TOO_HEAVY);
      }, 0);
    return pairs
      .filter((pair) => given.every((d) => pair.includes(d)))
      .map((pair) => ({ pair, mass: massOf(pair) }))
      .sort((a, b) => a.mass - b.mass || a.pair.length - b.pair.length)[0]?.pair;
  }

  details(gusset = this.gussets().usual): Details {
    const commonest = (kind: string) =>
      Object.fromEntries(
        this.#all(kind)
          .reverse()
          .map(({ numbers: [key = 0, value = 0] }) => [key, value]),
      );
    return {
      gusset,
      boltClass: this.#given('class')[0]?.toString() ?? (this.#counts.has('friction') ? '8.8' : undefined),
      sizes: this.#sizes(gusset ?? 8),
      pitches: commonest('pitch'),
      ends: commonest('end'),
      gauges: commonest('gauge'),
    };
  }
}
