import { hasShearValue } from '../../codes/is1905/section.ts';
import { columnFactors, hasStoutPiers, isColumn, isLime, wallFactor } from '../../codes/is1905/slenderness.ts';
import { loadNameOf } from '../../columns/load-names.ts';
import { COL, MAS, type Column } from '../../columns/table.ts';
import { keptApart } from '../../input/masonry/combinations.ts';
import { loadRowsOf } from '../../input/masonry/load-rows.ts';
import type { MasonryCase } from '../../model/masonry.ts';
import { USUAL_UNITS } from '../../optimise/masonry.ts';
import type { MasonryAssessment } from '../outcome.ts';
import { withUnit } from '../results/format.ts';
import { collectUnconfirmed } from '../results/notes.ts';
import { said } from '../results/wording.ts';

const levelIn = ({ point, spread }: MasonryCase) =>
  Math.hypot(point.Hacross + spread.Hacross, point.Halong + spread.Halong);

/** Defaults that could flatter the result. */
export function assumedOfMasonry({ read, verdict: { masonry, parts, anchorForce } }: MasonryAssessment): string[] {
  const { values, loadRows, carried, request } = read;
  const { seat, piers } = masonry;
  const onRows = (column: Column) => loadRows.some((row) => row.has(column));
  const apart = keptApart(loadRows);
  const isOnWall = parts.some(({ kind }) => kind === 'strip');
  return said(
    !onRows(MAS.eccentricity)
      ? 'the load is central'
      : loadRows.some((row) => !row.has(MAS.eccentricity)) && 'a load with no eccentricity is central',
    !values.has(MAS.unitWeight) && `masonry weighs ${anchorForce > 0 ? 'no less than ' : ''}20 kN/m3`,
    !masonry.binder &&
      !isLime(masonry) &&
      !isColumn(masonry) &&
      parts.some(({ slenderness }) => slenderness.demand > 13) &&
      'the mortar has cement in it',
    isColumn(masonry) && !masonry.kHeightAlong && columnFactors(masonry)[1] < 2 && 'its top is held both ways',
    masonry.kLength !== undefined && !piers && !isColumn(masonry) && 'its length is that between its cross walls',
    !carried &&
      onRows(COL.compression) &&
      request.cases.some((one) => one.transient) &&
      'the load acts whenever the wind does',
    apart === 'cases' && 'each row is a case by itself, and none are added',
    apart === 'winds' && 'winds or earthquakes with different names do not act together',
    seat && !values.has(MAS.plateAcross) && !carried?.shoe && 'the bearing plate is 200 x 200',
    isOnWall && !piers && !onRows(MAS.eccentricityAlong) && 'the bearing is at the middle of the length',
    isOnWall && !piers && !values.has(MAS.bearingSpacing) && 'no other bearing is on this length',
    seat && piers && !isColumn(masonry) && 'the bearing stands on a pier',
    carried?.isInSpace && 'its thickness lies along x',
  );
}

export function uncheckedOfMasonry({ read: { carried, request, loadRows }, verdict }: MasonryAssessment): string[] {
  const { masonry, parts, anchorForce } = verdict;
  const { cases } = request;
  const hasEarthquake = loadRowsOf(loadRows).some(
    ({ row, nature }) => nature === 'earthquake' || row.get(COL.earthquake),
  );
  return said(
    'footing',
    (parts.some(({ isHeldAtTop }) => isHeldAtTop) || (carried?.toBracing ?? 0) >= 1) && 'what holds its top',
    anchorForce > 0 && 'anchor bolts and their plate',
    carried?.cases.some(({ transient }) => transient) &&
      !cases.some(({ pressure }) => pressure > 0) &&
      'wind on its face',
    (hasEarthquake || carried?.hasEarthquake) && 'earthquake on the masonry itself',
    !hasShearValue(masonry) &&
      cases.some((one) => levelIn(one) >= 1 || one.pressure > 0) &&
      'shear in a mortar weaker than M1',
    masonry.otherLeaf !== undefined && !isColumn(masonry) && 'cavity ties',
    masonry.seat?.block && masonry.offset.across > 0 && 'steel in the bed block',
  );
}

