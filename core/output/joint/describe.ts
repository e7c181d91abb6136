import type { Gusseted, Joint, Tubular } from '../../check/joint/joint.ts';
import { facesOf, sineOf } from '../../check/joint/tube-faces.ts';
import type { Verdict } from '../../check/verdict.ts';
import type { Bolted, Welded } from '../../model/connection.ts';
import type { OnChord } from '../../model/joint/gusseted.ts';
import { along, type Point } from '../../model/joint/plane.ts';
import { entry } from '../../model/truss/structure.ts';
import { rounded } from '../results/format.ts';
import { overhangOf } from '../shop/bar-ends.ts';
import type { Shop } from '../shop/shop.ts';
import { anchorLoads } from './anchors.ts';

/** How a joint is set out: a table with a row for each member, and then a line for each plate. */
export interface SettingOut {
  readonly rows: readonly (readonly string[])[];
  readonly lines: readonly string[];
}

export const sectionOf = ({ bar: { section } }: Verdict): string =>
  `${section.count > 1 ? `${section.count} ` : ''}${section.profile.name}`;

export const marksOf = (shop: Shop | undefined, link: number): string =>
  [...new Set(shop?.bars.find(({ links }) => links.includes(link))?.marks)].join('+');

const mm = (length: number) => String(rounded(length, 1));

function holesText({ rows, lines, pitch, lineSpacing, fastener }: Bolted): string {
  return `${rows * lines} M${fastener.d}${rows > 1 ? ` at ${pitch}` : ''}${lines > 1 ? `, ${lines} lines ${lineSpacing} apart` : ''}`;
}

/** As they are laid, which is two sizes longer than they count for. */
function weldsText({ size, heel, toe, end }: Welded): string {
  const runs = Object.entries({ heel, toe }).flatMap(([name, length]) =>
    length > 0 ? `${name} ${mm(length + 2 * size)}` : [],
  );
  return `${size} fillet, ${[...runs, ...(end > 0 ? [`end ${end}`] : [])].join(', ')}`;
}

function ofGusset(shop: Shop | undefined, joint: Joint, { gusset, ends, through, steel }: Gusseted): SettingOut {
  const { axes, node } = joint;
  const { chord, cover, shoe } = gusset;
  const slopeOf = (u: Point) => {
    const [x, y] = along(axes.x, u[0], axes.y, u[1]);
    return mm((Math.atan2(Math.abs(y), Math.abs(x)) * 180) / Math.PI);
  };
  const markOf = (use: Parameters<Shop['atJoints'][number]['marks']['get']>[0]) =>
    shop?.atJoints[node]?.marks.get(use) ?? '';
  const rows = gusset.ends.map(({ u, setback, heel, fastening }, at) => {
    const { label, link, verdict } = entry(ends, at);
    const held = fastening.kind === 'bolted' ? `${holesText(fastening)}, end ${fastening.end}` : weldsText(fastening);
    return [label, marksOf(shop, link), sectionOf(verdict), slopeOf(u), mm(setback), mm(heel), held];
  });
  if (chord) {
    const { link, verdict } = entry(through, 0);
    const held = chord.fastening.kind === 'bolted' ? holesText(chord.fastening) : weldsText(chord.fastening);
    rows.unshift(['chord', marksOf(shop, link), sectionOf(verdict), slopeOf(chord.u), 'through', mm(chord.heel), held]);
  }
  const [forward, back] =
    Math.abs(axes.x[0]) < 0.02 ? ['above', 'below'] : axes.x[0] > 0 ? ['right', 'left'] : ['left', 'right'];
  const alongChord = ({ lines, fastening }: OnChord, end: 0 | 1) => {
    const x = entry(lines, 0)[end][0] + (fastening.kind === 'welded' ? (2 * end - 1) * fastening.size : 0);
    return `${mm(Math.abs(x))} ${x < 0 ? back : forward}`;
  };
  const packs =
    cover?.sides.flatMap(({ pack }, at) =>
      pack > 0 ? `, ${pack} pack ${markOf('pack')} on ${entry(ends, at).label}` : [],
    ) ?? [];
  const lines = [
    `Gusset ${markOf('gusset')}, ${gusset.t} thick, ${steel.name}.`,
    chord &&
      `The chord's ${chord.holes.length > 0 ? 'bolts' : 'welds'} run from ${alongChord(chord, 0)} to ${alongChord(chord, 1)} of the node.`,
    cover && `Cover ${markOf('cover')}, ${cover.width} x ${cover.t}, on the outstanding legs${packs.join('')}.`,
    cover &&
      `In each leg: ${cover.sides.map(({ fastening }, at) => `${holesText(fastening)} in ${entry(ends, at).label}`).join('; ')}.`,
    shoe &&
      `Base plate ${markOf('base plate')}, ${shoe.length} x ${shoe.width} x ${shoe.t}, its top ${shoe.depth} below the node; ${shoe.weld} fillet each face.`,
    shoe &&
      `${shoe.anchors} M${shoe.anchor.d} anchors, ${shoe.gauge} across${shoe.pitch > 0 ? ` by ${shoe.pitch} along` : ''}${shoe.slot > 0 ? `, in slots ${shoe.anchor.d0} x ${shoe.anchor.d0 + shoe.slot}` : ''}.`,
    ...anchorLoads(joint).split(/(?<=\.) /),
  ];
  return {
    rows: [['Member', 'Mark', 'Section', 'Slope', 'Set-back', 'Heel', 'Bolts or welds'], ...rows],
    lines: lines.filter((line): line is string => Boolean(line)),
  };
}

function ofTubes(shop: Shop | undefined, joint: Tubular): SettingOut {
  const { chords, braces, e } = joint;
  const rows = [...chords, ...braces].map((arm) => {
    const { label, link, verdict } = arm;
    const { connection, bar } = verdict;
    const isBrace = braces.includes(arm);
    const angle = isBrace ? mm((Math.asin(sineOf(arm)) * 180) / Math.PI) : 'chord';
    const turned = bar.section.shape.kind === 'rhs' && arm.tube.h !== arm.tube.b ? `, ${arm.tube.h} in plane` : '';
    return [
      label,
      marksOf(shop, link),
      sectionOf(verdict) + turned,
      bar.steel.name,
      angle,
      isBrace && connection.kind === 'welded' ? `${connection.size} fillet all round` : '',
    ];
  });
  const pairs = facesOf(joint, entry(chords, 0).tube).flatMap(({ neighbours }) => neighbours);
  const lines = [
    e === 0
      ? 'The axes meet at the node.'
      : `The braces meet ${Math.abs(e)} ${e > 0 ? 'beyond' : 'short of'} the chord's axis.`,
    ...pairs.map(({ a, b, g, top, under, Ov }) =>
      g >= 0
        ? `Gap ${mm(g)} between ${a.label} and ${b.label}.`
        : `${top.label} laps ${under.label} by ${mm(-g)} (${Math.round(Ov)} %). Weld the hidden toe first.`,
    ),
    ...(chords.length === 1 ? [`The chord runs on ${overhangOf(joint)} past the node, and is sealed.`] : []),
  ];
  return { rows: [['Member', 'Mark', 'Section', 'Steel', 'Angle', 'Weld'], ...rows], lines };
}

export function settingOut(shop: Shop | undefined, joint: Joint): SettingOut {
  const { detail } = joint;
  return !detail
    ? { rows: [], lines: [] }
    : detail.type === 'gusseted'
      ? ofGusset(shop, joint, detail)
      : ofTubes(shop, detail);
}
