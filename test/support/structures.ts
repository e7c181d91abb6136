import { Frame } from '../../core/analysis/frame.ts';
import { memberForces } from '../../core/analysis/member-forces.ts';
import { Solver } from '../../core/analysis/solver.ts';
import { placeLink } from '../../core/model/truss/structure.ts';

const FREEDOMS = ['x', 'y', 'z', 'rx', 'ry', 'rz'];

/** Nodes by label as [x, y, z, held]; members as 'a-b', or as ['a-b', { fixity, tensionOnly, roll }]. Any consistent units. */
export function structureOf(nodes, members, isPlane = true) {
  const labels = Object.keys(nodes);
  const placed = labels.map((label) => {
    const [x, y, z = 0] = nodes[label].filter((value) => typeof value === 'number');
    const held = nodes[label].find((value) => typeof value === 'string')?.match(/r?[xyz]/g) ?? [];
    return {
      label,
      at: [x, y, z],
      held: FREEDOMS.map((name) => held.includes(name)),
      braced: undefined,
      splice: false,
    };
  });
  const links = members.map((member) => {
    const [label, { fixity, tensionOnly = false, roll = 0 } = {}] = [member].flat();
    const [from, to] = label.split('-').map((end) => labels.indexOf(end));
    return { label, from, to, ...placeLink(placed[from].at, placed[to].at, roll), fixity, tensionOnly };
  });
  return { nodes: placed, links, normal: isPlane ? 2 : undefined };
}

export const loadingOf = ({ nodes }, loads, onLinks = [], moves = {}) => {
  const at = (label) => nodes.findIndex((node) => node.label === label);
  const onNodes = [
    ...Object.entries(loads).map(([label, force]) => ({ node: at(label), force })),
    ...Object.entries(moves).map(([label, move]) => ({ node: at(label), force: [], move })),
  ];
  return { name: 'load', onNodes, onLinks };
};

export const bar = (EA) => ({ EA, EIz: 0, EIy: 0, GJ: 0, weight: 0 });

/** `stiffness` is one for all, or a function of a member's label. */
export function solved(structure, stiffness, loading) {
  const each = structure.links.map(({ label }) => (typeof stiffness === 'function' ? stiffness(label) : stiffness));
  const solution = new Solver(new Frame(structure), each).solve([[loading, 1]]);
  const node = (label) => structure.nodes.findIndex((one) => one.label === String(label));
  const forces = (label) =>
    memberForces(
      structure,
      solution,
      structure.links.findIndex((link) => link.label === label),
    );
  return {
    solution,
    forces,
    N: (label) => forces(label).N[1],
    move: (label) => [...solution.moves.subarray(6 * node(label), 6 * node(label) + 6)],
    reaction: (label) => [...solution.leftOver.subarray(6 * node(label), 6 * node(label) + 6)].map((left) => -left),
  };
}
