import { isBlank } from '../../../columns/rows.ts';
import { COL } from '../../../columns/table.ts';
import type { Line } from '../../files/table.ts';
import { setOnce, type Analysis } from '../analysis.ts';
import { natureOf } from '../case-names.ts';
import { FRAME_KEYS } from '../recognise.ts';
import type { SheetColumns } from '../sheet-columns.ts';

/** What the tables beside the forces say of sections and cases. */
export interface Definitions {
  /** A tube's name by its dimensions, by the user's name for it. */
  readonly tubes: Map<string, string>;
  readonly areas: Map<string, number | undefined>;
  readonly natures: Map<string, string | undefined>;
  readonly combinations: Map<string, { readonly name: string; readonly factor: number }[]>;
}

export type Visitor = (line: Line) => void;

function frames(columns: SheetColumns, analysis: Analysis): Visitor {
  const frameIn = columns.text(FRAME_KEYS, COL.member.name);
  const lengthIn = columns.number(['Length'], 'length', COL.length.name);
  const analysed = columns.text(['AnalSect', 'Analysis Section', 'Section Property'], COL.section.name);
  const designed = columns.text(['DesignSect', 'Design Section']);
  return (line) => {
    const frame = frameIn(line);
    setOnce(analysis, frame, 'length', lengthIn(line));
    setOnce(analysis, frame, 'section', analysed(line) || undefined);
    if (analysed(line) !== '' && !isBlank(designed(line)) && designed(line) !== analysed(line)) {
      analysis.remarks.add('Some design sections differ from those analysed. The analysed ones are checked.');
    }
  };
}

/** Unbraced lengths are ratios of the member's, and 0 leaves a value to the program. */
function overwrites(columns: SheetColumns, analysis: Analysis, afterwards: (() => void)[]): Visitor {
  const frameIn = columns.text(FRAME_KEYS, COL.member.name);
  const largest = (meaning: string, ...names: string[]) => {
    const readers = names.map((name) => columns.number([name], undefined, meaning));
    return (line: Line) => Math.max(...readers.map((read) => read(line) ?? 0)) || undefined;
  };
  const ratios = [
    ['lengthIn', largest(COL.lengthIn.name, 'XLMajor', 'Unbraced Length Ratio (Major)')],
    ['lengthOut', largest(COL.lengthOut.name, 'XLMinor', 'Unbraced Length Ratio (Minor)')],
    ['lengthLateral', largest(COL.lengthLateral.name, 'XLLTB', 'Unbraced Length Ratio (LTB)')],
  ] as const;
  const kIn = largest(COL.kIn.name, 'K1Major', 'K2Major', 'XKMajor');
  const kOut = largest(COL.kOut.name, 'K1Minor', 'K2Minor', 'XKMinor');
  return (line) =>
    afterwards.push(() => {
      const model = analysis.model.get(frameIn(line)) ?? {};
      for (const [key, ratioIn] of ratios) model[key] = (ratioIn(line) ?? 0) * (model.length ?? 0) || undefined;
      [model.kIn, model.kOut] = [kIn(line), kOut(line)];
    });
}

function tubes(columns: SheetColumns, title: string, { tubes: found, areas }: Definitions): Visitor {
  const areaIn = columns.number(['Area']);
  const mm = columns.scaleOf('t3');
  const [nameIn, shapeIn] = [columns.text(['SectionName', 'Name'], COL.section.name), columns.text(['Shape'])];
  const sizes = [
    ['t3', 'Outside Diameter', 'Total Depth'],
    ['t2', 'Total Width'],
    ['tf', 'Flange Thickness'],
    ['tw', 'Wall Thickness', 'Web Thickness'],
  ];
  const readers = sizes.map((names) => columns.number(names, 'length', "a tube's dimension"));
  return (line) => {
    const shape = shapeIn(line) || title;
    areas.set(nameIn(line), (areaIn(line) ?? 0) * mm ** 2 || undefined);
    if (!/pipe|tube/i.test(shape) || /concrete|filled/i.test(shape)) return;
    const [D, B, tf, tw] = readers.map((read) => Number((read(line) ?? 0).toFixed(2)));
    if (/pipe/i.test(shape)) found.set(nameIn(line), `CHS ${D ?? 0}x${tw ?? 0}`);
    else if (tf === tw) found.set(nameIn(line), `RHS ${D ?? 0}x${B ?? 0}x${tw ?? 0}`);
  };
}

function combinations(columns: SheetColumns, found: Definitions['combinations']): Visitor {
  const [nameIn, partIn] = [
    columns.text(['ComboName', 'Name'], COL.case.name),
    columns.text(['CaseName', 'Load Name']),
  ];
  const factorIn = columns.number(['ScaleFactor', 'SF'], undefined, 'load factor');
  let name = '';
  return (line) => {
    name = nameIn(line) || name;
    const term = { name: partIn(line), factor: Math.abs(factorIn(line) ?? 1) };
    if (!found.get(name)?.push(term)) found.set(name, [term]);
  };
}

/** How to read a table that stands beside the forces; undefined for one that says nothing of use. */
export function companionVisitor(
  title: string,
  columns: SheetColumns,
  analysis: Analysis,
  definitions: Definitions,
  afterwards: (() => void)[],
): Visitor | undefined {
  if (
    /^(Connectivity - Frame|(Beam|Column|Brace) Object Connectivity|Frame Section Assignments|Frame Assignments - (Section Prop|Summary))/i.test(
      title,
    )
  ) {
    return frames(columns, analysis);
  }
  if (/Overwrites - Steel|Steel Frame Design Overwrites/i.test(title)) return overwrites(columns, analysis, afterwards);
  if (/^Frame Section Propert(ies 01|y Definitions - Steel (Pipe|Tube))/i.test(title))
    return tubes(columns, title, definitions);
  if (/Combination Definitions/i.test(title)) return combinations(columns, definitions.combinations);
  if (!/^Load Case Definitions/i.test(title)) return undefined;
  const [nameIn, typeIn] = [columns.text(['Case', 'Name'], COL.case.name), columns.text(['DesignType'])];
  return (line) => definitions.natures.set(nameIn(line), natureOf(typeIn(line)));
}
