import manifest from '../../../package.json' with { type: 'json' };
import { LIMITS } from '../../columns/limits.ts';
import { resolveSettings, type Settings } from '../../columns/settings.ts';
import { withCommas } from '../../columns/thousands.ts';
import type { Reading } from '../../input/files/table.ts';
import { jointCounts, jointReminders, type JointCounts } from '../joint/reminders.ts';
import { trussReminders } from '../truss/reminders.ts';
import { OUT_OF_PLANE_ASSUMED } from './assumptions.ts';
import { counted, rounded } from './format.ts';
import type { Status } from './result-row.ts';
import { totalOf } from './takeoff.ts';
import type { Notable, TallyData } from './tally.ts';
import { inWords } from './wording.ts';

export const PRODUCT_VERSION: string = manifest.version;

export interface InputFingerprint {
  readonly name: string;
  readonly bytes: number;
  readonly sha256: string;
}

/** What a run was asked to do, and how its files were read. */
export interface RunFacts {
  readonly inputs: readonly InputFingerprint[];
  readonly settings: Settings;
  readonly optimise: boolean;
  readonly readings: readonly Reading[];
}

export type SummaryMember = Omit<Notable, 'ordinal'>;

/** The content of summary.json. */
export interface Summary extends RunFacts {
  readonly format_version: 1;
  readonly product_version: string;
  readonly members: number;
  readonly rows: number;
  readonly counts: Readonly<Record<Status, number>>;
  readonly codes: readonly string[];
  readonly pass_only_with_connection_shown: number;
  readonly out_of_plane_length_assumed: number;
  /** Members with anything in their `unchecked` column, and how many have each phrase. Absent from older summaries. */
  readonly with_unchecked?: number;
  readonly unchecked?: Readonly<Record<string, number>>;
  readonly without_proposal: number;
  readonly sections_changed: number;
  /** `compared` covers the members that have both a given section and a proposal. */
  readonly mass_kg: {
    readonly given: number;
    readonly proposed: number;
    readonly compared: { readonly given: number; readonly proposed: number };
  };
  readonly worst: readonly SummaryMember[];
  readonly errors: readonly SummaryMember[];
  readonly reminders: readonly string[];
  /** The result files that only some runs have. Absent from older summaries. */
  readonly further_files?: readonly string[];
  /** Of the trusses that have nodes. Absent where none has. */
  readonly joints?: JointCounts | undefined;
}

function remindersOf({ counts, codes, trusses }: TallyData, outOfPlane: number): string[] {
  const { needConnectionShown, partlyChecked, withoutProposal, toAnalyseAgain } = counts;
  return [
    ...codes
      .filter(([title]) => title.includes('provisional'))
      .map(
        ([title, count]) =>
          `${counted(count, 'member was', 'members were')} checked to ${title}. Compare them with the standard.`,
      ),
    outOfPlane > 0 &&
      `For ${counted(outOfPlane, 'member')} the out-of-plane length was taken as the member's length. Give length_out_of_plane_mm where restraints are further apart.`,
    partlyChecked > 0 &&
      `${counted(partlyChecked, 'member has', 'members have')} something that was not checked; the unchecked column says what.`,
    needConnectionShown > 0 &&
      `${counted(needConnectionShown, 'member passes', 'members pass')} only with the connection shown, which was designed here.`,
    withoutProposal > 0 && `${counted(withoutProposal, 'member has', 'members have')} no proposal; the notes say why.`,
    toAnalyseAgain > 0 &&
      `If ${trusses.some(([, { whole }]) => whole?.isAnalysed) ? 'a truss whose forces are given' : 'the truss'} is indeterminate, analyse it again with the proposed sections: its forces will change.`,
  ].filter((reminder) => reminder !== false);
}

/** What is known only once all the chunks are in. */
export interface Ending {
  readonly tooLargeForWorkbook: boolean;
  readonly groupsApart: readonly string[];
  readonly furtherFiles: readonly string[];
  readonly onDrawings: readonly string[];
}

