import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import readExcelFile from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { RESULT_NAMES } from '../../../../core/columns/result-table.ts';
import { run, runFiles } from '../../../support/run.ts';
import { workbookOf } from '../../../support/workbook.ts';

// T5 of the worked examples, with one bolt fewer: 4 x 45.26 = 181.1 kN.
const tie = {
  member: 'tie',
  tables: 'SP6',
  section: 'ISA 100x75x8',
  length_mm: 3000,
  tension_kN: 225,
  bolt: 'M20',
  bolts: 4,
  pitch_mm: 60,
  end_mm: 40,
  gauge_mm: 40,
  gusset_mm: 10,
};
const sheetsIn = (report) => report.match(/<article[^]*?<\/article>/g);

test('the first page has the project, code, fingerprint and failures; the sheet has the working, sketches and fix', async () => {
  const { text, summary } = await run([tie], { project: 'Godown roof' });
  const report = text('report.html');
  expect(report).toMatch(
    new RegExp(
      `<h1>Godown roof</h1>.*IS 800:2007.*limit state.*${summary.inputs[0].sha256}.*Failures.*bolt shear \\(10.3.3\\) 225 &gt; 181.1`,
    ),
  );
  const [sheet] = sheetsIn(report);
  for (const part of [
    '<mfrac>',
    '<mn>45.26</mn>',
    'class="rupture"',
    'class="block"',
    '3 × 60',
    'This section passes with 5 M20',
  ])
    expect(sheet).toContain(part);
  expect(report).not.toMatch(/(src|href)="(?!#)/);
});

test("a group's sheets show the section that was settled across chunks", async () => {
  const { rows, text } = await run(readFileSync('examples/roof-truss-18m.csv'), { sheets: 'all' }, { chunkMembers: 3 });
  const sheets = sheetsIn(text('report.html'));
  expect(sheets).toHaveLength(37);
  rows.forEach((row, i) =>
    expect(sheets[i]).toMatch(new RegExp(`${row.checked_section} · group.*${row.checked_connection}`)),
  );
});

describe('schedule.xlsx', () => {
  const members = [
    { ...tie, member: '007', remark: '=1+1' },
    { ...tie, member: '12', tension_kN: 100, remark: 'a\u0001<b>' },
  ];

  test('holds results, proposals and take-off, with numbers as numbers and text as text', async () => {
    const { bytes } = await run(members, {}, { xlsx: true });
    const sheets = await readExcelFile(bytes('schedule.xlsx'));
    expect(sheets.map(({ sheet }) => sheet)).toEqual(['Results', 'Proposed', 'Take-off']);
    const [header, ...rows] = sheets[0].data;
    const [first, second] = rows.map((row) => Object.fromEntries(header.map((name, i) => [name, row[i]])));
    expect(first).toMatchObject({
      member: '007',
      remark: '=1+1',
      length_mm: 3000,
      status: 'FAIL',
      connection_kN: 181.06,
      Pd_kN: null,
    });
    expect(second).toMatchObject({ member: '12', remark: 'a\u0001<b>', status: 'PASS' });
    const xml = strFromU8(unzipSync(bytes('schedule.xlsx'))['xl/worksheets/sheet1.xml']);
    expect(xml).toMatch(
      /state="frozen".*customWidth.* s="4" t="inlineStr"><is><t>FAIL<.* s="2" t="inlineStr"><is><t>PASS</,
    );
    expect(xml).not.toContain('<f>');
  });

  test('reads back as the same schedule', async () => {
    const first = await run(members, {}, { xlsx: true });
    const again = await runFiles({ 'schedule.xlsx': first.bytes('schedule.xlsx') });
    const essence = ({ rows }) => rows.map((row) => ['member', 'remark', ...RESULT_NAMES].map((name) => row[name]));
    expect(essence(again)).toEqual(essence(first));
  });

  test('is written unasked only when an input was a workbook', async () => {
    expect((await run(members)).files).not.toContain('schedule.xlsx');
    expect(
      (await runFiles({ 'a.xlsx': await workbookOf({ S: [Object.keys(tie), Object.values(tie)] }) })).files,
    ).toContain('schedule.xlsx');
  });
});
