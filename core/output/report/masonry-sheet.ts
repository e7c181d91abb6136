import { IS1905 } from '../../codes/is1905/index.ts';
import { isColumn } from '../../codes/is1905/slenderness.ts';
import { MAS } from '../../columns/table.ts';
import type { MasonryCase } from '../../model/masonry.ts';
import type { MasonryAssessment } from '../outcome.ts';
import { rounded } from '../results/format.ts';
import type { ResultRow } from '../results/result-row.ts';
import { casesShown, fixesFor, proposalOf, tableOf, type SheetBody } from './sheet.ts';
import { masonryElevation, masonryPlan } from './sketches/masonry.ts';

function inputsOf({ read, verdict: { masonry } }: MasonryAssessment, results: ResultRow): SheetBody['inputs'] {
  const { t, length, height, piers, offset, weight, otherLeaf, openingHeight } = masonry;
  const designed = [MAS.thickness, MAS.unit, MAS.mortar].filter((column) => !read.values.has(column));
  const isLookedUp = masonry.given.fb === undefined;
  const names = designed
    .filter((column) => isLookedUp || column === MAS.thickness)
    .map(({ name }) => name.replace(/_.*/, ''));
  const rows: (readonly [string, string | false | undefined])[] = [
    ['Code', IS1905.title],
    ['Masonry', `${results.checked_section ?? ''}${names.length > 0 ? ` (designed: ${names.join(', ')})` : ''}`],
    ['Size', `${t} thick, ${length} long, ${height} high; ${rounded(weight * 1e6, 2)} kN/m³`],
    ['Piers', !isColumn(masonry) && piers && `${piers.width} wide and ${piers.thickness} thick, at ${piers.spacing}`],
    ['Other leaf', otherLeaf !== undefined && `${otherLeaf} thick`],
    ['Opening', openingHeight !== undefined && `${openingHeight} high`],
    ['Eccentricity', offset.across + offset.along > 0 && `${offset.across} across, ${offset.along} along`],
    ['Carries', read.values.get(MAS.carries)],
    ['Bearing', results.checked_connection && `${results.checked_connection} (${results.connection_source ?? ''})`],
  ];
  return rows.flatMap(([name, value]) => (value ? [[name, value] as const] : []));
}

const both = (part: keyof MasonryCase['point']) => (one: MasonryCase) => (one.point[part] + one.spread[part]) / 1000;

export function masonrySheet(assessment: MasonryAssessment, results: ResultRow): SheetBody {
  const { verdict, read } = assessment;
  const { checks, governing, basis, failures } = verdict;
  const cases = casesShown(read.request.cases, checks);
  return {
    checks,
    governing,
    basis,
    inputs: inputsOf(assessment, results),
    loads: tableOf(cases, ({ name }) => name || 'as given', [
      ['Down, kN', both('W')],
      ['M across, kN m', (one) => both('Macross')(one) / 1000],
      ['M along, kN m', (one) => both('Malong')(one) / 1000],
      ['H across, kN', both('Hacross')],
      ['H along, kN', both('Halong')],
      ['Face, kN/m²', ({ pressure }) => pressure * 1000],
    ]),
    casesNotShown: read.request.cases.length - cases.length,
    fixes: [
      ...fixesFor(failures),
      ...(failures.length > 0 && results.proposed_section ? [`This passes: ${proposalOf(results)}.`] : []),
    ],
    sketches: () => [masonryPlan(verdict), masonryElevation(verdict)],
    proposalIs: 'Proposed',
  };
}
