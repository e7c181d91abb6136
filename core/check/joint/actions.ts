import { STRAINS } from '../../analysis/element.ts';
import { reactionAt } from '../../analysis/equilibrium.ts';
import type { Solution } from '../../analysis/solver.ts';
import { endShares } from '../../analysis/span-loads.ts';
import { sumOf, type Action, type JointCase } from '../../model/joint/cases.ts';
import { cross as turn, inAxes, scaled as times, type Axes, type Point } from '../../model/joint/plane.ts';
import { settled, type LoadCase } from '../../model/loads.ts';
import { levelAxis } from '../../model/truss/outline.ts';
import { entry, isSupport, type Spoke, type Structure } from '../../model/truss/structure.ts';
import { cross, plus, scaled, ZERO, type Vector } from '../../model/truss/vectors.ts';
import { axialCase } from '../truss/load-cases.ts';
import type { Response } from '../truss/response.ts';

/** The forces at a node, in the plane of its truss. */
export interface NodeForces {
  readonly cases: readonly JointCase[];
  /** `mixed`: its members' forces are not known to act together. */
  readonly source: 'analysed' | 'given' | 'mixed';
}

export const flattened = (structure: Structure, vector: Vector): Point => [vector[levelAxis(structure)], vector[1]];

/** Anticlockwise as the truss is drawn. */
const momentOf = ({ normal }: Structure, moment: Vector) => (normal === 0 ? -moment[0] : moment[2]);

function actionOn(structure: Structure, { forces, applied }: Solution, node: number, { link, along }: Spoke): Action {
  const { from, length, axes, fixity, tensionOnly } = entry(structure.links, link);
  const force = (k: number) => forces[STRAINS * link + k] ?? 0;
  const N = settled(tensionOnly ? Math.max(0, force(0)) : force(0));
  const loads = applied.spans.get(link);
  if (!fixity && !loads) return { N, force: times(flattened(structure, along), N), M: 0 };
  const side = from === node ? 0 : 1;
  const momentAt = (end: number) => plus(scaled(axes[2], force(2 + end)), axes[1], force(4 + end));
  const shear = scaled(cross(plus(momentAt(0), momentAt(1)), axes[0]), (side === 0 ? -1 : 1) / length);
  const handed = loads ? endShares(loads, length)[side] : ZERO;
  const total = axes.reduce((sum, axis, k) => plus(sum, axis, entry(handed, k)), plus(shear, along, N));
  return {
    N: settled(N + (side === 0 ? handed[0] : -handed[0])),
    force: flattened(structure, total),
    M: -momentOf(structure, momentAt(side)),
  };
}

export function analysedForces({ truss, solutions }: Response, node: number, spokes: readonly Spoke[]): NodeForces {
  const { structure } = truss.frame;
  const cases = solutions.map((solution, i): JointCase => {
    const reaction = isSupport(entry(structure.nodes, node))
      ? {
          N: 0,
          force: flattened(structure, reactionAt(structure, solution, node)),
          M: momentOf(structure, reactionAt(structure, solution, node, 3)),
        }
      : undefined;
    const actions = new Map(spokes.map((spoke) => [spoke.link, actionOn(structure, solution, node, spoke)]));
    return { loadCase: axialCase(entry(truss.loads.design, i), 0), actions, reaction };
  });
  return { cases, source: 'analysed' };
}

/** With more members than this at a node, their mixes are too many. */
const MOST_MIXED = 8;

/** Cases that are named alike in every member act together. Otherwise every mix of the members' extremes is tried. */
export function givenForces(
  structure: Structure,
  node: number,
  spokes: readonly Spoke[],
  casesOf: (link: number) => readonly LoadCase[],
): NodeForces {
  const all = spokes.map(({ link }) => casesOf(link));
  const loaded = all.filter((cases) => cases.length > 0);
  const [first = []] = loaded;
  const isNamedAlike = loaded.every(
    (cases) =>
      cases.length === first.length &&
      (cases.length === 1 || first.every(({ name }) => cases.filter((one) => one.name === name).length === 1)),
  );
  const { held } = entry(structure.nodes, node);
  const caseOf = (name: string, forces: readonly number[]): JointCase => {
    const actions = new Map(
      spokes.map(({ link, along }, i) => [
        link,
        { N: entry(forces, i), force: times(flattened(structure, along), entry(forces, i)), M: 0 },
      ]),
    );
    const [x, y] = sumOf([...actions.values()]).force;
    const reaction: Action = { N: 0, force: [held[levelAxis(structure)] ? -x : 0, held[1] ? -y : 0], M: 0 };
    return {
      loadCase: axialCase({ name, transient: false }, 0),
      actions,
      reaction: held.includes(true) ? reaction : undefined,
    };
  };
  const isEnvelope = first.length > 1 && first.every(({ name }) => /^[\d.]+ kN( [TC])?$/.test(name));
  if (isNamedAlike && !isEnvelope) {
    const isOneName = (name: string) => name !== '' && loaded.every((cases) => cases.some((one) => one.name === name));
    const forcesIn = (name: string) =>
      all.map((cases) => (cases.length === 1 ? cases[0] : cases.find((one) => one.name === name))?.N ?? 0);
    const cases = first
      .map(({ name }) => name)
      .sort()
      .map((name) => caseOf(isOneName(name) ? name : 'as given', forcesIn(name)));
    return { cases, source: first.every(({ name }) => isOneName(name)) ? 'given' : 'mixed' };
  }
  const extremes = all.map((cases) => [
    ...new Set(
      cases.length > 0
        ? [Math.max, Math.min].map((pick) => cases.reduce((N, one) => pick(N, one.N), entry(cases, 0).N))
        : [0],
    ),
  ]);
  const mixes = extremes
    .slice(0, MOST_MIXED)
    .reduce<number[][]>((sofar, own) => sofar.flatMap((mix) => own.map((N) => [...mix, N])), [[]]);
  return {
    cases: spokes.length > MOST_MIXED ? [] : mixes.map((mix) => caseOf('a mix of extremes', mix)),
    source: 'mixed',
  };
}

export function inJointAxes(axes: Axes, cases: readonly JointCase[]): JointCase[] {
  const hand = Math.sign(turn(axes.x, axes.y));
  const turned = ({ N, force, M }: Action): Action => ({ N, force: inAxes(axes, force), M: hand * M });
  return cases.map(({ loadCase, actions, reaction }) => {
    const own = new Map<number, Action>();
    for (const [link, action] of actions) own.set(link, turned(action));
    return { loadCase, actions: own, reaction: reaction && turned(reaction) };
  });
}
