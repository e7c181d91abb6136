import { AXES, cross, minus, norm, plus, scaled, unit, type Vector } from './vectors.ts';

/** A node moves along x, y and z, and turns about them. */
export const FREEDOMS = 6;

export interface Node {
  readonly label: string;
  readonly at: Vector;
  /** Which of its freedoms a support holds. */
  readonly held: readonly boolean[];
  /** Held out of plane; undefined where the user has not said. */
  readonly braced: boolean | undefined;
  readonly splice: boolean;
}

/** How fixed a member's start and end are in bending about its own axes: 0 is a hinge and 1 is rigid. */
export interface Fixity {
  readonly z: readonly [start: number, end: number];
  readonly y: readonly [start: number, end: number];
  readonly twist: boolean;
}

/** A member, as its place in the structure. */
export interface Link {
  readonly label: string;
  readonly from: number;
  readonly to: number;
  readonly length: number;
  /** Along it, and its section's y and z. */
  readonly axes: readonly [Vector, Vector, Vector];
  /** Undefined for a pin-ended bar. */
  readonly fixity: Fixity | undefined;
  readonly tensionOnly: boolean;
}

export interface Structure {
  readonly nodes: readonly Node[];
  readonly links: readonly Link[];
  /** The axis square to a plane truss; undefined in space. */
  readonly normal: 0 | 2 | undefined;
}

/** In N and mm. */
export interface Stiffness {
  readonly EA: number;
  readonly EIz: number;
  readonly EIy: number;
  readonly GJ: number;
  readonly weight: number;
}

export interface NodeLoad {
  readonly node: number;
  /** Forces, then moments. */
  readonly force: readonly number[];
  /** Of its support. */
  readonly move: Vector | undefined;
}

/** `force` is whole for a point load, for each mm otherwise, and for `weight` a multiple of the member's own. */
export interface LinkLoad {
  readonly link: number;
  readonly shape: 'point' | 'even' | 'rising' | 'falling' | 'weight';
  readonly force: Vector;
  readonly start: number;
  readonly end: number;
}

/** A load case as it is given. */
export interface Loading {
  readonly name: string;
  readonly onNodes: readonly NodeLoad[];
  readonly onLinks: readonly LinkLoad[];
}

/** Load cases, each times a factor. */
export type Terms = readonly (readonly [loading: Loading, factor: number])[];

export interface Combination {
  readonly name: string;
  readonly terms: Terms;
  /** It includes wind or earthquake. */
  readonly transient: boolean;
}

/** Its deflection is what `terms` add to `base`, which matters only where members go slack. */
export interface ServiceCase {
  readonly name: string;
  readonly terms: Terms;
  readonly base: Terms;
}

/** All that a truss is analysed for. */
export interface TrussLoads {
  readonly loadings: readonly Loading[];
  /** Each case by itself, and the combinations that are not designed for. */
  readonly reported: readonly Combination[];
  readonly design: readonly Combination[];
  readonly service: readonly ServiceCase[];
}

/** The entry of a list at a place that is known to be in it. */
export function entry<T>(list: ArrayLike<T>, index: number): T {
  const found = list[index];
  if (found === undefined) throw new RangeError(`There is no entry ${index} among ${list.length}`);
  return found;
}

/** z is level and y points upward; on an upright member z is the structure's. `roll` then turns both, in radians. */
export function placeLink(from: Vector, to: Vector, roll: number): Pick<Link, 'length' | 'axes'> {
  const x = unit(minus(to, from));
  const level = cross(x, AXES[1]);
  const z = norm(level) < 1e-6 ? AXES[2] : unit(level);
  const y = cross(z, x);
  const tidy = (value: number) => (Math.abs(value) < 1e-12 ? 0 : value);
  const [cos, sin] = [tidy(Math.cos(roll)), tidy(Math.sin(roll))];
  return { length: norm(minus(to, from)), axes: [x, plus(scaled(y, cos), z, sin), plus(scaled(z, cos), y, -sin)] };
}

/** A member as seen from one of its nodes. */
export interface Spoke {
  readonly link: number;
  readonly other: number;
  /** Away from the node. */
  readonly along: Vector;
}

export function spokesOf({ nodes, links }: Structure): Spoke[][] {
  const spokes = nodes.map((): Spoke[] => []);
  links.forEach(({ from, to, axes: [x] }, link) => {
    spokes[from]?.push({ link, other: to, along: x });
    spokes[to]?.push({ link, other: from, along: scaled(x, -1) });
  });
  return spokes;
}

export const isSupport = ({ held }: Node): boolean => held.includes(true);

/** Whether the analysis of a plane truss leaves a freedom out. */
export const isOutOfPlane = ({ normal }: Structure, freedom: number): boolean =>
  normal !== undefined && (freedom < 3 ? freedom === normal : freedom - 3 !== normal);

/** The axes along which (from freedom 0) or about which (from 3) a node cannot move. */
export const heldAxes = (structure: Structure, { held }: Node, first: 0 | 3): Vector[] =>
  AXES.filter((_, axis) => held[first + axis] === true || isOutOfPlane(structure, first + axis));
