import type { Verdict } from '../../check/verdict.ts';
import { COL } from '../../columns/table.ts';
import { boltLength, boltMass } from '../../model/bolts.ts';
import { fastenersAtEnd, pliesOf } from '../../model/geometry/plies.ts';
import type { Assembly } from '../../sections/assembly.ts';
import { fittingsTakenOff } from '../joint/totals.ts';
import type { Outcome, TrussOutcome } from '../outcome.ts';
import { TrussTally, type TrussTotal } from '../truss/truss-tally.ts';
import { describeBuild, describeFastener } from './describe.ts';
import type { Entry, ResultRow, Status } from './result-row.ts';

/** Whole millimetres, grams and pieces, so that no sum depends on the order of adding. */
export type Amounts = [
  givenLength: number,
  givenMass: number,
  givenCount: number,
  proposedLength: number,
  proposedMass: number,
  proposedCount: number,
];

export interface Notable {
  readonly ordinal: number;
  readonly truss: string;
  readonly member: string;
  readonly status: Status;
  readonly utilisation: number | undefined;
  readonly section: string | undefined;
  /** What fails or could not be read, or else the governing check. */
  readonly why: string;
  readonly proposed: string | undefined;
}

const COUNTERS = [
  'PASS',
  'FAIL',
  'DESIGNED',
  'ERROR',
  'rows',
  'needConnectionShown',
  'sectionsChanged',
  'withoutProposal',
  'partlyChecked',
  'comparedGiven',
  'comparedProposed',
  'toAnalyseAgain',
  'spare',
] as const;

/** What the summary and the take-off need to know of some members. Plain JSON; tallies add up in any order. */
export interface TallyData {
  readonly counts: Record<(typeof COUNTERS)[number], number>;
  /** Members by tenths of utilisation; the last holds all above 1. */
  readonly histogram: number[];
  readonly assumed: [string, number][];
  readonly unchecked: [string, number][];
  readonly codes: [string, number][];
  /** Keyed by what, a name and a steel, with tabs between. */
  readonly takeoff: [string, Amounts][];
  readonly trusses: [string, TrussTotal][];
  readonly worst: Notable[];
  readonly errors: Notable[];
}

const MOST_NOTABLE = 200;
const MOST_ERRORS = 20;

const severity = ({ status, utilisation }: Pick<Notable, 'status' | 'utilisation'>) =>
  (status === 'FAIL' ? 1e4 : 0) + (utilisation ?? 1e3);
const worstFirst = (a: Notable, b: Notable) => severity(b) - severity(a) || a.ordinal - b.ordinal;

const bump = (counts: Map<string, number>, key: string, by: number) => counts.set(key, (counts.get(key) ?? 0) + by);
const byKey = <T>(entries: Iterable<[string, T]>) => [...entries].sort(([a], [b]) => (a < b ? -1 : 1));

/** From counts of whole cells to counts of the phrases in them. */
function oneByOne(cells: ReadonlyMap<string, number>): [string, number][] {
  const phrases = new Map<string, number>();
  for (const [cell, count] of cells) for (const one of cell.split('; ')) bump(phrases, one, count);
  return byKey(phrases);
}

export class Tally {
  readonly #counts = Object.fromEntries(COUNTERS.map((name) => [name, 0])) as TallyData['counts'];
  readonly #histogram = new Array<number>(11).fill(0);
  readonly #assumed = new Map<string, number>();
  readonly #unchecked = new Map<string, number>();
  readonly #codes = new Map<string, number>();
  readonly #takeoff = new Map<string, Amounts>();
  readonly #byName = new Map<string, (readonly [what: string, steel: string, Amounts])[]>();
  readonly #trusses = new TrussTally();
  readonly #hasRoofs: boolean;
  #worst: Notable[] = [];
  #errors: Notable[] = [];

  /** In a schedule with roofs, the purlins are weighed apart from their truss. */
  constructor(hasRoofs = false) {
    this.#hasRoofs = hasRoofs;
  }

