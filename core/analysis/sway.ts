import { entry, heldAxes, spokesOf, type Structure } from '../model/truss/structure.ts';
import { KINK, onward, passesThrough, runOf } from '../model/truss/runs.ts';
import { freeDirections, minus, norm } from '../model/truss/vectors.ts';
import { Frame } from './frame.ts';
import { Mechanism } from './mechanism.ts';

/**
 * The members that only their rigid joints keep from tilting: those that tilt when every joint is a pin. A node that a
 * member merely runs through is held, since the buckling length goes past it; the whole run then sways as one.
 */
export function swayingLinks(structure: Structure): Set<number> {
  const { nodes, links } = structure;
  if (links.every(({ fixity }) => !fixity)) return new Set();
  const spokesAt = spokesOf(structure);
  const stays = spokesAt.flatMap((spokes, node) => {
    const directions = [...heldAxes(structure, entry(nodes, node), 0), ...spokes.map(({ along }) => along)];
    const free = passesThrough(spokes) ? freeDirections(directions, KINK) : [];
    return free.map((direction) => ({ node, first: 0 as const, direction }));
  });
  const pinned = { ...structure, links: links.map((link) => ({ ...link, fixity: undefined })) };
  try {
    new Frame(pinned, stays).factorise(links.map(({ length }) => ({ EA: length, EIz: 0, EIy: 0, GJ: 0, weight: 0 })));
    return new Set();
  } catch (error) {
    if (!(error instanceof Mechanism)) throw error;
    const tilts = links.map(({ from, to }) => norm(minus(entry(error.motion, to), entry(error.motion, from))) > 1e-4);
    const stayed = new Set(stays.map(({ node }) => node));
    const next = (node: number, link: number) =>
      stayed.has(node) ? onward(entry(spokesAt, node), link, KINK) : undefined;
    const swaying = new Set<number>();
    tilts.forEach((isTilted, link) => {
      if (isTilted && !swaying.has(link)) for (const one of runOf(structure, link, next)) swaying.add(one);
    });
    return swaying;
  }
}
