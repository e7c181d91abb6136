import { describe, expect, test } from 'vitest';
import { expectResults, run, runFiles } from '../../../support/run.ts';
import { workbookOf } from '../../../support/workbook.ts';

const PAIR = '2 ISA 60x60x6';
const lines = (...rows) => rows.join('\n');
const forces = (tension, compression) => ({
  design_tension_kN: tension || '',
  design_compression_kN: compression || '',
});

/** Read with these settings, and read alike from both result files with and without them. */
async function expectRead(schedule, settings, ...expected) {
  const first = await run(schedule, settings);
  expect(first.refusal ?? first.rows.length).toBe(expected.length);
  const names = first.rows.every(({ cases }) => cases === '1') ? ['schedule.csv', 'proposed.csv'] : ['proposed.csv'];
  expected.forEach((one, i) => expectResults(first.rows[i], one, 0.05));
  for (const name of names) {
    for (const again of [await run(first.text(name)), await run(first.text(name), settings)]) {
      expect(again.refusal).toBeUndefined();
      for (const column of ['design_tension_kN', 'design_compression_kN'])
        expect(again.rows.map((row) => row[column])).toEqual(first.rows.map((row) => row[column]));
    }
  }
  return first;
}

describe('sections and connections', () => {
  // ISA 45x45x5 yields at about 430 x 227.27 = 98 kN.
  test.each([
    'Section adopted',
    'Section used',
    'Provided section',
    'Member section',
    'Section (mm)',
    'Shape',
    'Property',
    'Proposed section',
    'Material',
    'Zzz',
    '',
  ])('sections under %j are checked', (heading) =>
    expectRead(lines(`Member,Length (m),${heading},Tension (kN)`, 'A,2,ISA 45x45x5,150'), {}, { status: 'FAIL' }),
  );

  test.each([
    ['No. of angles,Section', '2,ISA 60x60x6', PAIR],
    ['Type,Size', 'Double angle,60x60x6', PAIR],
    ['Section,Size', 'Tube,50x50x3', 'SHS 50x50x3'],
    ['Angle size,Thk (mm)', '65x65,6', 'ISA 65x65x6'],
    ['Tube size', '50x50x3', 'SHS 50x50x3'],
    ['Remarks', 'Provide 2 ISA 60x60x6', PAIR],
  ])('%s: %s is %s', (headings, cells, section) =>
    expectRead(
      lines(`Member,Length (m),Tension (kN),${headings}`, `A,2,20,${cells}`),
      {},
      { checked_section: section },
    ),
  );

  test('bare dimensions say what they were taken for', () =>
    expectRead(
      lines('Member,L (m),Tension (kN),Size', 'A,1,5,50x50x3'),
      {},
      { notes: /50x50x3 is taken as an angle/ },
    ));

  // An M12 4.6 bolt shears at 84.3 x 400/(1.732 x 1.25) = 15.6 kN.
  test.each([
    ['End bolts', '2-M12'],
    ['Bolts', '2 Nos. 12 dia'],
    ['Connection', 'M12 x 2 bolts'],
    ['Fixing', '2 nos 12 mm bolts (4.6)'],
    ['Bolts provided,Dia (mm)', '2,12'],
    ['No. of M12 bolts', '2'],
  ])('%s: %s are two M12', (headings, cells) =>
    expectRead(
      lines(`Member,Length (m),Tension (kN),Section,${headings}`, `A,2,90,ISA 65x65x6,${cells}`),
      {},
      { status: 'FAIL', checked_connection: /^2 M12 4.6/, connection_kN: 31.15 },
    ),
  );

  test.each([
    ['Weld', '"4 mm fillet, 120 long"', 60],
    ['End weld details', '4 mm x 120 each side', 120],
    ['Size of weld (mm),Length of weld (mm)', '4,120', 60],
  ])('%s: %s gives each side %d', (headings, cells, length) =>
    expectRead(
      lines(`Member,Length (m),Tension (kN),Section,${headings}`, `A,2,30,ISA 50x50x6,${cells}`),
      {},
      { checked_connection: new RegExp(`^4 mm fillet, sides ${length},`) },
    ),
  );

  test('a description that is only partly understood stops its member, now and when read back', async () => {
    const first = await run(lines('Member,L (m),Tension (kN),Bolts', 'A,2,20,2-M16', 'B,2,20,2-M16 + cleat'));
    expectResults(first.rows[1], {
      status: 'ERROR',
      notes: /Line 3, column Bolts: "2-M16 \+ cleat" is not understood/,
    });
    expect((await run(first.text('proposed.csv'))).rows[1].status).toBe('ERROR');
  });

  test('a merged cell covers every row beside it', async () => {
    const workbook = await workbookOf({
      S: [
        ['Member', 'Length (m)', 'Compression (kN)', 'Section'],
        ['AB', 2.24, 90, { value: PAIR, rowSpan: 2 }],
        ['BC', 2.24, 140, null],
        ['CD', 2.24, 140, null],
      ],
    });
    expect((await runFiles({ 'a.xlsx': workbook })).rows.map(({ status }) => status)).toEqual([
      'PASS',
      'FAIL',
      'DESIGNED',
    ]);
  });
});

