import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { noCycle } from './scripts/no-cycle.js';

/** Each may import only from those before it. */
const CORE = ['sections', 'model', 'analysis', 'codes', 'check', 'optimise', 'columns', 'input', 'output', 'batch'];

const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });
const folders = (names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'Imports point one way: see docs/architecture.md.',
});
const IMPURE = {
  regex: '^(@aws|aws-|node:(fs|http|net|child_process|worker_threads))',
  message: 'The core knows neither AWS nor the file system.',
};
const HOMES = { regex: '^(@aws|aws-|\\.\\./(aws|local)/)', message: 'The stages know only a store and a queue.' };
const OTHER_HOME = { regex: '^\\.\\./(aws|local)/', message: 'Neither home knows the other.' };
const BATCH_ONLY = { regex: '/core/(?!batch/)', message: 'A worker calls only core/batch.' };
const ABOVE_FUNCTIONS = folders(['cli', 'infra', 'api']);

export default defineConfig(
  globalIgnores(['dist', 'cdk.out', 'results', 'coverage']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['**/*.ts'],
    ignores: ['test/**'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: ['tsconfig.json', 'tsconfig.browser.json'] } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      // An adapter with nothing to wait for still has to reject, not throw.
      '@typescript-eslint/require-await': 'off',
    },
  },
  CORE.map((layer, i) =>
    forbid([`core/${layer}/**`], folders([...CORE.slice(i + 1), 'functions', 'cli', 'infra', 'api']), IMPURE),
  ),
  forbid(['functions/**'], ABOVE_FUNCTIONS),
  forbid(['functions/{aws,local}/**'], ABOVE_FUNCTIONS, OTHER_HOME),
  forbid(['functions/stages/**'], ABOVE_FUNCTIONS, HOMES),
  forbid(['functions/stages/{work,read-chunk,packed-rows,completion}.ts'], ABOVE_FUNCTIONS, HOMES, BATCH_ONLY),
  forbid(['cli/**'], folders(['infra', 'api'])),
  forbid(['infra/**'], folders(['cli', 'api'])),
  forbid(['api/**'], folders(['cli'])),
  { files: ['**/*.ts'], plugins: { own: { rules: { 'no-cycle': noCycle } } }, rules: { 'own/no-cycle': 'error' } },
);
