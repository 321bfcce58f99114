import { createRuntime, sqliteStore } from "@millrace/server";
import { expect, onTestFinished, test } from "vitest";
import { demo } from "./support/project.ts";

function reader(app: ReturnType<typeof demo>) {
  const runtime = createRuntime({
    flows: [],
    worker: false,
    store: sqliteStore({ path: app.path(".millrace/data.db") }),
  });
  onTestFinished(() => runtime.close());
  return { runtime, statuses: async () => (await runtime.listRequests()).requests.map(({ status }) => status) };
}

test("shows text on stdout and steps on stderr, with no control character left to act", async () => {
  const { code, stdout, stderr } = await demo().run(["run", "demo", "speak", "--input", '"hi"']);
  expect(code).toBe(0);
  expect(stdout).toBe("Hello \\u001b]0;title\\u0007 \\u009b2J\\u000dthere\n");
  expect(stderr).toMatch(/^▸ speak\n✓ speak \(.*\)\nCompleted in session ses_/);
});

test("--json prints items and nothing else, and reads a file and .env that Windows saved", async () => {
  const app = demo();
  app.write("in put.json", Buffer.from('\ufeff{\r\n"name": "Zoë \u009b"\r\n}\r\n', "utf16le"));
  app.write(".env", Buffer.from('\ufeffGREETING="grüß dich"\r\n', "utf16le"));
  const { code, stdout, stderr } = await app.run(["run", "demo", "echo", "--input", "@in put.json", "--json"]);
  const items = stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect({ code, stderr }).toEqual({ code: 0, stderr: "noise\n" });
  expect(items.map((item) => item.sequenceNumber)).toEqual(items.map((_, index) => index + 1));
  expect(items.at(-1)).toMatchObject({
    status: "completed",
    output: { input: { name: "Zoë \u009b" }, greeting: "grüß dich" },
  });
  expect(stdout).not.toContain("\u009b");
});

test("a failure exits with 1, and --resume goes on from it", async () => {
  const app = demo();
  const { code, stderr } = await app.run(["run", "demo", "fail"]);
  expect(code).toBe(1);
  const [, requestId] = /Request (\S+) failed in "fail" \(block_failed\): .*The oven is cold/.exec(stderr);
  expect(stderr.split(requestId)).toHaveLength(2);
  app.write("mended");
  expect(await app.run(["run", "--resume", requestId])).toMatchObject({ code: 0, stdout: "mended\n" });
});

test("takes answers from a pipe, waits out a timer, and asks again after a wrong answer", async () => {
  const { code, stdout, stderr } = await demo().run(["run", "demo", "quiz"], { stdin: "007\nmany\n12\n7\n" });
  expect({ code, output: JSON.parse(stdout) }).toEqual({ code: 0, output: ["007", 7] });
  expect(stderr.match(/^Answer: /gm)).toHaveLength(4);
});

test("with nobody to ask it approves nothing, and says how to go on", async () => {
  const app = demo();
  const { code, stderr } = await app.run(["run", "demo", "pay"], { stdin: null });
  expect(code).toBe(3);
  expect(stderr).toContain('"amount": 5');
  const [, requestId] = /--resume (\S+)/.exec(stderr);
  expect(await app.run(["run", "--resume", requestId], { stdin: "maybe\ny\n" })).toMatchObject({
    code: 0,
    stdout: "paid\n",
  });
});

test("a denial fails the step, with its reason", async () => {
  const { code, stderr } = await demo().run(["run", "demo", "pay"], { stdin: "n too costly\n" });
  expect(code).toBe(1);
  expect(stderr).toMatch(/approval_denied.*too costly/);
});

test("Ctrl-C cancels the request", async () => {
  const app = demo();
  const running = app.start(["run", "demo", "hold"]);
  await running.printed(/▸ hold/);
  expect((await running.stop("SIGINT")).code).toBe(130);
  expect(await reader(app).statuses()).toEqual(["cancelled"]);
});

test("run, check and prune leave other requests alone, but for one that is ahead in the session", async () => {
  const app = demo();
  const first = app.start(["run", "demo", "hold", "--session", "busy", "--user", "ann"]);
  await first.printed(/holding/);
  expect((await first.stop()).code).toBe(143);
  app.write("release");
  const { runtime, statuses } = reader(app);
  const cursor = async () => (await runtime.session("busy").snapshot()).cursor;
  const before = await cursor();

  expect((await app.run(["run", "demo", "echo"])).code).toBe(0);
  expect((await app.run(["check"])).code).toBe(0);
  expect(await app.run(["prune", "--older-than", "0s"])).toMatchObject({ code: 0, stdout: "Deleted 1 session.\n" });
  expect({ cursor: await cursor(), statuses: await statuses() }).toEqual({ cursor: before, statuses: ["queued"] });

  expect((await app.run(["run", "demo", "echo", "--session", "busy"])).code).toBe(0);
  expect(await statuses()).toEqual(["completed", "completed"]);
});

test("check names the request that a renamed step would block", async () => {
  const app = demo();
  const [, requestId] = /--resume (\S+)/.exec((await app.run(["run", "demo", "pay"])).stderr);
  app.write("word.ts", 'export const word = "two";');
  const { code, stdout } = await app.run(["check"]);
  expect(code).toBe(1);
  expect(stdout).toMatch(new RegExp(`^${requestId} .*\n.*charge_one`));
  expect(await reader(app).statuses()).toEqual(["suspended"]);
});
