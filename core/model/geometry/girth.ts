import type { Bar } from '../member.ts';
import { working, type Rule, type Working } from '../working.ts';

const INTERSECTION: Rule = {
  title: 'curve of intersection',
  clause: 'IS 806',
  kind: 'strength',
  unit: 'mm',
  compares: ['P', 'P'],
  steps: [
    ['a = d / (2 * sin(theta))', 'mm'],
    ['b = d / 3 * (3 - rd^2) / (2 - rd^2)', 'mm', "rd is the branch's diameter over the main tube's; 0 on a plate"],
    ['P = a + b + 3 * sqrt(a^2 + b^2)', 'mm'],
  ],
  fix: '',
};

/** Where a round branch meets a main tube, or meets a plate at a slant. */
export function intersectionOf({ member: { end }, section: { shape } }: Bar): Working | undefined {
  if (shape.kind !== 'chs' || (end.mainTube ?? end.branchAngle) === undefined) return undefined;
  const [d, theta] = [shape.D, end.branchAngle ?? 90];
  const rd = Math.min(1, d / (end.mainTube ?? Infinity));
  const a = d / (2 * Math.sin((theta * Math.PI) / 180));
  const b = ((d / 3) * (3 - rd ** 2)) / (2 - rd ** 2);
  const P = a + b + 3 * Math.hypot(a, b);
  return working(INTERSECTION, P, { P, a, b, d, rd, theta }, undefined, 'the length of the curve of intersection');
}

/** The length of a weld all round a tube. */
export function girthOf(bar: Bar): number {
  const { shape } = bar.section;
  if (shape.kind === 'rhs') return 2 * (shape.D + shape.B) - (8 - 2 * Math.PI) * 2 * shape.t;
  return intersectionOf(bar)?.result ?? ('D' in shape ? Math.PI * shape.D : 0);
}
