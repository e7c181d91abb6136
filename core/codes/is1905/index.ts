import { UNFACTORED } from '../../model/loads.ts';

/** Unreinforced masonry, by working stress. It checks no steel, so it is no DesignCode. */
export const IS1905 = {
  name: 'IS1905',
  title: 'IS 1905:1987 (provisional)',
  loadFactors: UNFACTORED,
  isMasonry: true,
} as const;
