import { CellError, InputError } from '../../core/columns/errors.ts';
import { defaultOf, resolveSettings } from '../../core/columns/settings.ts';
import { COL, type Column } from '../../core/columns/table.ts';
import { describeBuild } from '../../core/output/results/describe.ts';
import { assemble, spacingForEqualRadii, type Assembly } from '../../core/sections/assembly.ts';
import { readSectionName } from '../../core/sections/names.ts';
import { boundsOf } from '../../core/sections/outline.ts';
import { SectionError } from '../../core/sections/profile.ts';
import type { Section } from '../../core/sections/section.ts';
import { settingsFromFlags, type SettingFlags } from '../options.ts';
import { aligned, print } from '../terminal.ts';

type Line = readonly [symbol: string, value: number, unit: string, remark?: string];

function dimensionsOf({ shape }: Section): string {
  if (shape.kind === 'welded-i') return 'top flange, web and bottom flange, in mm';
  return Object.entries(shape)
    .filter(([name, size]) => typeof size === 'number' && name !== 'stemTaper')
    .map(([name, size]) => `${name} ${String(size)}`)
    .join(', ');
}

function linesOf(assembly: Assembly, section: Section): Line[] {
  const { A, centroid, Iz, Iy, Iyz, Iu, Iv, alpha, rz, ry, ru, rv } = section.properties;
  const { left, bottom, top } = boundsOf(section.outline);
  const [z, y] = [section.moduli('z'), section.moduli('y')];
  const fromTop = section.covers.length > 0 || section.shape.kind === 'welded-i';
  const [face, depthOf] = fromTop
    ? ['the top', (level: number) => top - level]
    : [section.shape.kind === 'tee' ? "the flange's face" : 'the bottom', (level: number) => level - bottom];
  const principal: Line[] = [
    ['Iu', Iu, 'mm4'],
    ['Iv', Iv, 'mm4'],
    ['ru', ru, 'mm'],
    ['rv', rv, 'mm', 'minimum'],
    ['alpha', (Math.abs(alpha) * 180) / Math.PI, 'deg', 'from z to u'],
  ];
  const equal = spacingForEqualRadii(assembly);
  return [
    ['mass', assembly.mass, 'kg/m'],
    ['A', A, 'mm2'],
    ['cz', depthOf(centroid[1]), 'mm', `centroid from ${face}`],
    ['cy', centroid[0] - left, 'mm', 'centroid from the back, or the left edge'],
    ['Iz', Iz, 'mm4', "z is the axis for buckling and bending in the gusset's plane"],
    ['Iy', Iy, 'mm4'],
    ['rz', rz, 'mm'],
    ['ry', ry, 'mm'],
    ...(Iyz === 0 ? [] : principal),
    ['Zez', z.Ze, 'mm3', 'to the farther fibre'],
    ['Zey', y.Ze, 'mm3'],
    ['Zpz', z.Zp, 'mm3', `plastic axis ${depthOf(z.plasticAxis).toFixed(1)} mm from ${face}`],
    ['Zpy', y.Zp, 'mm3'],
    ['It', section.torsion.It, 'mm4'],
    ['Iw', section.torsion.Iw, 'mm6'],
    ...(equal === undefined ? [] : [['spacing', equal, 'mm', 'at which both radii are equal'] as const]),
  ];
}

const figure = (value: number) => (value >= 1000 ? value.toFixed(0) : String(Number(value.toPrecision(4))));

export function section(words: readonly string[], flags: SettingFlags): number {
  const settings = resolveSettings(settingsFromFlags(flags));
  const set = <T>(column: Column<T>) => defaultOf(settings, column);
  try {
    const named = readSectionName(words.join(' '), set(COL.tables) ?? 'IS808:2021');
    const assembly = assemble(named, {
      arrangement: set(COL.arrangement),
      leg: set(COL.leg),
      spacing: set(COL.spacing),
      covers: set(COL.covers),
    });
    const built = assembly.around(set(COL.gusset) ?? 8);
    print([
      [assembly.name, named.profile.tables && `(${named.profile.tables})`, describeBuild(built)]
        .filter(Boolean)
        .join(' '),
      `  ${dimensionsOf(built)}`,
      ...aligned(
        linesOf(assembly, built).map(([symbol, value, unit, remark = '']) => [symbol, figure(value), unit, remark]),
      ),
    ]);
    return 0;
  } catch (error) {
    throw error instanceof SectionError || error instanceof CellError ? new InputError(`${error.message}.`) : error;
  }
}
