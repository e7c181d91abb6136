import { takesTwoThirds } from '../../codes/is875/imposed.ts';
import { COL, ROOF } from '../../columns/table.ts';
import { CHORD_K } from '../../input/roof/rows.ts';
import { purlinSpacing, slopeOf, USUAL_PURLIN_SPACING, type Form, type Shape } from '../../model/roof/roof.ts';
import type { FromTruss, RoofOutcome } from '../outcome.ts';
import { rounded } from '../results/format.ts';
import { said } from '../results/wording.ts';

const NOT_SEEN = 'The loads rest on tables of IS 875 that were not read in the standard itself, and are unconfirmed.';
export const TABLES_NOT_SEEN = `${NOT_SEEN} Check the load sheet against it.`;
export const SHEET_ELSEWHERE = `${NOT_SEEN} Their load sheet is in the report of the roof's own row: keep it with this one.`;
export const LOADS_AS_WRITTEN = "the loads that were written for its roof, with that row's defaults";

export const describeShape = ({ form, panels }: Shape): string => `${form}, ${panels} panels`;

const leftOut = (form: Form, isPurlin: boolean, mayPond: boolean) =>
  said(
    isPurlin
      ? 'sheeting, cleats, and any axial force from the bracing'
      : 'roof bracing, and the ties of the bottom chord',
    !isPurlin && form === 'monoslope' && 'wind on the wall at the high eave',
    form === 'monoslope' && 'oblique wind, and pressures that vary along the slope',
    !isPurlin && form === 'warren' && 'wind on the ends of the girder',
    mayPond ? 'snow, dust, ponding and earthquake' : 'snow, dust and earthquake',
  );

/** Of a member of a roof's proposed.csv, which has the loads but not what they came from. */
export const ofWrittenRoof = (form: Form, isPurlin: boolean): FromTruss => ({
  assumed: [LOADS_AS_WRITTEN],
  unchecked: leftOut(form, isPurlin, form === 'warren' || form === 'monoslope'),
  notes: [SHEET_ELSEWHERE],
});

/** What the loads of a roof's members and purlins rest on. */
export function ofRoof({ read: { values, site }, choice, outline, loads }: RoofOutcome, isPurlin: boolean): FromTruss {
  const { shape } = choice.chosen;
  const { given } = site;
  const isBlank = (...columns: (keyof typeof ROOF)[]) => columns.every((name) => !values.has(ROOF[name]));
  const [spacing, purlins] = [purlinSpacing(shape), loads.purlinsOnPlan];
  const ties = [outline.bottom[0], ...outline.tied, outline.bottom.at(-1)].map((node) => node?.x ?? 0);
  const gap = Math.max(...ties.map((x, i) => x - (ties[i - 1] ?? x)));
  return {
    assumed: said(
      isBlank('sheeting') && 'sheeting of 0.10 kN/m2',
      isBlank('imposed') && 'no access to the roof',
      isBlank('terrain', 'k2') && 'terrain category 2',
      isBlank('k1', 'k3') && 'a general building on level ground',
      isBlank('belt', 'k4') && 'outside the cyclone belt',
      isBlank('openings', 'cpi') && 'openings of up to 20 %',
      given.cpi === undefined && site.openings > 20 && isBlank('openSide') && 'no side of the shed is open',
      isBlank('length', 'windward') && 'the building is no shorter than its span',
      !isPurlin && !values.has(COL.k) && !values.has(COL.kIn) && `K = ${CHORD_K} for the chords in plane`,
      isPurlin && slopeOf(shape) > 0 && !values.has(COL.sagRods) && 'the sag rods shown',
    ),
    unchecked: said(
      ...leftOut(shape.form, isPurlin, slopeOf(shape) < 3),
      !isPurlin && purlins > (site.dead ?? Infinity) && 'weight of the purlins beyond dead_kN_m2',
    ),
    notes: said(
      TABLES_NOT_SEEN,
      !isPurlin &&
        purlins > (site.dead ?? Infinity) &&
        `dead_kN_m2 must hold the purlins, and they weigh ${rounded(purlins, 3)} kN/m2. Raise it, or give further load as services_kN_m2.`,
      !isPurlin && takesTwoThirds(shape, site) && 'The truss takes two thirds of the imposed load.',
      !isPurlin &&
        site.twoThirds &&
        !takesTwoThirds(shape, site) &&
        'The two-thirds rule is not used, as the slope is no more than 10°.',
      !isPurlin &&
        gap > shape.tieSpacing + 0.5 &&
        `The bottom chord has no nodes for ties closer than ${rounded(gap, 0)} mm, and is designed for that.`,
      isPurlin &&
        isBlank('purlinSpacing') &&
        spacing > USUAL_PURLIN_SPACING + 0.5 &&
        `The purlins are ${rounded(spacing, 0)} mm apart. Make sure that the sheeting spans that.`,
      isPurlin && 'Its quantity is that of one bay for each truss.',
    ),
  };
}
