import type { Placement } from './placement.ts';
import type { Axis, Moduli, Properties, Region } from './properties.ts';

type BendingModuli = Omit<Moduli, 'plasticAxis'>;

/** How a section bends. Tacks carry no shear along the member (7.8.4), so across them each piece bends by itself. */
export interface Flexure {
  readonly Iyz: number;
  readonly alpha: number;
  isApart(axis: Axis): boolean;
  inertia(axis: Axis): number;
  /** About the other axis of the pair, which resists lateral buckling. */
  lateralInertia(axis: Axis): number;
  moduli(axis: Axis): BendingModuli;
}

const OTHER = { z: 'y', y: 'z', u: 'v', v: 'u' } as const;

const inertiaOf = ({ Iz, Iy, Iu, Iv }: Properties, axis: Axis) =>
  axis === 'z' ? Iz : axis === 'y' ? Iy : axis === 'u' ? Iu : Iv;

function axesApart({ arrangement, covers }: Placement, latticed: boolean): readonly Axis[] {
  if (latticed || arrangement === undefined || covers.length > 0) return [];
  return arrangement === 'opposite' ? ['y'] : arrangement === 'same-side' ? ['z'] : ['z', 'y', 'u', 'v'];
}

export function flexureOf(placement: Placement, latticed: boolean, whole: Region, piece: Region): Flexure {
  const { count, arrangement } = placement;
  const apart = axesApart(placement, latticed);
  const isApart = (axis: Axis) => apart.includes(axis);
  const inertia = (axis: Axis) =>
    isApart(axis) ? count * inertiaOf(piece.properties, axis) : inertiaOf(whole.properties, axis);
  // Mirror images hold each other square; the two angles of a star lean the same way.
  const leans = arrangement === 'star';
  const { Iyz, alpha } = (leans ? piece : whole).properties;
  return {
    Iyz: leans ? count * Iyz : Iyz,
    alpha,
    isApart,
    inertia,
    lateralInertia: (axis) => (leans ? inertia(OTHER[axis]) : inertiaOf(whole.properties, OTHER[axis])),
    moduli(axis) {
      if (!isApart(axis)) return whole.moduli(axis);
      const { Ze, ZeNear, Zp } = piece.moduli(axis);
      return { Ze: count * Ze, ZeNear: count * ZeNear, Zp: count * Zp };
    },
  };
}
