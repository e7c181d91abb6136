import type { Cell } from '../../columns/csv-cells.ts';
import { inNaturalOrder } from '../../columns/natural-order.ts';
import type { RoofChoice } from '../../optimise/roof.ts';
import type { JointTotals } from '../joint/totals.ts';
import type { Labels, TrussOutcome } from '../outcome.ts';
import { rounded } from '../results/format.ts';
import type { ResultRow, Status } from '../results/result-row.ts';
import { severityOf } from '../results/severity.ts';

/** What is known of one truss from some of its members. Plain JSON; these add up in any order. */
export interface TrussTotal {
  members: number;
  failing: number;
  errors: number;
  designed: number;
  /** In grams. */
  mass: number;
  proposedMass: number;
  unproposed: number;
  /** In grams, in a schedule with roofs: as proposed, or else as checked. */
  purlinMass: number;
  /** Of its worst member. */
  severity: number;
  utilisation: number;
  governing: string;
  /** Where it was worked on whole. */
  whole?: {
    readonly ordinals: TrussOutcome['ordinals'];
    readonly isAnalysed: boolean;
    readonly deflection?: readonly [size: number, limit: number] | undefined;
    readonly masses?: TrussOutcome['masses'];
    readonly maxSections?: number | undefined;
    readonly joints?: JointTotals | undefined;
    readonly remarks: readonly string[];
    /** `area` is the plan of all its bays, in m2. */
    readonly roof?: { readonly choice: RoofChoice; readonly area: number } | undefined;
  };
}

const nothing = (): TrussTotal => ({
  members: 0,
  failing: 0,
  errors: 0,
  designed: 0,
  mass: 0,
  proposedMass: 0,
  unproposed: 0,
  purlinMass: 0,
  severity: -1,
  utilisation: -1,
  governing: '',
});

const SUMMED = [
  'members',
  'failing',
  'errors',
  'designed',
  'mass',
  'proposedMass',
  'unproposed',
  'purlinMass',
] as const;

export class TrussTally {
  readonly #totals = new Map<string, TrussTotal>();