describe('lengths', () => {
  // r about y is 27.3 mm with an 8 mm gusset, so 5.4 m gives 198 and 2 m leaves r about z, 18.4 mm, to govern at 109.
  const strut = (headings, cells) =>
    lines(`Member,Length (m),Compression (kN),Section,Gusset (mm),${headings}`, `A,2,20,${PAIR},8,${cells}`);
  const slenderness = async (headings, cells) => (await run(strut(headings, cells))).rows[0].slenderness;

  test.each([
    ['Ley (m)', 5.4],
    ['"Leff,y (mm)"', 5400],
    ['Lb (m)', 5.4],
    ['KLy (m)', 5.4],
    ['Out-of-plane unbraced length (m)', 5.4],
    ['Spacing of lateral restraints (m)', 5.4],
    ['Kyy', 2.7],
    ['Ley (m),K', '5.4,0.85'],
  ])('%s is out of plane', async (headings, cells) => {
    expect(await slenderness(headings, cells)).toBe(await slenderness('length_out_of_plane_mm', 5400));
  });

  test('a factor both ways is read, and is not applied again to an effective length', async () => {
    expect(await slenderness('Eff. length factor', 1.5)).toBe(await slenderness('k', 1.5));
    expect(await slenderness('K,Effective length (m)', '0.85,1.7')).toBe(await slenderness('k', 0.85));
  });

  test.each(['Members', 'Description', 'Beam No.', 'Bar No.'])('%s labels a member: 1500 kg is 14.71 kN', (label) =>
    expectRead(
      lines(`${label},Actual length (m),Compression (Kgs),Tension (Ton)`, 'A,2,1500,3'),
      {},
      forces(29.42, 14.71),
    ),
  );

  test('units may stand in a note', () =>
    expectRead(
      lines('All forces in kN and lengths in m', 'Member,Length of member,Tension', 'A,2,30'),
      {},
      forces(30, 0),
    ));
});