export function summaryOf(
  { inputs, settings, optimise, readings }: RunFacts,
  tally: TallyData,
  { tooLargeForWorkbook, groupsApart, furtherFiles, onDrawings }: Ending,
): Summary {
  const { PASS, FAIL, DESIGNED, ERROR, ...counts } = tally.counts;
  const total = totalOf(tally);
  const kg = (grams: number) => rounded(grams / 1000, 2);
  const listed = (members: readonly Notable[]) =>
    members.map(({ truss, member, status, utilisation, section, why, proposed }) => ({
      truss,
      member,
      status,
      utilisation,
      section,
      why,
      proposed,
    }));
  const outOfPlane = tally.assumed.find(([assumption]) => assumption === OUT_OF_PLANE_ASSUMED)?.[1] ?? 0;
  return {
    format_version: 1,
    product_version: PRODUCT_VERSION,
    inputs,
    settings,
    optimise,
    readings,
    members: PASS + FAIL + DESIGNED + ERROR,
    rows: counts.rows,
    counts: { PASS, FAIL, DESIGNED, ERROR },
    codes: tally.codes.map(([title]) => title),
    pass_only_with_connection_shown: counts.needConnectionShown,
    out_of_plane_length_assumed: outOfPlane,
    with_unchecked: counts.partlyChecked,
    unchecked: Object.fromEntries(tally.unchecked),
    without_proposal: counts.withoutProposal,
    sections_changed: counts.sectionsChanged,
    mass_kg: {
      given: kg(total[1]),
      proposed: kg(total[4]),
      compared: { given: kg(counts.comparedGiven), proposed: kg(counts.comparedProposed) },
    },
    worst: listed(tally.worst),
    errors: listed(tally.errors),
    reminders: [
      ...readings.flatMap(({ warnings = [] }) => warnings),
      ...jointReminders(tally),
      ...onDrawings,
      ...trussReminders(tally, groupsApart),
      ...remindersOf(tally, outOfPlane),
      ...(tooLargeForWorkbook
        ? [`schedule.xlsx is not written for more than ${counted(LIMITS.workbookRows, 'row')}.`]
        : []),
    ],
    further_files: furtherFiles,
    joints: jointCounts(tally),
  };
}

/** 0 nothing failed, 1 a member fails, 2 a row could not be read. */
export const exitStatusOf = ({ counts }: Summary): 0 | 1 | 2 => (counts.ERROR > 0 ? 2 : counts.FAIL > 0 ? 1 : 0);

export const projectOf = ({ settings, inputs }: RunFacts): string =>
  resolveSettings(settings).options.project ?? inputs[0]?.name.replace(/\.\w+$/, '') ?? '';

/** The commonest first. */
export const uncheckedItems = ({ unchecked = {} }: Summary): string[] =>
  Object.entries(unchecked)
    .sort((a, b) => b[1] - a[1])
    .map(([what, count]) => `${inWords(what)} (${counted(count, 'member')})`);

export function steelSentence({ mass_kg: { given, proposed, compared } }: Summary): string {
  const kg = (mass: number) => `${withCommas(rounded(mass, 1))} kg`;
  if (compared.given === 0)
    return [given > 0 && `${kg(given)} of steel given.`, proposed > 0 && `${kg(proposed)} of steel proposed.`]
      .filter(Boolean)
      .join(' ');
  const change = rounded(100 * (compared.proposed / compared.given - 1), 1);
  const inAll = proposed === compared.proposed ? '' : ` With the members designed here, ${kg(proposed)} in all.`;
  return `${kg(compared.given)} of steel given, ${kg(compared.proposed)} proposed in its place (${change > 0 ? '+' : ''}${change} %).${inAll}`;
}

/** The first reasons that a member fails, and how many more there are. */
export function mainReasons({ why, section }: SummaryMember): string[] {
  const reasons = section ? inWords(why).split('; ') : [why];
  return reasons.length > 3 ? [...reasons.slice(0, 2), `and ${reasons.length - 2} more checks`] : reasons;
}
