import { simulateAll } from './scenarios.ts';

const [count = 10_000, first = 1] = process.argv.slice(2).map(Number);
console.log(`${count} seeds held. Faults injected:`, await simulateAll(first, count));
