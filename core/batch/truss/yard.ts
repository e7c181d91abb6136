import { swayingLinks } from '../../analysis/sway.ts';
import type { Row } from '../../columns/rows.ts';
import { COL, GEO, type Column } from '../../columns/table.ts';
import type { Layout } from '../../input/members/layout.ts';
import { valueIn } from '../../input/truss/truss-rows.ts';
import { siteOf } from '../../model/truss/site.ts';
import type { Structure } from '../../model/truss/structure.ts';
import { MOST_JOINED_MEMBERS, type Yard } from '../../optimise/joint/plan.ts';
import type { Made } from '../../output/outcome.ts';
import type { Detailing } from '../uniform.ts';
import type { Settled, TrussForces } from './design.ts';

/** What is said once for a whole truss, on any of its rows. */
export interface TrussOptions {
  readonly maxSections: number | undefined;
  /** `isPlane` is false where it has no nodes. */
  detailing(isPlane: boolean): Detailing;
  /** Undefined for a space truss, or one that is too large. */
  yardOf(structure: Structure, braced: readonly boolean[] | undefined): Yard | undefined;
  readonly givesConcrete: boolean;
}

/** A member's own row goes before the nodes' in `detailing` and `bolt_sizes`. */
export function optionsOf(
  layout: Layout,
  name: string,
  others: readonly Row[],
  ofMembers: readonly Row[],
  optimise: boolean,
): TrussOptions {
  const rows = [...others, ...ofMembers];
  const read = <T>(column: Column<T>, from = rows) => valueIn(layout, from, column, 'this truss');
  const [limit, said, sizes] = [
    read(COL.maxSections),
    read(COL.detailing, [...others]),
    read(COL.boltSizes, [...others]),
  ];
  const [shipping = 12_000, fck, gM5 = 1.1] = [read(GEO.shipping), read(GEO.concrete), read(GEO.tubeFactor)];
  return {
    maxSections: optimise ? limit : undefined,
    detailing: (isPlane) => ({ isUniform: said ? said === 'uniform' : isPlane || name !== '', sizes }),
    yardOf: (structure, braced) =>
      braced && structure.links.length <= MOST_JOINED_MEMBERS
        ? { ...siteOf(structure), braced, swaying: swayingLinks(structure), shipping, fck: fck ?? 20, gM5 }
        : undefined,
    givesConcrete: fck !== undefined,
  };
}

export function madeOf({ built, proposed, outcomes }: Settled<TrussForces>, { givesConcrete }: TrussOptions): Made {
  const read = outcomes.flatMap((one) => (one.error === undefined ? one.read : []));
  const quantities = new Set(read.map(({ values }) => values.get(COL.quantity) ?? 1));
  const [quantity = 1] = quantities.size === 1 ? quantities : [];
  return { built, proposed, quantity, hasGiven: read.some(({ request }) => request.section), givesConcrete };
}
