import { execFile } from "node:child_process";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { threadId } from "node:worker_threads";
import { input, multiOutput, output } from "@millrace/connectors";
import { executor, task } from "@millrace/connectors/node";
import { afterAll, describe, expect, test, vi } from "vitest";
import { List, Node, Recorder } from "./fixtures/nodes.ts";

const tasks = new URL("./fixtures/tasks.ts", import.meta.url);
const both = executor({ threads: 2, processes: 1 });
const threadsOnly = executor({ threads: 1 });
const neither = executor({ threads: 0 });
afterAll(() => Promise.all([both.close(), threadsOnly.close()]));

async function place() {
  const found = await task(tasks, "where")();
  if (found.pid !== process.pid) return "process";
  return found.threadId === threadId ? "sequential" : "thread";
}

test.each([
  ["process", "both", "process"],
  ["process", "threadsOnly", "thread"],
  ["process", "neither", "sequential"],
  ["thread", "both", "thread"],
  ["thread", "neither", "sequential"],
  ["process", "none", "process"],
  ["thread", "none", "thread"],
  ["sequential", "none", "sequential"],
  ["sequential", "both", "sequential"],
])("%s work under the executor of the asked connector (%s) runs as %s", async (parallelization, asked, expected) => {
  const upstream = output({}, place, { parallelization, executor: neither });
  const node = new Node((a) => a).a.connect(upstream).out.setExecutor({ both, threadsOnly, neither }[asked]);
  expect(await node.out.get()).toBe(expected);
});

test("a task that is started after an await still goes to the pool", async () => {
  const late = output({}, () => Promise.resolve().then(place), { parallelization: "thread", executor: both });
  expect(await late.get()).toBe("thread");
});

test("an eager input's executor governs what it asks for", async () => {
  const { promise, resolve } = Promise.withResolvers();
  const source = output({}, place, { parallelization: "thread" });
  input({}, resolve, { laziness: "on-connect", executor: both }).connect(source);
  expect(await promise).toBe("thread");
});

test("parallelization that is set later applies, to every key and to a connected setter", async () => {
  const many = multiOutput({}, () => place());
  const first = many.at(1);
  many.setParallelization("thread");
  expect([await first.get(), await many.get(2)]).toEqual(["thread", "thread"]);
  const owner = {};
  owner.out = output(owner, () => owner.place);
  owner.set = input(owner, async () => (owner.place = await place()), { observers: ["out"] });
  owner.set.connect(first).set.setParallelization("thread");
  expect(await owner.out.get()).toBe("thread");
});

test("a setter's tasks run where its input says", async () => {
  const owner = new Recorder();
  owner.out = output(owner, () => owner.values);
  const set = input(owner, async () => owner.values.push(await place()), { observers: ["out"] });
  set.setParallelization("thread");
  set.setExecutor(both);
  expect(await set().out.get()).toEqual(["thread"]);
});

test("two branches that block their threads run at the same time", async () => {
  const arrived = new Int32Array(new SharedArrayBuffer(4));
  const list = new List().out.setExecutor(both);
  for (const _ of [1, 2])
    list.add.connect(output({}, () => task(tasks, "meet")(arrived, 2), { parallelization: "thread" }));
  expect(new Set(await list.out.get()).size).toBe(2);
});

describe.each(["thread", "process"])("on a %s", (parallelization) => {
  const pools = parallelization === "thread" ? threadsOnly : both;
  const run = (name, value?, on = pools) =>
    output({}, () => task(tasks, name)(value), { parallelization, executor: on }).get();

  test("values keep their types", async () => {
    const value = { at: new Date(5), big: 1n, samples: new Float64Array([1.5]), map: new Map([[1, undefined]]) };
    expect(await run("echo", value)).toEqual(value);
  });

  test("a task's error keeps its class, message and code", async () => {
    const error = await run("fail").catch((thrown) => thrown);
    expect(error).toBeInstanceOf(RangeError);
    expect(error).toMatchObject({ message: "out of range", code: "E_RANGE" });
  });

  test("a wrong export, and a value that cannot be sent either way, are errors", async () => {
    await expect(run("ecko")).rejects.toThrow(/exports no function "ecko". Its functions are: crash, echo/);
    await expect(run("echo", () => {})).rejects.toThrow("could not be cloned");
    await expect(run("unclonable")).rejects.toThrow("could not be cloned");
  });

  const deaths = parallelization === "thread" ? ["exit", "crash"] : ["exit", "crash", "kill"];
  test.each(deaths)("a worker's death by %s fails its task, and the queue goes on", async (death) => {
    const results = await Promise.allSettled([run(death), run(death), run("echo", 1)]);
    expect(results.map((result) => result.value ?? result.reason.code)).toEqual(["worker_failed", "worker_failed", 1]);
  });

  test("closing fails the running, the queued and any later task", async () => {
    const own = executor({ threads: 1, processes: 1 });
    await run("echo", 1, own);
    const unfinished = Promise.allSettled([run("never", 0, own), run("never", 0, own)]);
    await own.close();
    expect((await unfinished).map((result) => result.reason.code)).toEqual(["executor_closed", "executor_closed"]);
    await expect(run("echo", 1, own)).rejects.toThrow("its executor is closed");
  });
});

const program = fileURLToPath(new URL("./fixtures/idle-program.ts", import.meta.url));

test.each([
  ["a file", [program]],
  ["a string", ["--input-type=module", "-e", `await import(${JSON.stringify(pathToFileURL(program))})`]],
])("a program in %s waits for its tasks, and ends without closing its pools", async (_, args) => {
  const { stdout } = await promisify(execFile)(process.execPath, ["--conditions=millrace-source", ...args], {
    timeout: 50_000,
  });
  expect(stdout).toBe("thread\nprocess\n");
});

test("a process that is killed while it is idle is replaced", async () => {
  await using own = executor({ threads: 0, processes: 1 });
  const where = output({}, task(tasks, "where"), { parallelization: "process", executor: own, caching: false });
  const { pid } = await where.get();
  expect(pid).not.toBe(process.pid);
  process.kill(pid, "SIGKILL");
  await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow("ESRCH"), { timeout: 30_000 });
  expect((await where.get()).pid).not.toBe(pid);
});

test("bad options are explained", () => {
  expect(() => executor({ threads: -1 })).toThrow("`threads` must be a whole number");
  expect(() => task("./tasks.ts", "echo")).toThrow("import.meta.url");
});
