/** Forces that act together, in N and mm. Only the axial force is signed: tension is positive. */
export interface LoadCase {
  readonly name: string;
  readonly N: number;
  /** Largest moments and shears anywhere on the member, loads between the joints included. */
  readonly Mz: number;
  readonly My: number;
  /** Goes with Mz. */
  readonly V: number;
  /** Goes with My. */
  readonly Vminor: number;
  /** Torque. */
  readonly Mt: number;
  /** It includes wind or earthquake. */
  readonly transient: boolean;
  /** The parts of Mz and My that act on the end connection. */
  readonly endMz: number;
  readonly endMy: number;
  /** Mz may put the bottom flange in compression. */
  readonly hogs: boolean;
  /** So may My, where y is the major axis. */
  readonly hogsAboutY?: boolean;
  /** Set for a beam or purlin, and for any member with loads between its joints. */
  readonly span: SpanLoads | undefined;
}

/** Below 0.001 kN, or 0.001 kN m, is the rounding noise of an analysis. */
export const settled = (force: number): number => (Math.abs(force) < 1 - 1e-9 ? 0 : force);
export const settledMoment = (moment: number): number => (moment < 1000 - 1e-6 ? 0 : moment);

/** A uniform load w and a load W at midspan. */
export interface Transverse {
  readonly w: number;
  readonly W: number;
}

/** The design loads on a simple span, square to the roof and downward positive. */
export interface SpanLoads extends Transverse {
  readonly length: number;
  /** For the deflection of a beam or purlin: square to the roof, and down its slope. */
  readonly service: readonly [square: Transverse, down: Transverse] | undefined;
  /** The moments are from an analysis, and about the right axes already. Only the sense of these loads is meant. */
  readonly isAnalysed?: boolean;
}

export const momentFrom = ({ w, W }: Transverse, L: number): number =>
  (Math.abs(w) * L * L) / 8 + (Math.abs(W) * L) / 4;
export const shearFrom = ({ w, W }: Transverse, L: number): number => (Math.abs(w) * L + Math.abs(W)) / 2;

/** Unfactored axial forces. Each wind is one direction; an earthquake acts both ways. */
export interface ServiceLoads {
  readonly dead: number;
  readonly live: number;
  readonly winds: readonly (readonly [name: string, force: number])[];
  readonly earthquake: number;
}

export interface Combination extends Pick<LoadCase, 'name' | 'N' | 'transient'> {
  readonly factors: LoadFactors;
  /** The name of the wind or earthquake in it. */
  readonly with?: string;
}

/** Factors on dead load, live load, and wind or earthquake. */
export type LoadFactors = readonly [dead: number, live: number, transient: number];

/** The combinations of the working stress codes. */
export const UNFACTORED: readonly LoadFactors[] = [
  [1, 1, 0],
  [1, 0, 0],
  [1, 1, 1],
  [1, 0, 1],
];

export function combine(table: readonly LoadFactors[], loads: ServiceLoads, hasLive: boolean): Combination[] {
  const { dead, live, winds, earthquake } = loads;
  const transients =
    earthquake === 0 ? winds : [...winds, ['EL', earthquake] as const, ['EL reversed', -earthquake] as const];
  const term = (factor: number, name: string) => (factor === 1 ? name : `${factor} ${name}`);
  return table.flatMap((factors): Combination[] => {
    const [onDead, onLive, onTransient] = factors;
    if (onLive > 0 && !hasLive) return [];
    const name = onLive > 0 ? `${term(onDead, 'DL')} + ${term(onLive, 'LL')}` : term(onDead, 'DL');
    const N = onDead * dead + onLive * live;
    if (onTransient === 0) return [{ name, N, transient: false, factors }];
    return transients.map(([label, force]) => ({
      name: `${name} + ${term(onTransient, label)}`,
      N: N + onTransient * force,
      transient: true,
      factors,
      with: label,
    }));
  });
}

/** The cases that can govern a member. */
export interface Loads {
  readonly tension: LoadCase | undefined;
  readonly compression: LoadCase | undefined;
  /** A case of compression without wind or earthquake. */
  readonly gravityCompression: LoadCase | undefined;
  /** The case that loads the end connection most. */
  readonly end: LoadCase | undefined;
  readonly twisted: LoadCase | undefined;
  /** Every case with a moment or a shear. */
  readonly bent: readonly LoadCase[];
  /** The cases with a moment or a shear on the end connection, less those that another exceeds in every way. */
  readonly atEnds: readonly LoadCase[];
  readonly hasEndMoment: boolean;
}

export const endForce = ({ N, V, Vminor }: LoadCase): number =>
  V === 0 && Vminor === 0 ? Math.abs(N) : Math.hypot(N, V, Vminor);

/** Equal cases are told apart by name, so that the order of the rows cannot change a result. */
function greatest(cases: readonly LoadCase[], size: (loadCase: LoadCase) => number): LoadCase | undefined {
  let best: LoadCase | undefined;
  let most = 0;
  for (const loadCase of cases) {
    const value = size(loadCase);
    if (value > most || (best && value === most && loadCase.name < best.name)) {
      best = loadCase;
      most = value;
    }
  }
  return best;
}

const tensionIn = ({ N }: LoadCase) => N;
const compressionIn = ({ N }: LoadCase) => -N;
const gravityCompressionIn = ({ N, transient }: LoadCase) => (transient ? 0 : -N);
const torqueIn = ({ Mt }: LoadCase) => Mt;
const isBent = ({ Mz, My, V, Vminor, span }: LoadCase) => Mz + My + V + Vminor > 0 || span !== undefined;
const byContent = (a: LoadCase, b: LoadCase) =>
  a.name === b.name
    ? a.N - b.N || a.Mz - b.Mz || a.My - b.My || a.V - b.V || a.Vminor - b.Vminor || a.endMz - b.endMz
    : a.name < b.name
      ? -1
      : 1;

const outdoes = (a: LoadCase, b: LoadCase) =>
  (b.N > 0 ? a.N >= b.N : b.N < 0 ? a.N <= b.N : a.N === 0) &&
  a.endMz >= b.endMz &&
  a.endMy >= b.endMy &&
  a.V >= b.V &&
  a.Vminor >= b.Vminor;

/** Past this many, it costs more to compare the cases than to check them all. */
const MOST_COMPARED = 200;

function worstAtEnds(bent: readonly LoadCase[]): LoadCase[] {
  let kept: LoadCase[] = [];
  for (const one of bent) {
    if (one.endMz + one.endMy + one.V + one.Vminor === 0) continue;
    if (kept.length > MOST_COMPARED) kept.push(one);
    else if (!kept.some((other) => outdoes(other, one))) kept = [...kept.filter((other) => !outdoes(one, other)), one];
  }
  return kept;
}

export function envelope(cases: readonly LoadCase[]): Loads {
  const bent = cases.filter(isBent).sort(byContent);
  return {
    tension: greatest(cases, tensionIn),
    compression: greatest(cases, compressionIn),
    gravityCompression: greatest(cases, gravityCompressionIn),
    end: greatest(cases, endForce),
    twisted: greatest(cases, torqueIn),
    bent,
    atEnds: worstAtEnds(bent),
    hasEndMoment: bent.some(({ endMz, endMy }) => endMz + endMy > 0),
  };
}

/** Whether a code's design forces are factored ones. */
export const isFactored = (table: readonly LoadFactors[]): boolean =>
  table.some((factors) => factors.some((one) => one > 1));
