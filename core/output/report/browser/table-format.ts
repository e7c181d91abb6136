/** The numbers from `truss` to `ends` point into the part's texts. */
export type PackedRow = readonly [
  ordinal: number,
  member: string,
  utilisation: number | null,
  truss: number,
  group: number,
  status: number,
  section: number,
  why: number,
  proposed: number,
  ends: number,
  /** KL/r, and its limit. */
  slenderness: number | null,
  limit: number | null,
];

/** The rows of the member table, or those of one chunk. */
export interface TablePart {
  readonly texts: readonly string[];
  readonly rows: readonly PackedRow[];
}

export const TABLE_DATA_ID = 'member-data';
