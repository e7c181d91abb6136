import base from './vitest.config.js';

export default { test: { ...base.test, include: ['test/**/*.long.test.ts'], exclude: [], maxWorkers: 2 } };
