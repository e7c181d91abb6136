import type { Joint } from '../../check/joint/joint.ts';
import type { Verdict } from '../../check/verdict.ts';
import type { Run } from '../../model/truss/site.ts';
import { entry } from '../../model/truss/structure.ts';
import { axesAt, designGussetNode, type Designed } from './gusset-node.ts';
import { isTube, sidesIn, whyNotJoined, type ForcesAt, type Stock, type Yard } from './plan.ts';
import { designTubeNode } from './tube-node.ts';

/** Designs the joints of a truss whose sections are chosen and whose chords are cut. */
export class Joiner {
  readonly yard: Yard;
  readonly through: ReturnType<typeof sidesIn>;
  readonly #straight: ReturnType<typeof sidesIn>;
  readonly #forcesAt: ForcesAt;

  constructor(yard: Yard, pieces: readonly Run[], forcesAt: ForcesAt) {
    this.yard = yard;
    this.through = sidesIn(pieces);
    this.#straight = sidesIn(yard.runs);
    const known = new Map<number, ReturnType<ForcesAt>>();
    this.#forcesAt = (node) => known.get(node) ?? (known.set(node, forcesAt(node)).get(node) as ReturnType<ForcesAt>);
  }

  linksAt(node: number): number[] {
    return entry(this.yard.spokes, node).map(({ link }) => link);
  }

  /** What its sections alone say against designing a joint. */
  refusalAt(node: number, stockOf: (link: number) => Stock | undefined): string | undefined {
    const links = this.linksAt(node);
    for (const link of links) {
      const stock = stockOf(link);
      const why = stock ? whyNotJoined(stock) : 'has no section that could be checked';
      if (why !== undefined) return `${entry(this.yard.structure.links, link).label} ${why}`;
    }
    const tubes = links.filter((link) => isTube((stockOf(link) as Stock).assembly)).length;
    if (tubes > 0 && tubes < links.length) return 'no rule here covers tubes and open sections together';
    return this.#forcesAt(node).cases.length === 0 && this.#forcesAt(node).source === 'mixed'
      ? 'its members are too many to try every mix of their forces'
      : undefined;
  }

  #joint(node: number, designed: Designed): Joint {
    const { label } = entry(this.yard.structure.nodes, node);
    return {
      ...designed,
      node,
      label,
      links: this.linksAt(node),
      cases: this.#forcesAt(node).cases,
      refusal: designed.refusal,
    };
  }

  refused(node: number, refusal: string): Joint {
    return this.#joint(node, {
      kind: '',
      axes: axesAt(this.yard, node),
      detail: undefined,
      findings: [],
      unchecked: [],
      notes: [],
      refusal,
    });
  }

  design(node: number, verdictOf: (link: number) => Verdict, target: number): Joint {
    const at = {
      yard: this.yard,
      node,
      verdictOf,
      straight: this.#straight.get(node),
      runsThrough: this.through.has(node),
      forces: this.#forcesAt(node),
      target,
    };
    const found = verdictOf(entry(this.linksAt(node), 0)).bar.section.isTube
      ? designTubeNode(at)
      : designGussetNode(at);
    return typeof found === 'string' ? this.refused(node, found) : this.#joint(node, found);
  }
}
