import { describe, expect, test } from 'vitest';
import { inJointAxes } from '../../../../core/check/joint/actions.ts';
import { outlineFindings } from '../../../../core/check/joint/gusseted.ts';
import { sectionStress } from '../../../../core/codes/borrowed/whole-gusset.ts';
import {
  anchorStrength,
  bearingOnConcrete,
  plateInUplift,
  prying,
  slabThickness,
} from '../../../../core/codes/is800-2007/bases.ts';
import { laidAt } from '../../../../core/model/joint/strip.ts';
import { fittingsOf, plateMass } from '../../../../core/optimise/joint/parts.ts';
import { madeFrom } from '../../../support/joints.ts';
import { checked, expectResults } from '../../../support/run.ts';
import { trussRows } from '../../../support/trusses.ts';

const bolted = (section, bolts, more) => ({
  section,
  bolt: 'M16',
  bolts,
  pitch_mm: 50,
  end_mm: 35,
  gauge_mm: 35,
  gusset_mm: 8,
  ...more,
});

/** The joint at O of a chord from L to R, with webs A straight up and B along (0.6, 0.8). */
async function jointWith(A, B, chord, [left, right]) {
  const nodes = { O: [0, 0], L: [-2000, 0], R: [2000, 0], A: [0, 1500], B: [1200, 1600] };
  const rim = ['L-A', 'A-B', 'B-R'].map((label) => [
    label,
    { section: '2 ISA 65x65x6', gusset_mm: chord.gusset_mm, axial_kN: 1 },
  ]);
  const members = [
    ['O-A', A],
    ['O-B', B],
    ['L-O', { ...chord, axial_kN: left }],
    ['O-R', { ...chord, axial_kN: right }],
    ...rim,
  ];
  const { made } = await madeFrom(trussRows(nodes, members, [], { case: 'design', factored: 'yes' }));
  return made.built.joined.joints.find(({ label }) => label === 'O');
}

/** In kN where they are forces, by "part: title". */
function resultsOf(joint, changes = {}) {
  const findings = outlineFindings(
    { ...joint.detail, gusset: { ...joint.detail.gusset, ...changes } },
    inJointAxes(joint.axes, joint.cases),
  );
  return (name) => {
    const { check } = findings.find(({ part, check }) => `${part}: ${check.working.rule.title}` === name);
    return {
      ...check.working.from?.[0]?.values,
      ...check.working.values,
      kN: check.capacity / 1000,
      demand: check.demand,
    };
  };
}

const WIDE = [
  [-900, -40],
  [900, -40],
  [900, 1500],
  [-900, 1500],
];
const endAt = (joint, label) => joint.detail.gusset.ends[joint.detail.ends.findIndex((arm) => arm.label === label)];

describe('G7, a whole joint', () => {
  const CHORD = { section: '2 ISA 75x75x6', bolt: 'M16', gauge_mm: 40, gusset_mm: 8 };
  const g7 = (boltsInA) =>
    jointWith(
      bolted('2 ISA 65x65x6', boltsInA, { axial_kN: -80 }),
      bolted('2 ISA 65x65x6', 3, { axial_kN: 125 }),
      CHORD,
      [175, 100],
    );
  const outline = (lastY) => [
    [-35, -40],
    [200, -40],
    [200, 205],
    [145, 250],
    [-35, lastY],
  ];
  const chordOf = ({ detail: { gusset } }) => ({
    ...gusset.chord,
    fastening: { ...gusset.chord.fastening, rows: 3, count: 3, pitch: 80, length: 160 },
    holes: [
      [0, 0],
      [80, 0],
      [160, 0],
    ],
    lines: [
      [
        [0, 0],
        [160, 0],
      ],
    ],
  });

  test('is laid out as published, and its plate is no heavier by a twentieth', async () => {
    const joint = await g7(2);
    expect(['O-A', 'O-B'].map((label) => endAt(joint, label).setback)).toEqual([45, 115]);
    const [plate] = fittingsOf(joint).plates;
    expect(plateMass({ ...plate, outline: outline(165) })).toBeCloseTo(3.72, 2);
    expect(plateMass(plate) / 3.72).toBeLessThan(1.05);
  });

  test('has the published strengths within its published outline', async () => {
    const joint = await g7(2);
    const result = resultsOf(joint, { outline: outline(165), chord: chordOf(joint) });
    expectResults(result('O-A: gusset buckling'), { bw: 57.7, Lc: 80, KLr: 41.6, kN: 90.4 });
    expectResults(result('O-B: gusset yield'), { bw: 115.5, kN: 209.9 });
    expectResults(result('O-B: gusset rupture'), { kN: 230.2 });
    expectResults(result('O-B: gusset block shear'), { kN: 247.0 });
    expectResults(result("the chord's toe: gusset section"), { L: 235, V: 75e3, N: 20e3, M: 0.975e6, demand: 73.1 });
    expectResults(result("the chord's toe: gusset shear"), { kN: 182.5 });
    expectResults(result("the chord's bolts: gusset shear rupture"), { kN: 246.8 });
    expectResults(result('the chord: bolt shear'), { Fb: 30.05e3, Vdsb: 58.0e3 });
  });

  test('with a third bolt in A, its Whitmore width is clipped by the outline', async () => {
    const result = resultsOf(await g7(3), { outline: outline(215) });
    expectResults(result('O-A: gusset yield'), { bs: 115.5, bw: 70 });
  });
});

