import type { Connection } from '../../model/connection.ts';
import { areaLostToHoles, moduliLost, NEXT_TO_NOTHING } from '../../model/geometry/holed-flange.ts';
import { ABREAST_STEP, lessHolesAbreast } from '../../model/geometry/net-area.ts';
import { lengthsOf, worstSlenderness } from '../../model/geometry/slenderness.ts';
import type { LoadCase } from '../../model/loads.ts';
import type { Bar } from '../../model/member.ts';
import { atLeast, atMost, working, type Check, type Working } from '../../model/working.ts';
import type { Axial, Bending, BuiltUp, NetTension, Strut } from '../code.ts';
import { least } from '../limit.ts';
import { interaction, strength, unity } from '../strength.ts';
import { compressiveStress, stressOf, UNCONFIRMED } from './stresses.ts';

const HEAVIER = 'Use a heavier tube or a stronger steel';
const TENSION = strength('tension', 'Table 1', 'T', HEAVIER, ['Ta = Ag * Ft', 'kN']);
const NET = strength('net section', 'Table 1', 'T', HEAVIER, ABREAST_STEP, ['Ta = An * Ft', 'kN']);
const COMPRESSION = strength(
  'buckling',
  'Table 2',
  'P',
  'Use a larger tube',
  ['lr', ''],
  ['Fc', 'MPa', 'between the rows of the table'],
  ['Pa = Ag * Fc', 'kN'],
);
const SHEAR = strength('shear', 'Table 4', 'V', HEAVIER, [
  'Va = Fs * Ag / 2',
  'kN',
  'the peak stress is twice the mean',
]);
const COMBINED = interaction(
  'axial force with bending',
  'Table 3',
  ['fb = sqrt(Mz^2 + My^2) / Z', 'MPa'],
  ['U = N / Na + fb / Fb', '', 'Na is the permissible axial load'],
);
const EQUIVALENT = interaction('shear with bending', 'Tables 3 and 4', [
  'U = sqrt(fb^2 + 3 * fs^2) / (sqrt(3) * Fs)',
  '',
  "the standard's own limit is not known; this is the one that shear alone implies",
]);
const WALL = least(
  'wall thickness',
  'IS 806',
  't',
  ['tmin', 'mm', 'by exposure and paint'],
  'Use a thicker wall, or protect the tube better',
);

export function tension(bar: Bar): Working {
  const [Ag, Ft] = [bar.section.properties.A, stressOf(bar, 'Ft')];
  return working(TENSION, Ag * Ft, { Ta: Ag * Ft, Ag, Ft }, undefined, UNCONFIRMED);
}

export function netTension(bar: Bar, connection: Connection): NetTension {
  const area =
    connection.kind === 'none' ? lessHolesAbreast(bar, connection.lines, connection.dh) : lessHolesAbreast(bar, 0, 0);
  const Ft = stressOf(bar, 'Ft');
  const rupture = area.n === 0 ? undefined : working(NET, area.An * Ft, { ...area, Ta: area.An * Ft, Ft });
  return { rupture, blockShear: undefined, An: area.An, beta: undefined };
}

export function compression(bar: Bar): Strut {
  const [Ag, lr] = [bar.section.properties.A, worstSlenderness(lengthsOf(bar))];
  const Fc = compressiveStress(bar, lr);
  const buckling = { Pd: Ag * Fc, lambda: 0 };
  return {
    working: working(COMPRESSION, Ag * Fc, { Pa: Ag * Fc, Ag, Fc, lr }, undefined, UNCONFIRMED),
    Ae: Ag,
    fcd: Fc,
    z: buckling,
    y: buckling,
    scope: undefined,
  };
}

/** A round tube takes the resultant of its moments, and of its shears. */
export function bending(bar: Bar, loadCase: LoadCase, { Td, strut, holes }: Axial): Bending {
  const { Mz, My } = loadCase;
  const [Ag, Z, Fb, Fs] = [
    bar.section.properties.A,
    Math.max(
      NEXT_TO_NOTHING,
      bar.section.moduli('z').Ze - moduliLost(bar.section, 'z', areaLostToHoles(bar.section, holes, 1)).elastic,
    ),
    stressOf(bar, 'Fb'),
    stressOf(bar, 'Fs'),
  ];
  const [V, fb] = [Math.hypot(loadCase.V, loadCase.Vminor), Math.hypot(Mz, My) / Z];
  const [Va, fs] = [(Fs * Ag) / 2, (2 * V) / Ag];
  const [N, Na] = [Math.abs(loadCase.N), loadCase.N > 0 ? Td : (strut?.working.result ?? Ag * stressOf(bar, 'Ft'))];
  const values = { N, Na, fb, Fb, fs, Fs, Mz, My, Z, Va, Ag };
  const checks: Check[] = [];
  if (V > 0) checks.push(atMost(working(SHEAR, Va, values, undefined, UNCONFIRMED), V, loadCase));
  if (fb > 0) checks.push(unity(COMBINED, { ...values, U: N / Na + fb / Fb }, loadCase, undefined, UNCONFIRMED));
  if (fb > 0 && V > 0)
    checks.push(unity(EQUIVALENT, { ...values, U: Math.sqrt(fb ** 2 + 3 * fs ** 2) / (Math.sqrt(3) * Fs) }, loadCase));
  return {
    checks,
    Mdz: Mz > 0 ? Fb * Z : undefined,
    Mdy: My > 0 ? Fb * Z : undefined,
    Vd: V > 0 ? Va : undefined,
    room: (target) => target - fb / Fb,
  };
}

/** With primer alone, and with zinc primer and two coats. */
const LEAST_WALL = { exposed: [4, 3.2], sheltered: [3.2, 2.6], inaccessible: [5, 5] } as const;

export function wallThickness({ member, section }: Bar): BuiltUp {
  const tmin = LEAST_WALL[member.exposure][member.zincPainted ? 1 : 0];
  return {
    ties: undefined,
    checks: [atLeast(working(WALL, tmin, { tmin }, undefined, UNCONFIRMED), section.thinnest)],
  };
}
