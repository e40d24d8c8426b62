import { defaultServerConditions } from "vite";
import { defineConfig } from "vitest/config";
import { readmeExamples } from "./tests/support/readmeExamples.ts";

export default defineConfig({
  plugins: [readmeExamples()],
  // Tests import each package's source, so an edit needs no build.
  ssr: { resolve: { conditions: ["@m3ts/source", ...defaultServerConditions] } },
  test: {
    include: ["**/*.test.ts", "packages/**/README.md", "tools/README.md"],
    exclude: ["**/node_modules/**", "**/dist/**", ".nx/**"],
    setupFiles: ["tests/support/seed.ts"],
    // No package keeps global state, so test files can share a worker and its loaded modules.
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
