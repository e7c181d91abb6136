import type { DesignCode } from '../../codes/code.ts';
import { listed } from '../../columns/errors.ts';
import { hasWind, loadNameOf, type Nature } from '../../columns/load-names.ts';
import type { Row } from '../../columns/rows.ts';
import { COL, GEO } from '../../columns/table.ts';
import { isFactored } from '../../model/loads.ts';
import {
  codeCombinations,
  liveSets,
  MOST_PATTERNED,
  nameOfTerms,
  times,
  type ByNature,
} from '../../model/truss/combinations.ts';
import type { Combination, LinkLoad, Loading, ServiceCase, Terms, TrussLoads } from '../../model/truss/structure.ts';
import type { Layout } from '../members/layout.ts';
import { USUAL_FACTOR } from '../members/span.ts';
import type { GivenCase } from './given-cases.ts';
import { ownCombinations, type OwnCombination } from './own-combinations.ts';
import { TrussError, valueIn } from './truss-rows.ts';

export interface TrussCases extends TrussLoads {
  /** Why nothing can be designed for. The cases are analysed all the same. */
  readonly question: TrussError | undefined;
  /** For the `assumed` and `unchecked` columns. */
  readonly assumed: readonly string[];
  readonly unchecked: readonly string[];
  /** The cases whose nature is known, and the factors that the code puts on them. */
  readonly byNature: ByNature;
  readonly factors: DesignCode['loadFactors'];
  /** The cases that the user has left out. */
  readonly ignored: readonly string[];
}

const NATURES: readonly string[] = ['dead', 'live', 'wind', 'earthquake'];
const hasNature = ({ role }: GivenCase) => NATURES.includes(role ?? '');
const alone = (loading: Loading): Combination => ({ name: loading.name, terms: [[loading, 1]], transient: false });

/** The members' weight joins the dead load, or is a case of its own where there is none. */
function withSelfWeight(cases: readonly GivenCase[], weights: readonly LinkLoad[]): [GivenCase[], weighed?: GivenCase] {
  if (weights.length === 0) return [[...cases]];
  const dead = cases.filter(({ role, isRemovable }) => role === 'dead' && !isRemovable);
  const host = dead.find(({ loading }) => /^(dl|dead( load)?)$/i.test(loading.name)) ?? dead[0];
  const { name = 'self weight', onNodes = [], onLinks = [] } = host?.loading ?? {};
  const weighed = {
    loading: { name, onNodes, onLinks: [...onLinks, ...weights] },
    role: 'dead',
    rows: host?.rows ?? [],
  } as const;
  return [host ? cases.map((one) => (one === host ? weighed : one)) : [weighed, ...cases], weighed];
}

function askForRoles(unknown: readonly GivenCase[], factorWouldDo: boolean): TrussError {
  const names = unknown.map(({ loading }) => loading.name);
  const example = names.slice(0, 6).map((name) => `${/^\d+(?= )/.exec(name)?.[0] ?? name}=?`);
  const ways = `Give the role, or use --set "case_map=${example.join('|')}": dead, live, wind, earthquake, factored or ignore`;
  const factor =
    names.length > 1 ? '. If they are design cases already, use --set load_factor=1' : '. Or use --set load_factor=1.5';
  const cause = unknown.every(({ role }) => role === 'service')
    ? `A service load is not designed for, and no combination factors ${listed(names)}`
    : `It is not known what kind of load ${listed(names)} ${names.length > 1 ? 'are' : 'is'}`;
  return new TrussError(unknown[0]?.rows[0], GEO.role, `${cause}. ${ways}${factorWouldDo ? factor : ''}`);
}

/** Live load alone and wind alone; and whatever is not split into those, with its factors taken off. */
function serviceCases(cases: readonly GivenCase[], whole: readonly Combination[], onWhole: number): ServiceCase[] {
  const of = (role: GivenCase['role']) => cases.filter((one) => one.role === role).map(({ loading }) => loading);
  const base = times(of('dead'), 1);
  const caseOf = (terms: Terms, on: Terms = []) => ({ name: nameOfTerms(terms), terms, base: on });
  const made = [
    ...[...liveSets(of('live')), ...of('wind').map((one) => [one])].map((set) => caseOf(times(set, 1), base)),
    ...whole.map(({ name, terms }) => ({
      name: onWhole === 1 ? name : `${name}, over ${onWhole}`,
      terms: terms.map(([one, factor]) => [one, factor / onWhole] as const),
      base: [],
    })),
  ];
  return made.length > 0 || base.length === 0 ? made : [caseOf(base)];
}

