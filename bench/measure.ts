import { spawnSync } from 'node:child_process';
import { performance } from 'node:perf_hooks';

export interface Usage {
  /** Seconds of every thread, user and system. */
  readonly cpu: number;
  readonly wall: number;
  readonly peakMB: number;
  readonly stdout: string;
  readonly stderr: string;
  readonly status: number | null;
}

const PRELOAD = new URL('usage.js', import.meta.url).href;

/** What is measured runs on this Node, which need not be able to run TypeScript. */
const NODE = process.env.TRUSSCHECK_NODE ?? process.execPath;
export const VERSION: string = spawnSync(NODE, ['--version'], { encoding: 'utf8' }).stdout.trim();

/** Seconds from start to exit, with nothing added to the process. */
export function wallOf(...args: string[]): number {
  const start = performance.now();
  spawnSync(NODE, args, { stdio: 'ignore' });
  return (performance.now() - start) / 1000;
}

/** Runs Node in a process of its own, however that ends. */
export function usageOf(...args: string[]): Usage {
  const node = args.some((arg) => arg.endsWith('.ts')) ? process.execPath : NODE;
  const start = performance.now();
  const { status, output } = spawnSync(node, ['--import', PRELOAD, ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  const wall = (performance.now() - start) / 1000;
  const [, stdout, stderr, report] = output;
  if (!report) throw new Error(`It crashed. ${stderr ?? ''}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(report) as NodeJS.ResourceUsage;
  return {
    cpu: (userCPUTime + systemCPUTime) / 1e6,
    wall,
    peakMB: maxRSS / 1024,
    stdout: stdout ?? '',
    stderr: stderr ?? '',
    status,
  };
}

/** Status 1, that some member fails, is a result like any other. */
export function measure(...args: string[]): Usage {
  const usage = usageOf(...args);
  const { status, stderr } = usage;
  if (stderr || (status !== 0 && status !== 1))
    throw new Error(`${args.join(' ')} ended with status ${status}. ${stderr}`);
  return usage;
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

export function printTable(headings: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  const text = (cell: string | number) => (typeof cell === 'string' ? cell : cell.toFixed(cell < 100 ? 2 : 0));
  for (const row of [headings, headings.map(() => '---'), ...rows]) console.log(`| ${row.map(text).join(' | ')} |`);
  console.log();
}
