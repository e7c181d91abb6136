import { element } from './elements.ts';
import type { TablePart } from './table-format.ts';

type TextColumn = 'truss' | 'member' | 'group' | 'status' | 'section' | 'ends' | 'why' | 'proposed';
export type TableRow = Readonly<Record<TextColumn, string>> & {
  readonly ordinal: number;
  readonly utilisation: number | null;
  /** As a share of its limit, and as it is shown. */
  readonly slender: number;
  readonly slenderness: string;
};

const [PAGE, MOST_PRINTED] = [200, 20_000];
/** More values than this are typed, not picked from a list. */
const MOST_OPTIONS = 500;

const HEADINGS = {
  truss: 'Truss',
  member: 'Member',
  group: 'Group',
  status: 'Status',
  section: 'Section',
  ends: 'Each end',
  utilisation: 'Utilisation',
  why: 'Governed by',
  slenderness: 'KL/r',
  proposed: 'Proposed',
} as const;
type Key = keyof typeof HEADINGS;

function unpack({ texts, rows }: TablePart): TableRow[] {
  return rows.map((row) => {
    const [ordinal, member, utilisation, , , , , , , , ratio, limit] = row;
    const [truss = '', group = '', status = '', section = '', why = '', proposed = '', ends = ''] = row
      .slice(3, 10)
      .map((index) => texts[Number(index)]);
    return {
      ...{ ordinal, member, utilisation, truss, group, status, section, why },
      ends: ends === 'none' ? '' : ends,
      proposed: proposed === section && status !== 'FAIL' ? '' : proposed,
      slender: ratio && limit ? ratio / limit : 0,
      slenderness: ratio && limit ? `${Math.ceil(ratio)} of ${limit}` : '',
    };
  });
}

const collator = new Intl.Collator('en', { numeric: true });
const WORST_FIRST = ['FAIL', 'ERROR', 'PASS', 'DESIGNED'];

function compareBy(key: Key): (a: TableRow, b: TableRow) => number {
  if (key === 'utilisation') return (a, b) => (a.utilisation ?? -1) - (b.utilisation ?? -1);
  if (key === 'slenderness') return (a, b) => a.slender - b.slender;
  return key === 'status'
    ? (a, b) => WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status)
    : (a, b) => collator.compare(a[key], b[key]);
}

function filterFor(key: TextColumn, rows: readonly TableRow[]) {
  const values = key === 'member' ? [] : [...new Set(rows.map((row) => row[key]))].filter(Boolean);
  const known = new Set(values);
  const isList = values.length > 0 && values.length <= MOST_OPTIONS;
  const control = isList
    ? element(
        'select',
        {},
        element('option', { value: '' }, 'All'),
        ...values.sort(collator.compare).map((value) => element('option', { value }, value)),
      )
    : element('input', { type: 'search' });
  control.ariaLabel = HEADINGS[key];
  const matches = (row: TableRow) =>
    control.value === '' ||
    (isList || known.has(control.value)
      ? row[key] === control.value
      : row[key].toLowerCase().includes(control.value.toLowerCase()));
  return { key, control, label: element('label', {}, HEADINGS[key], control), matches };
}

/** A table that sorts and filters, and shows the truss whose name is followed. `memberCell` makes the label, as a link if it leads anywhere. */
export function showMemberTable(
  root: HTMLElement,
  data: TablePart,
  memberCell: (row: TableRow) => Node | string,
): void {
  const rows = unpack(data);
  const keys = (Object.keys(HEADINGS) as Key[]).filter(
    (key) => key === 'member' || rows.some((row) => row[key] !== ''),
  );
  const filters = (['status', 'truss', 'group', 'member'] as const)
    .filter((key) => keys.includes(key))
    .map((key) => filterFor(key, rows));
  const [body, count] = [element('tbody'), element('span', { role: 'status' })];
  const [previous, next] = [
    element('button', { type: 'button' }, 'Previous'),
    element('button', { type: 'button' }, 'Next'),
  ];
  let first = 0;

  function cell(row: TableRow, key: Key): HTMLElement {
    if (key === 'utilisation') return element('td', { className: 'n' }, row.utilisation?.toFixed(3) ?? '');
    if (key === 'status') return element('td', {}, element('span', { className: `badge ${row.status}` }, row.status));
    return element('td', { className: key }, key === 'member' ? memberCell(row) : row[key]);
  }

  function show(from: number, most = PAGE): void {
    const matching = rows.filter((row) => filters.every(({ matches }) => matches(row)));
    first = from >= 0 && from < matching.length ? from : from === 0 ? 0 : first;
    const page = matching.slice(first, first + most);
    body.replaceChildren(...page.map((row) => element('tr', {}, ...keys.map((key) => cell(row, key)))));
    const range =
      matching.length > most
        ? `${(first + 1).toLocaleString('en')} to ${(first + page.length).toLocaleString('en')} of `
        : '';
    count.textContent = `${range}${matching.length.toLocaleString('en')} ${matching.length === 1 ? 'member' : 'members'}`;
    previous.hidden = next.hidden = matching.length <= PAGE;
  }

  const headers = keys.map((key) => {
    const header = element('th', { className: key === 'utilisation' ? 'n' : '', scope: 'col' });
    const sort = () => {
      const descending =
        header.ariaSort === null ? key === 'utilisation' || key === 'slenderness' : header.ariaSort === 'ascending';
      for (const other of headers) other.ariaSort = null;
      header.ariaSort = descending ? 'descending' : 'ascending';
      const compare = compareBy(key);
      rows.sort((a, b) => (descending ? -1 : 1) * compare(a, b) || a.ordinal - b.ordinal);
      show(0);
    };
    // A button is not repeated at the top of each printed page.
    header.append(
      element('button', { type: 'button', onclick: sort }, HEADINGS[key]),
      element('span', { className: 'printed' }, HEADINGS[key]),
    );
    return header;
  });
  onbeforeprint = () => show(0, MOST_PRINTED);
  onafterprint = () => show(0);
  for (const link of document.querySelectorAll<HTMLElement>('[data-truss]'))
    link.onclick = () => {
      for (const { key, control } of filters) control.value = key === 'truss' ? (link.dataset.truss ?? '') : '';
      show(0);
    };
  previous.onclick = () => show(first - PAGE);
  next.onclick = () => show(first + PAGE);
  root.replaceChildren(
    element(
      'div',
      { className: 'filters', oninput: () => show(0) },
      ...filters.map(({ label }) => label),
      element('span', { className: 'paging' }, count, previous, next),
    ),
    element(
      'div',
      { className: 'scrolls' },
      element('table', { className: 'members' }, element('thead', {}, element('tr', {}, ...headers)), body),
    ),
  );
  show(0);
}
