// Compiled against the installed package, never run.
import {
  checkMember,
  compareResults,
  designTruss,
  type Cells,
  type MemberResult,
  type ScheduleOptions,
  type ScheduleResult,
} from 'trusscheck';

const cells: Cells = { section: 'ISA 90x60x6', length_mm: 2400, tension_kN: 95 };
const result: MemberResult = await checkMember([cells]);
export const capacity: number | undefined = result.Td_kN;
export const section: string | undefined = result.checked_section;
export const failed = ({ counts }: ScheduleResult): number => counts.FAIL;
export const purlin: string | undefined = (await designTruss({ roof: 'howe' })).members.at(-1)?.proposed_section;
export const added: number = (await compareResults({ before: 'a', after: 'b' })).counts.added;

// @ts-expect-error A capacity is not text.
export const text: string | undefined = result.Td_kN;
// @ts-expect-error There is no such result.
export const missing = result.strength;
// @ts-expect-error A run needs a folder.
export const options: ScheduleOptions = { files: [] };
