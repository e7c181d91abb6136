import { strToU8, zipSync } from 'fflate';

const RELATIONS =
  '<Relationships><Relationship Id="s" Type="a/worksheet" Target="sheet.xml"/><Relationship Id="t" Type="a/sharedStrings" Target="texts.xml"/></Relationships>';

export const textCell = (text: string): string => `<c t="inlineStr"><is><t>${text}</t></is></c>`;

export const HEADER_ROW = `<row>${['member', 'length_mm', 'tension_kN', 'remark'].map(textCell).join('')}</row>`;

/** The least that is a workbook: one sheet with these rows, and these shared texts. */
export const bareWorkbook = (rows: string, texts = ''): Uint8Array =>
  zipSync(
    {
      'xl/_rels/workbook.xml.rels': strToU8(RELATIONS),
      'xl/workbook.xml': strToU8('<workbook xmlns:r="r"><sheet name="S" r:id="s"/></workbook>'),
      'xl/sheet.xml': Buffer.from(`<worksheet>${rows}</worksheet>`),
      'xl/texts.xml': Buffer.from(`<sst>${texts}</sst>`),
    },
    { level: 1 },
  );

const HEADER = 'member,length_mm,tension_kN,case\n';
const LONG = 'x'.repeat(30_000);
const rowsOf = (count: number, row: (i: number) => string) => Array.from({ length: count }, (_, i) => row(i)).join('');
const member = (i: number, remark: string) => `<row><c><v>${i}</v></c><c><v>2000</v></c><c><v>5</v></c>${remark}</row>`;

/** Small files that stand for huge ones, each with the cause that it must be refused for. `scale` is 1 at full size. */
export const HOSTILE: Readonly<Record<string, readonly [make: (scale: number) => string | Uint8Array, cause: RegExp]>> =
  {
    'a row of 20 million commas': [(scale) => `${HEADER}A${','.repeat(20e6 * scale)}\n`, /more than 500 columns/],
    'a row of 10 million cells': [(scale) => `${HEADER}${'"",'.repeat(10e6 * Math.max(scale, 0.2))}\n`, /over 1 MB/],
    '20 million empty lines': [(scale) => `${HEADER}A,2000,5,${'\n'.repeat(20e6 * scale)}`, /nearly all empty lines/],
    'a cell of 350 MB': [
      (scale) => bareWorkbook(HEADER_ROW + member(1, textCell('x'.repeat(350e6 * scale)))),
      /a cell has more than 32,767 characters/,
    ],
    'a cell in 100,000 runs': [
      () =>
        bareWorkbook(
          HEADER_ROW + member(1, `<c t="inlineStr"><is>${`<r><t>${'x'.repeat(30)}</t></r>`.repeat(1e5)}</is></c>`),
        ),
      /a cell has more than 32,767 characters/,
    ],
    'one long shared text, 40,000 times': [
      (scale) =>
        bareWorkbook(
          HEADER_ROW + rowsOf(2000 + 38_000 * scale, (i) => member(i, '<c t="s"><v>0</v></c>')),
          `<si><t>${LONG}</t></si>`,
        ),
      /long text is repeated/,
    ],
    'one long text under 40,000 ditto marks': [
      (scale) => `${HEADER}A,2000,5,${LONG}\n${rowsOf(2000 + 38_000 * scale, (i) => `M${i},2000,5,do\n`)}`,
      /long text is repeated/,
    ],
  };
