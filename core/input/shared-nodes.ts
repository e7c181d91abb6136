import { listed } from '../columns/errors.ts';
import { isBlank } from '../columns/rows.ts';
import { COL, GEO, type Column } from '../columns/table.ts';
import type { NamedTable } from './combine.ts';
import type { Table } from './files/table.ts';
import { Layout } from './members/layout.ts';

const positionIn = ({ table }: NamedTable, column: Column) =>
  new Layout(table.headings, [], true).field(column)?.position;

/** The members in its own workbook; else the next table of members, if the run lists nodes first, or the last before it. */
function partnerOf(own: NamedTable, tables: readonly NamedTable[], members: readonly NamedTable[]) {
  const beside = members.filter(({ file }) => file === own.file);
  const [among, order] =
    beside.length > 0 ? [beside, tables.filter(({ file }) => file === own.file)] : [members, tables];
  const first = order.find((one) => among.includes(one) || positionIn(one, GEO.node) !== undefined);
  const [before, after] = [
    among.findLast((one) => order.indexOf(one) < order.indexOf(own)),
    among.find((one) => order.indexOf(one) > order.indexOf(own)),
  ];
  return first && among.includes(first) ? (before ?? after) : (after ?? before);
}

/** Notes the trusses that a table's members are in, as it is read. */
function noting(members: NamedTable, trusses: Set<string>): Table {
  const [truss = -1, from = -1] = [positionIn(members, COL.truss), positionIn(members, GEO.from)];
  async function* batches() {
    for await (const rows of members.table.batches) {
      for (const { cells } of rows)
        if (!isBlank(cells[from] ?? '')) trusses.add(isBlank(cells[truss] ?? '') ? members.name : (cells[truss] ?? ''));
      yield rows;
    }
  }
  return { ...members.table, batches: batches() };
}

/** A row that names no truss is given to each of these. */
function givenTo(nodes: NamedTable, trusses: ReadonlySet<string>): Table {
  const { table } = nodes;
  const at = positionIn(nodes, COL.truss) ?? table.headings.length;
  let isShared = false;
  async function* batches() {
    for await (const rows of table.batches) {
      const unnamed = rows.filter(({ cells }) => isBlank(cells[at] ?? ''));
      isShared ||= unnamed.length > 0;
      yield rows.filter(({ cells }) => !isBlank(cells[at] ?? ''));
      for (const truss of trusses) yield unnamed.map((row) => ({ ...row, cells: row.cells.toSpliced(at, 1, truss) }));
    }
  }
  const remark = () => (isShared ? [`Its rows that name no truss are taken for ${listed([...trusses])}.`] : []);
  return {
    ...table,
    headings: at < table.headings.length ? table.headings : [...table.headings, COL.truss.name],
    batches: batches(),
    readings: () => table.readings().map((reading) => ({ ...reading, remarks: [...reading.remarks, ...remark()] })),
  };
}

/** A table of nodes, loads or combinations that names no truss belongs to the members beside it. Those are read first. */
export function withNodesShared(tables: readonly NamedTable[]): NamedTable[] {
  const members = tables.filter((one) => positionIn(one, GEO.from) !== undefined);
  const trusses = new Map(members.map((one) => [one, new Set<string>()]));
  const isOfStructure = (one: NamedTable) =>
    !trusses.has(one) &&
    new Layout(one.table.headings, [], true).fields.some(({ column }) => ['node', 'action'].includes(column.role));
  const others = tables.filter((one) => !isOfStructure(one));
  return [
    ...others.map((one) => {
      const own = trusses.get(one);
      return own ? { ...one, table: noting(one, own) } : one;
    }),
    ...tables.filter(isOfStructure).map((one) => {
      const own = trusses.get(partnerOf(one, tables, members) ?? one);
      return own ? { ...one, table: givenTo(one, own) } : one;
    }),
  ];
}
