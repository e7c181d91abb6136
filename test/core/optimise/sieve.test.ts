import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { STANDARD } from '../../../core/model/details.ts';
import { withDetails } from '../../../core/model/member.ts';
import { prepare } from '../../../core/optimise/assess.ts';
import { sieveOf, tryCandidate } from '../../../core/optimise/search.ts';
import { seeded } from '../../support/arbitrary.ts';
import { requestOf } from '../../support/read.ts';

const oneOf = (...values) => fc.constantFrom(...values);

const angles = fc.record({
  code: oneOf('IS800:2007', 'IS800:2007-WSM', 'IS800:1984'),
  family: oneOf('angle', 'double-angle', 'angle|double-angle|flat'),
  connection: oneOf('bolted', 'welded', 'none'),
  bolt: oneOf('', '', 'M20'),
  tacked: oneOf('', '', 'no'),
  in_plane_axis: oneOf('', '', 'y'),
  k: oneOf('', 0.7),
  gusset_mm: oneOf('', '', 20),
  spacing_mm: oneOf('', '', '', 30),
  length_out_of_plane_mm: oneOf('', 5000),
  target_utilisation: oneOf('', 0.8),
});
const tubes = fc.record({ code: oneOf('IS806'), steel: oneOf('', 'YSt240', 'YSt310') });
const loads = fc.record({
  length_mm: fc.integer({ min: 300, max: 4000 }),
  tension_kN: fc.integer({ min: 1, max: 250 }),
  compression_kN: fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 200 })),
});

test('the sieve passes over only what the checks refuse', () => {
  let passedOver = 0;
  fc.assert(
    fc.property(fc.oneof(angles, angles, angles, tubes), loads, fc.boolean(), (kind, forces, isUniform) => {
      const bolt = kind.connection === 'bolted' ? kind.bolt : '';
      const { search } = prepare(requestOf({ ...kind, ...forces, bolt }), true);
      const own = { ...search, member: withDetails(search.member, isUniform ? STANDARD : undefined) };
      const isWorthTrying = sieveOf(own);
      const refused = own.list.slice(0, 150).filter((candidate) => !isWorthTrying(candidate));
      passedOver += refused.length;
      expect(refused.filter((candidate) => tryCandidate(own, candidate)).map(({ id }) => id)).toEqual([]);
    }),
    seeded(400),
  );
  expect(passedOver).toBeGreaterThan(5000);
});
