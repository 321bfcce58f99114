import { renameSync } from "node:fs";
import { get } from "node:http";
import { expect, test, vi } from "vitest";
import { refusalOf } from "../src/dev/guard.ts";
import { call, demo } from "./support/project.ts";

// Each test starts several processes, one after another.
vi.setConfig({ testTimeout: 180_000 });

const echo = async (url: string) => (await call(url, "flows/demo/actions/echo?wait=true", {})).output;

const statusOf = (url: string, headers: Record<string, string>) =>
  new Promise((resolve, reject) => {
    get(url, { headers }, (response) => resolve(response.resume().statusCode)).on("error", reject);
  });

test("dev reloads under a request in flight, and survives broken edits", async () => {
  const app = demo();
  const dev = app.start(["dev", "--port", "0"]);
  const url = await dev.url();
  expect(url).toContain("//127.0.0.1:");
  const inFlight = call(url, "flows/demo/actions/hold?wait=true", {});
  await dev.printed(/holding/);

  app.write("word.tmp", 'export const word = "two";');
  renameSync(app.path("word.tmp"), app.path("word.ts"));
  expect((await echo(url)).word).toBe("two");
  app.write("release");
  expect(await inFlight).toMatchObject({ status: "completed", output: "one" });
  expect(dev.output.stdout.match(/holding/g)).toHaveLength(1);

  app.write("word.ts", "\nexport const word = ;");
  await dev.printed(/Cannot load millrace.config.ts: .*\(word.ts:2\)/);
  expect((await echo(url)).word).toBe("two");

  app.write("word.ts", 'export { word } from "./later/word";');
  await dev.printed(/Cannot find module 'later\/word'/);
  app.write("later/word.ts", 'export const word = "three";');
  app.write(".env", "GREETING=hello");
  expect(await echo(url)).toMatchObject({ word: "three", greeting: "hello" });

  expect(await statusOf(`${url}/`, {})).toBe(302);
  for (const path of ["/api/health", "/devtools"]) {
    expect(await statusOf(url + path, { host: "evil.example" })).toBe(403);
    expect(await statusOf(url + path, { origin: "http://evil.example" })).toBe(403);
  }
  expect(await statusOf(`${url}/api/health`, { origin: url })).toBe(200);
  expect((await dev.stop("SIGINT")).code).toBe(0);
});

test("dev starts again after its server dies, and leaves no process behind when it is killed itself", async () => {
  const app = demo();
  const dev = app.start(["dev", "--port", "0"]);
  const url = await dev.url();
  const { requestId } = await call(url, "flows/demo/actions/hold", {});
  const [, pid] = await dev.printed(/holding in (\d+)/);
  process.kill(Number(pid), "SIGKILL");
  await dev.printed(/process ended/);
  app.write("word.ts", 'export const word = "two";');
  app.write("release");
  await expect
    .poll(() => call(url, `requests/${requestId}`), { timeout: 30_000 })
    .toMatchObject({ status: "completed" });
  // The pipes close only once every child has gone too.
  expect((await dev.stop("SIGKILL")).code).toBe(null);
});

test.each([
  [{ host: "localhost:3000" }, true],
  [{ host: "[::1]:3000", origin: "http://localhost:3000" }, true],
  [{ host: "box.test:3000", origin: "http://box.test:3000" }, true],
  [{ host: "localhost:3000", origin: "https://app.example" }, true],
  [{ host: "localhost:3000", origin: "http://localhost:5173", "sec-fetch-site": "same-origin" }, true],
  [{ host: "localhost:3000", origin: "http://localhost:5173", "sec-fetch-site": "same-site" }, false],
  [{ host: "localhost:3000", origin: "http://evil.example:3000" }, false],
  [{ host: "localhost:3000", origin: "null" }, false],
  [{ host: "localhost.evil.example:3000" }, false],
  [{ host: "127.0.0.1.evil.example" }, false],
  [{ host: "evil.example@localhost" }, false],
  [{ host: "192.0.2.1:3000" }, false],
  [{}, false],
])("the development server, asked with %j, answers: %s", (headers, answers) => {
  const options = { config: "", host: "127.0.0.1", allowedHosts: ["box.test"] };
  expect(refusalOf(headers, options, { origin: ["https://app.example"] }) === undefined).toBe(answers);
});

test("serve hands its request over on a signal, and a worker finishes it", async () => {
  const app = demo();
  const first = app.start(["serve"], { env: { PORT: "0" } });
  const url = await first.url();
  expect(url).toContain("//127.0.0.1:");
  const waiting = call(url, "flows/demo/actions/hold?wait=true", {});
  await first.printed(/holding/);
  const { port } = new URL(url);
  expect(await app.run(["serve", "--port", port])).toMatchObject({
    code: 1,
    stderr: `Port ${port} is in use. Choose another with --port.\n`,
  });
  expect((await first.stop()).code).toBe(0);
  const { status, requestId } = await waiting;
  expect(status).toBe("queued");

  app.write("release");
  const second = app.start(["serve", "--port", "0", "--no-worker"]);
  const worker = app.start(["worker"]);
  const next = await second.url();
  await expect.poll(() => call(next, `requests/${requestId}`), { timeout: 30_000 }).toMatchObject({ output: "one" });
  expect(await worker.stop()).toMatchObject({ code: 0, stdout: expect.stringContaining("holding") });
  expect(second.output.stdout).not.toContain("holding");
});
