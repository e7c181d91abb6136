import { governingOf, statusOfJoint, strongestOf, type Joint } from '../../check/joint/joint.ts';
import type { Cell } from '../../columns/csv-cells.ts';
import { listed } from '../../columns/errors.ts';
import { passes } from '../../model/working.ts';
import { fittingsOf, massOf } from '../../optimise/joint/parts.ts';
import type { TrussOutcome } from '../outcome.ts';
import { describeFailure } from '../results/describe.ts';
import { rounded, roundedUp } from '../results/format.ts';
import { collectUnconfirmed } from '../results/notes.ts';
import { shopOf } from '../shop/shop.ts';
import { unjoinedTruss } from './remarks.ts';

// prettier-ignore
export const JOINTS_HEADINGS = [
  'truss', 'node', 'kind', 'status', 'utilisation', 'governing', 'governing_case', 'gusset_mm', 'mass_kg', 'governing_part', 'eccentricity_mm', 'failures', 'unchecked', 'notes',
];

// prettier-ignore
export const CUTTING_HEADINGS = ['truss', 'mark', 'item', 'count', 'length_mm', 'mass_kg', 'width_mm', 'steel', 'for', 'details'];

export const utilisationOf = ({ findings }: Joint): number | undefined =>
  findings.length > 0 ? roundedUp(strongestOf(findings)?.check.ratio ?? 0) : undefined;

const failuresOf = ({ findings }: Joint): string[] =>
  findings.flatMap(({ check, part }) => (passes(check) ? [] : `${part}: ${describeFailure(check)}`));

/** With the values that it rests on which were not confirmed. */
export function notesOnJoint(joint: Joint): string {
  const unconfirmed: string[] = [];
  for (const { check } of joint.findings) collectUnconfirmed(check.working, unconfirmed);
  const rests = unconfirmed.length > 0 ? [`Rests on unconfirmed values: ${unconfirmed.join(', ')}.`] : [];
  return [...whyUnchecked(joint), ...joint.notes, ...rests].join(' ');
}

const whyUnchecked = ({ refusal }: Pick<Joint, 'refusal'>): string[] =>
  refusal === undefined ? [] : [`Not checked whole: ${refusal}.`];

export function* jointRows({ name, drawn, made }: TrussOutcome): Iterable<Cell[]> {
  if (!drawn) return;
  const joints = made?.built.joined?.joints;
  if (!joints) {
    const notes = whyUnchecked({
      refusal: made ? `it is in ${unjoinedTruss(made)}` : 'its truss could not be checked',
    });
    for (const { label } of drawn.structure.nodes)
      yield [name, label, '', 'UNCHECKED', '', '', '', '', '', '', '', '', 'the whole joint', notes.join()];
    return;
  }
  const shop = shopOf(made.built);
  for (const joint of joints) {
    const { label, kind, detail, node, refusal } = joint;
    const worst = governingOf(joint);
    const isGusseted = detail?.type === 'gusseted';
    yield [
      name,
      label,
      kind,
      statusOfJoint(joint),
      utilisationOf(joint),
      worst?.check.working.rule.title,
      worst?.check.loadCase?.name,
      isGusseted ? detail.gusset.t : '',
      detail ? rounded(shop?.atJoints[node]?.mass ?? massOf(fittingsOf(joint)), 2) : '',
      worst?.part,
      detail && !isGusseted ? detail.e : '',
      failuresOf(joint).join('; '),
      [...(refusal === undefined ? [] : ['the whole joint']), ...joint.unchecked].join('; '),
      notesOnJoint(joint),
    ];
  }
}

/** The count and the mass are for all such parts, in all the trusses of this name. */
export function* cuttingRows({ name, made }: TrussOutcome): Iterable<Cell[]> {
  for (const { mark, name: item, count, length, mass, width, steel, places, details } of (made && shopOf(made.built))
    ?.items ?? []) {
    const all = count * (made?.quantity ?? 1);
    yield [
      name,
      mark,
      item,
      all,
      length,
      mass > 0 ? rounded(all * mass, 2) : '',
      width,
      steel,
      listed([...places]),
      details,
    ];
  }
}
