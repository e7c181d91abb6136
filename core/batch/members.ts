import { MemberError } from '../columns/errors.ts';
import type { MemberRows, Row } from '../columns/rows.ts';
import { COL, type Column } from '../columns/table.ts';
import { isMasonry } from '../input/masonry/rows.ts';
import type { Layout } from '../input/members/layout.ts';
import type { Placing } from '../input/members/member.ts';
import { readMember, type ReadMember } from '../input/members/request.ts';
import { sharedCell } from '../input/members/values.ts';
import type { Details } from '../model/details.ts';
import { conclude, prepare, type Prepared } from '../optimise/assess.ts';
import { designShare, type Ruling, type ShareReport } from '../optimise/groups.ts';
import type { RoofChoice } from '../optimise/roof.ts';
import { firstSuiting, freed, lightest } from '../optimise/search.ts';
import { Needs } from '../optimise/uniform.ts';
import type { AnyOutcome, FromTruss, Labels, MasonryOutcome, Outcome } from '../output/outcome.ts';
import { assessMasonry, type Carrying } from './masonry.ts';
import { addNeeds, detailed, inWholeTruss, isUniform, type Detailing } from './uniform.ts';

export interface Context {
  readonly layout: Layout;
  readonly files: readonly string[];
  readonly optimise: boolean;
  /** What is known of the groups that reach beyond these members. */
  readonly rulingOn?: (group: string) => Ruling | undefined;
  /** The same, for the trusses that are designed whole, where that differs. */
  readonly trussRulingOn?: ((group: string) => Ruling | undefined) | undefined;
  /** The details of a truss that reaches beyond these members. */
  readonly detailsOf?: (truss: string) => Details | undefined;
  /** Told what the members of each truss with uniform details need. */
  readonly noteNeeds?: (truss: string, needs: Needs) => void;
  /** Only its masses are wanted, to choose among several. */
  readonly isTrial?: boolean;
  /** What was chosen for a roof, where that is known. */
  readonly roofChoiceOf?: (truss: string) => RoofChoice | undefined;
  /** Set when the members could not be checked at all: each becomes an ERROR with this cause. */
  readonly failure?: string | undefined;
}

/** A member's rows, with what the geometry of its truss says of it. */
export interface Placed extends MemberRows {
  readonly placing?: Placing;
  readonly fromTruss?: FromTruss;
  /** What its truss, which is worked on whole, says of details. */
  readonly detailing?: Detailing;
  /** Why a row that stands for a roof cannot be read. */
  readonly refusal?: string;
  /** For masonry: the truss that it stands under. */
  readonly carrying?: Carrying | undefined;
}

export type Pending =
  | { readonly labels: Labels; readonly read: ReadMember; readonly prepared: Prepared; readonly error?: undefined }
  | { readonly labels: Labels; readonly error: string };

export function labelsOf(layout: Layout, { ordinal, rows, fromTruss }: Placed): Labels {
  const cell = (column: Column) => {
    const field = layout.field(column);
    return field ? sharedCell(field, rows) : '';
  };
  return { ordinal, rows, member: cell(COL.member), truss: cell(COL.truss), group: cell(COL.group), fromTruss };
}

export function located({ layout, files }: Context, row: Row | undefined, column: string, message: string): string {
  const line = files.length > 1 ? `${files[row?.file ?? 0] ?? ''}, line` : 'Line';
  return `${line} ${row?.line ?? 0}${column === '' ? '' : `, column ${layout.headingOf(column)}`}: ${message}.`;
}

export function prepareRead(context: Context, labels: Labels, read: ReadMember): Pending {
  const prepared = prepare(read.request, context.optimise);
  if ('request' in prepared) return { labels, read, prepared };
  return { labels, error: located(context, labels.rows[0], prepared.column, prepared.message) };
}

export const groupLabel = ({ truss, member }: Labels): string => (truss === '' ? member : `${truss} ${member}`);

type Read =
  | { readonly labels: Labels; readonly read: ReadMember; readonly error?: undefined }
  | Extract<Pending, { error: string }>;

/** What `read` makes of a member's rows, or else where and why they cannot be read. */
export function attempt<T extends object>(context: Context, rows: readonly Row[], read: () => T): T | string {
  if (context.failure !== undefined) return located(context, rows[0], '', context.failure);
  const broken = rows.find(({ problem }) => problem !== undefined);
  if (broken) return located(context, broken, '', broken.problem ?? '').replace(': column ', ', column ');
  try {
    return read();
  } catch (error) {
    if (!(error instanceof MemberError)) throw error;
    return located(context, rows[error.rowIndex], error.column, error.message);
  }
}

