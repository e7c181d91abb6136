import { withCommas } from '../../core/columns/thousands.ts';
import { conclusionsOf, exitStatusOfComparison, listedIn } from '../../core/output/compare/comparison.ts';
import { compareLocally } from '../../functions/local/compare.ts';
import { aligned, print, printable, styled } from '../terminal.ts';

/** Prints what changed, and returns the exit status. */
export async function compare(older: string, newer: string, { out }: { readonly out?: string }): Promise<number> {
  const { comparison, file } = await compareLocally(older, newer, out);
  const lists = listedIn(comparison).flatMap(({ topic, title, rows, more }) => [
    styled(
      topic === 'newFailures' ? ['red', 'bold'] : topic === 'newErrors' ? ['yellow', 'bold'] : 'bold',
      `${title}:`,
    ),
    ...aligned(rows.map(([label, before, after, why]) => [label, before, '->', after, why].map(printable))),
    ...(more > 0 ? [`  and ${withCommas(more)} more`] : []),
    '',
  ]);
  print([...lists, ...conclusionsOf(comparison).map(printable), `Changes in ${file}`]);
  return exitStatusOfComparison(comparison);
}
