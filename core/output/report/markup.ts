/** HTML, SVG or MathML that is safe to write out as it is. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export const escaped = (text: string): string =>
  /[&<>"']/.test(text) ? text.replace(/[&<>"']/g, (char) => ENTITIES[char] ?? char) : text;

function textOf(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'string') return escaped(content);
  if (typeof content === 'number') return String(content);
  let text = '';
  // Joining would copy a sheet again at every level that it is nested in.
  if (content) for (const part of content) text += textOf(part);
  return text;
}

const tidied = new WeakMap<TemplateStringsArray, string[]>();

/** Everything put into the template is escaped, unless it is Markup already. The template's own indentation is dropped. */
export function html(template: TemplateStringsArray, ...contents: Content[]): Markup {
  let pieces = tidied.get(template);
  if (!pieces) tidied.set(template, (pieces = template.map((piece) => piece.replace(/\s*\n\s*/g, ' '))));
  return new Markup(pieces.reduce((text, piece, i) => text + textOf(contents[i - 1]) + piece));
}
