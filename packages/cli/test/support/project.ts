import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

const root = resolve(import.meta.dirname, "../../../..");
export const bin = join(root, "packages/cli/bin/millrace.js");

interface Options {
  /** Absent, standard input is closed at once. With `null` it stays open. */
  stdin?: string | Uint8Array | null;
  env?: Record<string, string>;
}

/** A running program, which is killed when the test ends. */
export function launch(program: string, args: string[], cwd: string, { stdin = "", env }: Options = {}) {
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, NODE_ENV: "", FORCE_COLOR: "0", PORT: "", ...env },
  });
  const output = { stdout: "", stderr: "" };
  const events = new EventEmitter();
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
      events.emit("output");
    });
  }
  child.stdin.on("error", () => {});
  if (stdin !== null) child.stdin.end(stdin);
  let ended = false;
  const done = once(child, "close").then(([code]) => {
    ended = true;
    events.emit("output");
    return { code, ...output };
  });
  const stop = (signal: NodeJS.Signals = "SIGTERM") => {
    child.kill(signal);
    return done;
  };
  onTestFinished(async () => void (await stop("SIGKILL")));

  async function printed(pattern: RegExp) {
    for (; ; await once(events, "output")) {
      const match = pattern.exec(output.stdout) ?? pattern.exec(output.stderr);
      if (match) return match;
      if (ended) throw new Error(`It ended without printing ${pattern}:\n${output.stdout}\n${output.stderr}`);
    }
  }
  const url = async () => (await printed(/(http:\/\/[\d.]+:\d+)\W/))[1];
  return { child, output, done, stop, printed, url };
}

/** A folder outside the checkout that resolves its packages, with the command run from source. */
export function project(files: Record<string, string | Uint8Array> = {}) {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), "millrace-cli-")));
  onTestFinished(() => rmSync(parent, { recursive: true, force: true, maxRetries: 5 }));
  symlinkSync(join(root, "node_modules"), join(parent, "node_modules"));
  const folder = join(parent, "my project");
  mkdirSync(folder);
  const path = (name: string) => join(folder, name);
  const write = (name: string, content: string | Uint8Array = "") => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const node = (args: string[], options?: Options) =>
    launch(process.execPath, ["--conditions=millrace-source", ...args], folder, options);
  const start = (args: string[], options?: Options) => node([bin, ...args], options);
  return {
    path,
    write,
    read: (name: string) => (existsSync(path(name)) ? readFileSync(path(name), "utf8") : undefined),
    node,
    start,
    run: (args: string[], options?: Options) => start(args, options).done,
  };
}

export const demo = () =>
  project({
    "millrace.config.ts": readFileSync(join(import.meta.dirname, "demo.config.ts")),
    "word.ts": readFileSync(join(import.meta.dirname, "word.ts")),
  });

export async function call(url: string, path: string, body?: object) {
  const headers = { "x-user-id": "dev", "content-type": "application/json" };
  const response = await fetch(`${url}/api/${path}`, {
    method: body ? "POST" : "GET",
    headers,
    body: JSON.stringify(body),
  });
  return response.json();
}
