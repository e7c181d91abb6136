import { LIMITS } from '../../columns/limits.ts';
import { sizeOf, type Line } from './table.ts';
import { CELL_TOO_LONG, OversizeError, type XmlReader } from './zip.ts';

/** What a cell's style adds to the meaning of a number. */
export interface NumberFormat {
  readonly isDate: boolean;
  /** The width that zeros pad it to. */
  readonly digits: number;
  /** What is shown after a positive and a negative number, such as a unit, or T and C. */
  readonly after: readonly string[];
}

export interface WorkbookParts {
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly decimalComma: boolean;
}

export function numberFormatOf(id: number, typed = ''): NumberFormat {
  const code = typed.slice(0, 200);
  const isDate =
    (id >= 14 && id <= 22) || /[dmy]{2}|d[-/ ]m|m[-/ ]d/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''));
  const after = code
    .split(';', 2)
    .map((part) => /(?:"[^"]*"|\\.| )*$/.exec(part)?.[0].replace(/["\\]/g, '').trim() ?? '');
  return {
    isDate,
    digits: /^0{2,15}$/.test(code) ? code.length : 0,
    after: after.map((text) => (/\p{L}/u.test(text) ? text : '')),
  };
}

const GENERAL = numberFormatOf(0);

export const unescaped = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    : text;

/** A character may be written as seven, `_x000D_`. */
export function joined(text: string, more: string): string {
  if (text.length + more.length > 7 * LIMITS.cellCharacters) throw new OversizeError(CELL_TOO_LONG);
  return text + more;
}

/** As the sheet shows it: fifteen figures. A date stays a date, so that it cannot be taken for a length or a force. */
function numberText(raw: string, format: NumberFormat, decimalComma: boolean): string {
  const value = Number(raw);
  if (!Number.isFinite(value)) return raw;
  if (format.isDate && value > 0 && value < 2e6)
    return new Date((value - 25_569) * 86_400_000).toISOString().slice(0, 10);
  const after = (value < 0 ? format.after[1] : undefined) ?? format.after[0] ?? '';
  const shown = format.after.length > 1 && /^\(?[TC]\)?$/.test(after) ? Math.abs(value) : value;
  const text = String(Number(shown.toPrecision(15))).padStart(shown >= 0 ? format.digits : 0, '0');
  return `${decimalComma ? text.replace('.', ',') : text} ${after}`.trimEnd();
}

export function columnOf(reference: string): number {
  let column = 0;
  for (const letter of /^[A-Z]{1,3}/.exec(reference)?.[0] ?? '') column = column * 26 + letter.charCodeAt(0) - 64;
  return column - 1;
}

/** Collects the rows of a worksheet. An error, or a formula never calculated, is kept as text: it is not a blank. */
export class SheetReader implements XmlReader {
  lines: Line[] = [];
  tooWide = false;
  readonly #parts: WorkbookParts;
  #line = 0;
  #cells: string[] = [];
  #column = -1;
  #cell: Readonly<Record<string, string>> = {};
  #value = '';
  #isFormula = false;
  #inValue = false;
  #inPhonetic = false;

  constructor(parts: WorkbookParts) {
    this.#parts = parts;
  }

  open(name: string, attributes: Readonly<Record<string, string>>): void {
    if (name === 'row') {
      this.#line = Number(attributes.r) || this.#line + 1;
      this.#cells = [];
      this.#column = -1;
    } else if (name === 'c') {
      this.#column = Math.max(this.#column + 1, columnOf(attributes.r ?? ''));
      this.#cell = attributes;
      this.#value = '';
      this.#isFormula = false;
    }
    this.#isFormula ||= name === 'f';
    this.#inPhonetic ||= name === 'rPh';
    this.#inValue = name === 'v' || (name === 't' && !this.#inPhonetic);
  }

  text(text: string): void {
    if (this.#inValue) this.#value = joined(this.#value, text);
  }

  #content(): string {
    const { t: type = 'n', s: style } = this.#cell;
    const value = this.#value;
    if (value === '') return this.#isFormula && type !== 'str' ? '#NOT CALCULATED' : '';
    if (type === 's') return this.#parts.strings[Number(value)] ?? '#MISSING';
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    return type === 'n'
      ? numberText(value, this.#parts.formats[Number(style)] ?? GENERAL, this.#parts.decimalComma)
      : unescaped(value);
  }

  close(name: string): void {
    this.#inValue = false;
    if (name === 'rPh') this.#inPhonetic = false;
    if (name === 'row' && sizeOf(this.#cells) > LIMITS.rowCharacters)
      throw new OversizeError(`row ${this.#line} is over 1 MB. Shorten its cells`);
    if (name === 'row' && this.#cells.length > 0) this.lines.push({ line: this.#line, cells: this.#cells });
    const content = name === 'c' ? this.#content() : '';
    if (content.trim() === '') return;
    this.tooWide ||= this.#column >= LIMITS.columns;
    if (this.tooWide) return;
    while (this.#cells.length < this.#column) this.#cells.push('');
    this.#cells.push(content);
  }
}
