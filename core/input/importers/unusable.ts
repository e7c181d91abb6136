import { InputError } from '../../columns/errors.ts';

const FROM_STAAD = 'give the Beam End Forces table with the .std model';
const FROM_CSI = 'export the tables Element Forces, Connectivity and Frame Section Assignments as xlsx or CSV';

/** How a file begins, what it is, and what to give instead. */
const UNUSABLE: readonly (readonly [readonly RegExp[], string, string])[] = [
  [[/^[^]{0,500}PAGE NO\./, /STAAD/], "STAAD's printed output, whose forces are not read", FROM_STAAD],
  [
    [/Member Number:/, /Critical Load Case/],
    "STAAD's printed design output, which has only the governing case",
    FROM_STAAD,
  ],
  [[/Analysis Property/, /Actual Ratio/], "STAAD's table of design ratios, and has no forces", FROM_STAAD],
  [[/^TABLE: +"[A-Z ]+"\s+\w+=/m], 'a SAP2000 text model (.s2k), which is not read', FROM_CSI],
  [[/^\$ PROGRAM INFORMATION/m], 'an ETABS text model (.e2k), and has no forces', FROM_CSI],
  [
    [/^\*(VERSION|UNIT)\b/m, /^\*NODE\b/m],
    'a Midas text model, and has no forces',
    'copy the Truss Force table, and add lengths and sections to it',
  ],
  [[/^%PDF-/], 'a PDF', 'copy its table into a spreadsheet, and save that as xlsx or CSV'],
];

/** Says what a file is, where it is known and cannot be used. */
export function refuseUnusable(name: string, text: string): void {
  const start = text.slice(0, 4000);
  const [, what, instead] = UNUSABLE.find(([marks]) => marks.every((mark) => mark.test(start))) ?? [];
  if (what !== undefined) throw new InputError(`${name} is ${what}: ${instead ?? ''}.`);
}
