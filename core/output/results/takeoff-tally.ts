import type { Verdict } from '../../check/verdict.ts';
import { boltLength, boltMass } from '../../model/bolts.ts';
import { fastenersAtEnd, pliesOf } from '../../model/geometry/plies.ts';
import type { Assembly } from '../../sections/assembly.ts';
import type { fittingsTakenOff } from '../joint/totals.ts';
import { describeBuild, describeFastener } from './describe.ts';

/** Whole millimetres, grams and pieces, so that no sum depends on the order of adding. */
export type Amounts = [
  givenLength: number,
  givenMass: number,
  givenCount: number,
  proposedLength: number,
  proposedMass: number,
  proposedCount: number,
];

/** Quantities, keyed by what, a name and a steel, with tabs between. */
export class TakeoffTally {
  readonly #sums = new Map<string, Amounts>();
  readonly #byName = new Map<string, (readonly [what: string, steel: string, Amounts])[]>();

  /** Found by its parts, since a key joined afresh for every member is slow to look up. */
  #amounts(what: string, name: string, steel = ''): Amounts {
    const known = this.#byName.get(name) ?? [];
    for (const one of known) if (one[0] === what && one[1] === steel) return one[2];
    const key = `${what}\t${name}\t${steel}`;
    const amounts = this.#sums.get(key) ?? [0, 0, 0, 0, 0, 0];
    this.#sums.set(key, amounts);
    this.#byName.set(name, [...known, [what, steel, amounts]]);
    return amounts;
  }

  #addPieces(side: 0 | 3, amounts: Amounts, count: number, grams: number): void {
    amounts[side === 0 ? 1 : 4] += grams;
    amounts[side === 0 ? 2 : 5] += count;
  }

  /** Adds to the given or the proposed side of the take-off, and returns the mass. */
  addMember(
    side: 0 | 3,
    truss: string,
    quantity: number,
    { name, mass, covers }: Assembly,
    { bar, connection, lugs }: Verdict,
  ): number {
    const length = Math.round(bar.member.length) * quantity;
    const grams = Math.round(bar.member.length * mass) * quantity;
    const section = covers.length > 0 ? `${name}, ${describeBuild(bar.section)}` : name;
    const steel = bar.member.fy === undefined ? bar.steel.name : `fy ${bar.member.fy}`;
    for (const amounts of [
      this.#amounts('section', section, steel),
      this.#amounts('truss', truss.includes('\t') ? truss.replaceAll('\t', ' ') : truss),
    ]) {
      amounts[side] += length;
      this.#addPieces(side, amounts, quantity, grams);
    }
    if (connection.kind === 'bolted') {
      // The bolts of a joint that is designed whole are counted with it.
      const ends = bar.member.end.splice?.kind === 'lap' ? 1 : 2 - (bar.member.end.inTruss?.joints ?? 0);
      const inLugs = lugs ? lugs.count * (lugs.toMember + lugs.toGusset / bar.section.attachment.shearPlanes) : 0;
      const { fastener, gusset } = connection;
      const count = ends * quantity * (fastenersAtEnd(bar, connection) + inLugs);
      const each = Math.round(1000 * boltMass(fastener.d, boltLength(fastener.d, pliesOf(bar, gusset).grip)));
      if (count > 0)
        this.#addPieces(
          side,
          this.#amounts('bolt', describeFastener(fastener)),
          count,
          fastener.type === 'riveted' ? 0 : count * each,
        );
    }
    return grams;
  }

  /** Plates and bolts, on the given or the proposed side. */
  addFittings(side: 0 | 3, quantity: number, fittings: ReturnType<typeof fittingsTakenOff>): void {
    for (const [by, item, steel, count, grams] of fittings)
      this.#addPieces(side, this.#amounts(by, item, steel), count * quantity, grams * quantity);
  }

  merge(others: readonly (readonly [string, Amounts])[]): void {
    for (const [key, amounts] of others) {
      const sums = this.#sums.get(key);
      if (sums) amounts.forEach((amount, i) => (sums[i] = (sums[i] ?? 0) + amount));
      else this.#sums.set(key, [...amounts]);
    }
  }

  data(): Iterable<[string, Amounts]> {
    return this.#sums;
  }
}
