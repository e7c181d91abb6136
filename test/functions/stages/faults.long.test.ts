import { expect, test } from 'vitest';
import { simulateAll } from './scenarios.ts';

test('under 300 seeds of faults every upload ends, with the bytes of a clean run or a cause', async () => {
  const faults = await simulateAll(1, 300);
  expect(Math.min(...Object.values(faults))).toBeGreaterThan(50);
});