describe('load factors', () => {
  test.each([
    ['a heading', lines('Member,L (m),Force (DL+LL) (kN)', 'A,2,80 (C)'), forces(0, 120)],
    ['a case', lines('Member,L (m),Case,Axial force (kN)', 'A,2,DL+LL,-80', 'A,2,D.L + W.L,30'), forces(45, 120)],
    ['a title', lines('Forces due to dead load + live load', 'Member,L (m),Axial (kN)', 'A,2,-80'), forces(0, 120)],
    ['a legend', lines('Member,L (m),Case,Axial (kN)', 'A,2,LC1,-80', 'LC1 = DL + LL'), forces(0, 120)],
    ['one case of two', lines('Member,L (m),Case,Axial (kN)', 'A,2,1.5(DL+LL),-80', 'A,2,DL+WL,30'), forces(45, 80)],
    ['a working load', lines('Member,L (m),Working tension (kN)', 'A,2,80'), forces(120, 0)],
  ])('unfactored by %s: it is asked', async (_, schedule, expected) => {
    expect((await run(schedule)).refusal).toMatch(/needs factored forces. Use --set load_factor=1.5/);
    await expectRead(schedule, { load_factor: '1.5' }, expected);
  });

  test('the heading is kept whole, and a working stress code asks nothing', async () => {
    const { rows } = await run(lines('Member,L (m),Force (DL+LL) (kN)', 'A,2,80 C'), { code: 'IS800:1984' });
    expectResults(rows[0], { 'Force (DL+LL) (kN)': '80 C', ...forces(0, 80) });
  });

  test("the product's own columns stay factored, with a warning", async () => {
    const schedule = lines('member,length_mm,case,axial_kN', 'A,2000,DL+LL,-80');
    const { rows, summary } = await run(schedule);
    expectResults(rows[0], { ...forces(0, 80), assumed: /each row is a whole design case/ });
    expect(summary.reminders[0]).toMatch(/taken as factored.*DL\+LL.*factored=by-name/);
    expect((await run(schedule, { factored: 'by-name' })).refusal).toMatch(/load_factor=1.5/);
  });

  test('separate loads in rows are combined, wherever they stand, and beside another file too', async () => {
    const rows = ['A,2,1 SELF WEIGHT,-10', 'B,2,DL,-50', 'A,2,2 DEAD LOAD,-40', 'B,2,WL,-60', 'A,2,3 LIVE LOAD,-30'];
    const schedule = lines('Member,L (m),Load case,Axial force (kN)', ...rows);
    await expectRead(schedule, {}, forces(0, 120), forces(0, 165));
    const both = await runFiles({
      'a.csv': schedule,
      'b.csv': lines('member,length_mm,case,axial_kN', 'C,2000,DL,-7'),
    });
    expect(both.rows.map((row) => row.design_compression_kN)).toEqual(['120', '165', '7']);
  });

  test('a case that is named once covers the members below it', () =>
    expectRead(
      lines('Case,Sl,Member,L (m),Axial (kN)', 'DL,1,A,2,-40', ',2,B,2,30', 'LL,1,A,2,-20', ',2,B,2,10'),
      {},
      forces(0, 90),
      forces(60, 0),
    ));

  test('under a heading that says unfactored too', () =>
    expectRead(
      lines('Member,L (m),Loading,Unfactored axial force (kN)', 'A,2,Dead,-40', 'A,2,Live,-20'),
      {},
      forces(0, 90),
    ));

  test.each([
    [['1.5(DL+LL),90', '0.9DL+1.5WL,-20'], '250'],
    [['0.9D + 1.5W,-20'], '250'],
    [['1.5(DL+LL),90', '1.5 DL without wind,-20'], '180'],
    [['1.2(DL+LL+WL),-20'], '180'],
  ])('cases %j have the limit %s', async (cases, limit) => {
    const { rows } = await run(lines('Member,L (m),Case,Axial (kN)', ...cases.map((one) => `A,2,${one}`)));
    expect(rows[0].slenderness_limit).toBe(limit);
  });
});

describe('signs', () => {
  const table = ['Member,Length (m),Axial force (kN)', 'A,2,70'];

  test.each([
    'Compressive forces are taken as positive',
    '+ Compression / - Tension',
    'C = +ve and T = -ve',
    'minus denotes tension',
    '-ve sign indicates tension',
    'Tension and compression are negative and positive respectively',
    '"Sign convention: (+) Compression, (-) Tension"',
  ])('%s, above or below', async (note) => {
    await expectRead(lines(note, ...table), {}, forces(0, 70));
    await expectRead(lines(...table, note), {}, forces(0, 70));
  });

  test.each([
    'Truss T1 - Tension members',
    'Table 3 - Forces under 1.5(DL+LL)',
    'Tension +ve compression -ve',
    'Block C +3.0 m',
  ])('%s leaves tension positive', (note) => expectRead(lines(note, ...table), {}, forces(70, 0)));

  test('in a heading', () => expectRead(lines('Member,L (m),Force (kN) (Comp +)', 'A,2,70'), {}, forces(0, 70)));

  test('by the heading over some members', () =>
    expectRead(
      lines(table[0], 'Compression members', 'A,2,70', 'Tension members', 'B,2,50'),
      {},
      forces(0, 70),
      forces(50, 0),
    ));

  test.each([
    ["STAAD's headings", lines('Beam,L/C,Axial Force kN,Length m', '7,4 1.5(DL+LL),70,2')],
    ["STAAD's name", lines('Results from STAAD.Pro', ...table)],
    ['two notes at odds', lines('Tension is positive', ...table, 'Note: +ve is compression')],
    ['a title about struts', lines('Design of compression members', ...table)],
    ['rafters that pull', lines(table[0], 'Rafter,2,70', 'Main tie,2,-60')],
  ])('in doubt by %s: it is asked', async (_, schedule) => {
    expect((await run(schedule)).refusal).toMatch(/--set sign=compression-positive or --set sign=tension-positive/);
    expectResults((await run(schedule, { sign: 'compression-positive' })).rows[0], forces(0, 70));
  });

  test('a note past the first rows stops the run', async () => {
    const many = Array.from({ length: 600 }, (_, i) => `M${i},2,5`);
    expect((await run(lines(table[0], ...many, 'Note: +ve is compression'))).refusal).toMatch(/line 602 says/);
  });

  test('Midas counts tension as positive, and names its cases under Load', () =>
    expectRead(
      lines('Elem,Load,Force-I (kN),Force-J (kN),Length (m)', '8,sLCB1,-70,-69.5,2', '8,sLCB2,20,20.5,2'),
      {},
      forces(20.5, 70),
    ));
});

