import { parse } from 'csv-parse/sync';
import assert from 'node:assert/strict';
import { latestFolder, RESULT_FILES } from '../../../functions/keys.ts';
import { World } from './world.ts';

const KEYS = ['inbox/roof.csv', 'inbox/site 2/a+b 100%.csv', 'inbox/परियोजना/छत.csv'];
const STOCK = 'ISA 50x50x5|ISA 55x55x10|ISA 65x65x5|ISA 90x90x6|ISA 100x100x10';

/** Two load cases a member, listed case by case, with groups that span chunks and one bad row. */
export function schedule(members, force, group = (i) => ['a', 'b', ''][i % 3], remark = '') {
  const rows = (sign) =>
    Array.from(
      { length: members },
      (_, i) =>
        `M${i},${group(i)},${i === 4 ? 'x' : 800 + 150 * (i % 12)},${sign * (force + 9 * (i % 7))},angle,${STOCK},${remark}\n`,
    );
  return `member,group,length_mm,axial_kN,family,stock,remark\n${[...rows(1), ...rows(-0.2)].join('')}`;
}

const statusAt = (world, key) => JSON.parse(world.store.text(`${latestFolder(key)}status.json`));
const outcomeOf = (world, run) =>
  JSON.parse(world.store.text(`results/runs/${run}/outcome.json`) ?? assert.fail('the run never ended'));
const filesIn = (world, folder) => RESULT_FILES.map((name) => world.store.text(folder + name));

const cleanRuns = new Map();

/** The results with no chance faults. Unless a chunk is doomed, it is all one chunk. */
async function cleanRun(key, content, chunkMembers = 1000, doomed) {
  const id = JSON.stringify([key, content, chunkMembers]);
  if (!cleanRuns.has(id)) {
    const world = new World(1, 0, chunkMembers);
    if (doomed) world.doomed = doomed;
    const run = await world.upload(key, content);
    await world.runUntilQuiet();
    assert.equal(outcomeOf(world, run).state, 'done');
    cleanRuns.set(id, filesIn(world, `results/runs/${run}/`));
  }
  return cleanRuns.get(id);
}

function assertDone(world, run, expected, members) {
  const outcome = outcomeOf(world, run);
  assert.equal(outcome.state, 'done', outcome.cause);
  assert.deepEqual(filesIn(world, outcome.results), expected);
  const rows = parse(expected[0], { columns: true, bom: true });
  assert.deepEqual(
    rows.map(({ member }) => member),
    Array.from({ length: members }, (_, i) => `M${i}`),
  );
  return rows;
}

/** A notice and the predictable keys show this run: its results if it is done, and none if it failed. */
function assertLatest(world, key, run) {
  const outcome = outcomeOf(world, run);
  assert.deepEqual(statusAt(world, key), outcome);
  assert.deepEqual(JSON.parse(JSON.stringify(world.notices.find((notice) => notice.run === run))), outcome);
  assert.deepEqual(filesIn(world, latestFolder(key)), filesIn(world, outcome.results ?? 'nowhere/'));
}

async function assertRunsClean(world, key, content, members) {
  const run = await world.upload(key, content);
  await world.runUntilQuiet();
  assertDone(world, run, await cleanRun(key, content), members);
  assertLatest(world, key, run);
}

async function assertFails(world, key, content, cause) {
  const run = await world.upload(key, content);
  await world.runUntilQuiet();
  assert.match(outcomeOf(world, run).cause, cause);
  assertLatest(world, key, run);
}

async function assertDoneOrGone(world, key, run, content) {
  if (outcomeOf(world, run).state === 'failed') assert.match(outcomeOf(world, run).cause, /replaced or deleted/);
  else assertDone(world, run, await cleanRun(key, content), 12);
}

const SMALL = schedule(12, 40);

