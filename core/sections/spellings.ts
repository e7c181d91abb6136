import { catalogue, flat, rectangularTube, rod, roundTube, weldedI } from './catalogue.ts';
import { listedVariants, variantsOf } from './lookup.ts';
import { SectionError, type Profile, type Tables } from './profile.ts';
import { NOMINAL_BORES } from './tables/tubes.ts';

/** The sections a spelling can mean, lightest first; none if it only looked like this spelling. */
type Reader = (match: readonly string[], tables: Tables) => readonly Profile[];

/** In a pattern, # is a number and ~ is whatever stands between two dimensions. */
function spelling(pattern: string, read: Reader): readonly [RegExp, Reader] {
  const source = pattern.replaceAll('#', String.raw`(\d+(?:\.\d+)?)`).replaceAll('~', '(?: ?[X/*] ?| )');
  return [new RegExp(`^(?:${source})$`), read];
}

const sized = (read: (a: number, b: number, c: number) => Profile): Reader => {
  return ([a, b, c]) => [read(Number(a), Number(b), Number(c))];
};

const angleName = ([a, b, t]: readonly string[]) =>
  `ISA ${Math.max(Number(a), Number(b))}x${Math.min(Number(a), Number(b))}x${Number(t)}`;

/** Three bare numbers are an angle, or a medium channel whose web thickness no angle could have. */
const bareDimensions: Reader = (match, tables) => {
  const [D, B, tw] = match.map(Number);
  if (Number.isInteger(tw)) return listedVariants(angleName(match), tables);
  return catalogue(tables).filter(
    ({ name, shape }) => name.startsWith('ISMC') && 'tw' in shape && shape.D === D && shape.B === B && shape.tw === tw,
  );
};

const runTogetherAngle: Reader = (digits, tables) =>
  catalogue(tables).filter(({ name }) => name.replaceAll('x', '') === `ISA ${digits.join('')}`);

const THICKEST_ANGLE = 25;

const equalAngle: Reader = ([leg = '', t = ''], tables) =>
  Number(t) <= THICKEST_ANGLE && Number(leg) > 2 * Number(t) ? listedVariants(angleName([leg, leg, t]), tables) : [];

/** TUB1001006: accepted only when a single way of cutting the digits gives a likely tube. */
const runTogetherTube: Reader = ([digits = '']) => {
  const cuts = [
    [2, 4],
    [3, 5],
    [3, 6],
  ].map(([i, j]) => [digits.slice(0, i), digits.slice(i, j), digits.slice(j)].map(Number) as [number, number, number]);
  const likely = cuts.filter(([D, B, t]) => B <= D && D <= 3 * B && t >= 1 && t <= 12 && 6 * t <= B);
  return likely.length === 1 ? likely.map((sizes) => rectangularTube(...sizes)) : [];
};

function pipeOfClass(row: (typeof NOMINAL_BORES)[number] | undefined, wanted = ''): Profile[] {
  if (!row) return [];
  const [, outside, walls] = row;
  // IS 1239 calls the classes A, B and C.
  const letter = { A: 'L', B: 'M', C: 'H' }[wanted] ?? wanted.replace(/IGHT|ED(IUM)?|EAVY/, '');
  return Object.entries(walls)
    .filter(([name]) => name.startsWith(letter))
    .map(([, t]) => roundTube(outside, t));
}

const byBore: Reader = ([bore, wanted]) => {
  const row = NOMINAL_BORES.find(([size]) => size === Number(bore));
  return pipeOfClass(row, wanted);
};

const byBoreAndWall: Reader = ([bore, t]) =>
  NOMINAL_BORES.flatMap(([size, outside]) => (size === Number(bore) ? roundTube(outside, Number(t)) : []));

/** With two dimensions a tube could be square, unless the first is the outside of a round one. */
const roundIfListed: Reader = ([D, t]) =>
  NOMINAL_BORES.some(([, outside]) => outside === Number(D)) ? [roundTube(Number(D), Number(t))] : [];

/** STAAD writes the outside diameter without its point; its manual prints 101.6 as 10106. */
const byOutsideDigits: Reader = ([digits = '', wanted]) => {
  const tenths = digits === '10106' ? 1016 : Number(digits);
  const row = NOMINAL_BORES.find(([, outside]) => Math.round(outside * 10) === tenths);
  return pipeOfClass(row, wanted);
};

const rolledSeries: Reader = ([series = '', parallel, size, star], tables) => {
  const designation = `IS${series === 'MCP' ? 'MPC' : series}${parallel ? '(P)' : ''} ${Number(size)}`;
  const variants = listedVariants(designation, tables);
  if (!star) return variants;
  if (variants.length === 2) return variants.slice(1);
  throw new SectionError(
    `${designation}* does not name one section. Write ${variants.map((v) => v.name).join(' or ')}`,
  );
};

const withFlange: Reader = ([series = '', D = '', B, tw], tables) =>
  rolledSeries([series, '', D], tables).filter(
    ({ shape }) =>
      'tw' in shape && Math.abs(shape.B - Number(B)) <= 2 && (!tw || Math.abs(shape.tw - Number(tw)) < 0.35),
  );

const parallelFlange: Reader = ([series = '', ...sizes], tables) => {
  const designation = `IS${series} ${sizes.map(Number).join('x')}`;
  const exact = variantsOf(designation, tables);
  if (exact.length > 0) return exact;
  // Other lists round the mass differently in the last digit.
  const stem = designation.replace(/[\d.]+$/, '');
  const near = catalogue(tables).filter(
    ({ name }) => name.startsWith(stem) && Math.abs(Number(name.slice(stem.length)) - Number(sizes[2])) <= 0.05,
  );
  return near.length === 1 ? near : listedVariants(designation, tables);
};

