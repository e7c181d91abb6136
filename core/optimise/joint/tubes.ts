import { failuresIn, type Finding, type Tubular } from '../../check/joint/joint.ts';
import { facesOf } from '../../check/joint/tube-faces.ts';
import { placeValidity, tubeFindings } from '../../check/joint/tubular.ts';
import type { JointCase } from '../../model/joint/cases.ts';
import { entry } from '../../model/truss/structure.ts';

/** How far a joint is from passing: something for each failure, and more for a bad one. */
export const shortfallOf = (findings: readonly Finding[], target: number): number =>
  failuresIn(findings, target).reduce(
    (sum, { check: { ratio } }) => sum + (ratio < 3 ? Math.abs(ratio - 1) + 0.1 : 2.1),
    0,
  );

/** Moving one end of a brace turns it a little, so the joint must be valid a step short of the shift as well. */
const STEP = 2;

/** Nil if the braces have a valid gap or overlap as they are, or cannot have one. Else the least shift each way that gives it. */
function shiftsFor(joint: Tubular): number[] {
  const isValid = (e: number) =>
    joint.chords.every(({ tube }) =>
      facesOf({ ...joint, e }, tube).every((face) => failuresIn(placeValidity(tube, face)).length === 0),
    );
  if (isValid(0)) return [0];
  const { h } = entry(joint.chords, 0).tube;
  const shifts = [1, -1].flatMap((way) => {
    for (let e = 2 * way * STEP; Math.abs(e) <= (way > 0 ? 0.25 : 0.55) * h; e += way * STEP)
      if (isValid(e) && isValid(e - way * STEP)) return e;
    return [];
  });
  return shifts.length > 0 ? shifts : [0];
}

/** A joint that is within the rules as it was drawn is never moved to make it pass. */
export function designTubeJoint(
  joint: Tubular,
  cases: readonly JointCase[],
  target: number,
): { detail: Tubular; findings: Finding[] } {
  const tried: { detail: Tubular; findings: Finding[] }[] = [];
  for (const e of shiftsFor(joint)) {
    const detail = { ...joint, e };
    const found = { detail, findings: tubeFindings(detail, cases) };
    if (shortfallOf(found.findings, target) === 0) return found;
    tried.push(found);
  }
  return tried.reduce((a, b) => (shortfallOf(b.findings, target) < shortfallOf(a.findings, target) ? b : a));
}
