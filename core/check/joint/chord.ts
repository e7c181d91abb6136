import { actionOf, sumOf, type JointCase } from '../../model/joint/cases.ts';
import type { OnChord } from '../../model/joint/gusseted.ts';
import { depthIn } from '../../model/joint/plane.ts';
import { after, atMost } from '../../model/working.ts';
import { worstOnGroup } from './group.ts';
import type { Arm, Finding, Gusseted } from './joint.ts';

/** A chord's rupture with some holes across each of its pieces. */
export function holedChord({ link, label, verdict: { bar } }: Arm, lines: number, dh: number): Finding[] {
  const { code, loads } = bar.member;
  const rupture =
    loads.tension && code.netTension(bar, { kind: 'none', gusset: 0, dh, lines, holes: undefined }).rupture;
  return rupture ? [{ check: atMost(rupture, loads.tension.N, loads.tension), part: label, on: 'member', link }] : [];
}

/** The gusset hands to the chord all that its other members and its shoe put on it. */
export function chordFindings(
  { gusset, ends, through }: Gusseted,
  chord: OnChord,
  cases: readonly JointCase[],
): Finding[] {
  const { fastening, holes, lines } = chord;
  const loads = cases.map((one) => {
    const actions = ends.map(({ link }) => actionOf(one, link));
    return { loadCase: one.loadCase, ...sumOf(gusset.shoe && one.reaction ? [...actions, one.reaction] : actions) };
  });
  const holed =
    fastening.kind === 'bolted'
      ? through.flatMap((arm) => holedChord(arm, fastening.lines, fastening.fastener.dh))
      : [];
  const [worst, bar] = [worstOnGroup(holes, lines, loads), through[0]?.verdict.bar];
  if (!worst || !bar) return holed;
  const [force, loadCase] = worst;
  const { code } = bar.member;
  const capacities = () => {
    if (fastening.kind === 'welded') return [code.welds(bar, fastening)];
    // They are pushed every way, so the nearest edge of either part counts, and the nearest bolt.
    const { width, heelRoot, toeRoot } = bar.section.attachment.element;
    const edges = [heelRoot === 0 ? fastening.gauge : Infinity, toeRoot === 0 ? width - fastening.lastLine : Infinity];
    const end = Math.min(...edges, ...holes.map((hole) => depthIn(gusset.outline, hole)));
    const pitch = Math.min(fastening.pitch, fastening.lines > 1 ? fastening.lineSpacing : Infinity);
    return [code.fastenerShear(bar, fastening), code.bearing(bar, { ...fastening, end, pitch })];
  };
  return [
    ...capacities().map((capacity): Finding => ({
      check: atMost(after(force, capacity), force.result, loadCase),
      part: 'the chord',
      on: 'chord',
    })),
    ...holed,
  ];
}
