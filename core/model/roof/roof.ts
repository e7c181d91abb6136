export const PITCHED = ['howe', 'pratt', 'fink'] as const;
export const FORMS = [...PITCHED, 'warren', 'monoslope'] as const;
export type Form = (typeof FORMS)[number];

/** In mm. The rise of a Warren girder is its depth. */
export interface Shape {
  readonly form: Form;
  readonly span: number;
  readonly rise: number;
  /** Across the whole span, with a purlin at each top node. */
  readonly panels: number;
  /** The most between the longitudinal ties of the bottom chord. */
  readonly tieSpacing: number;
}

/** In degrees. */
export const slopeOf = ({ form, span, rise }: Pick<Shape, 'form' | 'span' | 'rise'>): number =>
  form === 'warren' ? 0 : (180 / Math.PI) * Math.atan(rise / (form === 'monoslope' ? span : span / 2));

/** Between purlins, along the slope. */
export const purlinSpacing = (shape: Shape): number =>
  shape.span / shape.panels / Math.cos((Math.PI * slopeOf(shape)) / 180);

/** A pitched truss has a node at its ridge. */
export const stepOfPanels = (form: Form): 1 | 2 => (form === 'warren' || form === 'monoslope' ? 1 : 2);

export const MOST_PANELS = 60;
export const USUAL_PURLIN_SPACING = 1800;
export const USUAL_TIE_SPACING = 4500;

/** The fewest that keep the purlins within a spacing. */
export function fewestPanels(shape: Omit<Shape, 'panels'>, spacing: number): number {
  const step = stepOfPanels(shape.form);
  return Math.max(4, step * Math.ceil(purlinSpacing({ ...shape, panels: step }) / spacing - 1e-9));
}

export const WIND_FACTORS = ['k1', 'k2', 'k3', 'k4', 'kd', 'ka', 'kc'] as const;
export const COEFFICIENTS = ['cpi', 'windward', 'leeward', 'along', 'local'] as const;

/** What loads a roof. Lengths are in mm, pressures in kN/m2 and the speed in m/s. Undefined is left to the standard. */
export interface Site {
  readonly bay: number;
  readonly eaves: number;
  /** Along the ridge. */
  readonly length: number | undefined;
  readonly sheeting: number;
  readonly dead: number | undefined;
  readonly services: number;
  readonly imposed: number | undefined;
  readonly twoThirds: boolean;
  readonly speed: number;
  readonly terrain: number;
  readonly openings: number;
  readonly isInBelt: boolean;
  readonly given: Readonly<Partial<Record<(typeof WIND_FACTORS | typeof COEFFICIENTS)[number], number | undefined>>>;
}
