import { COL } from '../columns/table.ts';
import type { ReadMember } from '../input/members/request.ts';
import { STANDARD, type Details } from '../model/details.ts';
import { withDetails } from '../model/member.ts';
import { candidatesFor } from '../optimise/candidates.ts';
import { firstSuiting, withLayoutFree } from '../optimise/search.ts';
import type { Needs } from '../optimise/uniform.ts';
import { scopeProblem } from '../check/scope.ts';

/** Beams, purlins and splices have no gussets to share. `byDefault` is for a member that does not say. */
export function isUniform({ values, request: { member } }: ReadMember, byDefault: boolean): boolean {
  const said = values.get(COL.detailing);
  return (said ? said === 'uniform' : byDefault) && !member.span && !member.end.splice;
}

export const detailed = (read: ReadMember, details: Details): ReadMember => ({
  ...read,
  request: { ...read.request, member: withDetails(read.request.member, details) },
});

/** What the rows of a truss that is worked on whole say of its details. */
export interface Detailing {
  readonly isUniform: boolean;
  readonly sizes: readonly number[] | undefined;
}

/** Its sections are chosen with standard details, and the rest of them are settled after. */
export function inWholeTruss(read: ReadMember, detailing: Detailing): ReadMember {
  const { member } = read.request;
  const end = {
    ...member.end,
    sizes: member.end.sizes ?? detailing.sizes,
    details: isUniform(read, detailing.isUniform) ? STANDARD : undefined,
  };
  return { ...read, request: { ...read.request, member: { ...member, end } } };
}

/** Of its given section, and of the lightest that it could have by itself. */
export function addNeeds(needs: Needs, { request }: ReadMember, optimise: boolean): void {
  const { section, choice, limits } = request;
  const { kind, gusset, d } = request.member.end;
  needs.addGiven(request.member, section);
  if (kind === 'none' || kind === 'threaded' || (gusset !== undefined && (d !== undefined || kind === 'welded')))
    return;
  const member = withDetails(request.member, STANDARD);
  if (section && !scopeProblem(member, section)) needs.addBlank(member, section, limits);
  const search = optimise && { member: withLayoutFree(member), list: candidatesFor(choice, limits).list, limits };
  const lightest = search && firstSuiting(search, 0);
  if (lightest) needs.addBlank(search.member, lightest.candidate.assembly, limits, lightest.verdict);
}
