import type { Connection } from '../../model/connection.ts';
import { isLatticed, lengthsOf, worstSlenderness } from '../../model/geometry/slenderness.ts';
import type { LoadCase } from '../../model/loads.ts';
import { atLeast, working } from '../../model/working.ts';
import { FLAT_THICKNESSES } from '../../sections/tables/bars.ts';
import { citing } from '../borrow.ts';
import type { BuiltUp, CodedBar, Stresses } from '../code.ts';
import { builtUp as builtUpOf2007 } from '../is800-2007/built-up.ts';
import { faceOf } from '../is800-2007/lattice.ts';
import { ceil5, least } from '../limit.ts';
import { permissibleStress } from './compression.ts';
import { weldStress } from './connections.ts';

const UNCONFIRMED = 'the proportions of lacing, battens and tie plates';
const LATTICED = citing('5.2.5, 5.7, 5.8', UNCONFIRMED);
const STRUT_TACKS = citing('5.2.5, 5.7, 5.8');
const TIE_TACKS = citing('5.2.5, 5.7, 5.8', 'the spacing of tacks in a tie');

export const STRESSES: Stresses = {
  strut: permissibleStress,
  direct: (fy) => 0.6 * fy,
  bending: (fy) => 0.66 * fy,
  shear: (fy) => 0.3 * fy,
  weld: weldStress,
};

const DEPTH = least(
  'depth of tie plate',
  '5.8',
  'D',
  ['Dmin = max(c, 2 * B) + 4 * d', 'mm', "c is between the pieces' centroids; two diameters beyond each end fastener"],
  '',
);
const THICKNESS = least(
  'thickness of tie plate',
  '5.8',
  't',
  ['tmin = max(S / 50, 8)', 'mm', 'S is between the lines of fasteners'],
  '',
);

/** Sized as end battens, and close enough that no piece between them is more slender than the whole. */
function tiePlates(bar: CodedBar, connection: Connection): BuiltUp {
  const { member, section } = bar;
  const { B, S, centroids: c } = faceOf(section);
  const d = connection.kind === 'bolted' ? connection.fastener.d : 20;
  const [Dmin, tmin] = [Math.max(c, 2 * B) + 4 * d, Math.max(S / 50, 8)];
  const [depth, t] = [ceil5(Dmin), FLAT_THICKNESSES.find((thickness) => thickness >= tmin) ?? Math.ceil(tmin)];
  const bays = Math.max(
    3,
    Math.ceil(member.length / (worstSlenderness(lengthsOf(bar)) * section.profile.properties.rv)),
  );
  return {
    ties: { kind: 'tie-plates', spacing: member.length / bays, depth, width: S + B, t },
    checks: [
      atLeast(working(DEPTH, Dmin, { Dmin, c, B, d }, undefined, UNCONFIRMED), depth),
      atLeast(working(THICKNESS, tmin, { tmin, S }), t),
    ],
  };
}

/** A plain tie needs only tie plates. Otherwise the proportions are those of the 2007 edition, at working stresses. */
export function builtUp(bar: CodedBar, connection: Connection, bent: readonly LoadCase[], Td: number): BuiltUp {
  const { loads, lacing } = bar.member;
  if (isLatticed(bar) && !loads.compression && loads.bent.length === 0 && lacing === undefined)
    return tiePlates(bar, connection);
  const { ties, checks } = builtUpOf2007(bar, connection, bent, Td);
  const cited = isLatticed(bar) ? LATTICED : loads.compression ? STRUT_TACKS : TIE_TACKS;
  return { ties, checks: checks.map(cited.check) };
}
