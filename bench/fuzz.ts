// node bench/fuzz.ts [cases] [seed]: damages and swells small inputs, and prints how long the slowest took to read.
import { Readable } from 'node:stream';
import { CellError, InputError } from '../core/columns/errors.ts';
import { COL } from '../core/columns/table.ts';
import { USUAL_UNIT } from '../core/columns/units.ts';
import { withPlainNumber } from '../core/input/files/number-style.ts';
import { openSchedule } from '../core/input/open.ts';
import { withinProportion } from '../core/input/proportion.ts';
import { readSectionName } from '../core/sections/names.ts';
import { SectionError } from '../core/sections/profile.ts';
import { bareWorkbook, HEADER_ROW, textCell } from './hostile-inputs.ts';
import { randomFrom } from './random.ts';

const [count = 2000, seed = 1] = process.argv.slice(2).map(Number);
const random = randomFrom(seed);
const below = (most: number) => Math.floor(most * random());
const pick = (list: readonly string[]) => list[below(list.length)] ?? '';

// prettier-ignore
const WORDS = ['0', '9', '999999', '1e308', '-', '+', '.', ',', ' ', ';', '"', '(', ')', '/', 'x', '\n', ' TO ', ' ALL ', ' BY ', '<a>', '</c>', '<row>', '&amp;', 'DL+', 'T ', 'kN '];

/** A few stretches are replaced by a word or repeated, now and then to a megabyte. */
function damaged(text: string): string {
  let result = text;
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const [at, length] = [below(result.length), below(12)];
    const piece = random() < 0.5 ? pick(WORDS) : result.slice(at, at + 1 + below(40));
    const times = random() < 0.25 ? 10 ** (6 * random()) / (piece.length + 1) : 0;
    result = result.slice(0, at) + piece.repeat(1 + times) + result.slice(at + length);
  }
  return result;
}

async function readFiles(...contents: (string | Uint8Array)[]): Promise<void> {
  const buffers = contents.map((content) => Buffer.from(content));
  const files = buffers.map((bytes, i) => ({ name: `file${i}`, open: () => Readable.from([bytes]) }));
  const bytes = buffers.reduce((sum, { length }) => sum + length, 0);
  for await (const rows of withinProportion(await openSchedule(files, {}), bytes)) rows.at(0);
}

const MODEL = `STAAD PLANE\nUNIT METER KN\nJOINT COORDINATES\n1 0 0; 2 2 0; 3 4 0\nMEMBER INCIDENCES\n1 1 2 2 1 1
START GROUP DEFINITION\nMEMBER\n_A 1 TO 2\nEND\nMEMBER PROPERTY INDIAN\n_A TABLE LD ISA50X50X6 SP 0.008\n2 PRIS YD 0.02
LOAD 1 TITLE DL\nMEMBER LOAD\n1 TO 2 UNI GY -1\nLOAD COMB 2\n1 1.5\nPARAMETER\nLY 4 ALL\nFINISH\n`;
const FORCES = 'Beam,L/C,Node,Fx kN,Fy kN\n1,2,1,-60,1\n,,2,60,1\n';
const OFFICE = `Tension is +ve; forces in kN\nMember,Length (m),Dead load,,1.5(DL+LL),Adopted,Bolts\n,,T,C\nA,2.5,30,,45 T / 9 C,2 ISA 50x50x6,2-M16\nLC1 = DL+LL\n`;
const ROWS = `${HEADER_ROW}<row r="2">${textCell('A')}<c r="B2" s="1"><v>2000</v></c><c><f>A1</f><v>5</v></c><c t="s"><v>0</v></c></row><mergeCell ref="D2:D9"/>`;
const NAMES = ['2 ISA 75x50x8 B/B', 'ISMC 250 @30.6', '50 NB pipe (M)', 'WI 250x16+600x8', 'TUB1001006', '20 dia rod'];
const STYLE = { point: 'decimal', comma: 'grouping', declared: false } as const;

const READERS: Readonly<Record<string, () => unknown>> = {
  workbook: () => readFiles(bareWorkbook(damaged(ROWS), '<si><t>a</t></si>')),
  'shared texts': () => readFiles(bareWorkbook(ROWS, damaged('<si><r><t>a_x000D_</t></r></si>'))),
  'STAAD model': () => readFiles(FORCES, damaged(MODEL)),
  'STAAD table': () => readFiles(damaged(FORCES), MODEL),
  'office table': () => readFiles(damaged(OFFICE)),
  'section name': () => readSectionName(damaged(pick(NAMES)), 'IS808:2021').profile.properties,
  number: () => COL.axial.kind.read(withPlainNumber(damaged('-1,250.5 kN (C)'), STYLE), USUAL_UNIT.force),
};

let slowest = { reader: '', case: 0, seconds: 0 };
for (let i = 0; i < count; i++) {
  const reader = pick(Object.keys(READERS));
  const started = performance.now();
  try {
    await READERS[reader]?.();
  } catch (error) {
    if (![InputError, CellError, SectionError].some((kind) => error instanceof kind))
      throw new Error(`Seed ${seed}, case ${i}, ${reader}`, { cause: error });
  }
  const seconds = (performance.now() - started) / 1000;
  if (seconds > slowest.seconds) slowest = { reader, case: i, seconds };
}
console.log(JSON.stringify({ cases: count, slowest }));
