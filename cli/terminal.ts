import { styleText } from 'node:util';
import type { Progress } from '../functions/local/pipeline.ts';

export function print(lines: readonly string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`);
}

/** A user's text must not move the cursor, recolour the terminal or turn a line back to front. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]+/gu, ' ');

export function styled(style: Parameters<typeof styleText>[0], text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text;
}

/** Pads each column but the last to its widest cell. */
export function aligned(rows: readonly (readonly string[])[], indent = '  '): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)));
  return rows.map((row) =>
    (indent + row.map((cell, i) => (i < row.length - 1 ? cell.padEnd(widths[i] ?? 0) : cell)).join('  ')).trimEnd(),
  );
}

/** Shows a progress bar for the length of an action, on a terminal only. */
export async function withProgressBar<T>(action: (progress: Progress | undefined) => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY) return action(undefined);
  const { SingleBar, Presets } = await import('cli-progress');
  const bar = new SingleBar({ format: '{bar} {text}', clearOnComplete: true, linewrap: true }, Presets.shades_classic);
  bar.start(1, 0, { text: 'reading' });
  try {
    return await action((done, total) => {
      bar.update(done / total, { text: `${Math.floor((100 * done) / total)} % checked` });
    });
  } finally {
    bar.stop();
  }
}
