/** The strongest first. */
export const MORTARS = ['H1', 'H2', 'M1', 'M2', 'M3', 'L1', 'L2'] as const;
export type Mortar = (typeof MORTARS)[number];

export const isAtLeast = (mortar: Mortar | undefined, grade: Mortar): boolean =>
  mortar !== undefined && MORTARS.indexOf(mortar) <= MORTARS.indexOf(grade);

/** On plan: across the masonry's thickness, which is along the span of a truss on it; and along its length. */
export interface Sides {
  readonly across: number;
  readonly along: number;
}

export interface Block extends Sides {
  readonly depth: number;
}

/** What a concentrated load bears on. */
export interface Seat {
  readonly plate: Sides;
  readonly block: Block | undefined;
  readonly fck: number;
  /** Of the anchor plate, below the block. */
  readonly anchorDepth: number;
  /** Between the outer anchors, across the thickness. */
  readonly anchorPitch: number;
}

/** A factor of Table 4. One that is `named` says how the ends are held, and so can speak for a column too. */
export interface HeightFactor {
  readonly k: number;
  readonly named: boolean;
}

/** A wall or a column, in N, mm and MPa. */
export interface Masonry {
  readonly t: number;
  readonly length: number;
  readonly height: number;
  readonly unit: number | undefined;
  readonly mortar: Mortar | undefined;
  /** Height over width of a unit as laid. */
  readonly unitShape: number | undefined;
  readonly binder: 'cement' | 'lime' | undefined;
  readonly storeys: number | undefined;
  /** In N/mm3. */
  readonly weight: number;
  readonly kHeight: HeightFactor | undefined;
  readonly kHeightAlong: HeightFactor | undefined;
  readonly kLength: number | undefined;
  readonly roofBraced: boolean;
  readonly isBonded: boolean;
  readonly openingHeight: number | undefined;
  readonly otherLeaf: number | undefined;
  readonly piers: { readonly spacing: number; readonly width: number; readonly thickness: number } | undefined;
  /** In place of the tables'. */
  readonly given: Readonly<Record<'fb' | 'ks' | 'kp', number | undefined>>;
  readonly tension: 'no' | 'yes' | 'boundary';
  /** Of the bearing's centre from the masonry's. */
  readonly offset: Sides;
  readonly bearingSpacing: number | undefined;
  readonly bearingIncrease: boolean;
  readonly seat: Seat | undefined;
}

/** Service loads at the top. Moments and level forces are sizes, and are taken to add up. */
export interface TopLoad {
  /** Downward. */
  readonly W: number;
  /** The part of W that is known to be dead load, and what the other loads lift. */
  readonly dead: number;
  readonly uplift: number;
  readonly Macross: number;
  readonly Malong: number;
  readonly Hacross: number;
  readonly Halong: number;
}

export const NO_LOAD: TopLoad = { W: 0, dead: 0, uplift: 0, Macross: 0, Malong: 0, Hacross: 0, Halong: 0 };

export interface MasonryCase {
  readonly name: string;
  /** It includes wind or earthquake. */
  readonly transient: boolean;
  /** On the whole length, and through the bearing plate. */
  readonly spread: TopLoad;
  readonly point: TopLoad;
  /** Wind on the face. */
  readonly pressure: number;
}

/** The reactions of a truss, and the shoe that they come through if one was designed. */
export interface Carried {
  readonly cases: readonly { readonly name: string; readonly transient: boolean; readonly load: TopLoad }[];
  readonly shoe: (Pick<Seat, 'plate' | 'fck' | 'anchorPitch'> & { readonly rise: number }) | undefined;
  /** The level force that is left to the roof's bracing. */
  readonly toBracing: number;
  readonly hasEarthquake: boolean;
  readonly isInSpace: boolean;
}
