import type { Holes } from '../../model/connection.ts';
import {
  bendingAxes,
  capacitiesAbout,
  compressesLargerFlange,
  isRound,
  lateralInertia,
  shearsOn,
} from '../../model/geometry/bending-axes.ts';
import { areaLostToHoles, moduliLost, netAreaFactor, NEXT_TO_NOTHING } from '../../model/geometry/holed-flange.ts';
import { diagramOf, heightFactor } from '../../model/geometry/moment-diagram.ts';
import { freeLength } from '../../model/geometry/slenderness.ts';
import type { LoadCase } from '../../model/loads.ts';
import { atMost, working, type Check, type Working } from '../../model/working.ts';
import type { Axis } from '../../sections/properties.ts';
import type { Axial, Bending, CodedBar, Strut } from '../code.ts';
import { shearArea } from '../is800-2007/shear.ts';
import { interaction, strength, unity } from '../strength.ts';
import { blended } from './compression.ts';
import { modulusKept, UNCONFIRMED_WIDTHS } from './plate-widths.ts';

const shearRule = (title: string) =>
  strength(title, '6.4.2', 'V', 'Use a section with a heavier web', [
    'Va = k * fy * Av',
    'kN',
    'k is 0.4 on the webs; on other shapes, what keeps the peak to 0.45',
  ]);
const SHEAR = { z: shearRule('shear'), y: shearRule('minor axis shear') };

const UNSUPPORTED = strength(
  'lateral buckling',
  '6.2.3, 6.2.4',
  'M',
  'Restrain the member sideways at shorter intervals',
  ['l = kh * L', 'mm', 'kh is 1.2 for a load on the top flange'],
  ['Y = 2650000 / (l / r)^2', 'MPa'],
  ['X = Y * sqrt(1 + (l * T / (r * D))^2 / 20)', 'MPa'],
  ['fcb = X + k2 * Y', 'MPa', 'k2 is 0 unless the smaller flange, or the tip of a leg, is in compression'],
  ['sigmabc = 0.66 * fcb * fy / (fcb^1.4 + fy^1.4)^(1 / 1.4)', 'MPa'],
  ['Ma = min(sigmabc * Zc, 0.66 * fy * Z)', 'kNm', 'Zc is to the compressed edge'],
);

const STRESSES = [
  ['fbz = Mz / Zz', 'MPa', 'Z keeps to the widths of 3.5.2, and is net of holes in a flange'],
  ['fby = My / Zy', 'MPa'],
] as const;
const SECTION = interaction('axial force with bending', '7.1', ...STRESSES, [
  'U = N / Na + fbz / (0.66 * fy) + fby / (0.66 * fy)',
  '',
  'Na is 0.6 fy on the net effective area, or in compression the effective area',
]);
const COMPRESSED_EDGE = interaction('bending with lateral buckling', '6.2.3, 7.1.2', [
  'U = max(0, Mz / Maz + My / May - relief)',
  '',
  'tension relieves the compressed edge',
]);
const BEAM_COLUMN = interaction('buckling with bending', '7.1.1', [
  'U = P / Pa + kz * Mz / Maz + ky * My / May',
  '',
  'each k is 1/(1 - fac/0.6fcc), or 1 below P/Pa = 0.15; Cm is 1',
]);

function shear({ section, fy }: CodedBar, axis: 'z' | 'y'): Working {
  const Av = shearArea(section, axis);
  const hasWebs = axis === 'z' && ['beam', 'channel', 'welded-i', 'rhs'].includes(section.shape.kind);
  const k = hasWebs ? 0.4 : 0.3;
  return working(SHEAR[axis], k * fy * Av, { Va: k * fy * Av, k, fy, Av });
}

/** A flange or a flat loses the whole of its holes. A leg or a web keeps them, unless they are large for it. */
function effectiveModulus(bar: CodedBar, axis: Axis, holes: Holes | undefined): number {
  const { section } = bar;
  const k = section.liesOnFlange || section.shape.kind === 'flat' ? 1 : netAreaFactor(bar);
  const toHoles = moduliLost(section, axis, areaLostToHoles(section, holes, k)).elastic;
  return Math.max(NEXT_TO_NOTHING, section.flexure.moduli(axis).Ze * modulusKept(bar, axis) - toHoles);
}

/** From 0 with equal flanges down to -1 with none in compression. */
function k2Of({ section }: CodedBar, axis: Axis, loadCase: LoadCase): number {
  const { shape, torsion, flexure, apart } = section;
  const { Ze, ZeNear } = flexure.moduli(axis);
  if (axis === 'z' && torsion.topShare !== undefined)
    return compressesLargerFlange(section, loadCase) ? 0 : -Math.abs(2 * torsion.topShare - 1);
  const hasTips = (shape.kind === 'angle' || shape.kind === 'tee') && !apart;
  return hasTips || ZeNear > 1.001 * Ze ? -1 : 0;
}

