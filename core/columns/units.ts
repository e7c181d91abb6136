export type Dimension = 'length' | 'force' | 'moment' | 'load' | 'stress' | 'pressure' | 'angle';

export interface Unit {
  readonly name: string;
  /** To N, mm, MPa and degrees. */
  readonly factor: number;
}

const KGF = 9.80665;
const POUND = 4.4482216152605;

type Spelled = readonly [name: string, factor: number, ...spellings: string[]];

const LENGTHS: readonly Spelled[] = [
  ['mm', 1, 'millimetre', 'millimetres', 'millimeter', 'millimeters', 'mms'],
  ['cm', 10],
  ['m', 1000, 'metre', 'metres', 'meter', 'meters', 'mtr', 'mtrs'],
  ['in', 25.4, 'inch', 'inches'],
  ['ft', 304.8, 'feet', 'foot'],
];
const FORCES: readonly Spelled[] = [
  ['N', 1, 'newton', 'newtons'],
  ['kN', 1000, 'kns', 'kilonewton', 'kilonewtons'],
  ['MN', 1e6],
  ['kgf', KGF, 'kg', 'kgs', 'kilogram', 'kilograms'],
  ['tf', 1000 * KGF, 't', 'tonne', 'tonnes', 'ton', 'tons', 'tonf', 'mt', 'mton'],
  ['kip', 1000 * POUND, 'kips'],
  ['lbf', POUND, 'lb', 'lbs'],
];
const STRESSES: readonly Spelled[] = [
  ['MPa', 1, 'nmm2', 'npermm2'],
  ['kN/m2', 0.001, 'kpa'],
  ['kgf/cm2', KGF / 100, 'kgcm2'],
  ['ksi', 6.894757],
];

const PRESSURES: readonly Spelled[] = [
  ['kN/m2', 0.001, 'kpa', 'knperm2', 'knsqm'],
  ['N/m2', 1e-6, 'pa'],
  ['kgf/m2', KGF / 1e6, 'kgm2'],
];

/** Letters and digits alone, in lower case; a stroke reads as "per". */
export const squash = (text: string): string =>
  // Compiling a pattern for every script takes longer than reading a small schedule.
  /^[ -~]*$/.test(text)
    ? text.toLowerCase().replace(/[^a-z\d]/g, '')
    : text
        .normalize('NFKC')
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{N}]/gu, '');

const spellingsOf = ([name, , ...others]: Spelled) => [squash(name), ...others];

function table(units: readonly Spelled[]): Map<string, Unit> {
  return new Map(
    units.flatMap((unit) => spellingsOf(unit).map((text) => [text, { name: unit[0], factor: unit[1] }] as const)),
  );
}

function compound(join: '' | 'per'): Spelled[] {
  return FORCES.flatMap((force) =>
    LENGTHS.map((length): Spelled => {
      const spellings = spellingsOf(force).flatMap((f) => spellingsOf(length).map((l) => f + join + l));
      if (join === 'per') return [`${force[0]} per ${length[0]}`, force[1] / length[1], ...spellings];
      return [`${force[0]}${length[0]}`, force[1] * length[1], ...spellings];
    }),
  );
}

const SPELLED: Record<Dimension, () => readonly Spelled[]> = {
  length: () => LENGTHS,
  force: () => FORCES,
  moment: () => compound(''),
  load: () => compound('per'),
  stress: () => STRESSES,
  pressure: () => PRESSURES,
  angle: () => [['deg', 1, 'degree', 'degrees']],
};
const tables: Partial<Record<Dimension, Map<string, Unit>>> = {};

export function findUnit(text: string, dimension: Dimension): Unit | undefined {
  const units = (tables[dimension] ??= table(SPELLED[dimension]()));
  if (dimension === 'angle' && text.trim() === '°') return units.get('deg');
  return units.get(squash(dimension === 'stress' || dimension === 'pressure' ? text : text.replaceAll('/', 'per')));
}

export const isUnit = (text: string): boolean =>
  (Object.keys(SPELLED) as Dimension[]).some((dimension) => dimension !== 'pressure' && findUnit(text, dimension));

export const unitNames = (dimension: 'length' | 'force'): string =>
  (dimension === 'length' ? LENGTHS : FORCES).map(([name]) => name).join(', ');

/** The unit that column names and messages use. */
export const USUAL_UNIT: Record<Dimension, Unit> = {
  length: { name: 'mm', factor: 1 },
  force: { name: 'kN', factor: 1000 },
  moment: { name: 'kNm', factor: 1e6 },
  load: { name: 'kN per m', factor: 1 },
  stress: { name: 'MPa', factor: 1 },
  pressure: { name: 'kN/m2', factor: 0.001 },
  angle: { name: 'deg', factor: 1 },
};
