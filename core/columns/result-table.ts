/** The columns that a run adds to a schedule, in order, with what each holds. */
// prettier-ignore
export const RESULT_COLUMNS = {
  status: '`PASS` or `FAIL` for a given section; `DESIGNED` where it was blank (`FAIL` if nothing works); `ERROR` for a member that cannot be read or checked',
  utilisation: 'Highest demand over capacity among the strength checks, connection included, rounded up. Slenderness, deflection, detailing and the 10.7 minimum can fail a member but stay out of this number',
  governing: 'The check that gives it',
  clause: 'Its clause',
  governing_case: 'Its load case',
  failures: 'Every check that fails',
  checked_section: 'The section that the results refer to',
  checked_connection: 'The end connection that they refer to',
  checked_ties: 'The tacks, lacing or battens of a built-up member',
  cases: 'How many input rows the member has',
  connection_source: '`given`, or `designed` if any of it was blank',
  design_tension_kN: 'Maximum tension of any case',
  design_compression_kN: 'Maximum compression of any case',
  design_moment_kNm: 'Maximum moment about z, span loads and self weight included',
  design_shear_kN: 'Maximum shear that goes with it',
  Ag_mm2: 'Gross area',
  An_mm2: 'Net area (net effective area in working stress)',
  Ae_mm2: 'Effective area in compression',
  beta: 'Shear lag factor',
  fcd_MPa: 'Design (or permissible) compressive stress',
  Tdg_kN: 'Gross yield',
  Tdn_kN: 'Rupture',
  Tdb_kN: "Block shear of the member; the gusset's is in `gusset_kN`",
  Td_kN: "Capacity in tension by the member's standard alone; the permissible load in working stress",
  Pd_kN: 'Capacity in compression, likewise',
  Mdz_kNm: 'Capacity in bending about z, lateral torsional buckling included',
  Mdy_kNm: 'Capacity in bending about y',
  Vd_kN: 'Capacity in shear',
  connection_kN: 'Capacity of the fasteners or welds at one end, bearing included',
  bolt_bearing_kN: 'Capacity of the fasteners in bearing alone',
  gusset_kN: "Lowest capacity of the gusset, or of a splice's covers, under the forces that the member has",
  efficiency_percent: "A splice's lowest capacity over that of the solid plate",
  web_buckling_kN: "Of a beam's web at a support",
  web_bearing_kN: 'Likewise',
  deflection_mm: 'Of a beam or purlin under service load, square to the roof',
  deflection_limit_mm: 'Its limit',
  slenderness: 'Maximum KL/r',
  slenderness_limit: 'Its limit',
  slenderness_reason: 'Why that limit applies',
  mass_kg: 'Of one member, without connections or lacing',
  proposed_section: 'The lightest section that passes everything',
  proposed_connection: 'Its end connection',
  proposed_ties: 'Its tacks, lacing or battens',
  proposed_utilisation: 'Its utilisation',
  proposed_mass_kg: 'Its mass',
  assumed: 'Defaults that could flatter the result',
  notes: 'For `ERROR`, the line, the column, the cause and the fix. Otherwise, whatever else the checker should know, such as a column that does not apply',
  unchecked: 'What applies to this member and was [not checked](checks.md#what-a-result-leaves-unchecked). Blank where nothing is left',
  deflection_down_slope_mm: 'Of a purlin between its sag rods, under service load',
} as const;

export type ResultName = keyof typeof RESULT_COLUMNS;
export const RESULT_NAMES = Object.keys(RESULT_COLUMNS) as ResultName[];

/** Beside `status`; the others are numbers. */
export type TextResult =
  | 'governing'
  | 'clause'
  | 'governing_case'
  | 'failures'
  | 'connection_source'
  | 'slenderness_reason'
  | 'assumed'
  | 'notes'
  | 'unchecked'
  | `${'checked' | 'proposed'}_${'section' | 'connection' | 'ties'}`;
