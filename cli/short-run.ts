const { readFileSync, statSync } = process.getBuiltinModule('node:fs');

const MOST_BYTES = 4096;
/** Small files that stand for much work. */
const HEAVY = /^PK|staad|roof[,;\t]|node/i;

/** They change no result. V8 may drop any of them, so they are kept to the releases of Node that they were tried on. */
const FLAGS = [
  '--no-opt --no-maglev --no-regexp-optimization --no-regexp-tier-up',
  '--semi-space-growth-factor=1 --no-parallel-scavenge --no-incremental-marking',
].join(' ');
const TRIED = /^v(20|24)\./;

function isShort([command, file = '', next = '--']: readonly string[]): boolean {
  try {
    const stats = command === 'check' && next.startsWith('--') && statSync(file);
    return (
      stats && stats.isFile() && stats.size <= MOST_BYTES && !HEAVY.test(readFileSync(file, 'latin1').slice(0, 300))
    );
  } catch {
    return false;
  }
}

/** One small schedule is checked before the optimising compiler, or a larger heap, could repay its cost. Says if it is one. */
export function tuneForShortRun(args: readonly string[]): boolean {
  if (!TRIED.test(process.version) || !isShort(args)) return false;
  // Node's own compiled code is of no use once the flags have changed.
  for (const name of ['crypto', 'stream/promises', 'timers/promises', 'os', 'tty']) process.getBuiltinModule(name);
  process.getBuiltinModule('node:v8').setFlagsFromString(FLAGS);
  return true;
}
