import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { cornersOfText } from '../../../../core/output/drawing/figure.ts';
import { trussDrawing } from '../../../../core/output/drawing/truss-drawing.ts';
import { shopOf } from '../../../../core/output/shop/shop.ts';
import { seeded } from '../../../support/arbitrary.ts';
import { gussetedTrusses, joined, madeFrom, rowsOfTruss } from '../../../support/joints.ts';

// The geometry here is written apart from the product's own.
const sides = (polygon) => polygon.map((a, i) => [a, polygon[(i + 1) % polygon.length]]);
const turn = ([a, b], p) => (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
const isInside = (polygon, p) => new Set(sides(polygon).map((side) => turn(side, p) > 0)).size === 1;
function fromSide([a, b], p) {
  const [x, y] = [b[0] - a[0], b[1] - a[1]];
  const share = Math.max(0, Math.min(1, ((p[0] - a[0]) * x + (p[1] - a[1]) * y) / (x * x + y * y)));
  return Math.hypot(a[0] + share * x - p[0], a[1] + share * y - p[1]);
}
const fromEdge = (polygon, p) => Math.min(...sides(polygon).map((side) => fromSide(side, p)));
const crosses = (s, t) => turn(s, t[0]) * turn(s, t[1]) < 0 && turn(t, s[0]) * turn(t, s[1]) < 0;
function between(a, b) {
  if (isInside(a, b[0]) || isInside(b, a[0]) || sides(a).some((s) => sides(b).some((t) => crosses(s, t)))) return -1;
  return Math.min(...a.map((p) => fromEdge(b, p)), ...b.map((p) => fromEdge(a, p)));
}
const pairs = (list) => list.flatMap((a, i) => list.slice(0, i).map((b) => [a, b]));
const moved = (p, u, k) => [p[0] + k * u[0], p[1] + k * u[1]];
const RUNS = 40;

test('no two parts overlap, and every hole has its edge distance', { timeout: 600_000 }, async () => {
  let designed = 0;
  const property = fc.asyncProperty(gussetedTrusses, async (truss) => {
    const shop = shopOf((await madeFrom(rowsOfTruss(truss), truss.settings)).made.built);
    if (!shop || shop.joints.some(({ refusal }) => refusal)) return;
    designed++;
    const ke = truss.settings.edges ? 1.7 : 1.5;
    const strips = shop.bars.map(({ path, v, heel, toe }) => [
      moved(path[0], v, heel),
      moved(path.at(-1), v, heel),
      moved(path.at(-1), v, -toe),
      moved(path[0], v, -toe),
    ]);
    // The nodes of a rafter are rounded to 1 mm, so a long one is a little out of line.
    for (const [a, b] of pairs(strips)) expect(between(a, b)).toBeGreaterThan(9);

    const gussets = shop.joints.filter(({ detail }) => detail);
    const placed = ({ origin, x, y }, p) => moved(moved(origin, x, p[0]), y, p[1]);
    const plates = gussets.map(({ axes, detail }) => detail.gusset.outline.map((p) => placed(axes, p)));
    const packings = shop.bars.flatMap(({ tacks, v }) =>
      tacks.flatMap(({ points, packing }) =>
        points.map(({ at }) => packing.outline.map(([x, y]) => moved(moved(at, [v[1], -v[0]], x), v, y))),
      ),
    );
    for (const [a, b] of pairs([...plates, ...packings])) expect(between(a, b)).toBeGreaterThan(0);
    for (const plate of plates) expect(plate.length).toBeLessThanOrEqual(6);

    for (const { mark, plate } of shop.items.filter((item) => item.plate)) {
      for (const { at, d0, slot = 0 } of plate.holes) {
        expect(isInside(plate.outline, at), mark).toBe(true);
        for (const end of [1, -1])
          expect(fromEdge(plate.outline, moved(at, [1, 0], (end * slot) / 2)), mark).toBeGreaterThanOrEqual(
            (plate.use === 'gusset' ? ke : 1.5) * d0 - 0.1,
          );
      }
      for (const [a, b] of pairs(plate.holes))
        expect(Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1]), mark).toBeGreaterThanOrEqual(
          2.5 * (Math.min(a.d0, b.d0) - 2),
        );
    }

    // Every hole in a gusset has its fellow in a member, and that has its own distances.
    const drilled = shop.bars.flatMap(({ holes, length, path, v, heel, verdict }) => {
      const { width, w } = verdict.bar.section.attachment.element;
      for (const { at, gauge, fastener, isOutstanding } of holes) {
        expect(Math.min(at, length - at)).toBeGreaterThanOrEqual(ke * fastener.d0 - 0.1);
        expect((isOutstanding ? w : width) - gauge).toBeGreaterThanOrEqual(1.5 * fastener.d0);
      }
      const u = [0, 1].map((axis) => (path.at(-1)[axis] - path[0][axis]) / length);
      return holes.map(({ at, gauge }) => moved(moved(path[0], u, at), v, heel - gauge));
    });
    for (const { axes, detail } of gussets)
      for (const hole of [...detail.gusset.ends, detail.gusset.chord]
        .flatMap((part) => part?.holes ?? [])
        .map((p) => placed(axes, p)))
        expect(Math.min(...drilled.map((p) => Math.hypot(p[0] - hole[0], p[1] - hole[1])))).toBeLessThan(1);

    const { entities } = trussDrawing(shop, { names: ['T'], project: 'P', quantity: 1, fails: false });
    const texts = entities
      .filter(({ kind }) => kind === 'text')
      .map((one) => ({ text: one.text, box: cornersOfText(one) }));
    const frames = entities
      .filter(({ layer, isClosed }) => layer === 'BORDER' && isClosed)
      .filter((_, i) => i % 2 === 1);
    const spans = (box, axis) => [Math.min(...box.map((p) => p[axis])), Math.max(...box.map((p) => p[axis]))];
    for (const one of texts) one.spans = [0, 1].map((axis) => spans(one.box, axis));
    const isNear = (a, b) => a.spans.every(([low, high], axis) => low < b.spans[axis][1] && high > b.spans[axis][0]);
    expect(
      pairs(texts).flatMap(([a, b]) => (isNear(a, b) && between(a.box, b.box) < 0 ? `${a.text} / ${b.text}` : [])),
    ).toEqual([]);
    const points = [
      ...texts.flatMap(({ box }) => box),
      ...entities.flatMap((one) => (one.layer === 'BORDER' ? [] : (one.points ?? [one.at]))),
    ];
    expect(points.filter((p) => !frames.some((frame) => isInside(frame.points, p)))).toEqual([]);
  });
  await fc.assert(property, { ...seeded(RUNS), endOnFailure: true });
  expect(designed).toBeGreaterThan(0.8 * RUNS);
});

