import type { MemberRows } from '../columns/rows.ts';
import type { ReadMember } from '../input/members/request.ts';
import type { Assessment } from '../optimise/assess.ts';

export interface Labels extends MemberRows {
  readonly member: string;
  readonly truss: string;
  readonly group: string;
}

/** What became of one member. */
export type Outcome =
  | { readonly labels: Labels; readonly read: ReadMember; readonly assessment: Assessment; readonly error?: undefined }
  | { readonly labels: Labels; readonly error: string };