describe('ends on a plate that does not clip them', () => {
  const IDLE = { section: 'ISA 65x65x6', axial_kN: 1 };

  test('G1: bolts in single angles and in a continuous pair', async () => {
    const common = { bolt: 'M20', pitch_mm: 60, end_mm: 40, gusset_mm: 12 };
    const angle = (axial_kN) => ({ ...common, section: 'ISA 100x100x8', axial_kN });
    const joint = await jointWith(angle(140), angle(180), { ...common, section: '2 ISA 100x100x8' }, [308, 200]);
    // 140/45.3 and 180/45.3 are 3.1 and 3.98.
    expect(['O-A', 'O-B'].map((label) => endAt(joint, label).fastening.rows)).toEqual([4, 4]);
    const result = resultsOf(joint, { outline: WIDE });
    expectResults(result('O-A: gusset yield'), { bw: 207.8, kN: 566.9 });
    expectResults(result('O-A: gusset rupture'), { kN: 658.3 });
    const { Vdsb, beta } = result('the chord: bolt shear');
    expectResults([Vdsb / beta], [90.6e3]);
    const pair = await checked({ ...common, section: '2 ISA 100x100x8', tension_kN: 100, max_bolts: 2 });
    expect(pair.checked_connection).toMatch(/^2 M20/);
    expectResults(await checked({ ...angle(40), bolts: 4, gauge_mm: 55 }), { bolt_bearing_kN: 4 * 79.5 });
  });

  const AMERICAN = { fy_MPa: 345, fu_MPa: 448 };

  test('G2: two lines of seven bolts', async () => {
    const plate = { ...AMERICAN, gusset_mm: 25.4 };
    const bolts = {
      bolt: 'M22',
      hole_mm: 25.4,
      bolts: 7,
      bolt_lines: 2,
      pitch_mm: 76.2,
      line_spacing_mm: 76.2,
      end_mm: 38.1,
      gauge_mm: 76.2,
    };
    const brace = (axial_kN) => ({ ...plate, ...bolts, section: '2 ISA 200x150x20', gusset_k: 0.5, axial_kN });
    for (const force of [1000, -1000]) {
      const joint = await jointWith(
        brace(force),
        { ...IDLE, ...plate },
        { ...plate, section: '2 ISA 100x100x10' },
        [1, 1],
      );
      // Its first row is 247.9 from the chord's bolts, and the plate ends 38.1 past its last.
      const ends = joint.detail.gusset.ends.map((end) =>
        end === endAt(joint, 'O-A') ? laidAt(end, 247.9 - 38.1) : laidAt(end, 2000),
      );
      const result = resultsOf(joint, { ends, outline: WIDE.map(([x, y]) => [x, Math.min(y, 247.9 + 457.2 + 38.1)]) });
      expectResults(result('O-A: gusset yield'), { bw: 604.1, kN: 4813 });
      if (force < 0) expectResults(result('O-A: gusset buckling'), { Lc: 247.9, KLr: 16.9, kN: 4755 });
      else {
        expectResults(result('O-A: gusset rupture'), { kN: 4533 });
        expectResults(result('O-A: gusset block shear'), { Avg: 25161, Avn: 16774, Atn: 1290, kN: 3731 });
      }
    }
  });

  test('G3: side welds', async () => {
    const plate = { ...AMERICAN, gusset_mm: 12.7, connection: 'welded' };
    const tie = { ...plate, section: '2 FLAT 101.6x12', weld_mm: 6, weld_length_mm: 203.2, axial_kN: 300 };
    const joint = await jointWith(
      tie,
      { ...plate, ...IDLE, section: 'ISA 65x65x8' },
      { ...plate, section: '2 ISA 100x100x10' },
      [1, 1],
    );
    const result = resultsOf(joint, {
      outline: WIDE.map(([x, y]) => [x, Math.min(y, endAt(joint, 'O-A').setback + 203.2)]),
    });
    expectResults(result('O-A: gusset yield'), { bw: 336.2, kN: 1339 });
    expectResults(result('O-A: gusset block shear'), { kN: 1351 });
  });
});

test('G4: a section under a force that is off its middle', () => {
  const { values } = sectionStress({ t: 15, fy: 355, fu: 470 }, 195, 406.9e3, 0, 406.9e3 * 44.5);
  expectResults(values, { fe: 329.6 });
});

test('G5: a slab base', () => {
  const bearing = bearingOnConcrete({ R: 1500e3, L: 450, B: 400, Tm: 0, Lc: 200, fck: 20 });
  expectResults(bearing, { demand: 8.33, capacity: 9 });
  expectResults(slabThickness(bearing.demand, 75, 75, 250, 20), { demand: 19.0 });
});

test('G6: a base plate in uplift', () => {
  const anchored = { d: 20, lv: 40, e: 40, be: 100, t: 12, fy: 250 };
  expectResults(prying(anchored, 20e3).values, { le: 19.76, Q: 18.2e3 });
  expectResults(anchorStrength(anchored, 20e3, 5e3).working.values, { Tdb: 68.5e3, Ub: 0.32 }, 1);
  expectResults(plateInUplift(anchored, 20e3), { demand: 441e3, capacity: 655e3 });
});
