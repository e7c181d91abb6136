import { cpSync, createWriteStream, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { explainMembers, explainTruss } from '../../core/batch/explain.ts';
import { InputError, quoted } from '../../core/columns/errors.ts';
import { LIMITS } from '../../core/columns/limits.ts';
import { openSchedule } from '../../core/input/open.ts';
import { UnreadSchedule } from '../../core/input/schedule/index.ts';
import { jointSheets } from '../../core/output/report/joints/joints.ts';
import { sheetHtml } from '../../core/output/report/sheet-html.ts';
import { compareLocally } from '../../functions/local/compare.ts';
import { localFiles } from '../../functions/local/inputs.ts';
import type { RunOptions, RunResult } from '../../functions/local/run.ts';
import type { JobState, RunForm } from './api.ts';
import { columnChoicesHtml } from './column-choices.ts';
import { Refusal } from './http.ts';
import { inPageTerms, previewHtml, resultsHtml } from './views.ts';

export type Runner = (options: RunOptions) => Promise<RunResult>;

/** One set of files dropped on the page, and their latest run. */
export class Job {
  state: JobState = { state: 'idle' };
  readonly #folder: string;
  readonly #paths: string[] = [];
  #compared: ReturnType<typeof compareLocally> | undefined;
  #form: RunForm = { settings: {}, optimise: true };

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Each file gets a folder, so that it keeps its name whatever the others are called. */
  async add(name: string, body: AsyncIterable<Buffer> | Iterable<string>): Promise<void> {
    if (/[/\\\p{Cc}]|^\.*$/u.test(name) || Buffer.byteLength(name) > 240)
      throw new Refusal(400, `${quoted(name)} cannot be used as a file's name. Rename it.`);
    if (this.#paths.length >= LIMITS.files)
      throw new Refusal(400, `At most ${LIMITS.files} files can be checked together.`);
    mkdirSync(this.#folder, { recursive: true });
    const path = join(mkdtempSync(join(this.#folder, 'input-')), name);
    await pipeline(body, createWriteStream(path));
    this.#paths.push(path);
  }

  async preview({ settings }: RunForm): Promise<string> {
    return previewHtml((await openSchedule(localFiles(this.#paths), settings)).readings());
  }

  /** Nothing where the files fail for some other reason than their columns. */
  async columnChoices({ settings }: RunForm): Promise<string | undefined> {
    try {
      return columnChoicesHtml((await openSchedule(localFiles(this.#paths), settings)).typed ?? []);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return error instanceof UnreadSchedule ? columnChoicesHtml([error.typed]) : undefined;
    }
  }

  /** `earlier` is the job whose results these are to be compared with; it may be this one. */
  start(form: RunForm, run: Runner, earlier: Job = this): void {
    if (this.state.state === 'running') throw new Refusal(409, 'These files are being checked already.');
    this.#form = form;
    this.#compared = undefined;
    this.#keepForComparing(earlier);
    this.state = { state: 'running', done: 0, total: 0 };
    const progress = (done: number, total: number) => (this.state = { state: 'running', done, total });
    run({ ...form, files: this.#paths, out: join(this.#folder, 'results'), xlsx: true, progress }).then(
      ({ summary, files }) =>
        (this.state = { state: 'done', html: resultsHtml(summary), files, canCompare: existsSync(this.#earlier) }),
      (error: unknown) => (this.state = { state: 'failed', error: inPageTerms(error) }),
    );
  }

  get #earlier(): string {
    return join(this.#folder, 'earlier');
  }

  #keepForComparing(job: Job): void {
    if (!existsSync(join(job.#folder, 'results', 'schedule.csv'))) return;
    for (const name of ['schedule.csv', 'summary.json'])
      cpSync(join(job.#folder, 'results', name), join(this.#earlier, name));
  }

  /** With the check before this one. */
  async compare(): ReturnType<typeof compareLocally> {
    const results = dirname(this.resultPath('schedule.csv'));
    if (!existsSync(this.#earlier)) throw new Refusal(404, 'There is no earlier check to compare with.');
    this.#compared ??= compareLocally(this.#earlier, results).catch((error: unknown) => {
      this.#compared = undefined;
      throw error;
    });
    return this.#compared;
  }

  get resultFiles(): readonly string[] {
    if (this.state.state !== 'done') throw new Refusal(404, 'There are no results yet. Check the files first.');
    return this.state.files;
  }

  resultPath(name: string): string {
    if (!this.resultFiles.includes(name)) throw new Refusal(404, `There is no result named ${quoted(name)}.`);
    return join(this.#folder, 'results', name);
  }

  async sheet(ordinal: number): Promise<string> {
    const { settings, optimise } = this.#form;
    const [sheet] = await explainMembers(
      localFiles(this.#paths),
      settings,
      optimise,
      (named) => named.ordinal === ordinal,
    );
    if (!sheet) throw new Refusal(404, 'There is no such member.');
    return sheetHtml(sheet).text;
  }

  /** Blank where there is no such joint. */
  async jointSheet(id: string): Promise<string> {
    const { settings, optimise } = this.#form;
    const first = Number(/^joint-(\d+)-\d+$/.exec(id)?.[1]);
    const truss = await explainTruss(localFiles(this.#paths), settings, optimise, first);
    return (
      jointSheets(truss ? [truss] : [], 'all')
        .find((one) => one.id === id)
        ?.html().text ?? ''
    );
  }

  remove(): void {
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
