import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { scopeProblem } from '../../../core/check/scope.ts';
import { checkBar, suits } from '../../../core/check/verdict.ts';
import { connectionKind } from '../../../core/model/connection.ts';
import { barOf } from '../../../core/model/member.ts';
import { prepare } from '../../../core/optimise/assess.ts';
import { boltSpace, fastenersFor, layOut } from '../../../core/optimise/bolt-space.ts';
import { designConnection, gussetsFor } from '../../../core/optimise/connection.ts';
import { Demand } from '../../../core/optimise/demand.ts';
import { compareProposals, lightest } from '../../../core/optimise/search.ts';
import { WELD_STAGES, weldLengths, weldSizes, weldsOf } from '../../../core/optimise/welds.ts';
import { memberToDesign, otherKindToDesign, seeded } from '../../support/arbitrary.ts';
import { requestOf } from '../../support/read.ts';
import { expectResults, rowsOf, run } from '../../support/run.ts';

const fives = (low, high) => Array.from({ length: Math.floor((high - low) / 5) + 1 }, (_, i) => low + 5 * i);

/** Every layout there is for one gusset, in order of preference. */
function* everyLayout(bar, gusset, maxBolts, reaches) {
  if (connectionKind(bar.member.end, bar.section) === 'welded') {
    for (const reach of reaches) {
      for (const size of weldSizes(bar)) {
        const range = weldLengths(bar, gusset, size, reach);
        if (range) yield* fives(...range).map((length) => weldsOf(bar, gusset, size, length));
      }
    }
    return;
  }
  const spaces = fastenersFor(bar)
    .map((fastener) => boltSpace(bar, fastener, gusset))
    .filter(Boolean);
  for (let rows = 2; rows <= maxBolts; rows++) {
    for (const space of spaces) {
      for (const across of space.across) {
        yield* fives(space.shortestPitch, space.longestPitch)
          .flatMap((pitch) =>
            fives(space.shortestEnd, space.longestEnd).map((end) => layOut(bar, space, rows, across, pitch, end)),
          )
          .sort((a, b) => a.length + a.end - b.length - b.end);
      }
    }
  }
}

function unprunedConnection(member, assembly, { target, maxBolts }) {
  if (['none', 'threaded'].includes(connectionKind(member.end, assembly.around(8))))
    return designConnection(member, assembly, target, maxBolts);
  const isWelded = connectionKind(member.end, assembly.around(8)) === 'welded';
  for (const reaches of isWelded ? WELD_STAGES : [[]]) {
    for (const gusset of gussetsFor(member, assembly)) {
      const bar = barOf(member, assembly.around(gusset));
      const demand = new Demand(bar, target);
      for (const layout of everyLayout(bar, gusset, maxBolts, reaches))
        if (demand.accepts(layout)) return checkBar(bar, layout);
    }
  }
}

function unprunedSearch({ member, list, limits }) {
  const found = [];
  for (const candidate of list) {
    if (found.length > 0 && candidate.area > found[0].candidate.area) break;
    const verdict = scopeProblem(member, candidate.assembly)
      ? undefined
      : unprunedConnection(member, candidate.assembly, limits);
    if (verdict && suits(verdict, limits.target)) found.push({ candidate, verdict });
  }
  return found.sort(compareProposals)[0];
}

const outline = (proposal) => proposal && { section: proposal.candidate.id, connection: proposal.verdict.connection };

const KINDS = [
  { kind: 'truss members', members: memberToDesign, count: 1500 },
  { kind: 'other codes and kinds', members: otherKindToDesign, count: 400 },
];

test.each(KINDS)(
  'for $kind the optimiser finds what a search of every section and layout finds',
  async ({ members }) => {
    let designed = 0;
    await fc.assert(
      fc.property(members, fc.nat(5), (cells, offset) => {
        const { search } = prepare(requestOf(cells), true);
        // A sixth of the lighter sections at a time keeps the unpruned search quick.
        const thinned = { ...search, list: search.list.slice(0, 240).filter((_, i) => i % 6 === offset) };
        const proposal = lightest(thinned);
        if (proposal) designed++;
        expect(outline(proposal)).toEqual(outline(unprunedSearch(thinned)));
      }),
      seeded(40),
    );
    expect(designed).toBeGreaterThan(20);
  },
);

test.each(KINDS)('for $kind every proposal passes, unchanged, when proposed.csv is checked', async (kind) => {
  const members = (await fc.sample(kind.members, seeded(kind.count))).map((cells, member) => ({ member, ...cells }));
  const first = await run(members);
  const again = await run(first.text('proposed.csv'), {}, { optimise: false });
  expect(first.summary.counts).toMatchObject({
    ERROR: 0,
    DESIGNED: expect.toSatisfy((count) => count > 0.74 * kind.count),
  });
  first.rows.forEach((row, i) => {
    if (row.proposed_section === '') return;
    const [connection, turned] = row.proposed_connection.split(', short leg connected');
    if (turned !== undefined) expect([again.rows[i].connected_leg, turned]).toEqual(['short', '']);
    expectResults(again.rows[i], {
      status: 'PASS',
      checked_section: row.proposed_section,
      checked_connection: connection,
      utilisation: row.proposed_utilisation,
      connection_source: 'given',
    });
    expect(Number(row.proposed_utilisation)).toBeLessThanOrEqual(Number(row.target_utilisation || 1));
  });
});

test('a designed bolt line can be built', async () => {
  const members = (await fc.sample(memberToDesign, seeded(300))).map((cells, member) => ({
    ...cells,
    member,
    family: 'angle',
    connection: 'bolted',
    bolt_lines: '',
  }));
  const proposals = rowsOf((await run(members)).text('proposed.csv')).filter(({ section }) => section !== '');
  expect(proposals.length).toBeGreaterThan(200);
  for (const row of proposals) {
    const { a, b, t, root } = requestOf(row).section.profile.shape;
    const d = Number(row.bolt.slice(1));
    expect(row.gauge_mm - t - root).toBeGreaterThanOrEqual({ 12: 25, 16: 34, 20: 42, 24: 50 }[d] / 2);
    expect((row.connected_leg === 'long' ? a : b) - row.gauge_mm).toBeGreaterThanOrEqual(
      1.5 * (d + (d === 12 ? 1 : 2)),
    );
    expect([row.pitch_mm % 5, row.end_mm % 5, row.bolts >= 2, Number(row.bolts) <= Number(row.max_bolts)]).toEqual([
      0,
      0,
      true,
      true,
    ]);
  }
});
