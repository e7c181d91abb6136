import { InputError } from '../../../columns/errors.ts';
import type { ResolvedSettings } from '../../../columns/settings.ts';
import { COL } from '../../../columns/table.ts';
import { isUnit, squash } from '../../../columns/units.ts';
import type { Grid, Line } from '../../files/table.ts';
import { Analysis, setOnce } from '../analysis.ts';
import { factsFromTitle, isTransient, natureOf, type CaseFacts } from '../case-names.ts';
import { FRAME_KEYS, isForceHeader } from '../recognise.ts';
import { bracketed, eachLine, SheetColumns } from '../sheet-columns.ts';
import { companionVisitor, type Definitions, type Visitor } from './tables.ts';

const titleOf = ({ cells }: Line) => /^\s*TABLE:\s*"?([^"]*)/i.exec(cells[0] ?? '')?.[1]?.trim();

/** What the force table itself says of a case. */
interface CaseSeen {
  readonly type: string;
  /** `max` and `min`, for an envelope. */
  readonly bounds: Set<string>;
}

function forces(columns: SheetColumns, source: number, analysis: Analysis, seen: Map<string, CaseSeen>): Visitor {
  const [frameIn, caseIn] = [columns.text(FRAME_KEYS, COL.member.name), columns.text(['Output Case'], COL.case.name)];
  const [typeIn, stepIn] = [
    columns.text(['Case Type'], 'kind of case'),
    columns.text(['Step Type'], 'envelope or mode'),
  ];
  const [storyIn, labelIn] = [
    columns.text(['Story'], 'ref_label'),
    columns.text(['Beam', 'Column', 'Brace'], 'ref_label'),
  ];
  const stationIn = columns.force('Station', 'length', 'distance along the member');
  const [P, V2, V3] = [
    columns.force('P', 'force', COL.axial.name),
    columns.force('V2', 'force', COL.shear.name),
    columns.force('V3', 'force', COL.shearMinor.name),
  ];
  const [M3, M2, T] = [
    columns.force('M3', 'moment', COL.momentZ.name),
    columns.force('M2', 'moment', COL.momentY.name),
    columns.force('T', 'moment', COL.torsion.name),
  ];
  // Engineers often add these beside the forces.
  const [lengthIn, sectionIn] = [
    columns.number(['Length'], 'length', COL.length.name),
    columns.text(['Section', 'Size'], COL.section.name),
  ];
  return (line) => {
    const [frame, caseName, type, step] = [frameIn(line), caseIn(line), typeIn(line), stepIn(line)];
    const member = analysis.member(frame, source, line.line);
    if (
      /^(lin)?(modal|buckling)$|^LinMod(Eigen|Ritz)/i.test(type) ||
      /^mode$/i.test(step) ||
      (type === '' && /^modal/i.test(caseName))
    ) {
      return void analysis.remarks.add('Modal and buckling rows were dropped: they are shapes, not forces.');
    }
    setOnce(analysis, frame, 'length', lengthIn(line));
    setOnce(analysis, frame, 'section', sectionIn(line) || undefined);
    if (storyIn(line) !== '') analysis.modelOf(frame).label = `${storyIn(line)} ${labelIn(line)}`;
    const facts = seen.get(caseName) ?? { type, bounds: new Set<string>() };
    if (/^(max|min)/i.test(step)) facts.bounds.add(step.slice(0, 3).toLowerCase());
    seen.set(caseName, facts);
    analysis.add(member, caseName, stationIn(line), [P(line), M3(line), M2(line), V2(line), V3(line), T(line)]);
  };
}

function factsOf(name: string, { type, bounds }: CaseSeen, { natures, combinations }: Definitions): CaseFacts {
  const natureNamed = (one: string) => natures.get(one) ?? natureOf(one);
  const parts = new Set([name]);
  for (const part of parts) for (const term of combinations.get(part) ?? []) parts.add(term.name);
  if (!/^comb/i.test(type) && !combinations.has(name)) {
    // A nonlinear case is often a whole factored combination.
    const kind = type === '' || /^non/i.test(type) ? 'unknown' : 'primary';
    return {
      kind,
      transient: isTransient(natureNamed(name)),
      nature: /spec/i.test(type) ? 'earthquake' : natureNamed(name),
      primaries: [name],
    };
  }
  if (bounds.size === 1)
    throw new InputError(`The envelope ${name} has only its ${[...bounds].join()} rows. Export both Max and Min.`);
  const isDefined = combinations.has(name);
  const isFactored = isDefined
    ? [...parts].some((part) => combinations.get(part)?.some(({ factor }) => factor > 1))
    : factsFromTitle(name).kind !== 'service';
  return {
    kind: isFactored ? 'combination' : 'service',
    // An envelope may hold a gravity case's compression too.
    transient: bounds.size === 0 && [...parts].some((part) => isTransient(natureNamed(part))),
    primaries: isDefined ? [...parts].filter((part) => !combinations.has(part)) : undefined,
  };
}

