import type { DesignCode } from '../code.ts';
import { beamChecks, leastReaction } from './beams.ts';
import { boltBearing, boltShear, fastener } from './bolts.ts';
import { builtUp, STRESSES } from './built-up.ts';
import { bending } from './combined.ts';
import { compression } from './compression.ts';
import { LOAD_FACTORS } from './factors.ts';
import { gusset } from './gusset.ts';
import { leastEndForce } from './least-force.ts';
import { slenderness } from './slenderness.ts';
import { spacingLimits } from './spacing.ts';
import { grossYield, netTension } from './tension.ts';
import { filletWelds, weldLimits } from './welds.ts';

export const IS800_2007: DesignCode = {
  name: 'IS800:2007',
  title: 'IS 800:2007 (Amendment No. 1 in part), limit state method',
  loadFactors: LOAD_FACTORS,
  connections: ['bolted', 'friction', 'welded', 'threaded', 'none'],
  stresses: STRESSES,
  beams: { checks: beamChecks, leastReaction },
  highestStress: (fy) => STRESSES.direct(fy),
  slenderness,
  grossTension: grossYield,
  netTension,
  compression,
  bending,
  builtUp,
  fastener,
  fastenerShear: boltShear,
  bearing: boltBearing,
  spacingLimits,
  welds: filletWelds,
  weldLimits,
  gusset,
  leastEndForce,
};
