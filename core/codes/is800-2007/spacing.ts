import type { Fastener } from '../../model/connection.ts';
import type { Bar } from '../../model/member.ts';
import { epsilon } from '../../model/steel.ts';
import { working } from '../../model/working.ts';
import type { SpacingLimits } from '../code.ts';
import { largest, least } from '../limit.ts';
import { oversizeHole } from './bolts.ts';

const LEAST_SPACING = least('spacing', '10.2.2', 'p', ['pmin = 2.5 * d', 'mm'], 'Space the fasteners further apart');
const LARGEST_PITCH = largest(
  'pitch',
  '10.2.3',
  'p',
  ['pmax = min(k * t, 100 + 4 * t, 200)', 'mm', 'k is 16 in tension and 12 in compression; t is the thinner plate'],
  'Shorten the pitch',
);
const LARGEST_SPACING = largest(
  'line spacing',
  '10.2.3.1',
  'g',
  ['gmax = min(32 * t, 300)', 'mm'],
  'Add a line of fasteners',
);
const LEAST_END = least(
  'end distance',
  '10.2.4.2',
  'e',
  ['emin = ke * d0', 'mm', 'ke is 1.7 for a sheared end, else 1.5'],
  'Lengthen the end distance',
);
const LEAST_EDGE = least(
  'edge distance',
  '10.2.4.2',
  'e2',
  ['e2min = 1.5 * d0', 'mm'],
  'Move the line from the edge, or use a smaller bolt or a wider leg',
);
const LARGEST_EDGE = largest(
  'edge distance',
  '10.2.4.3',
  'e2',
  ['e2max = 12 * t * eps', 'mm'],
  'Move the line toward the edge, or add a line with bolt_lines',
);
const LARGEST_GRIP = largest('grip', '10.3.3.2', 'lg', ['lgmax = 8 * d', 'mm'], 'Use a larger bolt');
const LARGEST_HOLE = largest(
  'hole',
  '10.2.1, Table 19',
  'd0',
  ['d0max', 'mm', 'an oversize hole'],
  'Use a larger bolt',
);

/** 10.2 */
export function spacingLimits({ member, section, fy }: Bar, { d, d0 }: Fastener, gusset: number): SpacingLimits {
  const t = Math.min(section.attachment.element.t, gusset);
  const k = member.loads.compression ? 12 : 16;
  const ke = member.end.shearedEnd ? 1.7 : 1.5;
  const eps = epsilon(fy);
  const pmin = 2.5 * d;
  const pmax = Math.min(k * t, 100 + 4 * t, 200);
  const gmax = Math.min(32 * t, 300);
  const emin = ke * d0;
  const e2min = 1.5 * d0;
  const e2max = 12 * t * eps;
  const lgmax = 8 * d;
  const d0max = oversizeHole(d);
  const values = { pmin, pmax, gmax, emin, e2min, e2max, lgmax, d0max, d, d0, t, k, ke, eps };
  return {
    leastSpacing: working(LEAST_SPACING, pmin, values),
    largestPitch: working(LARGEST_PITCH, pmax, values),
    largestSpacing: working(LARGEST_SPACING, gmax, values),
    leastEnd: working(LEAST_END, emin, values),
    leastEdge: working(LEAST_EDGE, e2min, values),
    largestEdge: working(LARGEST_EDGE, e2max, values),
    largestGrip: working(LARGEST_GRIP, lgmax, values),
    largestHole: working(LARGEST_HOLE, d0max, values),
  };
}
