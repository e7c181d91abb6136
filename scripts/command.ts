import { build, type BuildOptions, type Metafile } from 'esbuild';
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import manifest from '../package.json' with { type: 'json' };

/** The libraries that every run needs. */
const INSIDE = ['commander', 'csv-parse', 'fastest-levenshtein'];

const IMPORT = /\bimport\s*(?:(?:\*\s*as\s+)?([\w$]+)\s+from|(\{[\w$,\s]*\})\s*from)?\s*("[^"]+");/g;
const EXPORT = /\bexport\s*(\{[\w$,\s]*\});\s*$/;

/**
 * One of esbuild's chunks as a function that returns its exports. Names are bound once, where esbuild's own CommonJS
 * would read each through a getter; that is sound because no import runs in a circle.
 */
function asFunction(chunk: string, imports: Metafile['outputs'][string]['imports']): string {
  const imported = new Set(
    imports.map(({ path, external }) => JSON.stringify(external ? path : `./${basename(path)}`)),
  );
  const body = chunk
    .replace(IMPORT, (text, whole: string | undefined, names: string | undefined, from: string) => {
      if (!imported.has(from)) return text;
      const bound = whole ?? names?.replace(/\s+as\s+/g, ':');
      return `${bound ? `const ${bound}=` : ''}require(${from});`;
    })
    .replace(EXPORT, (_, names: string) => `return${names.replace(/([\w$]+)\s+as\s+([\w$]+)/g, '$2:$1')}`);
  return `function(require,moduleUrl){'use strict';${body}}`;
}

/** Text of one byte a character is much the quicker to load, and esbuild leaves patterns and templates as they are. */
const inAscii = (text: string) =>
  text.replace(/[^\0-~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Writes cli/launch.ts, and the two scripts of chunks that it loads: what every run needs, and the rest. */
export async function buildCommand(options: BuildOptions): Promise<void> {
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: ['cli/main.ts'],
    outdir: '.',
    write: false,
    metafile: true,
    splitting: true,
    format: 'esm',
    external: Object.keys(manifest.dependencies).filter((name) => !INSIDE.includes(name)),
    alias: { 'node:child_process': './scripts/on-first-use.cjs' },
    define: { 'import.meta.url': 'moduleUrl' },
    minifyWhitespace: true,
    lineLimit: 200,
    supported: { 'dynamic-import': false },
  });
  const importsOf = (name: string) => metafile.outputs[name]?.imports ?? [];
  const always = new Set(['main.js']);
  for (const name of always)
    for (const { path, kind } of importsOf(name)) if (kind === 'import-statement') always.add(path);

  const hash = createHash('sha256');
  for (const [script, isAlways] of [
    ['command', true],
    ['command-rest', false],
  ] as const) {
    const chunks = outputFiles.flatMap(({ path, text }) => {
      const name = basename(path);
      if (always.has(name) !== isAlways) return [];
      // Brackets make V8 compile a function at once.
      const code = asFunction(text, importsOf(name));
      return `"./${name}":${isAlways ? `(${code})` : code}`;
    });
    const source = inAscii(`({${chunks.join(',\n')}})`);
    writeFileSync(`dist/${script}.cjs`, source);
    hash.update(source);
  }

  await build({
    ...options,
    entryPoints: ['cli/launch.ts'],
    outfile: 'dist/trusscheck.js',
    define: { COMMAND_HASH: JSON.stringify(hash.digest('hex').slice(0, 16)) },
    format: 'esm',
  });
}
