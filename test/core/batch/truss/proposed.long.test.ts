import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../support/arbitrary.ts';
import { analysed, girder, trussRows } from '../../../support/trusses.ts';

const oneOf = (...values) => fc.constantFrom(...values);
const within = (min, max) => fc.integer({ min, max });

const trusses = fc.record({
  panels: within(2, 6),
  width: within(1000, 2400),
  depth: within(700, 2000),
  form: oneOf('plain', 'crossed', 'crossed', 'slack'),
  propped: fc.boolean(),
  loads: fc.tuple(within(1, 15), within(0, 25), within(0, 30), within(0, 10)),
  grouped: oneOf('none', 'chords', 'all'),
  given: oneOf(0, 0, 1, 3),
  udl: oneOf('', '', 2),
  settings: fc.record(
    {
      joints: oneOf('rigid'),
      family: oneOf('chs', 'shs', 'double-angle'),
      max_sections: oneOf('2', '4'),
      truss_deflection_ratio: oneOf('1000', '2500'),
      connection: oneOf('welded'),
      braced: oneOf('yes'),
      target_utilisation: oneOf('0.85'),
    },
    { requiredKeys: [] },
  ),
});

function rowsFor({
  panels,
  width,
  depth,
  form,
  propped,
  loads: [dead, live, lift, push],
  grouped,
  given,
  udl,
  settings,
}) {
  // Tubes that meet at under 30 degrees fail whatever their sizes.
  const deep = /hs$/.test(settings.family) ? Math.min(Math.max(depth, 0.7 * width), 1.4 * width) : depth;
  const { nodes, members, onTop } = girder(panels, width, Math.round(deep), form !== 'plain');
  if (propped) nodes.L1[2] = 'roller';
  const section = { chs: 'CHS 76.1x4.5', shs: 'SHS 60x60x4' }[settings.family] ?? '2 ISA 65x65x6';
  const cells = members.map((label, i) => {
    const kind = label[0] === label[3] ? label[0] : label[1] === label[4] ? 'post' : 'diagonal';
    return [
      label,
      {
        group: grouped === 'all' || (grouped === 'chords' && kind.length === 1) ? kind : '',
        section: given > 0 && i % given === 0 ? section : '',
        tension_only: form === 'slack' && kind === 'diagonal' ? 'yes' : '',
        live_udl_kN_per_m: kind === 'U' ? udl : '',
      },
    ];
  });
  return trussRows(nodes, cells, [
    ...onTop('DL', -dead),
    ...onTop('LL', -live),
    ...onTop('WL', { load_y_kN: lift, load_x_kN: push }),
  ]);
}

test('checking proposed.csv again, with no settings, passes, indeterminate or not', async () => {
  let proposed = 0;
  const property = fc.asyncProperty(trusses, async (truss) => {
    const { rows, text, summary } = await analysed(rowsFor(truss), truss.settings);
    expect(summary.counts.ERROR, rows[0].notes).toBe(0);
    if (summary.without_proposal > 0) return;
    proposed++;
    const again = await analysed(text('proposed.csv'), {}, { optimise: false });
    expect(again.rows.map(({ status, failures }) => status + failures)).toEqual(rows.map(() => 'PASS'));
    expect(again.rows.map((row) => row.utilisation)).toEqual(rows.map((row) => row.proposed_utilisation));
    expect(new Set(rows.map((row) => row.proposed_section)).size).toBeLessThanOrEqual(
      Number(truss.settings.max_sections ?? Infinity),
    );
  });
  await fc.assert(property, { ...seeded(30), endOnFailure: true });
  expect(proposed).toBeGreaterThan(20);
});
