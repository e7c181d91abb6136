import { FIGURES, FORCES, type State } from './states.ts';

export const CHANGES_HEADINGS = ['truss', 'member', 'change', 'before', 'after'];

/** In the order that they are listed. The first two are members that were added, or whose status changed. The last is not written. */
export const TOPICS = ['newFailures', 'newErrors', 'status', 'added', 'removed', 'section', 'force', 'other'] as const;
export type Topic = (typeof TOPICS)[number];

export interface Change {
  readonly topic: Topic;
  /** Its member's row in the newer results; in the older, if it was removed. */
  readonly place: number;
  readonly cells: readonly [
    truss: string,
    member: string,
    change: 'added' | 'removed' | 'status' | 'section' | 'force' | 'other',
    before: string,
    after: string,
  ];
  readonly why: string;
}

/** A force has changed if it has moved by more than this share, and by more than its rounding. */
const [LEAST_SHARE, LEAST_FORCE] = [0.001, 0.0105];

const described = ({ status, section }: State) => [status, section].filter(Boolean).join(', ');

const topicOf = (status: State['status'], otherwise: Topic) =>
  status === 'FAIL' ? 'newFailures' : status === 'ERROR' ? 'newErrors' : otherwise;

type Sides = readonly [before: string, after: string];

const hasMoved = (before = 0, after = 0, least = LEAST_FORCE) =>
  Math.abs(after - before) > Math.max(least, LEAST_SHARE * Math.abs(before));

const together = (parts: readonly (Sides | false)[], between = '; '): Sides | undefined => {
  const some = parts.filter((part) => part !== false);
  return some.length > 0
    ? [some.map(([one]) => one).join(between), some.map(([, one]) => one).join(between)]
    : undefined;
};

const forcesMoved = ({ forces: before }: State, { forces: after }: State) =>
  together(
    FORCES.map(
      ([, name, unit], i) =>
        hasMoved(before[i], after[i]) && [`${name} ${before[i] ?? 0} ${unit}`, `${name} ${after[i] ?? 0} ${unit}`],
    ),
  );

function sectionChanged(before: State, after: State): Sides | undefined {
  const names: Sides = [before.section, after.section];
  if (before.section !== after.section) return names;
  const parts = before.build.map((part, i): Sides | false => {
    const other = after.build[i] ?? '';
    return part !== '' && other !== '' && part !== other && [part, other];
  });
  return parts.some(Boolean) ? together([names, ...parts], ', ') : undefined;
}

const otherwiseChanged = (before: State, after: State) =>
  together([
    before.connection !== after.connection && [before.connection, after.connection],
    before.quantity !== after.quantity && [`quantity ${before.quantity}`, `quantity ${after.quantity}`],
    ...FIGURES.map((name, i): Sides | false => {
      const [one = 0, other = 0] = [before.figures[i], after.figures[i]];
      return (
        hasMoved(one, other, name === 'utilisation' ? 0.0025 : LEAST_FORCE) && [`${name} ${one}`, `${name} ${other}`]
      );
    }),
  ]);

export function changesOf(before: State | undefined, after: State | undefined): Change[] {
  const latest = after ?? before;
  if (!latest) return [];
  const { place, truss, member, status, why } = latest;
  const change = (topic: Topic, kind: Change['cells'][2], from: string, to: string): Change => ({
    topic,
    place,
    cells: [truss, member, kind, from, to],
    why: topic === 'newFailures' || topic === 'newErrors' ? why : '',
  });
  if (!after) return [change('removed', 'removed', described(latest), '')];
  if (!before) return [change(topicOf(status, 'added'), 'added', '', described(after))];
  const changes = before.status === status ? [] : [change(topicOf(status, 'status'), 'status', before.status, status)];
  // A member that was not checked has no section, and may lack forces.
  if (status === 'ERROR' || before.status === 'ERROR') return changes;
  const [section, forces] = [sectionChanged(before, after), forcesMoved(before, after)];
  if (section) changes.push(change('section', 'section', ...section));
  const used = `utilisation ${before.figures[0] ?? 0} to ${after.figures[0] ?? 0}`;
  if (forces) changes.push({ ...change('force', 'force', ...forces), why: used });
  const other = changes.length === 0 && otherwiseChanged(before, after);
  return other ? [change('other', 'other', ...other)] : changes;
}

export const keyOf = ({ truss, member }: State): string => `${truss.length} ${truss}${member}`;

/** Pairs members by truss and label. Where a label is repeated, they pair in their order. */
export function* paired(
  before: Iterable<State>,
  after: Iterable<State>,
): Iterable<readonly [State | undefined, State | undefined]> {
  const waiting = new Map<string, State[]>();
  for (const state of before) if (!waiting.get(keyOf(state))?.push(state)) waiting.set(keyOf(state), [state]);
  for (const states of waiting.values()) states.reverse();
  for (const state of after) yield [waiting.get(keyOf(state))?.pop(), state];
  for (const states of waiting.values()) for (const state of states) yield [state, undefined];
}
