import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { execute } from '../support/command.ts';

const project = mkdtempSync(join(tmpdir(), 'trusscheck-package-'));
const at = (...path) => join(project, ...path);
const CDK = ['aws-cdk-lib', 'constructs'];

/** Without the checkout's own tools, so that `node` is the machine's, as it is for a user. */
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

async function succeed(file, args, { cwd = project, ...env } = {}) {
  const { status, stdout, stderr } = await execute(file, args, { cwd, env: { ...process.env, PATH, ...env } });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const STRICT = '--noEmit --strict --exactOptionalPropertyTypes --module nodenext --allowJs --checkJs'.split(' ');
const typeErrors = (...args) => succeed('node', [resolve('node_modules/typescript/bin/tsc'), ...STRICT, ...args]);
const NODE_TYPES = ['--typeRoots', resolve('node_modules/@types'), '--types', 'node', '--skipLibCheck'];

beforeAll(async () => {
  await succeed('npm', ['pack', '--pack-destination', project], { cwd: process.cwd() });
  const [tarball] = readdirSync(project);
  writeFileSync(at('package.json'), '{ "private": true }');
  await succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', `./${tarball}`]);
  cpSync(at('node_modules/trusscheck/examples'), project, { recursive: true });
  cpSync('test/package/consumer.mts', at('consumer.mts'));
});
afterAll(() => rmSync(project, { recursive: true, force: true }));

test('installing it brings no CDK and no build tools', () => {
  const unwanted = [...CDK, 'aws-cdk', 'cdk-nag', 'esbuild', 'typescript', 'node'];
  expect(unwanted.filter((name) => existsSync(at('node_modules', name)))).toEqual([]);
});

test('the command checks the example', async () => {
  const stdout = await succeed(at('node_modules/.bin/trusscheck'), [
    'check',
    'roof-truss-18m.csv',
    '--out',
    'out',
    '--xlsx',
  ]);
  expect(stdout).toContain('report.html, schedule.xlsx');
  expect(JSON.parse(readFileSync(at('out/summary.json'), 'utf8')).counts.DESIGNED).toBe(37);
});

test('the API example prints what docs/api.md says', async () => {
  expect(readFileSync('docs/api.md', 'utf8')).toContain(`\`\`\`text\n${await succeed('node', ['api.mjs'])}\`\`\``);
});

test('CommonJS can require it', async () => {
  expect(await succeed('node', ['-p', 'typeof require("trusscheck").checkMember'])).toBe('function\n');
});

test("the types stand alone, without even Node's", async () => {
  expect(await typeErrors('--lib', 'es2022', 'consumer.mts')).toBe('');
});

test('with its peers, the examples compile and the construct finds its bundles', async () => {
  // Linked, as installing them would take longer than all the rest. cdk-nag stays out of reach.
  for (const name of CDK) {
    symlinkSync(resolve('node_modules', name), at('node_modules', name));
    onTestFinished(() => rmSync(at('node_modules', name)));
  }
  expect(await typeErrors(...NODE_TYPES, 'api.mjs', 'cdk-app.mjs')).toBe('');
  await succeed('node', ['cdk-app.mjs'], { CDK_OUTDIR: at('cdk.out') });
  const { Resources } = JSON.parse(readFileSync(at('cdk.out/DesignOffice.template.json'), 'utf8'));
  const bundles = Object.values(Resources).flatMap(({ Properties }) => Properties?.Code?.S3Key ?? []);
  expect(bundles.map((key) => readdirSync(at('cdk.out', `asset.${key.replace('.zip', '')}`)))).toEqual(
    Array(4).fill(['index.cjs']),
  );
});

test('preparing without the build tools stops with the fix', async () => {
  expect(await execute(process.execPath, [resolve('scripts/require-tools.js')], { cwd: project })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('npm pack GIT_URL'),
  });
});

test('a run large enough for threads finds their entry', async () => {
  const rows = Array.from({ length: 24000 }, (_, i) => `M${i},2000,50,ISA 75x75x6\n`);
  writeFileSync(at('large.csv'), `member,length_mm,tension_kN,section\n${rows.join('')}`);
  await succeed(at('node_modules/.bin/trusscheck'), ['check', 'large.csv', '--no-optimise'], {
    TRUSSCHECK_THREADS: '2',
  });
  expect(JSON.parse(readFileSync(at('results/large/summary.json'), 'utf8')).counts.PASS).toBe(rows.length);
});
