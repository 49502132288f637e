import { defineConfig } from 'vitest/config';

/** They replace a module, so they cannot share one with other files. */
const MOCKING = ['test/bot/reading/rows.test.ts'];

export default defineConfig({
  test: {
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // By default one core is left idle, which on two is half of them.
    maxWorkers: '100%',
    projects: [
      // Loading the modules and the knowledge again for each file would take longer than most files' tests.
      { extends: true, test: { name: 'shared', include: ['test/**/*.test.ts'], exclude: MOCKING, isolate: false } },
      { extends: true, test: { name: 'isolated', include: MOCKING } },
    ],
  },
});
