import type { ResolvedSettings } from '../../columns/settings.ts';
import type { NamedTable } from '../combine.ts';
import type { Grid } from '../files/table.ts';
import { analysisTable } from './analysis-table.ts';
import type { Analysis } from './analysis.ts';
import { readCsi } from './csi/index.ts';
import { isCsiTable, isSafWorkbook, staadHeader } from './recognise.ts';
import { readSaf } from './saf/index.ts';
import { readStaad } from './staad/index.ts';
import type { ModelFile } from './staad/text.ts';

/** A SAF workbook is a model by itself; the tables and models of the other programs are joined, whatever files they are in. */
export async function importExports(
  files: readonly (readonly Grid[])[],
  models: readonly ModelFile[],
  sourceOf: (grid: Pick<Grid, 'name'>) => number,
  settings: ResolvedSettings,
): Promise<NamedTable[]> {
  const analyses: Analysis[] = [];
  for (const grids of files.filter(isSafWorkbook)) analyses.push(await readSaf(grids, sourceOf, settings));
  const others = files.filter((grids) => !isSafWorkbook(grids)).flat();
  const [csi, staad] = [others.filter(isCsiTable), others.filter(staadHeader)];
  if (csi.length > 0) analyses.push(await readCsi(csi, sourceOf, settings));
  const tables = analyses.map((analysis) => analysisTable(analysis, settings));
  if (staad.length + models.length > 0) tables.push(await readStaad(staad, models, sourceOf, settings));
  return tables.map((table) => ({ name: table.readings()[0]?.file.replace(/ \[.*/, '') ?? '', table }));
}
