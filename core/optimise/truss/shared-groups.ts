import { entry } from '../../model/truss/structure.ts';
import { NOBODY, together, type Ruling, type ShareReport } from '../groups.ts';
import { designBuildable, type Buildable, type BuildingBrief, type JoinedForces } from './buildable.ts';

export interface RuledDesign<F extends JoinedForces> {
  readonly design: Buildable<F>;
  /** The truss is one share of each of its groups. */
  readonly reports: ReadonlyMap<string, ShareReport>;
}

/**
 * Designs a truss whose groups may reach into others. Its own best design stands if the rulings agree with it, so the
 * result depends on the rulings alone, and not on how many rounds led to them.
 */
export function designUnderRulings<F extends JoinedForces>(
  brief: Omit<BuildingBrief<F>, 'leastFor'>,
  rulingOn: (group: string) => Ruling | undefined,
): RuledDesign<F> {
  const groups = new Map<string, number[]>();
  brief.parts.forEach(({ group }, member) => {
    if (group !== '' && !groups.get(group)?.push(member)) groups.set(group, [member]);
  });
  const free = designBuildable({ ...brief, leastFor: () => undefined });
  const isFree = [...groups].every(([group, members]) => {
    const from = rulingOn(group)?.from;
    return (
      from === undefined || members.every((member) => (free.proposals[member]?.candidate.id ?? from?.id) === from?.id)
    );
  });
  const design = isFree
    ? free
    : designBuildable({ ...brief, leastFor: (member) => rulingOn(entry(brief.parts, member).group)?.from });

  const reportOn = (group: string, members: readonly number[]): ShareReport => {
    const ruling = rulingOn(group);
    const takesPart = (member: number) => design.proposals[member] !== undefined || design.atOdds.has(member);
    const leftOut = members.reduce(
      (sum, member) => (takesPart(member) ? sum : together(sum, { count: 1, first: entry(brief.parts, member).label })),
      NOBODY,
    );
    const designed = members.find((member) => design.proposals[member]);
    const own = design.proposals[designed ?? -1]?.candidate;
    const exhaustive = ruling?.exhaustive ?? false;
    const suitable =
      designed === undefined || !own ? [] : exhaustive ? design.suitable(designed) : [{ area: own.area, id: own.id }];
    return {
      suitable: members.some(takesPart) ? suitable : null,
      exhaustive,
      leftOut,
      told: ruling?.leftOut ?? leftOut,
      ...(!isFree && ruling && { raisedTo: ruling.from?.id ?? '' }),
    };
  };
  return { design, reports: new Map([...groups].map(([group, members]) => [group, reportOn(group, members)])) };
}
