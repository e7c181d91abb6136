import { COLUMNS } from '../../core/columns/table.ts';
import type { TypedColumns } from '../../core/input/files/table.ts';
import { html } from '../../core/output/report/markup.ts';

type Choice = readonly [meaning: string, label: string];

const COMMON: readonly Choice[] = [
  ['ignore', 'Ignore it'],
  ['pieces', 'Number of angles or channels'],
  ['factored force', 'Factored force, signed'],
  ['factored wind force', 'Factored force with wind, signed'],
  ['service force', 'Unfactored force, signed'],
  ['dead load 2', 'A further dead load'],
  ['live load 2', 'A further live load'],
  ['wind load 21', 'A further wind'],
];

/** A column's name without its unit, which the heading is left to give. */
const stemOf = (name: string) => name.replace(/_(kN_per_m|kNm|kN|mm|MPa|deg)$/, '');

const TOPICS = new Map<string, Choice[]>([['Common', [...COMMON]]]);
for (const { topic, name } of COLUMNS.filter((column) => column.topic !== ''))
  TOPICS.set(topic, [...(TOPICS.get(topic) ?? []), [stemOf(name), stemOf(name).replaceAll('_', ' ')]]);

const OPTIONS = [...TOPICS].map(
  ([topic, choices]) =>
    html`<optgroup label="${topic}">${choices.map(([meaning, label]) => html`<option value="${meaning}">${label}</option>`)}</optgroup>`,
);

const MOST_SHOWN = 60;

/** A drop-down for each column of each schedule. The browser turns what is chosen into column_map. */
export const columnChoicesHtml = (schedules: readonly TypedColumns[]): string =>
  html`${schedules.map(
    ({ file, columns }) =>
      html`<fieldset><legend>What each column of ${file} is</legend>${columns
        .slice(0, MOST_SHOWN)
        .map(
          ({ heading, key, readAs }) =>
            html`<label>${heading || `Column ${key}`}<select data-column="${key}"><option value="">${readAs ? `as read: ${readAs}` : 'not read'}</option>${OPTIONS}</select></label>`,
        )}</fieldset>`,
  )}`.text;
