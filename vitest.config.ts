import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

// Workspace packages resolve to their sources, so a test never runs against a stale build.
const conditions = ["millrace-source"];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: [
      "{packages,apps}/*/test/**/*.test.{ts,tsx}",
      "examples/test/**/*.test.{ts,tsx}",
      "test/**/*.test.{ts,tsx}",
    ],
    // The default leaves a core free, and the slowest tests mostly wait for other processes.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    execArgv: ["--expose-gc"],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    env: {
      DO_NOT_TRACK: "1",
      NEXT_TELEMETRY_DISABLED: "1",
      TURBO_TELEMETRY_DISABLED: "1",
      // Spares each process that a test starts from stripping the types of every source again.
      NODE_COMPILE_CACHE: join(import.meta.dirname, "node_modules/.cache/tests"),
    },
    typecheck: { enabled: true, include: ["**/*.test-d.{ts,tsx}"], tsconfig: "tsconfig.type-tests.json" },
  },
});
