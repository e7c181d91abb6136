import { rounded } from '../core/output/results/format.ts';
import { compareLocally } from '../functions/local/compare.ts';

export interface ComparisonOptions {
  /** The folders of two runs' results. */
  readonly before: string;
  readonly after: string;
  /** The folder that changes.csv goes to. Default `after`. */
  readonly out?: string | undefined;
}

export interface ComparisonResult {
  /** Members that fail, or are in error, and were not before. Those that were added count too. */
  readonly newFailures: number;
  readonly newErrors: number;
  /** Rows of changes.csv, by their `change`. */
  readonly counts: Readonly<Record<'added' | 'removed' | 'status' | 'section' | 'force', number>>;
  /** Members with no row that differ all the same: in their connection, quantity, capacities or utilisation. */
  readonly otherwise: number;
  /** Of the members as checked. */
  readonly mass_kg: { readonly before: number; readonly after: number };
  /** The path of changes.csv. */
  readonly file: string;
}

/** Does what `trusscheck compare` does, and prints nothing. Rejects with an `InputError` if a folder holds no results. */
export async function compareResults(options: ComparisonOptions): Promise<ComparisonResult> {
  const { comparison, file } = await compareLocally(options.before, options.after, options.out);
  const { topics, added, before, after } = comparison;
  const [newFailures, newErrors] = [topics.newFailures.count, topics.newErrors.count];
  const status = newFailures + newErrors + topics.status.count + topics.added.count - added;
  return {
    newFailures,
    newErrors,
    counts: { added, removed: topics.removed.count, status, section: topics.section.count, force: topics.force.count },
    otherwise: topics.other.count,
    mass_kg: { before: rounded(before.steel.checked, 2), after: rounded(after.steel.checked, 2) },
    file,
  };
}
