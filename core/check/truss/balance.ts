import type { LoadCase } from '../../model/loads.ts';
import { standingOf } from '../../model/truss/outline.ts';
import { entry, isSupport, spokesOf, type Spoke, type Structure } from '../../model/truss/structure.ts';
import { norm, plus, ZERO, type Vector } from '../../model/truss/vectors.ts';

/** What the forces given for a truss's members say of its nodes. */
export interface Balance {
  /** The nodes that must have a load, or may have one. */
  readonly loaded: Set<number>;
  /** Those that no likely load would balance, with the case and the force left over. */
  readonly unbalanced: Map<number, { readonly caseName: string; readonly force: number }>;
}

/** What rounding, and the members' own weight, may leave over: a share of the largest force, and N. */
const [SHARE, LEAST] = [0.02, 500];

interface Left {
  readonly caseName: string;
  readonly transient: boolean;
  readonly force: Vector;
  readonly allowed: number;
}

/** Forces that are not named alike in every member need not act together, so only the named cases are summed. */
function leftOver(spokes: readonly Spoke[], casesOf: readonly (readonly LoadCase[] | undefined)[]): Left[] {
  const all = spokes.map(({ link }) => casesOf[link] ?? []);
  if (all.some((cases) => cases.some(({ V, Vminor }) => V + Vminor > 0))) return [];
  const named = all.map((cases) => new Map(cases.map((one) => [one.name, one])));
  if (named.some((byName, i) => byName.size < entry(all, i).length)) return [];
  return (all[0] ?? []).flatMap(({ name, transient }) => {
    const forces = named.flatMap((byName) => byName.get(name)?.N ?? []);
    if (forces.length < spokes.length) return [];
    const force = spokes.reduce((sum, { along }, i) => plus(sum, along, entry(forces, i)), ZERO);
    return [{ caseName: name, transient, force, allowed: LEAST + SHARE * Math.max(...forces.map(Math.abs)) }];
  });
}

/**
 * The loads are not given, so any that is likely is allowed: downward anywhere, and wind on the top chord. A pull
 * sideways or upward cannot be one.
 */
export function balanceOf(structure: Structure, casesOf: readonly (readonly LoadCase[] | undefined)[]): Balance {
  const balance: Balance = { loaded: new Set(), unbalanced: new Map() };
  const knowsSupports = structure.nodes.some(isSupport);
  spokesOf(structure).forEach((spokes, node) => {
    const left = leftOver(spokes, casesOf);
    if (left.length === 0 || left.some(({ force, allowed }) => norm(force) > allowed - LEAST / 2))
      balance.loaded.add(node);
    if (isSupport(entry(structure.nodes, node))) return;
    const isOutside = () => structure.normal === undefined || standingOf(structure, node, spokes) !== 'below';
    for (const { caseName, transient, force, allowed } of left) {
      const unlikely = Math.hypot(force[0], force[2], knowsSupports ? Math.min(0, force[1]) : 0);
      if (unlikely <= Math.max(allowed, balance.unbalanced.get(node)?.force ?? 0) || (transient && isOutside()))
        continue;
      balance.unbalanced.set(node, { caseName, force: unlikely });
    }
  });
  return balance;
}
