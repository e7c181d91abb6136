import { failuresIn, type Joint } from '../../check/joint/joint.ts';
import type { Verdict } from '../../check/verdict.ts';
import { DENSITY } from '../../model/steel.ts';
import { entry } from '../../model/truss/structure.ts';
import type { Candidate } from '../candidates.ts';
import type { Built } from '../joint/build.ts';
import { shortfallOf } from '../joint/tubes.ts';
import type { Design } from './design.ts';
import type { Forces } from './section-trial.ts';

/** In kg: what a joint's shortfall of 1 counts as. Any sections that pass are lighter. */
const PENALTY = 1e6;
/** The sections tried for a brace and for a chord, and the joints checked in all. */
const [BRACE_TRIES, CHORD_TRIES, MOST_CHECKS] = [20, 60, 4000];
/** No section is made heavier to mend less of a shortfall than this. */
const LEAST_GAIN = 0.02;

/** No section mends the angle between two members. */
const isHopeless = ({ findings }: Joint): boolean =>
  failuresIn(findings).some(({ check }) => check.working.rule.title.startsWith('least angle'));

/** A joint is not mended by taking it out of the rules, nor by making a diagonal so wide that the chord has to end on it. */
function isDodge(joint: Joint, before: Joint): boolean {
  const chordOf = ({ detail }: Joint) => (detail?.type === 'tubular' ? detail.chords[0]?.link : undefined);
  const isSloping = Math.min(...joint.axes.x.map(Math.abs)) > 0.2;
  return (
    (joint.refusal !== undefined && before.refusal === undefined) || (isSloping && chordOf(joint) !== chordOf(before))
  );
}

/** Lots that change their section together. */
interface Block {
  readonly lots: readonly number[];
  readonly nodes: readonly number[];
  readonly isChord: boolean;
  readonly length: number;
  /** From the one that it has, upward. */
  readonly list: readonly Candidate[];
}

/** For each block, its place in its list. */
type Choice = readonly number[];

/** Looks for the lightest tubes that pass at their joints, under the forces of a design that does not. */
export class TubeSearch<F extends Forces> {
  readonly #design: Design<F>;
  readonly #built: Built;
  readonly #blocks: readonly Block[];
  readonly #blockOf = new Map<number, number>();
  readonly #verdicts = new Map<string, Map<number, Verdict> | undefined>();
  readonly #shortfalls = new Map<string, number>();
  readonly #nodes: ReadonlySet<number>;

  readonly #margin: number;

