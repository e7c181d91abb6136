import { EXAMPLES, PAGE_SCRIPT, PAGE_STYLES, REPORT_STYLES } from '#assets';
import { randomUUID } from 'node:crypto';
import { createReadStream, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../../core/columns/errors.ts';
import { parseJson, parseSettings, resolveSettings, settingsFrom } from '../../core/columns/settings.ts';
import { starterSchedule } from '../../core/columns/template.ts';
import { tableDataIn, trussesIn } from '../../core/output/report/report.ts';
import { zipped } from '../../core/output/workbook/zip.ts';
import { LARGEST_UPLOAD, type RunForm } from './api.ts';
import { pageHtml } from './front.ts';
import { bodyOf, PAGE_POLICY, Refusal, requireOwnPage, send, TYPES } from './http.ts';
import { Job, type Runner } from './job.ts';
import { comparisonHtml, inPageTerms, withoutFlags } from './views.ts';

const MOST_JOBS = 20;

interface Call {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  /** The last part of the path. */
  readonly name: string;
}

const json = ({ response }: Call, value: unknown) => send(response, 'json', JSON.stringify(value));

async function formOf({ request }: Call): Promise<RunForm> {
  const body = parseJson(await text(bodyOf(request, 256 * 1024, 'The settings are too long.')), 'The request');
  const { settings = {}, optimise, earlier } = (body ?? {}) as Record<string, unknown>;
  const form = { settings: settingsFrom(settings, 'The settings'), optimise: optimise !== false };
  resolveSettings(form.settings);
  return { ...form, earlier: typeof earlier === 'string' ? earlier : undefined };
}

async function download({ response, name }: Call, body: AsyncIterable<Uint8Array> | Iterable<string>): Promise<void> {
  response.writeHead(200, { 'content-type': TYPES.download, 'content-disposition': `attachment; filename="${name}"` });
  await pipeline(body, response);
}

/** The routes below /jobs/<id>/, by method and first part. */
function jobRoutes(
  run: Runner,
  jobs: ReadonlyMap<string, Job>,
): Record<string, (job: Job, call: Call) => Promise<void>> {
  return {
    async 'PUT files'(job, call) {
      await job.add(
        call.name,
        bodyOf(call.request, LARGEST_UPLOAD, `${call.name} is larger than 200 MB. Check it from the command line.`),
      );
      json(call, {});
    },
    async 'POST example'(job, call) {
      const { 'office.json': office = '{}', ...schedules } = EXAMPLES;
      for (const [name, content] of Object.entries(schedules)) await job.add(name, [content]);
      json(call, { names: Object.keys(schedules), settings: parseSettings(office, 'office.json') });
    },
    'POST preview': async (job, call) => json(call, { html: await job.preview(await formOf(call)) }),
    'POST columns': async (job, call) => json(call, { html: await job.columnChoices(await formOf(call)) }),
    async 'POST run'(job, call) {
      const form = await formOf(call);
      job.start(form, run, jobs.get(form.earlier ?? ''));
      json(call, job.state);
    },
    'GET state': async (job, call) => json(call, job.state),
    'GET members': async (job, { response }) =>
      send(response, 'json', withoutFlags(tableDataIn(readFileSync(job.resultPath('report.html'), 'utf8')))),
    'GET trusses': async (job, call) =>
      json(call, { html: withoutFlags(trussesIn(readFileSync(job.resultPath('report.html'), 'utf8'))) }),
    'GET sheets': async (job, call) => json(call, { html: withoutFlags(await job.sheet(Number(call.name))) }),
    'GET joints': async (job, call) => json(call, { html: await job.jointSheet(call.name) }),
    'GET changes': async (job, call) => json(call, { html: comparisonHtml((await job.compare()).comparison) }),
    'GET changes.csv': async (job, call) => download(call, createReadStream((await job.compare()).file)),
    'GET results': async (job, call) => download(call, createReadStream(job.resultPath(call.name))),
    'GET results.zip': async (job, call) =>
      download(call, zipped(job.resultFiles.map((name) => [name, () => createReadStream(job.resultPath(name))]))),
  };
}

/** Serves the page. Files are kept in `folder`, and checked by `run`; `home` tells the user where that is. */
export function pageServer(folder: string, run: Runner, home: string): Server {
  const jobs = new Map<string, Job>();
  const ofJobs = new Map(Object.entries(jobRoutes(run, jobs)));

  function newJob(): string {
    for (const [id, job] of jobs) {
      if (jobs.size >= MOST_JOBS && job.state.state !== 'running' && jobs.delete(id)) job.remove();
    }
    const id = randomUUID();
    jobs.set(id, new Job(join(folder, id)));
    return id;
  }

  const fixed = new Map<string, (call: Call) => unknown>([
    ['GET /', ({ response }) => send(response, 'html', pageHtml(home))],
    ['GET /page.js', ({ response }) => send(response, 'js', PAGE_SCRIPT)],
    ['GET /page.css', ({ response }) => send(response, 'css', REPORT_STYLES + PAGE_STYLES)],
    ['GET /starter.csv', (call) => download(call, [starterSchedule()])],
    ['POST /jobs', (call) => json(call, { id: newJob() })],
  ]);

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    requireOwnPage(request);
    const { method = '', url = '' } = request;
    const [, root, id = '', part = '', ...rest] = url.split('/');
    const call = { request, response, name: decodeURIComponent(rest.join('/') || url.slice(url.lastIndexOf('/') + 1)) };
    const route = root === 'jobs' ? ofJobs.get(`${method} ${part}`) : undefined;
    const job = jobs.get(id);
    if (route && job) return route(job, call);
    const other = fixed.get(`${method} ${url}`);
    if (other) return other(call);
    throw new Refusal(
      404,
      route ? 'These files are no longer held. Drop them again.' : 'There is nothing at this address.',
    );
  }

  return createServer((request, response) => {
    response.setHeaders(
      new Headers({
        'content-security-policy': PAGE_POLICY,
        'x-content-type-options': 'nosniff',
        'cache-control': 'no-store',
      }),
    );
    answer(request, response).catch((thrown: unknown) => {
      if (response.headersSent || request.socket.destroyed) return void response.destroy();
      const error = thrown instanceof URIError ? new Refusal(400, 'The address is not well formed.') : thrown;
      const status = error instanceof Refusal ? error.status : error instanceof InputError ? 422 : 500;
      // What is left of a refused upload is not waited for.
      if (!request.complete) response.setHeader('connection', 'close');
      send(response, 'json', JSON.stringify({ error: inPageTerms(error) }), status);
    });
  });
}
