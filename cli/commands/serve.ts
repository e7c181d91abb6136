import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError, quoted } from '../../core/columns/errors.ts';
import { runLocally } from '../../functions/local/run.ts';
import type { StackFlags } from '../options.ts';
import type { Runner } from '../page/job.ts';
import { pageServer } from '../page/server.ts';
import { print } from '../terminal.ts';

async function stackRunner(flags: StackFlags): Promise<Runner> {
  const [{ onStack }, { newJobName, runOnStack }] = await Promise.all([
    import('../cloud/stack.ts'),
    import('../cloud/run.ts'),
  ]);
  return (options) => onStack(flags, (store) => runOnStack(store, newJobName(flags.project), options));
}

export async function serve(flags: StackFlags & { readonly port: string }): Promise<void> {
  const port = Number(flags.port);
  if (!/^\d+$/.test(flags.port) || port > 65_535)
    throw new InputError(`--port ${quoted(flags.port)} is not a port. Use a number like 8800.`);
  const stack = flags.stack ?? flags.bucket;
  if (stack === undefined && flags.project !== undefined)
    throw new InputError('--project is for a deployed stack. Give --stack too.');
  const folder = mkdtempSync(join(tmpdir(), 'trusscheck-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const server = pageServer(
    folder,
    stack === undefined ? runLocally : await stackRunner(flags),
    stack === undefined ? 'on this computer' : `on AWS (${stack})`,
  );
  await once(server.listen(port, '127.0.0.1'), 'listening').catch(() => {
    throw new InputError(`Port ${port} cannot be used; another program may have it. Choose another with --port.`);
  });
  print([
    `Open http://127.0.0.1:${(server.address() as AddressInfo).port}/ in a browser. Ctrl-C stops it and removes its files.`,
  ]);
}
