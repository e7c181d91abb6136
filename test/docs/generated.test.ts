// `npm run docs` writes these pages afresh; `npm test` fails when one is out of date.
import { expect, test } from 'vitest';
import { RESULT_COLUMNS } from '../../core/columns/result-table.ts';
import { COLUMNS } from '../../core/columns/table.ts';
import { TOPICS } from '../examples/all.ts';
import { checked, expectResults } from '../support/run.ts';

const code = (text) => `\`${text}\``;
const table = (headings, rows) =>
  [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
const page = (...parts) => `${parts.flat().join('\n\n')}\n`;

test('the column reference is the column table', async () => {
  const topics = [...new Set(COLUMNS.map(({ topic }) => topic))].filter(Boolean);
  const about = (title) => COLUMNS.filter(({ topic }) => topic === title);
  const text = page(
    '# Columns',
    '<!-- Written by `npm run docs` from core/columns. -->',
    'A schedule has a row for each member, or for each of its load cases. It needs only `member`, `length_mm` and a force. What is given is checked as given, and what is blank is designed.',
    'Columns marked † may differ between the rows of one member; the others must agree. `--set steel=E350` fills the blanks of a column. Other units and headings are read too: see [files](files.md). An unknown column passes through to the results, and is named if it holds numbers.',
    topics.flatMap((title) => [
      `## ${title}`,
      table(
        ['Column', 'Meaning', 'Takes', 'When blank'],
        about(title).map(({ name, role, meaning, kind, whenBlank }) => [
          code(name) + (role === 'load' ? ' †' : ''),
          meaning,
          kind.accepts,
          whenBlank,
        ]),
      ),
    ]),
    '## Results',
    '`schedule.csv` has these after the columns of the input, in this order. One that does not apply is blank.',
    table(
      ['Column', 'Meaning'],
      Object.entries(RESULT_COLUMNS).map(([name, meaning]) => [code(name), meaning]),
    ),
    '## Other headings',
    'Case, spacing, punctuation and a unit in brackets make no difference.',
    table(
      ['Column', 'Also read from'],
      topics
        .flatMap(about)
        .filter(({ aliases }) => aliases.length > 0)
        .map(({ name, aliases }) => [code(name), aliases.join(', ')]),
    ),
  );
  await expect(text).toMatchFileSnapshot('../../docs/columns.md');
});

async function rowsFor({ id, about, row, expected, percent }) {
  const results = await checked({ tables: 'SP6', ...row });
  expectResults(results, expected, percent);
  return Object.entries(expected).map(([name, value], i) => [
    i === 0 ? `**${id}** ${about}` : '',
    code(name),
    value instanceof RegExp ? `has "${value.source.replace(/[\\^$]/g, '')}"` : value,
    results[name],
    typeof value === 'number' ? (Math.round(1e4 * (results[name] / value - 1)) / 100).toFixed(2) : '',
  ]);
}

test('the verification page shows what is computed today', async () => {
  const sections = [];
  for (const [title, examples] of Object.entries(TOPICS)) {
    const rows = (await Promise.all(examples.map(rowsFor))).flat();
    sections.push(`## ${title}`, table(['Example', 'Result', 'Expected', 'Computed', 'Difference, %'], rows));
  }
  const text = page(
    '# Verification',
    '<!-- Written by `npm run docs` from test/examples. -->',
    "Each example is a problem from Indian steel design courses (D. Maity's NPTEL lectures and R. Swain's notes among them), run as one row of a schedule through the whole pipeline; the rows are in [test/examples](../test/examples). The expected values were recomputed from the clauses apart from this program, because several printed answers are wrong. No engineer has verified the program.",
    'Sections are from SP 6, steel is E250 and bolts are class 4.6 unless said. Properties are computed from nominal dimensions and not read from a table, which accounts for most differences.',
    sections,
    '## Other evidence',
    table(
      ['What', 'Held to', 'Test'],
      [
        ['Plastic moduli of I sections (B3, B4)', 'Worked examples', code('test/core/sections/built-up.test.ts')],
        [
          'Section properties',
          'Published tables, as in [sections](sections.md)',
          code('test/core/sections/published-tables.test.ts'),
        ],
        [
          '26 bolted ties',
          'Gross yield and block shear from Osdag (IIT Bombay), within 1 %',
          code('test/examples/sample-schedules.test.ts'),
        ],
        ['Trusses and frames', 'Published forces, deflections and closed forms', code('test/core/analysis')],
        [
          'Six rigid frames',
          'A solver written by a model that had not seen this one',
          code('test/core/analysis/independent.test.ts'),
        ],
        ['STAAD models', "STAAD's own results", code('test/core/input/importers/staad-model.test.ts')],
        [
          'Gussets and tube joints (G1 to G7, H1 to H8)',
          'Worked examples',
          [code('test/core/check/joint'), code('test/core/codes/borrowed')].join(', '),
        ],
        ['Other clauses', 'Model-made calculations, shown beside each test', code('test/core/codes')],
        ['The optimiser', 'An unpruned search; each proposal passes when checked again', code('test/core/optimise')],
        [
          'More force or length',
          'Never lowers the utilisation of a given member in axial load',
          code('test/core/check/monotonic.long.test.ts'),
        ],
        [
          'Printed formulas',
          'Each gives its printed result from its printed numbers',
          code('test/core/output/report/formulas.test.ts'),
        ],
      ],
    ),
    "The published tables and Osdag's results are not in this repository. The tests that need them skip, and say so, where they are absent.",
    'The tie plates of W7 come out 295 long, where the example has 292: they are sized as the distance between centroids plus four diameters, rounded up to 5 mm.',
  );
  await expect(text).toMatchFileSnapshot('../../docs/verification.md');
});
