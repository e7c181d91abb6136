import { keysOf, projectOfRun } from '../keys.ts';
import type { Ended, Home } from '../records.ts';

/** Sent until it is known to have gone, so a subscriber may get it twice but never misses it. */
export async function giveNotice({ store, notices }: Home, outcome: Ended): Promise<void> {
  const sent = keysOf(outcome.run).noticed;
  if (!notices || (await store.head(sent))) return;
  await notices.send([outcome]);
  await store.put(sent, '');
}

export const countsOf = ({ counts }: Extract<Ended, { state: 'done' }>): string =>
  Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([status, count]) => `${count} ${status}`)
    .join(', ');

/** The outcome, with a sentence for a person ahead of it. */
export function noticeOf(outcome: Ended, bucket: string) {
  const what = outcome.upload?.key ?? outcome.run;
  const url = outcome.state === 'done' ? `s3://${bucket}/${outcome.results}` : undefined;
  const text =
    outcome.state === 'done'
      ? `${what} is done: ${countsOf(outcome)}. The results are in ${url ?? ''}`
      : `${what} failed: ${outcome.cause}`;
  return { text, ...outcome, project: projectOfRun(outcome.run), bucket, url };
}