// DL -30, LL -20 and WL 50 give 1.5 (DL + LL) = -75 and 0.9 DL + 1.5 WL = 48.
describe('wide tables', () => {
  const H = 'Member,Length (m)';

  test.each([
    ['combinations', `${H},1.5(DL+LL) (kN),1.5(DL+WL),0.9DL+1.5WL\nA,2,-75,30,48`, { sign: 'tension-positive' }],
    [
      'working',
      `${H},DL (kN),LL (kN),WL (kN),DL+LL,1.5(DL+LL),Design force (kN),Nature\nA,2,-30,-20,50,-50,-75,75,Compression`,
      {},
    ],
    ['a design force with no sign', `${H},DL (kN),LL (kN),WL (kN),Design force (kN)\nA,2,-30,-20,50,75`, {}],
    [
      'compression positive',
      `${H},DL (kN),LL (kN),WL (kN),Design force (kN)\nA,2,30,20,-50,75`,
      { sign: 'compression-positive' },
    ],
    [
      'both senses under each load',
      `${H},Dead,,Live,,Wind,\n,,Tens. (kN),Comp. (kN),Tens. (kN),Comp. (kN),Tens. (kN),Comp. (kN)\nA,2,,30,,20,50,`,
      {},
    ],
    [
      'the loads named above the header',
      `,,Dead load (kN),,Live load (kN),,Wind load (kN),\n${H},T,C,T,C,T,C\nA,2,,30,,20,50,`,
      {},
    ],
    ['a nature beside each load', `${H},DL (kN),Nature,LL (kN),Nature,WL (kN),Nature\nA,2,30,C,20,C,50,T`, {}],
    ['several winds', `${H},DL (kN),LL (kN),WL 0° (kN),WL 90° (kN)\nA,2,-30,-20,35,50`, {}],
    ['several dead loads', `${H},DL (kN),SIDL,False ceiling,LL (kN),WL (kN)\nA,2,-15,-10,-5,-20,50`, {}],
    ['a total of the dead loads', `${H},DL (kN),SIDL (kN),Total DL (kN),LL (kN),WL (kN)\nA,2,-20,-10,-30,-20,50`, {}],
    ['negative compression', `${H},Max. Compression (kN),Max. Tension (kN)\nA,2,-75,48`, {}],
    [
      'a case beside each extreme',
      'Member,Lenght (m),Max axial (kN),Comb. no.,Min axial (kN),Comb. no.\nA,2,48,4,-75,1',
      {},
    ],
    ['strut and tie', `${H},"Strut, kN","Tie, kN"\nA,2,75,48`, {}],
    ['two forces in a cell', `${H},Design force (kN)\nA,2,48 (T) / 75 (C)`, {}],
    ['two signs in a cell', `${H},Axial force (kN)\nA,2,+48 / -75`, {}],
    ['an order in the heading', `${H},Force C/T (kN)\nA,2,75 / 48`, {}],
    ['marks under any heading', `${H},Result (kN)\nA,2,75 C & 48 T`, {}],
    ['a member to each column', 'Member,A\nLength (m),2\nTension (kN),48\nCompression (kN),75', {}],
  ])('%s', (_, schedule, settings) => expectRead(schedule, settings, forces(48, 75)));

  test('a share of one load is working', () =>
    expectRead(`${H},DL (kN),LL (kN),WL (kN),0.9DL,1.5WL\nA,2,-30,-20,50,-27,\n`, {}, forces(48, 75)));

  test('DL+LL beside a wind is all dead load, 1.5 (60 + 40), or none of it, 1.5 x 40', () =>
    expectRead(
      `${H},Gravity (kN),Wind (kN)\nA,2,-60,-40\nB,2,-60,40`,
      { sign: 'tension-positive' },
      forces(0, 150),
      forces(60, 90),
    ));

  test.each([
    [`${H},1.5 DL (kN),1.5 WL (kN)\nA,2,60 C,45 C`, /Line 2, column 1.5 WL: "1.5 WL" acts with the dead load/],
    [`${H},Axial (kN),Wind (kN)\nA,2,-60,-45`, /both design forces and unfactored loads/],
    [`${H},Case,Axial (kN)\nA,2,DL,-60\nA,2,Temperature,-20`, /Line 3, column Case: "Temperature" may be a load/],
    [`${H},Case,Axial (kN),Mz (kNm)\nA,2,DL,-60,1\nA,2,LL,-20,1`, /moments and shears of separate loads/],
    [`${H},Axial (kN)\nA,2,60 / 20`, /does not say which force is tension/],
  ])('%j stops its member', async (schedule, notes) =>
    expectResults((await run(schedule)).rows[0], { status: 'ERROR', notes }),
  );

  test('±55 acts both ways', () => expectRead(`${H},Force (kN)\nA,2,±55`, {}, forces(55, 55)));

  test('a live load that relieves is left off', () =>
    expectRead(`${H},DL (kN),LL (kN),Crane load (kN)\nA,2,-30,-20,60`, {}, forces(45, 75)));

  test('a design force that the loads do not account for is checked too, or stops its member', () =>
    expectRead(`${H},DL (kN),LL (kN),Design force (kN)\nA,2,-30,-20,90 C\nB,2,-30,-20,90`, {}, forces(0, 90), {
      status: 'ERROR',
      notes: /column Design force \(kN\): It could be tension or compression/,
    }));

  test('a truss that is named on some rows and not others does not merge members in silence', async () => {
    const { rows } = await run(`Truss,${H},Tension (kN)\nT1,a,1,5\nT1,c,1,5\n,b,1,5\nT2,a,1,5\n,b,1,5`);
    expectResults(rows[2], { status: 'ERROR', notes: /^Line 6, column truss: .*"T1" and "T2"/ });
  });

  test('a truss that is named on its first row goes on down', () =>
    expectRead(
      `Truss,${H},Tension (kN)\nT1,A,2,10\n,B,2,20\nT2,A,2,30\n,B,2,40`,
      {},
      ...[10, 20, 30, 40].map((N) => ({ Truss: N < 30 ? 'T1' : 'T2', ...forces(N, 0) })),
    ));
});

