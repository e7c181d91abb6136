import { listed } from '../../columns/errors.ts';
import { doubted, type Row } from '../../columns/rows.ts';
import { defaultOf, type ResolvedSettings } from '../../columns/settings.ts';
import { steelCode } from '../../columns/special-kinds.ts';
import { COL, type Column } from '../../columns/table.ts';
import type { Table } from '../files/table.ts';
import { isReleased, type AnalysedMember, type Analysis, type ModelMember } from './analysis.ts';
import { designCasesOf, type DesignCase } from './design-cases.ts';
import { bothWays, greatest, least, pinned, size, summed, type Range } from './forces.ts';
import { sectionOf, type ModelSection } from './model-section.ts';

const figure = (value: number | undefined, divisor = 1, decimals = 6) =>
  value === undefined ? '' : String(Number((value / divisor).toFixed(decimals)));

type Described = ModelMember & ModelSection;

const longer = (model: Described, own: number | undefined, other: number | undefined) =>
  model.axes === 'usual' || (own ?? other) === undefined
    ? own
    : Math.max(own ?? model.length ?? 0, other ?? model.length ?? 0);
const larger = (model: Described, own: number | undefined, other: number | undefined) =>
  model.axes === 'usual' || (own ?? other) === undefined ? own : Math.max(own ?? 1, other ?? 1);

/** The columns that describe a member. The first two are always written; the others only if some member has them. */
const DESCRIPTION: readonly (readonly [Column, cell: (model: Described) => string])[] = [
  [COL.length, ({ length }) => figure(length, 1, 2)],
  [COL.section, ({ name }) => name],
  [COL.lengthIn, (model) => figure(longer(model, model.lengthIn, model.lengthOut), 1, 2)],
  [COL.lengthOut, (model) => figure(longer(model, model.lengthOut, model.lengthIn), 1, 2)],
  [COL.lengthLateral, ({ lengthLateral }) => figure(lengthLateral, 1, 2)],
  [COL.kIn, (model) => figure(larger(model, model.kIn, model.kOut))],
  [COL.kOut, (model) => figure(larger(model, model.kOut, model.kIn))],
  [COL.spacing, ({ spacing }) => figure(spacing, 1, 2)],
  [COL.momentAxes, ({ axes }) => (axes === 'principal' ? axes : '')],
];

export const descriptionOf = (model: Described): (readonly [Column, string])[] =>
  DESCRIPTION.map(([column, cell]) => [column, cell(model)]);

const LOAD_COLUMNS: readonly Column[] = [
  COL.case,
  COL.loadType,
  COL.loadFactor,
  COL.tension,
  COL.compression,
  COL.momentZ,
  COL.momentY,
  COL.shear,
  COL.shearMinor,
  COL.torsion,
  COL.momentAt,
  COL.momentSign,
];

const MOMENT_AT = LOAD_COLUMNS.indexOf(COL.momentZ);

/** Where it is not known which axis is the strong one, the larger moment and shear go to the weak. */
function loadCells({ name, transient, factor = 1 }: DesignCase, range: Range, { axes }: Described): string[] {
  const pair = (first: number, second: number) => {
    const sizes = [size(range, first), size(range, second)];
    return axes === 'usual' ? sizes : sizes.sort((a, b) => a - b);
  };
  return [
    name,
    transient ? 'wind' : 'gravity',
    String(factor),
    ...[greatest(range, 0), -least(range, 0)].map((force) => figure(Math.max(0, force), 1e3)),
    ...pair(1, 2).map((moment) => figure(moment, 1e6)),
    ...pair(3, 4).map((shear) => figure(shear, 1e3)),
    figure(size(range, 5), 1e6),
  ];
}

const JOINT_REMARKS = {
  rigid:
    'Moments and shears are checked, on the end connections too; use --set joints=pinned if the joints are pinned.',
  pinned: 'Joints are pinned: only the bending from loads between them, over 1 kN/m, is checked.',
  'axial-only': 'Only axial forces are checked: every moment and shear was left out, as the settings ask.',
};

