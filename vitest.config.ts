import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,test,bench,scripts}/**/*.test.{ts,tsx}'],
    // Only a hang should reach these, however busy the machine is.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
