// version-1 holds what commit 925fe9f wrote and offered. It is never written again: a later format gets a folder of its own.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as api from '../../api/index.ts';
import { reportOn } from '../../cli/commands/status.ts';
import { createProgram } from '../../cli/program.ts';
import { readHeading } from '../../core/columns/headings.ts';
import { RESULT_NAMES } from '../../core/columns/result-table.ts';
import { parseSettings, READING_OPTIONS } from '../../core/columns/settings.ts';
import { World } from '../functions/stages/world.ts';
import { folderWith } from '../support/command.ts';
import { MemoryStore } from '../support/memory-store.ts';
import { PATIENTLY } from '../support/patience.ts';
import { rowsOf, run } from '../support/run.ts';
import { startServer } from '../support/serve.ts';

const FOLDER = join(import.meta.dirname, 'version-1');
const read = (...path) => readFileSync(join(FOLDER, ...path), 'utf8');
const surface = JSON.parse(read('surface.json'));
const status = JSON.parse(read('bucket/jobs/store/status.json'));
const result = (name) => read('bucket', status.results, name);
const pick = (rows, ...names) => rows.map((row) => names.map((name) => row[name]));
const ESSENTIALS = ['Mark', 'Drawing', 'status', 'checked_section', 'design_tension_kN', 'design_compression_kN'];

async function filled(store) {
  for (const key of readdirSync(join(FOLDER, 'bucket'), { recursive: true }))
    if (statSync(join(FOLDER, 'bucket', key)).isFile()) await store.put(key.replaceAll('\\', '/'), read('bucket', key));
  return store;
}

/** Every path to a value in some JSON, with the type of that value. */
const fieldsOf = (value, path = '') =>
  value && typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, `${path}.${key.replace(/^\d+$/, '')}`))
    : [`${path}: ${typeof value}`];

describe('what was stored', () => {
  test('its settings and schedule give the same results, with every column and field', async () => {
    const now = await run(
      read('bucket/jobs/store/files/store.csv'),
      parseSettings(read('settings.json'), 'settings.json'),
    );
    expect(pick(now.rows, ...ESSENTIALS)).toEqual(pick(rowsOf(result('schedule.csv')), ...ESSENTIALS));
    for (const name of ['schedule.csv', 'proposed.csv', 'takeoff.csv'])
      expect(now.text(name).startsWith(result(name).split('\n')[0]), name).toBe(true);
    expect(fieldsOf(now.summary)).toEqual(expect.arrayContaining(fieldsOf(JSON.parse(result('summary.json')))));
  });

  test('its schedule.csv is checked again, and its old results are replaced', async () => {
    const { rows, summary } = await run(result('schedule.csv'));
    expect(pick(rows, ...ESSENTIALS)).toEqual(pick(rowsOf(result('schedule.csv')), ...ESSENTIALS));
    expect(summary.readings[0].passed_through).toEqual(['Drawing']);
  });

  test('its proposed.csv is checked as it was proposed', async () => {
    const { rows } = await run(result('proposed.csv'));
    expect(pick(rows, 'checked_section', 'checked_connection')).toEqual(
      pick(rowsOf(result('schedule.csv')), 'proposed_section', 'proposed_connection'),
    );
  });

  test.each([
    ['store', 1, /is done[^]*weak[^]*3 members: 1 PASS, 1 DESIGNED, 1 FAIL/],
    [status.run, 1, /is done/],
    ['inbox/site/empty.csv', 2, /failed: empty.csv is empty/],
  ])('status opens the record of %s', async (name, exit, text) => {
    const { lines, exitStatus } = await reportOn(await filled(new MemoryStore()), name, undefined);
    expect([exitStatus, lines.join('\n')]).toEqual([exit, expect.stringMatching(text)]);
  });

  test('its job runs again, and the new status takes the place of the old', async () => {
    const world = new World(1, 0, 1000);
    await filled(world.store);
    // Its sequencer was the second that such a world gives, so two are used up first.
    for (const key of ['other/a', 'other/b']) await world.upload(key, '');
    const id = await world.upload('jobs/store/job.json', read('bucket/jobs/store/job.json'));
    await world.runUntilQuiet();
    const now = JSON.parse(world.store.text('jobs/store/status.json'));
    expect(now).toMatchObject({ format_version: 1, run: id, counts: status.counts });
    expect(now.files).toEqual([...status.files, 'trusses.csv']);
    expect(fieldsOf(now)).toEqual(expect.arrayContaining(fieldsOf(status)));
  });
});

describe('what was offered', () => {
  test('commands and flags', () => {
    const now = createProgram(() => {}).commands.map((command) => [
      command.name(),
      command.options.map(({ flags }) => flags),
    ]);
    for (const [name, flags] of Object.entries(surface.flags))
      expect(Object.fromEntries(now)[name], name).toEqual(expect.arrayContaining(flags));
  });

  test('columns, their other headings and the words that they take', () => {
    for (const [name, aliases] of Object.entries(surface.columns)) {
      const unit = /_(kN_per_m|kNm|kN|mm|MPa|deg)$/.exec(name)?.[0] ?? '';
      for (const heading of [
        name,
        ...aliases
          .split(', ')
          .filter(Boolean)
          .map((alias) => alias + unit),
      ])
        expect(readHeading(heading)?.column.name, heading).toBe(name);
      for (const word of surface.words[name]?.split(', ') ?? [])
        expect(readHeading(name).column.kind.read(word, undefined), `${name}=${word}`).toBeDefined();
    }
    expect(RESULT_NAMES.slice(0, surface.results.length)).toEqual(surface.results);
    expect(Object.keys(READING_OPTIONS)).toEqual(expect.arrayContaining(surface.options));
  });

  test('exports', async () => {
    expect(Object.keys(api)).toEqual(expect.arrayContaining(surface.exports.api));
    const member = { length_mm: 2000, tension_kN: 50 };
    expect((await api.checkMember({ ...member, section: 'ISA 65x65x6' })).status).toBe('PASS');
    expect((await api.designMember(member)).status).toBe('DESIGNED');
    await expect(api.checkMember([])).rejects.toThrow(api.InputError);
    const files = [join(FOLDER, 'bucket', status.results, 'schedule.csv')];
    expect((await api.runSchedule({ files, out: folderWith() })).counts).toEqual(status.counts);
  });

  test('routes', async () => {
    const server = await startServer();
    onTestFinished(server.stop);
    const job = `/jobs/${(await server.call('POST', '/jobs')).id}`;
    for (const route of surface.routes) {
      const [method, path] = route.replace('JOB', job).split(' ');
      const body = { PUT: 'member,length_mm,tension_kN\nA,2000,5', POST: '{}' }[method];
      const response = await fetch(server.origin + path, { method, body });
      expect([response.status, (await response.arrayBuffer()).byteLength > 0], route).toEqual([200, true]);
      if (path.endsWith('/run'))
        await vi.waitUntil(async () => (await server.call('GET', `${job}/state`)).state === 'done', PATIENTLY);
    }
  });
});
