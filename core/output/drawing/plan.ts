import { LIMITS } from '../../columns/limits.ts';
import { withCommas } from '../../columns/thousands.ts';
import { counted } from '../results/format.ts';
import { namedTrusses, type Totals } from '../truss/truss-tally.ts';

/** One drawing, for all the trusses that are alike. */
export interface Planned {
  readonly stem: string;
  readonly names: string[];
  /** Of the first member of the first of them. */
  readonly ordinal: number;
  fails: boolean;
}

export interface DrawingPlan {
  readonly drawings: readonly Planned[];
  readonly reminders: readonly string[];
}

/** A name that any system can unpack, and that no other truss's, nor a plate's, can be taken for. */
function stemOf(name: string, taken: Set<string>): string {
  const tidy =
    name
      .replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '_')
      .replace(/-(?=[GCPBS]\d+$)/i, '_')
      .slice(0, 60) || 'truss';
  const safe = /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(tidy) ? `${tidy}_` : tidy;
  let stem = safe;
  for (let copy = 2; taken.has(stem.toLowerCase()); copy++) stem = `${safe}_${copy}`;
  taken.add(stem.toLowerCase());
  return stem;
}

/** `wanted` is the setting. */
export function planDrawings(totals: Totals, wanted: 'yes' | 'no' | undefined): DrawingPlan {
  if (wanted === 'no') return { drawings: [], reminders: [] };
  const [alike, taken] = [new Map<string, Planned>(), new Set<string>()];
  let [members, undrawn] = [0, 0];
  for (const [name, { whole, failing, members: own }] of namedTrusses(
    totals.filter(([, total]) => total.whole?.joints),
  )) {
    const key = whole?.joints?.drawing;
    if (!whole || key === undefined) {
      if (whole?.joints?.isPlane) undrawn++;
      continue;
    }
    if (!alike.has(key)) members += own;
    const planned = alike.get(key) ?? {
      stem: stemOf(name, taken),
      names: [],
      ordinal: whole.ordinals[0],
      fails: false,
    };
    planned.names.push(name);
    planned.fails ||= failing > 0;
    alike.set(key, planned);
  }
  const [most, mostMembers] = wanted ? LIMITS.drawingsAsked : LIMITS.drawings;
  const isTooMany = alike.size > most || members > mostMembers;
  const reminders = [
    isTooMany &&
      `No drawings are made for more than ${withCommas(most)} different trusses, or ${withCommas(mostMembers)} members in them. ${wanted ? 'Check fewer at a time.' : 'Set drawings=yes to have them.'}`,
    undrawn > 0 &&
      `${counted(undrawn, 'plane truss is', 'plane trusses are')} not drawn: some member has no section, or there are more than ${withCommas(LIMITS.drawnMembers)}.`,
  ];
  return {
    drawings: isTooMany ? [] : [...alike.values()],
    reminders: reminders.filter((reminder) => reminder !== false),
  };
}
