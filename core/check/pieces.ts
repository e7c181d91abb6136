import type { CodedBar, Ties } from '../codes/code.ts';
import { faceOf, shearsAcross } from '../codes/is800-2007/lattice.ts';
import { interaction, unity } from '../codes/strength.ts';
import { lengthsOf } from '../model/geometry/slenderness.ts';
import { isFactored, type LoadCase } from '../model/loads.ts';
import { E } from '../model/steel.ts';
import type { Check, Rule, Step } from '../model/working.ts';
import { worstOfEach } from './bending.ts';

const ruleOf = (title: string, ...steps: Step[]): Rule => ({
  ...interaction(title, 'statics', ...steps),
  fix: 'Use heavier pieces, set them further apart, or tie them closer with lacing_spacing_mm',
});

const BUCKLING = ruleOf(
  'one piece between its ties',
  [
    'F = P / n + 2 * (kz * Mz / hz + ky * My / hy) / n',
    'kN',
    "h is between the pieces' centroids; k adds the bow of a strut",
  ],
  ['KLr = a / r1', '', 'a is between the ties'],
  ['U = F / (A1 * fc) + Uz', '', 'Uz is the bending of each piece about its own z axis'],
);
const BETWEEN_BATTENS = ruleOf(
  'one piece bent between battens',
  ['F = N / n + 2 * (Mz / hz + My / hy) / n', 'kN', 'with the moments half a bay from their peak'],
  ['M1z = Vz * c / (2 * n)', 'kNm', 'from the shear, over the clear length c between battens'],
  ['M1y = Vy * c / (2 * n)', 'kNm'],
  ['U = F / (A1 * fa) + (M1z / Z1z + M1y / Z1y) / fb + Uz', ''],
);

/** 1 / (1 - P / Pe), at the load that would fail the member. Past Pe it has failed already, and this is only kept finite. */
function amplifier({ member, section }: CodedBar, P: number, KL: number, r: number): number {
  const atFailure = isFactored(member.code.loadFactors) ? P : P / 0.6;
  return 1 / Math.max(0.01, 1 - (atFailure * (KL / r) ** 2) / (Math.PI ** 2 * E * section.properties.A));
}

function checkCase(bar: CodedBar, ties: Ties, loadCase: LoadCase, areaKept: number): Check[] {
  const { member, section, fy } = bar;
  const { code } = member;
  const { piece, count: n } = section;
  const isBox = section.arrangement === 'box';
  const [Mz, My] = [isBox ? loadCase.Mz : 0, loadCase.My];
  const [Vz, Vy] = shearsAcross(bar, loadCase);
  if (Vz + Vy === 0) return [];
  const hy = faceOf(section).centroids;
  const hz = isBox ? section.spacing - 2 * piece.properties.centroid[1] : hy;
  const aboutZ = { ...loadCase, N: 0, My: 0 };
  const Mdz = isBox ? undefined : code.bending(bar, aboutZ, { Td: Infinity, strut: undefined, holes: undefined }).Mdz;
  const Uz = Mdz === undefined ? 0 : loadCase.Mz / Mdz;

  const { KLz, rz, KLy, ry } = lengthsOf(bar);
  const P = -loadCase.N;
  const [kz, ky] = P > 0 ? [amplifier(bar, P, KLz, rz), amplifier(bar, P, KLy, ry)] : [1, 1];
  const [a, r1, A1] = [ties.spacing, piece.properties.rv, piece.properties.A * areaKept];
  const stress = code.stresses.strut(a / r1, fy);
  const F = P / n + (2 * ((kz * Mz) / hz + (ky * My) / hy)) / n;
  const shared = { n, hz, hy, A1, Uz };
  const squashed = {
    ...shared,
    U: F / (A1 * stress.result) + Uz,
    F,
    P,
    kz,
    ky,
    Mz,
    My,
    KLr: a / r1,
    a,
    r1,
    fc: stress.result,
  };
  const checks = F > 0 ? [unity(BUCKLING, squashed, loadCase, [stress])] : [];
  if (ties.kind !== 'battens') return checks;

  const inBay = { N: Math.abs(P), Mz: Math.max(0, kz * Mz - (Vz * a) / 2), My: Math.max(0, ky * My - (Vy * a) / 2) };
  const c = Math.max(0, a - ties.depth);
  const [M1z, M1y, Z1z, Z1y] = [(Vz * c) / (2 * n), (Vy * c) / (2 * n), piece.moduli('z').Ze, piece.moduli('y').Ze];
  const [fa, fb] = [code.stresses.direct(fy), code.stresses.bending(fy)];
  const force = inBay.N / n + (2 * (inBay.Mz / hz + inBay.My / hy)) / n;
  const U = force / (A1 * fa) + (M1z / Z1z + M1y / Z1y) / fb + Uz;
  const bent = { ...shared, ...inBay, U, F: force, M1z, M1y, Z1z, Z1y, Vz, Vy, c, fa, fb };
  return [...checks, unity(BETWEEN_BATTENS, bent, loadCase)];
}

/** A laced or battened member carries a moment as a couple between its pieces, and battens leave the shear to them too. */
export function pieceChecks(bar: CodedBar, ties: Ties | undefined, cases: readonly LoadCase[]): Check[] {
  if (!ties || ties.kind === 'tacks' || cases.length === 0) return [];
  const areaKept = bar.member.code.compression(bar, 'firm').Ae / bar.section.properties.A;
  return worstOfEach(cases.flatMap((loadCase) => checkCase(bar, ties, loadCase, areaKept)));
}
