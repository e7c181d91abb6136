import { heldTo, lookUp } from '../../model/lookup.ts';
import { purlinSpacing, slopeOf, type Shape, type Site } from '../../model/roof/roof.ts';
import { working, type Working } from '../../model/working.ts';
import { lookedUp } from '../looked-up.ts';
import { stated, valueRule } from '../rule.ts';
import { TABLE_2, TABLE_4, TABLE_6, ZONES } from './tables.ts';

/** The wind on a roof, in kN/m2. Pressure from outside is positive. */
export interface Wind {
  /** On the truss, and on a purlin under the local coefficient. */
  readonly pd: number;
  readonly pdLocal: number;
  readonly cpi: number;
  readonly cpe: Readonly<Record<(typeof ZONES)[number], number>>;
  readonly workings: readonly Working[];
}

type Named = readonly [title: string, clause: string, symbol: string];

/** As the user gives it, or else as the standard has it for the reason given. */
const factor = (named: Named, given: number | undefined, usual: number, reason: string) =>
  stated(...named, '', given === undefined ? reason : 'as given')(given ?? usual);

const K2: Named = ['terrain and height', 'Part 3, Table 2', 'k2'];
const KA: Named = ['area averaging', 'Part 3, Table 4', 'Ka'];
const [heightFactor, areaFactor] = [lookedUp(...K2, '', 'z', 'terrain'), lookedUp(...KA, '', 'A', 'row')];
const purlinAreaFactor = lookedUp('area averaging on a purlin', KA[1], 'Ka', '', 'A', 'row');

const PRESSURE = valueRule(
  'design wind pressure',
  'Part 3, 6.3 and 7.2',
  ['Vb', 'm/s', 'as given'],
  ['Vz = Vb * k1 * k2 * k3 * k4', 'm/s'],
  ['pz = 0.6 * Vz^2 / 1000', 'kN/m2'],
  ['pd = max(Kd * Ka * Kc, 0.7) * pz', 'kN/m2', 'on the truss'],
  ['pl = max(Kap, Ka) * pz', 'kN/m2', 'on a purlin: Kd is 1 with local coefficients, and Kc is for frames'],
);

const ZONE_TITLES = {
  EF: 'windward slope',
  GH: 'leeward slope',
  EG: 'wind along the ridge, upwind half',
  FH: 'wind along the ridge, downwind half',
  local: 'edges, ridge and gables',
} as const;
const ONE_SLOPE_TITLES = { ...ZONE_TITLES, EF: 'wind onto the low eave', GH: 'wind onto the high eave' } as const;
const GIVEN_FOR = { EF: 'windward', GH: 'leeward', EG: 'along', FH: 'along', local: 'local' } as const;

function bandOf({ span }: Shape, { eaves, length = span }: Site) {
  const ratio = eaves / Math.min(span, length);
  return ratio <= 0.5 + 1e-9
    ? TABLE_6.low
    : ratio <= 1.5 + 1e-9
      ? TABLE_6.middle
      : ratio < 6
        ? TABLE_6.tall
        : undefined;
}

const heightOf = ({ rise }: Shape, { eaves }: Site) => (eaves + rise) / 1000;

/** More openings than this leave a side open, or more. */
const MOST_OPENINGS = 50;

/** What takes a roof outside the tables that are confirmed, and the coefficients that the user must then give. */
export function beyondTables(
  shape: Shape,
  site: Site,
  isOpen: boolean,
): [cause: string, needed: (keyof Site['given'])[]] | undefined {
  const external = ['windward', 'leeward', 'along', 'local'] as const;
  const band = bandOf(shape, site);
  const steepest = band?.columns.at.at(-1) ?? 0;
  const causes: [cause: string | false, needed: readonly (keyof Site['given'])[]][] = [
    [isOpen && 'a shed with an open side', ['cpi', ...external]],
    [
      site.openings > MOST_OPENINGS && `openings of over ${MOST_OPENINGS} %, which leave an open side`,
      ['cpi', ...external],
    ],
    [shape.form === 'monoslope' && 'a monoslope', external],
    [!band && 'a building that is 6 times as high as it is wide', external],
    [slopeOf(shape) > steepest + 1e-9 && `a slope of more than ${steepest} degrees`, external],
    [heightOf(shape, site) > 100 && 'a height of more than 100 m', ['k2']],
  ];
  for (const [cause, all] of causes) {
    const needed = all.filter((name) => site.given[name] === undefined);
    if (cause && needed.length > 0) return [cause, needed];
  }
  return undefined;
}

