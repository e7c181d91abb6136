import { InputError } from '../../../columns/errors.ts';
import type { InputFile } from '../../files/table.ts';
import { decodeHead, firstBytes } from '../../files/text.ts';

export interface ModelFile {
  readonly file: InputFile;
  readonly encoding: string;
}

/** One command or line of data, in upper case words. */
export interface Statement {
  readonly firstLine: number;
  /** Its last. */
  readonly line: number;
  readonly words: readonly string[];
}

const LARGEST_MODEL = 50 * 1024 ** 2;

export function isStaadModel(text: string): boolean {
  const first = text
    .split(/[\r\n]+/, 200)
    .map((line) => line.trim())
    .find((line) => line !== '' && !line.startsWith('*'));
  return /^STAAD +(SPA|PLA|TRU|FLO)/i.test(first ?? '');
}

export async function modelBytes({ file }: ModelFile): Promise<Buffer> {
  const bytes = await firstBytes(file, LARGEST_MODEL + 1);
  if (bytes.length > LARGEST_MODEL)
    throw new InputError(`${file.name} is larger than 50 MiB. Take the loads out of a copy, and give that.`);
  return bytes;
}

export const LINE_END = /\r\n|[\r\n]/;

/** A star begins a comment, a last hyphen carries on to the next line, and a semicolon ends a statement. */
export function statementsIn(model: string): Statement[] {
  const statements: Statement[] = [];
  let words: string[] = [];
  let firstLine = 0;
  model.split(LINE_END).forEach((text, i) => {
    if (text.trimStart().startsWith('*')) return;
    const tokens: string[] = text.toUpperCase().match(/'[^']{0,200}'|"[^"]{0,200}"|;|[^\s;]+/g) ?? [];
    if (tokens.at(-1) === '-') tokens.pop();
    else tokens.push(';');
    for (const token of tokens) {
      if (words.length === 0) firstLine = i + 1;
      if (token !== ';') words.push(token.replace(/^['"]|['"]$/g, ''));
      else if (words.length > 0) statements.push({ firstLine, line: i + 1, words });
      if (token === ';') words = [];
    }
  });
  return statements;
}

export const statementsOf = async (model: ModelFile): Promise<Statement[]> =>
  statementsIn(decodeHead(await modelBytes(model), model.encoding));

/** STAAD's words may be cut to three letters. */
export function begins({ words }: Pick<Statement, 'words'>, ...keywords: string[]): boolean {
  return keywords.every((keyword, i) => {
    const word = words[i] ?? '';
    return word.length >= Math.min(3, keyword.length) && (keyword.startsWith(word) || word === `${keyword}S`);
  });
}

export const isWhole = (word: string | undefined): boolean => /^\d{1,9}$/.test(word ?? '');

/** Reads "1 4 TO 10 BY 2 _GROUP" or "ALL" from the front of some words. Only members that exist are listed. */
export function listIn(
  words: readonly string[],
  members: readonly number[],
  groups: ReadonlyMap<string, readonly number[]>,
): { list: number[]; rest: string[] } {
  const parts: (readonly number[])[] = [];
  let at = 0;
  for (; at < words.length; at++) {
    const word = words[at] ?? '';
    if (word === 'ALL') parts.push(members);
    else if (word.startsWith('_')) parts.push(groups.get(word) ?? []);
    else if (!isWhole(word)) break;
    else if (words[at + 1] !== 'TO') parts.push([Number(word)]);
    else {
      const [from, to, step] = [
        Number(word),
        Number(words[at + 2]),
        words[at + 3] === 'BY' ? Number(words[at + 4]) : 1,
      ];
      const isShort = to - from < members.length && step >= 1;
      parts.push(
        isShort
          ? Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, i) => from + i * step)
          : members.filter((member) => member >= from && member <= to && (member - from) % step === 0),
      );
      at += words[at + 3] === 'BY' ? 4 : 2;
    }
  }
  return { list: [...new Set([...new Set(parts)].flat())], rest: words.slice(at) };
}
