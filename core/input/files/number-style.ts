import { CellError, quoted } from '../../columns/errors.ts';

/** What a point and a comma mean in a number that could be read either way, such as 1.250 or 1,250. */
export interface NumberStyle {
  readonly point: 'decimal' | 'grouping' | 'unclear';
  readonly comma: 'decimal' | 'grouping' | 'unclear';
  /** The user said so, and a number written the other way is an error. */
  readonly declared: boolean;
}

const NUMERAL = /^([+\-−–]?\s?)([\d.,](?:[\d.,]|[ \u00a0\u202f\u2009'’](?=\d{3}(?!\d)))*)(.*)$/s;
const SPACING = /[ \u00a0\u202f\u2009'’]/g;
const EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** Thousands, or lakhs and crores, then any decimals. */
const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d{2})+,\d{3})(?:\.\d*)?$/;
const WITH_COMMA = /^(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?$/;

const numeralOf = (cell: string) => (cell.length <= 60 ? NUMERAL.exec(cell) : null);

/** Works out the style from the numbers that can be read only one way. A comma separated file has decimal points. */
export function numberStyleOf(
  cells: readonly string[],
  delimiter: string | undefined,
  declared: 'point' | 'comma' | undefined,
): NumberStyle {
  // A comma separated file with no comma in any number, such as one written here, has decimal points.
  if (declared === 'comma' && (delimiter !== ',' || cells.some((cell) => cell.includes(','))))
    return { point: 'grouping', comma: 'decimal', declared: true };
  if (declared === 'point') return { point: 'decimal', comma: 'grouping', declared: true };
  const numerals = cells.map((cell) => numeralOf(cell)?.[2]?.replace(SPACING, '') ?? '');
  const points = numerals.some((numeral) => WITH_POINT.test(numeral) && !WITH_COMMA.test(numeral));
  const commas = numerals.some((numeral) => WITH_COMMA.test(numeral) && !WITH_POINT.test(numeral));
  const style = (point: NumberStyle['point'], comma: NumberStyle['comma']) => ({ point, comma, declared: false });
  if (delimiter === ',') return style('decimal', commas ? 'unclear' : 'grouping');
  if (delimiter === undefined) return style('decimal', 'unclear');
  if (points !== commas) return points ? style('decimal', 'grouping') : style('grouping', 'decimal');
  return style(delimiter === ';' || commas ? 'unclear' : 'decimal', 'unclear');
}

const NOT_PLAIN = /[,'’\u00a0\u202f\u2009]|\d \d/;

/** The cell with its number written with a decimal point and no grouping. What is not a number is left for the reader. */
export function withPlainNumber(cell: string, style: NumberStyle): string {
  if (style.point === 'decimal' && !NOT_PLAIN.test(cell)) return cell;
  const [, sign = '', written, rest = ''] = numeralOf(cell) ?? [];
  if (written === undefined) return cell;
  const numeral = written.replace(SPACING, '');
  const asPoint = `${sign}${numeral.replaceAll(',', '')}${rest}`;
  const asComma = `${sign}${numeral.replaceAll('.', '').replace(',', '.')}${rest}`;
  if (asPoint === asComma) return asPoint;
  if (EITHER.test(numeral)) {
    const hasComma = numeral.includes(',');
    const meaning = hasComma ? style.comma : style.point;
    if (meaning !== 'unclear') return hasComma === (meaning === 'decimal') ? asComma : asPoint;
    throw new CellError(`${quoted(cell)} is ${asPoint} or ${asComma}. Use --set decimal=point or decimal=comma`);
  }
  const [isPoint, isComma] = [WITH_POINT.test(numeral), WITH_COMMA.test(numeral)];
  if (!isPoint && !isComma) return cell;
  const against = isPoint ? style.point === 'grouping' : style.comma === 'grouping';
  if (against)
    throw new CellError(
      `${quoted(cell)} has another decimal separator than ${style.declared ? 'the decimal setting' : 'the rows above'}. Write it as they are`,
    );
  return isPoint ? asPoint : asComma;
}
