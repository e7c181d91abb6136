import type { Row } from '../../columns/rows.ts';
import { COL } from '../../columns/table.ts';
import type { Layout } from '../../input/members/layout.ts';
import type { TrussRows } from '../../input/truss/truss-rows.ts';
import { entry } from '../../model/truss/structure.ts';
import type { Outcome } from '../../output/outcome.ts';
import type { Context } from '../members.ts';
import type { Framed } from './assessed.ts';
import { assessTruss, masonryUnder } from './truss.ts';

type Result = ReturnType<typeof assessTruss>;

/** The same for trusses that differ only in their names. */
function contentOf(layout: Layout, { members, others, roof }: Framed): string {
  const at = layout.field(COL.truss)?.position;
  const text = ({ cells, problem = '' }: Row) =>
    `${cells.map((cell, i) => (i === at ? '' : cell)).join('\x1f')}\x1f${problem}`;
  return [...(roof ? [roof.read.row] : []), ...others, ...members.flatMap(({ rows }) => rows)].map(text).join('\x1e');
}

/** Nothing in it names a line of the file, or the truss. */
const isPortable = ({ outcomes, reports = [], fault }: Result) =>
  fault === undefined &&
  outcomes.every(({ error }) => error === undefined) &&
  reports.every(([, { leftOut }]) => leftOut.count === 0);

function forTwin(result: Result, first: TrussRows, twin: Framed): Result {
  const places = new Map(first.members.map(({ ordinal }, i) => [ordinal, i]));
  const own = (ordinal: number) => entry(twin.members, places.get(ordinal) ?? -1);
  const { outcomes, left = [], outcome } = result;
  return {
    ...result,
    outcomes: outcomes.map((one): Outcome => ({
      ...one,
      labels: { ...one.labels, ...own(one.labels.ordinal), truss: twin.name },
    })),
    left: left.map((member) => ({ ...member, ...own(member.ordinal) })),
    outcome: outcome && {
      ...outcome,
      name: twin.name,
      roof: twin.roof,
      ordinals: [own(outcome.ordinals[0]).ordinal, own(outcome.ordinals[1] - 1).ordinal + 1],
      drawn: outcome.drawn && {
        ...outcome.drawn,
        ordinals: outcome.drawn.ordinals.map((ordinal) => own(ordinal).ordinal),
      },
    },
  };
}

/** Assesses trusses in order. Identical ones are designed once. */
export function* assessEach(context: Context, trusses: readonly Framed[]): Iterable<Result> {
  const contents = trusses.map((truss) => (trusses.length > 1 ? contentOf(context.layout, truss) : ''));
  const lasts = new Map(contents.map((content, i) => [content, i]));
  const kept = new Map<string, readonly [Result, TrussRows]>();
  for (const [i, truss] of trusses.entries()) {
    const content = entry(contents, i);
    const known = kept.get(content);
    const result = known ? forTwin(...known, truss) : assessTruss(context, truss);
    if (lasts.get(content) === i) kept.delete(content);
    else if (!known && isPortable(result)) kept.set(content, [result, truss]);
    yield { ...result, left: [...(result.left ?? []), ...masonryUnder(truss, result)] };
  }
}
