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

/** Moving one end of a brace turns it a little, so the joint must be valid a step further in as well. */
const STEP = 2;

/** The least shift each way that gives the braces a valid gap or overlap. */
function shiftsFor(joint: Tubular): number[] {
  const isValid = (e: number) =>
    joint.chords.every(({ tube }) =>
      facesOf({ ...joint, e }, tube).every((face) => failuresIn(placeValidity(tube, face)).length === 0),
    );
  const { tube } = entry(joint.chords, 0);
  const gapAt = (e: number) => facesOf({ ...joint, e }, tube).flatMap(({ neighbours }) => neighbours.map(({ g }) => g));
  if (gapAt(0).length === 0) return [0];
  const isSound = isValid(0);
  const shifted = [1, -1].flatMap((way) => {
    if (isSound && (way > 0 || gapAt(0).every((g) => g < 0))) return [];
    const most = (way > 0 ? 0.25 : 0.55) * tube.h;
    const isWanted = (e: number) => gapAt(e).every((g) => way * g > 0);
    for (let e = 2 * way * STEP; Math.abs(e) <= most; e += way * STEP)
      if (isWanted(e) && isValid(e) && isValid(e - way * STEP)) return e;
    return [];
  });
  return isSound || shifted.length === 0 ? [0, ...shifted] : shifted;
}

/** With the axes meeting at the node if that will do; else with a gap, and failing that an overlap. */
export function designTubeJoint(
  joint: Tubular,
  cases: readonly JointCase[],
  target: number,
): { detail: Tubular; findings: Finding[] } {
  const tried: { detail: Tubular; findings: Finding[] }[] = [];
  const offer = (e: number) => {
    const detail = { ...joint, e };
    const findings = tubeFindings(detail, cases);
    tried.push({ detail, findings });
    return shortfallOf(findings, target) === 0;
  };
  if (!offer(0)) shiftsFor(joint).some((e) => e !== 0 && offer(e));
  const isValid = ({ findings }: (typeof tried)[number]) =>
    failuresIn(findings).every(({ check }) => check.working.rule.kind === 'strength');
  // One that fails is shown as it was drawn, unless only a shift brings it within the rules at all.
  return tried.find(({ findings }) => shortfallOf(findings, target) === 0) ?? tried.find(isValid) ?? entry(tried, 0);
}
