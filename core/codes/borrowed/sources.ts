const WHITMORE = 'Whitmore width, AISC Steel Construction Manual, Part 9';
const LATER_EDITION = 'IS 800:2007, 6.4 and 11.2.1';

/** The checks that the member's own standard does not give, by title, with where each comes from. */
export const SOURCES = {
  'gusset yield': WHITMORE,
  'gusset stress': WHITMORE,
  'gusset rupture': WHITMORE,
  'gusset buckling': "Thornton's method, AISC Design Guide 29",
  'torsional buckling': 'AISC 360, Section E4',
  'least distance from the root fillet': 'fabrication practice',
  'block shear': LATER_EDITION,
  'gusset block shear': LATER_EDITION,
} as const;

export type BorrowedTitle = keyof typeof SOURCES;

/** The part of a rule that marks it as borrowed. */
export const borrowed = (title: BorrowedTitle) => ({ title, source: SOURCES[title] });
