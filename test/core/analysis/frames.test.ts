import { test } from 'vitest';
import { RIGID } from '../../../core/columns/geometry-kinds.ts';
import { loadingOf, solved, structureOf } from '../../support/structures.ts';
import { expectClose } from '../../support/trusses.ts';

const [EI, L, w, P] = [2e12, 4000, 3, 5000];
const BEAM = { EA: 1e17, EIz: EI, EIy: EI / 4, GJ: EI / 10, weight: 0 };
const FIXED = 'xyzrxryrz';
const close = (actual, expected) => expectClose(actual, expected, 1e-6 * Math.abs(expected) + 1e-6);
const down = (shape, size, start = 0, end = L) => ({ link: 0, shape, force: [0, -size, 0], start, end });

function beam(far, load, fixity = RIGID) {
  const structure = structureOf({ a: [0, 0, FIXED], b: [L, 0, far] }, [['a-b', { fixity }]]);
  return solved(structure, BEAM, loadingOf(structure, {}, [load]));
}

test.each([
  ['fixed ends, even load', FIXED, down('even', w), -(w * L * L) / 12, (w * L * L) / 24],
  ['fixed ends, point load at a quarter', FIXED, down('point', P, L / 4), (-9 * P * L) / 64, (9 * P * L) / 128],
  ['fixed ends, rising load', FIXED, down('rising', w), -(w * L * L) / 20, w * L * L * (Math.sqrt(0.3) / 10 - 1 / 30)],
  ['propped, even load', 'y', down('even', w), -(w * L * L) / 8, (9 * w * L * L) / 128],
  ['propped, point load at the middle', 'y', down('point', P, L / 2), (-3 * P * L) / 16, (5 * P * L) / 32],
  ['cantilever, load on its outer half', '', down('even', w, L / 2), (-3 * w * L * L) / 8, 0],
  ['cantilever, falling load', '', down('falling', w), -(w * L * L) / 6, 0],
])('%s', (_, far, load, hogging, sagging) => {
  const { Mz } = beam(far, load).forces('a-b').bending;
  close(Mz[0], hogging);
  expectClose(Mz[1], sagging, 0.01);
});

test('a release makes a prop of a fixed end, and half a release halves the moment there', () => {
  close(beam(FIXED, down('even', w), { ...RIGID, z: [1, 0] }).reaction('b')[1], (3 * w * L) / 8);
  close(beam(FIXED, down('even', w), { ...RIGID, z: [0.5, 0] }).forces('a-b').bending.endMz, (w * L * L) / 16);
});

test('a cantilever deflects w L^4 / 8 EI', () => {
  close(beam('', down('even', w)).move('b')[1], -(w * L ** 4) / (8 * EI));
});

test('a support that sinks gives 6 EI d / L^2', () => {
  const structure = structureOf({ a: [0, 0, FIXED], b: [L, 0, FIXED] }, [['a-b', { fixity: RIGID }]]);
  close(
    solved(structure, BEAM, loadingOf(structure, {}, [], { b: [0, -10, 0] })).forces('a-b').bending.endMz,
    (6 * EI * 10) / L ** 2,
  );
});

test('a square portal with fixed feet sways 5 H h^3 / 84 EI, with 2 H h / 7 at each foot', () => {
  const structure = structureOf(
    { a: [0, 0, FIXED], b: [0, L], c: [L, L], d: [L, 0, FIXED] },
    ['a-b', 'b-c', 'd-c'].map((label) => [label, { fixity: RIGID }]),
  );
  const { move, reaction } = solved(structure, { ...BEAM, EA: 1e14 }, loadingOf(structure, { b: [P, 0, 0] }));
  close(move('b')[0], (5 * P * L ** 3) / (84 * EI));
  close(reaction('d')[5], (2 * P * L) / 7);
});

test.each([
  [0, EI],
  [Math.PI / 2, EI / 4],
])('a cantilever bent on plan twists and bends, rolled by %f', (roll, stiffness) => {
  const structure = structureOf(
    { a: [0, 0, 0, FIXED], b: [L, 0, 0], c: [L, 0, L / 2] },
    ['a-b', 'b-c'].map((label) => [label, { fixity: RIGID, roll }]),
    false,
  );
  const { move, forces } = solved(structure, { ...BEAM, EA: 1e10 }, loadingOf(structure, { c: [0, -P, 0] }));
  close(-move('c')[1], (P * (L ** 3 + (L / 2) ** 3)) / (3 * stiffness) + (P * (L / 2) ** 2 * L) / BEAM.GJ);
  close(forces('a-b').bending.Mt, (P * L) / 2);
});

test('a member that is free to spin about its own axis is no mechanism', () => {
  const structure = structureOf(
    { a: [0, 0, 0, 'xyz'], b: [0.6 * L, 0, 0.8 * L, 'xyz'] },
    [['a-b', { fixity: RIGID }]],
    false,
  );
  close(
    solved(structure, BEAM, loadingOf(structure, {}, [down('even', w)])).forces('a-b').bending.Mz[1],
    (w * L * L) / 8,
  );
});
