import base from './vitest.config.js';

// Isolated, because each file launches and closes its own browser.
export default { test: { ...base.test, include: ['test/browser/**/*.test.ts'], exclude: [], isolate: true } };
