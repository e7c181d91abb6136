import { FREEDOMS, type Link, type Stiffness } from '../model/truss/structure.ts';
import { scaled, ZERO, type Vector } from '../model/truss/vectors.ts';
import { endSlopes, type SpanLoad } from './span-loads.ts';

/** A member stretches, twists, and turns at its start and its end about z and about y. Each has its force. */
export const STRAINS = 6;

/** The moments at two ends for their rotations from the chord, with Monforton and Wu's fixity factors. */
function bend(EI: number, L: number, [r1, r2]: readonly [number, number], out: Float64Array, at: number): void {
  const k = EI / (L * (4 - r1 * r2));
  const [first = 0, second = 0] = [out[at], out[at + 1]];
  out[at] = k * r1 * (12 * first + 6 * r2 * second);
  out[at + 1] = k * r2 * (6 * r1 * first + 12 * second);
}

/** One member in the stiffness method, by its deformations: a bar has one, and a member that bends has six. */
export class Element {
  readonly link: Link;
  readonly strains: number;
  /** The structure's freedoms that move it. */
  readonly freedoms: readonly number[];
  /** Row by row: each deformation for a unit movement of each of those freedoms. */
  readonly #shape: readonly number[];

  constructor(link: Link) {
    const { from, to, length, axes, fixity } = link;
    const x = axes[0];
    const start = FREEDOMS * from;
    const end = FREEDOMS * to;
    this.link = link;
    this.strains = fixity ? STRAINS : 1;
    if (!fixity) {
      this.freedoms = [start, start + 1, start + 2, end, end + 1, end + 2];
      this.#shape = [-x[0], -x[1], -x[2], x[0], x[1], x[2]];
      return;
    }
    this.freedoms = [start, end].flatMap((first) => [0, 1, 2, 3, 4, 5].map((k) => first + k));
    const [, y, z] = axes;
    const back = (vector: Vector) => scaled(vector, -1);
    const [acrossY, acrossZ] = [scaled(y, 1 / length), scaled(z, 1 / length)];
    this.#shape = [
      [back(x), ZERO, x, ZERO],
      [ZERO, back(x), ZERO, x],
      [acrossY, z, back(acrossY), ZERO],
      [acrossY, ZERO, back(acrossY), z],
      [back(acrossZ), y, acrossZ, ZERO],
      [back(acrossZ), ZERO, acrossZ, y],
    ].flat(2);
  }

  /** Writes its deformations under the structure's movements. */
  deform(moves: Float64Array, out: Float64Array, at: number): void {
    const { freedoms } = this;
    for (let row = 0, k = 0; row < this.strains; row++) {
      let sum = 0;
      for (let place = 0; place < freedoms.length; place++)
        sum += (this.#shape[k++] ?? 0) * (moves[freedoms[place] ?? 0] ?? 0);
      out[at + row] = sum;
    }
  }

  /** Turns deformations into forces, in place. */
  resist(stiffness: Stiffness, out: Float64Array, at: number, loads?: readonly SpanLoad[]): void {
    const { length, fixity } = this.link;
    out[at] = (stiffness.EA / length) * (out[at] ?? 0);
    if (!fixity) return;
    const { GJ, EIz, EIy } = stiffness;
    if (loads) {
      const [start, end] = endSlopes(loads, length);
      [start[1] / EIz, end[1] / EIz, -start[2] / EIy, -end[2] / EIy].forEach(
        (free, k) => (out[at + 2 + k] = (out[at + 2 + k] ?? 0) - free),
      );
    }
    out[at + 1] = fixity.twist ? (GJ / length) * (out[at + 1] ?? 0) : 0;
    bend(EIz, length, fixity.z, out, at + 2);
    bend(EIy, length, fixity.y, out, at + 4);
  }

  /** What its forces take from the freedom at one place in its list. */
  drawn(forces: Float64Array, at: number, place: number): number {
    let sum = 0;
    for (let row = 0; row < this.strains; row++)
      sum += (this.#shape[row * this.freedoms.length + place] ?? 0) * (forces[at + row] ?? 0);
    return sum;
  }

  /** Gives each entry of its stiffness matrix, by the equations of its freedoms. */
  assemble(stiffness: Stiffness, equations: Int32Array, add: (row: number, column: number, k: number) => void): void {
    const { freedoms } = this;
    for (let place = 0; place < freedoms.length; place++) {
      const column = equations[freedoms[place] ?? 0] ?? -1;
      if (column < 0) continue;
      for (let row = 0; row < this.strains; row++) scratch[row] = this.#shape[row * freedoms.length + place] ?? 0;
      this.resist(stiffness, scratch, 0);
      for (let other = 0; other < freedoms.length; other++)
        add(equations[freedoms[other] ?? 0] ?? -1, column, this.drawn(scratch, 0, other));
    }
  }
}

const scratch = new Float64Array(STRAINS);
