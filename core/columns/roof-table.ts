import { FORMS, MOST_PANELS, USUAL_PURLIN_SPACING, USUAL_TIE_SPACING } from '../model/roof/roof.ts';
import type { Topic } from './column.ts';
import { choice, number, quantity, text, yesNo } from './kinds.ts';
import { families } from './special-kinds.ts';

/** The columns that have their meaning only on a row with a roof and no member. */
export function roofColumns(topic: Topic) {
  const roof = topic('A roof', 'member');
  const load = topic('Loads on a roof', 'member');
  const size = (least: number, most: number) => quantity('length', least, most);
  const [weight, outside] = [quantity('pressure', 0, 25), number(-4, 4)];

  // prettier-ignore
  return {
    form: roof('roof', choice([...FORMS, 'best'], { monopitch: 'monoslope', leanto: 'monoslope' }), 'With no `member`, the row stands for a whole truss. Diagonals fall toward midspan in a `howe`, and rise in a `pratt`. `best` tries those and the `fink`', 'not a roof', 'roof form'),
    span: roof('span_mm', size(2000, 100_000), 'Between the supports', 'error'),
    rise: roof('rise_mm', size(200, 50_000), 'From the supports to the ridge; the depth of a `warren`', 'error'),
    bay: roof('bay_mm', size(500, 20_000), 'Between trusses', 'error', 'truss spacing, bay spacing'),
    eaves: roof('eaves_mm', size(1000, 300_000), 'From the ground to the eaves', 'error', 'eaves height, eave height, eave'),
    length: roof('building_length_mm', size(1000, 1e7), 'Along the ridge. It counts only if it is less than the span', 'no less than the span'),
    panels: roof('panels', number(2, MOST_PANELS, true), 'Across the whole span, with a purlin at each top node', 'chosen for the least steel', 'no of panels'),
    purlinSpacing: roof('max_purlin_spacing_mm', size(200, 10_000), 'What the sheeting can span, along the slope', String(USUAL_PURLIN_SPACING)),
    tieSpacing: roof('tie_spacing_mm', size(500, 100_000), 'The most between longitudinal ties of the bottom chord', String(USUAL_TIE_SPACING)),
    purlinFamily: roof('purlin_family', families, 'What the purlins may be picked from', '`channel`, and `rhs` where `family` has a tube'),
    purlinSection: roof('purlin_section', text, 'A purlin to check as given', 'designed'),

    sheeting: load('sheeting_kN_m2', weight, 'On the slope. It resists uplift, so give no more than it weighs', '0.10'),
    dead: load('dead_kN_m2', weight, 'On plan, with the purlins and the bracing in it', 'the purlins as designed, and 0.015 for bracing'),
    services: load('services_kN_m2', weight, 'On plan. They may be absent, so they resist no other load', '0'),
    imposed: load('imposed_kN_m2', weight, 'On plan', 'by the slope, with no access'),
    twoThirds: load('two_thirds', yesNo, 'The truss takes two thirds of the imposed load, on a slope of more than 10°', '`no`'),
    speed: load('wind_speed_m_s', number(20, 100), 'Basic wind speed, Vb, from the map of IS 875 Part 3 as amended', 'error', 'wind speed ms, basic wind speed ms, vb, vb ms'),
    terrain: load('terrain', number(1, 4, true), 'Category', '2', 'terrain category'),
    openings: load('openings_percent', number(0, 100), 'Of the area of the walls. More than 50 is an open shed', '20', 'openings, opening percent, permeability'),
    openSide: load('open_side', yesNo, 'The shed has no wall on some side, so the coefficients are yours to give', '`no`', 'open sided'),
    belt: load('cyclone_belt', yesNo, 'Within 60 km of the east coast, or that of Gujarat', '`no`, unless `k4` is over 1', 'cyclone, cyclonic, cyclonic region'),
    k1: load('k1', number(0.5, 1.5), 'Risk', '1'),
    k2: load('k2', number(0.7, 1.6), 'Terrain and height', 'Table 2, at the ridge'),
    k3: load('k3', number(1, 1.5), 'Topography', '1'),
    k4: load('k4', number(1, 1.5), 'Cyclones', '1; 1.15 in the belt'),
    kd: load('kd', number(0.7, 1), 'Direction. Purlins take 1', '0.9; 1 in the belt'),
    ka: load('ka', number(0.7, 1), 'Area averaging', 'Table 4, on one panel'),
    kc: load('kc', number(0.7, 1), 'Combination. Purlins take 1', '1'),
    cpi: load('cpi', number(0, 2), 'Inside pressure, taken with both signs', 'by `openings_percent`'),
    windward: load('cpe_windward', outside, 'Outside pressure on the windward slope; suction is negative. On a monoslope, with the wind onto its low eave', 'Table 6'),
    leeward: load('cpe_leeward', outside, 'On the leeward slope. On a monoslope, with the wind onto its high eave', 'Table 6'),
    along: load('cpe_along', outside, 'On both slopes, with the wind along the ridge', 'Table 6'),
    local: load('cpe_local', number(-5, 0), 'The worst suction at an edge, for the purlins', 'Table 6'),
  } as const;
}
