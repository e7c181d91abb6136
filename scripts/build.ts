import { build } from 'esbuild';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { assetsModule } from './assets.ts';

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
writeFileSync('dist/assets.js', await assetsModule());

await build({
  entryPoints: {
    trusscheck: 'cli/main.ts',
    'check-thread': 'functions/local/check-thread.ts',
    api: 'api/index.ts',
    cdk: 'api/cdk.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  logLevel: 'warning',
});

// Each Lambda is one file with the SDK inside, so that what runs is what was tested.
const LAMBDAS = ['splitter', 'worker', 'aggregator', 'reaper'];

await build({
  entryPoints: Object.fromEntries(LAMBDAS.map((name) => [`${name}/index`, `functions/lambdas/${name}.ts`])),
  outdir: 'dist/lambdas',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  minifyWhitespace: true,
  mainFields: ['module', 'main'],
  platform: 'node',
  format: 'cjs',
  target: 'node24',
  logLevel: 'warning',
});
