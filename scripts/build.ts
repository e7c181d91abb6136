import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import manifest from '../package.json' with { type: 'json' };
import { assetsModule } from './assets.ts';

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
writeFileSync('dist/assets.js', await assetsModule());

const FOR_NODE = { bundle: true, platform: 'node', target: 'node20.19', logLevel: 'warning' } as const;

await build({
  ...FOR_NODE,
  entryPoints: {
    'check-thread': 'functions/local/check-thread.ts',
    api: 'api/index.ts',
    cdk: 'api/cdk.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  splitting: true,
  packages: 'external',
  format: 'esm',
});

// The command is one function for cli/launch.ts to compile, with the libraries that every run needs inside.
const INSIDE = ['commander', 'csv-parse', 'fastest-levenshtein'];

const command = await build({
  ...FOR_NODE,
  entryPoints: ['cli/main.ts'],
  write: false,
  external: Object.keys(manifest.dependencies).filter((name) => !INSIDE.includes(name)),
  alias: { 'node:child_process': './scripts/on-first-use.cjs' },
  define: { 'import.meta.url': 'moduleUrl' },
  minifyWhitespace: true,
  lineLimit: 200,
  supported: { 'dynamic-import': false },
  banner: { js: "(function (require, moduleUrl) {'use strict';" },
  footer: { js: '})' },
  format: 'cjs',
});

// Text of one byte a character is much the quicker to load, and esbuild leaves patterns and templates as they are.
const escape = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
const source = command.outputFiles[0]?.text.replace(/[^\0-~]/g, escape) ?? '';
writeFileSync('dist/command.cjs', source);

await build({
  ...FOR_NODE,
  entryPoints: ['cli/launch.ts'],
  outfile: 'dist/trusscheck.js',
  define: { COMMAND_HASH: JSON.stringify(createHash('sha256').update(source).digest('hex').slice(0, 16)) },
  format: 'esm',
});

// Each Lambda is one file with the SDK inside, so that what runs is what was tested.
const LAMBDAS = ['splitter', 'worker', 'aggregator', 'reaper'];

await build({
  ...FOR_NODE,
  entryPoints: Object.fromEntries(LAMBDAS.map((name) => [`${name}/index`, `functions/lambdas/${name}.ts`])),
  outdir: 'dist/lambdas',
  outExtension: { '.js': '.cjs' },
  minifyWhitespace: true,
  mainFields: ['module', 'main'],
  format: 'cjs',
  target: 'node24',
});