  /** Where sections are limited in number, all the members of one change together. The joints are held to `margin` times their target. */
  constructor(design: Design<F>, built: Built, keepsCount: boolean, margin: number) {
    const { joiner, joints } = built.joined as NonNullable<Built['joined']>;
    const { structure, outline } = joiner.yard;
    this.#design = design;
    this.#built = built;
    this.#margin = margin;
    this.#nodes = new Set(
      joints.flatMap((joint) => (joint.detail?.type === 'tubular' && !isHopeless(joint) ? joint.node : [])),
    );
    const byKey = new Map<string, number[]>();
    design.lots.forEach(({ names }, v) => {
      const key = keepsCount ? entry(names, entry(design.options, v)) : String(v);
      byKey.set(key, [...(byKey.get(key) ?? []), v]);
    });
    const chords = new Set(
      joints.flatMap(({ detail }) => (detail?.type === 'tubular' ? detail.chords.map(({ link }) => link) : [])),
    );
    this.#blocks = [...byKey.values()].map((lots, block) => {
      const members = lots.flatMap((v) => entry(design.lots, v).members);
      for (const member of members) this.#blockOf.set(member, block);
      const nodes = members.flatMap((link) => [entry(structure.links, link).from, entry(structure.links, link).to]);
      return {
        lots,
        nodes: [...new Set(nodes)].filter((node) => this.#nodes.has(node)),
        isChord: members.some((link) => chords.has(link) && outline.has(link)),
        length: lots.reduce((sum, v) => sum + entry(design.lots, v).length, 0),
        list: entry(design.lots, entry(lots, 0)).list.slice(entry(design.options, entry(lots, 0))),
      };
    });
  }

  /** Of a block's members; undefined where the section does not suit them all. */
  #verdictsWith(block: number, place: number): Map<number, Verdict> | undefined {
    const key = `${block} ${place}`;
    if (this.#verdicts.has(key)) return this.#verdicts.get(key);
    const { lots, list } = entry(this.#blocks, block);
    const verdicts = new Map<number, Verdict>();
    const suits = lots.every((v) => {
      const lot = entry(this.#design.lots, v);
      const option = lot.list.findIndex(({ id }) => id === entry(list, place).id);
      const proposals = option < 0 ? null : this.#design.trial.proposals(v, option);
      proposals?.forEach(({ verdict }, i) => verdicts.set(entry(lot.members, i), verdict));
      return proposals?.every(({ verdict }) => verdict.bar.section.isTube);
    });
    return this.#verdicts.set(key, suits ? verdicts : undefined).get(key);
  }

  #shortfallAt(node: number, choice: Choice): number {
    const { joiner, joints } = this.#built.joined as NonNullable<Built['joined']>;
    const links = joiner.linksAt(node);
    const placeOf = (link: number) => choice[this.#blockOf.get(link) ?? -1] ?? 0;
    const key = `${node} ${links.map(placeOf).join()}`;
    let shortfall = this.#shortfalls.get(key);
    if (shortfall === undefined) {
      const verdictOf = (link: number) =>
        (placeOf(link) > 0
          ? this.#verdictsWith(this.#blockOf.get(link) ?? 0, placeOf(link))?.get(link)
          : this.#built.checked[link]?.verdict) as Verdict;
      const target = this.#margin * Math.min(...links.map((link) => this.#design.targetOf(link)));
      const joint = joiner.design(node, verdictOf, target);
      shortfall = joint.detail
        ? shortfallOf(joint.findings, target) + (isDodge(joint, entry(joints, node)) ? 3 : 0)
        : 100;
      this.#shortfalls.set(key, shortfall);
    }
    return shortfall;
  }

  #shortfallOf(nodes: Iterable<number>, choice: Choice): number {
    let sum = 0;
    for (const node of nodes) sum += this.#shortfallAt(node, choice);
    return sum;
  }

  #massOf(choice: Choice): number {
    return this.#blocks.reduce(
      (sum, { list, length }, block) => sum + DENSITY * length * entry(list, entry(choice, block)).area,
      0,
    );
  }

  #costOf(choice: Choice): number {
    return this.#massOf(choice) + PENALTY * this.#shortfallOf(this.#nodes, choice);
  }

  *#placesOf(block: number, most: number): Iterable<number> {
    const { list } = entry(this.#blocks, block);
    for (
      let place = 1, found = 0;
      place < list.length && found < most && this.#shortfalls.size < MOST_CHECKS;
      place++
    ) {
      if (!this.#verdictsWith(block, place)) continue;
      found++;
      yield place;
    }
  }

  /** The change of one brace at a node that mends most for its weight. */
  #bestMoveAt(node: number, choice: Choice, mostMass: number): Choice | undefined {
    const mass = this.#massOf(choice);
    let [best, most]: [Choice | undefined, number] = [undefined, 0];
    for (const [block, { isChord, nodes }] of this.#blocks.entries()) {
      if (isChord || !nodes.includes(node)) continue;
      const before = this.#shortfallOf(nodes, choice);
      for (const place of this.#placesOf(block, BRACE_TRIES)) {
        const tried = choice.with(block, place);
        if (place <= entry(choice, block)) continue;
        if (this.#massOf(tried) > mostMass) break;
        const after = this.#shortfallOf(nodes, tried);
        const worth = before - after < LEAST_GAIN ? 0 : (before - after) / (this.#massOf(tried) - mass + 0.01);
        if (worth > most) [best, most] = [tried, worth];
        if (after === 0) break;
      }
    }
    return best;
  }

  /** Braces are raised one at a time until their joints pass, and then each is lowered again as far as it may be. */
  #withBracesFor(chords: Choice, mostMass: number): Choice {
    let choice = chords;
    for (const node of [...this.#nodes, ...this.#nodes])
      for (let next; this.#shortfallAt(node, choice) > 0 && (next = this.#bestMoveAt(node, choice, mostMass));)
        choice = next;
    for (const [block, { isChord, nodes }] of this.#blocks.entries()) {
      const [had, least] = [entry(choice, block), this.#shortfallOf(nodes, choice)];
      if (isChord || had === 0) continue;
      const lower = [0, ...this.#placesOf(block, BRACE_TRIES)].find(
        (place) => place < had && this.#shortfallOf(nodes, choice.with(block, place)) <= least,
      );
      choice = choice.with(block, lower ?? had);
    }
    return choice;
  }

  /** What each member is to have, if that is any better than what it has, and whether its joints then pass. */
  best(): { readonly sections: Map<number, Candidate>; readonly passes: boolean } | undefined {
    const start = this.#blocks.map(() => 0);
    let chords: Choice = start;
    let best = this.#withBracesFor(start, Infinity);
    for (let sweep = 0, hasChanged = true; sweep < 3 && hasChanged; sweep++) {
      hasChanged = false;
      for (const [block, { isChord, nodes }] of this.#blocks.entries()) {
        if (!isChord || this.#shortfallOf(nodes, chords.with(block, 0)) === 0) continue;
        for (const place of this.#placesOf(block, CHORD_TRIES)) {
          const [tried, cost] = [chords.with(block, place), this.#costOf(best)];
          // Once its own joints pass, a heavier chord can only be lighter by what it saves in braces.
          const most = this.#shortfallOf(nodes, best) === 0 ? this.#massOf(best) : Infinity;
          if (this.#massOf(tried) > most) break;
          const rival = this.#withBracesFor(tried, most);
          if (this.#costOf(rival) < cost - 1e-6) [best, chords, hasChanged] = [rival, tried, true];
        }
      }
    }
    if (this.#costOf(best) >= this.#costOf(start)) return undefined;
    const sections = new Map(
      [...this.#blockOf].map(([member, block]) => [member, entry(entry(this.#blocks, block).list, entry(best, block))]),
    );
    return { sections, passes: this.#shortfallOf(this.#nodes, best) === 0 };
  }
}
