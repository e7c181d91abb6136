import type { Shop } from '../shop/shop.ts';
import { dxfOf } from './dxf.ts';
import { templateOf } from './template.ts';
import { calledBy, trussDrawing, type Titled } from './truss-drawing.ts';

/** `stem` names its files: the truss's, and with a mark, each plate's. */
export function* drawingFiles(
  shop: Shop,
  stem: string,
  titled: Titled,
): Iterable<readonly [path: string, text: string]> {
  yield [`${stem}.dxf`, dxfOf(trussDrawing(shop, titled))];
  for (const item of shop.items)
    if (item.plate) yield [`${stem}-${item.mark}.dxf`, dxfOf(templateOf(item, item.plate, calledBy(titled.names)))];
}
