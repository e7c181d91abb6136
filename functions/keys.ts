export const INBOX = 'inbox/';
export const JOBS = 'jobs/';
export const WORK = 'work/';
export const RESULTS = 'results/';
export const RUNS = `${RESULTS}runs/`;
export const JOB_FILE = 'job.json';
export const SETTINGS_FILE = 'settings.json';
export const STATUS_FILE = 'status.json';
export const STARTED_FILE = 'started.json';
export const OUTCOME_FILE = 'outcome.json';

export const RESULT_FILES = [
  'schedule.csv',
  'proposed.csv',
  'takeoff.csv',
  'summary.json',
  'report.html',
  'schedule.xlsx',
] as const;

/** Only some runs have these, and a user's own files may well have the same names. */
export const FURTHER_FILES = [
  'trusses.csv',
  'forces.csv',
  'nodes.csv',
  'proposed.std',
  'joints.csv',
  'cutting-list.csv',
  'drawings.zip',
] as const;

export const ALL_FILES = [...RESULT_FILES, ...FURTHER_FILES];
export type ResultFile = (typeof ALL_FILES)[number];

const padded = (count: number) => String(count).padStart(6, '0');

export const folderOf = (key: string): string => key.slice(0, key.lastIndexOf('/') + 1);

/** Where the latest status of an upload stands: beside a job, or for a lone schedule under its own key in the results. */
export const latestFolder = (uploadKey: string): string =>
  uploadKey.startsWith(JOBS) ? folderOf(uploadKey) : `${RESULTS}${uploadKey}/`;

export const isProjectName = (name: string): boolean => /^[A-Za-z0-9][\w-]{0,39}$/.test(name);

export const PROJECT_NAMES = 'up to 40 letters, digits, hyphens and underscores, such as site-1';

/** A project's uploads are in `inbox/PROJECT/` and `jobs/PROJECT/JOB/`. */
export function projectOfUpload(key: string): string | undefined {
  const [, folder = '', ...below] = key.split('/');
  return below.length > (key.startsWith(JOBS) ? 1 : 0) && isProjectName(folder) ? folder : undefined;
}

/** The ids of a project's runs begin with this, so that a policy can name their results. No name has a point in it. */
export const runPrefixOf = (project: string | undefined): string => (project === undefined ? '' : `${project}.`);

export const projectOfRun = (run: string): string | undefined => /^([\w-]+)\.[0-9a-f]{20}$/.exec(run)?.[1];

export function keysOf(run: string) {
  const work = `${WORK}${run}/`;
  const level = (round: number, height: number) => `${work}parts/${round}/${height}/`;
  return {
    request: `${work}request.json`,
    manifest: `${work}manifest.json`,
    /** A copy of the STAAD model, for proposed.std. */
    model: `${work}model.std`,
    piece: (bucket: number, piece: number) => `${work}chunks/${padded(bucket)}-${piece}.json`,
    /** The chunks that a round works on. */
    round: (round: number) => `${work}chunks/round-${round}.json`,
    rulings: (round: number, index: number) => `${work}rulings/${round}/${padded(index)}.json`,
    /** Parts are at height 0. A marker one higher stands for a full batch of what is below. */
    level,
    batch: (round: number, height: number, batch: number) => `${level(round, height)}${padded(batch)}/`,
    entry: (batchKey: string, slot: number) => `${batchKey}${padded(slot)}`,
    lines: (round: number, index: number, failed: boolean, name: string) =>
      `${work}lines/${round}/${padded(index)}${failed ? '-failed' : ''}-${name}`,
    /** A worker is about to ask for the round's aggregation, and then has. */
    claim: (round: number) => `${work}claims/${round}`,
    asked: (round: number) => `${work}asked/${round}`,
    /** Every message of the round has been sent. */
    queued: (round: number) => `${work}queued/${round}`,
    noticed: `${work}noticed`,
    lastError: (step: string) => `${work}errors/${step}.txt`,
    results: `${RUNS}${run}/`,
    started: `${RUNS}${run}/${STARTED_FILE}`,
    outcome: `${RUNS}${run}/${OUTCOME_FILE}`,
  };
}

export const DEFAULT_STACK = 'TrussCheck';

/** Part of the name of the stack output that names the bucket. */
export const BUCKET_OUTPUT = 'BucketName';
