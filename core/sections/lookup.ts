import { catalogue } from './catalogue.ts';
import { SectionError, TABLES, type Profile, type Tables } from './profile.ts';
import { MASS_PER_AREA } from './properties.ts';

const withoutMass = (name: string) => name.replace(/ @.*/, '');
const seriesOf = (name: string) => /^[A-Z()]*/.exec(name)?.[0] ?? '';
const numbersOf = (name: string) => (withoutMass(name).match(/\d+(\.\d+)?/g) ?? []).map(Number);

/** The published mass where the name carries one, else that of the outline. */
function listedMass(profile: Profile): number {
  return Number(/@(.*)/.exec(profile.name)?.[1] ?? profile.properties.A * MASS_PER_AREA);
}

/** The sections that share a designation, lightest first. */
export function variantsOf(designation: string, tables: Tables): Profile[] {
  // The last number of a parallel flange beam is its mass, which the tables print with and without zeros.
  const [series, numbers] = [seriesOf(designation), numbersOf(designation).join()];
  const start = `${series} ${parseInt(numbers)}`;
  return catalogue(tables)
    .filter(({ name }) => name.startsWith(start) && numbersOf(name).join() === numbers)
    .sort((a, b) => listedMass(a) - listedMass(b));
}

/** Words and series, Indian and foreign, with the series to suggest for each. */
const KINDS: readonly (readonly [RegExp, RegExp])[] = [
  [/PIPE|CHS|NB\b|\bOD\b|ROUND (STA|TUBE)/, /^CHS/],
  [/TUB|[SR]HS|HSS|HOLLOW|BOX/, /^[SR]HS/],
  [/ANGLE|(?<![A-Z])(ISA|LS?|[UE]A|RSA)(?![A-Z])|∠/, /^ISA/],
  [/CHANNEL|(?<![A-Z])(PFC|UP[NE]|M?C)(?![A-Z])/, /^ISMC/],
  [/BEAM|JOIST|(?<![A-Z])(U[BC]|IP[EN]|HE[ABM]?|W)(?![A-Z])/, /^IS[MWH]B/],
  [/ROD|ROUND|BAR|DIA/, /^ROD/],
  [/FLAT|PLATE/, /^FLAT/],
];

/** The nearest sizes of the same series, or else of the same kind. None if the kind cannot be told. */
export function nearestNames(text: string, tables: Tables): string[] {
  const names = catalogue(tables).map(({ name }) => name);
  const sameSeries = names.filter((name) => seriesOf(name) === seriesOf(text));
  const [, series] = KINDS.find(([words]) => words.test(text)) ?? [];
  const wanted = numbersOf(text);
  const gap = (name: string) =>
    numbersOf(name).reduce((sum, size, i) => sum + Math.abs(Math.log(size / (wanted[i] ?? size))), 0);
  return (sameSeries.length > 0 ? sameSeries : names.filter((name) => wanted.length > 0 && series?.test(name)))
    .map((name) => ({ name, gap: gap(name) }))
    .sort((a, b) => a.gap - b.gap)
    .slice(0, 3)
    .map(({ name }) => name);
}

export class UnknownSection extends SectionError {
  /** The same, suggesting that many pieces. */
  readonly ofPieces: (count: number) => UnknownSection;

  constructor(cause: string, nearest: readonly string[], fix = '') {
    super([cause, nearest.length > 0 && `Nearest: ${nearest.join(', ')}${fix && '.'}`, fix].filter(Boolean).join(' '));
    this.ofPieces = (count) =>
      new UnknownSection(
        cause,
        nearest.map((name) => (count > 1 ? `${count} ${name}` : name)),
        fix,
      );
  }
}

export function listedVariants(designation: string, tables: Tables): [Profile, ...Profile[]] {
  const [lightest, ...others] = variantsOf(designation, tables);
  if (lightest) return [lightest, ...others];
  const elsewhere = TABLES.find((other) => variantsOf(designation, other).length > 0);
  const other = elsewhere ? ` It is in ${elsewhere}: set tables=${elsewhere}.` : '';
  throw new UnknownSection(`${designation} is not in the ${tables} tables.${other}`, nearestNames(designation, tables));
}

/** Editions print masses up to 3 % apart for one section; a mass further off means another section. */
export function variantOfMass(variants: readonly Profile[], mass: number): Profile {
  const gap = (profile: Profile) => Math.abs(listedMass(profile) / mass - 1);
  const nearest = variants.reduce((best, profile) => (gap(profile) < gap(best) ? profile : best));
  if (gap(nearest) <= (variants.length > 1 ? 0.03 : 0.05)) return nearest;
  const masses = variants.map((profile) => listedMass(profile).toFixed(1)).join(' or ');
  throw new SectionError(
    `${withoutMass(nearest.name)} weighs ${masses} kg/m in these tables, not ${mass}. Fix the mass or the tables`,
  );
}
