import { failuresIn, type Joint } from '../../check/joint/joint.ts';
import type { Verdict } from '../../check/verdict.ts';
import type { CodedMember } from '../../codes/code.ts';
import type { Details } from '../../model/details.ts';
import { entry } from '../../model/truss/structure.ts';
import { clashesIn, type Clashes } from './clashes.ts';
import { connect, withFastening, type Connected, type Piece } from './connect.ts';
import type { Joiner } from './nodes.ts';
import { hasBlankEnds, kindOf } from './plan.ts';

/** A truss's members and joints, with one set of details. */
export interface Assembled {
  readonly checked: readonly (Connected | undefined)[];
  readonly joints: readonly Joint[];
  readonly clashes: Clashes;
  /** The nodes whose gusset the chord cannot take, or only by a plate so long that it runs into something. */
  readonly strained: readonly number[];
}

/** An end is lengthened by a bolt, or by this much weld, at most so many times. */
const [WELD_STEP, MOST_STEPS] = [25, 6];
/** More bolts may be smaller ones, so a step can make things worse before the next mends them. */
const IDLE_STEPS = 3;

/** One end after another is lengthened, and its joints are designed again, until nothing changes. */
export class Assembler {
  readonly #joiner: Joiner;
  readonly #pieces: readonly (Piece | undefined)[];
  /** The joints that are not designed at all, with why. */
  readonly #refused: Map<number, string>;
  /** Those, and the joints that turned out not to be wholly checked. */
  readonly #doubted: Set<number>;
  /** What each member's end has been lengthened to, the latest last, with the ratio that it was to mend. */
  readonly #steps = new Map<number, { least: number; ratio: number }[]>();
  readonly #stuck = new Set<number>();
  readonly #strained: number[] = [];
  readonly #clashing = new Map<number, string>();

  constructor(joiner: Joiner, pieces: readonly (Piece | undefined)[]) {
    this.#joiner = joiner;
    this.#pieces = pieces;
    const refusals = joiner.yard.points.map((_, node) => joiner.refusalAt(node, (link) => pieces[link]));
    this.#refused = new Map(refusals.flatMap((why, node) => (why === undefined ? [] : [[node, why]])));
    this.#doubted = new Set(this.#refused.keys());
  }

  /** With what its joints ask of it, and the details, if it follows them. */
  memberOf(link: number, details: Details): CodedMember {
    const { member } = entry(this.#pieces, link) as Piece;
    const { from, to } = entry(this.#joiner.yard.structure.links, link);
    const joints = [from, to].filter((node) => !this.#doubted.has(node)).length;
    const runsThrough =
      joints === 2 &&
      hasBlankEnds(member) &&
      [from, to].every((node) => this.#joiner.through.get(node)?.includes(link));
    const inTruss = joints > 0 ? { runsThrough, joints, least: this.#steps.get(link)?.at(-1)?.least ?? 0 } : undefined;
    return { ...member, end: { ...member.end, details: member.end.details && details, inTruss } };
  }

  targetAt(node: number): number {
    return Math.min(...this.#joiner.linksAt(node).map((link) => this.#pieces[link]?.limits.target ?? 1));
  }

  /** Whether a member's end is to be designed again: a step longer, or as it was at its best if the last steps did no good. */
  #lengthen(link: number, { verdict: { connection }, isUnmet }: Connected, ratio: number): boolean {
    const { member, role } = entry(this.#pieces, link) as Piece;
    const steps = this.#steps.get(link) ?? [];
    if (this.#stuck.has(link) || (role === 'given' && !hasBlankEnds(member))) return false;
    const best = steps.reduce((at, step, i) => (step.ratio < 0.995 * entry(steps, at).ratio ? i : at), 0);
    const isIdle = ratio > 0.995 * (steps[best]?.ratio ?? Infinity);
    const isSpent = steps.length - best >= IDLE_STEPS || steps.length === MOST_STEPS || connection.kind !== 'bolted';
    if (steps.length > 0 && (isUnmet || (isIdle && isSpent))) {
      this.#stuck.add(link);
      steps.length = best;
      return true;
    }
    if (ratio === 0 || steps.length === MOST_STEPS || (connection.kind !== 'bolted' && connection.kind !== 'welded'))
      return false;
    const least =
      connection.kind === 'bolted' ? connection.rows + 1 : Math.min(connection.heel, connection.toe) + WELD_STEP;
    this.#steps.set(link, [...steps, { least, ratio }]);
    return true;
  }

  assemble(details: Details): Assembled {
    const joiner = this.#joiner;
    const { links } = joiner.yard.structure;
    const isBolted = this.#pieces.some((piece) => piece && ['bolted', 'friction'].includes(kindOf(piece)));
    const [checked, joints]: [(Connected | undefined)[], Joint[]] = [links.map(() => undefined), []];
    const verdictOf = (link: number) => checked[link]?.verdict as Verdict;
    const nodesOf = (link: number) => [entry(links, link).from, entry(links, link).to];
    const ratioOf = (link: number) =>
      Math.max(
        0,
        ...nodesOf(link).flatMap((node) =>
          failuresIn(entry(joints, node).findings, this.targetAt(node)).flatMap((one) =>
            one.on === 'end' && one.link === link ? one.check.ratio : [],
          ),
        ),
      );
    const doubt = (node: number) => (this.#doubted.has(node) ? [] : (this.#doubted.add(node), joiner.linksAt(node)));

    for (let changed = [...links.keys()]; ;) {
      for (const link of changed) {
        const piece = this.#pieces[link];
        const own = piece && connect(piece, this.memberOf(link, details));
        checked[link] = own?.verdict.bar.member.end.inTruss ? withFastening(own, isBolted) : own;
      }
      const nodes = [...new Set(changed.flatMap(nodesOf))];
      for (const node of nodes) {
        const why = this.#refused.get(node);
        joints[node] =
          why === undefined ? joiner.design(node, verdictOf, this.targetAt(node)) : joiner.refused(node, why);
      }
      const touched = [...new Set(nodes.flatMap((node) => joiner.linksAt(node)))];
      const doubted = nodes.flatMap((node) => (entry(joints, node).refusal === undefined ? [] : doubt(node)));
      changed =
        doubted.length > 0
          ? doubted
          : touched.filter((link) => checked[link] && this.#lengthen(link, checked[link], ratioOf(link)));
      if (doubted.length > 0) changed = [...changed, ...touched.filter((link) => ratioOf(link) > 0)];
      if (changed.length > 0) continue;

      const clashes = clashesIn(
        joiner.yard,
        checked.map((one) => one?.verdict),
        joints,
      );
      const isStrained = (node: number, ratio: number) =>
        entry(joints, node).findings.some(({ on, check }) => on === 'chord' && check.ratio > ratio);
      if (clashes.nodes.size === 0) {
        const strained = [
          ...this.#strained,
          ...[...joints.keys()].filter((node) => isStrained(node, this.targetAt(node))),
        ];
        return { checked, joints, strained, clashes: { ...clashes, nodes: this.#clashing } };
      }
      for (const [node, why] of clashes.nodes) {
        if (isStrained(node, 0.7 * this.targetAt(node))) this.#strained.push(node);
        this.#refused.set(node, why);
        this.#clashing.set(node, why);
        this.#doubted.add(node);
      }
      changed = [...new Set([...clashes.nodes.keys()].flatMap((node) => joiner.linksAt(node)))];
    }
  }
}
