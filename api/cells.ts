/** One row of a schedule, by column name. `null`, `undefined` and `''` are blank cells. */
export type Cells = Readonly<Record<string, string | number | boolean | null | undefined>>;
