import { expect, test } from 'vitest';
import { effortFor, resize } from '../../../../core/optimise/truss/resize.ts';
import { fine, modelOf, SEVENTY_TWO_BARS, TEN_BARS, TWENTY_FIVE_BARS } from '../../../examples/benchmarks.ts';
import { expectClose } from '../../../support/trusses.ts';

test.each([
  ['10 bars', TEN_BARS, [33.5, 1.62, 22.9, 14.2, 1.62, 1.62, 7.97, 22.9, 22, 1.62], 5490.74, 14.197, 1.99894],
  [
    '10 bars, Haftka',
    TEN_BARS,
    [30.52, 0.1, 23.2, 15.22, 0.1, 0.55, 7.46, 21.04, 21.53, 0.1],
    5061.04,
    24.989,
    1.99994,
  ],
  ['25 bars', TWENTY_FIVE_BARS, [0.1, 0.3, 3.4, 0.1, 2.1, 1, 0.5, 3.4], 484.85, undefined, 0.349776],
  [
    '72 bars',
    SEVENTY_TWO_BARS,
    [0.2, 0.6, 0.4, 0.6, 0.5, 0.5, 0.1, 0.1, 1.4, 0.5, 0.1, 0.1, 1.9, 0.5, 0.1, 0.1],
    385.54,
    20.518,
    0.24996,
  ],
])(
  'the published design of %s has its weight, stress and movement',
  (_, benchmark, areas, weight, stress, movement) => {
    const { analyse, weightOf } = modelOf(benchmark);
    const result = analyse(areas);
    expectClose(weightOf(areas), weight, 0.01);
    expectClose(result.deflections[0].ratio * benchmark.movement, movement, 1e-5);
    if (stress) expectClose(result.stress, stress, 1e-3);
  },
);

function searched(benchmark) {
  const { areas, stress, groups } = benchmark;
  const { lengths, analyse, weightOf } = modelOf(benchmark);
  const areasOf = (options) => options.map((option) => areas[option]);
  const { options } = resize({
    variables: lengths.map((length) => ({ length, areas })),
    least: lengths.map(() => 0),
    effort: effortFor(groups.flat().length, false),
    analyse(tried) {
      const { forces, deflections } = analyse(areasOf(tried));
      const suits = (group, option) => forces[group] <= stress * areas[option];
      const lightest = (group, from) => [...areas.keys()].find((option) => option >= from && suits(group, option));
      return { suits, lightest, deflections };
    },
  });
  return { weight: weightOf(areasOf(options)), ...analyse(areasOf(options)) };
}

test.each([
  ['10 bars', TEN_BARS, 5490.74, 1],
  ['25 bars', TWENTY_FIVE_BARS, 484.85, 1],
  ['72 bars', SEVENTY_TWO_BARS, 385.54, 1],
  ['72 bars of any area', fine(SEVENTY_TWO_BARS, 3), 379.62, 1],
  ['10 bars of any area, for stress alone', { ...fine(TEN_BARS, 10), movement: 1e9 }, 1593.2, 1],
  ['10 bars of any area', fine(TEN_BARS, 35), 5060.85, 2],
])('the search on %s holds, and comes near the best known weight', (_, benchmark, best, percent) => {
  const { weight, stress, deflections } = searched(benchmark);
  expect(stress).toBeLessThanOrEqual(benchmark.stress + 1e-9);
  expect(deflections[0].ratio).toBeLessThanOrEqual(1 + 1e-9);
  expect(weight / best).toBeLessThanOrEqual(1 + percent / 100);
});
