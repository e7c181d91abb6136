import type { LoadFactors } from '../../model/loads.ts';

/** Table 5. */
export const gm0 = 1.1;
export const gm1 = 1.25;
export const gmb = 1.25;
export const gmf = 1.25;
export const gmwOf = (site: boolean): number => (site ? 1.5 : 1.25);

/** Table 4, with dead load alone for where the live load would relieve it. */
export const LOAD_FACTORS: readonly LoadFactors[] = [
  [1.5, 1.5, 0],
  [1.5, 0, 0],
  [1.2, 1.2, 0.6],
  [1.2, 1.2, 1.2],
  [1.5, 0, 1.5],
  [0.9, 0, 1.5],
];
