/** A symbol as it is printed: a letter or a word, and what stands below it. */
export type Printed = readonly [base: string, subscript: string];

// prettier-ignore
const GREEK = Object.entries({ alpha: 'α', beta: 'β', gamma: 'γ', chi: 'χ', eps: 'ε', lam: 'λ', mu: 'μ', phi: 'φ', pi: 'π', sigma: 'σ', tau: 'τ', theta: 'θ', delta: 'δ', eta: 'η' });

// prettier-ignore
const IRREGULAR: Readonly<Record<string, Printed>> = {
  KL: ['KL', ''], KLz: ['KL', 'z'], KLy: ['KL', 'y'], KLr: ['KL/r', ''], lr: ['(l/r)', ''], dt: ['(d/t)', ''], Dt: ['D/t', ''],
  cosa: ['cos α', ''], sina: ['sin α', ''], Talpha: ['T', 'α'], lamphi: ['λ', 'φ'], e2min: ['e', '2,min'], e2max: ['e', '2,max'],
  SR: ['SR', ''], eot: ['(e/t)', ''], how: ['(h/w)', ''], tpw: ['(tp/tw)', ''], spw: ['(s/w)', ''],
  gM5: ['γ', 'M5'], Ov: ['Ov', ''], d0max: ['d', '0,max'], lgmax: ['l', 'g,max'],
};
const WORDS = new Set(['limit', 'stagger', 'root', 'lap', 'needed', 'found', 'ratio', 'relief', 'face', '1']);

export function printed(name: string): Printed {
  if (WORDS.has(name)) return [name, ''];
  if (/^gm[01bfw]$/.test(name)) return ['γ', name.slice(1)];
  const [spelt, letter] = GREEK.find(([greek]) => name.startsWith(greek)) ?? [name.charAt(0), name.charAt(0)];
  return IRREGULAR[name] ?? [letter, name.slice(spelt.length)];
}

/** Four figures, or every digit before the point up to a million; beyond that, a power of ten. */
export function figures(value: number): readonly [digits: string, exponent: number] {
  const size = Math.abs(value);
  if (!Number.isFinite(value)) return ['∞', 0];
  if (size < 1e6) return [String(size >= 1e4 ? Math.round(value) : Number(value.toPrecision(size >= 100 ? 5 : 4))), 0];
  const exponent = 3 * Math.floor(Math.log10(size) / 3);
  return [String(Number((value / 10 ** exponent).toPrecision(4))), exponent];
}
