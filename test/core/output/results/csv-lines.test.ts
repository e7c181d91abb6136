import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvLine } from '../../../../core/columns/csv-cells.ts';
import { CsvLines } from '../../../../core/output/results/csv-lines.ts';
import { packRow, ROW_END, unpackRow } from '../../../../functions/stages/packed-rows.ts';
import { seeded } from '../../../support/arbitrary.ts';

const text = fc.oneof(
  fc.string({ unit: 'grapheme' }),
  fc.string({ unit: fc.constantFrom(...'a1,"\n\t=-\' @é\x1e\x1f') }),
);
const cell = fc.oneof(
  text,
  fc.constant(undefined),
  fc.double(),
  fc.integer({ min: -5, max: 2.1e9 }).map((thousandths) => thousandths / 1000),
  fc.nat(20_000).map((tenths) => tenths / 10),
);

test('lines written as bytes, in any order, are those written as text', async () => {
  const members = fc.array(fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1, maxLength: 2 }), {
    maxLength: 5,
  });
  await fc.assert(
    fc.asyncProperty(members, fc.boolean(), async (all, backwards) => {
      const lines = new CsvLines(0);
      const entries = [...all.entries()];
      for (const [place, rows] of backwards ? entries.reverse() : entries)
        for (const row of rows) lines.add(place, row);
      expect(Buffer.from(lines.bytes()).toString()).toBe(all.flat().map(csvLine).join(''));
    }),
    seeded(500),
  );
});

test('a row passes from splitter to worker whole, whatever its cells hold', async () => {
  const rows = fc.record({
    file: fc.nat(),
    line: fc.nat(),
    cells: fc.array(text, { minLength: 1 }),
    problem: fc.option(text, { nil: undefined }),
  });
  await fc.assert(
    fc.asyncProperty(rows, async (row) => {
      const packed = packRow(7, row);
      expect([parseInt(packed), packed.includes(ROW_END), unpackRow(packed)]).toEqual([7, false, { ...row }]);
    }),
    seeded(500),
  );
});
