import type { Joint } from '../../check/joint/joint.ts';
import type { Built } from '../../optimise/joint/build.ts';
import { MOST_JOINED_MEMBERS } from '../../optimise/joint/plan.ts';
import { entry } from '../../model/truss/structure.ts';
import type { FromTruss, Made, Outcome } from '../outcome.ts';
import { counted } from '../results/format.ts';
import { joined, noting } from '../truss/member-remarks.ts';

const NO_JOINT = 'joints at its ends';

/** Single pieces can pass each other on the two faces of the gussets. The first of each two is on the near face. */
export function facesOf({ checked, joined: whole }: Built): {
  readonly far: ReadonlySet<number>;
  readonly clashing: ReadonlySet<number>;
} {
  const [near, far, clashing] = [new Set<number>(), new Set<number>(), new Set<number>()];
  const isThin = (link: number) => {
    const section = checked[link]?.verdict.bar.section;
    return section?.count === 1 && !section.isTube && checked[link]?.verdict.bar.member.end.inTruss !== undefined;
  };
  for (const pair of whole?.crossings ?? []) {
    const [a, b] = far.has(pair[0]) || near.has(pair[1]) ? [pair[1], pair[0]] : pair;
    if (isThin(a) && isThin(b) && !far.has(a) && !near.has(b)) {
      near.add(a);
      far.add(b);
    } else for (const link of pair) clashing.add(link);
  }
  return { far, clashing };
}

function ofJoints(
  joints: readonly Joint[],
  { givesConcrete }: Made,
  isUnconnected: boolean,
  clashes: boolean,
): FromTruss {
  const refused = joints.filter(({ refusal }) => refusal !== undefined);
  const details = joints.flatMap(({ detail }) => (detail?.type === 'gusseted' ? detail : []));
  const shod = details.find(({ gusset }) => gusset.shoe);
  return {
    assumed: shod && !givesConcrete ? [`M${shod.fck} concrete under the shoe`] : [],
    unchecked: [
      ...new Set(joints.flatMap(({ unchecked }) => unchecked)),
      ...(isUnconnected && refused.length > 0 ? [NO_JOINT] : []),
      ...(clashes ? ['clash with the member that it crosses'] : []),
    ],
    notes: [
      ...refused.map(({ label, refusal = '' }) => `Joint ${label} is not checked whole: ${refusal}.`),
      ...new Set(joints.flatMap(({ notes }) => notes)),
    ],
  };
}

/** What each member's joints leave unchecked, and why. The outcomes are in the order of the structure's members. */
export function withJointRemarks(outcomes: readonly Outcome[], made: Made | undefined): readonly Outcome[] {
  if (!made) return outcomes;
  const whole = made.built.joined;
  const { clashing } = facesOf(made.built);
  return outcomes.map((one, link) => {
    if (one.error !== undefined) return one;
    const kind = one.assessment.checked?.verdict.connection.kind;
    const isUnconnected = kind === 'none' || kind === 'threaded';
    const ends = whole && entry(whole.joiner.yard.structure.links, link);
    const own = ends
      ? ofJoints(
          [entry(whole.joints, ends.from), entry(whole.joints, ends.to)],
          made,
          isUnconnected,
          clashing.has(link),
        )
      : { ...noting(), unchecked: isUnconnected ? [NO_JOINT] : [] };
    const shipping = whole?.joiner.yard.shipping ?? Infinity;
    const isTooLong = ends !== undefined && ends.length > shipping;
    const before = joined(
      one.labels.fromTruss ?? noting(),
      noting(isTooLong && `It is longer than the shipping length of ${shipping} mm, and has no node to be cut at.`),
    );
    return { ...one, labels: { ...one.labels, fromTruss: joined(before, own) } };
  });
}

/** What kind of truss it is, where none of its joints is designed. */
export const unjoinedTruss = ({ built }: Made): string =>
  built.checked.length > MOST_JOINED_MEMBERS
    ? `a truss of more than ${counted(MOST_JOINED_MEMBERS, 'member')}`
    : 'a space truss';
