import { InputError, listed, quoted } from '../columns/errors.ts';
import { resolveSettings, type ResolvedSettings, type Settings } from '../columns/settings.ts';
import { combineTables, type NamedTable } from './combine.ts';
import { textGrid } from './files/csv.ts';
import type { Grid, InputFile, Table } from './files/table.ts';
import { decodeHead, encodingOf, firstBytes } from './files/text.ts';
import { isExport } from './importers/recognise.ts';
import { isStaadModel, type ModelFile } from './importers/staad/text.ts';
import { refuseUnusable } from './importers/unusable.ts';
import { keysOfColumn } from './schedule/column-map.ts';
import { placingsOf, refuseUnreadLoads, type Placing } from './schedule/geometry-columns.ts';
import { headerScore, holdsResults, looksLikeSchedule } from './schedule/header.ts';
import { scheduleTable } from './schedule/index.ts';
import { turnedIfTransposed } from './schedule/transposed.ts';
import { withNodesShared } from './shared-nodes.ts';

/** The files of a run as one plain schedule. */
export interface Schedule extends Table {
  /** The names of the files and sheets that rows can come from. */
  readonly sources: readonly string[];
  readonly hasWorkbook: boolean;
  /** A STAAD model, and the truss that its members are in; blank where they are the whole run. */
  readonly model: (ModelFile & { readonly truss: string }) | undefined;
}

async function gridsOf(file: InputFile, { options }: ResolvedSettings): Promise<Grid[] | ModelFile> {
  const head = await firstBytes(file, 65_536);
  const magic = head.toString('hex', 0, 4);
  if (magic === '504b0304')
    return (await import('./files/workbook.ts')).workbookGrids(file, options.decimal === 'comma');
  if (magic === 'd0cf11e0')
    throw new InputError(
      `${file.name} is an old .xls workbook, or has a password. Save it as .xlsx or CSV, with none.`,
    );
  const encoding = await encodingOf(file, head, options.encoding);
  const text = decodeHead(head, encoding);
  refuseUnusable(file.name, text);
  return isStaadModel(text) ? { file, encoding } : [await textGrid(file, text, encoding)];
}

/** Every visible sheet that holds a schedule, so that no member is passed over; failing that, the likeliest one. */
function scheduleSheets(
  file: string,
  grids: readonly Grid[],
  wanted: string | undefined,
  placings: ReadonlyMap<Grid, Placing> | undefined,
): Grid[] {
  if (wanted !== undefined && grids.some(({ sheet }) => sheet)) {
    const named = grids.filter(({ sheet }) => sheet?.title.toLowerCase() === wanted.toLowerCase());
    if (named.length > 0) return named;
    throw new InputError(
      `${file} has no sheet ${quoted(wanted)}. It has: ${grids.map(({ sheet }) => sheet?.title).join(', ')}.`,
    );
  }
  const schedules = grids.filter(
    (grid) => !grid.sheet?.hidden && (placings?.get(grid)?.header ?? looksLikeSchedule(grid)),
  );
  const ours = schedules.find(({ head }) => holdsResults(head[0]?.cells ?? []));
  if (schedules.length > 0) return schedules.filter(({ sheet }) => !(ours && sheet?.title === 'Proposed'));
  return grids.toSorted((a, b) => headerScore(b) - headerScore(a)).slice(0, 1);
}

function withRemark(table: Table, remark: string): Table {
  return {
    ...table,
    readings: () => table.readings().map((reading) => ({ ...reading, remarks: [...reading.remarks, remark] })),
  };
}

export async function openSchedule(files: readonly InputFile[], settings: Settings): Promise<Schedule> {
  const resolved = resolveSettings(settings);
  const sources: string[] = [];
  const sourceOf = (grid: Pick<Grid, 'name'>) => sources.push(grid.name) - 1;
  const tables: NamedTable[] = [];
  const exports: Grid[][] = [];
  const models: ModelFile[] = [];
  const plain: { file: InputFile; grids: Grid[] }[] = [];
  let hasWorkbook = false;
  for (const file of files) {
    const grids = await gridsOf(file, resolved);
    if (!Array.isArray(grids)) {
      models.push(grids);
      continue;
    }
    hasWorkbook ||= grids.some(({ sheet }) => sheet);
    if (isExport(grids)) exports.push(grids);
    else plain.push({ file, grids });
  }
  if (models[0] && plain[0] && exports.length === 0) {
    throw new InputError(
      `${plain[0].file.name} is not a STAAD table of forces, so ${models[0].file.name} cannot be joined to it. Give it the headings Beam, L/C, Node (or Dist) and Fx, or check it by itself.`,
    );
  }
  const imported =
    exports.length + models.length === 0
      ? []
      : await (await import('./importers/index.ts')).importExports(exports, models, sourceOf, resolved);
  const placed = () =>
    placingsOf(
      plain.flatMap(({ grids }) => grids),
      resolved.options.column_map,
    );
  // Load cases down a first column look like headings, so a table of nodes is never turned.
  const unturned = placed();
  for (const one of plain)
    one.grids = one.grids.map((grid) => (unturned?.get(grid)?.header ? grid : turnedIfTransposed(grid)));
  const placings = placed();
  for (const { file, grids } of plain) {
    const chosen = scheduleSheets(file.name, grids, resolved.options.sheet, placings);
    const passedOver = grids.filter((grid) => !chosen.includes(grid) && grid.head.length > 0);
    if (
      placings &&
      resolved.options.sheet === undefined &&
      !chosen.some(({ head }) => holdsResults(head[0]?.cells ?? []))
    )
      passedOver.forEach(refuseUnreadLoads);
    const unread = passedOver.map(({ sheet }) => sheet?.title);
    for (const grid of chosen) {
      const table = scheduleTable(grid, sourceOf(grid), resolved, placings?.get(grid));
      const name = chosen.length > 1 ? grid.name : file.name;
      tables.push({
        name,
        file: file.name,
        table:
          unread.length > 0 && grid === chosen[0] ? withRemark(table, `Sheets not read: ${unread.join(', ')}.`) : table,
      });
    }
  }
  tables.push(...imported);
  const typed = tables.flatMap(({ table }) => table.typed ?? []);
  const keys = new Set(typed.flatMap(({ columns }) => columns.flatMap(({ heading }, i) => keysOfColumn(heading, i))));
  const strays = [...(resolved.options.column_map?.keys() ?? [])].filter((key) => !keys.has(key));
  if (strays.length > 0)
    throw new InputError(
      `No schedule has the column ${listed(strays)}, named in column_map. Type its heading as it stands.`,
    );
  const [first, second] = tables;
  if (!first) throw new InputError('No file was given. Name a schedule to check.');
  const whole = second
    ? combineTables(placings ? withNodesShared(tables) : tables, placings !== undefined)
    : first.table;
  const model = models[0] && { ...models[0], truss: second ? (imported.at(-1)?.name ?? '') : '' };
  return { ...whole, typed, sources, hasWorkbook, model };
}
