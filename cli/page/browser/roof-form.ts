import { csvLine } from '../../../core/columns/csv-cells.ts';
import { barsOf, outlineOf } from '../../../core/model/roof/forms.ts';
import {
  fewestPanels,
  FORMS,
  MOST_PANELS,
  slopeOf,
  stepOfPanels,
  USUAL_PURLIN_SPACING,
  USUAL_TIE_SPACING,
  type Shape,
} from '../../../core/model/roof/roof.ts';
import { byId } from '../../../core/output/report/browser/elements.ts';

export const roofForm = byId('roof', HTMLFormElement);

const cellsOf = () =>
  new Map([...new FormData(roofForm)].map(([name, value]) => [name, typeof value === 'string' ? value.trim() : '']));

/** The form as a schedule of one row. */
export function roofFile(): File {
  const cells = [...cellsOf()].filter(([, cell]) => cell !== '');
  return new File([csvLine(cells.map(([name]) => name)), csvLine(cells.map(([, cell]) => cell))], 'roof.csv');
}

/** Undefined while it is not a truss. The best is shown as a Howe until it is chosen. */
function shapeOf(cells: ReadonlyMap<string, string>): Shape | undefined {
  const form = FORMS.find((one) => one === cells.get('roof')) ?? 'howe';
  const [span = 0, rise = 0] = ['span_m', 'rise_m'].map((name) => 1000 * Number(cells.get(name)));
  if (!(span >= 2000 && span <= 100_000 && rise >= span / 40 && rise <= 50_000)) return undefined;
  const outline = { form, span, rise, tieSpacing: USUAL_TIE_SPACING };
  const panels = Number(cells.get('panels')) || fewestPanels(outline, USUAL_PURLIN_SPACING);
  return panels >= 2 && panels <= MOST_PANELS && panels % stepOfPanels(form) === 0 ? { ...outline, panels } : undefined;
}

function draw(): void {
  const cells = cellsOf();
  const [shape, svg] = [shapeOf(cells), byId('roof-outline', SVGSVGElement)];
  const bars = shape ? barsOf(outlineOf(shape)) : [];
  svg.querySelector('path')?.setAttribute('d', bars.map(([, a, b]) => `M${a.x} ${-a.y}L${b.x} ${-b.y}`).join(''));
  const { span = 1, rise = 1 } = shape ?? {};
  svg.setAttribute('viewBox', [-0.01 * span, -rise - 0.01 * span, 1.02 * span, rise + 0.02 * span].join(' '));
  const isOpen = cells.get('roof') === 'best' || cells.get('panels') === '';
  byId('roof-caption', HTMLElement).textContent = shape
    ? `${shape.panels} panels, at ${slopeOf(shape).toFixed(1)}°.${isOpen ? ' The design may choose otherwise.' : ''}`
    : 'Give a span and a rise in metres. A pitched truss has an even number of panels.';
}

roofForm.oninput = draw;
draw();