  /** Found by its parts, since a key joined afresh for every member is slow to look up. */
  #amounts(what: string, name: string, steel = ''): Amounts {
    const known = this.#byName.get(name) ?? [];
    for (const one of known) if (one[0] === what && one[1] === steel) return one[2];
    const key = `${what}\t${name}\t${steel}`;
    const amounts = this.#takeoff.get(key) ?? [0, 0, 0, 0, 0, 0];
    this.#takeoff.set(key, amounts);
    this.#byName.set(name, [...known, [what, steel, amounts]]);
    return amounts;
  }

  #addPieces(side: 0 | 3, amounts: Amounts, count: number, grams: number): void {
    amounts[side === 0 ? 1 : 4] += grams;
    amounts[side === 0 ? 2 : 5] += count;
  }

  /** Adds to the given or the proposed side of the take-off, and returns the mass. */
  #takeOff(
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

  add({ labels, results, code, steel }: Entry): void {
    const { ordinal, truss, member, rows } = labels;
    const { status, utilisation, checked_section: section, proposed_section: proposed } = results;
    const counts = this.#counts;
    counts[status]++;
    counts.rows += rows.length;
    const why = (status === 'FAIL' && section ? results.failures : section ? results.governing : results.notes) ?? '';
    (status === 'ERROR' ? this.#errors : this.#worst).push({
      ordinal,
      truss,
      member,
      status,
      utilisation,
      section,
      why,
      proposed,
    });
    if (steel) this.#addSteel(steel, results);
    // Masonry has no mass here, and counts in a truss only if it is named with one.
    else if (truss !== '') this.#trusses.addMember(labels, results, 0, 0);
    if (status === 'PASS' && results.connection_source === 'designed') counts.needConnectionShown++;
    if (utilisation !== undefined) {
      const bin = Math.min(10, Math.max(0, Math.ceil(utilisation * 10 - 1e-9) - 1));
      this.#histogram[bin] = (this.#histogram[bin] ?? 0) + 1;
    }
    if (results.assumed) bump(this.#assumed, results.assumed, 1);
    if (results.unchecked) {
      counts.partlyChecked++;
      bump(this.#unchecked, results.unchecked, 1);
    }
    if (code !== undefined) bump(this.#codes, code, 1);
  }

  #addSteel(outcome: Outcome, results: ResultRow): void {
    if (outcome.error !== undefined) return this.#trusses.addMember(outcome.labels, results, 0, undefined);
    const [{ truss }, counts] = [outcome.labels, this.#counts];
    const { checked_section: section, proposed_section: proposed } = results;
    const { given, proposal, request, search } = outcome.assessment;
    const quantity = outcome.read.values.get(COL.quantity) ?? 1;
    const givenMass = given && request.section && this.#takeOff(0, truss, quantity, request.section, given.verdict);
    const proposedMass = proposal && this.#takeOff(3, truss, quantity, proposal.candidate.assembly, proposal.verdict);
    if (givenMass !== undefined && proposedMass !== undefined) {
      counts.comparedGiven += givenMass;
      counts.comparedProposed += proposedMass;
      if (section !== proposed) counts.sectionsChanged++;
    }
    const checkedMass = givenMass ?? (section === proposed ? proposedMass : undefined);
    const mass = checkedMass ?? Math.round(1000 * (results.mass_kg ?? 0)) * quantity;
    if (this.#hasRoofs && request.member.span?.use === 'purlin')
      this.#trusses.addPurlin(outcome.labels, results, mass, proposedMass);
    else this.#trusses.addMember(outcome.labels, results, mass, proposedMass);
    if (
      proposal &&
      (!given || section !== proposed) &&
      !outcome.read.placing?.isAnalysed &&
      !(this.#hasRoofs && request.member.span)
    )
      counts.toAnalyseAgain++;
    if (search && !proposal) counts.withoutProposal++;
  }

  /** Ordinals that were kept for a roof, and that it did not need. */
  addSpare(count: number): void {
    this.#counts.spare += count;
  }

  addTruss(outcome: TrussOutcome): void {
    this.#trusses.addWhole(outcome);
    const { made } = outcome;
    for (const [side, built] of [
      [0, made?.hasGiven && made.built],
      [3, made?.proposed],
    ] as const)
      for (const [by, item, steel, count, grams] of built ? fittingsTakenOff(built) : [])
        this.#addPieces(
          side,
          this.#amounts(by, item, steel),
          count * (made?.quantity ?? 1),
          grams * (made?.quantity ?? 1),
        );
  }

  merge(other: TallyData): void {
    this.#trusses.merge(other.trusses);
    for (const name of COUNTERS) this.#counts[name] += other.counts[name];
    other.histogram.forEach((count, i) => (this.#histogram[i] = (this.#histogram[i] ?? 0) + count));
    for (const [key, count] of other.assumed) bump(this.#assumed, key, count);
    for (const [key, count] of other.unchecked) bump(this.#unchecked, key, count);
    for (const [key, count] of other.codes) bump(this.#codes, key, count);
    for (const [key, amounts] of other.takeoff) {
      const sums = this.#takeoff.get(key);
      if (sums) amounts.forEach((amount, i) => (sums[i] = (sums[i] ?? 0) + amount));
      else this.#takeoff.set(key, [...amounts]);
    }
    this.#worst.push(...other.worst);
    this.#errors.push(...other.errors);
    this.#trim();
  }

  #trim(): void {
    this.#worst = this.#worst.sort(worstFirst).slice(0, MOST_NOTABLE);
    this.#errors = this.#errors.sort((a, b) => a.ordinal - b.ordinal).slice(0, MOST_ERRORS);
  }

  data(): TallyData {
    this.#trim();
    const [counts, histogram, worst, errors] = [this.#counts, this.#histogram, this.#worst, this.#errors];
    return {
      counts,
      histogram,
      assumed: oneByOne(this.#assumed),
      unchecked: oneByOne(this.#unchecked),
      codes: byKey(this.#codes),
      takeoff: byKey(this.#takeoff),
      trusses: this.#trusses.data(),
      worst,
      errors,
    };
  }
}
