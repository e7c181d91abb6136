import { boundsOf, rotated, type Outline, type Point, type Ring } from './outline.ts';

/** z is the horizontal centroidal axis and y the vertical; u and v are the major and minor principal axes. */
export type Axis = 'z' | 'y' | 'u' | 'v';

export interface Properties {
  readonly A: number;
  readonly centroid: Point;
  readonly Iz: number;
  readonly Iy: number;
  readonly Iyz: number;
  readonly Iu: number;
  readonly Iv: number;
  /** From z to u, anticlockwise, in radians. */
  readonly alpha: number;
  readonly rz: number;
  readonly ry: number;
  readonly ru: number;
  readonly rv: number;
}

export interface Moduli {
  /** To the farther fibre. */
  readonly Ze: number;
  /** To the nearer fibre. */
  readonly ZeNear: number;
  readonly Zp: number;
  /** Where the plastic neutral axis lies, across the axis. */
  readonly plasticAxis: number;
}

/** 2.2.4.1: 7850 kg/m3, as kg per metre for each mm2. */
export const MASS_PER_AREA = 7850e-6;

/** Green's theorem, about the origin. */
function integrate(rings: readonly Ring[]) {
  let [A, x, y, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  for (const ring of rings) {
    let previous = ring.at(-1) ?? [0, 0];
    for (const point of ring) {
      const x0 = previous[0];
      const y0 = previous[1];
      const x1 = point[0];
      const y1 = point[1];
      const cross = x0 * y1 - x1 * y0;
      const sx = x0 + x1;
      const sy = y0 + y1;
      A += cross;
      x += cross * sx;
      y += cross * sy;
      xx += cross * (sx * sx - x0 * x1);
      yy += cross * (sy * sy - y0 * y1);
      xy += cross * (sx * sy + x0 * y0 + x1 * y1);
      previous = point;
    }
  }
  return { A: A / 2, x: x / 6, y: y / 6, xx: xx / 12, yy: yy / 12, xy: xy / 24 };
}

export function propertiesOf(outline: Outline): Properties {
  const { A, x, y, xx, yy, xy } = integrate(outline.rings);
  const Iz = yy - (y * y) / A;
  const Iy = xx - (x * x) / A;
  const product = xy - (x * y) / A;
  const Iyz = Math.abs(product) < 1e-9 * (Iz + Iy) ? 0 : product;
  const spread = Math.hypot((Iz - Iy) / 2, Iyz);
  const Iu = (Iz + Iy) / 2 + spread;
  const Iv = (Iz + Iy) / 2 - spread;
  const alpha = Math.atan2(0 - 2 * Iyz, Iz - Iy) / 2;
  const r = (I: number) => Math.sqrt(I / A);
  return { A, centroid: [x / A, y / A], Iz, Iy, Iyz, Iu, Iv, alpha, rz: r(Iz), ry: r(Iy), ru: r(Iu), rv: r(Iv) };
}

function partBelow(ring: Ring, level: number): Ring {
  const kept: Point[] = [];
  let before = ring.at(-1) ?? [0, 0];
  for (const point of ring) {
    const [x0, y0, x1, y1] = [before[0], before[1], point[0], point[1]];
    if (y0 <= level !== y1 <= level) kept.push([x0 + ((x1 - x0) * (level - y0)) / (y1 - y0), level]);
    if (y1 <= level) kept.push(point);
    before = point;
  }
  return kept;
}

function moduliOf(outline: Outline, axis: Axis): Moduli {
  const { alpha } = propertiesOf(outline);
  const turned = rotated(outline, { z: 0, y: Math.PI / 2, u: -alpha, v: Math.PI / 2 - alpha }[axis]);
  const { A, Iz, centroid } = propertiesOf(turned);
  const { bottom, top } = boundsOf(turned);
  const below = (level: number) => integrate(turned.rings.map((ring) => partBelow(ring, level)));

  let [low, high] = [bottom, top];
  while (high - low > 1e-6 * (top - bottom)) {
    const middle = (low + high) / 2;
    if (below(middle).A < A / 2) low = middle;
    else high = middle;
  }
  const lower = below(high);
  const fibres = [top - centroid[1], centroid[1] - bottom];
  return {
    Ze: Iz / Math.max(...fibres),
    ZeNear: Iz / Math.min(...fibres),
    Zp: A * (centroid[1] - high) - 2 * (lower.y - lower.A * high),
    plasticAxis: high,
  };
}

/** An outline with its properties. Its moduli are worked out when first needed. */
export class Region {
  readonly outline: Outline;
  readonly properties: Properties;
  readonly #moduli: Partial<Record<Axis, Moduli>> = {};
  #bounds: ReturnType<typeof boundsOf> | undefined;

  constructor(outline: Outline) {
    this.outline = outline;
    this.properties = propertiesOf(outline);
  }

  get bounds(): ReturnType<typeof boundsOf> {
    return (this.#bounds ??= boundsOf(this.outline));
  }

  moduli(axis: Axis): Moduli {
    return (this.#moduli[axis] ??= moduliOf(this.outline, axis));
  }
}
