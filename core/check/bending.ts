import type { Axial, Bending, CodedBar, Strut } from '../codes/code.ts';
import type { Connection, Holes } from '../model/connection.ts';
import { worstPath } from '../model/geometry/hole-pattern.ts';
import { holeOf } from '../model/geometry/net-area.ts';
import type { LoadCase } from '../model/loads.ts';
import { meets, type Check } from '../model/working.ts';
import { bentCases } from './cases.ts';

/** With the greatest moment and shear about z. */
export type BendingEnvelope = Omit<Bending, 'room'> & { readonly M: number; readonly V: number };

const NONE: BendingEnvelope = { checks: [], Mdz: undefined, Mdy: undefined, Vd: undefined, M: 0, V: 0 };

const least = (a: number | undefined, b: number | undefined) => (a === undefined || (b !== undefined && b < a) ? b : a);

/** The holes of a continuous member may be anywhere along it. Those of an end connection meet only an end moment. */
function holesIn({ section }: CodedBar, connection: Connection, { endMz, endMy }: LoadCase): Holes | undefined {
  if (connection.kind !== 'none' && (connection.kind !== 'bolted' || endMz + endMy === 0)) return undefined;
  const dh = holeOf(connection);
  const path = connection.holes && worstPath(connection.holes, section.attachment.element.width, dh, false);
  const lines = path ? path.holes.length - path.stagger / dh : connection.lines;
  return lines * dh > 0 ? { lines, dh } : undefined;
}

function checkCase(bar: CodedBar, loadCase: LoadCase, axial: Axial): Bending {
  const { code, span } = bar.member;
  const found = code.bending(bar, loadCase, axial);
  return span && code.beams
    ? { ...found, checks: [...found.checks, ...code.beams.checks(bar, span, loadCase)] }
    : found;
}

/** With no holes. Stops at the first load case that does not. */
export const bendingHolds = (
  bar: CodedBar,
  offset: number,
  Td: number,
  strut: Strut | undefined,
  target: number,
): boolean =>
  bentCases(bar, offset).every((loadCase) =>
    checkCase(bar, loadCase, { Td, strut, holes: undefined }).checks.every((check) => meets(check, target)),
  );

/** Of each kind of check, the one with the highest ratio. */
export function worstOfEach(checks: readonly Check[]): Check[] {
  const worst = new Map<string, Check>();
  for (const check of checks) {
    const { title } = check.working.rule;
    const kept = worst.get(title)?.ratio ?? -1;
    if (!(check.ratio <= kept) && !Number.isNaN(kept)) worst.set(title, check);
  }
  return [...worst.values()];
}

/** Each load case is checked whole. */
export function checkBending(
  bar: CodedBar,
  connection: Connection,
  cases: readonly LoadCase[],
  Td: number,
  strut: Strut | undefined,
): BendingEnvelope {
  if (cases.length === 0) return NONE;
  let checks: Check[] = [];
  let { Mdz, Mdy, Vd, M, V } = NONE;
  for (const loadCase of cases) {
    const found = checkCase(bar, loadCase, { Td, strut, holes: holesIn(bar, connection, loadCase) });
    checks = worstOfEach([...checks, ...found.checks]);
    Mdz = least(Mdz, found.Mdz);
    Mdy = least(Mdy, found.Mdy);
    Vd = least(Vd, found.Vd);
    M = Math.max(M, loadCase.Mz);
    V = Math.max(V, loadCase.V);
  }
  return { checks, Mdz, Mdy, Vd, M, V };
}

/** The tension capacity that keeps every load case within a utilisation, after bending has had its share. */
export function tensionNeeded(bar: CodedBar, target: number, connection?: Connection): number {
  const { code, loads } = bar.member;
  let needed = (loads.tension?.N ?? 0) / target;
  for (const loadCase of bentCases(bar, 0)) {
    if (loadCase.N <= 0) continue;
    const holes = connection && holesIn(bar, connection, loadCase);
    const room = code.bending(bar, loadCase, { Td: Infinity, strut: undefined, holes }).room(target);
    if (!(room > 0)) return Infinity;
    needed = Math.max(needed, loadCase.N / room);
  }
  return needed;
}
