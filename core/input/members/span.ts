import { MemberError } from '../../columns/errors.ts';
import { COL, DESIGN_FORCES, UNFACTORED_FORCES, UNFACTORED_SPAN_LOADS, type Column } from '../../columns/table.ts';
import { momentFrom, shearFrom, type LoadCase, type SpanLoads, type Transverse } from '../../model/loads.ts';
import type { Span } from '../../model/member.ts';
import type { Values } from './values.ts';

/** How a member carries loads between its joints. A truss member has no `beam`. */
export interface Spanning {
  readonly length: number;
  readonly beam: Span | undefined;
  /** The user has called it a beam or purlin, so its ends carry no moment unless the row says so. */
  readonly isSimple: boolean;
}

export const SPAN_LOADS = [COL.udl, COL.windUdl, COL.pointLoad, ...UNFACTORED_SPAN_LOADS];
const VERTICAL = SPAN_LOADS.filter((column) => column !== COL.windUdl && column !== COL.unfactoredWindUdl);
const SERVICE = [COL.serviceUdl, COL.servicePoint];

/** Table 6, for elastic and for brittle cladding. */
const DEFLECTION_RATIOS = { purlin: [150, 180], industrial: [240, 300], other: [300, 360] } as const;

const rowWith = (loadRows: readonly Values[], columns: readonly Column[]) =>
  loadRows.findIndex((row) => columns.some((column) => row.has(column)));

const AXIAL = [...DESIGN_FORCES, ...UNFACTORED_FORCES];
const BENDS = [...SPAN_LOADS, ...SERVICE, COL.momentZ, COL.momentY];

/** A slope or a bearing that was meant for the purlins does not turn a tie into one, and so drop its connection. */
function useOf(values: Values, loadRows: readonly Values[]): Span['use'] | 'truss' {
  const given = values.get(COL.use);
  const isBeam = values.has(COL.bearing) || values.has(COL.deflectionRatio) || rowWith(loadRows, SERVICE) >= 0;
  if (given ?? !(isBeam || values.has(COL.slope) || values.get(COL.sagRods))) return given ?? 'truss';
  const carries = (columns: readonly Column[]) => loadRows.some((row) => columns.some((column) => row.get(column)));
  const isAxial = carries(AXIAL) || loadRows.some(({ further }) => further.some(({ N }) => N));
  if (isAxial && !carries(BENDS)) return 'truss';
  if (values.has(COL.slope) || (values.get(COL.sagRods) && !isAxial)) return 'purlin';
  return isBeam ? 'beam' : 'truss';
}

function requireNone(row: number, column: Column, message: string): void {
  if (row >= 0) throw new MemberError(column.name, message, row);
}

export function spanningOf(values: Values, loadRows: readonly Values[], memberLength: number): Spanning {
  const length = Math.max(memberLength, values.get(COL.lengthIn) ?? 0);
  const use = useOf(values, loadRows);
  const spanless = length > 0 ? -1 : loadRows.findIndex((row) => SPAN_LOADS.some((column) => row.get(column)));
  requireNone(spanless, COL.length, 'It is blank, so the load between the joints has no span. Give it');
  if (use === 'truss') {
    const stray = 'Service loads are for the deflection of a beam or purlin. Blank them, or change this';
    if (values.has(COL.use)) requireNone(rowWith(loadRows, SERVICE), COL.use, stray);
    const sloped = values.get(COL.slope) ? rowWith(loadRows, VERTICAL) : -1;
    requireNone(sloped, COL.slope, 'Only the loads of a purlin are resolved by it. Blank it, or change use');
    return { length, beam: undefined, isSimple: false };
  }
  const ratios = DEFLECTION_RATIOS[use === 'purlin' ? use : (values.get(COL.building) ?? 'other')];
  const beam = {
    use,
    length,
    slope: ((values.get(COL.slope) ?? 0) * Math.PI) / 180,
    sagRods: values.get(COL.sagRods) ?? 0,
    bearing: values.get(COL.bearing),
    selfWeight: values.get(COL.selfWeight) !== 'no',
    deflectionRatio: values.get(COL.deflectionRatio) ?? ratios[values.get(COL.cladding) === 'brittle' ? 1 : 0],
    heldDownSlope: values.get(COL.heldDownSlope) === 'yes',
  };
  return { length, beam, isSimple: values.has(COL.use) };
}

/** Loads on a span: two vertical, and wind square to the roof. Downward is positive. */
export interface OnSpan {
  readonly udl: number;
  readonly point: number;
  readonly wind: number;
}

export const NO_LOAD: OnSpan = { udl: 0, point: 0, wind: 0 };

/** Square to the roof, and down its slope. */
function resolved({ udl, point, wind }: OnSpan, slope = 0): readonly [Transverse, Transverse] {
  const [cos, sin] = [Math.cos(slope), Math.sin(slope)];
  return [
    { w: udl * cos + wind, W: point * cos },
    { w: Math.abs(udl) * sin, W: Math.abs(point) * sin },
  ];
}

/** Where a service load is blank, its design load over this stands for it. */
export const USUAL_FACTOR = 1.5;

/** A moment that is given is taken to deflect the span as a uniform load would. */
function serviceLoads(
  row: Values,
  { length: L, slope, sagRods }: Span,
  design: OnSpan,
  service: OnSpan,
): SpanLoads['service'] {
  const asUdl = (column: Column<number>, l: number) =>
    (8 * (row.get(COL.loadFactor) ?? 1) * Math.abs(row.get(column) ?? 0)) / (USUAL_FACTOR * l * l);
  const [square, down] = resolved(service, slope);
  const [most, mostDown] = resolved(design, slope);
  const [udl, point] = [row.get(COL.serviceUdl), row.get(COL.servicePoint)];
  // A service load is given square to the roof. Down the slope it is the same share of its design load.
  const share = (given: number, whole: number) => Math.min(1, Math.abs(given / whole)) || 0;
  return [
    { w: Math.abs(udl ?? Math.abs(square.w) + asUdl(COL.momentZ, L)), W: Math.abs(point ?? square.W) },
    {
      w:
        (udl === undefined || design.wind !== 0 ? down.w : mostDown.w * share(udl, most.w)) +
        asUdl(COL.momentY, L / (sagRods + 1)),
      W: point === undefined ? down.W : mostDown.W * share(point, most.W),
    },
  ];
}

type Effects = Pick<LoadCase, 'Mz' | 'My' | 'V' | 'Vminor' | 'span'>;

/** The greatest moments and shears on a simple span. Sag rods shorten it for the loads down the slope. */
export function spanEffects(
  row: Values,
  { length, beam }: Spanning,
  design: OnSpan,
  service: OnSpan,
): Effects | undefined {
  if (!beam && design.udl === 0 && design.point === 0 && design.wind === 0) return undefined;
  const [square, down] = resolved(design, beam?.slope);
  const bay = length / ((beam?.sagRods ?? 0) + 1);
  return {
    Mz: momentFrom(square, length),
    V: shearFrom(square, length),
    My: momentFrom(down, bay),
    Vminor: shearFrom(down, bay),
    span: { ...square, length, service: beam && serviceLoads(row, beam, design, service) },
  };
}

/** The wind drops, and then relieves nothing. */
export const windRelieves = (row: Values): boolean => (row.get(COL.windUdl) ?? 0) * (row.get(COL.udl) ?? 0) < 0;
