import type { NamedSection } from './names.ts';
import type { Shape } from './shapes.ts';

/** How many pieces, and of which shapes. A section counts as of the first family it fits. */
const DEFINITIONS = {
  angle: [1, (shape) => shape.kind === 'angle'],
  'equal-angle': [1, (shape) => shape.kind === 'angle' && shape.a === shape.b],
  'double-angle': [2, (shape) => shape.kind === 'angle'],
  'four-angle': [4, (shape) => shape.kind === 'angle'],
  channel: [1, (shape) => shape.kind === 'channel'],
  'double-channel': [2, (shape) => shape.kind === 'channel'],
  tee: [1, (shape) => shape.kind === 'tee'],
  'double-tee': [2, (shape) => shape.kind === 'tee'],
  flat: [1, (shape) => shape.kind === 'flat'],
  'double-flat': [2, (shape) => shape.kind === 'flat'],
  rod: [1, (shape) => shape.kind === 'rod'],
  beam: [1, (shape) => shape.kind === 'beam' || shape.kind === 'welded-i'],
  'double-beam': [2, (shape) => shape.kind === 'beam'],
  chs: [1, (shape) => shape.kind === 'chs'],
  shs: [1, (shape) => shape.kind === 'rhs' && shape.D === shape.B],
  rhs: [1, (shape) => shape.kind === 'rhs' && shape.D !== shape.B],
} as const satisfies Record<string, readonly [NamedSection['count'], (shape: Shape) => boolean]>;

export type Family = keyof typeof DEFINITIONS;
export const FAMILIES = Object.keys(DEFINITIONS) as Family[];

export const TUBES: readonly Family[] = ['chs', 'shs', 'rhs'];

export const piecesIn = (family: Family): NamedSection['count'] => DEFINITIONS[family][0];

export function belongsTo(family: Family, { profile, count }: NamedSection): boolean {
  return piecesIn(family) === count && DEFINITIONS[family][1](profile.shape);
}

export function familyOf(section: NamedSection): Family {
  return FAMILIES.find((family) => belongsTo(family, section)) ?? 'angle';
}
