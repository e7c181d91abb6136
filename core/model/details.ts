/** What the blank connections of one truss have in common. Plain JSON. Whatever is undefined is for each to choose. */
export interface Details {
  readonly gusset?: number | undefined;
  readonly boltClass?: string | undefined;
  readonly sizes?: readonly number[] | undefined;
  /** In place of the standard ones: by bolt size, and by the width of the leg. */
  readonly pitches?: Readonly<Record<number, number>>;
  readonly ends?: Readonly<Record<number, number>>;
  readonly gauges?: Readonly<Record<number, number>>;
}

/** Standard pitches, end distances and gauges, and nothing else settled. */
export const STANDARD: Details = {};

/** What the joints of its truss make of a member's ends. */
export interface InTruss {
  /** It is a length of chord that is cut at neither end. */
  readonly runsThrough: boolean;
  /** How many of its two joints are designed whole. */
  readonly joints: number;
  /** The fewest bolts in a line, or the shortest side weld, that those can do with. */
  readonly least: number;
}