function readPlaced(context: Context, members: Placed): Read {
  const labels = labelsOf(context.layout, members);
  const read =
    members.refusal ?? attempt(context, members.rows, () => readMember(context.layout, members.rows, members.placing));
  if (typeof read === 'string') return { labels, error: read };
  return { labels, read: members.detailing ? inWholeTruss(read, members.detailing) : read };
}

function masonryOutcome(context: Context, placed: Placed): MasonryOutcome {
  const { layout, optimise } = context;
  const assess = () => assessMasonry(layout, placed.rows, placed.carrying, optimise);
  return {
    labels: labelsOf(layout, placed),
    masonry: attempt({ ...context, layout: layout.masonry }, placed.rows, assess),
  };
}

const prepareOne = (context: Context, one: Read): Pending =>
  one.error === undefined ? prepareRead(context, one.labels, one.read) : one;

export const prepareMember = (context: Context, members: Placed): Pending =>
  prepareOne(context, readPlaced(context, members));

/** The members of one truss, with its details where they are uniform. */
function withUniformDetails(context: Context, truss: string, members: readonly Placed[]): Read[] {
  const reads = members.map((member) => readPlaced(context, member));
  const uniform = new Set(
    reads.flatMap((one) => (one.error === undefined && isUniform(one.read, truss !== '') ? one.read : [])),
  );
  if (uniform.size === 0) return reads;
  const [needs, ruled] = [new Needs(), context.detailsOf?.(truss)];
  if (!ruled || context.noteNeeds) for (const read of uniform) addNeeds(needs, read, context.optimise);
  context.noteNeeds?.(truss, needs);
  const details = ruled ?? needs.details();
  return reads.map((one) =>
    one.error === undefined && uniform.has(one.read) ? { labels: one.labels, read: detailed(one.read, details) } : one,
  );
}

function alone(pending: Pending): Outcome {
  if (pending.error !== undefined) return pending;
  const { labels, read, prepared } = pending;
  const found = prepared.search && lightest(prepared.search);
  const free = prepared.search && !found && freed(prepared.search);
  return { labels, read, assessment: conclude(prepared, free ? lightest(free) : found) };
}

function settleGroup(
  members: readonly Pending[],
  ruling: Ruling | undefined,
  emit: (outcome: Outcome) => void,
): ShareReport {
  const own = members.map((one) => ({
    label: groupLabel(one.labels),
    search: one.error === undefined ? one.prepared.search : undefined,
  }));
  const first = designShare(own, ruling);
  const eased = own.map((one, i) => {
    const free = one.search && !first.feasible[i] && freed(one.search);
    return free && firstSuiting(free, 0) ? { ...one, search: free } : one;
  });
  const { proposals, feasible, report } = eased.some((one, i) => one !== own[i]) ? designShare(eased, ruling) : first;
  members.forEach((one, i) => {
    if (one.error !== undefined) return emit(one);
    const takesPart = feasible[i] === true;
    const leftOut = takesPart && report.told.count > 0 ? report.told : undefined;
    emit({
      labels: one.labels,
      read: one.read,
      assessment: conclude(one.prepared, proposals[i], takesPart && !proposals[i], leftOut),
    });
  });
  return report;
}

/** Checks and optimises members, emitting each as soon as it is settled, so not in order. Returns a report on each group. */
export function assessMembers(
  context: Context,
  members: readonly Placed[],
  emit: (outcome: AnyOutcome) => void,
): [string, ShareReport][] {
  const trussField = context.layout.field(COL.truss);
  const [trusses, groups] = [new Map<string, Placed[]>(), new Map<string, Read[]>()];
  const take = (one: Read) => {
    const group = context.optimise ? one.labels.group : '';
    if (group === '') emit(alone(prepareOne(context, one)));
    else if (!groups.get(group)?.push(one)) groups.set(group, [one]);
  };
  for (const member of members) {
    const truss = trussField ? sharedCell(trussField, member.rows) : '';
    if (member.refusal === undefined && isMasonry(context.layout, member.rows)) emit(masonryOutcome(context, member));
    else if (truss === '' && !context.layout.field(COL.detailing)) take(readPlaced(context, member));
    else if (!trusses.get(truss)?.push(member)) trusses.set(truss, [member]);
  }
  for (const [truss, own] of trusses) withUniformDetails(context, truss, own).forEach(take);
  return [...groups].map(([group, share]) => [
    group,
    settleGroup(
      share.map((one) => prepareOne(context, one)),
      context.rulingOn?.(group),
      emit,
    ),
  ]);
}
