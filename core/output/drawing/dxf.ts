import { DxfWriter, LWPolylineFlags, point3d, TextHorizontalAlignment, Units } from '@tarikjabiri/dxf';
import type { Point } from '../../model/joint/plane.ts';
import { LAYERS, type Figure, type Layer } from './figure.ts';

const COLOURS: Readonly<Record<Layer, number>> = {
  AXIS: 1,
  MEMBER: 7,
  HIDDEN: 8,
  PLATE: 5,
  HOLE: 7,
  WELD: 6,
  DIM: 94,
  TEXT: 7,
  BORDER: 7,
};
const LINE_TYPES: Partial<Record<Layer, readonly [string, number[]]>> = {
  AXIS: ['CENTER', [40, -8, 8, -8]],
  HIDDEN: ['DASHED', [16, -8]],
};

/** The library writes any number as it is, and a reader takes NaN without complaint. */
function tidy(value: number): number {
  if (!Number.isFinite(value)) throw new RangeError('A drawing has a dimension that is not a number');
  return Math.round(value * 100) / 100 + 0;
}

const at = ([x, y]: Point) => point3d(tidy(x), tidy(y));

/** A line break would corrupt the file; the rest are the format's own escapes. */
const cleaned = (text: string) =>
  text
    .replace(/[\p{Cc}\u2028\u2029]/gu, ' ')
    .replace(/%(?=%)/g, '% ')
    .replaceAll('\\', '/')
    .replaceAll('^', "'")
    .slice(0, 250);

export function dxfOf(figure: Figure): string {
  const dxf = new DxfWriter();
  const { low, high } = figure.box;
  dxf.document.styleStandard.fontFileName = 'arial.ttf';
  dxf.setUnits(Units.Millimeters);
  dxf.setVariable('$MEASUREMENT', { 70: 1 });
  for (const [name, [x, y]] of [
    ['$EXTMIN', low],
    ['$EXTMAX', high],
  ] as const)
    dxf.setVariable(name, { 10: tidy(x), 20: tidy(y), 30: 0 });
  for (const layer of LAYERS) {
    const [type = 'Continuous', pattern] = LINE_TYPES[layer] ?? [];
    if (pattern) dxf.addLType(type, type, pattern);
    dxf.addLayer(layer, COLOURS[layer], type);
  }
  for (const one of figure.entities) {
    const options = { layerName: one.layer };
    if (one.kind === 'text') {
      const rotation = tidy((Math.atan2(one.direction[1], one.direction[0]) * 180) / Math.PI);
      const centred = one.isCentred && {
        horizontalAlignment: TextHorizontalAlignment.Center,
        secondAlignmentPoint: at(one.at),
      };
      dxf.addText(at(one.at), tidy(one.height), cleaned(one.text), { ...options, rotation, ...centred });
    } else if (one.kind === 'arc') {
      if (one.to - one.from === 360) dxf.addCircle(at(one.at), tidy(one.radius), options);
      else dxf.addArc(at(one.at), tidy(one.radius), one.from, one.to, options);
    } else if (one.points[0] && one.points[1] && one.points.length === 2)
      dxf.addLine(at(one.points[0]), at(one.points[1]), options);
    else if (one.points.length > 2)
      dxf.addLWPolyline(
        one.points.map((point) => ({ point: at(point) })),
        { ...options, flags: one.isClosed ? LWPolylineFlags.Closed : LWPolylineFlags.None },
      );
  }
  return `${dxf.stringify()}\n`;
}
