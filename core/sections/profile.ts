import type { Outline } from './outline.ts';
import { propertiesOf, type Properties } from './properties.ts';
import { outlineOf, type Shape } from './shapes.ts';

export const TABLES = ['IS808:2021', 'SP6'] as const;
export type Tables = (typeof TABLES)[number];

/** A section that cannot be found or put together. `column` is the input to fix. */
export class SectionError extends Error {
  readonly column: 'section' | 'arrangement' | 'spacing_mm' | 'cover_plates';

  constructor(message: string, column: SectionError['column'] = 'section') {
    super(message);
    this.column = column;
  }
}

/** One rolled, drawn or welded piece. Its geometry is worked out when first needed. */
export class Profile {
  readonly name: string;
  readonly shape: Shape;
  /** The tables it comes from, where its name alone does not fix its dimensions. */
  readonly tables: Tables | undefined;
  #outline: Outline | undefined;
  #properties: Properties | undefined;

  constructor(name: string, shape: Shape, tables?: Tables) {
    this.name = name;
    this.shape = shape;
    this.tables = tables;
  }

  get outline(): Outline {
    return (this.#outline ??= outlineOf(this.shape));
  }

  get properties(): Properties {
    return (this.#properties ??= propertiesOf(this.outline));
  }
}
