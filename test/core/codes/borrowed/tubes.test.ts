import { expect, test } from 'vitest';
import {
  chordInGap,
  rectangularGap,
  rectangularOverlap,
  rectangularY,
} from '../../../../core/codes/borrowed/tubes/rectangular.ts';
import { roundK, roundPunching, roundX, roundY } from '../../../../core/codes/borrowed/tubes/round.ts';
import { gapBetween } from '../../../../core/codes/borrowed/tubes/tube.ts';
import { joined } from '../../../support/joints.ts';
import { expectResults } from '../../../support/run.ts';
import { trussRows } from '../../../support/trusses.ts';

const radians = (degrees) => (degrees * Math.PI) / 180;
const round = (d, t, fy = 355) => ({ isRound: true, h: d, b: d, t, fy, A: Math.PI * (d - t) * t });
const box = (h, b, t, A, fy = 355) => ({ isRound: false, h, b, t, fy, A });
const at = (tube, degrees) => ({ ...tube, s: Math.sin(radians(degrees)) });
const pressed = (tube, kN, kf = 1) => ({ ...tube, n: (1000 * kN) / (tube.A * tube.fy), gM5: 1, kf });
const valuesOf = (working) => ({ ...working.values, kN: working.result / 1000 });
const inKN = (workings) => Object.fromEntries(workings.map(({ rule, result }) => [rule.title, result / 1000]));
const gapAt45 = (h0, e, h1, h2) => gapBetween(h0, e, [h1, radians(45)], [h2, radians(135)]);

test('H1: a K joint with a gap, on a square chord', () => {
  const [chord, brace] = [pressed(box(200, 200, 8, 5924, 420), 1364, 0.9), at(box(150, 150, 6, 3363, 420), 45)];
  expect(gapAt45(200, 20.1, 150, 150)).toBeCloseTo(28, 0);
  expectResults(inKN(rectangularGap(chord, brace, [brace, brace], 28)), {
    'chord face, K joint': 807.4,
    'chord shear in the gap': 1106,
    'effective width of the brace': 1148,
    'punching of the chord': 1566,
  });
  expectResults(valuesOf(chordInGap(chord, [brace, brace], 28, 600e3 * brace.s)), { Av: 3584, kN: 2067 });
});

test('H2: an overlap of rectangular braces', () => {
  const chord = pressed(box(203.2, 203.2, 11.81, 8710, 317), 0);
  const [top, under] = rectangularOverlap(
    chord,
    at(box(127, 76.2, 5.92, 1000, 317), 60),
    box(152.4, 101.6, 7.39, 1561, 317),
    53.3,
  );
  expectResults(valuesOf(top), { be: 76.2, beov: 69.2, kN: 705 });
  expectResults(valuesOf(under), { kN: 1101 });
});

test('H3: a K joint with a gap, on a round chord', () => {
  const [chord, strut, tie] = [pressed(round(219.1, 12.5), 1000), at(round(139.7, 5), 45), at(round(114.3, 3.6), 45)];
  expect(gapAt45(219.1, 0.3, 139.7, 114.3)).toBeCloseTo(40, 0);
  expectResults(valuesOf(roundK(chord, strut, 139.7, 40)), { gamma: 8.764, kg: 1.761, kp: 0.86, kN: 985.9 });
  expectResults(
    [strut, tie].map((brace) => roundPunching(chord, brace).result / 1000),
    [1919, 1570],
  );
});

test('H4: a round Y joint', () => {
  const [chord, brace] = [pressed(round(168.3, 6.4, 345), 0), at(round(114.3, 5.6, 345), 45)];
  expectResults(inKN([roundY(chord, brace), roundPunching(chord, brace)]), {
    'chord face, Y joint': 312.8,
    'punching of the chord': 781.4,
  });
});

test('H5: a round X joint', () => {
  const [chord, brace] = [pressed(round(139.7, 5), 100), at(round(76.1, 4), 90)];
  expectResults(valuesOf(roundX(chord, brace)), { kp: 0.955, kN: 78.86 });
  expectResults(valuesOf(roundPunching(chord, brace)), { kN: 245.0 });
});

