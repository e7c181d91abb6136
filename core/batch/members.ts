import { MemberError } from '../columns/errors.ts';
import type { MemberRows, Row } from '../columns/rows.ts';
import { COL, type Column } from '../columns/table.ts';
import type { Layout } from '../input/members/layout.ts';
import { readMember, type Placing, type ReadMember } from '../input/members/request.ts';
import { sharedCell } from '../input/members/values.ts';
import { conclude, prepare, type Prepared } from '../optimise/assess.ts';
import { designShare, type Ruling, type ShareReport } from '../optimise/groups.ts';
import { lightest } from '../optimise/search.ts';
import type { FromTruss, Labels, Outcome } from '../output/outcome.ts';

export interface Context {
  readonly layout: Layout;
  readonly files: readonly string[];
  readonly optimise: boolean;
  /** What is known of the groups that reach beyond these members. */
  readonly rulingOn?: (group: string) => Ruling | undefined;
  /** The same, for the trusses that are designed whole, where that differs. */
  readonly trussRulingOn?: ((group: string) => Ruling | undefined) | undefined;
  /** Set when the members could not be checked at all: each becomes an ERROR with this cause. */
  readonly failure?: string | undefined;
}

/** A member's rows, with what the geometry of its truss says of it. */
export interface Placed extends MemberRows {
  readonly placing?: Placing;
  readonly fromTruss?: FromTruss;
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

export function prepareMember(context: Context, members: Placed): Pending {
  const labels = labelsOf(context.layout, members);
  const { rows } = members;
  if (context.failure !== undefined) return { labels, error: located(context, rows[0], '', context.failure) };
  const broken = rows.find(({ problem }) => problem !== undefined);
  if (broken)
    return { labels, error: located(context, broken, '', broken.problem ?? '').replace(': column ', ', column ') };
  try {
    return prepareRead(context, labels, readMember(context.layout, rows, members.placing));
  } catch (error) {
    if (!(error instanceof MemberError)) throw error;
    return { labels, error: located(context, rows[error.rowIndex], error.column, error.message) };
  }
}

function alone(pending: Pending): Outcome {
  if (pending.error !== undefined) return pending;
  const { labels, read, prepared } = pending;
  return { labels, read, assessment: conclude(prepared, prepared.search && lightest(prepared.search)) };
}

function settleGroup(
  members: readonly Pending[],
  ruling: Ruling | undefined,
  emit: (outcome: Outcome) => void,
): ShareReport {
  const { proposals, feasible, report } = designShare(
    members.map((one) => ({
      label: groupLabel(one.labels),
      search: one.error === undefined ? one.prepared.search : undefined,
    })),
    ruling,
  );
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
  emit: (outcome: Outcome) => void,
): [string, ShareReport][] {
  const groupField = context.optimise ? context.layout.field(COL.group) : undefined;
  const groups = new Map<string, Placed[]>();
  for (const member of members) {
    const group = groupField ? sharedCell(groupField, member.rows) : '';
    if (group === '') emit(alone(prepareMember(context, member)));
    else if (!groups.get(group)?.push(member)) groups.set(group, [member]);
  }
  return [...groups].map(([group, share]) => [
    group,
    settleGroup(
      share.map((member) => prepareMember(context, member)),
      context.rulingOn?.(group),
      emit,
    ),
  ]);
}
