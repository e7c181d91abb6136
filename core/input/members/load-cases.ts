import type { DesignCode } from '../../codes/code.ts';
import { MemberError } from '../../columns/errors.ts';
import { loadNameOf } from '../../columns/load-names.ts';
import { COL, DESIGN_FORCES, type Column } from '../../columns/table.ts';
import { settled, settledMoment, type LoadCase } from '../../model/loads.ts';
import { BENDING, combinationsOf, hasServiceLoads, type Acting } from './combinations.ts';
import { NO_LOAD, spanEffects, USUAL_FACTOR, windRelieves, type OnSpan, type Spanning } from './span.ts';
import type { Values } from './values.ts';

export const noForceIn = (rowIndex: number): MemberError =>
  new MemberError(
    '',
    'No force is given. Give tension_kN, compression_kN, axial_kN or dead_kN; 0 if it carries nothing',
    rowIndex,
  );

export const hasDesignForce = (row: Values): boolean =>
  row.has(COL.tension) || row.has(COL.compression) || row.has(COL.axial);

export const givesMoment = (rows: readonly Values[]): boolean =>
  rows.some((row) => (row.get(COL.momentZ) ?? 0) !== 0 || (row.get(COL.momentY) ?? 0) !== 0);

const plus = (a: OnSpan, k: number, b: OnSpan): OnSpan =>
  b === NO_LOAD ? a : { udl: a.udl + k * b.udl, point: a.point + k * b.point, wind: a.wind + k * b.wind };

function designLoadsOf(row: Values, withWind: boolean): OnSpan {
  const [udl = 0, point = 0, wind = 0] = [row.get(COL.udl), row.get(COL.pointLoad), row.get(COL.windUdl)];
  return udl === 0 && point === 0 && wind === 0 ? NO_LOAD : { udl, point, wind: withWind ? wind : 0 };
}

function caseOf(
  name: string,
  { N, transient, row, design, service }: Acting,
  span: Spanning,
  withWind: boolean,
): LoadCase {
  const factor = row.get(COL.loadFactor) ?? 1;
  const size = (column: Column<number>) => factor * Math.abs(row.get(column) ?? 0);
  const own = designLoadsOf(row, withWind);
  const between = spanEffects(row, span, plus(design, factor, own), plus(service, factor / USUAL_FACTOR, own));
  const [Mz, My] = [size(COL.momentZ), size(COL.momentY)];
  const atEnd = (row.get(COL.momentAt) ?? (span.isSimple ? 'span' : 'end')) === 'end';
  const { w = 0, W = 0 } = between?.span ?? {};
  const mayHog = (moment = 0) => moment < 0 || (moment > 0 && row.get(COL.momentSign) === 'either');
  return {
    name,
    N: settled(factor * N),
    Mz: settledMoment(Mz + (between?.Mz ?? 0)),
    My: settledMoment(My + (between?.My ?? 0)),
    V: settled(size(COL.shear) + (between?.V ?? 0)),
    Vminor: settled(size(COL.shearMinor) + (between?.Vminor ?? 0)),
    Mt: settledMoment(size(COL.torsion)),
    transient,
    endMz: atEnd ? settledMoment(Mz) : 0,
    endMy: atEnd ? settledMoment(My) : 0,
    hogs: w < 0 || W < 0 || mayHog(row.get(COL.momentZ)),
    hogsAboutY: mayHog(row.get(COL.momentY)),
    span: between?.span,
  };
}

function casesOf(acting: Acting, span: Spanning): LoadCase[] {
  const { name, row } = acting;
  const whole = caseOf(name, acting, span, true);
  const isRelieved = windRelieves(row) || (row.get(COL.windUdl) ?? 0) * acting.design.udl < 0;
  if (!isRelieved) return [whole];
  const calm = caseOf(`${name || 'as given'}, without wind`, acting, span, false);
  // A tension that comes from the wind drops with it, and then no longer steadies the member.
  return calm.N > 0 && row.get(COL.loadType) === 'wind' ? [whole, calm, { ...calm, N: 0 }] : [whole, calm];
}

export const nameByForce = (N: number): string =>
  `${Math.round(Math.abs(N)) / 1000} kN${N > 0 ? ' T' : N < 0 ? ' C' : ''}`;

/** A row that gives both tension and compression is an envelope: its moments go with each. */
function addDesignCases(cases: LoadCase[], row: Values, span: Spanning, alone: boolean): void {
  const compression = row.get(COL.compression);
  const forces = [row.get(COL.tension), compression && -compression, row.get(COL.axial)].filter(
    (N) => N !== undefined && N !== 0,
  );
  const transient = row.get(COL.loadType) === 'wind';
  for (const N of forces.length > 0 ? forces : [0]) {
    const name = row.get(COL.case) ?? (alone && forces.length < 2 ? '' : nameByForce(N ?? 0));
    cases.push(...casesOf({ name, N: N ?? 0, transient, row, design: NO_LOAD, service: NO_LOAD }, span));
  }
}

/** Dead load and live load act together, so they cannot be two design cases. */
function requireWholeCases(rows: readonly Values[]): void {
  const natures = rows.map((row) => loadNameOf(row.get(COL.case) ?? '').natures);
  const alone = (nature: string) => natures.findIndex((one) => one.length === 1 && one[0] === nature);
  const live = alone('dead') < 0 ? -1 : alone('live');
  if (live < 0 || natures.some((one) => one.includes('dead') && one.includes('live'))) return;
  const fix = 'Put them in dead_kN, live_kN and wind_kN to have them combined, or give the combinations';
  throw new MemberError(COL.case.name, `Dead and live load are given as cases of their own. ${fix}`, live);
}

export function loadCasesOf(
  rows: readonly Values[],
  code: DesignCode,
  span: Spanning,
  mayHaveServiceLoads: boolean,
): LoadCase[] {
  const isService = mayHaveServiceLoads && rows.some(hasServiceLoads);
  if (!isService && rows.length > 1) requireWholeCases(rows);
  const cases: LoadCase[] = [];
  rows.forEach((row, i) => {
    if (isService && hasDesignForce(row)) {
      const column = DESIGN_FORCES.find((one) => row.has(one)) ?? COL.axial;
      throw new MemberError(
        column.name,
        'This member has both design forces and unfactored loads. Give only one kind',
        i,
      );
    }
    if (isService && (row.get(COL.loadFactor) ?? 1) !== 1) {
      throw new MemberError(COL.loadFactor.name, 'Unfactored loads get their factors from the code. Blank it', i);
    }
    if (!hasDesignForce(row) && !(isService && hasServiceLoads(row)) && !BENDING.some((column) => row.has(column))) {
      throw noForceIn(i);
    }
    if (!isService) addDesignCases(cases, row, span, rows.length === 1);
  });
  return isService ? combinationsOf(rows, code).flatMap((acting) => casesOf(acting, span)) : cases;
}
