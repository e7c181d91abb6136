import { entry, heldAxes, spokesOf, type Structure } from '../model/truss/structure.ts';
import { KINK, passesThrough } from '../model/truss/runs.ts';
import { freeDirections, minus, norm } from '../model/truss/vectors.ts';
import { Frame } from './frame.ts';
import { Mechanism } from './mechanism.ts';

/**
 * The members that only their rigid joints keep from tilting: those that tilt when every joint is a pin. A node that a
 * member merely runs through is held, since the buckling length goes past it.
 */
export function swayingLinks(structure: Structure): Set<number> {
  const { nodes, links } = structure;
  if (links.every(({ fixity }) => !fixity)) return new Set();
  const stays = spokesOf(structure).flatMap((spokes, node) => {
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
    return new Set(links.flatMap((_, link) => (tilts[link] ? link : [])));
  }
}
