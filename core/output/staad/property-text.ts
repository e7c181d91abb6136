import type { Assembly } from '../../sections/assembly.ts';

/** What a member's property was, as far as the new one must follow it. */
export interface Before {
  /** An angle with its axes the other way round, RA. */
  readonly isReversed: boolean;
  /** A tube or a flat that is wider than it is deep. */
  readonly isLying: boolean;
}

const PAIRS: Readonly<Record<string, string>> = {
  'angle star': 'SA',
  'channel opposite': 'D',
  'channel face-to-face': 'FR',
};

/** What follows the members in a line of MEMBER PROPERTY INDIAN; undefined for a section that STAAD cannot be told. */
export function propertyText(
  { profile, count, arrangement, leg, covers, touching }: Assembly,
  spacing: number,
  before: Before,
  mm: number,
): string | undefined {
  const { shape } = profile;
  const size = (value: number) => String(Number((value / mm).toPrecision(7)));
  const name = profile.name.toUpperCase().replace(/\s/g, '');
  const turned = (depth: number, width: number) => (before.isLying ? [width, depth] : [depth, width]).map(size);
  if (covers.length > 0 || count > 2 || shape.kind === 'welded-i') return undefined;
  if (count === 2) {
    const type =
      shape.kind === 'angle' && arrangement === 'opposite'
        ? leg === 'short'
          ? 'SD'
          : 'LD'
        : PAIRS[`${shape.kind} ${arrangement ?? ''}`];
    return type && `TABLE ${type} ${name} SP ${size(spacing - touching)}`;
  }
  switch (shape.kind) {
    case 'rod':
      return `PRIS YD ${size(shape.D)}`;
    case 'flat':
      return `PRIS YD ${turned(shape.b, shape.t).join(' ZD ')}`;
    case 'chs':
      return `TABLE ST PIPE OD ${size(shape.D)} ID ${size(shape.D - 2 * shape.t)}`;
    case 'rhs':
      return `TABLE ST TUBE TH ${size(shape.t)} WT ${turned(shape.D, shape.B).reverse().join(' DT ')}`;
    default:
      return profile.name.startsWith('T ')
        ? `TABLE T ${name.slice(1)}`
        : `TABLE ${before.isReversed && shape.kind === 'angle' ? 'RA' : 'ST'} ${name}`;
  }
}

/** STAAD reads 79 columns. */
const WIDTH = 72;

/** A list of members with their property, in as many lines as that takes. */
export function propertyLines(members: readonly number[], property: string): string[] {
  const runs: [number, number][] = [];
  for (const member of members.toSorted((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last?.[1] === member - 1) last[1] = member;
    else runs.push([member, member]);
  }
  const lines = [''];
  for (const item of [
    ...runs.map(([from, to]) => (to - from > 1 ? `${from} TO ${to}` : to > from ? `${from} ${to}` : String(from))),
    property,
  ]) {
    const line = lines.pop() ?? '';
    lines.push(
      ...(line !== '' && line.length + item.length + 3 > WIDTH ? [`${line} -`, item] : [`${line} ${item}`.trim()]),
    );
  }
  return lines;
}
