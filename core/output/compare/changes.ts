import { FORCES, type State } from './states.ts';

export const CHANGES_HEADINGS = ['truss', 'member', 'change', 'before', 'after'];

/** In the order that they are listed. The first two are members that were added, or whose status changed. */
export const TOPICS = ['newFailures', 'newErrors', 'status', 'added', 'removed', 'section', 'force'] as const;
export type Topic = (typeof TOPICS)[number];

export interface Change {
  readonly topic: Topic;
  /** Its member's row in the newer results; in the older, if it was removed. */
  readonly place: number;
  readonly cells: readonly [
    truss: string,
    member: string,
    change: 'added' | 'removed' | 'status' | 'section' | 'force',
    before: string,
    after: string,
  ];
  readonly why: string;
}

/** A force has changed if it has moved by more than this share, and by more than its rounding. */
const [LEAST_SHARE, LEAST_FORCE] = [0.001, 0.0105];

const described = ([, , , status, section]: State) => [status, section].filter(Boolean).join(', ');

const topicOf = (status: State[3], otherwise: Topic) =>
  status === 'FAIL' ? 'newFailures' : status === 'ERROR' ? 'newErrors' : otherwise;

function forcesMoved(before: State, after: State): readonly [string, string] | undefined {
  const moved = FORCES.flatMap(([, name, unit], i) => {
    const sizes = [before[5][i] ?? 0, after[5][i] ?? 0] as const;
    const hasMoved = Math.abs(sizes[1] - sizes[0]) > Math.max(LEAST_FORCE, LEAST_SHARE * Math.abs(sizes[0]));
    return hasMoved ? [sizes.map((size) => `${name} ${size} ${unit}`)] : [];
  });
  const side = (i: number) => moved.map((texts) => texts[i]).join('; ');
  return moved.length > 0 ? [side(0), side(1)] : undefined;
}

export function changesOf(before: State | undefined, after: State | undefined): Change[] {
  const latest = after ?? before;
  if (!latest) return [];
  const [place, truss, member, status, section, , , , why] = latest;
  const change = (topic: Topic, kind: Change['cells'][2], from: string, to: string): Change => ({
    topic,
    place,
    cells: [truss, member, kind, from, to],
    why: topic === 'newFailures' || topic === 'newErrors' ? why : '',
  });
  if (!after) return [change('removed', 'removed', described(latest), '')];
  if (!before) return [change(topicOf(status, 'added'), 'added', '', described(after))];
  const changes = before[3] === status ? [] : [change(topicOf(status, 'status'), 'status', before[3], status)];
  // A member that was not checked has no section, and may lack forces.
  if (status === 'ERROR' || before[3] === 'ERROR') return changes;
  if (before[4] !== section) changes.push(change('section', 'section', before[4], section));
  const forces = forcesMoved(before, after);
  return forces ? [...changes, change('force', 'force', ...forces)] : changes;
}

export const differsOtherwise = (before: State, after: State): boolean =>
  before[6] !== after[6] || Math.abs(before[7] - after[7]) > 0.0025;

export const keyOf = ([, truss, member]: State): string => `${truss.length} ${truss}${member}`;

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
