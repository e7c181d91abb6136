import { CellError, InputError, quoted } from '../../columns/errors.ts';
import { geometryMeanings } from '../../columns/geometry-headings.ts';
import { isReference, isResultName, readHeading, tagged, untagged, type KnownHeading } from '../../columns/headings.ts';
import { isBlank } from '../../columns/rows.ts';
import type { Column } from '../../columns/table.ts';
import { headingAmong, type Vocabulary } from '../../columns/vocabularies.ts';

/** Fills or changes cells of a row from its column at `position`. It may throw a CellError. */
export interface Derivation {
  readonly position: number;
  readonly apply: (cells: string[]) => void;
}

export const DITTO = /^(-{0,2} ?do ?-{0,2}|ditto|"|''|,,|〃)$/i;

/** The columns of a schedule while their meaning is worked out, with its first rows. */
export class Draft {
  readonly name: string;
  readonly typed: readonly string[];
  /** With tags, with ref_ before those that others are derived from, and with the derived ones at the end. */
  readonly headings: string[];
  readonly sample: string[][];
  readonly derivations: Derivation[] = [];
  /** What each column that others are derived from was read as. */
  readonly sources = new Map<number, string>();
  readonly remarks: string[] = [];
  readonly warnings: string[] = [];
  /** The run has node coordinates. */
  readonly hasGeometry: boolean;
  /** Their names have their meaning, so that nothing else is made of those columns. */
  readonly vocabularies: Vocabulary[] = [];

  constructor(name: string, typed: readonly string[], sample: string[][], hasGeometry: boolean) {
    this.name = name;
    this.hasGeometry = hasGeometry;
    this.typed = typed;
    this.headings = [...typed];
    this.sample = sample;
  }

  meaningAt(position: number): KnownHeading | undefined {
    const geometry = this.hasGeometry ? geometryMeanings(this.headings)[position] : undefined;
    const heading = this.headings[position] ?? '';
    return headingAmong(this.vocabularies, heading) ?? geometry ?? readHeading(heading);
  }

  where(test: (meaning: KnownHeading, position: number) => boolean): number[] {
    return this.headings.flatMap((_, position) => {
      const meaning = this.meaningAt(position);
      return meaning && test(meaning, position) ? [position] : [];
    });
  }

  /** The likeliest column with this meaning. */
  at(column: Column): number | undefined {
    const priority = (position: number) => this.meaningAt(position)?.priority ?? 0;
    return this.where((meaning) => meaning.column === column && !meaning.load).sort(
      (a, b) => priority(a) - priority(b),
    )[0];
  }

  /** The columns that have no meaning yet, but for those marked ref_ and those under a result's own name. */
  get unread(): number[] {
    return this.headings.flatMap((heading, position) => {
      const isResult = /^[a-z]+(_\w+)*$/.test(heading) && isResultName(heading.replace(/^input_/, ''));
      return this.meaningAt(position) || isReference(heading) || isResult ? [] : [position];
    });
  }

  cellsAt(position: number | undefined): string[] {
    return this.sample
      .map((cells) => cells[position ?? -1] ?? '')
      .filter((cell) => !isBlank(cell) && !DITTO.test(cell));
  }

  /** With no meaning, it is passed over and named as not read. */
  readAs(position: number, meaning: string | undefined): void {
    this.headings[position] = tagged(this.headings[position] ?? '', meaning);
  }

  /** Its cells have gone into other columns, so it must not be read again from the results. */
  setAside(position: number, readAs: string): void {
    this.headings[position] = `ref_${untagged(this.headings[position] ?? '')}`;
    this.sources.set(position, readAs);
  }

  ensure(column: Column, heading = column.name): number {
    return this.at(column) ?? this.headings.push(heading) - 1;
  }

  derive(position: number, apply: Derivation['apply']): void {
    this.derivations.push({ position, apply });
    for (const cells of this.sample) {
      try {
        apply(cells);
      } catch (error) {
        if (!(error instanceof CellError)) throw error;
      }
    }
  }

  /** How column_map knows a column. */
  keyOf(position: number): string {
    return columnKey(this.typed, position);
  }

  /** Stops with the setting that settles what a column is. */
  ask(position: number, cause: string, ...meanings: string[]): never {
    const flags = meanings.map((meaning) => `--set "column_map=${this.keyOf(position)}=${meaning}"`);
    throw new InputError(`${this.name}, column ${quoted(this.keyOf(position))}: ${cause}. Use ${flags.join(' or ')}.`);
  }
}

export function columnKey(headings: readonly string[], position: number): string {
  const heading = untagged(headings[position] ?? '');
  const isUnique = headings.filter((other) => untagged(other) === heading).length === 1;
  return heading !== '' && isUnique && !/[|"$`\\]/.test(heading) ? heading : `#${position + 1}`;
}
