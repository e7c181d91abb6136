import type { Verdict } from '../../check/verdict.ts';
import { COL } from '../../columns/table.ts';
import { connectionKind } from '../../model/connection.ts';
import type { Outcome, Put } from '../outcome.ts';
import { rounded } from './format.ts';

// prettier-ignore
export const DESIGNED_COLUMNS = [
  COL.section, COL.arrangement, COL.leg, COL.connection, COL.bolt, COL.boltClass, COL.bolts, COL.boltLines, COL.pitch,
  COL.end, COL.gauge, COL.lineSpacing, COL.weld, COL.heelWeld, COL.toeWeld, COL.gusset,
];

function putDesign(put: Put, name: string, { bar: { member, section }, connection: own, lugs }: Verdict): void {
  // A chord that runs through is left without a number of bolts or a length of weld, and so it does again.
  const through = own.kind === 'none' && member.end.kind !== 'none' ? own.fastening : undefined;
  const connection = through ?? own;
  put(COL.section, name);
  if (section.arrangement) put(COL.arrangement, section.arrangement);
  if (section.shape.kind === 'angle') put(COL.leg, section.leg);
  put(COL.connection, connectionKind(member.end, section));
  if (connection.kind === 'bolted') {
    const { fastener, holes } = connection;
    put(COL.bolt, `M${fastener.d}`);
    if (fastener.type !== 'riveted') put(COL.boltClass, fastener.grade);
    put(COL.end, connection.end);
    if (member.end.splice?.kind !== 'lap') put(member.end.splice ? COL.cover : COL.gusset, connection.gusset);
    if (lugs) {
      put(COL.lug, lugs.name);
      put(COL.lugToGusset, lugs.toGusset);
      put(COL.lugToMember, lugs.toMember);
    }
    if (holes) return;
    put(COL.holes, undefined);
    put(COL.bolts, through ? undefined : connection.rows);
    put(COL.boltLines, connection.lines);
    put(COL.pitch, connection.rows > 1 ? connection.pitch : undefined);
    put(COL.gauge, connection.gauge);
    put(COL.lineSpacing, connection.lines > 1 ? connection.lineSpacing : undefined);
  } else if (connection.kind === 'welded') {
    const sides = connection.allRound ? undefined : connection;
    put(COL.weld, through && !sides ? undefined : connection.size);
    put(COL.weldLength, undefined);
    put(COL.heelWeld, through ? undefined : sides?.heel);
    put(COL.toeWeld, through ? undefined : sides?.toe);
    put(COL.endWeld, sides?.end === 0 ? undefined : sides?.end);
    if (sides) put(COL.gusset, sides.gusset);
  }
}

/** A given section that passes, and has no proposal, gets its connection filled in. */
export function putProposal(put: Put, outcome: Outcome): void {
  if (outcome.error !== undefined) return;
  const { proposal, given, request, search, status } = outcome.assessment;
  if (proposal) putDesign(put, proposal.candidate.assembly.name, proposal.verdict);
  else if (!search && given && request.section && status === 'PASS')
    putDesign(put, request.section.name, given.verdict);
}

/** The lengths that come from its truss. */
export function putGeometry(put: Put, outcome: Outcome): void {
  if (outcome.error !== undefined || !outcome.read.placing) return;
  const { length, lengthOut } = outcome.read.request.member;
  put(COL.length, rounded(length, 1));
  put(COL.lengthOut, rounded(lengthOut, 1));
}
