import { MemberError } from '../columns/errors.ts';
import type { Row } from '../columns/rows.ts';
import { MAS } from '../columns/table.ts';
import { readMasonry, type ReadMasonry, type Supports } from '../input/masonry/request.ts';
import type { Layout } from '../input/members/layout.ts';
import { checkAsGiven, designBlanks, proposeFrom } from '../optimise/masonry.ts';
import type { MasonryAssessment } from '../output/outcome.ts';

/** The supports of a truss: as it is checked, and as it is proposed. */
export interface Carrying {
  readonly checked: Supports;
  readonly proposed: Supports | undefined;
}

function blankIn({ request: { masonry } }: ReadMasonry) {
  const ofUnits = masonry.given.fb === undefined ? [MAS.unit, MAS.mortar] : [];
  const given = [masonry.t, masonry.unit, masonry.mortar];
  return [MAS.thickness, ...ofUnits].find((_, i) => given[i] === undefined);
}

/** Checks a wall or column, and designs what is blank. Throws a MemberError if its rows cannot be read. */
export function assessMasonry(
  layout: Layout,
  rows: readonly Row[],
  carrying: Carrying | undefined,
  optimise: boolean,
): MasonryAssessment {
  const read = readMasonry(layout, rows, carrying?.checked);
  const [{ request }, blank] = [read, blankIn(read)];
  if (blank && !optimise)
    throw new MemberError(blank.name, 'It is blank, and optimising is off. Give it, or let it be designed');
  const designed = blank && designBlanks(request);
  const verdict = designed?.verdict ?? checkAsGiven(request, request.masonry.t ?? NaN);
  const status = verdict.failures.length > 0 || designed?.works === false ? 'FAIL' : blank ? 'DESIGNED' : 'PASS';
  // Lighter steel holds itself down less well, so the proposal stands under the proposed truss.
  const underProposed = read.carried && carrying?.proposed && readMasonry(layout, rows, carrying.proposed).request;
  const isSettled = status === 'DESIGNED' && !underProposed;
  const proposal = isSettled ? verdict : optimise ? proposeFrom(underProposed ?? request, verdict.masonry) : undefined;
  return { read, status, verdict, proposal, isDesigned: blank !== undefined, optimise };
}
