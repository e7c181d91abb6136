import { expect, test } from 'vitest';
import { checked, expectResults } from '../../support/run.ts';

test.each([
  // 100 kN needs 440 mm2.
  [{ family: 'rod', connection: 'none' }, 'ROD 27'],
  [{ family: 'equal-angle', min_leg_mm: 60, min_thickness_mm: 6 }, 'ISA 60x60x6'],
  [{ stock: 'ISA 100x100x10|ISA 40x40x3|ISA 75x75x6' }, 'ISA 75x75x6'],
  [{ family: 'double-angle', stock: 'ISA 100x100x10|ISA 75x75x6' }, '2 ISA 75x75x6'],
])('within the limits %j, 100 kN takes %s', async (limits, section) => {
  expectResults(await checked({ tension_kN: 100, ...limits }), { status: 'DESIGNED', proposed_section: section });
});

test('a given bolt size, class and gusset are kept, and the layout is designed again', async () => {
  const row = await checked({
    tension_kN: 100,
    section: 'ISA 100x100x10',
    bolt: 'M16',
    bolt_class: '8.8',
    bolts: 9,
    gusset_mm: 12,
  });
  expectResults(row, { checked_connection: /^9 M16 8.8/, proposed_connection: /^[2-8] M16 8.8, .*gusset 12$/ });
});

test('where nothing works the member fails and the notes say why', async () => {
  expectResults(await checked({ tension_kN: 9000, family: 'angle' }), {
    status: 'FAIL',
    proposed_section: '',
    notes: /ISA 200x200x25, fails on gross yield/,
  });
});

test('a designed joint leaves room for the one at the other end', async () => {
  const row = await checked({ family: 'angle', length_mm: 900, tension_kN: 140, connection: 'friction' });
  const [bolts, pitch, end] = /^(\d+) M.*pitch (\d+), end (\d+)/.exec(row.proposed_connection).slice(1).map(Number);
  expect(end + (bolts - 1) * pitch).toBeLessThanOrEqual(450);
});
