import type { Section } from '../sections/section.ts';
import type { EndSpec } from './connection.ts';
import type { Details } from './details.ts';
import type { Loads } from './loads.ts';
import { E250, isTubeGrade, yieldStress, YST210, type Steel } from './steel.ts';
import type { Rule } from './working.ts';

/** A simply supported beam or purlin. */
export interface Span {
  readonly use: 'beam' | 'purlin';
  readonly length: number;
  /** Of the roof, in radians. */
  readonly slope: number;
  readonly sagRods: number;
  /** The stiff length of bearing. */
  readonly bearing: number | undefined;
  readonly selfWeight: boolean;
  /** The span over the largest deflection allowed. */
  readonly deflectionRatio: number;
  /** The sheeting is stiff enough in its own plane to stop a purlin sagging down the slope. */
  readonly heldDownSlope: boolean;
}

/** All that the rules need to know of a member, but for its section. N, mm and MPa. */
export interface Member {
  readonly loads: Loads;
  /** 0 for a splice checked by itself. */
  readonly length: number;
  readonly lengthIn: number;
  readonly lengthOut: number;
  readonly kIn: number;
  readonly kOut: number;
  /** The user has said how it buckles, so no rule of thumb may shorten it. */
  readonly effectiveLengthGiven: boolean;
  /** The section's axis for buckling and bending in the plane of the truss, if the user has named it. */
  readonly inPlaneAxis: 'z' | 'y' | undefined;
  /** Which flanges are held sideways all along. */
  readonly held: 'none' | 'top' | 'both';
  /** Effective length against lateral torsional buckling, if it is given. */
  readonly lengthLateral: number | undefined;
  /** Downward loads between the joints bear on the top of the section. */
  readonly loadOnTop: boolean;
  /** The moments on a section with inclined axes are about those axes already. */
  readonly principalMoments: boolean;
  readonly reversal: 'none' | 'wind' | 'other';
  /** It takes tension only, so it is a tie even if no case pulls it. */
  readonly goesSlack: boolean;
  readonly pretensioned: boolean;
  readonly steel: Steel | undefined;
  readonly fy: number | undefined;
  readonly fu: number | undefined;
  readonly tacked: 'yes' | 'no' | 'opposite' | 'same-side';
  readonly tackSpacing: number | undefined;
  readonly lacingSpacing: number | undefined;
  readonly lacing: 'single' | 'double' | 'battens' | undefined;
  readonly loading: 'leg' | 'concentric' | undefined;
  readonly restraint: 'hinged' | 'fixed' | undefined;
  readonly strutMethod: 'table-12' | 'kf';
  readonly exposure: 'exposed' | 'sheltered' | 'inaccessible';
  readonly zincPainted: boolean;
  readonly hotFinished: boolean;
  /** Titles of the borrowed checks that the user has switched off. */
  readonly skipped: readonly string[];
  readonly span: Span | undefined;
  readonly end: EndSpec;
}

export const withDetails = <M extends Member>(member: M, details: Details | undefined): M =>
  member.end.details === details ? member : { ...member, end: { ...member.end, details } };

/** The ways out for a member that its truss's details do not suit: its own bolts on the same gusset, and then its own gusset. */
export function withOwnDetails<M extends Member>(member: M): M[] {
  const { details, gusset } = member.end;
  const free = withDetails(member, undefined);
  if (!details) return [];
  return details.gusset === undefined || gusset !== undefined
    ? [free]
    : [{ ...free, end: { ...free.end, gusset: details.gusset } }, free];
}

/** A member with a section put to it. */
export interface Bar<M extends Member = Member> {
  readonly member: M;
  readonly section: Section;
  readonly steel: Steel;
  /** Of the thickest element. */
  readonly fy: number;
  readonly fu: number;
}

export function barOf<M extends Member>(member: M, section: Section): Bar<M> {
  const steel = member.steel ?? (section.isTube ? YST210 : E250);
  return { member, section, steel, fy: member.fy ?? yieldStress(steel, section.thickest), fu: member.fu ?? steel.fu };
}

/** Lacing and battens are of the member's steel. */
export const plateYield = ({ member, steel }: Bar, t: number): number => member.fy ?? yieldStress(steel, t);

/** The grade of what the member is joined to; undefined where that is the member's own. Plate is not sold in tube grades. */
export function gussetGrade({ member: { end }, section, steel }: Bar): Steel | undefined {
  if (end.gussetSteel) return end.gussetSteel;
  const isOnTube = section.shape.kind === 'chs' && end.mainTube !== undefined && !end.slotted;
  return (section.isTube && !isOnTube) || (isTubeGrade(steel) && !section.isTube && steel.fy[0] > E250.fy[0])
    ? E250
    : undefined;
}

export function gussetYield(bar: Bar, t: number): number {
  const grade = gussetGrade(bar);
  return grade ? yieldStress(grade, t) : plateYield(bar, t);
}

export const gussetUltimate = (bar: Bar): number => gussetGrade(bar)?.fu ?? bar.fu;

export const isSkipped = ({ skipped }: Member, { source, title }: Rule): boolean =>
  source !== undefined && skipped.includes(title);

/** Its pieces are not all tied together, so each buckles alone. */
export const isLoose = ({ member, section }: Bar): boolean =>
  section.count > 1 && member.tacked !== 'yes' && section.covers.length === 0;
