import { givenForces } from '../../check/joint/actions.ts';
import { balanceOf } from '../../check/truss/balance.ts';
import { listed, MemberError } from '../../columns/errors.ts';
import { readMember } from '../../input/members/request.ts';
import type { Geometry } from '../../input/truss/geometry.ts';
import { envelope } from '../../model/loads.ts';
import { bypassedNodes } from '../../model/truss/faults.ts';
import { bracedNodes, chordsOf, restraintsOf, type Restraint } from '../../model/truss/restraints.ts';
import { entry, type Structure } from '../../model/truss/structure.ts';
import { effortFor } from '../../optimise/truss/resize.ts';
import { withJointRemarks } from '../../output/joint/remarks.ts';
import { rounded } from '../../output/results/format.ts';
import { joined, noting, ofPlace } from '../../output/truss/member-remarks.ts';
import { prepareMember, type Context, type Placed } from '../members.ts';
import type { Assessed } from './assessed.ts';
import { settleTruss, type TrussForces } from './design.ts';
import { madeOf, type TrussOptions } from './yard.ts';

/** Members whose forces are given, designed together: in few sections, or with the joints of their structure. */
export function assessGrouped(
  context: Context,
  rows: readonly Placed[],
  options: TrussOptions,
  structure?: Structure,
  braced?: readonly boolean[],
): Assessed {
  const { maxSections } = options;
  const detailing = options.detailing(braced !== undefined);
  const members = rows.map((member) => prepareMember(context, { ...member, detailing }));
  const yard = structure && options.yardOf(structure, braced);
  const casesOf = (member: number) => {
    const one = entry(members, member);
    return one.error === undefined ? one.read.cases : [];
  };
  const requestOf = (member: number) => {
    const one = entry(members, member);
    return one.error === undefined ? one.read.request : undefined;
  };
  const forces: TrussForces = {
    casesOf: () => undefined,
    loadsOf: (member) => requestOf(member)?.member.loads ?? envelope([]),
    at: (node) =>
      yard ? givenForces(yard.structure, node, entry(yard.spokes, node), casesOf) : { cases: [], source: 'given' },
    deflections: [],
    failures: () => [],
  };
  const given = members.map((_, member) => requestOf(member)?.section);
  const settled = settleTruss(context, {
    members,
    given,
    yard,
    chords: structure && maxSections !== undefined ? chordsOf(structure) : [],
    maxSections,
    effort: effortFor(members.length, true),
    analyse: () => forces,
  });
  const made = structure && madeOf(settled, options);
  return { ...settled, made, outcomes: withJointRemarks(settled.outcomes, made) };
}

/** A truss with nodes, and forces for its members. The geometry gives their lengths, and shows where they cannot balance. */
export function assessGiven(context: Context, { structure, members }: Geometry, options: TrussOptions): Assessed {
  const { nodes, links } = structure;
  const placed = (link: number, restraint: Restraint): Placed => {
    const { length, tensionOnly } = entry(links, link);
    return { ...entry(members, link), placing: { length, restraint, isAnalysed: false, goesSlack: tensionOnly } };
  };
  const read = ({ rows, placing }: Placed) => {
    try {
      return readMember(context.layout, rows, placing);
    } catch (error) {
      if (error instanceof MemberError) return undefined;
      throw error;
    }
  };
  const heldAt = (braced: readonly boolean[]) =>
    restraintsOf(structure, structure.normal === undefined ? undefined : braced);
  const { loaded, unbalanced } = balanceOf(
    structure,
    heldAt(nodes.map(() => true)).map((restraint, link) => read(placed(link, restraint))?.cases),
  );
  const braced = structure.normal === undefined ? undefined : bracedNodes(structure, loaded);
  const bypassed = bypassedNodes(structure);
  const left = heldAt(braced ?? []).map((restraint, link): Placed => {
    const [member, { from, to }] = [placed(link, restraint), entry(links, link)];
    const notes = [from, to].map((node) => {
      const { caseName = '', force = 0 } = unbalanced.get(node) ?? {};
      return (
        force > 0 &&
        `The forces given do not balance at node ${entry(nodes, node).label}: ${rounded(force / 1000, 1)} kN is left over${caseName && ` under ${caseName}`}.`
      );
    });
    const own = read(member);
    return {
      ...member,
      fromTruss: joined(own ? ofPlace(own, nodes[bypassed[link] ?? -1]?.label) : noting(), noting(...notes)),
    };
  });
  const marked = [...unbalanced.keys()];
  return {
    ...assessGrouped(context, left, options, structure, braced),
    drawn: { structure, ordinals: members.map(({ ordinal }) => ordinal), braced, marked },
    remarks:
      marked.length > 0
        ? [
            `The forces given cannot balance at node ${listed(marked.map((node) => entry(nodes, node).label))}. Check them, their signs and the geometry.`,
          ]
        : [],
  };
}
