import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { createRuntime, sqliteStore } from "@millrace/server";
import { expect, onTestFinished, test } from "vitest";
import { tempFolder } from "../../../../test/support/folders.ts";
import { itemsOf } from "../support/harness.ts";
import { endLeases } from "./support/helpers.ts";

const SERVER = join(import.meta.dirname, "support/server-process.ts");

/** One SQLite file, the servers that share it, and a runtime that only watches. */
function site() {
  const folder = tempFolder();
  const store = sqliteStore({ path: join(folder, "data.db") });
  const runtime = createRuntime({ flows: [], store, worker: false });
  onTestFinished(() => runtime.close());

  function launch(name: string, action = "", fileBlocks = "unlimited") {
    const command = [process.execPath, "--conditions=millrace-source", "--no-warnings", SERVER, folder, name, action];
    const child = spawn("sh", ["-c", 'ulimit -f "$0" && exec "$@"', fileBlocks, ...command], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    const exited = once(child, "close");
    onTestFinished(() => void child.kill("SIGKILL"));
    const lines: string[] = [];
    createInterface({ input: child.stdout }).on("line", (line) => lines.push(line));
    const said = (line: string) => expect.poll(() => lines, { timeout: 30_000, interval: 10 }).toContain(line);
    return { child, exited, lines, said };
  }

  const request = async () => runtime.request((await runtime.listRequests()).requests[0]?.requestId ?? "");
  const ran = () => readFileSync(join(folder, "ran"), "utf8").trim();
  return { launch, store, request, ran, snapshot: () => runtime.session("s1").snapshot() };
}

const finishedByB = {
  state: { steps: ["first", "by a", "middle", "by b", "last", "by b"] },
  items: [{ text: "first" }, { text: "middle" }, { text: "last" }, { status: "completed", output: "b" }],
};

test("after SIGKILL, a new process carries on by itself, with nothing doubled, and then exits", async () => {
  const { launch, store, request, ran, snapshot } = site();
  const a = launch("a", "steps");
  await a.said("in middle");
  a.child.kill("SIGKILL");
  await a.exited;
  // The lease and one poll are all that recovery waits for. Timing the takeover would test the machine.
  const record = await store.readRequest((await request()).requestId);
  expect((record?.dueAt ?? Infinity) - Date.now()).toBeLessThan(4000);
  const b = launch("b");
  b.child.stdin.end("go\n");
  expect(await b.exited).toEqual([0, null]);
  expect(ran()).toBe("a:first a:middle b:middle b:last");
  expect(await snapshot()).toMatchObject(finishedByB);
});

test("a second process waits for the lease, takes over from a frozen one, and the thawed one's writes are refused", async () => {
  const { launch, store, request, ran, snapshot } = site();
  const a = launch("a", "steps");
  await a.said("in middle");
  const b = launch("b", "steps");
  await b.said("ready");
  const leaseEnd = async () => (await store.readRequest((await request()).requestId))?.dueAt ?? 0;
  const first = await leaseEnd();
  await expect.poll(leaseEnd, { timeout: 30_000 }).toBeGreaterThan(first);
  expect(ran()).toBe("a:first a:middle");

  // Under the write lock, since a process that is frozen in the middle of a commit keeps that lock.
  await store.change("s1", {}, () => void a.child.kill("SIGSTOP"));
  const frozenUntil = await leaseEnd();
  await b.said("in middle");
  expect(Date.now()).toBeGreaterThanOrEqual(frozenUntil);
  a.child.stdin.end("go\n");
  a.child.kill("SIGCONT");
  b.child.stdin.end("go\n");
  await Promise.all([a.exited, b.exited]);
  expect(a.lines.slice(-2)).toEqual(["in middle", "result completed"]);
  expect(ran()).toBe("a:first a:middle b:middle b:last");
  expect(await snapshot()).toMatchObject(finishedByB);
});

test("a request that kills every process that runs it fails with crash_loop", async () => {
  const { launch, store, request } = site();
  const signals = [];
  for (const action of ["poison", "", "", ""]) {
    signals.push((await launch("a", action).exited)[1]);
    await endLeases(store);
  }
  expect(signals).toEqual(["SIGKILL", "SIGKILL", "SIGKILL", null]);
  expect((await (await request()).result()).error?.code).toBe("crash_loop");
});

test.each(["pause", "sleep"])(
  "a runtime that is never closed lets its process exit, with a request in a %s",
  async (action) => {
    const { exited, lines } = site().launch("a", action);
    expect([await exited, lines.at(-1)]).toEqual([[0, null], "result suspended"]);
  },
);

test("a disk that takes no more gives a clear error, and what was acknowledged is kept", async () => {
  const { launch, store, request } = site();
  const full = launch("a", "fill", "2000");
  await expect
    .poll(() => full.lines.at(-1), { timeout: 30_000 })
    .toMatch(/^error store_unavailable: The SQLite database .*data\.db.* disk/);
  full.child.kill("SIGKILL");
  await full.exited;
  await endLeases(store);
  const roomy = launch("b");
  await roomy.exited;
  const committed = (lines: string[]) => lines.filter((line) => line.startsWith("committed main/page"));
  expect(committed(full.lines).length).toBeGreaterThan(0);
  expect([...committed(full.lines), ...committed(roomy.lines)]).toEqual(
    Array.from({ length: 40 }, (_, index) => `committed main/page[${index}]`),
  );
  expect((await itemsOf(await request())).at(-1)).toMatchObject({ status: "completed", output: 40 });
});
