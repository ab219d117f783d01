import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/src/**/*.test.ts", "test/**/*.test.ts"],
    maxWorkers: "100%",
    // Generous, because no test is about speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
