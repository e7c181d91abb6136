import { DEFAULT_CODE } from '../../codes/index.ts';
import { listed, quoted } from '../../columns/errors.ts';
import { caseNameIn } from '../../columns/headings.ts';
import {
  areCombined,
  hasWind,
  isCovered,
  isGravityTotal,
  isUnfactored,
  loadNameOf,
  saysOnlyUnfactored,
  UNNAMED,
} from '../../columns/load-names.ts';
import { isBlank } from '../../columns/rows.ts';
import { defaultOf, type ResolvedSettings } from '../../columns/settings.ts';
import { COL } from '../../columns/table.ts';
import { isFactored } from '../../model/loads.ts';
import { Layout } from '../members/layout.ts';
import type { Draft } from './draft.ts';
import { forceColumnsOf } from './force-columns.ts';
import type { Note } from './notes.ts';
import { namesUnfactoredLoads, saysFactored, saysUnfactored } from './statements.ts';

export const FACTOR_FLAGS = 'Use --set load_factor=1.5, or --set load_factor=1 if they are factored';

/** What the names and notes of a file say of its load factors. */
export interface Factoring {
  readonly question?: string | undefined;
  /** A note further down that calls the forces unfactored would be news. */
  readonly heedsNotes: boolean;
}

/** In a table with cases of both kinds, the setting is for the unfactored ones. */
function spareFactoredRows(draft: Draft, caseAt: number): void {
  const at = draft.ensure(COL.loadFactor);
  draft.derive(caseAt, (cells) => {
    if (loadNameOf(cells[caseAt] ?? '').kind === 'factored') cells[at] = '1';
  });
}

function markFactored(draft: Draft, caseAt: number): void {
  const at = draft.ensure(COL.factored);
  draft.derive(caseAt, (cells) => {
    if (isBlank(cells[at] ?? '')) cells[at] = 'yes';
  });
}

export function factoringOf(draft: Draft, notes: readonly Note[], settings: ResolvedSettings): Factoring {
  const hasForces = forceColumnsOf(draft).some(({ position }) => draft.cellsAt(position).length > 0);
  if (draft.hasGeometry && !hasForces) return { heedsNotes: false };
  const layout = new Layout(draft.headings, [], draft.hasGeometry, draft.vocabularies);
  const caseAt = draft.at(COL.case);
  const areLoads = areCombined(draft.cellsAt(caseAt).map(loadNameOf));
  const forces = forceColumnsOf(draft).map((force) =>
    areLoads && saysOnlyUnfactored(force.load) ? { ...force, load: UNNAMED } : force,
  );
  const hasDesign = forces.some(({ load }) => load === UNNAMED);
  const inRows = (hasDesign || forces.length === 0 ? [...new Set(draft.cellsAt(caseAt))] : []).map((name) => ({
    name,
    load: loadNameOf(name),
  }));
  const inHeadings = forces.flatMap(({ position, load }) =>
    load === UNNAMED ? [] : [{ name: caseNameIn(draft.headings[position] ?? ''), load }],
  );
  const said = layout.field(COL.factored)
    ? draft.cellsAt(draft.at(COL.factored))[0]
    : defaultOf(settings, COL.factored);
  const byName =
    said === undefined ? !layout.saysFactored || (areLoads && layout.caseFields.length > 0) : /name/i.test(said);
  const named = [...inHeadings, ...(byName ? inRows : [])];
  const totals = named.filter(({ load }) =>
    isGravityTotal(
      load,
      named.map((one) => one.load),
    ),
  );
  for (const total of totals) total.load = loadNameOf('dead');
  const loads = named.map(({ load }) => load);
  const combined = inHeadings.some(({ load }) => load.kind === 'primary') || areCombined(loads);
  const loose = named.filter(
    ({ load }) => isUnfactored(load) && !isCovered(load, loads, combined, hasDesign && inHeadings.length > 0),
  );
  const hasFactored = loads.some(({ kind }) => kind === 'factored');
  const factor = defaultOf(settings, COL.loadFactor);
  const isOpen = factor === undefined && !layout.field(COL.loadFactor);
  const needsFactors =
    !layout.field(COL.code) && isFactored((defaultOf(settings, COL.code) ?? DEFAULT_CODE).loadFactors);
  const names = (some: typeof named) => listed(some.map(({ name }) => name));

  const isMixed = hasFactored && byName && inRows.some(({ load }) => isUnfactored(load));
  if (caseAt !== undefined && isMixed && factor !== undefined && !layout.field(COL.loadFactor))
    spareFactoredRows(draft, caseAt);
  const isVouchedFor =
    isOpen && !combined && !hasFactored && inHeadings.length === 0 && notes.some(({ text }) => saysFactored(text));
  if (caseAt !== undefined && isVouchedFor && loose.length > 0) markFactored(draft, caseAt);
  // Beside nodes, a case may be that of loads on the structure, which are factored here.
  const isOfForces = (name: string) =>
    !draft.hasGeometry ||
    draft.sample.some((cells) => cells[caseAt ?? -1] === name && forces.some(({ position }) => cells[position]));
  const keptAsFactored =
    byName && !isVouchedFor ? [] : inRows.filter(({ name, load }) => isUnfactored(load) && isOfForces(name));

  const heedsNotes =
    isOpen && needsFactors && !combined && !inHeadings.some(({ load }) => load.kind !== 'unknown') && forces.length > 0;
  const isNews = (text: string) =>
    saysUnfactored(text) || (byName && !isVouchedFor && named.length === 0 && namesUnfactoredLoads(text));
  const note = heedsNotes ? notes.find(({ text }) => isNews(text)) : undefined;
  const cause = note
    ? `line ${note.line} says ${quoted(note.text)}`
    : isOpen &&
      needsFactors &&
      loose.length > 0 &&
      !isVouchedFor &&
      `${names(loose)} ${loose.length > 1 ? 'have' : 'has'} no load factor`;
  const numbered = inHeadings.filter(({ load }) => load.kind === 'unknown');
  const withWind =
    (factor ?? 1) > 1 && needsFactors ? loose.filter(({ load }) => hasWind(load) && load.kind === 'service') : [];
  const remarks = [
    combined &&
      named.length > forces.filter(({ meaning }) => !meaning.load && !hasDesign).length &&
      `Combined by the code as unfactored loads: ${names(named.filter(({ load }) => load.kind === 'primary'))}.`,
    combined &&
      (hasDesign ? inRows.length === 0 : loads.some(({ kind }) => kind !== 'primary')) &&
      'A combination or design force beside them is checked only where it is greater.',
  ].filter((remark) => remark !== false);
  const warnings = [
    totals.length > 0 &&
      `${draft.name}: ${names(totals)} is taken both as all dead load and as none, against the wind. Give DL and LL apart to save steel.`,
    isOpen &&
      needsFactors &&
      keptAsFactored.length > 0 &&
      `${draft.name}: the forces are taken as factored, though their cases are named as if they were not: ${names(keptAsFactored)}. If they are not, use --set factored=by-name.`,
    isOpen &&
      needsFactors &&
      numbered.length > 0 &&
      `${draft.name}: taken as factored design cases: ${names(numbered)}.`,
    withWind.length > 0 &&
      `${draft.name}: 0.9 DL + 1.5 WL cannot be made from ${names(withWind)}, and may be worse. Give the loads separately.`,
  ].filter((warning) => warning !== false);
  draft.remarks.push(...remarks);
  draft.warnings.push(...warnings);
  return { question: cause ? `${cause}, and the code needs factored forces. ${FACTOR_FLAGS}` : undefined, heedsNotes };
}
