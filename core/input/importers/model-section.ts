import { mapKey, type ReadingOptions } from '../../columns/settings.ts';
import { readSectionName } from '../../sections/names.ts';
import { SectionError, TABLES } from '../../sections/profile.ts';
import type { Shape } from '../../sections/shapes.ts';
import type { Analysis, ModelMember } from './analysis.ts';

export interface ModelSection {
  readonly name: string;
  /** `unknown`: the model may have it either way round. `principal`: likewise, and they are an angle's principal axes. */
  readonly axes: 'usual' | 'unknown' | 'principal';
}

function shapeOf(name: string): (Shape & { count: number; area: number }) | undefined {
  for (const tables of TABLES) {
    try {
      const { profile, count } = readSectionName(name, tables);
      return { ...profile.shape, count, area: count * profile.properties.A };
    } catch (error) {
      if (!(error instanceof SectionError)) throw error;
    }
  }
  return undefined;
}

export const isKnownSection = (name: string): boolean => shapeOf(name) !== undefined;

/** Names that an Indian angle shares with foreign ones. */
const ANY_COUNTRY = /^2? ?L ?\d|^[\d.\sx×]+$/i;

/** A foreign section keeps its name with its table added, so that it is refused by name and never taken for an Indian one. */
function nameOf(
  { section = '', dimensions, foreignTable, type, area = Infinity }: ModelMember,
  analysis: Analysis,
  options: ReadingOptions,
): string {
  const mapped = options.section_map?.get(mapKey(section));
  if (mapped === '' || mapped === 'ignore' || (mapped !== undefined && (shapeOf(mapped)?.count ?? 1) > 1))
    return mapped;
  const plain = mapped ?? dimensions ?? section;
  const { kind, area: named = 0 } = shapeOf(plain) ?? {};
  if (mapped === undefined && area < 0.9 * named) return `${plain} (only ${Math.round(area)} mm2 in the model)`;
  const isForeign =
    foreignTable === undefined ? !analysis.hasIndianTables && ANY_COUNTRY.test(plain) : !/^IS/i.test(plain);
  if ((mapped ?? dimensions) === undefined && kind !== undefined && kind !== 'chs' && kind !== 'rhs' && isForeign)
    return `${plain} (${foreignTable ?? 'table unknown'})`;
  return type === undefined || kind === undefined ? plain : `${type} ${plain}`;
}

export function sectionOf(model: ModelMember, analysis: Analysis, options: ReadingOptions): ModelSection {
  const name = nameOf(model, analysis, options);
  const shape = shapeOf(name);
  if (shape?.kind === 'angle' && shape.count === 1 && analysis.anglesHavePrincipalAxes)
    return { name, axes: 'principal' };
  const [depth = 0, width = 0] = (name.match(/\d+(\.\d+)?/g) ?? []).map(Number);
  const lyingFlat = shape?.kind === 'rhs' && shape.D !== shape.B && depth !== shape.D && width !== shape.B;
  return { name, axes: lyingFlat || shape?.kind === 'flat' ? 'unknown' : 'usual' };
}
