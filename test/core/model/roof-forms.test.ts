import { expect, test } from 'vitest';
import { Frame } from '../../../core/analysis/frame.ts';
import { ROOF_PLACES } from '../../../core/input/roof/rows.ts';
import { barsOf, outlineOf } from '../../../core/model/roof/forms.ts';
import { FORMS } from '../../../core/model/roof/roof.ts';
import { placeLink } from '../../../core/model/truss/structure.ts';

const outline = (form, panels, rise = 3000) => outlineOf({ form, span: 18_000, rise, panels, tieSpacing: 4500 });
const websOf = (...args) =>
  outline(...args).webs.map((ends) =>
    ends
      .map(({ label }) => label)
      .sort()
      .join('-'),
  );

test('diagonals fall toward midspan in a Howe, and rise in a Pratt', () => {
  expect(websOf('howe', 4)).toEqual(['L1-U1', 'L2-U1', 'L2-U2', 'L2-U3', 'L3-U3']);
  expect(websOf('pratt', 4)).toEqual(['L1-U1', 'L1-U2', 'L2-U2', 'L3-U2', 'L3-U3']);
});

test('ties are as few as keep within their spacing', () => {
  const places = (panels) => outline('howe', panels).tied.map(({ x }) => x);
  expect([places(12), places(10), places(2)]).toEqual([[4500, 9000, 13_500], [3600, 7200, 10_800, 14_400], [9000]]);
});

test.each(FORMS)('every %s is statically determinate, and stands', (form) => {
  for (const panels of [2, 4, 6, 8, 10, 14, 18, 26, 60]) {
    for (const rise of [1500, 12_000]) {
      const own = outline(form, panels, rise);
      const places = [...new Set([...own.bottom, ...own.top, ...own.inner])];
      const held = (i) => [i === 0, i === 0 || i === own.bottom.length - 1, false, false, false, false];
      const nodes = places.map(({ x, y }, i) => ({ at: [x, y, 0], held: held(i) }));
      const links = barsOf(own).map(([, ...ends]) => {
        const [from, to] = ends.map((end) => places.indexOf(end));
        return { from, to, ...placeLink(nodes[from].at, nodes[to].at, 0) };
      });
      expect([links.length, own.top.length], `${panels} panels`).toEqual([2 * nodes.length - 3, panels + 1]);
      expect(links.length).toBeLessThan(ROOF_PLACES);
      const stiffness = links.map(() => ({ EA: 1e8, EIz: 0, EIy: 0, GJ: 0, weight: 0 }));
      expect(() => new Frame({ nodes, links, normal: 2 }).factorise(stiffness), `${panels} panels`).not.toThrow();
    }
  }
});
