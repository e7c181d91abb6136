import { SaxesParser } from 'saxes';
import yauzl from 'yauzl';
import { InputError } from '../../columns/errors.ts';
import { LIMITS } from '../../columns/limits.ts';
import { withCommas } from '../../columns/thousands.ts';

/** Receives each element by its name without a prefix. */
export interface XmlReader {
  open?(name: string, attributes: Readonly<Record<string, string>>): void;
  text?(text: string): void;
  close?(name: string): void;
}

const MOST_PARTS = 20_000;
const DEEPEST = 100;

/** A part that holds more than any spreadsheet writes. Whoever catches it adds the file's name. */
export class OversizeError extends Error {}

export const CELL_TOO_LONG = `a cell has more than ${withCommas(LIMITS.cellCharacters)} characters. Shorten it`;

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** The XML parts of a workbook. yauzl stops any entry that unpacks to more than it declares. */
export class Archive {
  readonly #zip: yauzl.ZipFile;
  readonly #entries: ReadonlyMap<string, yauzl.Entry>;

  private constructor(zip: yauzl.ZipFile, entries: ReadonlyMap<string, yauzl.Entry>) {
    this.#zip = zip;
    this.#entries = entries;
  }

  static async open(name: string, bytes: Buffer): Promise<Archive> {
    const zip = await yauzl.fromBufferPromise(bytes, { lazyEntries: true });
    if (zip.entryCount > MOST_PARTS) throw new OversizeError('it has too many parts. Save its sheets as CSV');
    const entries = new Map<string, yauzl.Entry>();
    let unpacked = 0;
    for await (const entry of zip.eachEntry()) {
      entries.set(entry.fileName.toLowerCase(), entry);
      if ((unpacked += entry.uncompressedSize) <= LIMITS.workbookUnpackedBytes) continue;
      throw new InputError(
        `${name} unpacks to more than ${LIMITS.workbookUnpackedBytes / 1024 ** 2} MiB. Save its sheets as CSV.`,
      );
    }
    return new Archive(zip, entries);
  }

  has(path: string): boolean {
    return this.#entries.has(path.toLowerCase());
  }

  /** Pauses after each piece of the part, so that what has been read can be taken. A missing part is empty. */
  async *scan(path: string, reader: XmlReader): AsyncIterable<void> {
    const entry = this.#entries.get(path.toLowerCase());
    if (!entry) return;
    const parser = new SaxesParser();
    let [depth, sinceTag] = [0, 0];
    parser.on('opentag', ({ name, attributes }) => {
      if (++depth > DEEPEST) throw new Error('nested too deeply');
      sinceTag = 0;
      reader.open?.(localName(name), attributes);
    });
    parser.on('closetag', ({ name }) => {
      depth--;
      reader.close?.(localName(name));
    });
    parser.on('text', (text) => reader.text?.(text));
    parser.on('cdata', (text) => reader.text?.(text));
    const decoder = new TextDecoder();
    for await (const piece of (await this.#zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      // The parser holds a text whole until the next tag.
      if ((sinceTag += piece.length) > LIMITS.rowCharacters) throw new OversizeError(CELL_TOO_LONG);
      parser.write(decoder.decode(piece, { stream: true }));
      yield;
    }
    parser.close();
  }

  /** Every match of a short pattern in a part, found without parsing it. */
  async search(path: string, pattern: RegExp, most: number): Promise<RegExpExecArray[]> {
    const entry = this.#entries.get(path.toLowerCase());
    const found: RegExpExecArray[] = [];
    if (!entry) return found;
    let rest = '';
    for await (const piece of (await this.#zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      const text = rest + piece.toString('latin1');
      const matches = [...text.matchAll(pattern)];
      const last = matches.at(-1);
      rest = text.slice(Math.max(text.length - 100, last ? last.index + last[0].length : 0));
      if (found.push(...matches) > most) break;
    }
    return found;
  }

  async read(path: string, reader: XmlReader): Promise<void> {
    const pauses = this.scan(path, reader)[Symbol.asyncIterator]();
    while (!(await pauses.next()).done);
  }
}