function externalOf(shape: Shape, site: Site, zone: (typeof ZONES)[number]): Working {
  const [titles, table] = shape.form === 'monoslope' ? [ONE_SLOPE_TITLES, 7] : [ZONE_TITLES, 6];
  const named = [`outside pressure: ${titles[zone]}`, `Part 3, Table ${table}`, 'Cpe'] as const;
  const [given, band = TABLE_6.tall] = [site.given[GIVEN_FOR[zone]], bandOf(shape, site)];
  if (given !== undefined) return stated(...named, '', 'as given')(given);
  return lookedUp(...named, '', 'a', 'zone')(lookUp(band, ZONES.indexOf(zone), slopeOf(shape)));
}

/** k2 is taken at the ridge, and Ka on one panel. The roof must not be beyond the tables. */
export function windOn(shape: Shape, site: Site): Wind {
  const { given, isInBelt, openings, speed: Vb } = site;
  const belt = `${isInBelt ? 'in' : 'outside'} the cyclone belt`;
  const area = lookUp(TABLE_4, 0, heldTo(TABLE_4.columns, (site.bay * purlinSpacing(shape)) / 1e6));
  const factors = {
    k1: factor(['risk', 'Part 3, Table 1', 'k1'], given.k1, 1, 'a general building, with a life of 50 years'),
    k2:
      given.k2 === undefined
        ? heightFactor(lookUp(TABLE_2, site.terrain, Math.max(10, heightOf(shape, site))))
        : factor(K2, given.k2, 1, ''),
    k3: factor(['topography', 'Part 3, 6.3.3', 'k3'], given.k3, 1, 'ground that slopes by less than 3 degrees'),
    k4: factor(['cyclones', 'Part 3, 6.3.4', 'k4'], given.k4, isInBelt ? 1.15 : 1, `an industrial building ${belt}`),
    Kd: factor(['direction', 'Part 3, 7.2.1', 'Kd'], given.kd, isInBelt ? 1 : 0.9, belt),
    Ka: given.ka === undefined ? areaFactor(area) : factor(KA, given.ka, 1, ''),
    Kc: factor(['combination', 'Part 3, 7.3.3.13', 'Kc'], given.kc, 1, 'no reduction'),
  };
  const [k1 = 1, k2 = 1, k3 = 1, k4 = 1, Kd = 1, Ka = 1, Kc = 1] = Object.values(factors).map(({ result }) => result);
  const Vz = Vb * k1 * k2 * k3 * k4;
  const pz = (0.6 * Vz ** 2) / 1000;
  const [pd, pl] = [Math.max(Kd * Ka * Kc, 0.7) * pz, Math.max(area.result, Ka) * pz];
  const values = { Vb, Vz, pz, pd, pl, k1, k2, k3, k4, Kd, Ka, Kc, Kap: area.result };
  const inside = factor(
    ['inside pressure, of either sign', 'Part 3, 7.3.2', 'Cpi'],
    given.cpi,
    openings <= 5 ? 0.2 : openings <= 20 ? 0.5 : 0.7,
    `openings of ${openings} % of the walls`,
  );
  const outside = ZONES.map((zone) => externalOf(shape, site, zone));
  const [EF = 0, GH = 0, EG = 0, FH = 0, local = 0] = outside.map(({ result }) => result);
  return {
    pd,
    pdLocal: pl,
    cpi: inside.result,
    cpe: { EF, GH, EG, FH, local: Math.min(local, EF, GH, EG) },
    workings: [
      ...Object.values(factors),
      ...(given.ka === undefined ? [] : [purlinAreaFactor(area)]),
      working(PRESSURE, pd, values),
      inside,
      ...outside,
    ],
  };
}
