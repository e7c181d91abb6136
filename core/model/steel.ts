/** 2.2.4.1 */
export const E = 2e5;
export const G = 0.769e5;
/** In kg for each mm3. */
export const DENSITY = 7.85e-6;

export interface Steel {
  readonly name: string;
  /** Under 20 mm, 20 to 40 mm, and over 40 mm. */
  readonly fy: readonly [number, number, number];
  readonly fu: number;
  /** Its figures were not confirmed against a standard's text. */
  readonly unconfirmed?: boolean;
}

const tube = (fy: number, fu: number, unconfirmed = false): Steel => ({
  name: `YSt${fy}`,
  fy: [fy, fy, fy],
  fu,
  unconfirmed,
});

export const E250: Steel = { name: 'E250', fy: [250, 240, 230], fu: 410 };
export const YST210 = tube(210, 330);

/** IS 2062 (Table 1 of IS 800), IS 1161 and IS 4923, each with its older names. */
const GRADES: readonly (readonly [Steel, ...string[]])[] = [
  [{ name: 'E165', fy: [165, 165, 165], fu: 290 }, 'FE290'],
  [E250, 'FE410'],
  [{ name: 'E275', fy: [275, 265, 255], fu: 430 }],
  [{ name: 'E300', fy: [300, 290, 280], fu: 440 }, 'FE440'],
  [{ name: 'E350', fy: [350, 330, 320], fu: 490 }, 'FE490'],
  [{ name: 'E410', fy: [410, 390, 380], fu: 540 }, 'FE540'],
  [{ name: 'E450', fy: [450, 430, 420], fu: 570 }, 'E450D', 'FE570'],
  [{ name: 'E450E', fy: [450, 430, 420], fu: 590 }, 'FE590'],
  [{ name: 'E550', fy: [550, 530, 520], fu: 650, unconfirmed: true }],
  [{ name: 'E600', fy: [600, 580, 570], fu: 700, unconfirmed: true }],
  [{ name: 'E650', fy: [650, 630, 620], fu: 750, unconfirmed: true }],
  [YST210, 'YST22'],
  [tube(240, 410), 'YST25'],
  [tube(310, 450), 'YST32'],
  [tube(355, 490, true)],
  [tube(420, 500, true)],
  [tube(460, 530, true)],
];

export const isTubeGrade = ({ name }: Steel): boolean => name.startsWith('YSt');

export const STEEL_NAMES = GRADES.map(([{ name }]) => name);

const byName = new Map(
  GRADES.flatMap(([steel, ...older]) => [steel.name.toUpperCase(), ...older].map((name) => [name, steel] as const)),
);

const STANDARD = /\bIS\W*(2062|226|1161|4923)(\W+(19|20)\d\d)?/g;
const IDLE = /\b(AS PER|CONFORMING TO|TO|OF|STEEL|STRUCTURAL|QUALITY|GRADE|GR|MS|MILD|MPA|N\/MM2)\b/g;

/** It names no grade, so each section takes its usual one. */
export const isMildSteel = (text: string): boolean => /^(m\.? ?s\.?|mild)?( ?steel)?$/i.test(text);

/** The quality letters (W, A, BR, B0, C) do not change the strength. Two names must be of one grade. */
export function findSteel(text: string): Steel | undefined {
  const typed = text
    .slice(0, 80)
    .toUpperCase()
    .replace(/^IS ?2062(?=[EF])/, '');
  const name = typed
    .replace(STANDARD, ' ')
    .replace(IDLE, ' ')
    .replace(/[\s\-_().,:/=]/g, '')
    .replace(/^(FY)?(?=\d{3}$)/, 'E');
  if (/^(A|B[R0O]?|C)?$/.test(name)) return /\bIS\W*(2062|226)/.test(typed) ? E250 : undefined;
  const grades = name
    .split(/(?<=\d{2}[A-Z]{0,2})(?=FE\d|(?<!F)E\d)/)
    .map((one) => byName.get(one) ?? byName.get(one.replace(/(?<=\d{3})W?(A|B[R0O]?|C)?$/, '')));
  return new Set(grades).size === 1 ? grades[0] : undefined;
}

export const yieldStress = ({ fy }: Steel, t: number): number => (t < 20 ? fy[0] : t <= 40 ? fy[1] : fy[2]);

export const epsilon = (fy: number): number => Math.sqrt(250 / fy);
