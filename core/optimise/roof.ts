import { outlineOf, sharpestAngle } from '../model/roof/forms.ts';
import { MOST_PANELS, stepOfPanels, type Form, type Shape } from '../model/roof/roof.ts';
import { TUBES, type Family } from '../sections/families.ts';

/** What the choice of sections does not weigh well by itself. */
interface Refinements {
  /** A short leg takes small bolts, and so a long joint and a thick gusset. */
  readonly keepsLongLegs: boolean;
  /** A quarter of the span from each end, so that the middle of the top chord can be lighter. */
  readonly splicesRafters: boolean;
}

/** One way to make a roof. With no families, it has the usual ones. */
export interface Trial extends Partial<Refinements> {
  readonly shape: Shape;
  readonly families: readonly Family[];
}

/** In kg, of one truss. Its joints are undefined where some are not designed. */
export interface Weighed {
  readonly members: number;
  readonly joints: number | undefined;
}

export interface Tried extends Trial {
  /** With the purlins of one bay; or why it has no mass. */
  readonly outcome: (Weighed & { readonly purlins: number; readonly total: number }) | string;
}

/** Plain JSON. What was tried is listed from the lightest. */
export interface RoofChoice {
  readonly chosen: Trial;
  readonly tried: readonly Tried[];
}

export interface RoofBrief {
  /** With the fewest panels that it may have. */
  readonly shape: Shape;
  readonly forms: readonly Form[];
  readonly hasPanels: boolean;
  readonly families: readonly Family[];
  /** Those that the row leaves open. */
  readonly details: Refinements;
  /** In kg, for one bay; undefined where no purlin works. */
  readonly purlinMass: (shape: Shape) => number | undefined;
  readonly weigh: (trial: Trial) => Weighed | string;
}

/** The numbers of panels whose purlins are weighed, and the most of those whose trusses are designed. */
const [COUNTS_WEIGHED, COUNTS_DESIGNED] = [6, 3];
/** Another number of panels is not expected to make a truss lighter than this share of the lightest of its form. */
const GREATEST_GAIN = 0.88;
/** Of the members' mass, for joints that no rule covers. */
const UNDESIGNED_JOINTS = 0.25;

/** One truss is all open sections, all round tubes or all rectangular ones, since no rule joins the kinds. */
function kindsOf(families: readonly Family[]): (readonly Family[])[] {
  const kindOf = (family: Family) => (family === 'chs' ? 1 : TUBES.includes(family) ? 2 : 0);
  const kinds = [0, 1, 2].map((kind) => families.filter((family) => kindOf(family) === kind));
  return families.length > 0 ? kinds.filter((kind) => kind.length > 0) : [[]];
}

/** A truss with a joint that is not designed comes after all that have none. */
const totalOf = ({ outcome }: Tried) =>
  typeof outcome === 'string' ? Infinity : outcome.total + (outcome.joints === undefined ? 1e9 : 0);

function tryOne(brief: RoofBrief, trial: Trial, purlins: number | undefined): Tried {
  if (purlins === undefined) return { ...trial, outcome: 'no purlin works' };
  const isTubes = trial.families.some((family) => TUBES.includes(family));
  if (isTubes && sharpestAngle(outlineOf(trial.shape)) < 29.95)
    return { ...trial, outcome: 'tubes would meet at under 30°, where no rule for their joints holds' };
  const weighed = brief.weigh(trial);
  if (typeof weighed === 'string') return { ...trial, outcome: weighed };
  const { members, joints = UNDESIGNED_JOINTS * members } = weighed;
  return { ...trial, outcome: { ...weighed, purlins, total: members + joints + purlins } };
}

/** Each refinement is kept if it saves steel. */
function refined(brief: RoofBrief, start: Tried): Tried {
  if (start.families.some((family) => TUBES.includes(family))) return start;
  const purlins = brief.purlinMass(start.shape);
  return (['keepsLongLegs', 'splicesRafters'] as const).reduce((best, name) => {
    if (!brief.details[name] || (name === 'splicesRafters' && start.shape.panels < 8)) return best;
    const next = tryOne(brief, { ...best, [name]: true }, purlins);
    return totalOf(next) < totalOf(best) ? next : best;
  }, start);
}

/** The least steel in truss, joints and purlins together. If nothing works, the first is kept, to show why. */
export function chooseRoof(brief: RoofBrief): RoofChoice {
  const { shape, forms, hasPanels } = brief;
  const kinds = kindsOf(brief.families);
  const first = { shape, families: kinds[0] ?? [] };
  const counts = Array.from(
    { length: hasPanels ? 1 : COUNTS_WEIGHED },
    (_, i) => shape.panels + i * stepOfPanels(shape.form),
  )
    .filter((panels) => panels <= MOST_PANELS)
    .map((panels) => ({ panels, purlins: brief.purlinMass({ ...shape, panels }) }))
    .sort((a, b) => (a.purlins ?? 1e12) - (b.purlins ?? 1e12))
    .slice(0, COUNTS_DESIGNED);
  const tried: Tried[] = [];
  for (const form of forms) {
    for (const families of kinds) {
      let truss = 0;
      for (const { panels, purlins } of counts) {
        if (truss > 0 && GREATEST_GAIN * truss + (purlins ?? 0) >= Math.min(...tried.map(totalOf))) break;
        const one = tryOne(brief, { shape: { ...shape, form, panels }, families }, purlins);
        tried.push(one);
        if (typeof one.outcome !== 'string')
          truss = Math.min(truss || Infinity, one.outcome.total - one.outcome.purlins);
      }
    }
  }
  const [best, ...others] = tried.sort((a, b) => Math.min(totalOf(a), 1e12) - Math.min(totalOf(b), 1e12));
  if (!best || totalOf(best) === Infinity) return { chosen: first, tried };
  const chosen = refined(brief, best);
  return { chosen, tried: [chosen, ...others] };
}
