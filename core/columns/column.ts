import type { Kind } from './kinds.ts';

/**
 * A `load` column may differ between the rows of one member; the others may not. In a truss with geometry, a `node`
 * column is for a node's rows, and an `action` column for any row that loads the structure.
 */
export type Role = 'label' | 'load' | 'member' | 'node' | 'action';

export interface Column<T = unknown> {
  readonly name: string;
  readonly index: number;
  readonly topic: string;
  readonly role: Role;
  readonly kind: Kind<T>;
  readonly meaning: string;
  readonly whenBlank: string;
  /** Other headings it goes by, without units, the likeliest first. */
  readonly aliases: readonly string[];
}

/** Declares columns under one heading of the reference page. */
export type Topic = (
  title: string,
  role: Role,
) => <T>(name: string, kind: Kind<T>, meaning: string, whenBlank: string, aliases?: string) => Column<T>;

export const topicsOf =
  (columns: Column[]): Topic =>
  (topic, role) =>
  (name, kind, meaning, whenBlank, aliases = '') => {
    const names = aliases.split(', ').filter(Boolean);
    const column = { name, index: columns.length, topic, role, kind, meaning, whenBlank, aliases: names };
    columns.push(column);
    return column;
  };
