import { byId, element } from './elements.ts';
import { showMemberTable } from './member-table.ts';
import { TABLE_DATA_ID, type TablePart } from './table-format.ts';

const data = JSON.parse(byId(TABLE_DATA_ID, HTMLScriptElement).text) as TablePart;

showMemberTable(byId('member-table', HTMLElement), data, ({ ordinal, member }) =>
  document.getElementById(`member-${ordinal}`) ? element('a', { href: `#member-${ordinal}` }, member) : member,
);
