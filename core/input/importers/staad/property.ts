import type { ModelMember } from '../analysis.ts';
import { begins } from './text.ts';

const TYPES = ['ST', 'RA', 'LD', 'SD', 'SA', 'D', 'FR', 'T'];

/** In mm. A solid section beyond this is more likely concrete. */
const THICKEST_BAR = 100;

type Property = Pick<ModelMember, 'section' | 'dimensions' | 'type' | 'spacing' | 'isReversed'>;

/** A round bar, a flat or a pipe of one diameter. With any other property given, it is not that plain shape. */
function prismatic(words: readonly string[], mm: number): string | undefined {
  const isPipe = words[0] === 'ROUND';
  const pairs = words.slice(isPipe ? 1 : 0);
  const sizes = new Map(
    pairs.flatMap((word, i) =>
      i % 2 === 0 ? [[word.slice(0, 3), Number((Number(pairs[i + 1]) * mm).toFixed(2))]] : [],
    ),
  );
  const [keys, [YD, ZD, STA, END, THI]] = [
    [...sizes.keys()].sort().join(),
    ['YD', 'ZD', 'STA', 'END', 'THI'].map((key) => sizes.get(key)),
  ];
  if (isPipe) return keys === 'END,STA,THI' && STA === END ? `CHS ${STA ?? ''}x${THI ?? ''}` : undefined;
  if (keys === 'YD') return (YD ?? 0) <= THICKEST_BAR ? `ROD ${YD ?? ''}` : undefined;
  return keys === 'YD,ZD' && Math.min(YD ?? 0, ZD ?? 0) <= THICKEST_BAR / 2
    ? `FLAT ${YD ?? ''}x${ZD ?? ''}`
    : undefined;
}

/** What follows the members in a line of MEMBER PROPERTY. `mm` is the current unit of length. */
export function propertyIn(words: readonly string[], mm: number): Property {
  const blank = { dimensions: undefined, type: undefined, spacing: undefined, isReversed: false };
  if (begins({ words }, 'UPTABLE')) return { ...blank, section: words.slice(2).join(' ') };
  if (begins({ words }, 'PRISMATIC'))
    return { ...blank, section: words.join(' '), dimensions: prismatic(words.slice(1), mm) };
  const typeAt =
    begins({ words }, 'TABLE') || words[0] === 'TA' ? words.findIndex((word, i) => i <= 2 && TYPES.includes(word)) : -1;
  if (typeAt < 0) return { ...blank, section: words.join(' ') };

  const [type = '', name = '', ...extras] = words.slice(typeAt);
  const extra = (key: string) =>
    extras.includes(key) ? Number((Number(extras[extras.indexOf(key) + 1]) * mm).toFixed(2)) : undefined;
  const [OD, ID = 0, TH, WT, DT, SP] = ['OD', 'ID', 'TH', 'WT', 'DT', 'SP'].map(extra);
  const whole = [name, ...extras].join(' ');
  if (name === 'PIPE' && OD)
    return {
      ...blank,
      section: whole,
      dimensions: ID > 0 ? `CHS ${OD}x${Number(((OD - ID) / 2).toFixed(3))}` : `ROD ${OD}`,
    };
  if (name === 'TUBE' && TH && WT && DT) return { ...blank, section: whole, dimensions: `RHS ${DT}x${WT}x${TH}` };
  if (extras.length > (SP === undefined ? 0 : 2)) return { ...blank, section: whole };
  // For channels toe to toe, STAAD's gap is between the toes; left blank, it is taken as a gusset's thickness.
  const spacing = type === 'FR' || !SP ? undefined : SP;
  return {
    ...blank,
    section: name,
    type: type === 'ST' || type === 'RA' ? undefined : type,
    spacing,
    isReversed: type === 'RA',
  };
}
