// Whatever is exported here is promised for ever.
export { InputError } from '../core/columns/errors.ts';
export type { Cells } from './cells.ts';
export { compareResults, type ComparisonOptions, type ComparisonResult } from './compare.ts';
export { checkMember, designMember } from './member.ts';
export type { MemberResult } from './member-result.ts';
export { runSchedule, type ScheduleOptions, type ScheduleResult } from './schedule.ts';
export { checkTruss, designTruss, type TrussResult } from './truss.ts';