test('H6: a round overlap', () => {
  // Half of the brace's 88.9 / sin 45 lies on the other.
  const g = gapAt45(168.3, -52.7, 88.9, 88.9);
  expectResults([g], [-62.86]);
  expectResults(valuesOf(roundK(pressed(round(168.3, 8), 350), at(round(88.9, 5), 45), 88.9, g)), {
    kg: 2.245,
    kN: 471.1,
  });
});

test('H7: a wide strut on a square chord, on curve c', () => {
  const modes = rectangularY(pressed(box(160, 160, 8, 4644), 325), at(box(140, 140, 6, 3123), 60), false, true);
  expectResults(inKN([...modes, ...modes[0].from]), {
    'chord face': 624.4,
    'chord side wall': 795.4,
    'chord face and side wall': 652.9,
    'effective width of the brace': 942.9,
    'punching of the chord': 877.2,
  });
});

/** Two braces under a top chord at O, with forces given. */
function underChord({ strut = -80, tie = 50, drop = 1000, chord = 'CHS 114.3x4.5', brace = 'CHS 60.3x2.9' }, settings) {
  const nodes = { O: [0, 0], L: [-1500, 0], R: [1500, 0], A: [-1000, -drop], B: [1000, -drop] };
  const members = [
    ['L-O', { section: chord, axial_kN: -200 }],
    ['O-R', { section: chord, axial_kN: -200 - ((tie - strut) * 1000) / Math.hypot(1000, drop) }],
    ['O-A', { section: brace, axial_kN: strut }],
    ['O-B', { section: brace, axial_kN: tie }],
    ...['L-A', 'A-B', 'B-R'].map((label) => [label, { section: brace, axial_kN: 1 }]),
  ];
  return joined(trussRows(nodes, members, [], { steel: 'YSt310', case: 'design', factored: 'yes' }), settings, {
    optimise: false,
  });
}

test('H8: a strut that is good for more than its force fails at its joint, under a purlin', async () => {
  const { joint, member, summary } = await underChord({});
  // 50/84.6 + 30/60.3
  expectResults(joint('O'), {
    kind: 'tube K gap',
    status: 'FAIL',
    utilisation: 1.09,
    governing_part: 'O-A',
    eccentricity_mm: '0',
  });
  expectResults(member('O-A'), { status: 'FAIL', utilisation: 1.09, failures: /^tube joint at joint O/ });
  expect([member('O-B').failures, summary.joints.FAIL > 0]).toEqual([expect.not.stringContaining('joint O'), true]);
  expectResults((await underChord({}, { tube_joint_factor: '1' })).joint('O'), {
    status: 'PASS',
    utilisation: 1.089 / 1.1,
  });
});

test('forces that agree within a fifth are all K', async () => {
  const { joint } = await underChord({ strut: -80, tie: 70 });
  expectResults(joint('O'), { status: 'PASS', utilisation: 80 / 84.6, governing: 'tube joint' });
});

test.each([
  [{ drop: 500 }, /least angle to the chord.* 26.6 < 30/],
  [{ brace: 'CHS 21.3x2.6' }, /least width of the brace over the chord's/],
  [{ chord: 'CHS 323.9x6.3', brace: 'CHS 88.9x3.2' }, /largest d\/t of the chord/],
  [{ chord: 'SHS 180x180x4', brace: 'SHS 75x75x4' }, /largest side over thickness of the chord/],
  [{ chord: 'CHS 88.9x4.8', brace: 'CHS 101.6x3.6' }, /largest width of the brace over the chord's/],
])('outside its range of validity a joint fails, however light its load: %j', async (change, limit) => {
  const { joint, member } = await underChord({ strut: -1, tie: 1, ...change });
  expectResults(joint('O'), { status: 'FAIL', failures: limit });
  expect(member('O-A').status).toBe('FAIL');
});

test('a rectangular brace on a round chord is said to be unchecked', async () => {
  const { joint, member } = await underChord({ brace: 'SHS 63.5x63.5x3.2' });
  expectResults(joint('O'), { status: 'UNCHECKED', utilisation: '', notes: /rectangular brace on a round chord/ });
  expect(member('O-A').unchecked).toContain('wall or plate that the tube is welded to');
});
