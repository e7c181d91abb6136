import { InputError } from '../../columns/errors.ts';
import { LIMITS } from '../../columns/limits.ts';
import type { ReadingOptions } from '../../columns/settings.ts';
import { withCommas } from '../../columns/thousands.ts';
import type { Reading } from '../files/table.ts';
import type { CaseFacts } from './case-names.ts';
import { record, type Forces, type Stations } from './forces.ts';

/** What a model says of a member, in mm. */
export interface ModelMember {
  length?: number | undefined;
  lengthIn?: number | undefined;
  lengthOut?: number | undefined;
  lengthLateral?: number | undefined;
  kIn?: number | undefined;
  kOut?: number | undefined;
  section?: string | undefined;
  /** The table it comes from, where that is not an Indian one. */
  foreignTable?: string | undefined;
  /** The section by its dimensions, where the model gives those of a tube or a bar. */
  dimensions?: string | undefined;
  /** The area that the model gives its section. */
  area?: number | undefined;
  /** `LD`, `SD` and the like. */
  type?: string | undefined;
  spacing?: number | undefined;
  /** A STAAD angle that is RA, with z its major axis. */
  isReversed?: boolean | undefined;
  /** Another name that the user knows it by. */
  label?: string | undefined;
}

export interface AnalysedMember {
  readonly source: number;
  readonly line: number;
  readonly cases: Map<string, Stations>;
  problem?: string;
  /** It has a load between its joints, but no length to work the moment out from. */
  hasUnknownSpanMoment?: boolean;
  /** Its first and last stations, each with the greatest moment there in any case. */
  ends?: [first: [at: number, M: number], last: [at: number, M: number]];
}

function noteEnds(member: AnalysedMember, at: number, M: number): void {
  const [first, last] = (member.ends ??= [
    [at, M],
    [at, M],
  ]);
  for (const [end, beyond] of [
    [first, at < first[0]],
    [last, at > last[0]],
  ] as const) {
    if (beyond) [end[0], end[1]] = [at, M];
    else if (at === end[0]) end[1] = Math.max(end[1], M);
  }
}

/** Both its ends are known, and neither has a moment of 0.001 kN m. */
export const isReleased = ({ ends }: AnalysedMember): boolean =>
  ends !== undefined && ends[0][0] < ends[1][0] && Math.max(ends[0][1], ends[1][1]) < 1000;

/** The results of an analysis, gathered from whichever program wrote them. */
export class Analysis {
  readonly members = new Map<string, AnalysedMember>();
  readonly model = new Map<string, ModelMember>();
  readonly cases = new Map<string, CaseFacts>();
  readonly remarks = new Set<string>();
  /** What the export leaves unchecked. */
  readonly warnings: string[] = [];
  readonly readings: Omit<Reading, 'remarks'>[] = [];
  /** Its single angles have principal axes for their local ones. */
  anglesHavePrincipalAxes = false;
  /** Sections named only by numbers, or with L, are Indian. */
  hasIndianTables = false;
  readonly #keepsStations: boolean;
  #rows = 0;

  constructor({ case_map: caseMap, joints = 'rigid' }: ReadingOptions) {
    this.#keepsStations = caseMap !== undefined || joints === 'pinned';
  }

  modelOf(label: string): ModelMember {
    const found = this.model.get(label) ?? {};
    this.model.set(label, found);
    return found;
  }

  member(label: string, source: number, line: number): AnalysedMember {
    const found = this.members.get(label) ?? { source, line, cases: new Map<string, Stations>() };
    this.members.set(label, found);
    return found;
  }

  /** Where cases are only to be enveloped, all the stations of a member are kept as one. */
  add(member: AnalysedMember, caseName: string, at: number, forces: Forces): void {
    let stations = member.cases.get(caseName);
    if (!stations) member.cases.set(caseName, (stations = new Map<number, number[]>()));
    noteEnds(member, at, Math.max(Math.abs(forces[1]), Math.abs(forces[2])));
    const before = stations.size;
    record(stations, this.#keepsStations ? Math.round(at) : 0, forces);
    if ((this.#rows += stations.size - before) > LIMITS.exportedForces) {
      throw new InputError(
        `The export has more than ${withCommas(LIMITS.exportedForces)} sets of forces. Export fewer members or cases at a time.`,
      );
    }
  }
}

/** Two tables may give the same fact, but two models may not be mixed. */
export function setOnce<K extends 'length' | 'section'>(
  analysis: Analysis,
  label: string,
  key: K,
  value: ModelMember[K],
): void {
  const model = analysis.modelOf(label);
  const before = model[key];
  const agrees =
    typeof before === 'number' && typeof value === 'number' ? Math.abs(before / value - 1) < 0.002 : before === value;
  if (before === undefined) model[key] = value;
  else if (value !== undefined && !agrees)
    throw new InputError(
      `The tables give frame ${label} two values of ${key}, ${before} and ${value}. Export them all from one model.`,
    );
}
