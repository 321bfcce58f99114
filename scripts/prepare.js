// Builds the root package in the clone that a package manager makes to install the repository from its git URL.
import { spawnSync } from "node:child_process";
import { publishedPackages, readManifest, root } from "./packages.js";

const { npm_config_user_agent: agent = "", npm_lifecycle_event: event } = process.env;

// pnpm runs `prepare` after every install in a checkout, and `prepack` when it wants the package. npm runs `prepare`.
if (event === "prepare" && !agent.startsWith("npm/")) process.exit(0);

function pnpm(...args) {
  const { status, error } = spawnSync("npx", ["--yes", readManifest(root).packageManager, ...args], {
    cwd: root,
    stdio: ["ignore", process.stderr, process.stderr],
    shell: process.platform === "win32",
    env: { ...process.env, NODE_ENV: "", TURBO_TELEMETRY_DISABLED: "1" },
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

// npm knows nothing of the workspace. The filters leave out the examples and their frameworks.
const filters = publishedPackages().map(({ manifest }) => `--filter=${manifest.name}`);
pnpm("install", "--frozen-lockfile", ...filters);
pnpm("exec", "turbo", "run", "build", "--output-logs=errors-only", ...filters);
await import("./gather.js");
