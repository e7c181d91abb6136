/** Of a character, over the height: more than any usual font takes. */
const widthOfCharacter = (char: string) =>
  /[ .,:;'|()iljtfr-]/.test(char)
    ? 0.58
    : /[MWmw%@+=]/.test(char) || char > '~'
      ? 1.36
      : /[A-Z]/.test(char)
        ? 1.04
        : 0.9;

export function widthOf(text: string, height: number): number {
  let width = 0;
  for (const char of text) width += widthOfCharacter(char);
  return height * width;
}

/** In lines of at most so many characters. */
export function wrapped(text: string, most: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/).flatMap((one) => one.match(new RegExp(`.{1,${most}}`, 'gu')) ?? [])) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < most) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** A user's label, short enough for a drawing. */
export const short = (label: string): string => (label.length > 24 ? `${label.slice(0, 21)}...` : label);
