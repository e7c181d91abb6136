import { S3Client } from '@aws-sdk/client-s3';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { S3Store } from '../../../functions/aws/s3-store.ts';
import { textOf } from '../../../functions/storage.ts';
import { folderWith, trusscheck } from '../../support/command.ts';
import { deploy } from '../../support/deployment.ts';
import { PATIENTLY } from '../../support/patience.ts';
import { rowsOf } from '../../support/run.ts';
import { startServer } from '../../support/serve.ts';

let stack;
beforeAll(async () => void (stack = await deploy({ projects: 'north,north-2' })));
afterEach(async () => expect([stack.refused(), await stack.parked()]).toEqual([[], []]));
afterAll(() => stack.stop());

const ROOF = resolve('examples/roof-truss-18m.csv');
const OFFICE = resolve('examples/office.json');
const text = async (key) => textOf((await stack.store.get(key)).bytes);
const filesIn = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
const asUploader = (folder, args, who = 'uploader') =>
  stack.pump({ until: trusscheck(folder, args, stack.envFor(who)) });
const statusOf = async (key) => JSON.parse(await text(`results/${key}/status.json`));

test('a schedule put in the inbox comes back at a predictable key, the same as a local run', async () => {
  const name = 'छत a+b.csv';
  const folder = folderWith({ [name]: readFileSync(ROOF) });
  await trusscheck(folder, ['check', name, '--settings', OFFICE, '--out', 'local']);
  await stack.store.put('inbox/site 1/settings.json', readFileSync(OFFICE));
  await stack.store.put(`inbox/site 1/${name}`, readFileSync(ROOF));
  await stack.pump();
  for (const [file, content] of Object.entries(filesIn(join(folder, 'local'))))
    expect(await text(`results/inbox/site 1/${name}/${file}`)).toBe(content);

  const { run } = JSON.parse(await text(`results/inbox/site 1/${name}/status.json`));
  expect(await stack.store.list('results/runs/')).toSatisfy((keys) => keys.every((key) => key.includes(run)));
  const lines = stack.logs().filter((line) => line.run === run);
  expect(new Set(lines.filter(({ level }) => level).map(({ service }) => service))).toEqual(
    new Set(['splitter', 'worker', 'aggregator']),
  );
  expect(lines.find((line) => line._aws && line.MembersQueued)).toMatchObject({ MembersQueued: 37 });
  for (const asked of [run, `inbox/site 1/${name}`]) {
    expect(await asUploader(folder, ['status', asked])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('37 DESIGNED'),
    });
  }
});

test('submit finds the stack, and gives the files and the exit status of check, for groups that span chunks', async () => {
  const rows = Array.from(
    { length: 12_000 },
    (_, i) => `M${i},G${i % 2},${1000 + i / 10},${20 + i / 100},${i === 7 ? 'ISA 30x30x3' : ''},angle\n`,
  );
  const folder = folderWith({ 'big.csv': `member,group,length_mm,compression_kN,section,family\n${rows.join('')}` });
  const args = ['big.csv', ROOF, '--set', 'steel=E350'];
  const local = await trusscheck(folder, ['check', ...args, '--out', 'local']);
  const remote = await asUploader(folder, ['submit', ...args, '--out', 'remote']);
  expect([local.status, remote.status, remote.stdout]).toEqual([1, 1, local.stdout.replace('in local', 'in remote')]);
  expect(filesIn(join(folder, 'remote'))).toEqual(filesIn(join(folder, 'local')));

  const [, job] = /Job (\S+)\./.exec(remote.stderr);
  expect((await asUploader(folder, ['status', job, '--out', 'again'])).status).toBe(1);
  expect(filesIn(join(folder, 'again'))).toEqual(filesIn(join(folder, 'local')));
});

test('a STAAD model and a truss with nodes are analysed on the stack as they are locally', async () => {
  const folder = folderWith({ 'roof.std': readFileSync('test/fixtures/roof.std') });
  for (const [out, file] of [
    ['std', 'roof.std'],
    ['csv', resolve('examples/roof-truss-geometry.csv')],
  ]) {
    const local = await trusscheck(folder, ['check', file, '--out', `local-${out}`]);
    const remote = await asUploader(folder, ['submit', file, '--out', `remote-${out}`]);
    expect(remote.status).toBe(local.status);
    expect(filesIn(join(folder, `remote-${out}`))).toEqual(filesIn(join(folder, `local-${out}`)));
  }
  expect(readdirSync(join(folder, 'remote-std'))).toEqual(
    expect.arrayContaining(['forces.csv', 'nodes.csv', 'proposed.std']),
  );
});

