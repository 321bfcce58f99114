import { spawnSync } from "node:child_process";
import { publishedPackages, readManifest, root } from "./packages.js";

/** Runs the workspace's pnpm on the published packages, which leaves out the examples and their frameworks. */
export function pnpm(...args) {
  const filters = publishedPackages().map(({ manifest }) => `--filter=${manifest.name}`);
  const { status, error } = spawnSync("npx", ["--yes", readManifest(root).packageManager, ...args, ...filters], {
    cwd: root,
    // Standard output belongs to the package manager that runs us, which may be printing JSON there.
    stdio: ["ignore", process.stderr, process.stderr],
    shell: process.platform === "win32",
    env: { ...process.env, NODE_ENV: "", TURBO_TELEMETRY_DISABLED: "1" },
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

export function buildPackages() {
  pnpm("install", "--frozen-lockfile");
  pnpm("exec", "turbo", "run", "build", "--output-logs=errors-only");
}
