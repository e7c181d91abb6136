import type { Settings } from '../../columns/settings.ts';
import { withCommas } from '../../columns/thousands.ts';
import { counted, rounded } from '../results/format.ts';
import { inWords, labelOf } from '../results/wording.ts';
import { TOPICS, type Change, type Topic } from './changes.ts';
import type { Steel } from './states.ts';

/** One of the two runs. Its settings and release are known from its summary.json. */
export interface Side {
  readonly members: number;
  readonly steel: Steel;
  readonly settings?: Settings | undefined;
  readonly version?: string | undefined;
}

export interface Comparison {
  readonly before: Side;
  readonly after: Side;
  /** The rows of changes.csv under each topic, and the first of them. */
  readonly topics: Readonly<Record<Topic, { count: number; first: Change[] }>>;
  /** Members that are in both; and those that are in error in both. */
  readonly common: number;
  readonly inError: number;
  /** All that were added, whatever their status. */
  readonly added: number;
}

const TITLES: Readonly<Record<Topic, readonly [one: string, many: string]>> = {
  newFailures: ['new failure', 'new failures'],
  newErrors: ['member is newly in error, and was not checked', 'members are newly in error, and were not checked'],
  status: ['member passes with a new status', 'members pass with a new status'],
  added: ['member added that passes', 'members added that pass'],
  removed: ['member removed', 'members removed'],
  section: ['changed section', 'changed sections'],
  force: ['member with changed forces', 'members with changed forces'],
  other: [
    'member differs otherwise, and is not in changes.csv',
    'members differ otherwise, and are not in changes.csv',
  ],
};

export interface Listed {
  readonly topic: Topic;
  readonly title: string;
  readonly rows: readonly (readonly [label: string, before: string, after: string, why: string])[];
  readonly more: number;
}

/** What there is to say under each topic, for the terminal and the page alike. */
export const listedIn = ({ topics }: Comparison): Listed[] =>
  TOPICS.filter((topic) => topics[topic].count > 0).map((topic) => {
    const { count, first } = topics[topic];
    const rows = first.map(({ cells: [truss, member, , before, after], why }) => {
      const label = labelOf({ truss, member }, 80);
      return [label, before || 'none', after || 'none', topic === 'newFailures' ? inWords(why) : why] as const;
    });
    return { topic, title: counted(count, ...TITLES[topic]), rows, more: count - first.length };
  });

function steelLine(name: string, before: number, after: number): string {
  const [kg, change] = [
    (mass: number) => `${withCommas(rounded(mass, 1))} kg`,
    rounded(rounded(after, 1) - rounded(before, 1), 1),
  ];
  if (change === 0) return `${name}: ${kg(after)}, as before.`;
  const sign = change > 0 ? '+' : '-';
  const share = before > 0 ? `, ${sign}${rounded((100 * Math.abs(after - before)) / before, 1)} %` : '';
  return `${name}: ${kg(before)} before, ${kg(after)} now (${sign}${kg(Math.abs(change))}${share}).`;
}

function settingsLine(before: Settings | undefined, after: Settings | undefined): string | false {
  if (!before || !after) return false;
  const differing = [...new Set([...Object.keys(before), ...Object.keys(after)])]
    .filter((name) => before[name] !== after[name])
    .map((name) => `${name} was ${before[name] ?? 'not set'}, and is ${after[name] ?? 'not set'}`.slice(0, 200));
  return differing.length > 0 && `Settings: ${differing.join('; ')}.`;
}

export function conclusionsOf({ before, after, topics, common, inError, added }: Comparison): string[] {
  const isSame = inError === 0 && TOPICS.every((topic) => topics[topic].count === 0);
  const hasProposal = [before, after].some(({ steel }) => Math.abs(steel.proposed - steel.checked) >= 0.05);
  return [
    `${counted(before.members, 'member')} before, ${withCommas(after.members)} now: ${withCommas(added)} added, ${withCommas(topics.removed.count)} removed.`,
    isSame ? 'No member has changed.' : topics.newFailures.count === 0 && 'No member fails that did not before.',
    common === 0 && 'No member is in both. They are matched by truss and label, so check that those are the same.',
    common > 0 &&
      added > 1 &&
      topics.removed.count > 1 &&
      "Members are matched by truss and label. Where several files are checked together, a row with no truss takes its file's name.",
    inError > 0 && `${counted(inError, 'member is', 'members are')} in error both times, and could not be compared.`,
    steelLine('Steel in the members as checked', before.steel.checked, after.steel.checked),
    hasProposal && steelLine('As proposed', before.steel.proposed, after.steel.proposed),
    before.steel.unweighed + after.steel.unweighed > 0 &&
      `That leaves out the members with no section, or in error: ${withCommas(before.steel.unweighed)} before, ${withCommas(after.steel.unweighed)} now.`,
    settingsLine(before.settings, after.settings),
    before.version !== after.version &&
      before.version !== undefined &&
      after.version !== undefined &&
      `They were checked by trusscheck ${before.version} and ${after.version}.`,
  ].filter((line) => line !== false);
}

/** 1 for a new failure; else 2 for a member that can no longer be checked. */
export const exitStatusOfComparison = ({ topics }: Comparison): 0 | 1 | 2 =>
  topics.newFailures.count > 0 ? 1 : topics.newErrors.count > 0 ? 2 : 0;
