import { InputError, quoted } from '../../columns/errors.ts';
import { LIMITS } from '../../columns/limits.ts';
import { isBlank, type Row } from '../../columns/rows.ts';
import { COL } from '../../columns/table.ts';
import { withCommas } from '../../columns/thousands.ts';
import type { Layout } from './layout.ts';

const tooMany = (limit: number, what: string) =>
  new InputError(`The schedule has more than ${withCommas(limit)} ${what}. Split it, keeping each group in one part.`);

/** Numbers the members of a schedule in the order they first appear, and counts their rows. */
export class MemberIndex {
  /** By ordinal. */
  readonly rowCounts: number[] = [];
  readonly #ordinals = new Map<string, number>();
  readonly #layout: Layout;
  #rows = 0;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  get members(): number {
    return this.rowCounts.length;
  }

  cellOf({ cells }: Row, column: typeof COL.truss): string {
    const field = this.#layout.field(column);
    const cell = field ? (cells[field.position] ?? '') : '';
    return column !== COL.member && isBlank(cell) ? (field?.fallback ?? '') : cell;
  }

  /** A row with no label is a member by itself, and an error. */
  add(row: Row): number {
    if (++this.#rows > LIMITS.rows) throw tooMany(LIMITS.rows, 'rows');
    const label = this.cellOf(row, COL.member);
    const truss = this.cellOf(row, COL.truss);
    const key = `${truss.length} ${truss}${label}`;
    let ordinal = this.#ordinals.get(key);
    if (ordinal === undefined) {
      ordinal = this.rowCounts.push(0) - 1;
      if (ordinal >= LIMITS.members) throw tooMany(LIMITS.members, 'members');
      if (label !== '') this.#ordinals.set(key, ordinal);
    }
    const count = (this.rowCounts[ordinal] = (this.rowCounts[ordinal] ?? 0) + 1);
    if (count > LIMITS.rowsOfOneMember) {
      throw new InputError(
        `Member ${quoted(label)} has more than ${withCommas(LIMITS.rowsOfOneMember)} rows. Check the labels, or keep the cases that can govern.`,
      );
    }
    return ordinal;
  }
}
