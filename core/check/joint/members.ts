import type { Check } from '../../model/working.ts';
import type { Verdict } from '../verdict.ts';
import { failuresIn, strongestOf, type Joint } from './joint.ts';

const named = (check: Check, label: string): Check => ({
  ...check,
  working: {
    ...check.working,
    rule: { ...check.working.rule, title: `${check.working.rule.title} at joint ${label}` },
  },
});

/**
 * A member fails with its joints, unless it is only another member's end that fails there. It takes too the worst
 * check that they make on its own ends.
 */
export function withJoints(verdict: Verdict, link: number, joints: readonly Joint[]): Verdict {
  const made = joints.map(({ findings }) => findings.filter(({ on }) => on !== 'connection'));
  const failures = joints.flatMap(({ label }, end) =>
    failuresIn(made[end] ?? []).flatMap((one) => ((one.link ?? link) === link ? named(one.check, label) : [])),
  );
  const own = made.flat().filter((one) => one.link === link && one.on !== 'member');
  const buckling = strongestOf(own.filter(({ check }) => check.working.rule.title === 'gusset buckling'))?.check;
  const worst = strongestOf(own)?.check;
  const passing = [...new Set([buckling, worst])].filter(
    (check): check is Check => check !== undefined && check.ratio <= 1 + 1e-9,
  );
  const more = [...passing, ...failures];
  if (more.length === 0) return verdict;
  const governing = more.reduce(
    (best, check) => (check.working.rule.kind === 'strength' && check.ratio > (best?.ratio ?? 0) ? check : best),
    verdict.governing,
  );
  const { ends } = verdict;
  return {
    ...verdict,
    checks: [...verdict.checks, ...more],
    failures: [...verdict.failures, ...failures],
    governing,
    utilisation: governing?.ratio ?? 0,
    ends:
      ends?.gusset && buckling && !ends.gusset.buckling
        ? { ...ends, gusset: { ...ends.gusset, buckling: buckling.working } }
        : ends,
  };
}
