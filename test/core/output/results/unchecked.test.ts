import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LEFT_OUT } from '../../../../core/output/results/unchecked.ts';
import { checked, run } from '../../../support/run.ts';

const tie = { tension_kN: 30 };

test.each([
  [{ ...tie, section: '2 ISA 65x65x6', connection: 'none' }, ''],
  [{ ...tie, section: 'FLAT 100x10', joint: 'double-cover' }, ''],
  [{ ...tie, section: 'ISA 65x65x6' }, 'gusset outline and its joint to the chord'],
  [
    { compression_kN: 30, section: 'ISA 65x65x6' },
    'gusset outline and its joint to the chord; gusset bending from a strut on one face',
  ],
  [{ ...tie, section: 'CHS 60.3x3.6' }, 'wall or plate that the tube is welded to'],
  [{ ...tie, section: 'ROD 20' }, 'nuts, turnbuckles and anchorages'],
  [{ ...tie, section: 'FLAT 100x10', joint: 'lap' }, 'bending from the offset of the splice'],
  [
    { ...tie, section: 'WI 200x10+300x8', connection: 'none', torsion_kNm: 0.01 },
    'slight torsion; welds between its plates',
  ],
  [{ section: 'ISMB 200', connection: 'none', point_load_kN: 10 }, 'web under the point load'],
  [{ section: 'ISMC 150', use: 'purlin', udl_kN_per_m: 1 }, 'end connection; twist from a load off the shear centre'],
])('%j leaves unchecked: %s', async (cells, unchecked) => {
  expect(await checked(cells)).toMatchObject({ status: 'PASS', unchecked });
});

test('what is unchecked is counted in the summary and shown on the sheet', async () => {
  const members = ['ISA 65x65x6', 'ISA 75x75x6', 'ROD 20'].map((section) => ({
    member: section,
    section,
    length_mm: 1000,
    ...tie,
  }));
  const { summary, text } = await run(
    [...members, { ...members[0], member: 'chord', connection: 'none' }],
    {},
    { chunkMembers: 1 },
  );
  expect(summary).toMatchObject({
    with_unchecked: 3,
    unchecked: { 'gusset outline and its joint to the chord': 2, 'nuts, turnbuckles and anchorages': 1 },
  });
  expect(text('report.html')).toMatch(/Not checked:<\/b> nuts, turnbuckles and anchorages/);
});

test('the manual explains every phrase', () => {
  const manual = readFileSync('docs/checks.md', 'utf8');
  expect(Object.keys(LEFT_OUT).filter((phrase) => !manual.includes(`\`${phrase}\``))).toEqual([]);
});

test('where the limits leave no tube, the schedule is not blamed', async () => {
  const { rows } = await run(readFileSync('examples/tubes-is806.csv'), { min_leg_mm: '50', min_thickness_mm: '5' });
  expect(rows.find(({ member }) => member === 'sling')).toMatchObject({
    status: 'FAIL',
    notes: expect.stringMatching(/^No chs section fits the limits.*min_thickness_mm/),
  });
});
