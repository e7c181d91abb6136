import { createHash } from 'node:crypto';
import { InputError } from '../../core/columns/errors.ts';
import { LIMITS } from '../../core/columns/limits.ts';
import { parseJson, parseSettings, settingsFrom, type Settings } from '../../core/columns/settings.ts';
import { folderOf, INBOX, JOB_FILE, JOBS, projectOfUpload, runPrefixOf, SETTINGS_FILE } from '../keys.ts';
import type { Pin, Store } from '../ports.ts';
import type { Run, RunRequest } from '../records.ts';

export const CHUNK_MEMBERS = 1000;
const LONGEST_KEY = 1024;
const LARGEST_JSON = 256 * 1024;

/** The content of job.json. `files` are named from the job's own prefix. */
export interface Job {
  readonly format_version: 1;
  readonly files: readonly string[];
  readonly settings?: Settings;
  readonly optimise?: boolean;
  readonly xlsx?: boolean;
}

export interface Upload {
  readonly run: Run;
  readonly pin: Pin;
}

interface S3Notification {
  readonly Records?: readonly {
    readonly eventName?: string;
    readonly s3: {
      readonly bucket: { readonly name: string };
      readonly object: {
        readonly key: string;
        readonly eTag: string;
        readonly versionId?: string | null;
        readonly sequencer: string;
      };
    };
  }[];
}

const nameOf = (key: string) => key.slice(folderOf(key).length);

function startsRun(key: string): boolean {
  // Among a job's files, an uploader could write its status too.
  if (key.startsWith(JOBS)) return nameOf(key) === JOB_FILE && !key.includes('/files/', JOBS.length);
  return key.startsWith(INBOX) && nameOf(key) !== '' && nameOf(key) !== SETTINGS_FILE;
}

/** The uploads in an S3 notification that start a run. S3's test event has none, and neither has a result. */
export function uploadsIn(notification: string): Upload[] {
  const { Records = [] } = JSON.parse(notification) as S3Notification;
  return Records.flatMap(({ eventName = '', s3: { bucket, object } }) => {
    const key = decodeURIComponent(object.key.replaceAll('+', ' '));
    if (!eventName.includes('ObjectCreated') || !startsRun(key)) return [];
    const { sequencer, versionId } = object;
    const etag = `"${object.eTag.replaceAll('"', '')}"`;
    const digest = createHash('sha256')
      .update(JSON.stringify([bucket.name, key, sequencer, etag]))
      .digest('hex')
      .slice(0, 20);
    const id = runPrefixOf(projectOfUpload(key)) + digest;
    return [{ run: { id, upload: { key, sequencer } }, pin: { key, etag, version: versionId ?? undefined } }];
  });
}

async function smallText(store: Store, pin: Pin): Promise<string> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of store.read(pin)) {
    if ((size += piece.length) > LARGEST_JSON)
      throw new InputError(`${nameOf(pin.key)} is over 256 KB. Keep only settings in it.`);
    pieces.push(piece);
  }
  return Buffer.concat(pieces).toString();
}

function jobFrom(json: unknown): Required<Omit<Job, 'format_version'>> {
  const {
    format_version: version = 1,
    files,
    settings = {},
    optimise = true,
    xlsx = false,
  } = (json ?? {}) as Record<string, unknown>;
  if (version !== 1)
    throw new InputError(`${JOB_FILE} is in a later format than this stack reads. Deploy a newer release.`);
  const names = Array.isArray(files)
    ? files.filter((name): name is string => typeof name === 'string' && name.length < 300)
    : [];
  if (!Array.isArray(files) || names.length === 0 || names.length < files.length || names.length > LIMITS.files) {
    throw new InputError(`${JOB_FILE} must list 1 to ${LIMITS.files} files, like {"files": ["files/roof.csv"]}.`);
  }
  if (names.some((name) => name.split('/').includes('..')))
    throw new InputError(`${JOB_FILE} may name only files in its own folder, like files/roof.csv.`);
  if (typeof optimise !== 'boolean' || typeof xlsx !== 'boolean')
    throw new InputError(`In ${JOB_FILE}, optimise and xlsx are true or false.`);
  return { files: names, settings: settingsFrom(settings, `The settings in ${JOB_FILE}`), optimise, xlsx };
}

/** Pins what an upload brings with it: a job's files, or the settings of a lone schedule's folder. */
export async function requestFor(store: Store, pin: Pin, chunkMembers: number): Promise<RunRequest> {
  const folder = folderOf(pin.key);
  const find = async (key: string) => (Buffer.byteLength(key) > LONGEST_KEY ? undefined : store.head(key));
  if (pin.key.startsWith(INBOX)) {
    const beside = await find(folder + SETTINGS_FILE);
    const settings = beside ? parseSettings(await smallText(store, beside), SETTINGS_FILE) : {};
    return { files: [{ ...pin, name: nameOf(pin.key) }], settings, optimise: true, xlsx: false, chunkMembers };
  }
  const job = jobFrom(parseJson(await smallText(store, pin), JOB_FILE));
  const files = [];
  for (const name of job.files) {
    const found = await find(folder + name);
    if (!found)
      throw new InputError(
        `${name} is listed in ${JOB_FILE} but is not there. Upload the files first, and ${JOB_FILE} last.`,
      );
    files.push({ ...found, name: nameOf(name) });
  }
  return { ...job, files, chunkMembers };
}
