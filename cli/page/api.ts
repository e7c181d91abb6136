/** What the page sends to read or to check its files. */
export interface RunForm {
  readonly settings: Readonly<Record<string, string>>;
  readonly optimise: boolean;
  /** The id of the job that was checked last, to compare with. */
  readonly earlier?: string | undefined;
}

/** The `html` fields are made and escaped by the server. */
export type JobState =
  | { readonly state: 'idle' }
  | { readonly state: 'running'; readonly done: number; readonly total: number }
  | { readonly state: 'failed'; readonly error: string }
  | { readonly state: 'done'; readonly html: string; readonly files: readonly string[]; readonly canCompare: boolean };

export const LARGEST_UPLOAD = 200 * 1024 ** 2;
