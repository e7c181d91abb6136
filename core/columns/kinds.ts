import { CellError, quoted } from './errors.ts';
import { inBaseUnits, readWritten, signedBy } from './quantities.ts';
import { squash, USUAL_UNIT, type Dimension, type Unit } from './units.ts';

/** How the cells of a column are read. */
export interface Kind<T> {
  readonly read: (text: string, unit: Unit | undefined) => T;
  /** What a cell may hold, for the reference page. */
  readonly accepts: string;
  readonly dimension?: Dimension;
  /** Its cells are numbers, so they follow the file's decimal separator. */
  readonly numeric?: boolean;
  /** Its cells are tension or compression by their sign. */
  readonly signed?: boolean;
}

export const text: Kind<string> = { read: (cell) => cell, accepts: 'text' };

function inRange(cell: string, value: number, least: number, most: number, unit?: Unit): number {
  if (value >= least && value <= most) return value;
  const [low, high] = [least, most].map((bound) => bound / (unit?.factor ?? 1));
  throw new CellError(
    `${quoted(cell)} is outside ${low} to ${high}${unit ? ` ${unit.name}. Check it and its unit` : '. Check it'}`,
  );
}

export function number(least: number, most: number, whole = false): Kind<number> {
  return {
    numeric: true,
    accepts: `${least} to ${most}`,
    read(cell) {
      const { value, unit } = readWritten(cell, false);
      const isCount = Number.isInteger(value) && /^(nos?\.?)?$/i.test(unit);
      if (whole ? !isCount : unit !== '')
        throw new CellError(`${quoted(cell)} is not a ${whole ? 'whole' : 'plain'} number. Write just the number`);
      return inRange(cell, value, least, most);
    },
  };
}

/** `least` and `most` are in the dimension's usual unit. */
export function quantity(dimension: Dimension, least: number, most: number): Kind<number> {
  const usual = USUAL_UNIT[dimension];
  return {
    dimension,
    numeric: true,
    accepts: least < 0 ? 'any sign' : `${least} to ${most}`,
    read(cell, unit) {
      const value = inBaseUnits(cell, readWritten(cell, false), dimension, unit);
      // Twelve figures, so that 0.035 m and 35 mm are the same number.
      const tidy = Number.isInteger(value) || dimension === 'pressure' ? value : Math.round(value * 1e6) / 1e6;
      return inRange(cell, tidy, least * usual.factor, most * usual.factor, usual);
    },
  };
}

const LARGEST_FORCE = 1e9;

/** An axial force: signed with tension positive, or the magnitude of one `sense`. */
export function force(sense?: 1 | -1): Kind<number> {
  return {
    dimension: 'force',
    numeric: true,
    signed: sense === undefined,
    accepts: sense === undefined ? 'signed, or with T or C' : '0 or more',
    read(cell, unit) {
      const written = readWritten(cell, true);
      const value = inRange(
        cell,
        inBaseUnits(cell, written, 'force', unit),
        -LARGEST_FORCE,
        LARGEST_FORCE,
        USUAL_UNIT.force,
      );
      if (sense === undefined) return signedBy(cell, value, written.sense);
      if (value >= 0 && written.sense !== -sense) return value;
      throw new CellError(
        `${quoted(cell)} is not a magnitude of ${sense > 0 ? 'tension' : 'compression'}. Put signed forces in axial_kN`,
      );
    },
  };
}

/** One of a few words, whatever its case or punctuation. */
export function choice<const T extends string>(
  words: readonly T[],
  others: Readonly<Record<string, NoInfer<T>>> = {},
): Kind<T> {
  const known = new Map([...words.map((word) => [squash(word), word] as const), ...Object.entries(others)]);
  return {
    accepts: words.map((word) => `\`${word}\``).join(', '),
    read(cell) {
      const word = known.get(cell) ?? known.get(squash(cell));
      if (word === undefined) throw new CellError(`${quoted(cell)} is not understood. Use one of: ${words.join(', ')}`);
      return word;
    },
  };
}

export const YES_NO_WORDS = { y: 'yes', true: 'yes', n: 'no', false: 'no' } as const;
export const yesNo = choice(['yes', 'no'], YES_NO_WORDS);

export function custom<T>(accepts: string, read: (cell: string) => T): Kind<T> {
  return { accepts, read };
}