test.each([
  [['submit', 'empty.csv'], /empty.csv is empty/],
  [['submit', 'empty.csv', '--stack', 'Other'], /Other does not exist. Check --stack/],
  [['status', 'nothing'], /There is no run "nothing"/],
])('%j ends with status 2 and the cause', async (args, message) => {
  expect(await asUploader(folderWith({ 'empty.csv': '' }), args)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test('the page runs its jobs on the stack', async () => {
  const server = await startServer(['--stack', 'TrussCheck'], stack.uploaderEnv);
  onTestFinished(server.stop);
  const job = `/jobs/${(await server.call('POST', '/jobs')).id}`;
  await server.call('POST', `${job}/example`);
  await server.call('POST', `${job}/run`, '{}');
  await stack.pump({
    until: vi.waitUntil(async () => (await server.call('GET', `${job}/state`)).state !== 'running', PATIENTLY),
  });
  expect(await server.call('GET', `${job}/state`)).toMatchObject({
    state: 'done',
    files: expect.arrayContaining(['schedule.xlsx']),
  });
  expect(await stack.store.list('jobs/')).toContainEqual(expect.stringMatching(/files\/given-members.csv$/));
});

test('status tells of an upload that is waiting', async () => {
  await stack.store.put('inbox/waiting.csv', readFileSync(ROOF));
  expect(await trusscheck('.', ['status', 'inbox/waiting.csv'], stack.uploaderEnv)).toMatchObject({
    status: 3,
    stdout: expect.stringMatching(/waiting/),
  });
  await stack.pump();
});

test('the reaper makes ERROR rows of a dead chunk', async () => {
  await stack.store.put('inbox/dead chunk.csv', readFileSync(ROOF));
  await stack.pump({ divert: (queue) => queue.includes('WorkQueue') });
  expect(rowsOf(await text('results/inbox/dead chunk.csv/schedule.csv')).map(({ status }) => status)).toEqual(
    Array(37).fill('ERROR'),
  );
});

test.each([
  ['lists the chunk at its third try', 8, { state: 'done', counts: { ERROR: 37 } }],
  ['fails the run if it never can', 9, { state: 'failed', cause: expect.stringMatching(/neither checked nor listed/) }],
])('the reaper %s', async (name, lastToDie, status) => {
  await stack.store.put(`inbox/${name}.csv`, readFileSync(ROOF));
  await stack.pump({ divert: (queue, _, receives) => queue.includes('Work') && receives <= lastToDie });
  expect(await statusOf(`inbox/${name}.csv`)).toMatchObject(status);
});

test('a message that the reaper cannot settle is parked', async () => {
  await stack.store.put('inbox/parked.csv', readFileSync(ROOF));
  await stack.pump({ divert: (queue) => queue.includes('Work') });
  expect(await stack.parked()).toMatchObject([{ run: { upload: { key: 'inbox/parked.csv' } } }]);
});

test('an upload that is replaced before its turn is read by its version', async () => {
  await stack.notices();
  await stack.store.put('inbox/twice.csv', readFileSync(ROOF));
  await stack.store.put('inbox/twice.csv', '');
  await stack.pump();
  const notices = (await stack.notices()).map(({ Subject, Message }) => ({ Subject, ...JSON.parse(Message) }));
  const [done, failed] = notices.sort((a, b) => a.state.localeCompare(b.state));
  expect(notices).toHaveLength(2);
  expect(done).toMatchObject({
    Subject: 'trusscheck, 37 DESIGNED: inbox/twice.csv',
    counts: { DESIGNED: 37 },
    url: `s3://schedules/results/runs/${done.run}/`,
  });
  expect(failed.text).toMatch(/^inbox\/twice.csv failed: twice.csv is empty/);
});

test('runs lists what is running, done and failed, and runs that have no record of their start', async () => {
  const old = { format_version: 1, run: 'f'.repeat(20), state: 'failed', cause: 'An old cause.' };
  await stack.store.put(`results/runs/${old.run}/outcome.json`, JSON.stringify(old));
  const { stdout } = await asUploader('.', ['runs', '--limit', '100']);
  expect(stdout).toMatch(/running +inbox\/parked.csv/);
  expect(stdout).toMatch(/done +inbox\/twice.csv +37 DESIGNED/);
  expect(stdout).toMatch(/f{20} +failed +An old cause/);
  expect((await asUploader('.', ['runs', '--limit', '2'])).stdout.split('\n')).toHaveLength(5);
});

test.each([
  ['SplitQueue', /splitter failed/],
  ['AggregateQueue', /aggregator failed/],
])('and fails a run whose message dies in the %s', async (name, cause) => {
  await stack.store.put(`inbox/${name}.csv`, readFileSync(ROOF));
  await stack.pump({ divert: (queue) => queue.includes(name) });
  expect(JSON.parse(await text(`results/inbox/${name}.csv/status.json`))).toMatchObject({
    state: 'failed',
    cause: expect.stringMatching(cause),
  });
});

test('a handler that throws reports its message as failed, with the cause', async () => {
  await stack.store.put('inbox/lost.csv', readFileSync(ROOF));
  const lose = async (queue, { run }) => {
    if (queue.includes('AggregateQueue')) await stack.store.put(`work/${run.id}/chunks/round-0.json`, 'torn');
  };
  await stack.pump({ divert: lose });
  expect(JSON.parse(await text('results/inbox/lost.csv/status.json')).cause).toMatch(
    /aggregator failed on every try \(SyntaxError/,
  );
  expect(stack.callers).toEqual(new Set(['splitter', 'worker', 'aggregator', 'reaper', 'uploader']));
});

test("a project's policy does all its own work, and can neither read, list nor overwrite another's", async () => {
  const folder = folderWith({});
  const jobs = {};
  for (const project of ['north', 'north-2']) {
    const { status, stderr } = await asUploader(
      folder,
      ['submit', ROOF, '--project', project, '--out', project],
      project,
    );
    expect([status, readdirSync(join(folder, project)).length]).toEqual([0, 6]);
    jobs[project] = /Job (\S+)\. /.exec(stderr)[1];
    await stack.store.put(`inbox/${project}/roof.csv`, readFileSync(ROOF));
  }
  await stack.pump();
  const { run } = await statusOf('inbox/north/roof.csv');
  for (const name of [jobs.north, run, 'inbox/north/roof.csv'])
    expect((await asUploader(folder, ['status', name], 'north')).status).toBe(0);
  const listed = (await asUploader(folder, ['runs', '--project', 'north'], 'north')).stdout;
  expect([listed.match(/ done /g).length, listed.includes('north-2')]).toEqual([2, false]);
  expect(stack.refused()).toEqual([]);

  expect((await asUploader(folder, ['status', jobs.north], 'north-2')).stderr).toMatch(/name your project/);
  const { AWS_ENDPOINT_URL: endpoint } = stack.uploaderEnv;
  const credentials = { accessKeyId: 'north-2', secretAccessKey: 'test' };
  const client = new S3Client({ endpoint, region: 'us-east-1', credentials, forcePathStyle: true });
  onTestFinished(() => client.destroy());
  const other = new S3Store(client, 'schedules');
  const theirs = (await stack.store.list('')).filter((key) => /north[./]/.test(key));
  expect(new Set(theirs.map((key) => key.split('/')[0]))).toEqual(new Set(['inbox', 'jobs', 'results', 'work']));
  for (const key of theirs)
    for (const attempt of [() => other.get(key), () => other.put(key, ''), () => other.list(key.slice(0, 9))])
      await expect(attempt()).rejects.toMatchObject({ name: 'AccessDenied' });
  stack.refused();
});

test('a job cannot name the files of another', async () => {
  await stack.store.put('jobs/north/up/job.json', JSON.stringify({ files: ['../../north-2/a/files/roof.csv'] }));
  await stack.pump();
  expect(JSON.parse(await text('jobs/north/up/status.json')).cause).toMatch(/only files in its own folder/);
});
