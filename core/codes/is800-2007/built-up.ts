import type { Connection } from '../../model/connection.ts';
import { isLatticed } from '../../model/geometry/slenderness.ts';
import type { LoadCase } from '../../model/loads.ts';
import { isLoose } from '../../model/member.ts';
import type { BuiltUp, CodedBar, Stresses } from '../code.ts';
import { stressOnCurveC } from './compression.ts';
import { gm0 } from './factors.ts';
import { lattice } from './lattice.ts';
import { tacks } from './tacks.ts';
import { weldStress } from './welds.ts';

const NOTHING: BuiltUp = { ties: undefined, checks: [] };

export const STRESSES: Stresses = {
  strut: stressOnCurveC,
  direct: (fy) => fy / gm0,
  bending: (fy) => fy / gm0,
  shear: (fy) => fy / (Math.sqrt(3) * gm0),
  weld: weldStress,
};

/** 7.6 to 7.8, at the stresses of the member's own code. */
export function builtUp(bar: CodedBar, connection: Connection, bent: readonly LoadCase[], Td: number): BuiltUp {
  const { count, apart, covers } = bar.section;
  if (isLatticed(bar)) return lattice(bar, bent);
  return count === 1 || apart || covers.length > 0 || isLoose(bar) ? NOTHING : tacks(bar, connection, bent, Td);
}
