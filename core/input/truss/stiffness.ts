import type { MemberRows } from '../../columns/rows.ts';
import { COL, GEO, type Column } from '../../columns/table.ts';
import { STEEL, type Constants, type Material } from '../../model/truss/stiffness.ts';
import type { Link, LinkLoad } from '../../model/truss/structure.ts';
import { assemble, type Assembly } from '../../sections/assembly.ts';
import { readSectionName } from '../../sections/names.ts';
import { SectionError } from '../../sections/profile.ts';
import type { Layout } from '../members/layout.ts';
import { typedIn, valueIn } from './truss-rows.ts';

/** What the analysis needs of a member, whether or not the member can be checked. */
export interface Modelled {
  readonly material: Material;
  readonly isPrincipal: boolean;
  /** Its section, where that is known. */
  readonly section: Assembly | undefined;
  /** In place of one. */
  readonly constants: Constants | undefined;
  /** Its own weight with its joints', where that is to be added. */
  readonly weight: Omit<LinkLoad, 'link'> | undefined;
}

/** In per cent. Gussets and bolts usually weigh more, and too much would hold down an uplift that it should not. */
export const JOINT_ALLOWANCE = 10;

export function modelledOf(
  layout: Layout,
  { rows }: MemberRows,
  { label, length, fixity }: Link,
  isPlane: boolean,
  weighs: boolean,
): Modelled {
  const given = <T>(column: Column<T>) => valueIn(layout, rows, column, `member ${label}`);
  const name = rows.map((row) => typedIn(layout, row, COL.section)).find(Boolean) ?? given(COL.section);
  let section: Assembly | undefined;
  try {
    const named = name === undefined ? undefined : readSectionName(name, given(COL.tables) ?? 'IS808:2021');
    section =
      named &&
      assemble(named, {
        arrangement: given(COL.arrangement),
        leg: given(COL.leg),
        spacing: given(COL.spacing),
        covers: given(COL.covers),
      });
  } catch (error) {
    if (!(error instanceof SectionError)) throw error;
  }
  const [A, Iz = 0, Iy = isPlane ? Iz : 0, It = 0] = [GEO.area, GEO.inertiaZ, GEO.inertiaY, GEO.torsionConstant].map(
    given,
  );
  const E = given(GEO.modulus) ?? STEEL.E;
  const share = 1 + (given(GEO.allowance) ?? JOINT_ALLOWANCE) / 100;
  const isOwnWeighed = rows.some((row) => typedIn(layout, row, COL.selfWeight) !== '')
    ? given(COL.selfWeight) === 'yes'
    : weighs;
  return {
    material: {
      E,
      G: given(GEO.shearModulus) ?? (E * STEEL.G) / STEEL.E,
      density: given(GEO.density) ?? STEEL.density,
    },
    isPrincipal: given(COL.momentAxes) === 'principal',
    section,
    constants:
      A !== undefined && (!fixity || Iz * Iy > 0) ? { A, Iz, Iy, It: It || 1e-4 * Math.min(Iz, Iy) } : undefined,
    weight: isOwnWeighed ? { shape: 'weight', force: [0, -share, 0], start: 0, end: length } : undefined,
  };
}
