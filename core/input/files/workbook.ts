import { posix } from 'node:path';
import { InputError } from '../../columns/errors.ts';
import { LIMITS } from '../../columns/limits.ts';
import { mergesIn, withMerges, type Merge } from './merges.ts';
import { joined, numberFormatOf, SheetReader, unescaped, type NumberFormat, type WorkbookParts } from './sheet.ts';
import { headOf, tooManyColumns, type Grid, type InputFile, type Line } from './table.ts';
import { firstBytes } from './text.ts';
import { Archive, OversizeError } from './zip.ts';

const MOST_SHEETS = 300;
const MOST_STYLES = 100_000;

async function sharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  let [current, inText, inPhonetic, size] = ['', false, false, 0];
  await archive.read(path, {
    open(name) {
      inPhonetic ||= name === 'rPh';
      inText = name === 't' && !inPhonetic;
    },
    text: (text) => (current = inText ? joined(current, text) : current),
    close(name) {
      inText = false;
      if (name === 'rPh') inPhonetic = false;
      if (name !== 'si') return;
      if (strings.push(unescaped(current)) > LIMITS.sharedTexts || (size += current.length) > LIMITS.sharedCharacters)
        throw new OversizeError('it holds too much text. Save its sheets as CSV');
      current = '';
    },
  });
  return strings;
}

async function numberFormats(archive: Archive, path: string): Promise<NumberFormat[]> {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  await archive.read(path, {
    open(name, { numFmtId, formatCode }) {
      inCellStyles ||= name === 'cellXfs';
      if (formats.length + codes.size > MOST_STYLES)
        throw new OversizeError('it has too many styles. Save its sheets as CSV');
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      if (name === 'xf' && inCellStyles) formats.push(numberFormatOf(Number(numFmtId), codes.get(numFmtId)));
    },
    close: (name) => (inCellStyles &&= name !== 'cellXfs'),
  });
  return formats;
}

async function contentsOf(archive: Archive) {
  const targets = new Map<string | undefined, string>();
  await archive.read('xl/_rels/workbook.xml.rels', {
    open(_, { Id, Type = '', Target = '' }) {
      if (targets.size > MOST_STYLES) throw new Error('too many parts');
      const path = posix.resolve('/xl', Target).slice(1);
      targets.set(Id, path).set(posix.basename(Type), path);
    },
  });
  const sheets = new Map<string, { title: string; hidden: boolean }>();
  await archive.read('xl/workbook.xml', {
    open(name, attributes) {
      if (sheets.size > MOST_SHEETS) return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      if (name === 'sheet')
        sheets.set(targets.get(id) ?? '', {
          title: attributes.name ?? '',
          hidden: (attributes.state ?? 'visible') !== 'visible',
        });
    },
  });
  return { sheets, strings: targets.get('sharedStrings') ?? '', styles: targets.get('styles') ?? '' };
}

function damaged(name: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  if (error instanceof OversizeError) return new InputError(`${name}: ${error.message}.`);
  return new InputError(`${name} is damaged, or is not an .xlsx workbook. Open it and save it again as .xlsx or CSV.`);
}

async function* linesOf(
  name: string,
  archive: Archive,
  path: string,
  parts: WorkbookParts,
  merges: readonly Merge[],
): AsyncIterable<Line[]> {
  const marked = withMerges(merges);
  const reader = new SheetReader(parts);
  const pauses = archive.scan(path, reader)[Symbol.asyncIterator]();
  for (let done: boolean | undefined = false; !done;) {
    ({ done } = await pauses.next().catch((error: unknown) => Promise.reject(damaged(name, error))));
    if (reader.tooWide) throw tooManyColumns(name);
    yield reader.lines.splice(0).map(marked);
  }
}

/** One grid for each sheet. With `decimalComma`, its numbers are written as its text cells are said to be. */
export async function workbookGrids(file: InputFile, decimalComma: boolean): Promise<Grid[]> {
  const bytes = await firstBytes(file, LIMITS.workbookBytes + 1);
  if (bytes.length > LIMITS.workbookBytes)
    throw new InputError(
      `${file.name} is larger than ${LIMITS.workbookBytes / 1024 ** 2} MiB. Save its sheets as CSV.`,
    );
  try {
    const archive = await Archive.open(file.name, bytes);
    const { sheets, strings, styles } = await contentsOf(archive);
    if (sheets.size === 0 || ![...sheets.keys()].every((path) => archive.has(path))) throw new Error('no sheets');
    if (sheets.size > MOST_SHEETS)
      throw new InputError(`${file.name} has more than ${MOST_SHEETS} sheets. Remove those that are not needed.`);
    const parts = {
      strings: await sharedStrings(archive, strings),
      formats: await numberFormats(archive, styles),
      decimalComma,
    };
    const grids: Grid[] = [];
    for (const [path, { title, hidden }] of sheets) {
      const name = sheets.size > 1 ? `${file.name} [${title}]` : file.name;
      const merges = await mergesIn(name, archive, path);
      const lines = () => linesOf(name, archive, path, parts, merges);
      grids.push({ name, format: 'workbook', sheet: { title, hidden }, head: await headOf(lines()), lines });
    }
    return grids;
  } catch (error) {
    throw damaged(file.name, error);
  }
}