  #of(name: string): TrussTotal {
    let total = this.#totals.get(name);
    if (!total) this.#totals.set(name, (total = nothing()));
    return total;
  }

  /** Equal members are told apart by what is said of them, so that the order of the rows cannot matter. */
  #weigh(total: TrussTotal, severity: number, governing: () => string): void {
    if (severity > total.severity || (severity === total.severity && governing() < total.governing))
      [total.severity, total.governing] = [severity, governing()];
  }

  addMember({ truss, member }: Labels, results: ResultRow, mass: number, proposedMass: number | undefined): void {
    const { status, utilisation = -1, failures = '', governing = '' } = results;
    const total = this.#of(truss);
    total.members++;
    if (status !== 'PASS') total[status === 'FAIL' ? 'failing' : status === 'ERROR' ? 'errors' : 'designed']++;
    total.mass += mass;
    total.proposedMass += proposedMass ?? 0;
    if (proposedMass === undefined) total.unproposed++;
    total.utilisation = Math.max(total.utilisation, utilisation);
    if (status === 'ERROR' || (status !== 'FAIL' && governing === '')) return;
    const why = () => `${member}: ${status === 'FAIL' && utilisation <= 1 ? failures.replace(/ \(.*/, '') : governing}`;
    this.#weigh(total, severityOf({ status, utilisation }), why);
  }

  addPurlin(labels: Labels, results: ResultRow, mass: number, proposedMass: number | undefined): void {
    this.addMember(labels, results, 0, 0);
    this.#of(labels.truss).purlinMass += proposedMass ?? mass;
  }

  addWhole(name: string, whole: NonNullable<TrussTotal['whole']>): void {
    const [total, { joints }] = [Object.assign(this.#of(name), { whole }), whole];
    if (!joints?.worst) return;
    const [utilisation, what] = joints.worst;
    total.utilisation = Math.max(total.utilisation, utilisation);
    // A member that is used as much is named before it.
    this.#weigh(total, utilisation - 1e-6, () => what);
  }

  merge(others: readonly (readonly [string, TrussTotal])[]): void {
    for (const [name, other] of others) {
      const total = this.#of(name);
      for (const key of SUMMED) total[key] += other[key];
      total.utilisation = Math.max(total.utilisation, other.utilisation);
      this.#weigh(total, other.severity, () => other.governing);
      if (other.whole) total.whole = other.whole;
    }
  }

  data(): [string, TrussTotal][] {
    return [...this.#totals];
  }
}

export const statusOf = ({ errors, failing, designed }: TrussTotal): Status =>
  errors > 0 ? 'ERROR' : failing > 0 ? 'FAIL' : designed > 0 ? 'DESIGNED' : 'PASS';

export type Totals = readonly (readonly [string, TrussTotal])[];

/** The members that name no truss are listed as one only if they were worked on as one, or others do name theirs. */
export const namedTrusses = (totals: Totals): Totals =>
  totals.some(([name, { whole }]) => name !== '' || whole) ? inNaturalOrder(totals, ([name]) => name) : [];

const troubleOf = ({ errors, failing }: TrussTotal) => (errors > 0 ? 2 : Math.min(1, failing));

export const worstTrussesFirst = (totals: Totals): Totals =>
  namedTrusses(totals).toSorted(([, a], [, b]) => troubleOf(b) - troubleOf(a) || b.utilisation - a.utilisation);

// prettier-ignore
export const TRUSSES_HEADINGS = [
  'truss', 'status', 'members', 'failing', 'utilisation', 'governing', 'mass_kg', 'proposed_mass_kg', 'deflection_mm', 'deflection_limit_mm', 'mass_by_sections', 'joint_mass_kg', 'proposed_joint_mass_kg', 'joints_unchecked', 'roof', 'panels', 'purlin_mass_kg', 'steel_kg_m2',
];

const massesText = (masses: TrussOutcome['masses'] = []): string =>
  masses.map(([sections, mass]) => `${sections}: ${rounded(mass, 1)} kg`).join('; ');

/** Of a roof as proposed: its members, joints and purlins, in kg for each m2 of plan. */
export function steelPerArea({ whole, proposedMass, purlinMass, unproposed, failing }: TrussTotal): number | undefined {
  const [area, joints] = [whole?.roof?.area, whole?.joints?.proposedMass];
  if (!area || joints === undefined || unproposed > 0 || (failing > 0 && purlinMass === 0)) return undefined;
  return rounded((proposedMass + joints + purlinMass) / 1000 / area, 2);
}

/** A mass is blank where it would leave a member out. */
export function trussRow([name, total]: Totals[number]): Cell[] {
  const { members, failing, errors, utilisation, governing, mass, proposedMass, unproposed, whole } = total;
  const kg = (grams: number, isWhole: boolean) => (isWhole && grams > 0 ? rounded(grams / 1000, 2) : '');
  const [size, limit] = whole?.deflection?.map((mm) => rounded(mm, 2)) ?? [];
  return [
    name,
    statusOf(total),
    members,
    failing,
    utilisation < 0 ? '' : utilisation,
    governing,
    kg(mass, errors === 0),
    kg(proposedMass, unproposed === 0),
    size,
    limit,
    massesText(whole?.masses),
    ...[whole?.joints?.mass, unproposed === 0 ? whole?.joints?.proposedMass : undefined].map((grams) =>
      grams === undefined ? '' : rounded(grams / 1000, 2),
    ),
    whole?.joints?.counts.UNCHECKED,
    whole?.roof?.choice.chosen.shape.form,
    whole?.roof?.choice.chosen.shape.panels,
    kg(total.purlinMass, true),
    steelPerArea(total),
  ];
}