describe('what cannot be told', () => {
  const H = 'Member,Length (m),DL (kN)';

  test.each([
    [`${H},Case 2 (kN),LL (kN)\nA,2,-30,-10,-20`, forces(0, 90)],
    [`${H},Plant,LL (kN)\nA,2,-30,-10,-20`, forces(0, 90)],
    [`${H},Other (kN)\nA,2,-30,90 C`, forces(0, 90)],
    [`${H},Section,Alternative\nA,2,10,ISA 50x50x6,ISA 65x65x6`, { checked_section: 'ISA 65x65x6' }],
    [`Member,Length (m),Qqq (kN)\nA,2,-90`, forces(0, 90)],
    ['सदस्य,लंबाई (m),बल (kN)\nA,2,-90', forces(0, 90)],
  ])('%j is refused with a flag that settles it', async (schedule, expected) => {
    const [, map] = /--set "column_map=([^"]+)"/.exec((await run(schedule)).refusal);
    await expectRead(schedule, { column_map: map }, expected);
  });

  test('an unread column of numbers is named first in the summary, and in unchecked', async () => {
    const schedule = `${H},Section,Area (mm2),ref_x\nA,2,10,ISA 50x50x6,568,1`;
    const { rows, summary } = await run(schedule);
    expect(summary.reminders[0]).toMatch(/numbers under Area \(mm2\) were NOT read.*column_map=Area \(mm2\)=ignore/);
    expect(rows[0].unchecked).toMatch(/^column Area \(mm2\) not read;/);
    expect((await run(schedule, { column_map: 'Area=ignore|ref_x=ignore' })).refusal).toMatch(
      /the column AREA, named in/,
    );
    expect((await run(schedule, { column_map: 'Area (mm2)=ignore' })).rows[0].unchecked).not.toMatch(/not read/);
  });

  test('sections that begin past the first rows are not passed over', async () => {
    const many = Array.from({ length: 600 }, (_, i) => `M${i},2,5,`);
    expect((await run(lines(`${H},Qq`, ...many, 'Z,2,5,ISA 50x50x6'))).refusal).toMatch(
      /line 602 .*column_map=Qq=section/,
    );
  });

  test('a moment under its initials is read', () =>
    expectRead('Member,L (m),Tension (kN),B.M. (kN-m)\nA,2,10,0.4', {}, { design_moment_kNm: 0.4 }));

  test('a label that has become a date is flagged', async () => {
    const label = { value: new Date(Date.UTC(2026, 1, 1)), format: 'd-mmm' };
    const workbook = await workbookOf({
      S: [
        ['Member', 'L (m)', 'Tension (kN)'],
        [label, 2, 10],
      ],
    });
    expect((await runFiles({ 'a.xlsx': workbook })).summary.reminders[0]).toMatch(/a label is a date.*line 2/);
  });
});
