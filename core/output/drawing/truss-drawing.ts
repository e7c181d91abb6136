import { statusOfJoint, type Joint } from '../../check/joint/joint.ts';
import { listed } from '../../columns/errors.ts';
import type { Point } from '../../model/joint/plane.ts';
import { directionOf, type Site } from '../../model/truss/site.ts';
import { entry } from '../../model/truss/structure.ts';
import { anchorLoads } from '../joint/anchors.ts';
import { settingOut } from '../joint/describe.ts';
import { rounded } from '../results/format.ts';
import type { Item, Shop } from '../shop/shop.ts';
import { detailOf } from './detail.ts';
import { elevationOf, sizeOf } from './elevation.ts';
import { Figure } from './figure.ts';
import { short, wrapped } from './lettering.ts';
import { atScale, laidOut, onSheets, ROOM } from './sheets.ts';

export const waysAt = (site: Site, node: number): Map<number, Point> =>
  new Map(entry(site.spokes, node).map((spoke) => [spoke.link, directionOf(site, node, spoke)]));

function jointBlock(shop: Shop, joint: Joint, height: number): Figure {
  const figure = detailOf(shop, joint, waysAt(shop.yard, joint.node), 0.8 * height);
  const { low } = figure.box;
  const { rows, lines } = settingOut(shop, joint);
  const status = statusOfJoint(joint);
  const title = `Joint ${short(joint.label)}, ${joint.kind}${status === 'PASS' ? '' : status === 'FAIL' ? ': FAILS' : ': NOT WHOLLY CHECKED'}`;
  const under = figure.lines([title], [low[0], low[1] - height], 1.2 * height);
  const foot = figure.table(
    rows.map(([label = '', ...cells]) => [short(label), ...cells]),
    [low[0], under],
  );
  figure.lines(
    lines.flatMap((line) => wrapped(line, 90)),
    [low[0], foot - height / 3],
  );
  return figure;
}

const ROWS_OF_A_BLOCK = 56;

/** A long last cell goes on in the rows below. */
function tableBlocks(
  title: string,
  headings: readonly string[],
  rows: readonly (readonly string[])[],
  height: number,
): Figure[] {
  const all = rows.flatMap((row) => {
    const [first = '', ...more] = (row.at(-1) ?? '').split('; ').flatMap((part) => wrapped(part, 100));
    return [[...row.slice(0, -1), first], ...more.map((text) => [...row.slice(1).map(() => ''), text])];
  });
  return Array.from({ length: Math.ceil(all.length / ROWS_OF_A_BLOCK) }, (_, block) => {
    const figure = new Figure(height);
    const under = figure.lines([block === 0 ? title : `${title}, continued`], [0, 0], 1.4 * height);
    figure.table([headings, ...all.slice(block * ROWS_OF_A_BLOCK, (block + 1) * ROWS_OF_A_BLOCK)], [0, under]);
    return figure;
  });
}

function listBlocks({ items }: Shop, height: number): Figure[] {
  const of = (kind: Item['kind']) => items.filter((item) => item.kind === kind);
  const kg = ({ mass, count }: Item) => (mass > 0 ? rounded(mass * count, 1).toFixed(1) : '');
  const places = (item: Item) =>
    [...item.places].map(short).slice(0, 3).join(', ') + (item.places.size > 3 ? ', ...' : '');
  return [
    ...tableBlocks(
      'Members',
      ['Mark', 'No.', 'Section', 'Steel', 'Length', 'kg', 'For', 'Holes and cuts'],
      of('bar').map((one) => [
        one.mark,
        `${one.count}`,
        one.name,
        one.steel,
        `${one.length ?? ''}`,
        kg(one),
        places(one),
        one.details,
      ]),
      height,
    ),
    ...tableBlocks(
      'Plates',
      ['Mark', 'No.', 'Plate', 'Steel', 'Size', 'kg', 'For'],
      of('plate').map((one) => [
        one.mark,
        `${one.count}`,
        one.name,
        one.steel,
        `${one.length ?? 0} x ${one.width ?? 0}`,
        kg(one),
        places(one),
      ]),
      height,
    ),
    ...tableBlocks(
      'Bolts',
      ['No.', 'Bolt', 'Length', 'kg', 'For'],
      of('bolt').map((one) => [`${one.count}`, one.name, `${one.length ?? 'by others'}`, kg(one), places(one)]),
      height,
    ),
  ];
}

