import { reactionAt } from '../../analysis/equilibrium.ts';
import { Mechanism } from '../../analysis/mechanism.ts';
import type { Response } from '../../check/truss/response.ts';
import { listed, quoted } from '../../columns/errors.ts';
import type { Supports } from '../../input/masonry/request.ts';
import type { TrussCases } from '../../input/truss/cases.ts';
import { isFactored, UNFACTORED } from '../../model/loads.ts';
import type { Carried } from '../../model/masonry.ts';
import { codeCombinations, nameOfTerms } from '../../model/truss/combinations.ts';
import { isSupport, type Combination, type Terms } from '../../model/truss/structure.ts';
import type { Built } from '../../optimise/joint/build.ts';

/** The code's service combinations, and each of the truss's own with its factors taken off, since it may join two winds. */
function serviceCombinations({ byNature, design, factors }: TrussCases): Combination[] {
  const most = isFactored(factors) ? 1.5 : 1;
  const unfactored = design.flatMap((one) =>
    [one.terms, one.terms.filter(([loading]) => !byNature.live.includes(loading))].map((kept) => {
      const terms: Terms = kept.map(([loading, factor]) => [
        loading,
        Math.sign(factor) * Math.max(1, Math.abs(factor) / most),
      ]);
      return { name: nameOfTerms(terms), terms, transient: one.transient };
    }),
  );
  const all = [...unfactored, ...codeCombinations(UNFACTORED, byNature)].filter(({ terms }) => terms.length > 0);
  return [...new Map(all.map((one) => [one.name, one])).values()];
}

function shoeAt({ joined }: Built, node: number): Carried['shoe'] {
  const detail = joined?.joints[node]?.detail;
  if (detail?.type !== 'gusseted' || !detail.gusset.shoe) return undefined;
  const { length, width, depth, t, pitch } = detail.gusset.shoe;
  return { plate: { across: length, along: width }, rise: depth + t, anchorPitch: pitch, fck: detail.fck };
}

/** The masonry's thickness lies along the span, which in space is taken to be x. */
function carriedAt({ solver, truss }: Response, loads: TrussCases, node: number, isBraced: boolean) {
  const { structure } = truss.frame;
  const [across, along] = structure.normal === 0 ? ([2, 0] as const) : ([0, 2] as const);
  const reactionTo = (terms: Terms) => {
    const solution = solver.solve(terms);
    return [reactionAt(structure, solution, node), reactionAt(structure, solution, node, 3)] as const;
  };
  const { dead, wind, earthquake } = loads.byNature;
  let toBracing = 0;
  const cases = serviceCombinations(loads).map(({ name, terms, transient }) => {
    const [force, moment] = reactionTo(terms);
    // A combination may leave out some dead load, which then holds nothing down.
    const [[, ownWeight]] = reactionTo(terms.filter(([one]) => dead.includes(one)));
    const steady = terms.filter(([one]) => !wind.includes(one) && !earthquake.includes(one));
    const [level] = isBraced && steady.length < terms.length ? reactionTo(steady) : [force];
    toBracing = Math.max(toBracing, Math.hypot(force[0] - level[0], force[2] - level[2]));
    const size = (value: number) => (Math.abs(value) < 1e-3 ? 0 : Math.abs(value));
    const load = {
      ...{ W: force[1], dead: ownWeight, uplift: Math.max(0, ownWeight - force[1]) },
      ...{
        Macross: size(moment[along]),
        Malong: size(moment[across]),
        Hacross: size(level[across]),
        Halong: size(level[along]),
      },
    };
    return { name, transient, load };
  });
  return { cases, toBracing, hasEarthquake: earthquake.length > 0, isInSpace: structure.normal === undefined };
}

/** What an analysed truss puts on the masonry under it. */
export function supportsOf(response: Response, loads: TrussCases, built: Built): Supports {
  const { nodes } = response.truss.frame.structure;
  return (label, isBraced) => {
    const node = nodes.findIndex((one) => one.label === label && isSupport(one));
    if (node < 0)
      return `The truss has no support ${quoted(label)}. Use one of: ${listed(nodes.filter(isSupport).map((one) => one.label))}`;
    const known = new Set(Object.values(loads.byNature).flat());
    const unknown = loads.loadings.filter((one) => !known.has(one)).map(({ name }) => name);
    if (unknown.length > 0)
      return `Masonry needs the truss's service loads, and it is not known what ${listed(unknown)} is made of. Give its loads the roles dead, live and wind, or give the reactions as loads`;
    try {
      return { ...carriedAt(response, loads, node, isBraced), shoe: shoeAt(built, node) };
    } catch (error) {
      if (error instanceof Mechanism)
        return 'The truss is a mechanism under its service loads. Give the reactions as loads';
      throw error;
    }
  };
}
