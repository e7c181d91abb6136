import { InputError } from '../columns/errors.ts';
import { LIMITS } from '../columns/limits.ts';
import type { Row } from '../columns/rows.ts';
import { sizeOf } from './files/table.ts';
import type { Schedule } from './open.ts';

/** In characters: what any schedule may hold, and what each row adds to that. */
const ALLOWANCE = 16_000_000;
const USUAL_ROW = 1000;

/** A shared text, a ditto mark or a merged cell can make a small file stand for gigabytes. */
export async function* withinProportion(
  { batches, sources }: Schedule,
  inputBytes: number,
): AsyncIterable<readonly Row[]> {
  let [size, count] = [0, 0];
  for await (const rows of batches) {
    for (const { file, line, cells } of rows) {
      const most = ALLOWANCE + Math.max(2 * inputBytes, USUAL_ROW * ++count);
      if ((size += sizeOf(cells)) <= Math.min(most, 2 * LIMITS.fileBytes)) continue;
      throw new InputError(
        `${sources[file] ?? ''}, line ${line}: long text is repeated on row after row, to far more than the size of the file. Shorten or remove it.`,
      );
    }
    yield rows;
  }
}