/** What the shop must know, and what the drawing leaves to the engineer. */
export function notesOn({ joints, bars, items, clashing }: Shop, quantity: number): string[] {
  const labels = (test: (joint: Joint) => boolean) => listed(joints.filter(test).map(({ label }) => short(label)));
  const ends = bars.map(({ verdict }) => verdict.bar.member.end);
  const tackWelds = new Set(
    bars.flatMap(({ tacks }) => tacks.flatMap(({ bolt, weld, places }) => (bolt || places.length === 0 ? [] : weld))),
  );
  const [hasBolts, hasGussets] = [
    items.some(({ kind, length }) => kind === 'bolt' && length),
    items.some(({ kind }) => kind === 'plate'),
  ];
  const [spliced, unchecked] = [
    labels(({ kind }) => kind.endsWith('splice')),
    labels((joint) => statusOfJoint(joint) === 'UNCHECKED'),
  ];
  const isWelded = joints.some(({ kind }) => /welded|tube|shoe/.test(kind)) || tackWelds.size > 0;
  const mass = items.reduce((sum, item) => sum + item.count * item.mass, 0);
  const left = new Map<string, string[]>();
  for (const { unchecked: phrases, label } of joints)
    for (const phrase of phrases) left.set(phrase, [...(left.get(phrase) ?? []), short(label)]);
  return [
    `Make ${quantity}. One weighs ${rounded(mass, 1)} kg. Figures on the members are lengths between nodes. No camber is added.`,
    hasGussets &&
      'Set-backs run from the node to the cut, and the heel is measured from the working line. Slopes are in degrees from level.',
    hasGussets &&
      'A single piece lies on the near face of the gussets, unless it is dashed. Of two marks, the first is the near piece.',
    hasBolts &&
      'Holes in a member are measured from its left end, seen from the side of its outstanding leg with the heel up. Gauges are from the heel.',
    hasBolts &&
      `Holes are ${ends.every(({ punched }) => punched) ? 'punched or drilled' : 'drilled'}. Members are ${ends.every(({ shearedEnd }) => shearedEnd) ? 'sheared or sawn' : 'sawn or machine cut'} to length.`,
    hasBolts &&
      ends.some(({ threads }) => threads !== 'yes') &&
      'Some bolts were designed with their threads out of the shear plane. Choose their lengths to suit.',
    isWelded &&
      (ends.some(({ site }) => site)
        ? 'Welds may be made on site only on the members that the schedule says so of.'
        : 'All welds are made in the shop; none was designed as a site weld.'),
    bars.some(({ verdict }) => verdict.bar.section.isTube) &&
      'A brace is measured from long point to long point, and cut to the angles in the list; those at the joints are of the lines between nodes. Seal open ends with plates, which are not listed.',
    bars.some(({ verdict }) => verdict.bar.section.isTube) &&
      'A weld to a tube needs a throat of 0.7 times its size all round. Prepare the toe, and the sides of a brace as wide as its chord, to give it.',
    clashing.length > 0 &&
      `NOT DESIGNED HERE: where ${listed(clashing.map(short))} cross. They cannot pass each other as listed.`,
    tackWelds.size > 0 &&
      `Tack packings with no hole are welded: ${[...tackWelds].join(', or ')}, as the schedule says of each member.`,
    spliced !== '' && `The chords are spliced at ${spliced}.`,
    ...joints
      .flatMap((joint) => (anchorLoads(joint) ? `At ${short(joint.label)}: ${anchorLoads(joint)}` : []))
      .slice(0, 8),
    unchecked !== '' && `* NOT DESIGNED HERE, and for the engineer to detail: the joints at ${unchecked}.`,
    ...[...left].map(([phrase, at]) => `Not checked: ${phrase}, at ${listed(at)}.`),
    'Cleats for purlins and bracing, the finish, and any lacing or battens are not shown.',
  ].filter((note) => note !== false);
}

function verdictOn({ joints, bars, clashing }: Shop, failing: boolean): string {
  if (
    failing ||
    bars.some(({ verdict }) => verdict.failures.length > 0) ||
    joints.some((joint) => statusOfJoint(joint) === 'FAIL')
  )
    return 'THIS TRUSS FAILS ITS CHECKS. See schedule.csv and joints.csv.';
  return clashing.length > 0 || joints.some(({ refusal }) => refusal !== undefined)
    ? 'SOME JOINTS ARE NOT DESIGNED. See the notes.'
    : 'Its members and joints pass. The report lists what was assumed, and what was not checked.';
}

export interface Titled {
  /** Of the trusses that are made from it. */
  readonly names: readonly string[];
  readonly project: string;
  readonly quantity: number;
  readonly fails: boolean;
}

export const calledBy = (names: readonly string[]): string =>
  names.length > 3
    ? `${short(entry(names, 0))} and ${names.length - 1} like it`
    : names.map((name) => short(name) || 'the truss').join(', ');

/** The general arrangement with its lists, and then the joints. */
export function trussDrawing(shop: Shop, { names, project, quantity, fails }: Titled): Figure {
  const [width, depth] = sizeOf(shop);
  const general = atScale(Math.max(width / (ROOM[0] - 50), depth / (ROOM[1] - 50)), (height) => {
    const notes = new Figure(height);
    const under = notes.lines(['Notes'], [0, 0], 1.4 * height);
    notes.lines(
      notesOn(shop, quantity).flatMap((note, i) => wrapped(`${i + 1}. ${note}`, 85)),
      [0, under],
    );
    return [elevationOf(shop, height), ...listBlocks(shop, height), notes];
  });
  const details = atScale(10, (height) =>
    shop.joints.flatMap((joint) => (joint.detail ? jointBlock(shop, joint, height) : [])),
  );
  const heading = [
    `Truss ${calledBy(names).slice(0, 44)}`.replace('Truss the', 'The'),
    project.slice(0, 70),
    verdictOn(shop, fails),
  ];
  return laidOut([...onSheets('General arrangement', general), ...onSheets('Joints', details)], heading);
}
