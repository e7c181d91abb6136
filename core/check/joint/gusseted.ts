import type { JointCase } from '../../model/joint/cases.ts';
import { passes } from '../../model/working.ts';
import { chordFindings } from './chord.ts';
import { coverFindings } from './cover.ts';
import { cutFindings, edgeFindings } from './cuts.ts';
import type { Arm, Finding, Gusseted } from './joint.ts';
import { memberEndFindings } from './member-ends.ts';
import { nodeLoadFindings } from './node-load.ts';
import { shoeFindings } from './shoe.ts';

/** A joint is no stronger than its members' own bolts and welds, nor sound if their detailing is not. */
export function connectionFindings({ link, label, verdict: { atEnds, ends } }: Arm): Finding[] {
  const rules = [ends?.joining.rule, ends?.bearing?.rule];
  return atEnds.flatMap((check) =>
    !passes(check) || (check.demand > 0 && rules.includes(check.working.rule))
      ? { check, part: label, on: 'connection', link }
      : [],
  );
}

/** All that depends on the gusset's outline. */
export function outlineFindings(joint: Gusseted, cases: readonly JointCase[]): Finding[] {
  const { chord } = joint.gusset;
  return [
    ...joint.ends.flatMap((_, at) => memberEndFindings(joint, at, cases)),
    ...cutFindings(joint, cases),
    ...(chord ? chordFindings(joint, chord, cases) : []),
    ...edgeFindings(joint),
  ];
}

/** And the rest. */
export function fittingFindings(joint: Gusseted, cases: readonly JointCase[]): Finding[] {
  const { cover, shoe } = joint.gusset;
  return [
    ...joint.ends.flatMap(connectionFindings),
    ...nodeLoadFindings(joint, cases),
    ...(cover ? coverFindings(joint, cover, cases) : []),
    ...(shoe ? shoeFindings(joint, shoe, cases) : []),
  ];
}
