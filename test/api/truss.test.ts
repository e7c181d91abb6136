import { expect, test } from 'vitest';
import { checkTruss, designTruss, InputError } from '../../api/index.ts';
import { masonry } from '../support/masonry.ts';
import { TRIANGLE, trussRows } from '../support/trusses.ts';

const loaded = (load, common) => trussRows(...TRIANGLE, [['C', 'DL', -load]], common);
const WEIGHTLESS = { self_weight: false };

test('a truss is analysed and designed from its rows, and its proposal passes', async () => {
  const { truss, members, joints, forces, nodes, proposed } = await designTruss(loaded(20), WEIGHTLESS);
  expect(truss).toMatchObject({ status: 'DESIGNED', members: 3 });
  expect(members[0]).toMatchObject({ member: 'A-B', design_tension_kN: 30, clause: expect.any(String) });
  expect(forces).toContainEqual({ member: 'A-B', case: 'DL', axial_kN: 20 });
  expect(nodes.find((row) => row.node === 'B' && row.case === 'DL').reaction_y_kN).toBe(10);
  expect(joints.map(({ status }) => status)).toEqual(['PASS', 'PASS', 'PASS']);
  expect((await checkTruss(proposed)).truss.status).toBe('PASS');
});

test('the truss fails with a member, and with its masonry', async () => {
  // Its rafters take 1.5 x 1.118 x 90 = 151 kN, which is more than 4 bolts of 29 kN.
  const given = { section: '2 ISA 75x75x6', ...WEIGHTLESS };
  const weak = await checkTruss(loaded(90, { ...given, section: 'ISA 75x75x6', bolt: 'M16', bolts: 4 }));
  expect([weak.truss.status, weak.members[1].proposed_section]).toEqual(['FAIL', undefined]);
  // 2 x 3000 / 220 is 27, against 12.
  const pier = masonry({ thickness_mm: 220, length_mm: 220, height_mm: 3000, unit_MPa: 10, mortar: 'M1' });
  const carried = await checkTruss([...loaded(10, given), { ...pier, carries: 'A' }]);
  expect([carried.truss, ...carried.members].map(({ status }) => status).join()).toBe('FAIL,PASS,PASS,PASS,FAIL');
});

test('a roof is one row', async () => {
  const roof = { roof: 'howe', span_mm: 6000, rise_mm: 1500, bay_mm: 3000, eaves_mm: 3000, panels: 4 };
  const { truss, members, proposed } = await designTruss({ ...roof, wind_speed_m_s: 39 });
  expect([truss.status, truss.roof, members.length, members.at(-1).member]).toEqual(['DESIGNED', 'howe', 14, 'purlin']);
  expect((await checkTruss(proposed)).truss.mass_kg).toBe(truss.mass_kg);
  expect((await designTruss(roof)).members).toMatchObject([
    { status: 'ERROR', notes: expect.stringContaining('wind_speed_m_s') },
  ]);
});

test.each([
  [[], /no rows/],
  [[{ member: 'M', length_mm: 1000, tension_kN: 5 }], /no nodes/],
  [['A', 'B'].flatMap((truss) => loaded(5).map((row) => ({ truss, ...row }))), /more than one truss/],
  [loaded(5, { colour: 'red' }), /no column "colour"/],
])('what is not one truss is refused', async (rows, cause) => {
  await expect(designTruss(rows)).rejects.toSatisfy(
    (error) => error instanceof InputError && cause.test(error.message),
  );
});
