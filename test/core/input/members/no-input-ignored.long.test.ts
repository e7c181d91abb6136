import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { assessMembers } from '../../../../core/batch/members.ts';
import { COL, COLUMNS as EVERY_COLUMN, GEOMETRY, MASONRY, ROOF_COLUMNS } from '../../../../core/columns/table.ts';
import { layoutOf } from '../../../../core/input/members/layout.ts';
import { resultRow } from '../../../../core/output/results/result-row.ts';

/** Those that are for a whole truss have their tests in test/core/batch, and so have those for masonry and roofs. */
const COLUMNS = EVERY_COLUMN.filter(
  (column) => ![...GEOMETRY, ...MASONRY, ...ROOF_COLUMNS].includes(column) && column !== COL.maxSections,
);

const bolts = { bolt: 'M16', bolts: 4, pitch_mm: 50, end_mm: 35, gauge_mm: 50, gusset_mm: 10 };
const welds = { connection: 'welded', weld_mm: 5, weld_length_mm: 150, gusset_mm: 10 };
const [tie, strut] = [{ tension_kN: 60 }, { compression_kN: 40 }];
const old = { code: 'IS800:1984' };
const laced = { section: '2 ISMC 200', spacing_mm: 150, connection: 'none', length_mm: 6000 };
const purlin = { section: 'ISMC 150', length_mm: 4000, roof_slope_deg: 20, udl_kN_per_m: 1.5 };

const KINDS = {
  'bolted angle tie': { section: 'ISA 100x75x8', ...bolts, ...tie },
  'bolted angle strut': { section: 'ISA 100x75x8', ...bolts, ...strut },
  'welded angle strut': { section: 'ISA 90x90x8', ...welds, ...strut },
  'friction grip pair': { section: '2 ISA 100x75x8', ...bolts, connection: 'friction', ...tie, ...strut },
  'welded pair in tension': { section: '2 ISA 100x75x8', ...welds, ...tie },
  'pair on one face': { section: '2 ISA 100x75x8', arrangement: 'same-side', ...bolts, ...strut },
  'continuous chord with bending': { section: '2 ISA 100x75x8', connection: 'none', ...strut, udl_kN_per_m: 2 },
  'chord with holes': { section: '2 ISA 100x75x8', connection: 'none', bolt: 'M20', ...tie },
  'welded cruciform': { section: '4 ISA 75x75x6', ...welds, ...strut },
  'laced strut': { ...laced, ...strut },
  'battened box': {
    ...laced,
    section: '4 ISA 65x65x6',
    arrangement: 'box',
    spacing_mm: 300,
    lacing: 'battens',
    udl_kN_per_m: 1,
  },
  'channel strut': { section: 'ISMC 150', ...welds, ...strut },
  'tee with an end moment': { section: 'ISNT 150', ...welds, ...tie, moment_z_kNm: 0.2 },
  'I held by its flanges': { section: 'ISHB 200', connected_leg: 'flanges', ...bolts, ...tie, ...strut },
  'flat with a pattern': {
    section: 'FLAT 160x12',
    bolt: 'M16',
    holes: '0:80 60:40 60:120',
    end_mm: 40,
    gusset_mm: 10,
    ...tie,
  },
  'round tube': { section: 'CHS 76.1x4.5', weld_mm: 4, ...tie, ...strut },
  'slotted square tube': { section: 'SHS 60x60x4', ...welds, weld_mm: 4, ...tie },
  'threaded rod': { section: 'ROD 27', ...tie },
  'pretensioned rod': { section: 'ROD 27', ...tie, pretensioned: 'yes' },
  'unfactored loads': { section: '2 ISA 100x75x8', ...bolts, dead_kN: 20, live_kN: 20, wind_kN: -50 },
  'butt splice': { section: 'FLAT 100x10', joint: 'double-cover', ...bolts, gusset_mm: '', cover_mm: 8, ...tie },
  'lap splice': { section: 'FLAT 100x10', joint: 'lap', ...bolts, gusset_mm: '', ...tie },
  'lugged angle': { section: 'ISA 100x100x10', ...bolts, lug: 'ISA 75x75x6', ...tie },
  'free beam': { section: 'ISMB 300', use: 'beam', length_mm: 4000, udl_kN_per_m: 10 },
  'held purlin': { ...purlin, laterally_supported: 'yes' },
  'purlin under uplift': { ...purlin, laterally_supported: 'yes', wind_udl_kN_per_m: -3 },
  'Section 11 strut': { code: 'IS800:2007-WSM', section: 'ISA 100x75x8', ...bolts, ...strut },
  'riveted pair, 1984': { ...old, section: '2 ISA 100x75x8', ...bolts, connection: 'riveted', ...tie, ...strut },
  'bolted angle, 1984': { ...old, section: 'ISA 100x75x8', ...bolts, ...strut },
  'welded tie, 1984': { ...old, section: 'ISA 100x75x8', ...welds, ...tie },
  'tie with tie plates, 1984': { ...old, ...laced, ...tie },
  'tube to IS 806': { code: 'IS806', section: 'CHS 76.1x4.5', weld_mm: 4, ...strut },
};

