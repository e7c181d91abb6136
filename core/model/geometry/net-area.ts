import type { Bolted, Continuous } from '../connection.ts';
import type { Bar } from '../member.ts';
import type { Step } from '../working.ts';
import { worstPath } from './hole-pattern.ts';

export const ABREAST_STEP: Step = ['An = Ag - n * dh * t', 'mm2', 'n holes across the section'];

export const PATH_STEPS: readonly Step[] = [
  ['stagger', 'mm', 'the sum of ps²/4g along the worst path'],
  ['An = np * (b - n * dh + stagger) * t', 'mm2', 'n holes on that path'],
];

/** The values of ABREAST_STEP. */
export function lessHolesAbreast({ section }: Bar, lines: number, dh: number) {
  const Ag = section.properties.A;
  const { t } = section.attachment.element;
  const n = lines * section.attachment.elements;
  return { An: Math.max(0, Ag - n * dh * t), Ag, n, dh, t };
}

export const holeOf = (connection: Bolted | Continuous): number =>
  connection.kind === 'bolted' ? connection.fastener.dh : connection.dh;

/** The values of PATH_STEPS, and that Na of the N fasteners take their share ahead of the path. Undefined with no pattern. */
export function lessHolesOnPath({ section }: Bar, connection: Bolted | Continuous) {
  const { holes } = connection;
  if (!holes) return undefined;
  const { element, elements: np } = section.attachment;
  const { width: b, t } = element;
  const dh = holeOf(connection);
  const { stagger, ahead: Na, holes: onPath } = worstPath(holes, b, dh, connection.kind === 'bolted');
  const n = onPath.length;
  return { An: np * Math.max(0, b - n * dh + stagger) * t, np, b, n, dh, stagger, t, N: holes.length, Na };
}
