import { expect, test } from 'vitest';
import { checked, expectResults, run } from '../../../support/run.ts';

const good = { member: 'A', length_mm: 2000, tension_kN: 50, section: 'ISA 65x65x6' };

test.each([
  [{ length_mm: '' }, /Line 3, column length_mm: It is blank/],
  [{ length_mm: '3.2' }, /column length_mm: "3.2" is outside 50 to 200000 mm/],
  [{ length_mm: '2 furlongs' }, /"furlongs" is not a unit of length/],
  [{ tension_kN: 'fifty' }, /Line 3, column tension_kN: "fifty" is not a number/],
  [{ tension_kN: '0x10' }, /column tension_kN/],
  [{ tension_kN: '1e999' }, /column tension_kN/],
  [{ tension_kN: -50 }, /not a magnitude of tension. Put signed forces in axial_kN/],
  [{ tension_kN: '50 t' }, /tonnes or tension/],
  [{ tension_kN: '' }, /No force is given/],
  [{ dead_kN: 5 }, /both design forces and unfactored loads/],
  [{ sense: 'C' }, /column sense: It says C/],
  [{ tension_kN: '', dead_kN: 30, sense: 'C' }, /column sense: It says C/],
  [{ line_spacing_mm: 55 }, /column bolt_lines/],
  [{ section: 'ISA 65x65x7' }, /column section: ISA 65x65x7 is not in .* Nearest: /],
  [{ steel: 'S355' }, /column steel: "S355" is not understood/],
  [{ fy_MPa: 450 }, /not below the ultimate/],
  [{ bolt: 'M17' }, /column bolt/],
  [{ bolts: 2.5 }, /not a whole number/],
  [{ member: '' }, /column member: It is blank/],
  [{ section: 'CHS 60.3x3.6', connection: 'bolted' }, /column connection: .* Use one of: welded, none/],
  [{ section: '', family: 'chs', connection: 'bolted' }, /column connection/],
  [{ holes: '0:30', hole_mm: 18 }, /for a flat/],
  [{ section: '2 ISA 65x65x6', spacing_mm: 8, gusset_mm: 12 }, /cannot pass through a gap of 8/],
  [{ connection: 'friction', bolt_class: '4.6' }, /high strength bolts/],
  [{ 'Torsion (kNm)': 3 }, /column Torsion \(kNm\): torsion .* cannot be checked/],
  [{ 'Snow (kN)': 3 }, /column Snow \(kN\): It looks like a force, .* but is not understood/],
])('%j is an ERROR row, stays one in both outputs, and the rest go on', async (cells, message) => {
  const { rows, text } = await run([good, { ...good, member: 'B', ...cells }, { ...good, member: 'C' }]);
  expect(rows.map(({ status }) => status)).toEqual(['PASS', 'ERROR', 'PASS']);
  expectResults(rows[1], { notes: message, utilisation: '' });
  for (const name of ['schedule.csv', 'proposed.csv']) expect((await run(text(name))).rows[1].status).toBe('ERROR');
});

test.each([
  [{ length_mm: 2100 }, /Line 3, column length_mm: "2100" disagrees with "2000"/],
  [{ section: 'ISA 65x65x8' }, /Line 3, column section: "ISA 65x65x8" disagrees/],
  [{ tension_kN: '' }, /Line 3: No force is given/],
])('a second row with %j stops its member', async (cells, message) => {
  expectResults(await checked(good, { ...good, ...cells }), { status: 'ERROR', notes: message });
});

test('two spellings of one length and one section agree', async () => {
  expectResults(await checked(good, { ...good, length_mm: '2 m', section: 'ISA65X65X6' }), { status: 'PASS' });
});

test('a row with more cells than the header is not trusted, now or when read back', async () => {
  const { rows, text } = await run('member,length_mm,section,tension_kN\nA,2000,ISA 65x65x6,1,250\n');
  expectResults(rows[0], { status: 'ERROR', notes: /Line 2: The row has more cells than the header, ending "250"/ });
  expect((await run(text('proposed.csv'))).rows[0].status).toBe('ERROR');
});

test('without optimising, a blank section is an ERROR and a blank connection is still designed', async () => {
  const { rows } = await run([good, { ...good, member: 'B', section: '' }], {}, { optimise: false });
  expectResults(rows[0], { status: 'PASS', connection_source: 'designed', proposed_section: '' });
  expectResults(rows[1], { status: 'ERROR', notes: /optimising is off/ });
});

test.each([
  ['', /is empty/],
  ['member,length_mm,tension_kN\n', /no members/],
  ['member,length_mm,section\nA,2000,ISA 65x65x6', /has no forces/],
  ['member,length,tension_kN\nA,2,50', /column length: it has no unit.*--set length_unit=/],
  ['member,length_mm,Force (kN)\nA,2000,50', /--set sign=tension-positive or sign=compression-positive/],
  ['member,length_mm,length_m,tension_kN\nA,2000,2,50', /both mean length_mm/],
  ['member,length_mm,tension_kN\n"A,2000,50\nB,2000,50', /line 2: a quotation mark is never closed/],
  ['one,two\n1,2', /no header row/],
])('the file %j is refused', async (schedule, message) => {
  expect((await run(schedule)).refusal).toMatch(message);
});

test.each([
  [{ stel: 'E350' }, /no column or setting named "stel". The nearest is steel/],
  [{ max_bolts: 'many' }, /Setting max_bolts=many: "many" is not a number/],
])('the settings %j are refused', async (settings, message) => {
  expect((await run([good], settings)).refusal).toMatch(message);
});