const LEFT_ALONE = ['Labels', 'Limits on the optimiser'];
const NOT_A_VALUE = ['case', 'factored', 'section', 'family', 'tables', 'steel', 'fy_MPa', 'fu_MPa', 'code'];
const TRIED = COLUMNS.filter(({ topic, name }) => !LEFT_ALONE.includes(topic) && !NOT_A_VALUE.includes(name));

/** Where a kind's own range would give only errors, or its cells are not numbers or listed words. */
const RANGES = {
  Lengths: [9000, 12_000],
  length: [20, 90],
  force: [70, 90],
  moment: [0.3, 0.9],
  load: [2, 4],
  stress: [60, 80],
  angle: [35, 60],
};
const SAMPLES = {
  k: [3, 4],
  k_in_plane: [5, 6],
  k_out_of_plane: [5, 6],
  length_lateral_mm: [9000, 20_000],
  lacing_spacing_mm: [300, 400],
  main_tube_mm: [90, 120],
  hole_mm: [19, 23],
  holes: ['0:30 50:60'],
  cover_plates: ['300x8'],
  gusset_steel: ['E165'],
  lug: ['ISA 90x90x8'],
  torsion_kNm: [0.002, 5],
};

async function valuesFor({ name, topic, kind }) {
  const words = [...kind.accepts.matchAll(/`([^`|]+)`/g)].map(([, word]) => word);
  if (SAMPLES[name] ?? words.length > 0) return SAMPLES[name] ?? words;
  const own = /^([\d.]+) to ([\d.]+)$/.exec(kind.accepts)?.slice(1).map(Number);
  const [min, max] = kind.dimension
    ? (RANGES[topic] ?? RANGES[kind.dimension])
    : [own[0], Math.min(own[1], 9 * own[0] || 3)];
  const number =
    kind.dimension || !Number.isInteger(min) ? fc.double({ min, max, noNaN: true }) : fc.integer({ min, max });
  const drawn = await fc.sample(number, { seed: 800, numRuns: 2, unbiased: true });
  return [min, max, ...drawn].map((value) => Number(value.toFixed(3)));
}

const tidy = (_, value) => (typeof value === 'number' ? value.toPrecision(5) : value);

function outcomeOf(cells) {
  const row = { member: 'M', length_mm: 2000, ...cells };
  const layout = layoutOf(Object.keys(row), {});
  const members = [{ ordinal: 0, rows: [{ file: 0, line: 2, cells: Object.values(row).map(String) }] }];
  let found;
  assessMembers({ layout, files: [], optimise: false }, members, (outcome) => {
    const { notes, ...results } = resultRow(outcome, layout);
    const checks = outcome.assessment?.checked.verdict.checks ?? [];
    // A default drops out of `assumed` merely by being given, which is no change to the calculation.
    const calculation = JSON.stringify(
      [{ ...results, assumed: '' }, checks.map(({ working }) => working.values)],
      tidy,
    );
    const numbers = JSON.stringify(
      checks.map(({ demand, capacity }) => [demand, capacity]),
      tidy,
    );
    found = { notes, isError: results.status === 'ERROR', calculation, numbers };
  });
  return found;
}

const saysUnused = ({ notes }, name) => new RegExp(`Not used [^.]*: [\\w, ]*\\b${name}\\b`).test(notes);

test.each(Object.entries(KINDS))('no column is silently ignored by a %s', async (_, base) => {
  const before = outcomeOf(base);
  expect(before.isError, before.notes).toBe(false);
  const silent = [];
  for (const column of TRIED) {
    const after = (await valuesFor(column)).map((value) => outcomeOf({ ...base, [column.name]: value }));
    const isHeeded = after.some((one) => one.isError || one.calculation !== before.calculation);
    if (!isHeeded && !after.some((one) => saysUnused(one, column.name))) silent.push(column.name);
  }
  expect(silent).toEqual([]);
});

test.each(Object.entries(KINDS))('a column that a %s is said not to use changes no number', async (_, base) => {
  const misreported = [];
  for (const column of TRIED) {
    const without = outcomeOf({ ...base, [column.name]: '' });
    for (const value of await valuesFor(column)) {
      const after = outcomeOf({ ...base, [column.name]: value });
      if (saysUnused(after, column.name) && !without.isError && after.numbers !== without.numbers)
        misreported.push(`${column.name}=${value}`);
    }
  }
  expect(misreported).toEqual([]);
});
