import { build } from 'esbuild';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { assetsModule } from './assets.ts';
import { buildCommand } from './command.ts';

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

await buildCommand(FOR_NODE);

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
