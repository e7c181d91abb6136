import { CellError, quoted } from './errors.ts';
import { findUnit, USUAL_UNIT, type Dimension, type Unit } from './units.ts';

const NUMBER = /^([+-]?) ?((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?) ?(.*)$/is;
const SENSE =
  /(?:^|[ (])(T|[Cc]|[Tt]en(?:s|sion|sile)?\.?|TEN(?:S|SION)?|[Cc]omp(?:n|ression|ressive)?\.?|COMP(?:RESSION)?)\)?$/;

/** A number as it stands in a cell: "-4.5", "3.2 m", "45 C", "45 kN (T)". */
export interface Written {
  readonly value: number;
  readonly unit: string;
  /** 1 for tension, -1 for compression, 0 if not said. */
  readonly sense: 1 | 0 | -1;
}

export function readWritten(text: string, mayHaveSense: boolean): Written {
  const last = text.charCodeAt(text.length - 1);
  // Number() also takes hexadecimal, binary and octal, which all have a letter second.
  if (last >= 48 && last <= 57 && !(text.charCodeAt(1) > 57)) {
    const value = Number(text);
    if (Number.isFinite(value)) return { value, unit: '', sense: 0 };
  }
  const [, sign, digits, rest = ''] =
    (text.length <= 60 &&
      NUMBER.exec(
        text
          .replace(/^\(([-+−–])\)/, '$1')
          .replace(/[−–]/, '-')
          .replace(/\s+/g, ' '),
      )) ||
    [];
  if (digits === undefined || /^[\d.,?+-]|\?$/.test(rest))
    throw new CellError(`${quoted(text)} is not a number. Write it like 125.5 or -125.5`);
  const letter = mayHaveSense ? SENSE.exec(rest) : null;
  const sense = letter?.[1] === undefined ? 0 : /^t/i.test(letter[1]) ? 1 : -1;
  return { value: Number(`${sign ?? ''}${digits}`), unit: rest.slice(0, letter?.index).trim(), sense };
}

const UNIT_SETTING: Partial<Record<Dimension, string>> = {
  length: 'length_unit=mm',
  force: 'force_unit=kN',
  moment: 'moment_unit=kNm',
};

export function unitHint(dimension: Dimension): string {
  const setting = UNIT_SETTING[dimension];
  return `Put one in the heading, like (${USUAL_UNIT[dimension].name})${setting ? `, or use --set ${setting}` : ''}`;
}

/** In N, mm and MPa. A unit in the cell goes before the heading's. */
export function inBaseUnits(
  text: string,
  { value, unit }: Written,
  dimension: Dimension,
  headingUnit: Unit | undefined,
): number {
  if (unit === '') {
    if (headingUnit) return value * headingUnit.factor;
    if (value === 0) return 0;
    throw new CellError(`${quoted(text)} has no unit. ${unitHint(dimension)}`);
  }
  if (unit === 't' && dimension === 'force' && headingUnit && headingUnit.name !== 'tf') {
    throw new CellError(`In ${quoted(text)}, t may be tonnes or tension. Write tf or T`);
  }
  const found = findUnit(unit, dimension);
  if (!found)
    throw new CellError(`${quoted(unit)} is not a unit of ${dimension}. Use ${USUAL_UNIT[dimension].name}, or none`);
  return value * found.factor;
}

/** Tension is positive. A minus sign may go with C, but not with T. */
export function signedBy(text: string, value: number, sense: Written['sense']): number {
  if (sense === 1 && value < 0)
    throw new CellError(`${quoted(text)} is both negative and tension. Keep the sign or the letter`);
  return sense === 0 ? value : sense * Math.abs(value);
}