/** A lateral support takes the level reactions, and 2.5 % of the vertical load. */
function holdingForce({ read: { request, carried }, verdict: { masonry } }: MasonryAssessment): number {
  const { length, height } = masonry;
  const most = (size: (one: MasonryCase) => number) =>
    request.cases.reduce((high, one) => Math.max(high, size(one)), 0);
  const face = most(({ pressure }) => (pressure * length * height) / 2);
  return 0.025 * most(({ point, spread }) => point.W + spread.W) + face + (carried?.toBracing ?? 0);
}

function notUsed({ read: { values }, verdict: { masonry } }: MasonryAssessment): string[] {
  const ofWall = [MAS.kLength, MAS.otherLeaf, MAS.pierSpacing, MAS.tension, MAS.bearingSpacing];
  const idle: readonly Column[] = isColumn(masonry) ? ofWall : [MAS.kHeightAlong, MAS.opening];
  const names = idle.filter((column) => values.has(column)).map(({ name }) => name);
  return said(names.length > 0 && `Not used for a ${isColumn(masonry) ? 'column' : 'wall'}: ${names.join(', ')}.`);
}

export function notesOfMasonry(assessment: MasonryAssessment, group: string): string[] {
  const { read, verdict, proposal, status, isDesigned, optimise } = assessment;
  const { masonry, parts, basis, checks, anchorForce } = verdict;
  const unconfirmed: string[] = [];
  for (const one of [...basis, ...checks.map(({ working }) => working)]) collectUnconfirmed(one, unconfirmed);
  const [k, given] = [
    masonry.kHeight?.k,
    Object.entries(masonry.given).flatMap(([name, value]) => (value ? name : [])),
  ];
  const isSpecial = (unit: number | undefined) =>
    unit !== read.request.masonry.unit && (unit ?? 0) > Math.max(...USUAL_UNITS);
  const names = read.loadRows.map((row) => row.get(COL.case) ?? '');
  return [
    ...said(
      unconfirmed.length > 0 && `Rests on unconfirmed values: ${unconfirmed.join(', ')}.`,
      'IS 1905 itself was not seen: its other rules are from secondary sources that agree.',
      given.length > 0 && `Taken as given, and not looked up: ${given.join(', ')}.`,
      isDesigned &&
        status === 'FAIL' &&
        'Nothing usual works for what is blank; the results are for what comes nearest.',
      !isDesigned &&
        status === 'FAIL' &&
        optimise &&
        !proposal &&
        'No stronger or thicker masonry of this length works.',
      isSpecial(proposal?.masonry.unit) &&
        'The units proposed are stronger than usual bricks. Make sure that they can be had.',
      isColumn(masonry) &&
        !masonry.openingHeight &&
        k !== undefined &&
        k < 1 &&
        'A column takes an effective height of at least its own.',
      isColumn(masonry) &&
        k !== undefined &&
        k > 1 &&
        columnFactors(masonry)[0] < 2 &&
        'A column whose top is free takes k_height = 2.',
      masonry.roofBraced &&
        (k ?? 1) > 1 &&
        'With k_height over 1 its top is not held, so roof_braced takes no force off it.',
      (masonry.seat?.anchorDepth ?? 0) > masonry.height &&
        'The anchors reach below its foot; only the masonry is counted to hold them.',
      !masonry.kHeight &&
        wallFactor(masonry) > 1 &&
        'Its top is taken as free. Give k_height or roof_braced if it is held.',
      !isColumn(masonry) &&
        isLime(masonry) &&
        !masonry.storeys &&
        'Lime mortar in more than 2 storeys is taken. Give binder or storeys.',
      masonry.seat &&
        masonry.piers &&
        !isColumn(masonry) &&
        !hasStoutPiers(masonry) &&
        "The pier's projection only stiffens the wall; the eccentricity is from the wall's centre.",
      parts.some(({ isHeldAtTop }) => isHeldAtTop) &&
        `What holds its top must take ${withUnit(holdingForce(assessment), 'kN')}.`,
      anchorForce > 0 && `The anchors together must take ${withUnit(anchorForce, 'kN')}, factored.`,
      names.some((name) => loadNameOf(name).kind === 'factored') &&
        'A case is named as factored, and is taken as a service load.',
      group !== '' && 'A group does not give masonry one design.',
    ),
    ...notUsed(assessment),
  ];
}