/** SAP2000 writes "Text" beneath a label; ETABS leaves it blank. */
function isUnitsRow({ cells }: Line, header: Line): boolean {
  const keyAt = Math.max(
    0,
    header.cells.findIndex((cell) => FRAME_KEYS.some((key) => squash(key) === squash(cell))),
  );
  const key = cells[keyAt]?.trim() ?? '';
  return /^text$/i.test(key) || (key === '' && cells.some(isUnit));
}

/** Each table has a title, a header, and mostly a row of units. One file or sheet may hold several. */
async function eachTable(
  grid: Grid,
  settings: ResolvedSettings,
  open: (title: string, columns: SheetColumns, header: Line) => Visitor | undefined,
): Promise<void> {
  let title = '';
  let header: Line | undefined;
  let visit: Visitor | null | undefined;
  await eachLine(grid, 0, (line) => {
    const next = titleOf(line);
    if (next !== undefined) [title, header, visit] = [next, undefined, undefined];
    else if (!header)
      header = (title !== '' && !/Element Forces/i.test(title)) || isForceHeader(line) ? line : undefined;
    else if (visit !== undefined) visit?.(line);
    else {
      const isUnits = isUnitsRow(line, header);
      const headings = header.cells.map((cell, i) =>
        isUnits
          ? { name: cell.trim(), unit: line.cells[i]?.trim() ?? '' }
          : /Ratio/.test(cell)
            ? { name: cell, unit: '' }
            : bracketed(cell),
      );
      visit = open(title, new SheetColumns(grid, headings, settings.options), header) ?? null;
      if (!isUnits) visit?.(line);
    }
  });
}

export async function readCsi(
  grids: readonly Grid[],
  sourceOf: (grid: Grid) => number,
  settings: ResolvedSettings,
): Promise<Analysis> {
  const analysis = new Analysis(settings.options);
  const definitions: Definitions = { tubes: new Map(), areas: new Map(), natures: new Map(), combinations: new Map() };
  const seen = new Map<string, CaseSeen>();
  const afterwards: (() => void)[] = [];
  analysis.remarks.add(
    'P is tension when positive. M3 and V2 are taken about the major axis. The steel of the model is not read.',
  );
  for (const grid of grids) {
    await eachTable(grid, settings, (title, columns, header) => {
      const hasForces = isForceHeader(header);
      const visit = hasForces
        ? forces(columns, sourceOf(grid), analysis, seen)
        : companionVisitor(title, columns, analysis, definitions, afterwards);
      const reading = columns.reading(`SAP2000 or ETABS table "${title || 'Element Forces'}"`);
      if (hasForces) analysis.readings.unshift(reading);
      else if (visit) analysis.readings.push({ ...reading, passed_through: [] });
      return visit;
    });
  }
  if (analysis.members.size === 0)
    throw new InputError(
      `${grids[0]?.name.replace(/ \[.*/, '') ?? ''} has no forces: export the Element Forces table too.`,
    );
  for (const apply of afterwards) apply();
  for (const model of analysis.model.values())
    Object.assign(model, {
      dimensions: definitions.tubes.get(model.section ?? ''),
      area: definitions.areas.get(model.section ?? ''),
    });
  for (const [name, facts] of seen) analysis.cases.set(name, factsOf(name, facts, definitions));
  if ([...seen.values()].some(({ bounds }) => bounds.size > 0))
    analysis.remarks.add(
      "An envelope's worst moments are taken with both its greatest tension and its greatest compression.",
    );
  if ([...seen].some(([name, { type }]) => /^comb/i.test(type) && !definitions.combinations.has(name))) {
    analysis.remarks.add('Combinations are taken to be factored; export their definitions too, to have that checked.');
  }
  return analysis;
}
