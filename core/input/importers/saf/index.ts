import { InputError } from '../../../columns/errors.ts';
import type { ResolvedSettings } from '../../../columns/settings.ts';
import { COL } from '../../../columns/table.ts';
import type { Grid, Line } from '../../files/table.ts';
import { Analysis, type ModelMember } from '../analysis.ts';
import { isTransient, natureOf } from '../case-names.ts';
import { SAF_MEMBERS as MEMBERS } from '../recognise.ts';
import { bracketed, eachLine, SheetColumns } from '../sheet-columns.ts';

const FORCES = 'ResultInternalForce1D';

type SheetVisitor = (
  title: string,
  open: (columns: SheetColumns, grid: Grid) => (line: Line) => void,
) => Promise<SheetColumns | undefined>;

/** A parametric tube is depth, width and wall, then its radii; a pipe is diameter and wall. */
function byDimensions(shape: string, parameters: string, mm: number): string | undefined {
  const sizes = parameters.split(';', 3).map((size) => Number((Number(size.replace(',', '.')) * mm).toFixed(2)));
  const [series, count] =
    ({ tube: ['RHS', 3], pipe: ['CHS', 2], circle: ['ROD', 1] } as const)[shape.toLowerCase()] ?? [];
  return count !== undefined && sizes.length >= count ? `${series} ${sizes.slice(0, count).join('x')}` : undefined;
}

/** The areas and moduli of StructuralCrossSection are not read: exporters get them wrong. */
async function readModel(visit: SheetVisitor, analysis: Analysis): Promise<SheetColumns | undefined> {
  const profiles = new Map<string, ModelMember>();
  await visit('StructuralCrossSection', (columns) => {
    const [nameIn, profileIn] = [columns.text(['Name']), columns.text(['Profile'])];
    const [shapeIn, sizesIn] = [columns.text(['Shape']), columns.text(['Parameters'])];
    return (line) => {
      const dimensions =
        profileIn(line) === '' && sizesIn(line) !== ''
          ? byDimensions(shapeIn(line), sizesIn(line), columns.scaleOf('Parameters'))
          : undefined;
      profiles.set(nameIn(line), { section: profileIn(line) || nameIn(line), dimensions });
    };
  });
  const nodes = new Map<string, number[]>();
  await visit('StructuralPointConnection', (columns) => {
    const [nameIn, axes] = [
      columns.text(['Name']),
      ['X', 'Y', 'Z'].map((axis) => columns.number([`Coordinate ${axis}`], 'length')),
    ];
    return (line) =>
      nodes.set(
        nameIn(line),
        axes.map((read) => read(line) ?? 0),
      );
  });
  return visit(MEMBERS, (columns) => {
    const [nameIn, sectionIn, nodesIn] = [
      columns.text(['Name'], COL.member.name),
      columns.text(['Cross section'], COL.section.name),
      columns.text(['Nodes']),
    ];
    const lengthIn = columns.number(['Length'], 'length', COL.length.name);
    return (line) => {
      const [a, b, beyond] = nodesIn(line)
        .split(';')
        .map((node) => nodes.get(node.trim()));
      const between = a && b && !beyond ? Math.hypot(...a.map((value, axis) => value - (b[axis] ?? 0))) : undefined;
      Object.assign(analysis.modelOf(nameIn(line)), {
        length: lengthIn(line) ?? between,
        section: sectionIn(line),
        ...profiles.get(sectionIn(line)),
      });
    };
  });
}

