import { heldTo, lookUp } from '../../model/lookup.ts';
import { isAtLeast, type HeightFactor, type Masonry } from '../../model/masonry.ts';
import { atLeast, working, type Check, type Step, type Working } from '../../model/working.ts';
import { lookedUp } from '../looked-up.ts';
import { ruleOf } from '../rule.ts';
import { TABLE_6 } from './tables.ts';

/** A short wall that is bonded to a cross wall is no column. */
export const isColumn = ({ t, length, isBonded }: Masonry): boolean => length <= 4 * t && !(isBonded && length >= t);

/** A pier that is thicker than this carries a concentrated load with no help from its wall. */
export const hasStoutPiers = ({ t, piers }: Masonry): boolean => piers !== undefined && piers.thickness > 1.5 * t;

/** Table 4. Where nothing is said, the top is free unless the roof is braced. */
export const wallFactor = ({ kHeight, roofBraced }: Masonry): number => kHeight?.k ?? (roofBraced ? 0.85 : 1.5);

const forColumn = ({ k, named }: HeightFactor) => (named && k > 1 ? 2 : Math.max(1, k));

/** Across the thickness, and along the length. A truss holds a column only in the direction of its span. */
export function columnFactors(masonry: Masonry): readonly [across: number, along: number] {
  const { kHeight, kHeightAlong = kHeight, roofBraced, openingHeight, height } = masonry;
  const [across, along] = [
    kHeight ? forColumn(kHeight) : roofBraced ? 1 : 2,
    kHeightAlong ? forColumn(kHeightAlong) : 2,
  ];
  if (openingHeight === undefined) return [across, along];
  const givenAlong = masonry.kHeightAlong ? along : 0;
  if (wallFactor(masonry) <= 0.75) return [0.75 + (0.25 * openingHeight) / height, Math.max(1, givenAlong)];
  const isFree = wallFactor(masonry) > 1 || openingHeight > height / 2;
  return [Math.max(across, isFree ? 2 : 1), Math.max(2, givenAlong)];
}

/** The factor is its wall's, so more than 1 means a free top. */
export const pierFactor = (masonry: Masonry): number =>
  wallFactor(masonry) > 1 ? Math.max(2, wallFactor(masonry)) : 1;

const stiffeningFrom = lookedUp('stiffening coefficient', '4.5.2, Table 6', 'Kn', '', 'tpw', 'spw');

function stiffening({ piers, t }: Masonry): Working | undefined {
  if (!piers) return undefined;
  const [row, column] = [
    heldTo(TABLE_6.rows, piers.spacing / piers.width),
    heldTo(TABLE_6.columns, piers.thickness / t),
  ];
  return stiffeningFrom(lookUp(TABLE_6, row, column));
}

const slenderRule = (title: string, reason: string, fix: string, ...steps: Step[]) => ({
  ...ruleOf('slenderness', title, '4.6, Table 7', ['SR', 'limit'], '', fix, ...steps, ['limit', '', reason]),
  reason,
});

const OF_WALL = 'Use a thicker wall, add piers or cross walls, or hold its top';
const WALL_STEPS: Step[] = [
  ['h = kh * H', 'mm', 'Table 4'],
  ['l = kl * L', 'mm', 'Table 5'],
  ['te = max(t, 2 * (t + t2) / 3)', 'mm', 'a cavity wall'],
];
const wallRules = (title: string, ratio: string) => {
  const limited = (reason: string) => slenderRule(title, reason, OF_WALL, ...WALL_STEPS, [`SR = ${ratio}`, '']);
  return {
    27: limited('wall in cement or cement-lime mortar'),
    20: limited('wall in lime mortar, up to 2 storeys'),
    13: limited('wall in lime mortar, more than 2 storeys'),
  };
};
const WALLS = [
  wallRules('slenderness', 'h / (t * Kn)'),
  wallRules('slenderness', 'min(h / (t * Kn), l / t)'),
  wallRules('slenderness', 'h / (te * Kn)'),
  wallRules('slenderness', 'min(h / (te * Kn), l / te)'),
] as const;

export const isLime = ({ binder, mortar }: Masonry): boolean => (binder ? binder === 'lime' : !isAtLeast(mortar, 'M3'));

/** A pier cannot brace itself, so under a load `onPier` the length does not count. */
export function wallSlenderness(masonry: Masonry, onPier: boolean): Check {
  const { t, height: H, otherLeaf: t2, piers, storeys = Infinity } = masonry;
  const [kh, kl, L] = [wallFactor(masonry), onPier ? undefined : masonry.kLength, piers?.spacing ?? masonry.length];
  const stiffened = t2 === undefined ? stiffening(masonry) : undefined;
  const [h, l, Kn] = [kh * H, kl && kl * L, stiffened?.result ?? 1];
  const te = t2 && Math.max(t, (2 * (t + t2)) / 3);
  const SR = Math.min(h / Kn, l ?? Infinity) / (te ?? t);
  const limit = !isLime(masonry) ? 27 : storeys <= 2 ? 20 : 13;
  const rule = WALLS[te ? (l ? 3 : 2) : l ? 1 : 0][limit];
  const values = { SR, limit, h, kh, H, l, kl, L, t, t2, te, Kn };
  const unconfirmed =
    masonry.length <= 4 * t ? 'a short bonded wall taken as a wall' : kl === 1 ? 'l = L of Table 5' : undefined;
  return atLeast(working(rule, SR, values, stiffened && [stiffened], unconfirmed), limit);
}

const OF_COLUMN = 'Use a larger column, or hold its top both ways';
const COLUMN = slenderRule('slenderness', 'column', OF_COLUMN, ['SR = max(kh * H / t, kL * H / L)', '', 'Table 4']);
const PIER = slenderRule('slenderness of the pier', 'column', OF_COLUMN, [
  'SR = kh * H / tp',
  '',
  'its wall holds it the other way',
]);

export function columnSlenderness(masonry: Masonry): Check {
  const { t, length: L, height: H, openingHeight } = masonry;
  const [kh, kL] = columnFactors(masonry);
  const SR = Math.max((kh * H) / t, (kL * H) / L);
  const isPartly = openingHeight !== undefined && wallFactor(masonry) > 0.75;
  const unconfirmed = isPartly ? 'the height of a column between openings' : undefined;
  return atLeast(working(COLUMN, SR, { SR, limit: 12, kh, kL, H, t, L }, undefined, unconfirmed), 12);
}

export function pierSlenderness(masonry: Masonry, tp: number): Check {
  const [kh, H] = [pierFactor(masonry), masonry.height];
  const SR = (kh * H) / tp;
  return atLeast(working(PIER, SR, { SR, limit: 12, kh, H, tp }, undefined, 'a thick pier taken as a column'), 12);
}
