import type { Connection } from '../model/connection.ts';
import { inPlaneAxis } from '../model/geometry/slenderness.ts';
import { momentFrom, shearFrom, type LoadCase } from '../model/loads.ts';
import type { Bar } from '../model/member.ts';
import { GRAVITY } from '../model/truss/stiffness.ts';
import { MASS_PER_AREA } from '../sections/properties.ts';
import type { Section } from '../sections/section.ts';

/** In N/mm. */
export const weightOf = ({ properties }: Section): number => (properties.A * MASS_PER_AREA * GRAVITY) / 1000;

/** Table 4: a beam's own weight is taken 1.5 times, or 0.9 times where it holds down an uplift. */
function withSelfWeight({ member, section }: Bar, loadCase: LoadCase): LoadCase {
  const { Mz, My, V, Vminor, span } = loadCase;
  if (!member.span?.selfWeight || !span) return loadCase;
  const { length: L, slope, sagRods } = member.span;
  const square = weightOf(section) * Math.cos(slope);
  const [heavy, light] = [span.w + 1.5 * square, span.w + 0.9 * square];
  const w = Math.abs(light) > Math.abs(heavy) ? light : heavy;
  const more = Math.abs(w) - Math.abs(span.w);
  const [down, bay] = [1.5 * weightOf(section) * Math.sin(slope), L / (sagRods + 1)];
  return {
    ...loadCase,
    Mz: Mz + (more * L * L) / 8,
    V: V + (more * L) / 2,
    My: My + (down * bay * bay) / 8,
    Vminor: Vminor + (down * bay) / 2,
    span: { ...span, w },
  };
}

/** The loads between the joints, bending the member about y. */
function turned(loadCase: LoadCase): LoadCase {
  const { Mz, My, V, Vminor, span } = loadCase;
  if (!span || span.isAnalysed) return loadCase;
  const [M, shear] = [momentFrom(span, span.length), shearFrom(span, span.length)];
  const less = (total: number, part: number) => (total - part < 1e-6 * total ? 0 : total - part);
  return { ...loadCase, Mz: less(Mz, M), My: My + M, V: less(V, shear), Vminor: Vminor + shear, span: undefined };
}

/** From the middle of the gusset to the centroid of a strut that lies on one face of it. An angle has its own rule, 7.5.1.2. */
export function offsetOf({ member, section }: Bar, connection: Pick<Connection, 'kind' | 'gusset'>): number {
  const { shape, count, leg, properties, attachment } = section;
  const isJoined = connection.kind === 'bolted' || connection.kind === 'welded';
  if (!isJoined || count > 1 || leg === 'flanges' || section.isTube || shape.kind === 'angle') return 0;
  if (!member.loads.compression || member.loading === 'concentric') return 0;
  const [x, y] = properties.centroid;
  return connection.gusset / 2 + (shape.kind === 'channel' ? x : shape.kind === 'tee' ? y : attachment.element.t / 2);
}

function withOffset({ section }: Bar, loadCase: LoadCase, offset: number): LoadCase {
  const M = -loadCase.N * offset;
  if (M <= 0) return loadCase;
  return section.liesOnFlange ? { ...loadCase, Mz: loadCase.Mz + M } : { ...loadCase, My: loadCase.My + M };
}

/** The cases that bend this section: with its own weight, its offset from the gusset, and its way round in the truss. */
export function bentCases(bar: Bar, offset: number): readonly LoadCase[] {
  const { span, loads } = bar.member;
  let cases = loads.bent;
  if (span) cases = cases.map((one) => withSelfWeight(bar, one));
  const axis = cases.length > 0 ? inPlaneAxis(bar) : 'z';
  if (axis === 'y') cases = cases.map(turned);
  else if (axis === undefined) cases = [...cases, ...cases.filter((one) => one.span).map(turned)];
  if (offset === 0 || !loads.compression) return cases;
  const squashed = loads.bent.includes(loads.compression) ? cases : [...cases, loads.compression];
  return squashed.map((one) => withOffset(bar, one, offset));
}
