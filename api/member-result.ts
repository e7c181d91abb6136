import type { ResultName, TextResult } from '../core/columns/result-table.ts';

/** The result columns of schedule.csv, by name. One that would be an empty cell is absent. */
export type MemberResult = { readonly status: 'PASS' | 'FAIL' | 'DESIGNED' | 'ERROR' } & {
  readonly [Name in Exclude<ResultName, 'status'>]?: Name extends TextResult ? string : number;
};
