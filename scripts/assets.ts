import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

const EXAMPLES = ['roof-truss-geometry.csv', 'given-members.csv', 'office.json'];

async function minified(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: 'es2022',
  });
  return outputFiles[0]?.text.trim() ?? '';
}

/** The module that `#assets` names; core/output/report/assets.d.ts describes it. */
export async function assetsModule(): Promise<string> {
  const REPORT_SCRIPT = await minified('core/output/report/browser/main.ts');
  const assets = {
    REPORT_SCRIPT,
    REPORT_SCRIPT_HASH: `sha256-${createHash('sha256').update(REPORT_SCRIPT).digest('base64')}`,
    REPORT_STYLES: await minified('core/output/report/browser/report.css'),
    PAGE_SCRIPT: await minified('cli/page/browser/main.ts'),
    PAGE_STYLES: await minified('cli/page/browser/page.css'),
    EXAMPLES: Object.fromEntries(EXAMPLES.map((name) => [name, readFileSync(`examples/${name}`, 'utf8')])),
  };
  return Object.entries(assets)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
    .join('');
}
