import { COL, GEO } from '../../columns/table.ts';
import type { Outcome } from '../outcome.ts';
import { Picks, type Pick } from '../report/picks.ts';
import { TrussTally, type TrussTotal } from '../truss/truss-tally.ts';
import type { Entry, ResultRow, Status } from './result-row.ts';
import { severityOf } from './severity.ts';
import { TakeoffTally, type Amounts } from './takeoff-tally.ts';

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
  readonly takeoff: [string, Amounts][];
  readonly trusses: [string, TrussTotal][];
  readonly worst: Notable[];
  readonly errors: Notable[];
  readonly picks: Pick[];
}

const MOST_NOTABLE = 20;

const worstFirst = (a: Notable, b: Notable) => severityOf(b) - severityOf(a) || a.ordinal - b.ordinal;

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
  readonly takeoff = new TakeoffTally();
  readonly picks = new Picks();
  readonly trusses = new TrussTally();
  readonly #hasRoofs: boolean;
  #worst: Notable[] = [];
  #leastNotable = 0;
  #errors: Notable[] = [];

  /** In a schedule with roofs, the purlins are weighed apart from their truss. */
  constructor(hasRoofs = false) {
    this.#hasRoofs = hasRoofs;
  }

  add({ labels, results, code, steel }: Entry): void {
    const { ordinal, truss, member, rows } = labels;
    const { status, utilisation, checked_section: section, proposed_section: proposed } = results;
    const counts = this.#counts;
    counts[status]++;
    counts.rows += rows.length;
    if (status === 'ERROR' || severityOf(results) >= this.#leastNotable) {
      const why = (status === 'FAIL' && section ? results.failures : section ? results.governing : results.notes) ?? '';
      const notable = { ordinal, truss, member, status, utilisation, section, why, proposed };
      (status === 'ERROR' ? this.#errors : this.#worst).push(notable);
    }
    if (this.#worst.length > 5 * MOST_NOTABLE) this.#trim();
    if (steel) this.#addSteel(steel, results);
    // Masonry has no mass here, and counts in a truss only if it is named with one.
    else if (truss !== '') this.trusses.addMember(labels, results, 0, 0);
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
    if (outcome.error !== undefined) return this.trusses.addMember(outcome.labels, results, 0, undefined);
    const [{ truss }, counts] = [outcome.labels, this.#counts];
    const { checked_section: section, proposed_section: proposed } = results;
    const { given, proposal, request, search } = outcome.assessment;
    const quantity = outcome.read.values.get(COL.quantity) ?? 1;
    const givenMass =
      given && request.section && this.takeoff.addMember(0, truss, quantity, request.section, given.verdict);
    const proposedMass =
      proposal && this.takeoff.addMember(3, truss, quantity, proposal.candidate.assembly, proposal.verdict);
    if (givenMass !== undefined && proposedMass !== undefined) {
      counts.comparedGiven += givenMass;
      counts.comparedProposed += proposedMass;
      if (section !== proposed) counts.sectionsChanged++;
    }
    const checkedMass = givenMass ?? (section === proposed ? proposedMass : undefined);
    const mass = checkedMass ?? Math.round(1000 * (results.mass_kg ?? 0)) * quantity;
    const isInRoof = this.#hasRoofs || outcome.read.values.has(GEO.fromRoof);
    if (isInRoof && request.member.span?.use === 'purlin')
      this.trusses.addPurlin(outcome.labels, results, mass, proposedMass);
    else this.trusses.addMember(outcome.labels, results, mass, proposedMass);
    if (
      proposal &&
      (!given || section !== proposed) &&
      !outcome.read.placing?.isAnalysed &&
      !(isInRoof && request.member.span)
    )
      counts.toAnalyseAgain++;
    if (search && !proposal) counts.withoutProposal++;
  }

  /** Ordinals that were kept for a roof, and that it did not need. */
  addSpare(count: number): void {
    this.#counts.spare += count;
  }

  merge(other: TallyData): void {
    this.trusses.merge(other.trusses);
    for (const name of COUNTERS) this.#counts[name] += other.counts[name];
    other.histogram.forEach((count, i) => (this.#histogram[i] = (this.#histogram[i] ?? 0) + count));
    for (const [key, count] of other.assumed) bump(this.#assumed, key, count);
    for (const [key, count] of other.unchecked) bump(this.#unchecked, key, count);
    for (const [key, count] of other.codes) bump(this.#codes, key, count);
    this.takeoff.merge(other.takeoff);
    this.picks.merge(other.picks);
    this.#worst.push(...other.worst);
    this.#errors.push(...other.errors);
    this.#trim();
  }

  #trim(): void {
    this.#worst = this.#worst.sort(worstFirst).slice(0, MOST_NOTABLE);
    const last = this.#worst[MOST_NOTABLE - 1];
    this.#leastNotable = last ? severityOf(last) : 0;
    this.#errors = this.#errors.sort((a, b) => a.ordinal - b.ordinal).slice(0, MOST_NOTABLE);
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
      takeoff: byKey(this.takeoff.data()),
      trusses: this.trusses.data(),
      worst,
      errors,
      picks: this.picks.data(),
    };
  }
}
