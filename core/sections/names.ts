import { nearestNames, UnknownSection, variantOfMass } from './lookup.ts';
import { Memo } from './memo.ts';
import type { Arrangement, Leg } from './placement.ts';
import { Profile, SectionError, type Tables } from './profile.ts';
import { SPELLINGS } from './spellings.ts';
import { wordingOf } from './wording.ts';

/** What a section's name says. `LD`, `B/B` and the like also fix how a pair is put together. */
export interface NamedSection {
  readonly profile: Profile;
  readonly count: 1 | 2 | 4;
  readonly arrangement?: Arrangement;
  readonly leg?: Leg;
}

const MASS = / ?@ ?(\d+(?:\.\d+)?) ?(KG(?:\/M)?|N\/M)?$/;

function findProfile(text: string, typed: string, tables: Tables): Profile {
  const mass = MASS.exec(text);
  const designation = text.replace(MASS, '');
  for (const [pattern, read] of SPELLINGS) {
    const match = pattern.exec(designation);
    const variants = match ? read(match.slice(1), tables) : [];
    if (variants[0] === undefined) continue;
    return mass ? variantOfMass(variants, Number(mass[1]) / (mass[2] === 'N/M' ? 9.81 : 1)) : variants[0];
  }
  const fix = 'Write it like ISA 75x50x8 or CHS 60.3x3.6, or say what to take with section_map';
  throw new UnknownSection(`"${typed}" is not a known Indian section.`, nearestNames(designation, tables), fix);
}

function halfOf({ name, shape, tables }: Profile): Profile {
  if (shape.kind !== 'beam') throw new SectionError(`A tee can be cut from a rolled I, not from ${name}`);
  return new Profile(`T ${name}`, { ...shape, kind: 'tee', D: shape.D / 2 }, tables);
}

function read(typed: string, tables: Tables): NamedSection {
  if (typed.length > 80) throw new SectionError('The name is too long for a section. Write it like ISA 75x50x8');
  const { piece, isTee, ...build } = wordingOf(typed);
  try {
    const profile = findProfile(piece, typed, tables);
    return { profile: isTee ? halfOf(profile) : profile, ...build };
  } catch (error) {
    throw error instanceof UnknownSection ? error.ofPieces(build.count) : error;
  }
}

const known = {
  'IS808:2021': new Memo<string, NamedSection | SectionError>(),
  SP6: new Memo<string, NamedSection | SectionError>(),
};

/** Reads any usual spelling. An unknown name throws, with the nearest names; it is never taken for one of them. */
export function readSectionName(typed: string, tables: Tables): NamedSection {
  const found = known[tables].get(typed, () => {
    try {
      return read(typed, tables);
    } catch (error) {
      if (error instanceof SectionError) return error;
      throw error;
    }
  });
  if (found instanceof SectionError) throw found;
  return found;
}

export function sectionName({ profile, count }: NamedSection): string {
  return count === 1 ? profile.name : `${count} ${profile.name}`;
}
