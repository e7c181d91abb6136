// Prints the CPU seconds of ordering, assembly, solution and member forces for the grid, from a cold start.
import { Frame } from '../core/analysis/frame.ts';
import { Solver } from '../core/analysis/solver.ts';
import { entry, placeLink } from '../core/model/truss/structure.ts';
import { doubleLayerGrid, GRID_SECTION } from './trusses.ts';

const grid = doubleLayerGrid(35, 10);
const nodes = grid.nodes.map(({ at, isHeld }) => ({
  label: '',
  at,
  held: [isHeld, isHeld, isHeld],
  braced: undefined,
  splice: false,
}));
const links = grid.members.map(([from, to]) => ({
  label: '',
  from,
  to,
  ...placeLink(entry(nodes, from).at, entry(nodes, to).at, 0),
  fixity: undefined,
  tensionOnly: false,
}));
const loadings = grid.cases.map((loads) => ({
  name: '',
  onLinks: [],
  onNodes: loads.map(([node, [, y]]) => ({ node, force: [0, 1000 * y, 0], move: undefined })),
}));
const stiffness = links.map(() => ({ EA: 2e5 * GRID_SECTION.area, EIz: 0, EIy: 0, GJ: 0, weight: 0 }));

const before = process.cpuUsage();
const solver = new Solver(new Frame({ nodes, links, normal: undefined }), stiffness);
const solutions = loadings.map((loading) => solver.solve([[loading, 1]]));
const { user, system } = process.cpuUsage(before);
console.log((user + system) / 1e6, solutions[0]?.moves[1]);
