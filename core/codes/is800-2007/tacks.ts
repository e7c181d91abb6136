import type { Connection } from '../../model/connection.ts';
import { areaLostToHoles, netAreaFactor } from '../../model/geometry/holed-flange.ts';
import { lengthsOf, worstSlenderness } from '../../model/geometry/slenderness.ts';
import type { LoadCase } from '../../model/loads.ts';
import { atLeast, atMost, resultOf, within, working, type Rule } from '../../model/working.ts';
import type { Section } from '../../sections/section.ts';
import { seatedGauge } from '../borrowed/seating.ts';
import type { BuiltUp, CodedBar } from '../code.ts';
import { ceil5, largest } from '../limit.ts';
import { gmb, gmwOf } from './factors.ts';
import { stressArea } from './stress-areas.ts';

const CLOSER = 'Set the tack connections closer';
const IN_STRUT = largest(
  'tack spacing',
  '7.8.1, 10.2.5',
  'a',
  ['amax = min(min(40, 0.6 * KLr) * r1, 600, L / 3)', 'mm', 'r1 is the minimum radius of one piece'],
  CLOSER,
);
const IN_BENDING = largest(
  'tack spacing',
  '7.8.1, 10.2.5',
  'a',
  ['amax = min(40 * r1, 600)', 'mm', 'one edge is in compression'],
  CLOSER,
);
const IN_TIE = largest('tack spacing', '10.2.5', 'a', ['amax', 'mm', 'in tension'], CLOSER);

const TWO_AT_ENDS: Rule = {
  title: 'fasteners at the end of a paired strut',
  clause: '7.8.2',
  kind: 'detailing',
  unit: '',
  compares: ['nmin', 'n'],
  steps: [['nmin', '']],
  fix: 'Use at least two fasteners at each end',
};

/** On one face of the gusset, a pair is tacked through its outstanding legs; a star or a cruciform through both. */
function tackedWidth({ arrangement, attachment: { element } }: Section): number {
  return arrangement === 'opposite'
    ? element.width
    : arrangement === 'same-side'
      ? element.w
      : Math.min(element.w, element.width);
}

/** Whether `count` bolts fit abreast in the tacked element, and their holes leave it as strong as it is elsewhere. */
function takesBolts(bar: CodedBar, count: number, d: number, isBent: boolean, Td: number): boolean {
  const { member, section } = bar;
  const { heelRoot, toeRoot } = section.attachment.element;
  const width = tackedWidth(section);
  const bolt = member.code.fastener({ ...member.end, hole: undefined }, 'bolted', d);
  const side = (root: number) => (root > 0 ? seatedGauge(section, root, bolt) : 1.5 * bolt.d0);
  if (side(heelRoot) + (count - 1) * 2.5 * d + side(toeRoot) > width) return false;
  const holes = { kind: 'none', gusset: 0, lines: count, dh: bolt.dh, holes: undefined } as const;
  if (isBent && areaLostToHoles(section, holes, netAreaFactor(bar)) > 0) return false;
  return Td === Infinity || within(Td / resultOf(member.code.netTension(bar, holes).rupture));
}

/** Two fillets as strong as the class 4.6 bolts that they stand for. */
function equalWeld({ member, section, fu }: CodedBar, count: number, d: number) {
  const size = Math.max(3, Math.min(6, Math.floor(0.75 * section.attachment.element.t)));
  const needed = (count * 400 * stressArea(d) * gmwOf(member.end.site)) / (gmb * 2 * 0.7 * size * fu);
  return { size, length: ceil5(Math.max(40, needed)) };
}

/** 7.8 and 10.2.5. Designed tacks divide the member evenly. */
export function tacks(bar: CodedBar, connection: Connection, bent: readonly LoadCase[], Td: number): BuiltUp {
  const { member, section } = bar;
  const [{ t }, width] = [section.attachment.element, tackedWidth(section)];
  const L = member.length;
  const r1 = section.profile.properties.rv;
  const KLr = worstSlenderness(lengthsOf(bar));
  const isStrut = member.loads.compression !== undefined;
  const hasCompressedEdge = bent.some(
    ({ N, Mz, My }) =>
      Mz / section.flexure.moduli('z').Ze + My / section.flexure.moduli('y').Ze > N / section.properties.A,
  );
  const [rule, amax] = isStrut
    ? [IN_STRUT, Math.min(Math.min(40, 0.6 * KLr) * r1, 600, L / 3)]
    : hasCompressedEdge
      ? [IN_BENDING, Math.min(40 * r1, 600)]
      : [IN_TIE, 1000];
  const spaces = Math.ceil(L / (member.tackSpacing ?? amax) - 1e-9);
  const spacing = member.tackSpacing ?? Math.min(amax, L / spaces);
  const checks = [atMost(working(rule, amax, { amax, KLr, r1, L }), spacing)];
  if (isStrut && connection.kind === 'bolted')
    checks.push(atLeast(working(TWO_AT_ENDS, 2, { nmin: 2 }), connection.count));
  const each = width >= (section.shape.kind === 'angle' ? 125 : 150) ? 2 : 1;
  // 7.8.3 sets the size in a strut. A tie may have that of its end bolts, or any that fits.
  const usual = t <= 10 ? 16 : t <= 16 ? 20 : 22;
  const sizes = isStrut ? [usual] : [connection.kind === 'bolted' ? connection.fastener.d : usual, usual, 12];
  const d = sizes.find((size) => takesBolts(bar, each, size, bent.length > 0, Td));
  const bolts = d === undefined ? undefined : { count: each, d };
  return { ties: { kind: 'tacks', spacing, count: spaces - 1, bolts, weld: equalWeld(bar, each, usual) }, checks };
}
