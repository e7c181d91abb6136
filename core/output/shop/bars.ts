import type { Verdict } from '../../check/verdict.ts';
import { dot, lengthOf, minus, plus, scaled, unit, type Point } from '../../model/joint/plane.ts';
import type { Run } from '../../model/truss/site.ts';
import { entry } from '../../model/truss/structure.ts';
import type { Built } from '../../optimise/joint/build.ts';
import { widthsOf } from '../../optimise/joint/clashes.ts';
import { atJoint, type Drilled } from './bar-ends.ts';
import { tacksOf, type Tacks } from './tacks.ts';

/** One member, or a length of chord, as it is cut. */
export interface Bar extends Run {
  readonly verdict: Verdict;
  /** On its working line: its first cut, the nodes that it runs through, and its last cut. */
  readonly path: readonly Point[];
  /** Square to it, toward its heel. */
  readonly v: Point;
  readonly heel: number;
  readonly toe: number;
  readonly length: number;
  /** From its first cut. */
  readonly holes: readonly Drilled[];
  readonly cuts: readonly [string, string];
  /** Of each of its members, with the middle of each packing in the truss, and the node that it is nearer. */
  readonly tacks: readonly (Tacks & { readonly points: readonly { readonly at: Point; readonly node: number }[] })[];
}

type Joined = NonNullable<Built['joined']>;

function barOf({ joiner: { yard }, joints }: Joined, verdicts: readonly Verdict[], run: Run): Bar {
  const { links, nodes } = run;
  const holes: Drilled[] = [];
  const tacks: Bar['tacks'][number][] = [];
  let distance = 0;
  const spans = links.map((link, i) => {
    const [from, to] = [entry(nodes, i), entry(nodes, i + 1)];
    const endsAlong = (way: Point) =>
      [atJoint(entry(joints, from), link, way), atJoint(entry(joints, to), link, scaled(way, -1))] as const;
    const nominal = endsAlong(unit(minus(entry(yard.points, to), entry(yard.points, from))));
    const [length, u] = [lengthOf(minus(nominal[1].aim, nominal[0].aim)), unit(minus(nominal[1].aim, nominal[0].aim))];
    // A brace that is shifted at either end is cut to the angle that it then has.
    const [start, end] = entry(verdicts, link).bar.section.isTube ? endsAlong(u) : nominal;
    if (i === 0) {
      distance = -start.setback;
      holes.push(...start.holes.map((hole) => ({ ...hole, at: distance + hole.at })));
    }
    holes.push(...end.holes.map((hole) => ({ ...hole, at: distance + length - hole.at })));
    const verdict = entry(verdicts, link);
    const own = tacksOf(verdict, length, start, end);
    if (own) {
      tacks.push({
        ...own,
        points: own.places.map((place) => ({ at: plus(start.aim, u, place), node: place <= length / 2 ? from : to })),
      });
      const { fastener } = own.bolt ?? {};
      if (fastener)
        holes.push(
          ...own.places.map((place) => ({
            at: distance + place,
            gauge: widthsOf(verdict).heel,
            fastener,
            isOutstanding: false,
          })),
        );
    }
    distance += length;
    return { start, end, u };
  });
  const [first, last] = [entry(spans, 0), entry(spans, spans.length - 1)];
  const verdict = entry(verdicts, entry(links, 0));
  const heelward = entry(yard.heels, entry(links, 0));
  const square: Point = [-first.u[1], first.u[0]];
  const tube = joints
    .flatMap(({ detail, node }) =>
      detail?.type === 'tubular' && node === nodes[0] ? [...detail.chords, ...detail.braces] : [],
    )
    .find(({ link }) => link === links[0])?.tube;
  return {
    links,
    nodes,
    verdict,
    path: [
      plus(first.start.aim, first.u, first.start.setback),
      ...spans.slice(1).map(({ start }) => start.aim),
      plus(last.end.aim, last.u, -last.end.setback),
    ],
    v: scaled(square, Math.sign(dot(square, heelward))),
    ...(tube ? { heel: tube.h / 2, toe: tube.h / 2 } : widthsOf(verdict)),
    length: distance - last.end.setback,
    holes: holes.sort((a, b) => a.at - b.at || a.gauge - b.gauge),
    cuts: [first.start.cut, last.end.cut],
    tacks,
  };
}

/** In the order of their first members. */
export function barsOf(joined: Joined, verdicts: readonly Verdict[]): Bar[] {
  const pieceOf = new Map(joined.pieces.flatMap((run) => run.links.map((link) => [link, run] as const)));
  const runs = joined.joiner.yard.structure.links.map(
    ({ from, to }, link) => pieceOf.get(link) ?? { links: [link], nodes: [from, to] },
  );
  return [...new Set(runs)].map((run) => barOf(joined, verdicts, run));
}
