import { beyondTables } from '../../codes/is875/wind.ts';
import { listed, MemberError, quoted } from '../../columns/errors.ts';
import { isBlank, type Row } from '../../columns/rows.ts';
import { COL, GEO, ROOF, type Column } from '../../columns/table.ts';
import {
  COEFFICIENTS,
  fewestPanels,
  MOST_PANELS,
  PITCHED,
  purlinSpacing,
  stepOfPanels,
  USUAL_PURLIN_SPACING,
  USUAL_TIE_SPACING,
  WIND_FACTORS,
  type Form,
  type Shape,
  type Site,
} from '../../model/roof/roof.ts';
import type { Layout } from '../members/layout.ts';
import { requireNoSuspects } from '../members/row-loads.ts';
import { readShared, type Values } from '../members/values.ts';

/** A roof as its row gives it. `values` tells what was given from what was assumed. */
export interface ReadRoof {
  readonly row: Row;
  readonly values: Values;
  readonly site: Site;
  readonly forms: readonly Form[];
  /** With its first form, and the fewest panels that it may have. */
  readonly shape: Shape;
  readonly hasPanels: boolean;
}

// prettier-ignore
const OF_ONE_MEMBER: readonly Column[] = [
  COL.group, COL.length, COL.lengthBraced, COL.lengthIn, COL.lengthOut, COL.use, COL.slope, COL.joint, COL.holes,
  GEO.from, GEO.to, GEO.tensionOnly, GEO.area, GEO.fromRoof,
];

function requireOnlyRoof(layout: Layout, { cells }: Row): void {
  requireNoSuspects(layout, cells, 0);
  for (const { column, position, fallback } of layout.allFields) {
    const cell = cells[position] ?? '';
    if (fallback !== '' && OF_ONE_MEMBER.includes(column))
      throw new MemberError(
        column.name,
        'Its setting would hold for every member of the roof. Give it on the rows that need it',
      );
    if (isBlank(cell) || (['member', 'label'].includes(column.role) && !OF_ONE_MEMBER.includes(column))) continue;
    const fix = 'Blank it. To change one member or load, edit proposed.csv and check that';
    throw new MemberError(layout.headings[position] ?? '', `${quoted(cell)} is not for a whole roof. ${fix}`);
  }
}

function needed<T>(values: Values, column: Column<T>, fix: string): T {
  const value = values.get(column);
  if (value === undefined) throw new MemberError(column.name, `It is blank. ${fix}`);
  return value;
}

function siteOf(values: Values): Site {
  const pressure = (column: typeof ROOF.dead) => {
    const value = values.get(column);
    return value && Number((1000 * value).toPrecision(12));
  };
  const openings = values.get(ROOF.openings) ?? 20;
  if (openings > 0 && openings < 1)
    throw new MemberError(ROOF.openings.name, `It reads as ${openings} %. Write 30 for 30 %, or 0 for less than 1 %`);
  return {
    bay: needed(values, ROOF.bay, 'Give the distance between trusses'),
    eaves: needed(values, ROOF.eaves, 'Give the height to the eaves'),
    length: values.get(ROOF.length),
    sheeting: pressure(ROOF.sheeting) ?? 0.1,
    dead: pressure(ROOF.dead),
    services: pressure(ROOF.services) ?? 0,
    imposed: pressure(ROOF.imposed),
    twoThirds: values.get(ROOF.twoThirds) === 'yes',
    speed: needed(
      values,
      ROOF.speed,
      'Give Vb from IS 875 Part 3 as amended. It is not taken from a place, since sources disagree',
    ),
    terrain: values.get(ROOF.terrain) ?? 2,
    openings,
    // Only there is k4 more than 1.
    isInBelt: values.has(ROOF.belt) ? values.get(ROOF.belt) === 'yes' : (values.get(ROOF.k4) ?? 1) > 1,
    given: Object.fromEntries([...WIND_FACTORS, ...COEFFICIENTS].map((name) => [name, values.get(ROOF[name])])),
  };
}

function panelsOf(values: Values, shape: Omit<Shape, 'panels'>): number {
  const [panels, most] = [values.get(ROOF.panels), values.get(ROOF.purlinSpacing)];
  const fewest = fewestPanels(shape, most ?? USUAL_PURLIN_SPACING);
  if (panels === undefined) {
    if (fewest <= MOST_PANELS) return fewest;
    throw new MemberError(
      ROOF.purlinSpacing.name,
      `It needs ${fewest} panels, and ${MOST_PANELS} is the most. Allow a wider spacing`,
    );
  }
  if (panels % stepOfPanels(shape.form) !== 0)
    throw new MemberError(ROOF.panels.name, 'A pitched truss has an even number across its whole span. Change it');
  const spacing = purlinSpacing({ ...shape, panels });
  if (most === undefined || spacing <= most + 0.5) return panels;
  const cause = `The purlins would be ${Math.round(spacing)} mm apart, which is more than ${ROOF.purlinSpacing.name}`;
  throw new MemberError(ROOF.panels.name, `${cause}. Use ${fewest} or more`);
}

/** Throws a MemberError at the first thing wrong. */
export function readRoof(whole: Layout, row: Row): ReadRoof {
  const layout = whole.viewFor('roof');
  requireOnlyRoof(layout, row);
  const values = readShared(layout, [row], () => true);
  const code = values.get(COL.code);
  if (code && 'isMasonry' in code) throw new MemberError(COL.code.name, 'A roof is of steel. Give it a code for steel');
  const asked = needed(values, ROOF.form, 'Name a form');
  const forms = asked === 'best' ? PITCHED : ([asked] as const);
  const outline = {
    form: forms[0],
    span: needed(values, ROOF.span, 'Give the span'),
    rise: needed(values, ROOF.rise, 'Give the rise, or the depth of a Warren girder'),
    tieSpacing: values.get(ROOF.tieSpacing) ?? USUAL_TIE_SPACING,
  };
  if (outline.rise < outline.span / 40)
    throw new MemberError(ROOF.rise.name, 'It is less than a fortieth of the span. Check it and its unit');
  const [site, shape] = [siteOf(values), { ...outline, panels: panelsOf(values, outline) }];
  const [cause, missing = []] = beyondTables(shape, site, values.get(ROOF.openSide) === 'yes') ?? [];
  if (cause) {
    const names = missing.map((name) => ROOF[name].name);
    const advice = shape.form === 'monoslope' ? ', so that they span the highest and lowest pressures of Table 7' : '';
    const message = `No table of IS 875 is confirmed here for ${cause}. Give ${listed(names)}${advice}`;
    throw new MemberError(names[0] ?? '', message);
  }
  return { row, values, site, forms, shape, hasPanels: values.has(ROOF.panels) };
}
