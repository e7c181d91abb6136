import { CUTTING_HEADINGS, cuttingRows, jointRows, JOINTS_HEADINGS } from '../joint/rows.ts';
import { fittingsTakenOff, jointTotalsOf } from '../joint/totals.ts';
import type { TrussOutcome } from '../outcome.ts';
import type { Tally } from '../results/tally.ts';
import { forceRows, FORCES_HEADINGS, nodeRows, NODES_HEADINGS } from './analysis-rows.ts';

/** What a truss that was worked on whole adds to the result files, by their names less .csv. */
export const TRUSS_ROWS = {
  forces: { headings: FORCES_HEADINGS, rowsOf: forceRows },
  nodes: { headings: NODES_HEADINGS, rowsOf: nodeRows },
  joints: { headings: JOINTS_HEADINGS, rowsOf: jointRows },
  'cutting-list': { headings: CUTTING_HEADINGS, rowsOf: cuttingRows },
} as const;

export function tallyTruss({ trusses, takeoff }: Tally, outcome: TrussOutcome): void {
  const { name, ordinals, analysed, masses, maxSections, remarks, made } = outcome;
  const [worst, quantity] = [analysed?.deflection, made?.quantity ?? 1];
  const deflection = worst && analysed && ([worst.size, worst.span / analysed.deflectionRatio] as const);
  const [isAnalysed, joints] = [analysed !== undefined, jointTotalsOf(outcome)];
  const { choice, read } = outcome.roof ?? {};
  const roof = choice && read && { choice, area: (quantity * read.shape.span * read.site.bay) / 1e6 };
  trusses.addWhole(name, { ordinals, isAnalysed, deflection, masses, maxSections, joints, remarks, roof });
  if (made?.hasGiven) takeoff.addFittings(0, quantity, fittingsTakenOff(made.built));
  if (made?.proposed) takeoff.addFittings(3, quantity, fittingsTakenOff(made.proposed));
}
