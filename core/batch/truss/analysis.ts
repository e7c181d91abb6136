import { equilibriumOf } from '../../analysis/equilibrium.ts';
import { Mechanism } from '../../analysis/mechanism.ts';
import { analysedForces } from '../../check/joint/actions.ts';
import { otherWayRound } from '../../check/truss/load-cases.ts';
import { Collapse, Response } from '../../check/truss/response.ts';
import { failuresOfWhole } from '../../check/truss/whole.ts';
import { listed } from '../../columns/errors.ts';
import { COL, GEO } from '../../columns/table.ts';
import type { Geometry } from '../../input/truss/geometry.ts';
import type { ReadTruss } from '../../input/truss/loaded.ts';
import { TrussError } from '../../input/truss/truss-rows.ts';
import { extremesAmong } from '../../model/joint/cases.ts';
import { envelope, type LoadCase, type Loads } from '../../model/loads.ts';
import { constantsOf, stiffnessOf } from '../../model/truss/stiffness.ts';
import { entry, spokesOf, type Combination, type Spoke, type Stiffness } from '../../model/truss/structure.ts';
import type { Check } from '../../model/working.ts';
import type { Analysed, SolvedCase } from '../../output/outcome.ts';
import { rounded } from '../../output/results/format.ts';
import type { Assembly } from '../../sections/assembly.ts';
import type { Pending } from '../members.ts';
import type { TrussForces } from './design.ts';

/** Stands for a member whose stiffness is not known, where statics alone gives the forces. */
const ANY_BAR = { A: 1e5, Iz: 0, Iy: 0, It: 0 };

/** A gusset on a flange says that it bends about y in the plane of the truss, and habit says z. */
function mayStandEitherWay(one: Pending): boolean {
  if (one.error !== undefined) return false;
  const { values, request } = one.read;
  if (values.has(COL.inPlaneAxis) || values.has(GEO.roll)) return false;
  return (
    request.choice.build.leg === 'flanges' ||
    request.choice.families.includes('tee') ||
    request.section?.profile.shape.kind === 'tee'
  );
}

/** One analysis, as the members of the truss take it. */
export class AnalysedForces implements TrussForces {
  readonly response: Response;
  readonly #members: readonly Pending[];
  readonly at: TrussForces['at'];
  #failures: Check[][] | undefined;

  /** The joints of a trial are only weighed, so they take only the extreme cases. */
  constructor(
    truss: ReadTruss,
    members: readonly Pending[],
    sections: readonly (Assembly | undefined)[],
    isTrial = false,
  ) {
    const stiffness = truss.modelled.map(({ material, constants = ANY_BAR, isPrincipal }, link): Stiffness => {
      const [section, { fixity }] = [sections[link], entry(truss.frame.structure.links, link)];
      return stiffnessOf(section ? constantsOf(section, fixity !== undefined, isPrincipal) : constants, material);
    });
    this.response = new Response(truss, stiffness);
    this.#members = members;
    let spokes: Spoke[][] | undefined;
    this.at = (node) => {
      const all = analysedForces(this.response, node, entry((spokes ??= spokesOf(truss.frame.structure)), node));
      return isTrial ? { ...all, cases: extremesAmong(all.cases) } : all;
    };
  }

  casesOf(member: number): LoadCase[] {
    const cases = this.response.casesOf(member);
    if (!mayStandEitherWay(entry(this.#members, member))) return cases;
    return [...cases, ...cases.filter(({ Mz, My }) => Mz + My > 0).map(otherWayRound)];
  }

  loadsOf(member: number): Loads {
    return envelope(this.casesOf(member));
  }

  get deflections(): Response['deflections'] {
    return this.response.deflections;
  }

  failures(): Check[][] {
    return (this.#failures ??= failuresOfWhole(this.response));
  }
}

/** Each case and combination, checked for equilibrium. A case that cannot stand by itself is left out. */
export function analysedOf({ response }: AnalysedForces, { nodeRows }: Geometry, knowsMoves: boolean): Analysed {
  const { frame, loads, deflectionRatio } = response.truss;
  const solved = (combination: Combination, isDesign: boolean, solution: SolvedCase['solution']): SolvedCase => {
    const equilibrium = equilibriumOf(frame.structure, solution);
    if (equilibrium.holds) return { combination, isDesign, solution, equilibrium };
    const { node, residual } = equilibrium;
    const cause = `Under ${combination.name}, node ${entry(frame.structure.nodes, node).label} is out of balance by ${rounded(residual / 1000, 4)} kN`;
    throw new TrussError(
      nodeRows[node]?.[0],
      '',
      `${cause}. Look for a moment on a pinned joint, or a part that is almost a mechanism`,
      [node],
    );
  };
  const design = loads.design.map((combination, i) => solved(combination, true, entry(response.solutions, i)));
  const names = new Set(loads.design.map(({ name }) => name));
  const reported = loads.reported.flatMap((combination) => {
    try {
      return names.has(combination.name) ? [] : solved(combination, false, response.solver.solve(combination.terms));
    } catch (error) {
      if (error instanceof Mechanism) return [];
      throw error;
    }
  });
  return {
    cases: [...reported, ...design],
    isDeterminate: frame.isDeterminate,
    knowsMoves,
    deflection: response.deflections[0],
    deflectionRatio,
  };
}

/** A mechanism, in the user's terms; undefined for any other error. */
export function asTrussError(error: unknown, { structure, nodeRows }: Geometry): [TrussError, Mechanism?] | undefined {
  if (error instanceof TrussError) return [error];
  const mechanism = error instanceof Collapse ? error.mechanism : error;
  if (!(mechanism instanceof Mechanism)) return undefined;
  const moving = mechanism.movingNodes;
  const nodes = `${moving.length > 1 ? 'nodes' : 'node'} ${listed(moving.map((node) => entry(structure.nodes, node).label))}`;
  const slack = listed(mechanism.slack.map((link) => entry(structure.links, link).label));
  const { normal } = structure;
  const isFlat = normal !== undefined && mechanism.motion.some((move) => move[normal] !== 0);
  const message =
    error instanceof Collapse
      ? `Under ${error.caseName} the truss is a mechanism: with ${slack} slack, ${nodes} can move. Add a counter-brace, or let the member take compression`
      : `The truss is a mechanism: ${nodes} can move without straining any member. ${
          isFlat
            ? 'It lies in one plane, and nothing holds it out of that. Remove the loads across it, or hold its nodes in z'
            : 'Add the missing member or support'
        }`;
  return [new TrussError(nodeRows[moving[0] ?? 0]?.[0], '', message, moving), mechanism];
}
