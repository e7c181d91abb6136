import type { Labels } from '../outcome.ts';
import type { ResultRow } from '../results/result-row.ts';
import { severityOf } from '../results/severity.ts';
import { inWords } from '../results/wording.ts';
import type { Totals } from '../truss/truss-tally.ts';
import type { PackedRow, TablePart } from './browser/table-format.ts';

/** These keep a report under 20 MB and quick to open. */
const MEMBERS_ALL_LISTED = 150_000;
const MOST_BYTES = 14_000_000;

const LONGEST = 240;
const cut = (text: string, most: number) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

/** Anything but plain letters may take six bytes to write. */
const bytesOf = (text: string) => (/[^ -;=-~]|["\\]/.test(text) ? 6 : 1) * text.length + 3;

/** Rows of the member table, with each repeated text kept once. */
export class TableData {
  readonly #texts = new Map<string, number>();
  readonly #rows: PackedRow[] = [];
  /** About as many as its JSON will have. */
  #bytes = 0;

  #index(text = ''): number {
    let index = this.#texts.get(text);
    if (index === undefined) {
      this.#texts.set(text, (index = this.#texts.size));
      this.#bytes += bytesOf(text);
    }
    return index;
  }

  add({ ordinal, truss, member, group }: Labels, results: ResultRow): void {
    const { status, utilisation = null, checked_section: section, proposed_section: proposed } = results;
    const { checked_connection: ends, slenderness = null, slenderness_limit: limit = null } = results;
    const why = !section
      ? results.notes
      : status === 'FAIL'
        ? inWords(results.failures?.replace(/ \([^;]*/g, '') ?? '')
        : inWords(results.governing ?? '');
    const text = (value: string | undefined) => this.#index(value && cut(value, LONGEST));
    this.#rows.push([
      ordinal,
      cut(member, 60),
      utilisation,
      text(truss),
      text(group),
      text(status),
      text(section),
      text(why),
      text(proposed),
      text(ends?.slice(0, (ends + ',').indexOf(','))),
      slenderness,
      limit,
    ]);
  }

  /** Takes in a chunk's rows, in the schedule's order. False once there is no more room. */
  merge({ texts, rows }: TablePart, troubledOnly: boolean): boolean {
    const text = (index: number) => this.#index(texts[index]);
    for (const row of rows.toSorted((a, b) => a[0] - b[0])) {
      if (troubledOnly && texts[row[5]] !== 'FAIL' && texts[row[5]] !== 'ERROR') continue;
      if ((this.#bytes += bytesOf(row[1]) + 58) > MOST_BYTES) return false;
      this.#rows.push([
        row[0],
        row[1],
        row[2],
        text(row[3]),
        text(row[4]),
        text(row[5]),
        text(row[6]),
        text(row[7]),
        text(row[8]),
        text(row[9]),
        row[10],
        row[11],
      ]);
    }
    return true;
  }

  /** By the rank of the truss; then what fails, what was not checked, and the rest by utilisation. */
  sort(trusses: Totals): void {
    const ranks = new Int32Array(this.#texts.size);
    trusses.forEach(([name], rank) => (ranks[this.#texts.get(cut(name, LONGEST)) ?? -1] = rank));
    const [fail, error] = [this.#texts.get('FAIL'), this.#texts.get('ERROR')];
    const severity = ({ 2: utilisation, 5: status }: PackedRow) =>
      status === error
        ? 9999
        : severityOf({ status: status === fail ? 'FAIL' : 'PASS', utilisation: utilisation ?? undefined });
    this.#rows.sort((a, b) => (ranks[a[3]] ?? 0) - (ranks[b[3]] ?? 0) || severity(b) - severity(a) || a[0] - b[0]);
  }

  /** JSON that cannot close the script element that holds it. */
  toString(): string {
    const part: TablePart = { texts: [...this.#texts.keys()], rows: this.#rows };
    return JSON.stringify(part).replaceAll('<', '\\u003c');
  }
}

/** Joins the chunks' rows, so that the table does not depend on where the chunks were cut. */
export async function wholeTable(
  parts: AsyncIterable<string>,
  members: number,
  trusses: Totals,
): Promise<{ data: string; remark: string }> {
  const table = new TableData();
  const troubledOnly = members > MEMBERS_ALL_LISTED;
  const remarks = troubledOnly ? ['Only members that fail or were not checked are listed.'] : [];
  for await (const part of parts) {
    if (table.merge(JSON.parse(part) as TablePart, troubledOnly)) continue;
    remarks.push('The list stops where the report grew too large.');
    break;
  }
  table.sort(trusses);
  return {
    data: table.toString(),
    remark: remarks.length > 0 ? `${remarks.join(' ')} Every member is in schedule.csv.` : '',
  };
}
