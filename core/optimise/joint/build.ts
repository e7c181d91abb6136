import { failuresIn, type Joint } from '../../check/joint/joint.ts';
import { withJoints } from '../../check/joint/members.ts';
import type { CodedMember } from '../../codes/code.ts';
import { jointLength } from '../../model/connection.ts';
import { STANDARD, type Details } from '../../model/details.ts';
import { withDetails } from '../../model/member.ts';
import type { Run } from '../../model/truss/site.ts';
import { entry } from '../../model/truss/structure.ts';
import { withLayoutFree } from '../search.ts';
import { Needs } from '../uniform.ts';
import { Assembler, type Assembled } from './assemble.ts';
import type { Clashes } from './clashes.ts';
import { connect, type Connected, type Piece } from './connect.ts';
import { Joiner } from './nodes.ts';
import { fittingsOf, massOf } from './parts.ts';
import { piecesOf, type ForcesAt, type Yard } from './plan.ts';

/** A truss as it would be made. */
export interface Built {
  readonly checked: readonly (Connected | undefined)[];
  /** Each member as its truss would have it. */
  readonly wanted: (link: number) => CodedMember;
  /** Where it is plane and has nodes. */
  readonly joined?: {
    readonly joiner: Joiner;
    readonly joints: readonly Joint[];
    /** The chords that are one bar over two members or more. */
    readonly pieces: readonly Run[];
    readonly crossings: Clashes['crossings'];
    /** The joints that fail, or miss the target. */
    readonly short: readonly Joint[];
    readonly strained: Assembled['strained'];
  };
}

function needsOf(
  pieces: readonly (Piece | undefined)[],
  memberOf: (link: number, details: Details) => CodedMember,
): Needs {
  const needs = new Needs();
  pieces.forEach((piece, link) => {
    if (!piece?.member.end.details) return;
    const member = piece.role === 'proposed' ? withLayoutFree(memberOf(link, STANDARD)) : memberOf(link, STANDARD);
    needs.addGiven(member, piece.assembly);
    needs.addBlank(member, piece.assembly, piece.limits);
  });
  return needs;
}

/** Past this length of joint, a thicker gusset may be the lighter. */
const LONG_JOINT = 250;

interface Tried extends Assembled {
  readonly assembler: Assembler;
  readonly details: Details;
  readonly short: readonly Joint[];
  /** What is wrong with it, the worst kind first, and then its plates and bolts in kg. */
  readonly cost: readonly number[];
}

function tryDetails(joiner: Joiner, pieces: readonly (Piece | undefined)[], details: Details): Tried {
  const assembler = new Assembler(joiner, pieces);
  const { checked, joints, clashes, strained } = assembler.assemble(details);
  const short = joints.filter(({ findings, node }) => failuresIn(findings, assembler.targetAt(node)).length > 0);
  const failing = short.flatMap(({ findings }) => failuresIn(findings)).length;
  const departing = checked.filter(
    (one, link) => one && (one.isUnmet || (pieces[link]?.member.end.details && !one.verdict.bar.member.end.details)),
  ).length;
  const mass = joints.reduce((sum, joint) => sum + massOf(fittingsOf(joint)), 0);
  return {
    assembler,
    details,
    checked,
    joints,
    clashes,
    strained,
    short,
    cost: [failing, short.length, departing + clashes.nodes.size, mass],
  };
}

const isBetter = (a: Tried, b: Tried) =>
  (a.cost.map((cost, i) => cost - entry(b.cost, i)).find((gap) => gap !== 0) ?? 0) < 0;

function mayGainByThickness({ short, clashes, checked }: Tried): boolean {
  const ofPlate = ['end', 'plate', 'edge', 'chord', 'shoe'];
  return (
    short.some(({ findings }) => findings.some(({ on, check }) => ofPlate.includes(on) && check.ratio > 0.5)) ||
    clashes.nodes.size > 0 ||
    checked.some((one) => {
      const connection = one?.verdict.connection;
      return (
        one?.isUnmet === true ||
        ((connection?.kind === 'bolted' || connection?.kind === 'welded') &&
          one?.source !== 'given' &&
          jointLength(connection) > LONG_JOINT)
      );
    })
  );
}

/** Gives the members their truss's details and, in a yard, designs its joints. Of the gussets that work, the lightest is taken. */
export function build(pieces: readonly (Piece | undefined)[], yard: Yard | undefined, forcesAt: ForcesAt): Built {
  if (!yard) {
    const memberOf = (link: number, details: Details) => {
      const { member } = entry(pieces, link) as Piece;
      return withDetails(member, member.end.details && details);
    };
    const details = needsOf(pieces, memberOf).details();
    return {
      checked: pieces.map((piece, link) => piece && connect(piece, memberOf(link, details))),
      wanted: (link) => memberOf(link, details),
    };
  }
  const runs = piecesOf(yard, pieces);
  const joiner = new Joiner(yard, runs, forcesAt);
  const first = new Assembler(joiner, pieces);
  const needs = needsOf(pieces, (link, details) => first.memberOf(link, details));
  const { possible, usual } = needs.gussets();
  let best = tryDetails(joiner, pieces, needs.details(usual === undefined ? undefined : possible[0]));
  let [last, misses] = [best, 0];
  for (const gusset of usual === undefined ? [] : possible.slice(1)) {
    if (!mayGainByThickness(last) || misses > (best.short.length > 0 ? 2 : 0)) break;
    last = tryDetails(joiner, pieces, needs.details(gusset));
    [best, misses] = isBetter(last, best) ? [last, 0] : [best, misses + 1];
  }
  const { assembler, details, joints, short, clashes, strained } = best;
  const checked = best.checked.map((one, link) => {
    const { from, to } = entry(yard.structure.links, link);
    return one && { ...one, verdict: withJoints(one.verdict, link, [entry(joints, from), entry(joints, to)]) };
  });
  const pieceRuns = runs.filter(({ links }) => links.length > 1);
  return {
    checked,
    wanted: (link) => assembler.memberOf(link, details),
    joined: { joiner, joints, pieces: pieceRuns, crossings: clashes.crossings, short, strained },
  };
}
