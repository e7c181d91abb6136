import { UNFACTORED } from '../../model/loads.ts';
import type { DesignCode } from '../code.ts';
import { bending } from './bending.ts';
import { builtUp, STRESSES } from './built-up.ts';
import { compression, slenderness } from './compression.ts';
import { bearing, fastener, fastenerShear, spacingLimits, weldLimits, welds } from './connections.ts';
import { gusset } from './gusset.ts';
import { thinPlateProblem } from './plate-widths.ts';
import { grossSection, netTension } from './tension.ts';

/** No increase in stress is taken for wind or earthquake. */
export const IS800_1984: DesignCode = {
  name: 'IS800:1984',
  title: 'IS 800:1984, working stress method',
  loadFactors: UNFACTORED,
  connections: ['bolted', 'riveted', 'welded', 'threaded', 'none'],
  stresses: STRESSES,
  unconfirmedChannelLugs: 'the forces that lug angles on a channel are designed for',
  refuses: thinPlateProblem,
  highestStress: (fy) => STRESSES.direct(fy),
  slenderness,
  grossTension: grossSection,
  netTension,
  compression,
  bending,
  builtUp,
  fastener,
  fastenerShear,
  bearing,
  spacingLimits,
  welds,
  weldLimits,
  gusset,
  leastEndForce: () => undefined,
};
