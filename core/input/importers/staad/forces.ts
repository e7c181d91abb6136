import { InputError } from '../../../columns/errors.ts';
import { defaultOf, type ReadingOptions, type ResolvedSettings } from '../../../columns/settings.ts';
import { COL } from '../../../columns/table.ts';
import type { Grid } from '../../files/table.ts';
import type { AnalysedMember, Analysis } from '../analysis.ts';
import { factsFromTitle } from '../case-names.ts';
import type { Forces } from '../forces.ts';
import { headingOf, staadHeader } from '../recognise.ts';
import { eachLine, SheetColumns } from '../sheet-columns.ts';
import { addedColumns } from './added-columns.ts';
import type { StaadModel } from './model.ts';

/** The moment along a member from its value and slope at each end: a parabola, or else the point load that bounds it. */
function momentCurve(M1: number, V1: number, M2: number, V2: number, L: number, even: boolean) {
  const W = V1 - V2;
  const peak = Math.min(L, Math.max(0, W === 0 ? 0 : even ? (V1 * L) / W : L - (M1 + V1 * L - M2) / W));
  const free = (x: number) => (even ? (W * x * (L - x)) / (2 * L) : (W * Math.min(x * (L - peak), peak * (L - x))) / L);
  return { peak, at: (x: number) => M1 + ((M2 - M1) * x) / L + free(x) };
}

/** The table gives only the ends. Where their shears differ there is a load between them, and a moment from it. */
function spanStations(start: Forces, end: Forces, L: number, even: boolean): [number, Forces][] {
  if (start[3] === end[3] && start[4] === end[4]) return [];
  const z = momentCurve(start[1], start[3], end[1], end[3], L, even);
  const y = momentCurve(start[2], start[4], end[2], end[4], L, even);
  return [L / 2, z.peak, y.peak].map((x) => [x, [start[0] + ((end[0] - start[0]) * x) / L, z.at(x), y.at(x), 0, 0, 0]]);
}

/** End forces act on the member. Inside it, they have the opposite sign at the start, so Fx > 0 there is compression. */
function inside([Fx, Mz, My, Fy, Fz, Mx]: Forces, atStart: boolean): Forces {
  const sign = atStart ? -1 : 1;
  return [sign * Fx, sign * Mz, sign * My, -sign * Fy, sign * Fz, Mx];
}

interface End {
  readonly beam: string;
  readonly member: AnalysedMember;
  readonly caseName: string;
  readonly line: number;
  readonly node: number;
  readonly forces: Forces;
}

/** One end will do for a member with axial force alone, where the model or the user says which end it is. */
function takeOneEnd(
  file: string,
  ends: readonly End[],
  analysis: Analysis,
  model: StaadModel | undefined,
  sign: ReadingOptions['sign'],
): void {
  const missing = `${file} has one end of each beam, and the other nodes are missing. Copy the Beam End Forces table whole`;
  if (ends.some(({ forces }) => forces.slice(1).some(Boolean))) throw new InputError(`${missing}.`);
  if (!model && !sign)
    throw new InputError(`${missing}, or if all are start nodes use --set sign=compression-positive.`);
  for (const { beam, member, caseName, node, forces } of ends) {
    const place = model
      ? (model.incidences.get(Number(beam))?.indexOf(node) ?? -1)
      : sign === 'tension-positive'
        ? 1
        : 0;
    if (place < 0)
      member.problem = `The model has no beam ${beam} at node ${node}. Give the .std file that these forces came from`;
    analysis.add(member, caseName, 0, inside(forces, place === 0));
  }
  analysis.warnings.push(`${file} has one end of each beam. Any greater force at the other end is NOT checked.`);
}

