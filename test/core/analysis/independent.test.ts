import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { rowsOf, run } from '../../support/run.ts';
import { expectClose } from '../../support/trusses.ts';

// The answers are from a dense stiffness solver in NumPy, written by a model that had not seen this program.
test('six rigid frames, plane and space, agree with an independently written solver', async () => {
  const { text } = await run(readFileSync('test/fixtures/rigid-frames.csv'), {}, { optimise: false });
  const rows = [...rowsOf(text('forces.csv')), ...rowsOf(text('nodes.csv'))];
  const answers = rowsOf(readFileSync('test/fixtures/rigid-frames-solved.csv'));
  expect(answers).toHaveLength(151);
  for (const { truss, item, case: name, column, value } of answers) {
    const row = rows.find((one) => one.truss === truss && one.case === name && (one.member ?? one.node) === item);
    const found = row.member ? Math.abs(row[column]) : row[column];
    expectClose(found, Number(value), 2e-5 * Math.abs(value) + 1e-5, `${truss} ${item} ${column}`);
  }
});
