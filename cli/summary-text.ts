import { withCommas } from '../core/columns/thousands.ts';
import type { Reading } from '../core/input/files/table.ts';
import {
  mainReasons,
  steelSentence,
  uncheckedItems,
  type Summary,
  type SummaryMember,
} from '../core/output/results/summary.ts';
import { counted } from '../core/output/results/format.ts';
import { inWords, labelOf } from '../core/output/results/wording.ts';
import { aligned, printable, styled } from './terminal.ts';

const MOST_SHOWN = 8;

const nameOf = (member: SummaryMember) => printable(labelOf(member));
const more = (count: number) =>
  count > MOST_SHOWN ? [`  and ${withCommas(count - MOST_SHOWN)} more, in schedule.csv`] : [];

function failures({ worst, counts }: Summary): string[] {
  if (counts.FAIL === 0) return [];
  const rows = worst
    .filter(({ status }) => status === 'FAIL')
    .slice(0, MOST_SHOWN)
    .flatMap((one) => [
      ...mainReasons(one)
        .map(printable)
        .map((why, i) => (i === 0 ? [nameOf(one), one.section ?? '', why] : ['', '', why])),
      ...(one.proposed
        ? [['', '', one.proposed === one.section ? 'passes with the proposed connection' : `use ${one.proposed}`]]
        : []),
    ]);
  return [
    styled(['red', 'bold'], `${counted(counts.FAIL, 'member fails', 'members fail')}:`),
    ...aligned(rows),
    ...more(counts.FAIL),
    '',
  ];
}

function errors({ errors: listed, counts }: Summary): string[] {
  if (counts.ERROR === 0) return [];
  // What stops a whole truss is said once.
  const distinct = listed.filter(({ why }, i) => listed.findIndex((other) => other.why === why) === i);
  const isShared = ({ why }: SummaryMember) => listed.filter((other) => other.why === why).length > 1;
  const rows = distinct
    .slice(0, MOST_SHOWN)
    .map((one) => [nameOf(one) + (isShared(one) ? ' and others' : ''), printable(one.why)]);
  return [
    styled(['yellow', 'bold'], `${counted(counts.ERROR, 'member')} could not be checked:`),
    ...aligned(rows),
    ...(distinct.length === listed.length
      ? more(counts.ERROR)
      : counts.ERROR > listed.length || distinct.length > MOST_SHOWN
        ? ['  schedule.csv has the cause for each.']
        : []),
    '',
  ];
}

/** Columns under their own names need no explaining. */
function reading({ file, format, columns, passed_through: passed, remarks }: Reading): string[] {
  const renamed = columns.filter(({ heading, read_as: name }) => heading !== name);
  const meanings = renamed.map(
    ({ heading, read_as: name, unit }) =>
      `${heading} as ${name}${unit && !name.endsWith(unit) ? ` (from ${unit})` : ''}`,
  );
  const unread = passed.filter((heading) => heading !== '' && !heading.startsWith('ref_'));
  const details = [
    meanings.length > 0 && `Columns: ${meanings.join(', ')}.`,
    unread.length > 0 && `Not read: ${unread.join(', ')}.`,
    ...remarks,
  ];
  return [`Read ${file} (${format}).`, ...details.filter((line) => line !== false).map((line) => `  ${line}`)].map(
    printable,
  );
}

/** What was not read comes first, then what failed and why. */
export function summaryText(summary: Summary): string[] {
  const { PASS, FAIL, DESIGNED, ERROR } = summary.counts;
  const tallies = Object.entries({ PASS, DESIGNED, FAIL, ERROR }).filter(([, count]) => count > 0);
  const headline = `${counted(summary.members, 'member')}: ${tallies.map(([status, count]) => `${withCommas(count)} ${status}`).join(', ')}.`;
  const unchecked = uncheckedItems(summary);
  const busiest = summary.worst.find(({ status }) => status !== 'FAIL');
  const warnings = summary.readings.flatMap((one) => one.warnings ?? []);
  return [
    ...warnings.flatMap((warning) => [styled('yellow', printable(warning)), '']),
    ...failures(summary),
    ...errors(summary),
    styled(FAIL + ERROR === 0 ? ['green', 'bold'] : 'bold', headline),
    ...(busiest?.utilisation
      ? [
          `Highest utilisation among members that pass: ${nameOf(busiest)}, ${busiest.section ?? ''}, ${busiest.utilisation} in ${inWords(busiest.why)}.`,
        ]
      : []),
    ...[steelSentence(summary)].filter(Boolean),
    ...summary.reminders.filter((reminder) => !warnings.includes(reminder)),
    ...(unchecked.length > 0 ? [printable(`Unchecked: ${unchecked.join('; ')}.`)] : []),
    ...summary.readings.flatMap(reading),
  ];
}