const plateGirder: Reader = (match) => {
  const plate = (i: number) => ({ b: Number(match[i]), t: Number(match[i + 1]) });
  return [weldedI(plate(0), plate(2), plate(match[4] ? 4 : 0))];
};

const ANGLE = '(?:(?:ISA|IS ANGLES?|ANGLES?|LS?|∠S?)[ .:-]*){1,2}';
const PIPE = '(?:(?:ROUND |CIRCULAR )?(?:PIPE|TUBE)S?)';
const BOX = '(?:[SR]HS|(?:SQUARE |SQ\\.? |RECT[A-Z]*\\.? )?(?:TUBES?|PIPE|BOX|HOLLOW)|TUB)';
const BAR = '(?:(?:TIE |SAG |ROUND )?(?:RODS?|ROUND|BARS?))';
const DIA = String.raw`(?:DIA\.?|Ø)`;
const CLASS = String.raw`[ ,(-]*(?:CLASS[ -]?'?)?(LIGHT|MEDIUM|MED|HEAVY|H[12]|[LMH]|(?<=CLASS[ -]?'?)[ABC]|[ABC](?='?[ -]CLASS))'?(?:[ -](?:CLASS|DUTY))?\)?`;

/** Patterns see upper case text with single spaces. */
export const SPELLINGS: readonly (readonly [RegExp, Reader])[] = [
  spelling(`${ANGLE}#~#~#`, (match, tables) => listedVariants(angleName(match), tables)),
  spelling(`#~#~# ?${ANGLE}`, (match, tables) => listedVariants(angleName(match), tables)),
  spelling(String.raw`${ANGLE}(\d{4,6})(?:~|, ?|-)(\d\d?)`, runTogetherAngle),
  spelling(`${ANGLE}#~#`, equalAngle),
  spelling(String.raw`ISA ?(\d{5,8})`, runTogetherAngle),
  spelling('#~#~#', bareDimensions),
  spelling(String.raw`(?:IS ?)?(MPC|MCP|[JLM]C|[JLMWH]B|SC|[NHSLJ]T) ?(\(P\))?[ -]?# ?(\*)?`, rolledSeries),
  spelling('(?:IS ?)?([JLM]C|[JLMWH]B)[ -]?#~#(?:~#)?', withFlange),
  spelling('(?:IS ?)?(NPB|WPB) ?#~#~#', parallelFlange),
  spelling('(?:IS ?)?(PBP) ?#~#', ([series = '', D, mass], tables) =>
    listedVariants(`IS${series} ${Number(D)}x${Number(mass)}`, tables),
  ),
  spelling('(?:FLATS?(?: BAR)?|FLT|FL|ISF|PLATE|PL)[ .-]*#~#', sized(flat)),
  spelling('# ?ISF ?#', sized(flat)),
  spelling('#~# ?(?:RECTANGLE|FLATS?(?: BAR)?|PLATE)', sized(flat)),
  spelling(`(?:${BAR} ?${DIA}?|ISRO|${DIA})[ -]*# ?${DIA}? ?${BAR}?`, sized(rod)),
  spelling(`# ?(?:${DIA} ?${BAR}?|${BAR})`, sized(rod)),
  spelling(`(?:CHS|PIPE|[DP]|(?:${PIPE} )?(?:OD|Ø))[ -]*#(?: ?OD| ?${DIA})?~#(?: ${PIPE})?`, sized(roundTube)),
  spelling(`(?:${PIPE} )?# ?OD(?: ${PIPE})?,?~#(?: ${PIPE})?`, sized(roundTube)),
  spelling(`#(?: ?${DIA})?~# ?(?:CHS|PIPE)`, sized(roundTube)),
  spelling('TUBE ?#~#', roundIfListed),
  spelling(`(?:${PIPE} ?)?# ?(?:${DIA} )?NB(?: ?${PIPE})?(?:${CLASS})?(?: ?${PIPE})?`, byBore),
  spelling(`(?:${PIPE} )?(?:IS)?NB[ -]?#(?: ?${PIPE})?(?:${CLASS})?(?: ?${PIPE})?`, byBore),
  spelling(`(?:${PIPE} )?# ?NB(?: ${PIPE})?,?~#(?: ${PIPE})?`, byBoreAndWall),
  spelling(String.raw`PIP(\d+)(?:\.0)?([LMH])`, byOutsideDigits),
  spelling(`${BOX}[ -]*#~#~#`, sized(rectangularTube)),
  spelling(`#~#~# ?\\(?${BOX}\\)?`, sized(rectangularTube)),
  spelling(
    'SHS ?#~#',
    sized((D, t) => rectangularTube(D, D, t)),
  ),
  spelling(
    '#~# ?SHS',
    sized((D, t) => rectangularTube(D, D, t)),
  ),
  spelling(String.raw`TUB(\d{5,8}(?:\.\d+)?)`, runTogetherTube),
  spelling(
    'TUBE TH # WT # DT #',
    sized((t, B, D) => rectangularTube(D, B, t)),
  ),
  spelling(String.raw`(?:WI|WELDED I) ?#~# ?\+ ?#~#(?: ?\+ ?#~#)?`, plateGirder),
];
