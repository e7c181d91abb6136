// Tells the exports apart, so that the importers need be loaded only for one.
import { squash } from '../../columns/units.ts';
import type { Grid, Line } from '../files/table.ts';
import { bracketed, type Heading } from './sheet-columns.ts';

export const FRAME_KEYS = ['Unique Name', 'Frame'];
export const SAF_MEMBERS = 'StructuralCurveMember';

const namesIn = ({ cells }: Line) => cells.map((cell) => squash(bracketed(cell).name));

/** Forces with their stations taken out and lengths typed in are a plain schedule. */
function isCutDown(line: Line): boolean {
  const names = namesIn(line);
  return ['outputcase', 'p', 'length'].every((name) => names.includes(name)) && !names.includes('station');
}

export function isForceHeader(line: Line): boolean {
  const names = namesIn(line);
  return (
    ['outputcase', 'station', 'p'].every((name) => names.includes(name)) &&
    FRAME_KEYS.some((key) => names.includes(squash(key)))
  );
}

/** SAP2000 and ETABS write their tables alike. */
export const isCsiTable = ({ head }: Grid): boolean =>
  !head.slice(0, 3).some(isCutDown) &&
  head
    .slice(0, 20)
    .some((line) => isForceHeader(line) || (/^TABLE: {2}/.test(line.cells[0] ?? '') && line === head[0]));

export const isSafWorkbook = (grids: readonly Grid[]): boolean =>
  grids.some(({ sheet }) => sheet?.title === SAF_MEMBERS);

/** Reports spell the headings out. */
const SPELT_OUT = Object.entries({
  Fx: /^axial([ -]force)?/i,
  Fy: /^shear[ -]y/i,
  Fz: /^shear[ -]z/i,
  Mx: /^torsion/i,
  My: /^mom(ent)?[ -]y/i,
  Mz: /^mom(ent)?[ -]z/i,
});

/** "Fx kip", "Mz (kN-m)", or "Axial Force kN". */
export function headingOf(typed: string): Heading {
  const cell = SPELT_OUT.reduce(
    (text, [short, long]) => (/\b[FM][xyz]\b/.test(text) ? text : text.replace(long, short)),
    typed.slice(0, 60).trim(),
  );
  const [, name = cell, unit = ''] =
    /(?:^|\s)([FM][xyz]|^Dist(?:ance)?)(?![a-z])\.?[\s_([]*([^)\]]*)/i.exec(cell) ?? [];
  return { name: name.trim(), unit: unit.trim() };
}

export function staadHeader(grid: Grid): Line | undefined {
  return grid.head.slice(0, 20).find(({ cells }) => {
    const names = cells.map((cell) => squash(headingOf(cell).name));
    const has = (...some: string[]) => some.some((name) => names.includes(name));
    const isPrinted = has('load') && has('jt');
    return has('beam', 'member') && has('fx') && (isPrinted || (has('lc') && has('node', 'dist', 'distance')));
  });
}

/** Whether the sheets of a file were written by an analysis program. */
export const isExport = (grids: readonly Grid[]): boolean =>
  isSafWorkbook(grids) || grids.some((grid) => isCsiTable(grid) || staadHeader(grid));
