import type { Cell } from '../../columns/csv-cells.ts';
import { inNaturalOrder } from '../../columns/natural-order.ts';
import { rounded } from './format.ts';
import type { Amounts } from './takeoff-tally.ts';
import type { TallyData } from './tally.ts';

// prettier-ignore
export const TAKEOFF_HEADINGS = [
  'by', 'item', 'steel', 'given_count', 'given_length_m', 'given_mass_kg', 'proposed_count', 'proposed_length_m', 'proposed_mass_kg',
];

function sum(all: readonly Amounts[]): Amounts {
  const total: Amounts = [0, 0, 0, 0, 0, 0];
  for (const amounts of all) amounts.forEach((amount, i) => (total[i] = (total[i] ?? 0) + amount));
  return total;
}

function row(by: string, item: string, steel: string, amounts: Amounts): Cell[] {
  const side = ([length = 0, mass = 0, count = 0]: number[]) =>
    count === 0
      ? ['', '', '']
      : by === 'bolt' || by === 'plate'
        ? [count, '', mass > 0 ? rounded(mass / 1000, 2) : '']
        : [count, rounded(length / 1000, 3), rounded(mass / 1000, 2)];
  return [by, item, steel, ...side(amounts.slice(0, 3)), ...side(amounts.slice(3))];
}

const entriesOf = ({ takeoff }: TallyData, wanted: string) =>
  takeoff.flatMap(([key, amounts]) => {
    const [by, item = '', steel = ''] = key.split('\t');
    return by === wanted ? [{ item, steel, amounts }] : [];
  });

export const totalOf = (tally: TallyData): Amounts => sum(entriesOf(tally, 'section').map(({ amounts }) => amounts));

/** The same steel added up by section, by grade and by truss; then in all; then the bolts and the plates, which are not in that. */
export function takeoffRows(tally: TallyData): Cell[][] {
  const listed = (by: string) =>
    inNaturalOrder(entriesOf(tally, by), ({ item }) => item).map(({ item, steel, amounts }) =>
      row(by, item, steel, amounts),
    );
  const sections = entriesOf(tally, 'section');
  const bySteel = [...new Set(sections.map(({ steel }) => steel))]
    .sort()
    .map((name) =>
      row('steel', name, name, sum(sections.filter(({ steel }) => steel === name).map(({ amounts }) => amounts))),
    );
  const trusses = listed('truss');
  const named = trusses.some(([, item]) => item !== '') ? trusses : [];
  return [
    ...listed('section'),
    ...bySteel,
    ...named,
    row('total', '', '', totalOf(tally)),
    ...listed('bolt'),
    ...listed('plate'),
  ];
}