/** `weights` are the members' own, where they are to be added. Only a service load can be in no design case, and that is said. */
export function trussCases(
  layout: Layout,
  others: readonly Row[],
  given: readonly GivenCase[],
  weights: readonly LinkLoad[],
  code: DesignCode,
): TrussCases {
  const ignored = given.filter(({ role }) => role === 'ignore');
  const [all, weighed] = withSelfWeight(given, weights);
  const own = ownCombinations(layout, others, all);
  const cases = all.filter(({ role }) => role !== 'ignore');
  const isLimitState = isFactored(code.loadFactors);
  const factorOn = (rows: readonly Row[]) => valueIn(layout, rows, COL.loadFactor, 'its case');
  const isDesign = ({ role, row }: OwnCombination) =>
    role === 'factored' || !isLimitState || factorOn([row]) !== undefined;
  const spelt = own.combinations.filter(isDesign);
  const covered = new Set(spelt.flatMap(({ parts }) => parts.map(([one]) => one)));
  const isBare = (one: GivenCase) => one === weighed && one.rows.length === 0;
  const loose = cases.filter((one) => !covered.has(one) && !isBare(one));
  const usesCode = own.wantsCode || loose.some(hasNature) || cases.every(isBare);

  const isUnknown = ({ role }: GivenCase) => role === undefined || role === 'service';
  const unknown = usesCode
    ? cases.filter((one) => isUnknown(one) && (covered.has(one) || !one.role))
    : loose.filter((one) => isUnknown(one) && (!one.role || spelt.length === 0));
  const factorWouldDo = !usesCode && spelt.length === 0;
  const standAlone =
    factorWouldDo &&
    unknown.every(({ rows }) => (factorOn(rows) ?? 0) === 1 || (factorOn(rows) !== undefined && unknown.length === 1));
  const whole = [...loose.filter(({ role }) => role === 'factored'), ...(standAlone ? unknown : [])];

  const isWind = (one: GivenCase) =>
    one.role === 'wind' ||
    one.role === 'earthquake' ||
    (!hasNature(one) &&
      (hasWind(loadNameOf(one.loading.name)) || valueIn(layout, one.rows, COL.loadType, 'its case') === 'wind'));
  const combined = (name: string, parts: OwnCombination['parts'], factor = 1): Combination => ({
    name: factor === 1 ? name : `${factor} x ${name}`,
    terms: parts.map(([{ loading }, share]) => [loading, factor * share]),
    transient: parts.some(([one]) => isWind(one)),
  });
  const wholes = whole.map((one) => combined(one.loading.name, [[one, 1]], factorOn(one.rows)));
  const spelts = spelt.map(({ name, parts, row }) => combined(name, parts, factorOn([row])));
  // A whole design case has no dead load for the weight to join, so it is taken both at its most and at its least.
  const onDead = [...new Set([Math.max, Math.min].map((pick) => pick(...code.loadFactors.map(([dead]) => dead))))];
  const weighedIn = (one: Combination): Combination[] => {
    if (!weighed || one.terms.some(([loading]) => loading === weighed.loading)) return [one];
    const loading = isBare(weighed) ? weighed.loading : { name: 'self weight', onNodes: [], onLinks: weights };
    return onDead.map((factor) => ({
      ...one,
      name: `${one.name} + ${nameOfTerms([[loading, factor]])}`,
      terms: [...one.terms, [loading, factor]],
    }));
  };
  const of = (nature: Nature) => cases.filter(({ role }) => role === nature).map(({ loading }) => loading);
  const removable = cases.flatMap(({ isRemovable, loading }) => (isRemovable ? loading : []));
  const byNature = { dead: of('dead'), removable, live: of('live'), wind: of('wind'), earthquake: of('earthquake') };
  const byCode = usesCode ? codeCombinations(code.loadFactors, byNature) : [];
  const made = [...byCode, ...[...spelts, ...wholes].flatMap(weighedIn)];
  // With no case of gravity alone, the dead and live load in a wind case may be what compresses a member.
  const hasLive = ({ name, terms }: Combination) =>
    loadNameOf(name).natures.includes('live') || terms.some(([one]) => of('live').includes(one));
  const design = made.every(({ transient }) => transient)
    ? made.map((one) => ({ ...one, transient: !hasLive(one) }))
    : made;

  const unsplit = [...wholes, ...spelts.filter((_, i) => spelt[i]?.parts.some(([one]) => !hasNature(one)))];
  const gravity = [...times(of('dead'), 1), ...times(of('live'), 1)];
  const reported = [
    ...cases.map(({ loading }) => alone(loading)),
    ...own.combinations.filter((one) => !isDesign(one)).map(({ name, parts }) => combined(name, parts)),
    ...(usesCode && gravity.length > 1 ? [{ name: nameOfTerms(gravity), terms: gravity, transient: false }] : []),
  ];
  const unused = loose.filter((one) => one.role === 'service' && !whole.includes(one));
  const question =
    unknown.length > 0 && !standAlone
      ? askForRoles(unknown, factorWouldDo)
      : design.length === 0
        ? askForRoles(cases.length > 0 ? cases : ignored, false)
        : undefined;
  return {
    loadings: cases.map(({ loading }) => loading),
    byNature,
    factors: code.loadFactors,
    reported,
    design: question ? [] : design,
    service: question ? [] : serviceCases(cases, unsplit, isLimitState ? USUAL_FACTOR : 1),
    question,
    assumed: [
      spelt.length > 0 && !usesCode && 'the combinations given are all that the code asks for',
      unsplit.length > 0 && isLimitState && 'service load = design load / 1.5',
    ].filter((phrase) => phrase !== false),
    unchecked: [
      ...(usesCode && of('live').length > MOST_PATTERNED
        ? ['some of the live loads together, without the others']
        : []),
      ...unused.map(({ loading }) => `service load ${loading.name}, which is in no design case`),
    ],
    ignored: ignored.map(({ loading }) => loading.name),
  };
}
