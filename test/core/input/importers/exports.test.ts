import { describe, expect, test } from 'vitest';
import { safWorkbook, SAP_TABLES, STAAD_MODEL, staadForces } from '../../../support/exports.ts';
import { expectResults, rowsOf, run, runFiles } from '../../../support/run.ts';

const loadsOf = ({ text }) => rowsOf(text('proposed.csv'));

describe('STAAD.Pro', () => {
  const cases = (dead, wind, V = 0) => ({
    '1 ROOF': [dead, V],
    '2 UPLIFT': [wind],
    '3 GRAVITY': [1.5 * dead, 1.5 * V],
    '4 STORM': [0.9 * dead + 1.5 * wind, 0.9 * V],
  });
  const forces = staadForces({
    1: cases(40, -10),
    2: cases(40, -30),
    3: cases(-50, 10, 2),
    4: cases(-50, 10, 2),
    5: cases(5, 0),
  });
  const both = (settings, table = forces) => runFiles({ 'forces.txt': table, 'truss.std': STAAD_MODEL }, settings);

  test('-80 at the start and 80 at the end is tension, and no compression', async () => {
    const { rows } = await runFiles({ 'f.txt': staadForces({ 1: { '5 1.5(DL+LL)': [80] } }) }, { length_mm: '2000' });
    expectResults(rows[0], {
      status: 'DESIGNED',
      design_tension_kN: '80',
      design_compression_kN: '',
      slenderness_limit: '400',
    });
  });

  test('the model gives lengths, sections and restraints, and only its combinations are checked', async () => {
    const { rows, summary } = await both();
    expectResults(rows[0], {
      length_mm: '2000',
      length_out_of_plane_mm: '4000',
      checked_section: 'ISA 65x65x6',
      design_tension_kN: '60',
      design_compression_kN: '',
    });
    expectResults(rows[1], { design_compression_kN: '9', slenderness_limit: '250' });
    expectResults(rows[2], {
      length_mm: '2500',
      k_in_plane: '0.85',
      spacing_mm: '10',
      checked_section: '2 ISA 75x50x6',
      design_compression_kN: '75',
    });
    expect(summary.readings[0].remarks).toEqual(
      expect.arrayContaining([
        'Cases checked (2): 3 GRAVITY, 4 STORM.',
        'Cases not checked by themselves: 1 ROOF, 2 UPLIFT.',
      ]),
    );
  });

  test('a load between the joints gives a moment, pinned or not: WL/8 if even, else WL/4', async () => {
    const moments = async (settings) =>
      loadsOf(await both(settings))
        .filter((row) => row.case === '3 GRAVITY')
        .map((row) => Number(row.moment_z_kNm));
    expect(await moments({})).toEqual([0, 0, 1.875, 3.75, 0]);
    expect(await moments({ joints: 'pinned' })).toEqual([0, 0, 1.875, 3.75, 0]);
    expect(await moments({ joints: 'axial-only' })).toEqual([0, 0, 0, 0, 0]);
  });

  test('a foreign section is an ERROR that names it, even when read back, until it is mapped', async () => {
    const first = await both();
    for (const { rows } of [first, await run(first.text('proposed.csv'))])
      expectResults(rows[4], { status: 'ERROR', notes: /"L50X50X5 \(EUROPEAN\)".*section_map/ });
    expectResults((await both({ section_map: 'L50X50X5=ISA 50x50x5' })).rows[4], {
      status: 'PASS',
      checked_section: 'ISA 50x50x5',
    });
  });

  test('the model says which end is the start, however the rows are sorted', async () => {
    const { rows } = await both({}, 'Beam\tL/C\tNode\tFx kN\n2\t3\t2\t80\n2\t3\t4\t-80');
    expectResults(rows[0], { design_tension_kN: '80', design_compression_kN: '' });
  });

  test.each([
    ['1\t3\t7\t-80\n\t\t8\t80', /The model has no beam 1 between nodes 7 and 8/],
    ['1\t3\t1\t-80\n\t\t4\t80\n1\t4\t1\t500', /other end of the forces on line 4 is missing/],
  ])('forces that do not fit are an ERROR %#', async (table, notes) => {
    expectResults((await both({}, `Beam\tL/C\tNode\tFx kN\n${table}`)).rows[0], { status: 'ERROR', notes });
  });

  test('primary cases are never taken as factored, and are combined once they are mapped', async () => {
    const primaries = staadForces({ 1: { '1 ROOF': [40], '2 UPLIFT': [-30] } });
    expect((await both({}, primaries)).refusal).toMatch(
      /no factored combination.*"case_map=1 ROOF=dead\|2 UPLIFT=wind"/,
    );
    expect((await both({ load_factor: '1.5' }, primaries)).refusal).toMatch(/case_map/);
    expect((await both({ case_map: '1=dead' }, primaries)).refusal).toMatch(/case_map leaves out: 2 UPLIFT/);
    expectResults((await both({ case_map: '1=dead|2=wind' }, primaries)).rows[0], {
      design_tension_kN: '60',
      design_compression_kN: '9',
      slenderness_limit: '250',
    });
  });

  test('a load that no factored combination has is not dropped, and a combination that is missing is named', async () => {
    const table = staadForces({ 1: { '1 ROOF': [40], '2 UPLIFT': [-150], '3 GRAVITY': [60] } });
    expect((await both({}, table)).refusal).toMatch(/no design combination has the loads of: 2 UPLIFT/);
    expect((await both({ case_map: 'UPLIFT=ignore' }, table)).refusal).toMatch(/has no case UPLIFT, named in case_map/);
    expect((await both({ case_map: '2=ignore' }, table)).summary.reminders).toContain(
      'Combinations of the model that have no forces here, and are NOT checked: 4.',
    );
  });

  test('a model alone is analysed, and this one has no supports', async () => {
    const { rows } = await runFiles({ 'truss.std': STAAD_MODEL });
    expect(rows.map(({ notes }) => notes)).toEqual(Array(5).fill(expect.stringMatching(/No node has a support/)));
  });
});

