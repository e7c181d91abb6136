import { entry, type Spoke, type Structure } from './structure.ts';
import { dot } from './vectors.ts';

/** In radians. A member that turns less than this at a node runs through it, and is not held by the turn. */
export const KINK = 0.17;

const isStraight = (a: Spoke, b: Spoke, kink: number) => dot(a.along, b.along) < -Math.cos(kink);

export const passesThrough = (spokes: readonly Spoke[]): boolean =>
  spokes.some((a) => spokes.some((b) => isStraight(a, b, KINK)));

/** The member that carries on most nearly in line from one at a node, if it turns by less than `kink`. */
export function onward(spokes: readonly Spoke[], link: number, kink: number): Spoke | undefined {
  const own = spokes.find((spoke) => spoke.link === link);
  const others = spokes.filter((spoke) => own && spoke !== own && isStraight(own, spoke, kink));
  return own && others.sort((a, b) => dot(own.along, a.along) - dot(own.along, b.along))[0];
}

/** A member, and those that carry on from both its ends for as long as `next` gives one. */
export function runOf(
  { links }: Structure,
  link: number,
  next: (node: number, link: number) => Spoke | undefined,
): Set<number> {
  const { from, to } = entry(links, link);
  const run = new Set([link]);
  for (const end of [from, to]) {
    for (let spoke = next(end, link); spoke && !run.has(spoke.link); spoke = next(spoke.other, spoke.link))
      run.add(spoke.link);
  }
  return run;
}