const SCENARIOS = {
  async 'one upload, with a test event'(world, key) {
    world.post('splitter', JSON.stringify({ Service: 'Amazon S3', Event: 's3:TestEvent' }));
    await assertRunsClean(world, key, SMALL, 12);
  },
  async 'a chunk that always fails'(world, key) {
    world.chunkMembers = 3;
    world.doomed = (queue, { index }) => queue === 'worker' && index === 1;
    const run = await world.upload(key, SMALL);
    await world.runUntilQuiet();
    const rows = assertDone(world, run, await cleanRun(key, SMALL, 3, world.doomed), 12);
    const lost = rows.filter(({ notes }) => notes.includes('failed on every try (Error: doomed)'));
    assert.ok(lost.length >= 3 && lost.length <= 6 && lost.every(({ status }) => status === 'ERROR'));
  },
  async 'a chunk that cannot even be listed'(world, key) {
    world.doomed = (queue, { index }, receives) => index === 0 && (queue === 'worker' || receives <= 9);
    await assertFails(world, key, SMALL, /neither checked nor listed/);
  },
  async 'a splitter that fails for good'(world, key) {
    world.doomed = (queue) => queue === 'splitter';
    await assertFails(world, key, SMALL, /splitter failed on every try \(Error: doomed\)/);
  },
  async 'an aggregator that fails for good'(world, key) {
    world.doomed = (queue) => queue === 'aggregator';
    await assertFails(world, key, SMALL, /aggregator failed on every try \(Error: doomed\)/);
  },
  async 'an empty file after a good one'(world, key) {
    await assertRunsClean(world, key, SMALL, 12);
    await assertFails(world, key, '', /is empty/);
  },
  async 'a file deleted mid-run'(world, key) {
    const run = await world.upload(key, SMALL);
    world.meddling.push(() => world.store.delete(key));
    await world.runUntilQuiet();
    await assertDoneOrGone(world, key, run, SMALL);
    assertLatest(world, key, run);
  },
  async 'a file replaced mid-run, then replaced by the first again'(world, key) {
    const contents = [SMALL, schedule(12, 70), SMALL];
    const runs = [await world.upload(key, SMALL)];
    world.meddling.push(...contents.slice(1).map((content) => async () => runs.push(await world.upload(key, content))));
    await world.runUntilQuiet();
    for (const [i, run] of runs.entries()) await assertDoneOrGone(world, key, run, contents[i]);
    assert.equal(outcomeOf(world, runs[2]).state, 'done');
    assertLatest(world, key, runs[2]);
  },
  async 'a job'(world, key) {
    const name = key.split('/').at(-1);
    await world.upload(`jobs/j 1/files/${name}`, SMALL);
    const run = await world.upload('jobs/j 1/job.json', JSON.stringify({ files: [`files/${name}`] }));
    await world.runUntilQuiet();
    assertDone(world, run, await cleanRun(key, SMALL), 12);
    assert.deepEqual(statusAt(world, 'jobs/j 1/job.json'), outcomeOf(world, run));
  },
};

/** These take longer, so fewer seeds get them. */
const LARGE_SCENARIOS = {
  async 'one group over more chunks than one listing covers'(world, key) {
    world.chunkMembers = 1;
    await assertRunsClean(
      world,
      key,
      schedule(230, 40, () => 'all'),
      230,
    );
  },
  async 'one member larger than any message'(world, key) {
    const content = schedule(1, 40, () => '', 'x'.repeat(30_000));
    await assertRunsClean(world, key, content + content.slice(content.indexOf('\n') + 1).repeat(39), 1);
  },
};

/** Throws if any promise of the pipeline is broken under this seed. Returns the faults that were injected. */
async function simulate(seed) {
  const world = new World(seed, [0.005, 0.02, 0.06][seed % 3], 1 + (seed % 5));
  const pick = (list) => list[Math.floor(world.random() * list.length)];
  const [name, scenario] =
    seed % 50 === 0 ? Object.entries(LARGE_SCENARIOS)[(seed / 50) % 2] : pick(Object.entries(SCENARIOS));
  try {
    await scenario(world, pick(KEYS));
  } catch (error) {
    throw new Error(`Seed ${seed}, ${name}: ${error.message}`, { cause: error });
  }
  return world.faults;
}

export async function simulateAll(first, count) {
  const total = {};
  for (let seed = first; seed < first + count; seed++) {
    for (const [fault, times] of Object.entries(await simulate(seed))) total[fault] = (total[fault] ?? 0) + times;
  }
  return total;
}
