import type { Plan } from '../core/batch/chunk.ts';
import type { Settings } from '../core/columns/settings.ts';
import type { Status } from '../core/output/results/result-row.ts';
import type { Pin, Queue, Store } from './ports.ts';

export interface Run {
  readonly id: string;
  /** The object whose arrival started it. A local run has none. */
  readonly upload?: { readonly key: string; readonly sequencer: string } | undefined;
}

/** What a run is to do, with every file pinned. */
export interface RunRequest {
  readonly files: readonly (Pin & { readonly name: string })[];
  readonly settings: Settings;
  readonly optimise: boolean;
  readonly xlsx: boolean;
  readonly chunkMembers: number;
}

/** Members `from` up to `to`, whose rows are among the pieces of one bucket. */
export interface Chunk {
  readonly from: number;
  readonly to: number;
  readonly bucket: number;
  readonly pieces: number;
  /** In a run that keeps trusses whole, the numbers of those that the members are in. */
  readonly trusses?: readonly [from: number, to: number];
}

export interface Manifest {
  readonly format_version: 1;
  readonly plan: Plan;
  readonly members: number;
  readonly chunks: number;
  readonly xlsx: boolean;
  /** Where a STAAD model was kept: its encoding, and the truss that its members are in. */
  readonly model?: { readonly encoding: string; readonly truss: string } | undefined;
}

export interface AggregateMessage {
  readonly run: Run;
  readonly round: number;
  /** The invocations that led to it, one after another. */
  readonly chain?: number;
}

/** One chunk in one round, which has `slots` of them. Rounds after the first settle groups that span chunks. */
export interface WorkMessage extends AggregateMessage {
  readonly slot: number;
  readonly slots: number;
  readonly index: number;
  readonly chunk: Chunk;
}

/** Where a run stands. Once it has ended this is its outcome.json, which never changes. */
export type RunStatus = { readonly format_version: 1; readonly run: string; readonly upload?: Run['upload'] } & (
  | { readonly state: 'running' }
  | { readonly state: 'failed'; readonly cause: string }
  | {
      readonly state: 'done';
      readonly results: string;
      readonly files: readonly string[];
      readonly counts: Readonly<Record<Status, number>>;
    }
);

export type Ended = Exclude<RunStatus, { state: 'running' }>;

/** The chain that a message leaves behind it once it is handled. */
export const chainAfter = ({ round, chain = 2 * round + 2 }: AggregateMessage): number => chain + 1;

/** All that the stages know of where they run. */
export interface Home {
  readonly store: Store;
  readonly work: Queue<WorkMessage>;
  readonly aggregate: Queue<AggregateMessage>;
  /** Told of each run that ends. A laptop has none. */
  readonly notices?: Queue<Ended>;
  /** In place of the real clock. */
  readonly pause?: (ms: number) => Promise<void>;
}
