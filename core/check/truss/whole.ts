import { tiltOf } from '../../analysis/mechanism.ts';
import { entry } from '../../model/truss/structure.ts';
import { atMost, passes, working, type Check, type Rule } from '../../model/working.ts';
import type { Verdict } from '../verdict.ts';
import { axialCase } from './load-cases.ts';
import type { Response } from './response.ts';

/** IS 800:2007, Table 6, for elastic and for brittle cladding. It has no row for a truss, so that for a rafter is taken. */
export const TRUSS_DEFLECTION_RATIOS = { industrial: [180, 240], other: [300, 360] } as const;

export const DEFLECTION: Rule = {
  title: 'truss deflection',
  clause: '5.6.1, Table 6',
  kind: 'service',
  unit: 'mm',
  compares: ['delta', 'deltamax'],
  steps: [['deltamax = L / ratio', 'mm', 'for the whole truss, and this member has a share in it']],
  fix: 'Use heavier chords or a deeper truss, or give truss_deflection_ratio',
};

const TILT: Rule = {
  title: 'movement too large for a linear analysis',
  clause: 'analysis',
  kind: 'service',
  unit: 'mm',
  compares: ['delta', 'deltamax'],
  steps: [
    [
      'deltamax = L / 10',
      'mm',
      'of one end of the member past the other; beyond it, the geometry that was analysed no longer holds',
    ],
  ],
  fix: 'Look for a missing member or support, or use stiffer sections',
};

/** A member that gives less of the deflection than this is not blamed for it. */
const LEAST_SHARE = 1e-3;

/** For each member, the checks on the whole truss that fail and that it has a part in. */
export function failuresOfWhole(response: Response): Check[][] {
  const { frame, loads, deflectionRatio: ratio } = response.truss;
  const { structure } = frame;
  const failures = structure.links.map((): Check[] => []);
  const [worst] = response.deflections;
  if (worst) {
    const { span: L, size, caseName: name } = worst;
    const check = atMost(
      working(DEFLECTION, L / ratio, { deltamax: L / ratio, L, ratio }),
      size,
      axialCase({ name, transient: false }, 0),
    );
    const shares = passes(check) ? [] : worst.shares();
    const most = shares.reduce((largest, share) => Math.max(largest, share), 0);
    shares.forEach((share, link) => share >= LEAST_SHARE * most && failures[link]?.push(check));
  }
  structure.links.forEach(({ length: L }, link) => {
    const tilts = response.solutions.map(({ moves }) => tiltOf(structure, link, moves));
    const at = tilts.reduce((best, tilt, i) => (tilt > entry(tilts, best) ? i : best), 0);
    if (!((tilts[at] ?? 0) <= 0.1))
      failures[link]?.push(
        atMost(
          working(TILT, L / 10, { deltamax: L / 10, L }),
          L * entry(tilts, at),
          axialCase(entry(loads.design, at), 0),
        ),
      );
  });
  return failures;
}

export const withFailures = (verdict: Verdict, more: readonly Check[]): Verdict =>
  more.length === 0
    ? verdict
    : { ...verdict, checks: [...verdict.checks, ...more], failures: [...verdict.failures, ...more] };
