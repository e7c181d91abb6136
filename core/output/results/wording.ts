/** Those of some phrases that apply. */
export const said = (...phrases: (string | false | undefined)[]): string[] =>
  phrases.filter((phrase): phrase is string => Boolean(phrase));

/** The title of a check, or a list of them, as it is shown. In the result columns it stays as scripts know it. */
export const inWords = (titles: string): string =>
  titles.replace(/(?<=^|; )(least|largest)(?= )/g, (word) => (word === 'least' ? 'minimum' : 'maximum'));

export const labelOf = ({ truss, member }: { readonly truss: string; readonly member: string }, most = 160): string =>
  [truss, member].filter(Boolean).join(' ').slice(0, most) || '(no label)';