/** 6.2.3 and 6.2.4, with no increase for a stocky web. */
function unsupported(bar: CodedBar, axis: Axis, loadCase: LoadCase, Z: number): Working | undefined {
  const { section, fy } = bar;
  const [L, I] = [freeLength(bar, loadCase, axis), lateralInertia(section, axis)];
  if (L === 0 || I === undefined) return undefined;
  const kh = axis === 'y' ? 1 : heightFactor(diagramOf(bar, loadCase));
  const l = kh * L;
  const { shape, properties } = section;
  const { left, right, bottom, top } = (section.flexure.isApart(axis) ? section.piece : section).bounds;
  const [r, D] = [Math.sqrt(I / properties.A), axis === 'z' ? top - bottom : Math.max(top - bottom, right - left)];
  const hasFlanges = axis === 'z' && ['beam', 'channel', 'welded-i'].includes(shape.kind);
  const T = !hasFlanges
    ? section.thinnest
    : shape.kind === 'welded-i'
      ? Math.min(shape.top.t, shape.bottom.t)
      : 'tf' in shape
        ? shape.tf
        : 0;
  const k2 = k2Of(bar, axis, loadCase);
  const Y = 26.5e5 / (l / r) ** 2;
  const X = Y * Math.sqrt(1 + ((l * T) / (r * D)) ** 2 / 20);
  const fcb = X + k2 * Y;
  const sigmabc = 0.66 * blended(fcb, fy);
  const { Ze, ZeNear } = section.flexure.moduli(axis);
  const Zc =
    axis === 'z' && compressesLargerFlange(section, loadCase) && properties.centroid[1] > (top + bottom) / 2
      ? (Z * ZeNear) / Ze
      : Z;
  const Ma = Math.min(sigmabc * Zc, 0.66 * fy * Z);
  const values = { Ma, sigmabc, fcb, X, Y, k2, l, L, kh, r, T, D, Z, Zc, fy };
  return working(UNSUPPORTED, Ma, values, undefined, k2 === 0 ? undefined : 'k2 for unequal flanges');
}

/** 7.1.1 */
function beamColumn(
  { section, fy }: CodedBar,
  loadCase: LoadCase,
  strut: Strut,
  moments: Record<'Mz' | 'My' | 'Maz' | 'May', number>,
  from: Working[],
): Check {
  const [P, Pa] = [-loadCase.N, strut.working.result];
  // fcc = fy / lambda^2. Past 0.6 fcc the strut has failed already, and the factor is only kept finite.
  const amplifier = (lambda: number) =>
    P / Pa < 0.15 ? 1 : 1 / Math.max(0.01, 1 - (P * lambda ** 2) / (strut.Ae * 0.6 * fy));
  // The resultant on a round section may act in the weaker direction.
  const lamz = isRound(section) && loadCase.My > 0 ? Math.max(strut.z.lambda, strut.y.lambda) : strut.z.lambda;
  const [kz, ky] = [amplifier(lamz), amplifier(strut.y.lambda)];
  const values = {
    ...moments,
    U: P / Pa + (kz * moments.Mz) / moments.Maz + (ky * moments.My) / moments.May,
    P,
    Pa,
    kz,
    ky,
  };
  return unity(BEAM_COLUMN, values, loadCase, from, P / Pa < 0.15 ? undefined : 'the amplified form of 7.1.1');
}

/** Sections 6 and 7, for one load case. */
export function bending(bar: CodedBar, loadCase: LoadCase, { Td, strut, holes }: Axial): Bending {
  const { section, fy } = bar;
  const { V, Vminor } = shearsOn(section, loadCase);
  const major = shear(bar, 'z');
  const checks = [
    ...(V > 0 ? [atMost(major, V, loadCase)] : []),
    ...(Vminor > 0 ? [atMost(shear(bar, 'y'), Vminor, loadCase)] : []),
  ];
  const Vd = V > 0 ? major.result : undefined;
  if (loadCase.Mz + loadCase.My === 0) return { checks, Mdz: undefined, Mdy: undefined, Vd, room: (target) => target };

  const axes = bendingAxes(bar, loadCase);
  const { M1: Mz, M2: My } = axes;
  const [Zz, Zy] = [effectiveModulus(bar, axes.first, holes), effectiveModulus(bar, axes.second, holes)];
  const [fbz, fby] = [Mz / Zz, My / Zy];
  const isTrimmed = (Mz > 0 && modulusKept(bar, axes.first) < 1) || (My > 0 && modulusKept(bar, axes.second) < 1);
  const share = (fbz + fby) / (0.66 * fy);
  const [N, Na] = [Math.abs(loadCase.N), loadCase.N > 0 ? Td : 0.6 * fy * (strut?.Ae ?? section.properties.A)];
  const stresses = { U: N / Na + share, N, Na, fbz, fby, Mz, My, Zz, Zy, fy };
  checks.push(
    unity(
      SECTION,
      stresses,
      loadCase,
      axes.resolution && [axes.resolution],
      isTrimmed ? UNCONFIRMED_WIDTHS : undefined,
    ),
  );

  const [first, second] = [unsupported(bar, axes.first, loadCase, Zz), unsupported(bar, axes.second, loadCase, Zy)];
  const moments = { Mz, My, Maz: first?.result ?? 0.66 * fy * Zz, May: second?.result ?? 0.66 * fy * Zy };
  const from = [Mz > 0 ? first : undefined, My > 0 ? second : undefined].filter((one) => one !== undefined);
  if (loadCase.N < 0 && strut) checks.push(beamColumn(bar, loadCase, strut, moments, from));
  else if (from.length > 0) {
    const relief = N / (section.properties.A * 0.66 * fy);
    const values = { ...moments, relief, U: Math.max(0, Mz / moments.Maz + My / moments.May - relief) };
    checks.push(unity(COMPRESSED_EDGE, values, loadCase, from));
  }
  return { checks, ...capacitiesAbout(axes, loadCase, moments.Maz, moments.May), Vd, room: (target) => target - share };
}
