import { DENSITY } from './steel.ts';

/** Three diameters, to the next 5. */
export const standardPitch = (d: number): number => Math.ceil((3 * d) / 5) * 5;

const washerOf = (d: number) => (d > 20 ? 4 : 3);

/** The grip, a washer, the nut and two threads, up to the next length that is sold. */
export function boltLength(d: number, grip: number): number {
  const needed = grip + washerOf(d) + 0.93 * d + Math.max(3.5, d / 4);
  const step = needed > 70 ? 10 : 5;
  return Math.ceil(needed / step - 1e-9) * step;
}

/** In kg: the shank, a head and a nut 1.5 d across their flats, and a washer 2.1 d across. */
export const boltMass = (d: number, length: number): number =>
  DENSITY * d * d * ((Math.PI / 4) * length + 2.32 * d + 2.51 * washerOf(d));
