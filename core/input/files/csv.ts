import { CsvError, parse } from 'csv-parse';
import { finished } from 'node:stream/promises';
import { InputError } from '../../columns/errors.ts';
import { knownHeadingsIn } from '../../columns/headings.ts';
import { LIMITS } from '../../columns/limits.ts';
import { headOf, tooManyColumns, type Grid, type InputFile, type Line } from './table.ts';
import { asUtf8 } from './text.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const SLICE = 65_536;
/** A line of another width than the first costs the parser far more than its bytes. */
const SPARE_BLANKS = 50_000;
/** A character takes up to three bytes, and the parser's own limit leaves the separators out. */
const MOST_ROW_BYTES = 3 * LIMITS.rowCharacters;

const tooLong = (name: string, line: number) =>
  new InputError(
    `${name}, line ${line}: the row is over 1 MB, or a quotation mark is never closed. Shorten or close it.`,
  );

/** The delimiter that shows the most known headings in one of the first lines; of equals, the commonest. */
function delimiterOf(text: string): string {
  const declared = /^"?sep=(.)"?\r?\n/i.exec(text)?.[1];
  if (declared) return declared;
  const lines = text.split(/[\r\n]+/, 50);
  const [only, other] = DELIMITERS.filter((delimiter) => lines.some((line) => line.includes(delimiter)));
  if (!other) return only ?? ',';
  const score = (delimiter: string) => {
    const rows = lines.map((line) => line.split(delimiter, LIMITS.columns));
    const known = Math.max(...rows.map((cells) => knownHeadingsIn(cells.map((cell) => cell.replaceAll('"', '')))));
    return (known > 1 ? known : 0) + Math.max(...rows.map((cells) => cells.length)) / (LIMITS.columns + 1);
  };
  const scores = DELIMITERS.map(score);
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',';
}

function explained(error: unknown, name: string, line: number): unknown {
  if (!(error instanceof CsvError)) return error;
  if (error.code === 'CSV_MAX_RECORD_SIZE') return tooLong(name, line);
  if (error.code === 'CSV_QUOTE_NOT_CLOSED')
    return new InputError(`${name}, line ${line}: a quotation mark is never closed. Close or remove it.`);
  return new InputError(`${name}, line ${line}: this is not readable as CSV (${error.code}). Save it again as CSV.`);
}

const isAllSeparators = (bytes: Uint8Array, delimiter: string) =>
  bytes.every((byte) => byte === delimiter.charCodeAt(0));

const LINE_BREAKS = /\r\n|[\r\n]/g;

async function* linesOf(file: InputFile, encoding: string, delimiter: string): AsyncIterable<Line[]> {
  const parser = parse({
    delimiter,
    bom: true,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    max_record_size: LIMITS.rowCharacters,
  });
  let batch: Line[] = [];
  let line = 1;
  let [rowBytes, widest, firstWidth, spareBlanks] = [0, 0, 0, SPARE_BLANKS];
  parser.on('data', (cells: string[]) => {
    rowBytes = 0;
    widest = Math.max(widest, cells.length);
    const first = line++;
    let isEmpty = true;
    for (const cell of cells) {
      if (cell.length === 0) continue;
      isEmpty &&= cell.trim() === '';
      if (cell.includes('\n') || cell.includes('\r')) line += cell.match(LINE_BREAKS)?.length ?? 0;
    }
    firstWidth ||= cells.length;
    spareBlanks += isEmpty ? (cells.length === firstWidth ? 0 : -1) : 3;
    if (!isEmpty) batch.push({ line: first, cells });
  });
  const done = finished(parser);
  done.catch(() => undefined);
  try {
    for await (const bytes of asUtf8(file, encoding)) {
      for (let at = 0; at < bytes.length; at += SLICE) {
        const slice = bytes.subarray(at, at + SLICE);
        rowBytes += slice.length;
        await new Promise<void>((resolve, reject) =>
          parser.write(slice, (error) => (error ? reject(error) : resolve())),
        );
        if (widest > LIMITS.cellsInRow || (rowBytes > SLICE && isAllSeparators(slice, delimiter)))
          throw tooManyColumns(file.name);
        if (spareBlanks < 0)
          throw new InputError(`${file.name}, line ${line}: it is nearly all empty lines. Remove them.`);
        if (rowBytes > MOST_ROW_BYTES) throw tooLong(file.name, line);
        yield batch;
        batch = [];
      }
    }
    parser.end();
    await done;
    if (widest > LIMITS.cellsInRow) throw tooManyColumns(file.name);
    yield batch;
  } catch (error) {
    throw explained(error, file.name, line);
  } finally {
    parser.destroy();
  }
}

/** `text` is the start of the file. */
export async function textGrid(
  file: InputFile,
  text: string,
  encoding: string,
  mostColumns: number = LIMITS.columns,
): Promise<Grid> {
  if (text.slice(0, 200).includes('\0'))
    throw new InputError(`${file.name} is not a text file. Save it as CSV or as an .xlsx workbook.`);
  const delimiter = delimiterOf(text);
  const head = await headOf(linesOf(file, encoding, delimiter));
  if (head.some(({ cells }) => cells.findLastIndex((cell) => cell !== '') >= mostColumns))
    throw tooManyColumns(file.name);
  const kind = { ',': 'comma', ';': 'semicolon', '\t': 'tab' }[delimiter] ?? `"${delimiter}"`;
  return {
    name: file.name,
    format: `${kind} separated text, ${encoding}`,
    delimiter,
    head,
    lines: () => linesOf(file, encoding, delimiter),
  };
}
