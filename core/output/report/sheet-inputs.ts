import { offsetOf, weightOf } from '../../check/cases.ts';
import type { Verdict } from '../../check/verdict.ts';
import type { CodedBar } from '../../codes/code.ts';
import { COL } from '../../columns/table.ts';
import type { ReadMember } from '../../input/members/request.ts';
import type { Values } from '../../input/members/values.ts';
import { anyHogging, freeLength } from '../../model/geometry/slenderness.ts';
import { gussetGrade, isLoose } from '../../model/member.ts';
import { describeBuild, describeConnection, describeTies } from '../results/describe.ts';
import { counted, rounded } from '../results/format.ts';
import type { ResultRow } from '../results/result-row.ts';
import { numberText } from './equations/plain.ts';

type Input = readonly [name: string, value: string];

const MOST_SPAN_LOADS = 6;

const listed = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join(', ');

const UNFACTORED = [
  [COL.deadUdl, 'dead', 1, 'kN/m'],
  [COL.liveUdl, 'live', 1, 'kN/m'],
  [COL.unfactoredWindUdl, 'wind', 1, 'kN/m'],
  [COL.deadPoint, 'dead', 1000, 'kN at midspan'],
  [COL.livePoint, 'live', 1000, 'kN at midspan'],
] as const;

function spanLoadsOf(row: Values): string {
  const [udl, wind, point, factor = 1] = [COL.udl, COL.windUdl, COL.pointLoad, COL.loadFactor].map((column) =>
    row.get(column),
  );
  const loads = listed(
    udl !== undefined && `${rounded(udl, 3)} kN/m`,
    wind !== undefined && `wind ${rounded(wind, 3)} kN/m`,
    point !== undefined && `${rounded(point / 1000, 3)} kN at midspan`,
    ...UNFACTORED.map(
      ([column, name, divisor, unit]) =>
        row.has(column) && `unfactored ${name} ${rounded((row.get(column) ?? 0) / divisor, 3)} ${unit}`,
    ),
  );
  const name = row.get(COL.case);
  return loads && `${name ? `${name}: ` : ''}${loads}${factor === 1 ? '' : `, times ${factor}`}`;
}

function bendingInputs({ loadRows }: ReadMember, bar: CodedBar): Input[] {
  const { section } = bar;
  const { span, loads } = bar.member;
  if (loads.bent.length === 0) return [];
  const onSpan = loadRows.map(spanLoadsOf).filter(Boolean);
  const lengthLateral = freeLength(bar, { hogs: false });
  const lifted = rounded(freeLength(bar, anyHogging(loads.bent)), 1);
  const weight = rounded(weightOf(section), 3);
  const use =
    span &&
    listed(
      span.use,
      span.slope > 0 && `roof slope ${rounded((span.slope * 180) / Math.PI, 2)}°`,
      span.sagRods > 0 && counted(span.sagRods, 'sag rod'),
      span.bearing !== undefined && `bearing ${span.bearing} mm`,
    );
  return [
    ['Simple span', use ?? ''],
    [
      'Span loads',
      onSpan.slice(0, MOST_SPAN_LOADS).join('; ') + (onSpan.length > MOST_SPAN_LOADS ? '; and others' : ''),
    ],
    [
      'Sideways',
      lengthLateral > 0
        ? `free over ${rounded(lengthLateral, 1)} mm`
        : listed('held all along', lifted > 0 && `but free over ${lifted} mm when bent upward`),
    ],
    [
      'Pieces',
      (['z', 'y'] as const).some(
        (axis) => section.flexure.isApart(axis) && loads.bent.some((one) => (axis === 'z' ? one.Mz : one.My) > 0),
      )
        ? 'each bends by itself across the tacks, which carry no shear (7.8)'
        : '',
    ],
    [
      'Own weight',
      span?.selfWeight
        ? `${weight} kN/m, times 1.5 (0.9 against an uplift) on top of the table of loads; not in the deflection`
        : '',
    ],
  ];
}

/** What a sheet states before it calculates. */
export function inputsOf(read: ReadMember, verdict: Verdict, { checked_section: name = '' }: ResultRow): Input[] {
  const { bar } = verdict;
  const { member, section, steel, fy, fu } = bar;
  const { A, rz, ry, rv, Iyz } = section.properties;
  const { tables } = section.profile;
  const radii = listed(`rz ${numberText(rz)}`, `ry ${numberText(ry)}`, Iyz !== 0 && `rv ${numberText(rv)}`);
  const isAxial = !member.span || (member.loads.tension ?? member.loads.compression) !== undefined;
  const restraint = (length: number, k: number) => (length > 0 && isAxial ? `${rounded(length, 1)} mm, K ${k}` : '');
  const connection = describeConnection(verdict);
  const offset = offsetOf(bar, verdict.connection);
  const inputs: Input[] = [
    ['Code', member.code.title],
    ['Section', listed(tables ? `${name} (${tables})` : name, describeBuild(section), isLoose(bar) && 'not tacked')],
    ['Properties', `A ${numberText(A)} mm²; ${radii} mm`],
    ['Steel', `${member.fy === undefined && member.fu === undefined ? `${steel.name}: ` : ''}fy ${fy}, fu ${fu} MPa`],
    ['Length', member.length > 0 ? `${rounded(member.length, 1)} mm` : ''],
    ['In plane', restraint(member.lengthIn, member.kIn)],
    ['Out of plane', restraint(member.lengthOut, member.kOut)],
    ...bendingInputs(read, bar),
    [member.end.splice ? 'Splice' : 'Each end', connection === 'none' ? 'no connection is checked' : connection],
    ['Gusset steel', (verdict.ends && gussetGrade(bar)?.name) ?? ''],
    [
      'Offset',
      offset > 0
        ? `${rounded(offset, 1)} mm from the middle of the gusset; the compression times this is added to the moment`
        : '',
    ],
    ['Along it', describeTies(verdict.ties)],
  ];
  return inputs.filter(([, value]) => value !== '');
}
