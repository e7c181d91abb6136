import { findUnit } from '../../../columns/units.ts';
import { begins, type Statement } from './text.ts';

const newtons = (unit: string) => findUnit(unit, 'force')?.factor ?? NaN;

const LENGTHS = Object.entries({
  MMS: 1,
  MM: 1,
  CM: 10,
  CMS: 10,
  DME: 100,
  METER: 1000,
  METRE: 1000,
  KM: 1e6,
  INCHES: 25.4,
  FEET: 304.8,
  FT: 304.8,
});
const FORCES = Object.entries({
  NEWTON: 1,
  DNS: 10,
  KN: 1000,
  MNS: 1e6,
  KG: newtons('kgf'),
  MTON: newtons('tf'),
  POUND: newtons('lbf'),
  KIP: newtons('kip'),
});

const sizeOf = (units: readonly (readonly [string, number])[], word: string) =>
  units.find(([unit]) => begins({ words: [word] }, unit))?.[1];

/** The units in force as a model is read. Each is NaN until it is stated. */
export class StaadUnits {
  mm = NaN;
  N = NaN;
  /** A user table has units of its own. */
  #outsideTable: [mm: number, N: number] | undefined;

  /** Takes every statement. Returns the words of a UNIT that are no unit; undefined for any other statement. */
  take(statement: Statement): string[] | undefined {
    const [first, ...rest] = statement.words;
    if (begins(statement, 'START', 'USER')) this.#outsideTable = [this.mm, this.N];
    else if (first === 'END' && this.#outsideTable)
      [[this.mm, this.N], this.#outsideTable] = [this.#outsideTable, undefined];
    if (!begins(statement, 'UNIT')) return undefined;
    return rest.filter((word) => {
      const [mm, N] = [sizeOf(LENGTHS, word), sizeOf(FORCES, word)];
      [this.mm, this.N] = [mm ?? this.mm, N ?? this.N];
      return (mm ?? N) === undefined;
    });
  }
}
