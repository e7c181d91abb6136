import { entry } from '../../model/truss/structure.ts';

/** Members that share one section, and the sections that they may have. */
export interface Variable {
  /** Of each option, in rising order. */
  readonly areas: readonly number[];
  /** Of its members together. */
  readonly length: number;
}

/** The option of each variable. */
export type Options = readonly number[];

export type Suits = (variable: number, option: number) => boolean;

export const volumeOf = (variables: readonly Variable[], options: Options): number =>
  variables.reduce((sum, { areas, length }, v) => sum + length * entry(areas, entry(options, v)), 0);
