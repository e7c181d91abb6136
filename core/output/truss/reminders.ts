import { listed } from '../../columns/errors.ts';
import { withCommas } from '../../columns/thousands.ts';
import { trussCalled } from '../../input/truss/truss-rows.ts';
import { counted, rounded } from '../results/format.ts';
import type { TallyData } from '../results/tally.ts';
import { describeShape, LOADS_AS_WRITTEN, SHEET_ELSEWHERE, TABLES_NOT_SEEN } from '../roof/remarks.ts';
import { BRACING_ASSUMED, SWAY_UNCHECKED } from './member-remarks.ts';
import { namedTrusses, steelPerArea, type TrussTotal } from './truss-tally.ts';

const MOST_TRUSSES = 5;

/** What each section beyond the limit would save. */
function savingsOf({
  masses = [],
  maxSections = 0,
}: Pick<NonNullable<TrussTotal['whole']>, 'masses' | 'maxSections'>): string {
  const at = masses.findLastIndex(([sections]) => sections <= maxSections);
  const [sections, mass] = masses[at] ?? [];
  if (sections === undefined || mass === undefined) return '';
  const further = masses.slice(at + 1).map(([, own], i) => rounded((masses[at + i]?.[1] ?? 0) - own, 1));
  const more =
    further.length > 0 ? `Each further one saves ${further.join(', then ')} kg.` : 'A further one saves nothing.';
  return `In ${counted(sections, 'section')} its members need ${rounded(mass, 1)} kg for strength. ${more}`;
}

export function trussReminders({ trusses, assumed, unchecked }: TallyData, groupsApart: readonly string[]): string[] {
  const wholes = namedTrusses(trusses.filter(([, { whole }]) => whole));
  const firstFew = (said: (whole: NonNullable<TrussTotal['whole']>) => readonly string[], rest: string) => {
    const all = wholes.flatMap(([name, { whole }]) =>
      (whole ? said(whole) : []).map((remark) => `${trussCalled(name)}: ${remark}`),
    );
    return all.length > MOST_TRUSSES
      ? [...all.slice(0, MOST_TRUSSES), `And ${all.length - MOST_TRUSSES} more ${rest}.`]
      : all;
  };
  const count = (phrases: readonly (readonly [string, number])[], phrase: string) =>
    phrases.find(([one]) => one === phrase)?.[1] ?? 0;
  const [swaying, braced] = [count(unchecked, SWAY_UNCHECKED), count(assumed, BRACING_ASSUMED)];
  const analysed = wholes.filter(([, { whole }]) => whole?.isAnalysed).length;
  const roofs = wholes.flatMap(([name, total]) =>
    total.whole?.roof ? [[name, total, total.whole.roof.choice.chosen] as const] : [],
  );
  const roofLines = roofs.slice(0, MOST_TRUSSES).map(([name, total, { shape }]) => {
    const steel = steelPerArea(total);
    const purlins = `The purlins, which count as one member, are ${withCommas(rounded(total.purlinMass / 1000, 1))} kg of the steel`;
    return `${trussCalled(name)}: ${describeShape(shape)}${steel === undefined ? '' : `; ${steel} kg/m2 with its joints and purlins. ${purlins}`}.`;
  });
  return [
    roofs.length > 0 && TABLES_NOT_SEEN,
    count(assumed, LOADS_AS_WRITTEN) > 0 && SHEET_ELSEWHERE,
    ...roofLines,
    roofs.length > MOST_TRUSSES && `And ${roofs.length - MOST_TRUSSES} more roofs in trusses.csv.`,
    ...firstFew(({ remarks }) => remarks, 'such remarks on other trusses'),
    swaying > 0 &&
      `The frame can sway, so K is yours to give. For ${counted(swaying, 'member')} it was taken as 1, which is too little.`,
    groupsApart.length > 0 &&
      `These groups did NOT come to one section in all their trusses: ${listed(groupsApart)}. Each truss holds as proposed; check proposed.csv again with the heaviest.`,
    analysed > 0 &&
      `${counted(analysed, 'truss was', 'trusses were')} analysed from the geometry; forces.csv and nodes.csv have the results.`,
    braced > 0 &&
      'Out of plane, supports and loaded top-chord nodes are taken as braced, and no others. Give braced where that is not so.',
    ...firstFew((whole) => [savingsOf(whole)].filter(Boolean), 'in trusses.csv'),
  ].filter((reminder) => reminder !== false);
}