/** A workbook in the Structural Analysis Format. */
export async function readSaf(
  grids: readonly Grid[],
  sourceOf: (grid: Grid) => number,
  { options }: ResolvedSettings,
): Promise<Analysis> {
  const analysis = new Analysis(options);
  const visit: SheetVisitor = async (title, open) => {
    const grid = grids.find(({ sheet }) => sheet?.title === title);
    const header = grid?.head[0];
    if (!header) return undefined;
    const columns = new SheetColumns(grid, header.cells.map(bracketed), options);
    await eachLine(grid, header.line, open(columns, grid));
    return columns;
  };
  const members = await readModel(visit, analysis);
  const kinds = new Map<string, string>();
  const defined = new Map<string, number[]>();
  for (const title of ['StructuralLoadCase', 'StructuralLoadCombination']) {
    await visit(title, (columns) => {
      const [nameIn, readers] = [
        columns.text(['Name']),
        ['Load type', 'Action type', 'Category', 'National standard'].map((name) => columns.text([name])),
      ];
      const terms = Array.from({ length: 99 }, (_, i) => i + 1)
        .filter((i) => columns.has(`Load Factor ${i}`))
        .map((i) => [columns.number([`Load Factor ${i}`]), columns.number([`Load Multiplier ${i}`])] as const);
      return (line) => {
        kinds.set(nameIn(line), readers.map((read) => read(line)).join(' '));
        defined.set(
          nameIn(line),
          terms.flatMap(([factor, times]) => (factor(line) ?? 0) * (times(line) ?? 1) || []),
        );
      };
    });
  }
  const forces = await visit(FORCES, (columns, grid) => {
    const source = sourceOf(grid);
    const [memberIn, keyIn] = [
      columns.text(['Member'], COL.member.name),
      columns.text(['Combination key'], 'load factors'),
    ];
    const [caseIn, combinationIn] = [
      columns.text(['Load case'], COL.case.name),
      columns.text(['Load combination'], COL.case.name),
    ];
    const stationIn = columns.force('Section at', 'length', 'distance along the member');
    if (!columns.has('N')) throw new InputError(`${grid.name} has no forces: its column N is missing.`);
    const [N, Vz, Vy] = [
      columns.force('N', 'force', COL.axial.name),
      columns.force('Vz', 'force', COL.shear.name),
      columns.force('Vy', 'force', COL.shearMinor.name),
    ];
    const [My, Mz, Mx] = [
      columns.force('My', 'moment', COL.momentZ.name),
      columns.force('Mz', 'moment', COL.momentY.name),
      columns.force('Mx', 'moment', COL.torsion.name),
    ];
    return (line) => {
      const name = combinationIn(line) || caseIn(line);
      const described = kinds.get(name) ?? '';
      const nature = natureOf(described) ?? natureOf(name);
      const factors = (
        keyIn(line)
          .slice(0, 500)
          .match(/\d[\d.,]{0,9}(?=\*)/g) ?? []
      ).map((factor) => Number(factor.replace(',', '.')));
      // A national standard applies factors of its own, which the definition does not show.
      const known = factors.length > 0 || /ULS|national/i.test(described) ? factors : (defined.get(name) ?? []);
      const isService = /SLS|servic/i.test(described) || (known.length > 0 && known.every((factor) => factor <= 1));
      // One combination can stand for many, so any of its rows may show a factor, and it counts as gravity.
      if (combinationIn(line) === '')
        analysis.cases.set(name, { kind: 'primary', transient: isTransient(nature), nature });
      else if (analysis.cases.get(name)?.kind !== 'combination')
        analysis.cases.set(name, { kind: isService ? 'service' : 'combination', transient: false });
      analysis.add(analysis.member(memberIn(line), source, line.line), name, stationIn(line), [
        N(line),
        My(line),
        Mz(line),
        Vz(line),
        Vy(line),
        Mx(line),
      ]);
    };
  });
  if (!forces || analysis.members.size === 0)
    throw new InputError(
      `${grids[0]?.name.replace(/ \[.*/, '') ?? ''} has no forces: export it again with its results.`,
    );
  analysis.readings.push(
    ...[forces, members].flatMap((columns) => (columns ? [{ ...columns.reading('SAF'), passed_through: [] }] : [])),
  );
  analysis.remarks.add(
    'N is tension when positive. My and Vz are taken about the major axis. The steel of the model is not read.',
  );
  return analysis;
}
