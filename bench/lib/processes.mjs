import { fork } from "node:child_process";
import { on, once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** No process outlives this, so a run ends by itself whatever goes wrong. */
const LIFETIME_MS = 300_000;

const ENVIRONMENT = {
  ...process.env,
  NODE_ENV: "production",
  DO_NOT_TRACK: "1",
  MASTRA_TELEMETRY_DISABLED: "1",
  LANGSMITH_TRACING: "false",
  LANGCHAIN_TRACING_V2: "false",
};

const running = new Set();
process.on("exit", () => {
  for (const child of running) child.kill("SIGKILL");
});

let scratchRoot;

/** A new folder, which is removed when this process exits. */
export function scratchFolder() {
  if (!scratchRoot) {
    scratchRoot = mkdtempSync(join(tmpdir(), "millrace-bench-"));
    process.on("exit", () => rmSync(scratchRoot, { recursive: true, force: true, maxRetries: 3 }));
  }
  return mkdtempSync(join(scratchRoot, "run-"));
}

/** Starts a script that reads `settings()` and answers through `reply()`. */
export function launch(script, given) {
  const child = fork(script, [JSON.stringify(given)], {
    env: ENVIRONMENT,
    execArgv: ["--expose-gc"],
    timeout: LIFETIME_MS,
    killSignal: "SIGKILL",
  });
  running.add(child);
  const exited = once(child, "close").finally(() => running.delete(child));
  const messages = on(child, "message", { close: ["close"] });
  return {
    send: (message) => child.send(message),
    async next() {
      const { done, value } = await messages.next();
      if (done) throw new Error(`${script} ended without an answer. It was given ${JSON.stringify(given)}.`);
      return value[0];
    },
    async stop() {
      child.kill("SIGKILL");
      await exited;
    },
  };
}

/** The one answer of a fresh process, which gets a `folder` to itself. */
export async function ask(script, given) {
  const folder = scratchFolder();
  const child = launch(script, { folder, ...given });
  try {
    return await child.next();
  } finally {
    await child.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Gives each contender's samples. They take turns, forwards and then backwards, so that drift hits all alike. */
export async function interleave(contenders, rounds, sample) {
  const samples = Object.fromEntries(contenders.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 ? contenders.toReversed() : contenders) samples[name].push(await sample(name));
  }
  return samples;
}
