import { defineConfig } from 'vitest/config';

/** Only a hang should reach it, however slow or busy the machine is. */
const timeout = 30 * 60_000;

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser/**', 'test/package/**', 'test/**/*.long.test.ts'],
    globalSetup: 'test/support/build.ts',
    // Each worker loads and compiles everything again.
    maxWorkers: 1,
    // No test mocks a module, so files can share the tables and the compiled code.
    isolate: false,
    testTimeout: timeout,
    hookTimeout: timeout,
    expect: { poll: { timeout } },
    // Nothing may reach AWS: tests that use the SDK give it a loopback endpoint as well.
    env: {
      AWS_EC2_METADATA_DISABLED: 'true',
      AWS_ACCESS_KEY_ID: 'test',
      AWS_SECRET_ACCESS_KEY: 'test',
      AWS_SESSION_TOKEN: '',
      AWS_REGION: 'us-east-1',
      CDK_DISABLE_CLI_TELEMETRY: 'true',
    },
  },
});
