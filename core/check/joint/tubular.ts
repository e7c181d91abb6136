import type { Chord, Tube } from '../../codes/borrowed/tubes/tube.ts';
import {
  angleValidity,
  braceValidity,
  chordValidity,
  eccentricityValidity,
  gapValidity,
  overlapValidity,
  widestGap,
} from '../../codes/borrowed/tubes/validity.ts';
import { strength } from '../../codes/strength.ts';
import { actionOf, type JointCase } from '../../model/joint/cases.ts';
import { after, working, type Check } from '../../model/working.ts';
import { connectionFindings } from './gusseted.ts';
import type { Finding, TubeArm, Tubular } from './joint.ts';
import { braceFindings, partsOf } from './tube-braces.ts';
import { angleOf, facesOf, sineOf, type Face } from './tube-faces.ts';

const isCompressed = ({ verdict }: TubeArm) => verdict.bar.member.loads.compression !== undefined;
const onWall =
  (part: string, link?: number) =>
  (check: Check): Finding => ({ check, part, on: 'wall', link });

/** No rule covers three braces that overlap on a flat face. */
export const isTangled = (chord: Tube, { braces, neighbours }: Face): boolean =>
  !chord.isRound && braces.length > 2 && neighbours.some(({ g }) => g < 0);

/** The limits on where the braces meet the chord and each other. */
export function placeValidity(chord: Tube, { neighbours, e, braces }: Face): Finding[] {
  const findings = neighbours.flatMap(({ a, b, g, top, under, Ov }) => {
    const mayLap = g < 0 && (chord.isRound || braces.length === 2);
    const checks = mayLap ? overlapValidity(chord, top.tube, under.tube, Ov) : [gapValidity(chord, a.tube, b.tube, g)];
    return [angleValidity(angleOf(b) - angleOf(a)), ...checks].map(onWall(`${a.label} and ${b.label}`));
  });
  return e === 0 ? findings : [...findings, onWall('the chord')(eccentricityValidity(chord, e))];
}

function validityOf(joint: Tubular, chord: Tube, faces: readonly Face[], cases: readonly JointCase[]): Finding[] {
  const isX = faces.some((face) => cases.some((one) => partsOf(joint.chords, face, one).inX > 0));
  return [
    ...chordValidity(chord, joint.chords.some(isCompressed), isX).map(onWall('the chord')),
    ...faces.flatMap((face) => [
      ...face.braces.flatMap((arm) => {
        const gap = Math.min(...face.neighbours.flatMap(({ a, b, g }) => (a === arm || b === arm ? g : [])));
        const partner =
          gap < 0
            ? 'overlap'
            : gap < Infinity &&
                gap <=
                  widestGap(
                    chord,
                    face.braces.map(({ tube }) => tube),
                  )
              ? 'gap'
              : undefined;
        return braceValidity(chord, { ...arm.tube, s: sineOf(arm) }, isCompressed(arm), partner).map(
          onWall(arm.label, arm.link),
        );
      }),
      ...(isTangled(chord, face) ? [] : placeValidity(chord, face)),
    ]),
  ];
}

const inertiaOf = ({ verdict: { bar }, axis }: TubeArm) => bar.section.properties[axis === 'z' ? 'Iz' : 'Iy'];

/** Of the moment from the braces' offset, by I/L. */
const shareOf = ({ chords }: Tubular, arm: TubeArm) =>
  inertiaOf(arm) / arm.length / chords.reduce((sum, one) => sum + inertiaOf(one) / one.length, 0);

const alongChord = ({ braces }: Tubular, one: JointCase) =>
  Math.abs(braces.reduce((sum, { link, u }) => sum + (u[1] > 0 ? actionOf(one, link).N * u[0] : 0), 0));

const OFFSET = strength('moment from the offset of the braces', '10.8', 'M', '', [
  'Me = k * e * H',
  'kNm',
  "H is the braces' force along the chord, and k this side's share by I/L",
]);

/** The chord, as a member, under the moment from the offset as well as its own forces. */
function offsetFindings(joint: Tubular, cases: readonly JointCase[]): Finding[] {
  return joint.chords.flatMap((arm) => {
    const { bar, tension, strut } = arm.verdict;
    const { code, loads } = bar.member;
    const [k, e] = [shareOf(joint, arm), Math.abs(joint.e)];
    const axial = { Td: tension?.Td ?? Infinity, strut, holes: undefined };
    return cases.flatMap((one) => {
      const H = alongChord(joint, one);
      const Me = k * e * H;
      if (Me < 1000) return [];
      const plain = { ...one.loadCase, N: actionOf(one, arm.link).N };
      const named = loads.bent.filter(({ name }) => name === plain.name);
      return (named.length > 0 ? named : [plain, ...loads.bent]).flatMap((own) => {
        const loadCase = arm.axis === 'z' ? { ...own, Mz: own.Mz + Me, hogs: true } : { ...own, My: own.My + Me };
        const moment = working(OFFSET, Me, { Me, k, e, H });
        return code
          .bending(bar, loadCase, axial)
          .checks.map((check) => onWall(arm.label, arm.link)({ ...check, working: after(moment, check.working) }));
      });
    });
  });
}

function chordIn(joint: Tubular, arm: TubeArm, one: JointCase): Chord {
  const { chords, braces, e, gM5 } = joint;
  const { tube, verdict, axis } = arm;
  const pushes = chords.map(({ link }) => -actionOf(one, link).N);
  if (pushes.length === 1) pushes.push(0);
  const M = Math.max(
    ...chords.map(
      (side) => Math.abs(actionOf(one, side.link).M) + Math.abs(e) * alongChord(joint, one) * shareOf(joint, side),
    ),
  );
  const stress =
    (tube.isRound ? Math.min(...pushes) : Math.max(...pushes)) / tube.A +
    M / verdict.bar.section.flexure.moduli(axis).Ze;
  return { ...tube, n: stress / tube.fy, gM5, kf: [arm, ...braces].some((other) => other.tube.fy > 355) ? 0.9 : 1 };
}

/** Of each check on each part, the one with the highest ratio. */
function worstOfEachPart(findings: readonly Finding[]): Finding[] {
  const worst = new Map<string, Finding>();
  for (const one of findings) {
    const key = `${one.part}\t${one.check.working.rule.title}`;
    const kept = worst.get(key)?.check.ratio ?? -1;
    if (!(one.check.ratio <= kept * (1 + 1e-9)) && !Number.isNaN(kept)) worst.set(key, one);
  }
  return [...worst.values()];
}

/** Where the chord's section changes at the joint, it must hold with either. */
export function tubeFindings(joint: Tubular, cases: readonly JointCase[]): Finding[] {
  const isSame = (a: Tube, b: Tube) => a.h === b.h && a.b === b.b && a.t === b.t && a.fy === b.fy;
  const sides = joint.chords.filter((arm, i, all) => all.findIndex(({ tube }) => isSame(tube, arm.tube)) === i);
  const walls = sides.flatMap((arm) => {
    const faces = facesOf(joint, arm.tube);
    const strengths = cases.flatMap((one) => {
      const chord = chordIn(joint, arm, one);
      const N0 = Math.max(...joint.chords.map(({ link }) => Math.abs(actionOf(one, link).N)));
      return faces.flatMap((face) => braceFindings(chord, joint.chords, face, one, N0));
    });
    return [...strengths, ...validityOf(joint, arm.tube, faces, cases)];
  });
  const own = joint.braces.flatMap(connectionFindings);
  return worstOfEachPart([...walls, ...(joint.e === 0 ? [] : offsetFindings(joint, cases)), ...own]);
}
