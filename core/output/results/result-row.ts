import { fastenerCapacity, gussetCapacity } from '../../check/ends.ts';
import { efficiencyOf, type Verdict } from '../../check/verdict.ts';
import type { ResultName, TextResult } from '../../columns/result-table.ts';
import { COL } from '../../columns/table.ts';
import type { Layout } from '../../input/members/layout.ts';
import { greatestIn } from '../../input/members/row-loads.ts';
import type { Assembly } from '../../sections/assembly.ts';
import type { Labels, Outcome, Put } from '../outcome.ts';
import { assumptionsOf } from './assumptions.ts';
import { describeConnection, describeFailures, describeTies } from './describe.ts';
import { rounded, roundedUp } from './format.ts';
import { notesOf } from './notes.ts';
import { uncheckedOf, unreadNumbers } from './unchecked.ts';

export type Status = 'PASS' | 'FAIL' | 'DESIGNED' | 'ERROR';

/** The result columns of one member. A result that does not apply is undefined. */
export type ResultRow = { readonly status: Status } & {
  readonly [Name in Exclude<ResultName, 'status'>]?: (Name extends TextResult ? string : number) | undefined;
};

/** What the result files need of anything that was checked, whatever it is made of. */
export interface Entry {
  readonly labels: Labels;
  readonly results: ResultRow;
  /** The title of its standard. */
  readonly code: string | undefined;
  /** Where it is a steel member, for the take-off. */
  readonly steel: Outcome | undefined;
  /** Gives the blank cells of its row in schedule.csv that were worked out. */
  readonly found: (put: Put) => void;
  /** Gives the cells that change in proposed.csv. */
  readonly proposed: (put: Put) => void;
}

const scaled = (value: number | undefined, divisor: number, decimals: 1 | 2 | 3) =>
  value === undefined || !Number.isFinite(value) ? undefined : rounded(value / divisor, decimals);
const kN = (force: number | undefined) => scaled(force, 1000, 2);
const demandKN = (force: number | undefined) => scaled(force, 1000, 3);
const kNm = (moment: number | undefined) => scaled(moment, 1e6, 3);
const tenths = (value: number | undefined) => scaled(value, 1, 1);

export function resultRow(outcome: Outcome, layout: Layout): ResultRow {
  const cases = outcome.labels.rows.length;
  if (outcome.error !== undefined) {
    const { loads } = outcome.labels.fromTruss ?? {};
    const [tension, compression] = (
      loads
        ? [loads.tension?.N, loads.compression && -loads.compression.N]
        : [COL.tension, COL.compression].map((column) => greatestIn(layout, outcome.labels.rows, column))
    ).map(demandKN);
    return {
      status: 'ERROR',
      cases,
      design_tension_kN: tension,
      design_compression_kN: compression,
      notes: outcome.error,
    };
  }
  const { read, assessment, labels } = outcome;
  const { checked, proposal, request } = assessment;
  const { loads, length } = request.member;
  const verdict = checked?.verdict;
  const section = request.section ?? assessment.unproposed ?? proposal?.candidate.assembly;
  const { governing, tension, strut, bending, ends, slenderness } = verdict ?? {};
  const slender = slenderness?.demand === 0 ? undefined : slenderness;
  const described = (one: Verdict) =>
    `${describeConnection(one)}${one.bar.section.leg === 'short' && !request.choice.build.leg && one !== assessment.given?.verdict ? ', short leg connected' : ''}`;
  const connection = verdict && described(verdict);
  const { assumed = [], notes = [], unchecked = [] } = labels.fromTruss ?? {};
  const titled = (title: string) =>
    request.member.span ? bending?.checks.find(({ working }) => working.rule.title === title) : undefined;
  const massOf = (assembly: Assembly | undefined) =>
    length > 0 ? scaled(assembly && assembly.mass * length, 1000, 2) : undefined;
  return {
    status: assessment.status,
    utilisation: verdict && roundedUp(verdict.utilisation),
    governing: governing?.working.rule.title,
    clause: governing?.working.rule.clause,
    governing_case: governing?.loadCase?.name,
    failures: verdict ? describeFailures(verdict) : 'no section works',
    checked_section: section?.name,
    checked_connection: connection,
    checked_ties: describeTies(verdict?.ties),
    cases,
    connection_source: checked && (checked.source === 'given' ? 'given' : 'designed'),
    design_tension_kN: demandKN(loads.tension?.N),
    design_compression_kN: demandKN(loads.compression && -loads.compression.N),
    design_moment_kNm: kNm(bending?.M || undefined),
    design_shear_kN: kN(bending?.V || undefined),
    Ag_mm2: tenths(verdict?.bar.section.properties.A),
    An_mm2: tenths(tension?.net.An),
    Ae_mm2: tenths(strut?.Ae),
    beta: scaled(tension?.net.beta, 1, 3),
    fcd_MPa: scaled(strut?.fcd, 1, 2),
    Tdg_kN: kN(tension?.gross.result),
    Tdn_kN: kN(tension?.net.rupture?.result),
    Tdb_kN: kN(tension?.net.blockShear?.result),
    Td_kN: kN(tension?.Td),
    Pd_kN: kN(strut?.working.result),
    Mdz_kNm: kNm(bending?.Mdz),
    Mdy_kNm: kNm(bending?.Mdy),
    Vd_kN: kN(bending?.Vd),
    connection_kN: kN(ends && fastenerCapacity(ends)),
    bolt_bearing_kN: kN(ends?.bearing?.result),
    gusset_kN: kN(ends?.gusset && gussetCapacity(ends.gusset)),
    efficiency_percent: tenths(verdict && efficiencyOf(verdict)),
    web_buckling_kN: kN(titled('web buckling at a support')?.capacity),
    web_bearing_kN: kN(titled('web bearing at a support')?.capacity),
    deflection_mm: scaled(titled('deflection')?.demand, 1, 2),
    deflection_limit_mm: scaled(titled('deflection')?.capacity, 1, 2),
    slenderness: tenths(slender?.demand),
    slenderness_limit: tenths(slender?.capacity),
    slenderness_reason: slender?.working.rule.reason,
    mass_kg: massOf(section),
    proposed_section: proposal?.candidate.assembly.name,
    proposed_connection: proposal && (proposal.verdict === verdict ? connection : described(proposal.verdict)),
    proposed_ties: describeTies(proposal?.verdict.ties),
    proposed_utilisation: proposal && roundedUp(proposal.verdict.utilisation),
    proposed_mass_kg: massOf(proposal?.candidate.assembly),
    assumed: verdict && assumptionsOf(read, verdict).concat(assumed).join('; '),
    notes: notesOf(layout, read, assessment, labels.group).concat(notes).join(' '),
    unchecked: verdict && [...unreadNumbers(layout, labels.rows), ...uncheckedOf(verdict), ...unchecked].join('; '),
    deflection_down_slope_mm: scaled(titled('deflection down the slope')?.demand, 1, 2),
  };
}
