import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/src/**/*.test.ts", "test/**/*.test.ts"],
    maxWorkers: "100%",
    // Loading and warming up the packages again for each file would be a third of the whole time.
    isolate: false,
    // Generous, because no test is about speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