test(
  'a proposed truss has uniform details, and passes with the same joints when it is checked again',
  { timeout: 600_000 },
  async () => {
    let proposed = 0;
    const property = fc.asyncProperty(gussetedTrusses, async (truss) => {
      const first = await joined(rowsOfTruss(truss), { ...truss.settings, drawings: 'no' });
      if (first.summary.without_proposal > 0 || first.rows.some(({ notes }) => notes.includes('has its own'))) return;
      proposed++;
      const used = (pattern) =>
        new Set(first.rows.flatMap((row) => pattern.exec(row.proposed_connection)?.[1] ?? [])).size;
      expect([used(/gusset (\d+)/), used(/M\d+ ([\d.]+)/) <= 1, used(/M(\d+)/) <= 2]).toEqual([1, true, true]);
      expect(used(/(M\d+ .*pitch \d+)/)).toBe(used(/M(\d+)/));
      const again = await joined(first.text('proposed.csv'), { drawings: 'no' }, { optimise: false });
      expect(again.rows.map(({ status, failures }) => status + failures)).toEqual(first.rows.map(() => 'PASS'));
      expect(again.joints).toEqual(first.joints);
      expect(again.list).toEqual(first.list);
    });
    await fc.assert(property, { ...seeded(Math.round(RUNS / 2)), endOnFailure: true });
    expect(proposed).toBeGreaterThan(0.4 * RUNS);
  },
);
