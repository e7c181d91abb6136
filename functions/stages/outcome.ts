import { ALL_FILES, JOBS, keysOf, latestFolder, STATUS_FILE } from '../keys.ts';
import type { Store } from '../ports.ts';
import type { Ended, Home, Run, RunStatus } from '../records.ts';
import { findJson, firstWritten, forAll, putIf, textOf } from '../storage.ts';
import { giveNotice } from './notice.ts';

/** S3 keys hold 1024 bytes, so the longest upload keys leave no room for a result's name. */
const LONGEST_FOLDER = 1000;

/** Sequencers are hexadecimal numbers of any length. */
function compareSequencers(a: string, b: string): number {
  const width = Math.max(a.length, b.length);
  const [first, second] = [a.toUpperCase().padStart(width, '0'), b.toUpperCase().padStart(width, '0')];
  return first < second ? -1 : first > second ? 1 : 0;
}

function supersedes(next: RunStatus, current: RunStatus): boolean {
  if (next.run === current.run) return current.state === 'running' && next.state !== 'running';
  return compareSequencers(next.upload?.sequencer ?? '', current.upload?.sequencer ?? '') > 0;
}

/** Moves an upload's latest status, only ever forward. It holds the run's id, so no two statuses share an ETag. */
async function advance(store: Store, key: string, next: RunStatus): Promise<void> {
  for (;;) {
    const found = await store.get(key);
    if (found && !supersedes(next, JSON.parse(textOf(found.bytes)) as RunStatus)) return;
    if (
      await putIf(store, key, JSON.stringify(next, undefined, 2), found ? { ifMatch: found.etag } : { ifAbsent: true })
    )
      return;
  }
}

/** Makes the copies beside a status those of its run, or removes them. Whoever finds that it moved meanwhile goes again. */
async function mirror(store: Store, folder: string): Promise<void> {
  for (let mirrored = ''; ;) {
    const status = await findJson<RunStatus>(store, folder + STATUS_FILE);
    if (!status || `${status.run} ${status.state}` === mirrored) return;
    await forAll(ALL_FILES, (name) =>
      status.state === 'done' && status.files.includes(name)
        ? store.copy(status.results + name, folder + name)
        : store.delete(folder + name),
    );
    mirrored = `${status.run} ${status.state}`;
  }
}

async function publish(store: Store, { upload }: Run, status: RunStatus): Promise<void> {
  if (!upload) return;
  const folder = latestFolder(upload.key);
  if (Buffer.byteLength(folder) > LONGEST_FOLDER) return;
  await advance(store, folder + STATUS_FILE, status);
  if (!upload.key.startsWith(JOBS)) await mirror(store, folder);
}

const headOf = ({ id, upload }: Run) => ({ format_version: 1, run: id, upload }) as const;

export async function announce(store: Store, run: Run): Promise<void> {
  const status = { ...headOf(run), state: 'running' } as const;
  if (run.upload) await putIf(store, keysOf(run.id).started, JSON.stringify(status, undefined, 2), { ifAbsent: true });
  await publish(store, run, status);
}

async function makeKnown(home: Home, run: Run, outcome: Ended): Promise<Ended> {
  await publish(home.store, run, outcome).finally(() => giveNotice(home, outcome));
  return outcome;
}

type Ending =
  | { readonly state: 'failed'; readonly cause: string }
  | Omit<Extract<RunStatus, { state: 'done' }>, keyof ReturnType<typeof headOf>>;

/** Ends a run with one create-only object. If it had ended already, that ending stands. */
export async function end(home: Home, run: Run, ending: Ending): Promise<Ended> {
  const outcome = await firstWritten<Ended>(home.store, keysOf(run.id).outcome, { ...headOf(run), ...ending }, 2);
  return makeKnown(home, run, outcome);
}

export const fail = (home: Home, run: Run, cause: string): Promise<Ended> => end(home, run, { state: 'failed', cause });

/** How the run ended, if it has. Whoever ended it may have crashed before telling anyone, so that is done again. */
export async function ended(home: Home, run: Run): Promise<Ended | undefined> {
  const outcome = await findJson<Ended>(home.store, keysOf(run.id).outcome);
  return outcome && makeKnown(home, run, outcome);
}
