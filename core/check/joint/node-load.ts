import { actionOf, sumOf, worstCase, type JointCase } from '../../model/joint/cases.ts';
import { dot } from '../../model/joint/plane.ts';
import { entry } from '../../model/truss/structure.ts';
import { after, atMost } from '../../model/working.ts';
import { forceOnJoining } from '../end-moments.ts';
import type { Finding, Gusseted } from './joint.ts';

/** In N: less than this on a node is only the members' own weight. */
const SLIGHT = 1000;

/** A load at the node bears on the chord, so where that is cut, it reaches the gusset through the chord's own bolts or welds. */
export function nodeLoadFindings({ gusset, ends, loadedEnds }: Gusseted, cases: readonly JointCase[]): Finding[] {
  return ends.slice(0, loadedEnds).flatMap(({ link, label, verdict: { bar } }, at) => {
    const { v, first, last, fastening, toe } = entry(gusset.ends, at);
    const forces = cases.flatMap((one) => {
      const [own, left] = [
        actionOf(one, link),
        sumOf([...one.actions.values(), ...(one.reaction ? [one.reaction] : [])]),
      ];
      const load = Math.abs(dot(left.force, v)) / loadedEnds;
      if (load < SLIGHT) return [];
      const loadCase = {
        ...one.loadCase,
        N: own.N,
        V: load + Math.abs(dot(own.force, v)),
        endMz: Math.abs(own.M) + (load * (first + last)) / 2,
      };
      return {
        loadCase: one.loadCase,
        force: forceOnJoining({ ...bar, member: { ...bar.member, principalMoments: false } }, fastening, loadCase),
      };
    });
    const [worst] = worstCase(forces, ({ force }) => force.result);
    if (!worst) return [];
    const { code } = bar.member;
    const across = fastening.kind === 'bolted' ? toe - (fastening.lastLine - fastening.gauge) / 2 : 0;
    const capacities =
      fastening.kind === 'welded'
        ? [code.welds(bar, fastening)]
        : [
            code.fastenerShear(bar, fastening),
            code.bearing(bar, { ...fastening, end: Math.min(fastening.end, across) }),
          ];
    return capacities.map((capacity): Finding => {
      const shown = after(worst.force, {
        ...capacity,
        rule: { ...capacity.rule, title: `${capacity.rule.title} with the load at the node` },
      });
      return { check: atMost(shown, worst.force.result, worst.loadCase), part: label, on: 'end', link };
    });
  });
}
