// Whatever is exported here is promised for ever.
export { InputError } from '../core/columns/errors.ts';
export { checkMember, designMember, type Cells } from './member.ts';
export type { MemberResult } from './member-result.ts';
export { runSchedule, type ScheduleOptions, type ScheduleResult } from './schedule.ts';
