import { createHash } from 'node:crypto';
import { InputError } from '../../core/columns/errors.ts';
import { LIMITS } from '../../core/columns/limits.ts';
import type { InputFile } from '../../core/input/files/table.ts';
import { modelBytes } from '../../core/input/importers/staad/text.ts';
import { layoutOf } from '../../core/input/members/layout.ts';
import { MemberIndex } from '../../core/input/members/member-index.ts';
import { openSchedule } from '../../core/input/open.ts';
import { withinProportion } from '../../core/input/proportion.ts';
import { TrussIndex } from '../../core/input/truss/truss-rows.ts';
import type { InputFingerprint } from '../../core/output/results/summary.ts';
import { keysOf } from '../keys.ts';
import { GoneError, type Store } from '../ports.ts';
import type { Chunk, Home, Manifest, Run, RunRequest, RunStatus } from '../records.ts';
import { findJson, firstWritten, forAll, getJson } from '../storage.ts';
import { announce, ended, fail } from './outcome.ts';
import { Gatherer } from './pieces.ts';
import { isQueued, queueRound } from './rounds.ts';
import { CHUNK_MEMBERS, requestFor, type Upload } from './uploads.ts';

async function fingerprint(file: InputFile): Promise<InputFingerprint> {
  const hash = createHash('sha256');
  let bytes = 0;
  for await (const piece of file.open()) {
    if ((bytes += piece.length) > LIMITS.fileBytes)
      throw new InputError(`${file.name} is larger than 1 GiB. Split it.`);
    hash.update(piece);
  }
  return { name: file.name, bytes, sha256: hash.digest('hex') };
}

async function writeChunks(store: Store, run: Run, request: RunRequest): Promise<Manifest> {
  const { settings, optimise } = request;
  const files = request.files.map((pin): InputFile => ({ name: pin.name, open: () => store.read(pin) }));
  const inputs = await forAll(files, fingerprint);
  const table = await openSchedule(files, settings);
  const layout = layoutOf(table.headings, settings);
  const index = layout.keepsTrusses ? new TrussIndex(layout) : new MemberIndex(layout);
  const gatherer = new Gatherer(store, run.id, index, request.chunkMembers);
  const inputBytes = inputs.reduce((sum, { bytes }) => sum + bytes, 0);
  for await (const rows of withinProportion(table, inputBytes)) await gatherer.add(rows);
  if (index.members === 0)
    throw new InputError(`${files[0]?.name ?? ''} has a header but no members. Add a row for each.`);
  if (index instanceof TrussIndex) index.requireMembers();
  const chunks = await gatherer.finish();

  const keys = keysOf(run.id);
  await store.put(keys.round(0), JSON.stringify(chunks));
  const model = optimise ? table.model : undefined;
  if (model) await store.put(keys.model, await modelBytes(model));
  const plan = {
    inputs,
    settings,
    optimise,
    readings: table.readings(),
    headings: table.headings,
    sources: table.sources,
    members: index.members,
  };
  return firstWritten<Manifest>(store, keys.manifest, {
    format_version: 1,
    plan,
    members: index.members,
    chunks: chunks.length,
    xlsx: request.xlsx || table.hasWorkbook,
    model: model && { encoding: model.encoding, truss: model.truss },
  });
}

/** What was queued, or how the run failed; nothing if that was done before. */
type Split = Manifest | RunStatus | undefined;

/** Turns a run's files into chunks of members and queues them. A file that cannot be read fails the run. */
export async function split(home: Home, run: Run, request: () => Promise<RunRequest>): Promise<Split> {
  const { store } = home;
  const first = { run, round: 0, chain: 1 };
  if ((await ended(home, run)) ?? (await isQueued(store, first))) return undefined;
  await announce(store, run);
  const keys = keysOf(run.id);
  let manifest = await findJson<Manifest>(store, keys.manifest);
  try {
    // The first attempt's request stands, so that a retry reads the same versions.
    manifest ??= await writeChunks(
      store,
      run,
      (await findJson<RunRequest>(store, keys.request)) ?? (await firstWritten(store, keys.request, await request())),
    );
  } catch (error) {
    if (error instanceof InputError) return fail(home, run, error.message);
    if (!(error instanceof GoneError)) throw error;
    return fail(home, run, `${error.message} was replaced or deleted before it could be read. Give it again.`);
  }
  const chunks = await getJson<Chunk[]>(store, keys.round(0));
  await queueRound(
    home,
    first,
    chunks.map((chunk, index) => ({ index, chunk })),
  );
  return manifest;
}

export const splitUpload = (home: Home, { run, pin }: Upload, chunkMembers = CHUNK_MEMBERS): Promise<Split> =>
  split(home, run, () => requestFor(home.store, pin, chunkMembers));
