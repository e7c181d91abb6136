import { largestOf, type MemberForces } from '../../analysis/member-forces.ts';
import type { SpanLoad } from '../../analysis/span-loads.ts';
import { settled, settledMoment, type LoadCase } from '../../model/loads.ts';
import type { Combination, Link } from '../../model/truss/structure.ts';
import { dot, type Vector } from '../../model/truss/vectors.ts';

export function axialCase({ name, transient }: Pick<Combination, 'name' | 'transient'>, N: number): LoadCase {
  return {
    name,
    N: settled(N),
    Mz: 0,
    My: 0,
    V: 0,
    Vminor: 0,
    Mt: 0,
    transient,
    endMz: 0,
    endMy: 0,
    hogs: false,
    hogsAboutY: false,
    span: undefined,
  };
}

/** Whether any load but the member's own weight bears down on it, and whether any is a point load. */
function spanOf({ length, axes }: Link, loads: readonly SpanLoad[]): LoadCase['span'] {
  const across = loads.filter(
    ({ force, isOwn }) => !isOwn && Math.hypot(force[1], force[2]) > 1e-6 * Math.abs(force[0]),
  );
  const up: Vector = [0, axes[1][1], axes[2][1]];
  const sense = (some: readonly SpanLoad[]) =>
    some.length === 0 ? 0 : some.some(({ force }) => dot(force, up) <= 0) ? 1 : -1;
  const [points, spread] = [
    across.filter(({ shape }) => shape === 'point'),
    across.filter(({ shape }) => shape !== 'point'),
  ];
  return across.length === 0
    ? undefined
    : { length, w: sense(spread), W: sense(points), service: undefined, isAnalysed: true };
}

/**
 * The worst of each force anywhere along a member, taken together. Where the axial force changes its sense, or a tension
 * that steadies the member falls off, the other extreme is a case too.
 */
export function loadCasesOf(
  combination: Combination,
  link: Link,
  { N, bending }: MemberForces,
  loads: readonly SpanLoad[] = [],
): LoadCase[] {
  const [least, greatest] = N;
  const differs = greatest > 0 && least < 0.98 * greatest;
  return (differs ? [greatest, least] : [largestOf(N)]).map((force) => {
    const axial = axialCase(combination, force);
    if (!bending) return axial;
    const [Mz, My] = [bending.Mz, bending.My].map((range) => settledMoment(Math.abs(largestOf(range))));
    return {
      ...axial,
      Mz: Mz ?? 0,
      My: My ?? 0,
      V: settled(bending.V),
      Vminor: settled(bending.Vminor),
      Mt: settledMoment(bending.Mt),
      endMz: settledMoment(bending.endMz),
      endMy: settledMoment(bending.endMy),
      hogs: settledMoment(link.axes[1][1] > 1e-6 ? -bending.Mz[0] : (Mz ?? 0)) > 0,
      hogsAboutY: (My ?? 0) > 0,
      span: spanOf(link, loads),
    };
  });
}

/** For a section that may stand either way round in its truss. */
export const otherWayRound = (one: LoadCase): LoadCase => ({
  ...one,
  Mz: one.My,
  My: one.Mz,
  V: one.Vminor,
  Vminor: one.V,
  endMz: one.endMy,
  endMy: one.endMz,
  hogs: true,
  hogsAboutY: true,
});
