import { newJobName, runOnStack } from '../cloud/run.ts';
import { onStack } from '../cloud/stack.ts';
import type { RunFlags, StackFlags } from '../options.ts';
import { check } from './check.ts';

export function submit(files: readonly string[], flags: RunFlags & StackFlags): Promise<number> {
  return onStack(flags, (store) => {
    const job = newJobName(flags.project);
    process.stderr.write(`Job ${job}. If you stop waiting, "trusscheck status ${job}" finds it again.\n`);
    return check(files, flags, (options) => runOnStack(store, job, options));
  });
}
