import type { DesignCode } from '../../codes/code.ts';
import { InputError, listed } from '../../columns/errors.ts';
import { mapKey, type CaseRole, type ReadingOptions } from '../../columns/settings.ts';
import { isFactored } from '../../model/loads.ts';
import type { CaseFacts } from './case-names.ts';

/** A sum of the export's cases that members are checked for. */
export interface DesignCase {
  readonly name: string;
  readonly transient: boolean;
  /** Still to be applied, by the load_factor column. */
  readonly factor?: number | undefined;
  readonly terms: readonly { readonly name: string; readonly factor: number; readonly bothWays: boolean }[];
}

const term = (name: string, factor: number, bothWays = false) => ({ name, factor, bothWays });

/** Dead loads act together. Live loads act together or each alone; winds and earthquakes one at a time. */
function combinations(code: DesignCode, named: (role: CaseRole) => string[]): DesignCase[] {
  const [dead, live, earthquakes] = [named('dead'), named('live'), named('earthquake')];
  const liveSets = live.length > 1 ? [live, ...live.map((name) => [name])] : live.map((name) => [name]);
  return code.loadFactors.flatMap(([onDead, onLive, onTransient]) =>
    (onLive > 0 ? liveSets : [[]]).flatMap((lives) =>
      (onTransient > 0 ? [...named('wind'), ...earthquakes] : [undefined]).flatMap((transient) => {
        const terms = [
          ...dead.map((name) => term(name, onDead)),
          ...lives.map((name) => term(name, onLive)),
          ...(transient === undefined ? [] : [term(transient, onTransient, earthquakes.includes(transient))]),
        ];
        const name = terms.map((one) => `${one.factor} ${one.name}`).join(' + ');
        return terms.length > 0 ? [{ name, transient: transient !== undefined, terms }] : [];
      }),
    ),
  );
}

type Cases = readonly (readonly [string, CaseFacts])[];

/** Whether one factor could turn these into design cases: not if there are loads among them that act together. */
function standAlone(cases: Cases, factor: number): boolean {
  const primaries = cases.filter(([, { kind }]) => kind === 'primary').map(([, { nature }]) => nature);
  return factor === 1 ? !(primaries.includes('dead') && primaries.includes('live')) : primaries.length < 2;
}

function askForMapping(file: string, cause: string, cases: Cases, factorWouldDo = false): never {
  const example = cases
    .slice(0, 8)
    .map(([name, { nature }]) => `${name}=${nature ?? '?'}`)
    .join('|');
  const ways = [
    `Say what each is with --set "case_map=${example}" (dead, live, wind, earthquake, factored or ignore).`,
    factorWouldDo && standAlone(cases, 1.5) && 'Or use --set load_factor=1.5.',
    factorWouldDo && standAlone(cases, 1) && 'If they are design cases already, use --set load_factor=1.',
  ];
  throw new InputError(`${file}: ${cause}: ${listed(cases.map(([name]) => name))}. ${ways.filter(Boolean).join(' ')}`);
}

/** A case is named in the settings in full, or by the number that begins it. */
const keysOf = (name: string) => [mapKey(name), /^\d+(?= )/.exec(name)?.[0] ?? ''];

/** Cases with a load in them that none of the design combinations has, where the definitions are known. */
function uncovered(others: Cases, design: Cases): Cases {
  if (design.some(([, { primaries }]) => !primaries)) return [];
  const covered = new Set(design.flatMap(([, { primaries = [] }]) => primaries));
  return others.filter(([, { primaries = [] }]) => primaries.some((primary) => !covered.has(primary)));
}

/** Chooses what to check. An unfactored case is never checked as if it were factored, nor dropped if nothing covers it. */
export function designCasesOf(
  file: string,
  cases: ReadonlyMap<string, CaseFacts>,
  code: DesignCode,
  { case_map: roles }: ReadingOptions,
  factor: number | undefined,
): { cases: DesignCase[]; remarks: string[] } {
  const known = new Set([...cases.keys()].flatMap(keysOf));
  const strays = [...(roles?.keys() ?? [])].filter((key) => !known.has(key));
  if (strays.length > 0)
    throw new InputError(
      `${file} has no case ${listed(strays)}, named in case_map. Its cases are: ${listed([...cases.keys()])}.`,
    );
  const roleOf = (name: string) =>
    keysOf(name)
      .map((key) => roles?.get(key))
      .find(Boolean);
  const named = (role: CaseRole) => [...cases.keys()].filter((name) => roleOf(name) === role);
  const asItIs = (name: string, by?: number): DesignCase => ({
    name,
    transient: cases.get(name)?.transient ?? false,
    factor: by,
    terms: [term(name, 1)],
  });
  const unmapped = [...cases].filter(([name]) => roleOf(name) === undefined);
  const ofKind = (...kinds: CaseFacts['kind'][]) => unmapped.filter(([, { kind }]) => kinds.includes(kind));
  const made = combinations(code, named);
  const serviceWillDo = factor !== undefined || !isFactored(code.loadFactors);
  const design = [
    ...ofKind('combination'),
    ...(serviceWillDo ? ofKind('service') : []),
    ...[...cases].filter(([name]) => roleOf(name) === 'factored'),
  ];

  let taken = ofKind('combination', 'service', 'unknown');
  if (made.length > 0) {
    const loose = ofKind('primary', 'unknown');
    if (loose.length > 0) askForMapping(file, 'case_map leaves out', loose);
  } else if (design.length > 0) {
    const loose = uncovered(ofKind('primary', 'service'), design);
    if (loose.length > 0) askForMapping(file, 'no design combination has the loads of', loose);
  } else if (unmapped.length > 0) {
    const offered = ofKind('service').length > 0 ? ofKind('service') : unmapped;
    if (factor === undefined) askForMapping(file, 'there is no factored combination, only', offered, true);
    if (!standAlone(unmapped, factor))
      askForMapping(file, 'one load_factor cannot combine loads that act together', unmapped);
    taken = unmapped;
  }
  const chosen = [
    ...made,
    ...named('factored').map((name) => asItIs(name)),
    ...taken.map(([name]) => asItIs(name, factor)),
  ];
  if (chosen.length === 0) throw new InputError(`${file} has no forces left to check: every case is modal or ignored.`);

  const used = new Set(chosen.flatMap(({ terms }) => terms.map(({ name }) => name)));
  const unused = [...cases.keys()].filter((name) => !used.has(name));
  const remarks = [
    `Cases checked (${chosen.length}): ${listed(chosen.map(({ name, factor: by = 1 }) => (by === 1 ? name : `${by} x ${name}`)))}.`,
  ];
  return {
    cases: chosen,
    remarks: unused.length > 0 ? [...remarks, `Cases not checked by themselves: ${listed(unused)}.`] : remarks,
  };
}
