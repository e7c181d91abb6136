import { reactionAt } from '../../analysis/equilibrium.ts';
import { largestOf, memberForces } from '../../analysis/member-forces.ts';
import type { Cell } from '../../columns/csv-cells.ts';
import { entry, FREEDOMS, isSupport } from '../../model/truss/structure.ts';
import { vectorAt } from '../../model/truss/vectors.ts';
import type { TrussOutcome } from '../outcome.ts';

// prettier-ignore
export const FORCES_HEADINGS = [
  'truss', 'member', 'case', 'axial_kN', 'shear_kN', 'shear_minor_kN', 'moment_z_kNm', 'moment_y_kNm', 'torsion_kNm', 'end_moment_z_kNm', 'end_moment_y_kNm',
];

// prettier-ignore
export const NODES_HEADINGS = [
  'truss', 'node', 'case', 'dx_mm', 'dy_mm', 'dz_mm', 'reaction_x_kN', 'reaction_y_kN', 'reaction_z_kN', 'reaction_mx_kNm', 'reaction_my_kNm', 'reaction_mz_kNm',
];

/** To six figures. What is only the rounding of the arithmetic is nil. */
const figure = (value: number, divisor: number, noise: number) =>
  Math.abs(value) < noise ? 0 : Number((value / divisor).toPrecision(6));
const kN = (force: number) => figure(force, 1e3, 1e-3);
const kNm = (moment: number) => figure(moment, 1e6, 1);

/** Each force is the largest along the member. They go member by member, in the schedule's order. */
export function* forceRows({ name, drawn, analysed }: TrussOutcome): Iterable<Cell[]> {
  if (!drawn || !analysed) return;
  const { structure, ordinals } = drawn;
  for (const link of [...ordinals.keys()].sort((a, b) => entry(ordinals, a) - entry(ordinals, b))) {
    for (const { combination, solution } of analysed.cases) {
      const { N, bending } = memberForces(structure, solution, link);
      const bent = bending
        ? [
            kN(bending.V),
            kN(bending.Vminor),
            ...[largestOf(bending.Mz), largestOf(bending.My), bending.Mt, bending.endMz, bending.endMy].map(kNm),
          ]
        : ['', '', '', '', '', '', ''];
      yield [name, entry(structure.links, link).label, combination.name, kN(largestOf(N)), ...bent];
    }
  }
}

export function* nodeRows({ name, drawn, analysed }: TrussOutcome): Iterable<Cell[]> {
  if (!drawn || !analysed) return;
  const { structure } = drawn;
  for (const [node, place] of structure.nodes.entries()) {
    for (const { combination, solution } of analysed.cases) {
      const moves = vectorAt(solution.moves, FREEDOMS * node).map((move) =>
        analysed.knowsMoves ? figure(move, 1, 1e-9) : '',
      );
      const reactions = isSupport(place)
        ? [
            ...reactionAt(structure, solution, node).map(kN),
            ...reactionAt(structure, solution, node, 3).map((moment, axis) =>
              place.held[3 + axis] ? kNm(moment) : '',
            ),
          ]
        : ['', '', '', '', '', ''];
      yield [name, place.label, combination.name, ...moves, ...reactions];
    }
  }
}
