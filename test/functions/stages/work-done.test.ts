import { expect, test } from 'vitest';
import { schedule } from './scenarios.ts';
import { World } from './world.ts';

const ONE_GROUP = schedule(20, 40, () => 'all');

async function finished(world, content = ONE_GROUP) {
  const run = await world.upload('inbox/roof.csv', content);
  await world.runUntilQuiet();
  return JSON.parse(world.store.text(`results/runs/${run}/outcome.json`));
}

const resultWrites = ({ writes }) => writes.filter((key) => key.endsWith('/schedule.csv')).length;

test.each([
  [20, ONE_GROUP, [1, 2, 3]],
  [130, schedule(130, 40, () => ''), [4]],
])('with no faults, 50 workers do no more for %d chunks than one does', async (_, content, seeds) => {
  const serial = new World(1, 0, 1, 1);
  await finished(serial, content);
  for (const seed of seeds) {
    const world = new World(seed, 0, 1);
    expect((await finished(world, content)).state).toBe('done');
    expect(world.time.now).toBeLessThan(serial.time.now);
    expect(world.invocations).toEqual(serial.invocations);
    // The results, and their copy at the predictable key.
    expect([resultWrites(world), world.notices.length]).toEqual([2, 1]);
  }
});

test.each([
  ['the worker that claims a round', /claims\/0/, 1],
  ['that worker on every try, so that the reaper has to ask', /claims\/0/, 5],
  ['an aggregator that has begun the next round', /round-1/, 1],
  ['an aggregator that has begun the results', /runs\/.*schedule.csv/, 1],
  ['an aggregator that has ended the run, before its notice', /outcome.json/, 1],
])('a run survives the death of %s', async (_, key, times) => {
  const world = new World(1, 0, 20 / (times > 1 ? 1 : 4));
  let deaths = 0;
  world.diesAfter = (written) => key.test(written) && ++deaths <= times;
  expect(await finished(world)).toMatchObject({ state: 'done', counts: { ERROR: 1 } });
  expect([deaths >= times, world.invocations.dead, world.notices.length]).toEqual([true, times > 1 ? 1 : 0, 1]);
});

test('a chunk that dies in every round ends the run short of the loop limit', async () => {
  const world = new World(1, 0, 1);
  const doomedIn = new Map();
  world.doomed = (queue, { round, index }) =>
    queue === 'worker' && (doomedIn.get(round) ?? doomedIn.set(round, index).get(round)) === index;
  expect((await finished(world)).cause).toMatch(/Groups could not be settled/);
  expect(world.longestChain).toBe(13);
});
