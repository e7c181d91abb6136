import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { expect } from 'vitest';
import { runPipeline } from '../../functions/local/pipeline.ts';
import { MemoryStore } from './memory-store.ts';

export const rowsOf = (csv) => parse(csv, { columns: true, bom: true });
export const csvOf = (rows) => stringify(rows, { header: true, columns: [...new Set(rows.flatMap(Object.keys))] });

/** Runs files, by name, through the whole pipeline in memory. */
export async function runFiles(contents, settings = {}, options = {}) {
  const store = new MemoryStore();
  const files = [];
  for (const [name, content] of Object.entries(contents)) {
    await store.put(name, content);
    files.push({ ...(await store.head(name)), name });
  }
  const status = await runPipeline(store, {
    files,
    settings,
    optimise: true,
    xlsx: false,
    chunkMembers: 1000,
    ...options,
  });
  if (status.state === 'failed') return { refusal: status.cause };
  const text = (name) => store.text(status.results + name);
  const rows = rowsOf(text('schedule.csv'));
  // A chunk that throws becomes ERROR rows, which must not hide a crash from a test.
  expect(rows.find(({ notes }) => notes.includes('failed on every try'))?.notes).toBeUndefined();
  const bytes = (name) => store.objects.get(status.results + name)?.bytes;
  return { rows, text, bytes, store, files: status.files, summary: JSON.parse(text('summary.json')) };
}

/** Takes the text of a schedule, or its rows as objects. */
export const run = (schedule, settings, options) =>
  runFiles({ 'schedule.csv': Array.isArray(schedule) ? csvOf(schedule) : schedule }, settings, options);

/** The results of one member, given as one row or as several. */
export async function checked(...rows) {
  const result = await run(rows.map((row) => ({ member: 'M', length_mm: 1000, ...row })));
  expect(result.refusal).toBeUndefined();
  return result.rows[0];
}

/** Each expected number within a tolerance in per cent, and anything else exactly or by pattern. */
export function expectResults(row, expected, percent = 0.5) {
  for (const [name, value] of Object.entries(expected)) {
    const context = `${name} is ${row[name]}, expected ${value}. ${row.failures} ${row.notes}`;
    if (typeof value === 'number') expect(Math.abs(row[name] / value - 1) * 100, context).toBeLessThanOrEqual(percent);
    else if (value instanceof RegExp) expect(row[name], context).toMatch(value);
    else expect(row[name], context).toBe(value);
  }
}
