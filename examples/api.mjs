import { fileURLToPath } from 'node:url';
import { checkMember, designMember, designTruss, InputError, runSchedule } from 'trusscheck';

// One row: a given section, with its connection left to be designed.
const tie = await checkMember({ section: 'ISA 90x60x6', length_mm: 2400, tension_kN: 95, connection: 'welded' });
console.log(tie.status, tie.Td_kN, tie.checked_connection);

// Two load cases. What does not change between them is given once.
const brace = await designMember([
  { case: 'gravity', tension_kN: 60, length_mm: 3200, family: 'equal-angle' },
  { case: 'uplift', compression_kN: 22, load_type: 'wind' },
]);
console.log(brace.status, brace.proposed_section, brace.proposed_mass_kg);

// A roof from one row: loaded, analysed and designed.
const shed = { span_mm: 9000, rise_mm: 2000, bay_mm: 4000, eaves_mm: 4500, wind_speed_m_s: 44 };
const { truss, members } = await designTruss({ roof: 'fink', ...shed });
console.log(truss.status, truss.panels, members.at(-1)?.proposed_section);

try {
  const { counts } = await runSchedule({
    files: [fileURLToPath(new URL('roof-truss-18m.csv', import.meta.url))],
    out: 'results/roof',
    settings: { min_leg_mm: 50 },
  });
  console.log(counts);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
