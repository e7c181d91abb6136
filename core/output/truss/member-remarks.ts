import { listed } from '../../columns/errors.ts';
import { COL, GEO } from '../../columns/table.ts';
import type { ReadMember } from '../../input/members/request.ts';
import { JOINT_ALLOWANCE } from '../../input/truss/stiffness.ts';
import type { ReadTruss } from '../../input/truss/loaded.ts';
import { entry } from '../../model/truss/structure.ts';
import type { FromTruss } from '../outcome.ts';
import { rounded } from '../results/format.ts';
import { said } from '../results/wording.ts';

export const BRACING_ASSUMED = 'braced out of plane at the loaded top-chord nodes';
export const SWAY_UNCHECKED = 'sway of the frame, for which K is yours to give';

export const joined = (a: FromTruss, b: FromTruss): FromTruss => ({
  assumed: [...a.assumed, ...b.assumed],
  unchecked: [...a.unchecked, ...b.unchecked],
  notes: [...a.notes, ...b.notes],
});

export const noting = (...notes: (string | false | undefined)[]): FromTruss => ({
  assumed: [],
  unchecked: [],
  notes: said(...notes),
});

/** What a member's lengths rest on. `bypassed` is a node that lies on it. */
export function ofPlace({ placing, request: { member } }: ReadMember, bypassed: string | undefined): FromTruss {
  if (!placing) return noting();
  const { length, restraint } = placing;
  const buckles = member.loads.compression !== undefined || member.loads.bent.length > 0;
  const [taken, apart] = [
    Math.max(member.lengthIn, member.lengthOut),
    Math.max(restraint.inPlane, restraint.outOfPlane),
  ];
  const isGiven = Math.abs(taken - apart) > 1;
  const mm = (value: number) => `${rounded(value, 0)} mm`;
  return {
    assumed: said(
      !isGiven && restraint.assumesBracing && BRACING_ASSUMED,
      !isGiven && buckles && restraint.endsOnChord && 'held out of plane by the member that it ends on',
    ),
    unchecked: said(restraint.isShallow && member.loads.compression && 'snap-through at a shallow node'),
    notes: said(
      !isGiven &&
        restraint.outOfPlane > length + 1 &&
        `Out of plane it is free for ${mm(restraint.outOfPlane)}, between braced nodes. Set braced=yes where a purlin or a tie holds it.`,
      taken < apart - 1 &&
        `Its length between restraints is taken as given, though the nodes known to be braced are ${mm(apart)} apart.`,
      bypassed !== undefined &&
        `Node ${bypassed} lies on it, and is not joined to it. Split the member there if it should be.`,
    ),
  };
}

/** What a member's forces rest on. `guessed` are the members that were analysed with a section that they do not have. */
export function ofAnalysis(
  { values, placing, request: { member } }: ReadMember,
  truss: ReadTruss,
  link: number,
  sways: boolean,
  guessed: readonly string[],
): FromTruss {
  const { nodes, links } = truss.frame.structure;
  const { fixity, tensionOnly, from, to } = entry(links, link);
  const { weight } = entry(truss.modelled, link);
  const hasK = values.has(COL.k) || values.has(COL.kIn) || values.has(COL.lengthIn) || values.has(COL.lengthBraced);
  const isPlane = truss.frame.structure.normal !== undefined;
  const hasBothK =
    hasK && (isPlane || [COL.k, COL.kOut, COL.lengthOut, COL.lengthBraced].some((column) => values.has(column)));
  const mayBuckle = sways && member.loads.compression !== undefined;
  const isUnderslung = () => {
    const foot = Math.min(entry(nodes, from).at[1], entry(nodes, to).at[1]);
    return nodes.every(({ held, at }) => !held[1] || at[1] > foot + 1);
  };
  return {
    assumed: [
      ...said(
        !fixity && !tensionOnly && !values.has(GEO.fixity) && 'pinned joints',
        weight && !values.has(GEO.allowance) && `own weight with ${JOINT_ALLOWANCE} % for joints`,
      ),
      ...truss.loads.assumed,
    ],
    unchecked: [
      ...said(
        mayBuckle && !hasBothK && SWAY_UNCHECKED,
        sways && fixity && 'second-order moments from sway',
        !fixity && member.length > 6000 && 'bending under its own weight',
        member.loads.bent.some(({ span }) => span) && 'deflection between the joints',
        member.loads.compression && placing?.restraint.endsOnChord && isUnderslung() && 'swing of an underslung chord',
        guessed.length > 0 && 'forces in the finished truss, since some member has no section',
      ),
      ...truss.loads.unchecked,
    ],
    notes: said(
      mayBuckle &&
        !hasBothK &&
        `The frame can sway, so K is above 1 and is yours to give: set ${(isPlane ? COL.kIn : COL.k).name}, or KZ and KY in a STAAD model.`,
      guessed.length > 0 && `Its forces will change once ${listed(guessed)} can be designed.`,
    ),
  };
}
