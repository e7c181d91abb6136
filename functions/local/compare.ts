import { appendFileSync, createReadStream, existsSync, readFileSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { BYTE_ORDER_MARK, csvLine } from '../../core/columns/csv-cells.ts';
import { InputError } from '../../core/columns/errors.ts';
import { parseJson } from '../../core/columns/settings.ts';
import { withCommas } from '../../core/columns/thousands.ts';
import { CHANGES_HEADINGS, changesOf, keyOf, paired, TOPICS, type Change } from '../../core/output/compare/changes.ts';
import type { Comparison, Side } from '../../core/output/compare/comparison.ts';
import { statesIn, type State } from '../../core/output/compare/states.ts';
import type { Summary } from '../../core/output/results/summary.ts';
import { Bins } from './bins.ts';
import { CHANGES_FILE, holdsChanges, OutputFolder } from './output-folder.ts';

/** Members are paired one bin at a time, so that their order cannot matter. Changes are sorted a span of rows at a time. */
const [PAIRING_BINS, ROWS_OF_A_SPAN, SPANS] = [64, 20_000, 1_000_000];
const MOST_SHOWN = 8;

function binOf(key: string): number {
  let hash = 0;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x9e3779b1);
  return (hash >>> 16) % PAIRING_BINS;
}

/** Of a folder of results, or of a schedule.csv that is named itself. */
function filesOf(path: string): { schedule: string; summary: string | undefined } {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new InputError(`There is no folder ${path}. Name the --out of an earlier check.`);
  if (stats.isFile()) return { schedule: path, summary: undefined };
  const [schedule, summary] = [join(path, 'schedule.csv'), join(path, 'summary.json')];
  if (!existsSync(schedule)) throw new InputError(`${path} has no schedule.csv. Name the --out of an earlier check.`);
  return { schedule, summary: existsSync(summary) ? summary : undefined };
}

async function readInto(bins: Bins<State>, { schedule, summary }: ReturnType<typeof filesOf>): Promise<Side> {
  const known = (summary && parseJson(readFileSync(summary, 'utf8'), summary)) as Partial<Summary> | undefined | null;
  const steel = { checked: 0, proposed: 0, unweighed: 0 };
  let members = 0;
  for await (const states of statesIn({ name: schedule, open: () => createReadStream(schedule) }, steel)) {
    for (const state of states) bins.add(binOf(keyOf(state)), state);
    members += states.length;
  }
  if (known?.members !== undefined && known.members !== members)
    throw new InputError(
      `${schedule} has ${withCommas(members)} members, and its summary.json says ${withCommas(known.members)}. Check the files again, or name the schedule.csv itself.`,
    );
  return { members, steel, settings: known?.settings, version: known?.product_version };
}

/** Writes the changes in order, and keeps the first under each topic. */
function writeChanges(changes: Bins<Change>, path: string): Comparison['topics'] {
  const topics = Object.fromEntries(TOPICS.map((topic) => [topic, { count: 0, first: [] as Change[] }]));
  appendFileSync(path, BYTE_ORDER_MARK + csvLine(CHANGES_HEADINGS));
  for (const bin of changes.used) {
    const some = changes.take(bin).sort((a, b) => a.place - b.place);
    if (some[0]?.topic !== 'other') appendFileSync(path, some.map(({ cells }) => csvLine(cells)).join(''));
    const topic = topics[some[0]?.topic ?? ''] ?? { count: 0, first: [] };
    topic.count += some.length;
    topic.first.push(...some.slice(0, MOST_SHOWN - topic.first.length));
  }
  return topics as Comparison['topics'];
}

/** Compares two runs' results, and writes changes.csv: in `out`, or else with the newer. */
export async function compareLocally(
  older: string,
  newer: string,
  out?: string,
): Promise<{ comparison: Comparison; file: string }> {
  const files = [filesOf(older), filesOf(newer)] as const;
  const file = join(out ?? dirname(files[1].schedule), CHANGES_FILE);
  if (existsSync(file) && !holdsChanges(file))
    throw new InputError(`${file} is a file of your own, and would be overwritten. Choose another --out.`);
  const { scratch, close } = new OutputFolder(dirname(file), []);
  try {
    const [was, is] = [new Bins<State>(scratch, 'before'), new Bins<State>(scratch, 'after')];
    const [before, after] = [await readInto(was, files[0]), await readInto(is, files[1])];
    const changes = new Bins<Change>(scratch, 'changes');
    const counts = { common: 0, inError: 0, added: 0 };
    for (let bin = 0; bin < PAIRING_BINS; bin++) {
      for (const [one, other] of paired(was.take(bin), is.take(bin))) {
        for (const change of changesOf(one, other))
          changes.add(TOPICS.indexOf(change.topic) * SPANS + Math.floor(change.place / ROWS_OF_A_SPAN), change);
        if (other) counts[one ? 'common' : 'added']++;
        if (one?.status === 'ERROR' && other?.status === 'ERROR') counts.inError++;
      }
      await nextTurn();
    }
    const topics = writeChanges(changes, join(scratch, CHANGES_FILE));
    renameSync(join(scratch, CHANGES_FILE), file);
    return { comparison: { before, after, topics, ...counts }, file };
  } finally {
    close();
  }
}
