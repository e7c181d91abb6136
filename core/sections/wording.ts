import type { Arrangement, Leg } from './placement.ts';
import { SectionError } from './profile.ts';

/** What a name says besides the size of one piece. */
export interface Wording {
  /** In upper case with single spaces, and with no word that adds nothing. */
  readonly piece: string;
  readonly count: 1 | 2 | 4;
  readonly isTee: boolean;
  readonly arrangement?: Arrangement;
  readonly leg?: Leg;
}

type Build = Pick<Wording, 'arrangement' | 'leg'>;

const STAAD_TYPES: Readonly<Record<string, Build>> = {
  LD: { arrangement: 'opposite', leg: 'long' },
  SD: { arrangement: 'opposite', leg: 'short' },
  SA: { arrangement: 'star' },
  D: { arrangement: 'opposite' },
  FR: { arrangement: 'face-to-face' },
};
const STAAD_TYPE = /^(ST|RA|LD|SD|SA|FR|D|T) (?=[A-Z])| (ST|RA|LD|SD|SA|FR|D|T)$/;

const BACKS = 'B ?/ ?B|B-B|BTB|B2B|BACK[ -]?(?:TO|2)[ -]?BACK';

/** Each is taken out of the name in turn. */
const BUILDS: readonly (readonly [RegExp, Build])[] = [
  [/\bSLBB\b/, { arrangement: 'opposite', leg: 'short' }],
  [/\bLLBB\b/, { arrangement: 'opposite', leg: 'long' }],
  [new RegExp(`\\bSHORT(?:ER)? LEGS? (?:CONNECTED|(?=${BACKS}))`), { leg: 'short' }],
  [new RegExp(`\\bLONG(?:ER)? LEGS? (?:CONNECTED|(?=${BACKS}))`), { leg: 'long' }],
  [new RegExp(`\\b(?:${BACKS})\\b`), { arrangement: 'opposite' }],
  [/\b(?:ON )?(?:THE )?SAME SIDE(?: OF (?:THE )?GUSSET)?/, { arrangement: 'same-side' }],
  [/\b(?:ON )?(?:OPPOSITE|BOTH|EITHER) SIDES?(?: OF (?:THE )?GUSSET)?/, { arrangement: 'opposite' }],
  [/\b(?:IN )?STAR(?:RED)?\b/, { arrangement: 'star' }],
  [
    /\b(?:F ?\/ ?F|T ?\/ ?T|FTF|FACE[ -]TO[ -]FACE|TOE[ -]TO[ -]TOE)\b|(?<=C ?\d+\W+)BOX(?:ED)?\b/,
    { arrangement: 'face-to-face' },
  ],
];

const COUNT_WORDS = { SINGLE: '1', ONE: '1', DOUBLE: '2', TWIN: '2', TWO: '2', PAIR: '2', FOUR: '4' } as const;
const COUNT_WORD = new RegExp(`\\b(${Object.keys(COUNT_WORDS).join('|')})\\b(?: OF)?`);
const COUNT_FIRST =
  /^([124]) ?(?:[X*/-]|NOS?\.?(?: OF| ?-)?)? ?(?=[A-Z∠])(?!X|NB|DIA|MM|ISF)|^([124])(?: ?- ?| NOS?\.? | ?X(?= ?\d+ ?X ?\d+ ?X)| )(?= ?\d{2,}[\d.]* ?[X*N])/;
const COUNT_LAST = /[ (,-]+(?:X ?)?([124]) ?NOS?\b\.?\)?/;
const IDLE =
  /^(?:PROVIDED?|USE|ADOPT|TRY)\b|\b(?:MS|GI|ERW|EQUAL|UNEQUAL|THK|THICK|SECTION|SIZE|PLACED|WITH)\b\.?|(?<=[\d ])MM(?= |X|\b)|(?<=\d)THK\.?/g;

const tidied = (text: string) =>
  text
    .replace(/\([ ,]*\)/g, '')
    .replace(/\s+/g, ' ')
    .replace(/^[ ,]+|[ ,.-]+$/g, '');

export function wordingOf(typed: string): Wording {
  let text = tidied(
    typed
      .normalize('NFKC')
      .toUpperCase()
      .replace(/[×✕]/g, 'X')
      .replace(/[Φ⌀]/g, 'Ø')
      .replace(/[–—]/g, '-')
      .replace(/(?<=\d),(?=\d)/g, '.')
      .replace(/(?<![A-Z])(?:[A-Z]\.){1,4}[A-Z](?![A-Z])\.?/g, (letters) => letters.replaceAll('.', '')),
  );
  if (/ SP ?\d/.test(text))
    throw new SectionError(`The gap in "${typed}" has no unit. Take out SP and give the gap in spacing_mm`);
  const take = (pattern: RegExp) => {
    const found = pattern.exec(text);
    if (found) text = tidied(text.replace(pattern, ' '));
    return found ? (found[1] ?? found[2] ?? '') : undefined;
  };
  const type = take(STAAD_TYPE) ?? '';
  text = tidied(text.replace(IDLE, ' '));
  const build = BUILDS.reduce(
    (said, [words, more]) => (take(words) === undefined ? said : { ...said, ...more }),
    STAAD_TYPES[type] ?? {},
  );
  const word = take(COUNT_WORD) as keyof typeof COUNT_WORDS | undefined;
  const counts = new Set([word && COUNT_WORDS[word], take(COUNT_LAST), take(COUNT_FIRST)].filter(Boolean));
  const [count = build.arrangement ? 2 : 1] = [...counts].map(Number) as Wording['count'][];
  if (count === 4 && type in STAAD_TYPES) throw new SectionError(`${type} means two sections, not four. Drop it`);
  if (counts.size > 1 || (count === 1 && build.arrangement))
    throw new SectionError(`"${typed}" gives two numbers of pieces. Write it like 2 ISA 75x50x8`);
  return { piece: text.includes('(') ? text : tidied(text.replace(')', '')), count, isTee: type === 'T', ...build };
}
