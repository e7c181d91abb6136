import { escaped } from '../report/markup.ts';
import { zipped } from './zip.ts';

export type CellValue = string | number;

/** Its first row is the header. */
export interface Worksheet {
  readonly name: string;
  readonly batches: AsyncIterable<readonly (readonly CellValue[])[]> | Iterable<readonly (readonly CellValue[])[]>;
  /** The heading of a column whose cells are coloured by status. */
  readonly statusHeading?: string;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Style 0 is plain, and these follow it: ink, then ground. */
const COLOURS = {
  header: ['FFFFFF', '1D4E89'],
  PASS: ['1A6B3C', 'DFF1E5'],
  DESIGNED: ['1D4E89', 'E0EBF8'],
  FAIL: ['B3261E', 'FBE3E1'],
  ERROR: ['855400', 'FDF0D3'],
};
const styleOf = (name: CellValue) => Object.keys(COLOURS).indexOf(String(name)) + 1;

function styles(): string {
  const pairs = Object.values(COLOURS);
  const list = (tag: string, items: string[]) => `<${tag} count="${items.length}">${items.join('')}</${tag}>`;
  const font = (more = '') => `<font>${more && '<b/>'}<sz val="10"/>${more}<name val="Calibri"/></font>`;
  const fill = (pattern: string, more = '') =>
    `<fill><patternFill patternType="${pattern}">${more}</patternFill></fill>`;
  return `<styleSheet xmlns="${MAIN}">${[
    list('fonts', [font(), ...pairs.map(([ink = '']) => font(`<color rgb="FF${ink}"/>`))]),
    list('fills', [
      fill('none'),
      fill('gray125'),
      ...pairs.map(([, ground = '']) => fill('solid', `<fgColor rgb="FF${ground}"/>`)),
    ]),
    list('borders', ['<border/>']),
    list('cellStyleXfs', ['<xf/>']),
    list('cellXfs', [
      '<xf numFmtId="0" xfId="0"/>',
      ...pairs.map(
        (_, i) => `<xf numFmtId="0" xfId="0" fontId="${i + 1}" fillId="${i + 2}" applyFont="1" applyFill="1"/>`,
      ),
    ]),
    list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
  ].join('')}</styleSheet>`;
}

function fixedParts(names: readonly string[]): Record<string, string> {
  const each = (part: (name: string, id: number) => string) => names.map((name, i) => part(name, i + 1)).join('');
  const relation = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const relations = (inner: string) => `<Relationships xmlns="${PACKAGE}/relationships">${inner}</Relationships>`;
  const override = (part: string, type: string) =>
    `<Override PartName="/xl/${part}.xml" ContentType="${CONTENT}.${type}+xml"/>`;
  const overrides =
    override('workbook', 'sheet.main') +
    override('styles', 'styles') +
    each((_, id) => override(`worksheets/sheet${id}`, 'worksheet'));
  return {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${overrides}</Types>`,
    '_rels/.rels': relations(relation('rId1', 'officeDocument', 'xl/workbook.xml')),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${each((name, id) => `<sheet name="${name}" sheetId="${id}" r:id="rId${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(
      each((_, id) => relation(`rId${id}`, 'worksheet', `worksheets/sheet${id}.xml`)) +
        relation('rId99', 'styles', 'styles.xml'),
    ),
    'xl/styles.xml': styles(),
  };
}

const lettersOf = (column: number): string =>
  (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

/** Text is written as a string, which a spreadsheet never evaluates. What XML cannot hold is escaped as Excel does. */
function cellXml(value: CellValue, reference: string, style: number): string {
  const start = `<c r="${reference}"${style > 0 ? ` s="${style}"` : ''}`;
  if (typeof value === 'number') return `${start}><v>${value}</v></c>`;
  const text = value
    .slice(0, 32_767)
    .replace(
      /(?![\t\n])[\p{Cc}\uFFFE\uFFFF]|_(?=x[\da-f]{4}_)/giu,
      (char) => `_x${char.charCodeAt(0).toString(16).padStart(4, '0')}_`,
    );
  return value === '' ? '' : `${start} t="inlineStr"><is><t>${escaped(text)}</t></is></c>`;
}

function sheetStart(rows: readonly (readonly CellValue[])[]): string {
  const widths = (rows[0] ?? []).map((_, i) =>
    Math.min(60, 3 + rows.reduce((most, row) => Math.max(most, String(row[i] ?? '').length), 4)),
  );
  const columns = widths.map((width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`);
  const frozen =
    '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
  return `<worksheet xmlns="${MAIN}">${frozen}<cols>${columns.join('')}</cols><sheetData>`;
}

/** Widths are fitted to the first batch of rows. */
async function* sheetXml({ batches, statusHeading = '' }: Worksheet): AsyncIterable<string> {
  let [count, statusAt] = [0, -1];
  let letters: string[] = [];
  for await (const rows of batches) {
    if (count === 0) {
      [letters, statusAt] = [(rows[0] ?? []).map((_, i) => lettersOf(i)), rows[0]?.lastIndexOf(statusHeading) ?? -1];
      yield DECLARATION + sheetStart(rows);
    }
    const styleAt = (value: CellValue, i: number) =>
      count === 1 ? styleOf('header') : i === statusAt ? styleOf(value) : 0;
    yield rows
      .map(
        (row) =>
          `<row r="${++count}">${row.map((value, i) => cellXml(value, `${letters[i] ?? ''}${count}`, styleAt(value, i))).join('')}</row>`,
      )
      .join('');
  }
  yield `</sheetData><autoFilter ref="A1:${letters.at(-1) ?? 'A'}${count}"/></worksheet>`;
}

export function xlsxBytes(sheets: readonly Worksheet[]): AsyncIterable<Uint8Array> {
  return zipped([
    ...Object.entries(fixedParts(sheets.map(({ name }) => name))).map(
      ([path, xml]) => [path, () => [DECLARATION + xml]] as const,
    ),
    ...sheets.map((sheet, i) => [`xl/worksheets/sheet${i + 1}.xml`, () => sheetXml(sheet)] as const),
  ]);
}
