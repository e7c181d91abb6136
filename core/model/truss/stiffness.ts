import type { Assembly } from '../../sections/assembly.ts';
import { MASS_PER_AREA } from '../../sections/properties.ts';
import { E, G } from '../steel.ts';
import type { Stiffness } from './structure.ts';

export interface Material {
  readonly E: number;
  readonly G: number;
  /** In kg/m3. */
  readonly density: number;
}

export const STEEL: Material = { E, G, density: MASS_PER_AREA * 1e6 };

export interface Constants {
  readonly A: number;
  readonly Iz: number;
  readonly Iy: number;
  readonly It: number;
}

export const GRAVITY = 9.81;

export const stiffnessOf = ({ A, Iz, Iy, It }: Constants, material: Material): Stiffness => ({
  EA: material.E * A,
  EIz: material.E * Iz,
  EIy: material.E * Iy,
  GJ: material.G * It,
  weight: A * material.density * GRAVITY * 1e-9,
});

/** A pair is taken on the usual gusset, so that the forces do not depend on a connection that depends on them. */
export function constantsOf(assembly: Assembly, bends: boolean, isPrincipal: boolean): Constants {
  const section = assembly.around(8);
  const { A, Iz, Iy, Iu, Iv, Iyz } = section.properties;
  const isTurned = isPrincipal && section.count === 1 && Iyz !== 0;
  return { A, Iz: isTurned ? Iu : Iz, Iy: isTurned ? Iv : Iy, It: bends ? section.torsion.It : 0 };
}
