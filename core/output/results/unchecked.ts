import { checkBar, type Verdict } from '../../check/verdict.ts';
import { untagged } from '../../columns/headings.ts';
import { isPlainNumber, type Row } from '../../columns/rows.ts';
import type { Layout } from '../../input/members/layout.ts';
import { eccentricityOf } from '../../model/geometry/fastener-group.ts';
import { pliesOf } from '../../model/geometry/plies.ts';
import { freeLength } from '../../model/geometry/slenderness.ts';
import { websOf } from '../../model/geometry/webs.ts';
import { isSkipped } from '../../model/member.ts';
import { isClosedUp } from '../../sections/attachment.ts';

const hasGusset = ({ ends, bar }: Verdict) => ends?.gusset !== undefined && !bar.member.end.splice;

/** Both its joints are checked with all their members. */
export const isJoinedWhole = ({ bar }: Verdict): boolean => bar.member.end.inTruss?.joints === 2;

function liesOnOneFace({ bar: { section } }: Verdict): boolean {
  const { gussets, shearPlanes } = section.attachment;
  return gussets * shearPlanes === 1 && !section.isTube && section.arrangement !== 'star';
}

function twistsUnderLoad({ bar }: Verdict): boolean {
  const { shape, count } = bar.section;
  const isLopsided = count === 1 && (shape.kind === 'channel' || shape.kind === 'angle');
  return isLopsided && bar.member.loads.bent.some((one) => one.span && freeLength(bar, one) > 0);
}

/** What can apply to a member and has no check, in the words of the `unchecked` column. */
export const LEFT_OUT: Readonly<Record<string, (verdict: Verdict) => boolean>> = {
  'gusset outline and its joint to the chord': (verdict) => hasGusset(verdict) && !isJoinedWhole(verdict),
  'gusset bending from a strut on one face': (verdict) =>
    hasGusset(verdict) && verdict.strut !== undefined && liesOnOneFace(verdict),
  'welds of the packing': ({ bar, connection }) =>
    connection.kind === 'welded' && pliesOf(bar, connection.gusset).packing > 0,
  'wall or plate that the tube is welded to': (verdict) =>
    verdict.connection.kind === 'welded' && verdict.connection.allRound && !isJoinedWhole(verdict),
  'nuts, turnbuckles and anchorages': ({ connection }) => connection.kind === 'threaded',
  'moment on the threaded end': ({ bar, connection }) =>
    connection.kind === 'threaded' && bar.member.loads.hasEndMoment,
  'bending from the offset of the splice': ({
    bar: {
      member: { end },
      section,
    },
    connection,
  }) =>
    end.splice !== undefined &&
    (end.splice.kind !== 'double-cover' || (connection.kind === 'bolted' && eccentricityOf(section, connection) > 0)),
  'end connection': ({ bar, connection }) => connection.kind === 'none' && bar.member.span !== undefined,
  'sag rods': ({ bar }) => (bar.member.span?.sagRods ?? 0) > 0,
  'sheeting that holds it down the slope': ({
    bar: {
      member: { span },
    },
  }) => span !== undefined && span.heldDownSlope && span.slope > 0,
  'web under the point load': ({ bar: { member, section } }) =>
    !member.span && member.loads.bent.some(({ span }) => span?.W) && (section.isTube || websOf(section) !== undefined),
  'twist from a load off the shear centre': twistsUnderLoad,
  'slight torsion': ({ bar }) => bar.member.loads.twisted !== undefined,
  'welds between its plates': ({ bar: { section } }) => section.shape.kind === 'welded-i' || section.covers.length > 0,
  'pieces bent by the 2.5 % shear on the battens': ({ ties, strut }) => ties?.kind === 'battens' && strut !== undefined,
  'access to the bolts inside it': ({ bar: { section }, connection }) =>
    connection.kind === 'bolted' && isClosedUp(section),
  'tie plates at the ends of the lacing': ({ ties }) => ties?.kind === 'single' || ties?.kind === 'double',
};

const PHRASES = Object.entries(LEFT_OUT);

/** The titles of the checks that would have been made, had the user not switched them off. */
export function switchedOff({ bar, connection }: Verdict): string[] {
  const { member } = bar;
  if (member.skipped.length === 0) return [];
  const { checks } = checkBar({ ...bar, member: { ...member, skipped: [] } }, connection);
  return [...new Set(checks.flatMap(({ working: { rule } }) => (isSkipped(member, rule) ? [rule.title] : [])))];
}

/** The columns in which a member has a number that was not read. */
export const unreadNumbers = ({ unread, headings }: Layout, rows: readonly Row[]): string[] =>
  unread
    .filter((position) => rows.some(({ cells }) => isPlainNumber(cells[position] ?? '')))
    .map(
      (position) =>
        `column ${
          untagged(headings[position] ?? '')
            .replaceAll(';', ',')
            .slice(0, 60) || position + 1
        } not read`,
    );

export function uncheckedOf(verdict: Verdict): string[] {
  const found = switchedOff(verdict);
  for (const [phrase, applies] of PHRASES) if (applies(verdict)) found.push(phrase);
  return found;
}
