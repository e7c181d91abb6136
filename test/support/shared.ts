import { parse } from 'csv-parse/sync';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'vitest';

const folder = join(import.meta.dirname, '../../../shared');
const present = existsSync(folder);

export const sharedPath = (...names) => join(folder, ...names);
export const sharedRows = (...names) => parse(readFileSync(sharedPath(...names)), { columns: true });

/** Reference data kept beside the repository. Its tests skip, and say why, where it is absent. */
export function describeWithShared(title, tests) {
  if (present) return describe(title, tests);
  console.warn(`Skipped "${title}": ../shared is absent`);
  return describe.skip(`${title} (skipped: ../shared is absent)`, tests);
}
