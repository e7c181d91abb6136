import { roofLoads } from '../codes/is875/roof-loads.ts';
import { MemberError } from '../columns/errors.ts';
import type { MemberRows } from '../columns/rows.ts';
import { COL, ROOF } from '../columns/table.ts';
import { addedCases } from '../input/roof/added.ts';
import { readRoof, type ReadRoof } from '../input/roof/read.ts';
import { memberRows, purlinRows, structureRows } from '../input/roof/rows.ts';
import type { TrussRows } from '../input/truss/truss-rows.ts';
import { outlineOf } from '../model/roof/forms.ts';
import type { Shape } from '../model/roof/roof.ts';
import { chooseRoof, type RoofChoice, type Trial, type Weighed } from '../optimise/roof.ts';
import { jointGrams } from '../output/joint/totals.ts';
import type { AnyOutcome } from '../output/outcome.ts';
import { Memo } from '../sections/memo.ts';
import { assessMembers, attempt, type Context } from './members.ts';
import type { Framed } from './truss/assessed.ts';
import { assessTruss } from './truss/truss.ts';

/** In kg/m: the weight taken for purlins where none can be designed. */
const UNKNOWN_PURLIN = 25;

/** In kg, of one; undefined with no proposal. */
function proposedMass(outcome: AnyOutcome): number | undefined {
  if ('masonry' in outcome || outcome.error !== undefined) return undefined;
  const { proposal, request } = outcome.assessment;
  return proposal && (proposal.candidate.assembly.mass * request.member.length) / 1000;
}

/** Writes out one roof in any shape. It is designed apart from the rest of the run. */
class Framer {
  readonly #context: Context;
  readonly #truss: TrussRows;
  readonly #roof: ReadRoof;
  readonly #first: number;
  readonly #added: readonly string[];
  readonly #purlins = new Memo<number, { mass: number | undefined; borne: number }>();

  constructor(
    { layout, files, optimise }: Context,
    truss: TrussRows,
    roof: ReadRoof,
    first: number,
    added: readonly string[],
  ) {
    this.#context = { layout, files, optimise, isTrial: true };
    this.#truss = truss;
    this.#roof = roof;
    this.#first = first;
    this.#added = added;
  }

  /** The truss bears the heavier of the given purlin and the proposed one. */
  #purlin(shape: Shape) {
    return this.#purlins.get(shape.panels, () => {
      const outcomes: AnyOutcome[] = [];
      const rows = purlinRows(this.#context.layout, this.#roof, shape);
      assessMembers(this.#context, [{ ordinal: 0, rows }], (one) => outcomes.push(one));
      const [one] = outcomes;
      const mass = one && proposedMass(one);
      const given =
        one && !('masonry' in one) && one.error === undefined ? one.assessment.request.section?.mass : undefined;
      return { mass, borne: given ?? (mass === undefined ? UNKNOWN_PURLIN : (1000 * mass) / this.#roof.site.bay) };
    });
  }

  purlinMass = (shape: Shape): number | undefined => {
    const { mass } = this.#purlin(shape);
    return mass && mass * (shape.panels + 1);
  };

  frame(trial: Trial) {
    const { shape } = trial;
    const [{ layout }, truss, roof] = [this.#context, this.#truss, this.#roof];
    const outline = outlineOf(shape);
    const loads = roofLoads(shape, roof.site, outline, this.#purlin(shape).borne);
    const own = [...memberRows(layout, roof, outline, trial).map((row) => [row]), purlinRows(layout, roof, shape)];
    const members = own.map((rows, i): MemberRows => ({ ordinal: this.#first + i, rows }));
    const rows: TrussRows = {
      ...truss,
      members: [...members, ...truss.members].sort((a, b) => a.ordinal - b.ordinal),
      others: [...structureRows(layout, roof, outline, loads, trial, this.#added), ...truss.others],
      roofs: [],
    };
    return { rows, outline, loads };
  }

  weigh = (trial: Trial): Weighed | string => {
    const { outcomes, made } = assessTruss(this.#context, this.frame(trial).rows);
    const masses = outcomes.flatMap((one) => proposedMass(one) ?? []);
    if (masses.length < outcomes.length || !made?.proposed) return 'no design was found';
    const grams = jointGrams(made.proposed, 1);
    return { members: masses.reduce((sum, mass) => sum + mass, 0), joints: grams && grams / 1000 };
  };
}

/** Where its row cannot be read, that is a member with a refusal. `known` holds the choices for the roofs of this chunk, so that like rows are searched once. */
export function framed(context: Context, truss: TrussRows, known = new Map<string, RoofChoice>()): Framed {
  const [first, second] = truss.roofs;
  const [row] = first?.rows ?? [];
  if (!first || !row) return truss;
  const given = attempt({ ...context, layout: context.layout.viewFor('roof') }, [row], () => {
    if (second)
      throw new MemberError(
        COL.truss.name,
        `Line ${second.rows[0]?.line ?? 0} is a roof of the same name. Name each its own`,
      );
    const read = readRoof(context.layout, row);
    if (!context.optimise)
      throw new MemberError(ROOF.form.name, 'A roof is designed, and optimising is off. Turn it on');
    const own = roofLoads(read.shape, read.site, outlineOf(read.shape), 0).cases.map(({ name }) => name);
    return [read, addedCases(context.layout, read, truss, own)] as const;
  });
  if (typeof given === 'string') {
    const refused = truss.roofs.map((one) => ({ ...one, refusal: given }));
    return {
      ...truss,
      members: [...truss.members, ...refused].sort((a, b) => a.ordinal - b.ordinal),
      roofs: [],
      refusal: given,
    };
  }
  const [roof, added] = given;
  const framer = new Framer(context, truss, roof, first.ordinal, added);
  const nameAt = context.layout.field(COL.truss)?.position;
  const rows = [row, ...truss.others, ...truss.members.flatMap((member) => member.rows)];
  const key = JSON.stringify(rows.map(({ cells }) => cells.filter((_, at) => at !== nameAt)));
  const { shape, forms, hasPanels, values } = roof;
  const brief = {
    shape,
    forms,
    hasPanels,
    families: values.get(COL.family) ?? [],
    details: {
      splicesRafters: values.has(COL.maxSections) && !values.has(COL.section),
      keepsLongLegs: !values.has(COL.leg) && !values.has(COL.section),
    },
    purlinMass: framer.purlinMass,
    weigh: framer.weigh,
  };
  const choice = context.roofChoiceOf?.(truss.name) ?? known.get(key) ?? chooseRoof(brief);
  known.set(key, choice);
  const { rows: whole, outline, loads } = framer.frame(choice.chosen);
  return { ...whole, roof: { read: roof, choice, outline, loads } };
}
