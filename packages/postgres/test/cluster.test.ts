import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createClient } from "@millrace/client";
import { foldItems } from "@millrace/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { tempFolder } from "../../../test/support/folders.ts";
import { collect } from "../../server/test/support/harness.ts";
import { useDatabase } from "./support/database.ts";

const { postgres } = await useDatabase({ own: true });
const REQUESTS = 200;
const USERS = 10;
const STEPS = ["first-gate", "a", "b", "second-gate", "c"];
const FOR_LONG = { timeout: 120_000, interval: 20 };

async function startServer(folder: string, name: string) {
  const OPTIONS = JSON.stringify({ folder, name, connectionString: postgres.connectionString, outageMs: 60_000 });
  const program = join(import.meta.dirname, "support/server-process.ts");
  const child = spawn(process.execPath, ["--conditions=millrace-source", program], {
    env: { ...process.env, OPTIONS },
    stdio: ["pipe", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const [port] = await once(child.stdout, "data");
  return { name, child, origin: `http://127.0.0.1:${Number(port)}` };
}

test("200 requests on three servers outlive a kill, a freeze and a restart of the database", {
  timeout: 300_000,
}, async () => {
  const folder = tempFolder();
  writeFileSync(join(folder, "ran"), "");
  const ran = (): { server: string; step: string; trail: string; at: number }[] =>
    readFileSync(join(folder, "ran"), "utf8")
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  const jobOf = ({ trail }: { trail: string }) => trail.split(" ")[0];
  const reached = (step: string, servers = balanced) =>
    new Set(
      ran()
        .filter((run) => run.step === step && servers.some(({ name }) => name === run.server))
        .map(jobOf),
    ).size;

  const servers = await Promise.all(["one", "two", "three"].map((name) => startServer(folder, name)));
  let balanced = servers;
  let turn = 0;
  const clients = Array.from({ length: USERS }, (_, index) =>
    createClient({
      ...{ baseUrl: "http://balancer/api", flowKind: "test", userId: `user${index}` },
      fetch: (url, init) => fetch(url.replace("http://balancer", balanced[turn++ % balanced.length].origin), init),
    }),
  );
  const jobs = await Promise.all(
    Array.from({ length: REQUESTS }, async (_, index) => {
      const client = clients[index % USERS];
      const started = await client.sendAction("go", `job${index}`);
      return { ...started, client, name: `job${index}`, items: collect(client.streamRequest(started.requestId)) };
    }),
  );
  await vi.waitFor(() => expect(reached("first-gate")).toBe(REQUESTS), FOR_LONG);

  // The two busiest go, in the middle of their steps and commits.
  const [killed, frozen, survivor] = servers.toSorted(
    (a, b) => reached("first-gate", [b]) - reached("first-gate", [a]),
  );
  expect(reached("first-gate", [frozen])).toBeGreaterThan(0);
  writeFileSync(join(folder, "first-gate"), "");
  await vi.waitFor(() => expect(reached("a", [killed])).toBeGreaterThan(0), { ...FOR_LONG, interval: 2 });
  killed.child.kill("SIGKILL");
  frozen.child.kill("SIGSTOP");
  balanced = [survivor];
  const faultAt = Date.now();
  balanced = [survivor, await startServer(folder, "four")];
  await vi.waitFor(() => expect(reached("second-gate")).toBe(REQUESTS), FOR_LONG);
  for (const { name } of [killed, frozen]) {
    const orphans = new Set(
      ran()
        .filter(({ server }) => server === name)
        .map(jobOf),
    );
    const takeover = ran().find((run) => run.server !== name && orphans.has(jobOf(run)));
    expect(takeover?.at).toBeLessThan(faultAt + 30_000);
  }

  frozen.child.kill("SIGCONT");
  balanced.push(frozen);
  writeFileSync(join(folder, "second-gate"), "");
  await vi.waitFor(() => expect(reached("c")).toBeGreaterThan(0), { ...FOR_LONG, interval: 2 });
  await postgres.restart();

  await Promise.all(jobs.map(({ items }) => items));
  const runs = Map.groupBy(ran(), jobOf);
  let recovered = 0;
  for (const { name, client, sessionId, items: streamed } of jobs) {
    const items = await streamed;
    const ending = items.at(-1);
    expect(ending).toMatchObject({ type: "request", status: "completed" });
    const output = String(ending?.type === "request" && ending.output);
    const trail = output.replace("I saw ", "").split(" ");
    expect(trail).toHaveLength(STEPS.length + 1);

    // Every run of a step saw the one recorded result of each step before it, and only a lost worker's step ran again.
    const own = runs.get(name) ?? [];
    for (const run of own) expect(run.trail).toBe(trail.slice(0, STEPS.indexOf(run.step) + 1).join(" "));
    const recoveries = items.filter((item) => item.type === "request" && item.status === "running").length - 1;
    expect(own.length - STEPS.length).toBeLessThanOrEqual(recoveries);
    expect(own.filter(({ step }) => step === "c")).toHaveLength(1);
    recovered += recoveries;

    const shown = foldItems(items);
    expect(shown.flatMap((item) => (item.type === "message" ? item.text : []))).toEqual([...STEPS, output]);
    expect((await client.sessions.get(sessionId)).items).toEqual(shown);
  }
  expect(recovered).toBeGreaterThan(0);
  const counters = await postgres.query<{ data: string }>(
    "SELECT data FROM millrace.documents WHERE scope LIKE 'user:%'",
  );
  expect(counters.map(({ data }) => data.match(/"steps":(\d+)/)?.[1])).toEqual(
    Array(USERS).fill(`${(STEPS.length * REQUESTS) / USERS}`),
  );
  expect(await postgres.query("SELECT FROM millrace.job")).toEqual([]);
});
