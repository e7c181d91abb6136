import type { ResultRow } from './result-row.ts';

/** Orders members from the worst: those that fail, then by utilisation. One for which nothing works comes first. */
export const severityOf = ({ status, utilisation }: Pick<ResultRow, 'status' | 'utilisation'>): number =>
  (status === 'FAIL' ? 1e4 : 0) + Math.min(utilisation ?? 1e3, 9e3);
