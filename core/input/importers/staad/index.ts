import { InputError, listed } from '../../../columns/errors.ts';
import type { ResolvedSettings } from '../../../columns/settings.ts';
import { findUnit } from '../../../columns/units.ts';
import type { Grid, Table } from '../../files/table.ts';
import { hasQuantities } from '../../schedule/lines.ts';
import { withStatedUnits } from '../../schedule/notes.ts';
import { analysisTable } from '../analysis-table.ts';
import { Analysis } from '../analysis.ts';
import { readStaadForces } from './forces.ts';
import { modelTable, planeGeometry, withGeometry } from './model-table.ts';
import { readStaadModel } from './model.ts';
import type { ModelFile } from './text.ts';

/** Tables of beam end forces, with the model that they came from if there is one; or a model to be analysed. */
export async function readStaad(
  grids: readonly Grid[],
  models: readonly ModelFile[],
  sourceOf: (grid: Pick<Grid, 'name'>) => number,
  settings: ResolvedSettings,
): Promise<Table> {
  const [modelFile, another] = models;
  if (another) throw new InputError(`${another.file.name} is a second STAAD model. Check one model at a time.`);
  const analysis = new Analysis(settings.options);
  analysis.anglesHavePrincipalAxes = true;
  analysis.hasIndianTables = true;
  if (!modelFile)
    analysis.remarks.add(
      'No .std model came with it, so lengths and sections must be typed beside the forces, and the first node of each beam is taken as its start.',
    );
  const model = modelFile && (await readStaadModel(modelFile, analysis));
  if (model && grids.length === 0) return modelTable(model, analysis, sourceOf(model), settings.options);
  for (const grid of grids) {
    const notes = grid.head
      .filter((line) => !hasQuantities(line))
      .map(({ line, cells }) => ({ line, text: cells.join(' ') }));
    const options = withStatedUnits(settings.options, notes);
    // STAAD states one force and one length for the whole table.
    const moment =
      notes.some(({ text }) => /ALL UNITS ARE/.test(text)) &&
      findUnit(`${options.force_unit?.name ?? ''}${options.length_unit?.name ?? ''}`, 'moment');
    await readStaadForces(grid, sourceOf(grid), analysis, model, {
      ...settings,
      options: { ...(moment && { moment_unit: moment }), ...options },
    });
  }
  const given = new Set([...analysis.cases.keys()].map((name) => String(parseInt(name))));
  const absent = model?.loads.combinations.filter((number) => !given.has(number)) ?? [];
  if (absent.length > 0)
    analysis.warnings.push(
      `Combinations of the model that have no forces here, and are NOT checked: ${listed(absent)}.`,
    );
  if (modelFile)
    analysis.readings.push({
      file: modelFile.file.name,
      format: 'STAAD.Pro model: lengths, sections, LY, LZ, KY, KZ and load cases',
      columns: [],
      passed_through: [],
    });
  const [table, geometry] = [analysisTable(analysis, settings), model && planeGeometry(model)];
  return model && geometry ? withGeometry(table, geometry, sourceOf(model), model.incidences.size) : table;
}