export async function readStaadForces(
  grid: Grid,
  source: number,
  analysis: Analysis,
  model: StaadModel | undefined,
  settings: ResolvedSettings,
): Promise<void> {
  const header = staadHeader(grid);
  if (!header) return;
  const below = grid.head.find(({ line }) => line > header.line);
  const units = below?.cells.every((cell) => !/\d/.test(cell)) ? below : undefined;
  const headings = header.cells
    .map(headingOf)
    .map(({ name, unit }, i) => ({ name, unit: unit || (units?.cells[i]?.trim() ?? '') }));
  const columns = new SheetColumns(grid, headings, settings.options);
  const [beamIn, caseIn, nodeIn] = [
    columns.text(['Beam', 'Member'], COL.member.name),
    columns.text(['L/C', 'Load'], COL.case.name),
    columns.text(['Node', 'JT'], 'start or end'),
  ];
  const Fx = columns.force('Fx', 'force', COL.axial.name);
  const [Mz, My, Mx] = [
    columns.force('Mz', 'moment', COL.momentZ.name),
    columns.force('My', 'moment', COL.momentY.name),
    columns.force('Mx', 'moment', COL.torsion.name),
  ];
  const [Fy, Fz] = [columns.force('Fy', 'force', COL.shear.name), columns.force('Fz', 'force', COL.shearMinor.name)];
  const setLength = defaultOf(settings, COL.length);
  const isAlong = !columns.has('Node', 'JT');
  const distanceIn = isAlong
    ? columns.force(columns.has('Dist') ? 'Dist' : 'Distance', 'length', 'distance along the member')
    : undefined;
  const readAdded = addedColumns(grid, units ?? header, columns, analysis, settings.options);
  analysis.remarks.add(
    isAlong
      ? 'Fx is compression when positive.'
      : 'Fx is compression when positive at the start node, and tension when positive at the end node.',
  );

  let [beam, caseName, node] = ['', '', ''];
  const firstEnds = new Map<string, End>();
  const stations = new Map<string, { member: AnalysedMember; count: number; V: string; varies: boolean }>();
  await eachLine(grid, (units ?? header).line, (line) => {
    if (caseIn(line) === caseIn(header)) return;
    [beam, caseName, node] = [beamIn(line) || beam, caseIn(line) || caseName, nodeIn(line) || node];
    if (beam === '' || caseName === '')
      throw new InputError(
        `${grid.name}, line ${line.line}: it has no beam or no load case. Copy the table from its first row.`,
      );
    const member = analysis.member(beam, source, line.line);
    const here = {
      beam,
      member,
      caseName,
      line: line.line,
      node: Number(node),
      forces: [Fx(line), Mz(line), My(line), Fy(line), Fz(line), Mx(line)] as const,
    };
    readAdded(beam, line);
    if (!analysis.cases.has(caseName))
      analysis.cases.set(
        caseName,
        model?.loads.factsOf(String(parseInt(caseName))) ?? factsFromTitle(caseName.replace(/^\d+[\s:]*/, '')),
      );
    const key = `${beam}\n${caseName}`;
    if (distanceIn) {
      const [count, V] = [(stations.get(key)?.count ?? 0) + 1, here.forces.slice(3, 5).join()];
      stations.set(key, { member, count, V, varies: V !== (stations.get(key)?.V ?? V) });
      return analysis.add(member, caseName, distanceIn(line), inside(here.forces, true));
    }
    const first = firstEnds.get(key);
    if (!first) return void firstEnds.set(key, here);
    firstEnds.delete(key);

    const nodes = model?.incidences.get(Number(beam));
    const [start, end] = nodes?.[0] === here.node ? [here, first] : [first, here];
    if (model && (nodes?.[0] !== start.node || nodes[1] !== end.node)) {
      member.problem = `The model has no beam ${beam} between nodes ${first.node} and ${here.node}. Give the .std file that these forces came from`;
    } else if (first.node === here.node)
      member.problem = `Case ${caseName} gives one node twice. Copy the table with both ends of each beam`;

    const [atStart, atEnd] = [inside(start.forces, true), inside(end.forces, false)];
    const L = analysis.model.get(beam)?.length ?? setLength;
    const between = spanStations(atStart, atEnd, L ?? 1, model?.loads.isEvenlyLoaded(Number(beam)) ?? false);
    if (between.length > 0)
      analysis.remarks.add(
        'Moments between the joints are worked out from the end shears: as from a point load, unless the model shows that the load is even.',
      );
    if (between.length > 0 && L === undefined) member.hasUnknownSpanMoment = true;
    for (const [at, forces] of [[0, atStart] as const, [L ?? 1, atEnd] as const, ...(L === undefined ? [] : between)])
      analysis.add(member, caseName, at, forces);
  });
  for (const { member, count, varies } of stations.values()) {
    if (count < (varies ? 3 : 2))
      member.problem =
        'Its forces are given at too few sections. Copy the table with both ends and the middle of each beam';
  }
  if (firstEnds.size > 0 && [...analysis.members.values()].every(({ cases }) => cases.size === 0)) {
    takeOneEnd(grid.name, [...firstEnds.values()], analysis, model, settings.options.sign);
    firstEnds.clear();
  }
  for (const { beam: label, line } of firstEnds.values()) {
    analysis.member(label, source, line).problem =
      `The other end of the forces on line ${line} is missing. Copy the whole table, not its summary`;
  }
  analysis.readings.push(columns.reading(`STAAD.Pro beam ${isAlong ? 'section' : 'end'} forces`));
}
