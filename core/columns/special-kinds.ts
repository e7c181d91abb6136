import { SOURCES } from '../codes/borrowed/sources.ts';
import type { DesignCode } from '../codes/code.ts';
import { CODES, DEFAULT_CODE } from '../codes/index.ts';
import { IS1905 } from '../codes/is1905/index.ts';
import { BOLT_CLASSES } from '../codes/is800-2007/bolts.ts';
import { THREAD_SIZES } from '../codes/is800-2007/stress-areas.ts';
import type { Hole } from '../model/connection.ts';
import { E250, findSteel, isMildSteel, isTubeGrade, STEEL_NAMES, type Steel } from '../model/steel.ts';
import { FAMILIES, type Family } from '../sections/families.ts';
import type { Plate } from '../sections/shapes.ts';
import { CellError, quoted } from './errors.ts';
import { choice, custom, type Kind } from './kinds.ts';

function refuse(cell: string, fix: string): never {
  throw new CellError(`${quoted(cell)} is not understood. ${fix}`);
}

export const steel: Kind<Steel | undefined> = custom(
  STEEL_NAMES.map((name) => `\`${name}\``).join(', ') +
    ', an older name such as `Fe410` or `YSt 22`, `IS 2062` for E250, or `MS` for the usual grade',
  (cell) =>
    isMildSteel(cell)
      ? undefined
      : (findSteel(cell) ?? refuse(cell, `Use one of ${STEEL_NAMES.join(', ')}, or give fy_MPa and fu_MPa`)),
);

export const plateSteel: Kind<Steel> = custom('a grade of plate, such as `E250` or `E350`', (cell) => {
  const grade = steel.read(cell, undefined) ?? E250;
  if (isTubeGrade(grade)) throw new CellError(`Plate is not sold as ${quoted(cell)}. Use a grade such as E250 or E350`);
  return grade;
});

const borrowedCheck = choice(Object.keys(SOURCES), {
  flexuraltorsionalbuckling: 'torsional buckling',
  minimumdistancefromtherootfillet: 'least distance from the root fillet',
});
export const borrowedChecks: Kind<readonly string[]> = custom(
  `${borrowedCheck.accepts}, with \`|\` between several`,
  (cell) => (/^none$/i.test(cell) ? [] : cell.split(/[|,;]/).map((name) => borrowedCheck.read(name.trim(), undefined))),
);

const ALL_CODES = [...CODES, IS1905];
const codeName = choice(
  ALL_CODES.map(({ name }) => name),
  { is8002007lsm: 'IS800:2007', is800lsd: 'IS800:2007', is8061968: 'IS806', is19051987: IS1905.name },
);
export const code: Kind<DesignCode | typeof IS1905> = custom(codeName.accepts, (cell) => {
  const name = codeName.read(cell, undefined);
  return ALL_CODES.find((one) => one.name === name) ?? refuse(cell, '');
});

/** The code of a row that is known to be steel. */
export const steelCode = (given: DesignCode | typeof IS1905 | undefined): DesignCode =>
  given && !('isMasonry' in given) ? given : DEFAULT_CODE;

const family = choice(FAMILIES, { angles: 'angle', singleangle: 'angle', pipe: 'chs' });
export const families: Kind<readonly Family[]> = custom(`${family.accepts}, with \`|\` between several`, (cell) => [
  ...new Set(cell.split(/[|,;]/).map((word) => family.read(word.trim(), undefined))),
]);

export const boltSize: Kind<number> = custom(THREAD_SIZES.map((d) => `\`M${d}\``).join(', '), (cell) => {
  const d = Number(/^M? ?(\d{2})(?:[.,]0+)? ?(?:mm)?$/i.exec(cell)?.[1]);
  return THREAD_SIZES.includes(d) ? d : refuse(cell, `Use one of ${THREAD_SIZES.map((size) => `M${size}`).join(', ')}`);
});

export const boltSizes: Kind<readonly number[]> = custom('sizes such as `M16|M20`', (cell) =>
  [...new Set(cell.split(/[|,;/]|(?<=\d) +(?=M?\d)/i).map((size) => boltSize.read(size.trim(), undefined)))].sort(
    (a, b) => a - b,
  ),
);

export const boltClass: Kind<string> = custom(BOLT_CLASSES.map((name) => `\`${name}\``).join(', '), (cell) => {
  const name = String(Number(cell.replace(/^(grade|gr\.?|class)/i, '').replace(',', '.')));
  return BOLT_CLASSES.includes(name) ? name : refuse(cell, `Use one of ${BOLT_CLASSES.join(', ')}`);
});

const MOST_HOLES = 60;
export const MOST_LINES = 10;

export const holes: Kind<readonly Hole[]> = custom('`x:y` pairs in mm, such as `0:50 50:150`', (cell) => {
  const pairs = cell.split(/[\s;]+/, MOST_HOLES + 1).map((pair) => {
    const [, x, y] =
      /^(-?\d{1,5}(?:[.,]\d+)?):(\d{1,4}(?:[.,]\d+)?)$/.exec(pair) ??
      refuse(pair, 'Write x:y pairs in mm, like 0:50 50:150');
    return { x: Number(x?.replace(',', '.')), y: Number(y?.replace(',', '.')) };
  });
  if (pairs.length > MOST_HOLES || new Set(pairs.map(({ y }) => y)).size > MOST_LINES) {
    throw new CellError(`A pattern may have ${MOST_HOLES} holes in ${MOST_LINES} lines. Give its leading rows only`);
  }
  if (new Set(pairs.map(({ x, y }) => `${x}:${y}`)).size < pairs.length)
    throw new CellError('One hole is given twice. Remove one');
  if (pairs.some(({ y }) => y === 0))
    throw new CellError('A hole lies on the edge. Measure y from the edge to its centre');
  return pairs;
});

const PLATE = /^(?:([12]) ?(?:x|-|nos?\.?)? ?(?=\d{2,4} ?x))??(\d{2,4}) ?x ?(\d{1,3}(?:\.\d+)?) ?(top|one|each|both)?$/;

export const coverPlates: Kind<readonly Plate[]> = custom(
  '`300x20` on top; `2x300x20` on both flanges; `300x20+200x12`; `none`',
  (cell) => {
    const fix = 'Write 300x20 for one plate, 2x300x20 for one on each flange, or 300x20+200x12';
    const tidy = cell.toLowerCase().replaceAll('×', 'x');
    if (tidy === 'none') return [];
    const plates = tidy.split(/[+|]/, 3).flatMap((one) => {
      const [, count, b, t, where] = PLATE.exec(one.trim()) ?? refuse(cell, fix);
      const plate = { b: Number(b), t: Number(t) };
      return count === '2' || where === 'each' || where === 'both' ? [plate, plate] : [plate];
    });
    return plates.length <= 2 && plates.every(({ b, t }) => t >= 3 && b > t) ? plates : refuse(cell, fix);
  },
);

export const names: Kind<readonly string[]> = custom('section names with `|` between', (cell) =>
  cell
    .split(/[|;\n]|,(?!\d+(?:x|$))/i)
    .map((name) => name.trim())
    .filter((name) => name !== ''),
);