describe('SAP2000 and ETABS', () => {
  test('tables are joined; an envelope puts its worst moment with both its extremes; modes are dropped', async () => {
    const result = await run(SAP_TABLES);
    expect(result.rows).toHaveLength(1);
    expectResults(result.rows[0], {
      checked_section: 'CHS 114.3x4.5',
      length_mm: '2000',
      length_out_of_plane_mm: '4000',
      case: 'ENV',
      tension_kN: '58.8',
      compression_kN: '30',
      moment_z_kNm: '2.1',
    });
    expect(result.summary.reminders).toContain(
      'Members of the model that have no forces here, and are NOT checked: B.',
    );
  });

  test('half an envelope is refused', async () => {
    expect((await run(SAP_TABLES.replace(/.*,Min,.*\n/g, ''))).refusal).toMatch(/Export both Max and Min/);
  });

  test('pinned joints drop the moments, envelope or not', async () => {
    expectResults((await run(SAP_TABLES, { joints: 'pinned' })).rows[0], { moment_z_kNm: '0', Mdz_kNm: '' });
  });

  test('cases are added station by station, with their signs', async () => {
    const loads = loadsOf(await run(SAP_TABLES, { case_map: 'DEAD=dead|WX=wind|ENV=ignore' }));
    expect(loads.map((row) => [row.case, row.tension_kN, row.compression_kN, row.moment_z_kNm, row.load_type])).toEqual(
      [
        ['1.5 DEAD', '0', '30', '1.5', 'gravity'],
        ['1.5 DEAD + 1.5 WX', '48', '0', '1.5', 'wind'],
        ['0.9 DEAD + 1.5 WX', '58.8', '0', '2.1', 'wind'],
      ],
    );
  });

  test('combinations whose factors are all 1 are not taken as factored', async () => {
    const definitions =
      'TABLE:  Combination Definitions\nComboName,CaseName,ScaleFactor\nText,Text,Unitless\nENV,DEAD,1\nENV,WX,1\n';
    expect((await run(SAP_TABLES + definitions)).refusal).toMatch(/no factored combination, only: ENV/);
    expectResults((await run(SAP_TABLES + definitions, { load_factor: '1.5' })).rows[0], {
      design_compression_kN: '45',
    });
  });
});

describe('SAF', () => {
  const station = (at, My, loadCase, combination = '', key = '') => [
    'B1',
    loadCase,
    combination,
    key,
    at,
    -20,
    0,
    1,
    0,
    My,
    0.1,
  ];

  test('one load case needs only a factor; My is the major moment', async () => {
    const files = { 'a.xlsx': await safWorkbook([station(2, -1, 'LC1'), station(0, 0.5, 'LC1')]) };
    expect((await runFiles(files)).refusal).toMatch(/load_factor=1.5/);
    const { rows } = await runFiles(files, { load_factor: '1.5' });
    expectResults(rows[0], {
      status: 'PASS',
      checked_section: 'RHS 100x50x4',
      design_compression_kN: '30',
      load_factor: '1.5',
      moment_z_kNm: '1',
      moment_y_kNm: '0.1',
    });
  });

  test('a factored combination is used as it is', async () => {
    const { rows } = await runFiles({
      'a.xlsx': await safWorkbook([station(0, 9, 'LC1'), station(0, 1, '', 'CO1', '1.5*LC1')]),
    });
    expectResults(rows[0], { cases: '1', compression_kN: '20', moment_z_kNm: '1' });
  });
});
