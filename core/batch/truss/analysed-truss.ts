import { swayingLinks } from '../../analysis/sway.ts';
import { listed } from '../../columns/errors.ts';
import { COL, GEO } from '../../columns/table.ts';
import type { Geometry } from '../../input/truss/geometry.ts';
import type { ReadTruss } from '../../input/truss/loaded.ts';
import { TrussError } from '../../input/truss/truss-rows.ts';
import { bypassedNodes } from '../../model/truss/faults.ts';
import { bracedNodes, chordsOf, restraintsOf } from '../../model/truss/restraints.ts';
import { STEEL } from '../../model/truss/stiffness.ts';
import { entry } from '../../model/truss/structure.ts';
import { effortFor } from '../../optimise/truss/resize.ts';
import type { Outcome } from '../../output/outcome.ts';
import { withJointRemarks } from '../../output/joint/remarks.ts';
import { joined, noting, ofAnalysis, ofPlace } from '../../output/truss/member-remarks.ts';
import { located, prepareMember, type Context, type Pending } from '../members.ts';
import { AnalysedForces, analysedOf } from './analysis.ts';
import { settleTruss } from './design.ts';
import type { Assessed } from './assessed.ts';
import { supportsOf } from './supports.ts';
import { madeOf, type TrussOptions } from './yard.ts';

/** A member with a rigid end takes about this many times as long to design. */
const RIGID_EFFORT = 6;

/** A section from the steel tables is checked as steel, so it must have been modelled as about as stiff. */
function requireSteel(
  context: Context,
  one: Pending,
  { material: { E }, constants }: ReadTruss['modelled'][number],
): Pending {
  if (one.error !== undefined) return one;
  const fault = (column: string, message: string) => ({
    labels: one.labels,
    error: located(context, one.labels.rows[0], column, message),
  });
  if (!one.read.request.section && constants)
    return fault(
      COL.section.name,
      `It is blank, so the member keeps its ${GEO.area.name} and is not checked. Give a section, or blank the area to have one designed`,
    );
  return Math.abs(E / STEEL.E - 1) < 0.1
    ? one
    : fault(
        GEO.modulus.name,
        `A modulus of ${Math.round(E)} MPa is not that of steel, and only steel is checked. Fix it, or its unit`,
      );
}

/** Analyses a truss, and checks and designs its members. Throws where it cannot be analysed at all. */
export function assessAnalysed(
  context: Context,
  geometry: Geometry,
  given: ReadTruss,
  options: TrussOptions,
): Assessed {
  const { maxSections } = options;
  const { structure } = given.frame;
  const { nodes, links } = structure;
  const braced = structure.normal === undefined ? undefined : bracedNodes(structure, given.loaded);
  const restraints = restraintsOf(structure, braced);
  const members = links.map(({ length, tensionOnly }, link) => {
    const placing = { length, restraint: entry(restraints, link), isAnalysed: true, goesSlack: tensionOnly };
    return requireSteel(
      context,
      prepareMember(context, {
        ...entry(geometry.members, link),
        placing,
        detailing: options.detailing(braced !== undefined),
      }),
      entry(given.modelled, link),
    );
  });
  const sections = given.modelled.map(({ section }) => section);
  const { question } = given.loads;
  const isDesigned = (one: Pending) =>
    !question && one.error === undefined && (one.prepared.search?.list.length ?? 0) > 0;
  const unknown = links.flatMap((_, link) =>
    (sections[link] ?? entry(given.modelled, link).constants ?? isDesigned(entry(members, link))) ? [] : link,
  );
  const isWeighed = new Set(
    given.loads.loadings.flatMap(({ onLinks }) =>
      onLinks.flatMap(({ link, shape }) => (shape === 'weight' ? link : [])),
    ),
  );
  const knowsMoves = unknown.length === 0;
  const drawn = { structure, ordinals: geometry.members.map(({ ordinal }) => ordinal), braced, marked: [] };
  const refused = (errors: readonly TrussError[]): Assessed => {
    const fault = errors.map(({ row, column, message }) => located(context, row, column, message)).join(' ');
    const outcomes = members.map((one) => ({ labels: one.labels, error: one.error ?? fault }));
    return { outcomes, drawn, fault, remarks: outcomes.some(({ error }) => error === fault) ? [] : [fault] };
  };

  if (!knowsMoves && !(given.frame.isDeterminate && !unknown.some((link) => isWeighed.has(link)))) {
    const unread = unknown.filter((link) => entry(members, link).error !== undefined || !question);
    const cause = `The stiffness and weight of ${listed(unread.map((link) => entry(links, link).label))} are not known, so the truss is not analysed`;
    const row = geometry.members[unread[0] ?? -1]?.rows[0];
    const error =
      row && new TrussError(row, '', `${cause}. Give each a section that can be read or designed, or use section_map`);
    return refused([error, question].filter((one) => one !== undefined));
  }
  const truss = knowsMoves
    ? given
    : { ...given, loads: { ...given.loads, service: [], unchecked: [...given.loads.unchecked, 'truss deflection'] } };
  const analyse = (chosen: typeof sections) => new AnalysedForces(truss, members, chosen, context.isTrial);
  if (question) return { ...refused([question]), analysed: analysedOf(analyse(sections), geometry, knowsMoves) };

  const effort = effortFor(
    links.length + (RIGID_EFFORT - 1) * links.filter(({ fixity }) => fixity).length,
    truss.frame.isDeterminate,
  );
  const chords = maxSections === undefined ? [] : chordsOf(structure);
  const yard = options.yardOf(structure, braced);
  const settled = settleTruss(context, {
    members,
    yard,
    given: sections,
    chords,
    maxSections,
    effort,
    analyse: (chosen) => analyse([...chosen]),
  });
  const [swaying, bypassed] = [yard?.swaying ?? swayingLinks(structure), bypassedNodes(structure)];
  const guessed = truss.frame.isDeterminate ? [] : settled.guessed;
  const made = madeOf(settled, options);
  const outcomes = withJointRemarks(settled.outcomes, made).map((one, link): Outcome => {
    if (one.error !== undefined) {
      const labels = { ...one.labels, fromTruss: { ...noting(), loads: settled.forces.loadsOf(link) } };
      return { labels, error: `${one.error} It was analysed all the same, and its forces are in forces.csv.` };
    }
    const fromTruss = joined(
      ofPlace(one.read, nodes[bypassed[link] ?? -1]?.label),
      ofAnalysis(one.read, truss, link, swaying.has(link), guessed),
    );
    return { ...one, labels: { ...one.labels, fromTruss: joined(fromTruss, one.labels.fromTruss ?? noting()) } };
  });
  const { ignored } = truss.loads;
  const remarks = [
    truss.upward.length > 0 && `${listed(truss.upward)} acts upward. y is up, so a downward load is negative.`,
    ignored.length > 0 && `These cases are ignored, and NOT checked: ${listed(ignored)}.`,
  ].filter((remark) => remark !== false);
  const { forces, built, proposedForces, proposed } = settled;
  const carrying = {
    checked: supportsOf(forces.response, truss.loads, built),
    proposed: proposedForces && proposed && supportsOf(proposedForces.response, truss.loads, proposed),
  };
  return { ...settled, outcomes, drawn, remarks, made, carrying, analysed: analysedOf(forces, geometry, knowsMoves) };
}