/** One row for each member and design case, with the worst of each force anywhere along the member. */
export function analysisTable(analysis: Analysis, settings: ResolvedSettings): Table {
  const { options } = settings;
  const { joints = 'rigid' } = options;
  const design = designCasesOf(
    analysis.readings[0]?.file ?? '',
    analysis.cases,
    steelCode(defaultOf(settings, COL.code)),
    options,
    defaultOf(settings, COL.loadFactor),
  );
  const all = [...analysis.members].map(([label, member]) => {
    const model = analysis.model.get(label) ?? {};
    return { label, member, model: { ...model, ...sectionOf(model, analysis, options) } };
  });
  const members = all.filter(({ model }) => model.name !== 'ignore');
  const described = [
    ...DESCRIPTION.map(([{ name }, cell]) => [name, cell] as const),
    ['ref_label', ({ label = '' }: Described) => label] as const,
  ];
  const description = described.filter(([, cell], i) => i < 2 || members.some(({ model }) => cell(model) !== ''));

  function rowsOf(label: string, member: AnalysedMember, model: Described): Row[] {
    const { source: file, line, cases, problem, hasUnknownSpanMoment } = member;
    const momentAt = joints === 'rigid' && !isReleased(member) ? 'end' : 'span';
    const own = [label, ...description.map(([, cell]) => cell(model))];
    const missing = design.cases.flatMap(({ terms }) => terms).find(({ name }) => !cases.has(name));
    const trouble =
      problem ??
      (missing &&
        `It has no forces for case ${missing.name}, which other members have. Export it again with every case`);
    if (trouble !== undefined)
      return [{ file, line, cells: [...own, ...LOAD_COLUMNS.map(() => '')], problem: trouble }];
    return design.cases.map((designCase) => {
      const terms = designCase.terms.map((term) => {
        const found = cases.get(term.name) ?? new Map<number, Range>();
        const stations = joints === 'rigid' ? found : pinned(found, joints === 'axial-only');
        return [term.factor, term.bothWays ? bothWays(stations) : stations] as const;
      });
      const loads = loadCells(designCase, summed(terms), model);
      if (hasUnknownSpanMoment && joints !== 'axial-only') loads[MOMENT_AT] = doubted(loads[MOMENT_AT] ?? '');
      // Only the size of a moment is kept, so it may compress either flange.
      const isBent = loads.slice(MOMENT_AT, MOMENT_AT + 2).some((cell) => cell !== '0');
      return { file, line, cells: [...own, ...loads, ...(isBent ? [momentAt, 'either'] : ['', ''])] };
    });
  }

  function* batches() {
    for (const { label, member, model } of members) {
      yield rowsOf(label, member, model);
      member.cases.clear();
    }
  }

  const labels = (test: (one: (typeof all)[number]) => boolean) => all.filter(test).map(({ label }) => label);
  const without = [...analysis.model.keys()].filter((label) => !analysis.members.has(label));
  const ignored = labels(({ model }) => model.name === 'ignore');
  const turned = labels(({ model }) => model.axes !== 'usual');
  const remarks = [
    ...analysis.remarks,
    ...design.remarks,
    JOINT_REMARKS[joints],
    turned.length > 0 &&
      joints !== 'axial-only' &&
      `The larger moment is taken about the weaker axis for: ${listed(turned)}.`,
    ignored.length > 0 && `Members left out by section_map: ${listed(ignored)}.`,
  ].filter((remark) => remark !== false);
  const warnings = [
    ...analysis.warnings,
    ...(without.length > 0
      ? [`Members of the model that have no forces here, and are NOT checked: ${listed(without)}.`]
      : []),
  ];
  return {
    headings: [COL.member.name, ...description.map(([heading]) => heading), ...LOAD_COLUMNS.map(({ name }) => name)],
    batches: batches(),
    readings: () =>
      analysis.readings.map((reading, i) =>
        i === 0 ? { ...reading, remarks, warnings } : { ...reading, remarks: [] },
      ),
  };
}
