// Loaded ahead of the command: presses Ctrl-C at the first turn of the event loop after a chunk has been written.
import { readdirSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

function look() {
  const hasBegun = readdirSync('out', { recursive: true }).some((name) => name.includes('lines'));
  if (hasBegun) process.kill(process.pid, 'SIGINT');
  else setImmediate(look);
}

if (isMainThread) look();
