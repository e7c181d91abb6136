import { Frame } from '../../core/analysis/frame.ts';
import { Solver } from '../../core/analysis/solver.ts';
import { bar, loadingOf, structureOf } from '../support/structures.ts';

// The usual sizing benchmarks, in kip and inches, with E 10,000 and 0.1 lb/in3.

const steps = (from, to, by) => Array.from({ length: Math.round((to - from) / by) + 1 }, (_, i) => from + i * by);

export const TEN_BARS = {
  nodes: { 1: [720, 360], 2: [720, 0], 3: [360, 360], 4: [360, 0], 5: [0, 360, 'xy'], 6: [0, 0, 'xy'] },
  groups: ['5-3', '3-1', '6-4', '4-2', '3-4', '1-2', '5-4', '6-3', '3-2', '4-1'].map((member) => [member]),
  cases: [{ 2: [0, -100], 4: [0, -100] }],
  isPlane: true,
  stress: 25,
  movement: 2,
  // prettier-ignore
  areas: [
    1.62, 1.8, 1.99, 2.13, 2.38, 2.62, 2.63, 2.88, 2.93, 3.09, 3.13, 3.38, 3.47, 3.55, 3.63, 3.84, 3.87, 3.88, 4.18, 4.22, 4.49,
    4.59, 4.8, 4.97, 5.12, 5.74, 7.22, 7.97, 11.5, 13.5, 13.9, 14.2, 15.5, 16, 16.9, 18.8, 19.9, 22, 22.9, 26.5, 30, 33.5,
  ],
};

export const TWENTY_FIVE_BARS = {
  // prettier-ignore
  nodes: {
    1: [-37.5, 0, 200], 2: [37.5, 0, 200], 3: [-37.5, 37.5, 100], 4: [37.5, 37.5, 100], 5: [37.5, -37.5, 100], 6: [-37.5, -37.5, 100],
    7: [-100, 100, 0, 'xyz'], 8: [100, 100, 0, 'xyz'], 9: [100, -100, 0, 'xyz'], 10: [-100, -100, 0, 'xyz'],
  },
  // prettier-ignore
  groups: [
    '1-2', '1-4 2-3 1-5 2-6', '2-5 2-4 1-3 1-6', '3-6 4-5', '3-4 5-6', '3-10 6-7 4-9 5-8', '3-8 4-7 6-9 5-10', '3-7 4-8 5-9 6-10',
  ].map((group) => group.split(' ')),
  cases: [{ 1: [1, -10, -10], 2: [0, -10, -10], 3: [0.5, 0, 0], 6: [0.6, 0, 0] }],
  isPlane: false,
  stress: 40,
  movement: 0.35,
  areas: steps(0.1, 3.4, 0.1),
};

const CORNERS = [
  [0, 0],
  [120, 0],
  [120, 120],
  [0, 120],
];
const corner = (level, i) => 4 * level + (i % 4) + 1;
const round = (make) => [0, 1, 2, 3].flatMap(make);

export const SEVENTY_TWO_BARS = {
  nodes: Object.fromEntries(
    [0, 1, 2, 3, 4].flatMap((level) =>
      CORNERS.map(([x, y], i) => [corner(level, i), [x, y, 240 - 60 * level, ...(level === 4 ? ['xyz'] : [])]]),
    ),
  ),
  groups: [0, 1, 2, 3].flatMap((top) => [
    round((i) => `${corner(top, i)}-${corner(top + 1, i)}`),
    round((i) => [`${corner(top, i)}-${corner(top + 1, i + 1)}`, `${corner(top, i + 1)}-${corner(top + 1, i)}`]),
    round((i) => `${corner(top, i)}-${corner(top, i + 1)}`),
    [0, 1].map((i) => `${corner(top, i)}-${corner(top, i + 2)}`),
  ]),
  cases: [{ 1: [5, 5, -5] }, { 1: [0, 0, -5], 2: [0, 0, -5], 3: [0, 0, -5], 4: [0, 0, -5] }],
  isPlane: false,
  stress: 25,
  movement: 0.25,
  watches: (node, axis) => node < 4 && axis < 2,
  areas: steps(0.1, 3.2, 0.1),
};

export const fine = (benchmark, most) => ({ ...benchmark, areas: steps(0.1, most, 0.01) });

/** Its weight, and an analysis for any areas of its groups. */
export function modelOf({ nodes, groups, cases, isPlane, movement, watches = () => true }) {
  const structure = structureOf(nodes, groups.flat(), isPlane);
  const frame = new Frame(structure);
  const groupOf = groups.flatMap((members, group) => members.map(() => group));
  const byGroup = (values, add) =>
    groups.map((_, group) => values.filter((_, link) => groupOf[link] === group).reduce(add));
  const lengths = byGroup(
    structure.links.map(({ length }) => length),
    (a, b) => a + b,
  );
  function analyse(areas) {
    const solver = new Solver(
      frame,
      groupOf.map((group) => bar(1e4 * areas[group])),
    );
    const solutions = cases.map((loads) => solver.solve([[loadingOf(structure, loads), 1]]));
    const forces = byGroup(
      groupOf.map((_, link) => Math.max(...solutions.map((one) => Math.abs(one.forces[6 * link])))),
      (a, b) => Math.max(a, b),
    );
    const deflections = solutions
      .flatMap((solution) =>
        structure.nodes.flatMap((_, node) =>
          [0, 1, 2]
            .filter((axis) => watches(node, axis))
            .map((axis) => {
              const move = solution.moves[6 * node + axis];
              const shares = () =>
                byGroup(solver.shares(solution, node, axis), (a, b) => a + b).map(
                  (share) => (share * Math.sign(move)) / movement,
                );
              return { ratio: Math.abs(move) / movement, shares };
            }),
        ),
      )
      .sort((a, b) => b.ratio - a.ratio)
      .slice(0, 12);
    return { solutions, forces, deflections, stress: Math.max(...forces.map((force, group) => force / areas[group])) };
  }
  return {
    structure,
    lengths,
    analyse,
    weightOf: (areas) => 0.1 * lengths.reduce((sum, length, group) => sum + length * areas[group], 0),
  };
}
