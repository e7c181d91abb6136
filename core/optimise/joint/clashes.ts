import type { Joint } from '../../check/joint/joint.ts';
import type { Verdict } from '../../check/verdict.ts';
import { extentOf, fromAxes, minus, overlap, plus, unit, type Polygon } from '../../model/joint/plane.ts';
import { cornersOf, edgesOf } from '../../model/joint/strip.ts';
import { entry } from '../../model/truss/structure.ts';
import { fasteningOf } from './gusset-node.ts';
import type { Yard } from './plan.ts';

interface Body {
  readonly polygon: Polygon;
  readonly span: readonly [number, number];
  readonly node?: number;
  readonly link?: number;
}

/** From its working line to its heel and to its toe. */
export function widthsOf(verdict: Verdict): { heel: number; toe: number } {
  const [{ section }, fastening] = [verdict.bar, fasteningOf(verdict)];
  if (fastening && !section.isTube) return edgesOf(section, fastening);
  const half = section.attachment.element.width / 2;
  return { heel: half, toe: half };
}

export interface Clashes {
  /** The joints whose gussets run into something, with what. */
  readonly nodes: ReadonlyMap<number, string>;
  /** Members that cross between their joints. */
  readonly crossings: readonly (readonly [number, number])[];
}

export function clashesIn(yard: Yard, verdicts: readonly (Verdict | undefined)[], joints: readonly Joint[]): Clashes {
  const { nodes, links } = yard.structure;
  const body = (polygon: Polygon, of: Pick<Body, 'node' | 'link'>): Body => ({
    polygon,
    span: extentOf(polygon, [1, 0]),
    ...of,
  });
  const bodies = [
    ...links.map(({ from, to, length }, link) => {
      const [start, verdict] = [entry(yard.points, from), verdicts[link]];
      const strip = {
        u: unit(minus(entry(yard.points, to), start)),
        v: entry(yard.heels, link),
        ...(verdict ? widthsOf(verdict) : { heel: 1, toe: 1 }),
      };
      return body(
        cornersOf(strip, 0, length).map((corner) => plus(start, corner)),
        { link },
      );
    }),
    ...joints.flatMap(({ detail, axes, node }) =>
      detail?.type === 'gusseted'
        ? body(
            detail.gusset.outline.map((corner) => fromAxes(axes, corner)),
            { node },
          )
        : [],
    ),
  ].sort((a, b) => a.span[0] - b.span[0]);
  const nodesOf = ({ node, link = 0 }: Body) =>
    node === undefined ? [entry(links, link).from, entry(links, link).to] : [node];
  const nameOf = ({ node, link = 0 }: Body) =>
    node === undefined ? entry(links, link).label : `the gusset at ${entry(nodes, node).label}`;
  const [found, crossings] = [new Map<number, string>(), [] as [number, number][]];
  for (const [i, a] of bodies.entries()) {
    const [low, high] = extentOf(a.polygon, [0, 1]);
    for (let k = i + 1; (bodies[k]?.span[0] ?? Infinity) < a.span[1]; k++) {
      const b = entry(bodies, k);
      const [bottom, top] = extentOf(b.polygon, [0, 1]);
      if (
        bottom >= high ||
        top <= low ||
        nodesOf(a).some((node) => nodesOf(b).includes(node)) ||
        !overlap(a.polygon, b.polygon)
      )
        continue;
      if (a.link !== undefined && b.link !== undefined)
        crossings.push([Math.min(a.link, b.link), Math.max(a.link, b.link)]);
      for (const [own, other] of [
        [a, b],
        [b, a],
      ] as const)
        if (own.node !== undefined) found.set(own.node, `its gusset would run into ${nameOf(other)}`);
    }
  }
  return { nodes: found, crossings: crossings.sort((a, b) => a[0] - b[0] || a[1] - b[1]) };
}
