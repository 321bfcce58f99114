import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { tempFolder } from "../../../../test/support/folders.ts";
import { freePort } from "../../../../test/support/ports.ts";
import { findProgram } from "../../../../test/support/programs.ts";
import { itemsIn, reading, startServer } from "./support/server.ts";

const nginx = findProgram("nginx", "NGINX_PATH", ["nginx"]);

/** nginx with nothing but `proxy_pass`, and whatever `extra` adds. The rest only keeps its files in one folder. */
async function proxy(upstream: string, extra = "") {
  const folder = tempFolder();
  const port = await freePort();
  const paths = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`);
  const server = `server { listen 127.0.0.1:${port}; location / { proxy_pass ${upstream}; ${extra} } }`;
  const config = join(folder, "nginx.conf");
  writeFileSync(
    config,
    `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${paths.join(" ")} ${server} }`,
  );
  const child = spawn(nginx ?? "", ["-p", folder, "-c", config, "-e", "stderr"], { stdio: "inherit" });
  const exited = once(child, "exit");
  onTestFinished(async () => {
    child.kill();
    await exited;
  });
  const baseUrl = `http://127.0.0.1:${port}/api`;
  await expect.poll(async () => (await fetch(`${baseUrl}/health`)).status, { timeout: 20_000 }).toBe(200);
  const headers = { "x-user-id": "ann", accept: "text/event-stream" };
  return async () => reading(await fetch(`${baseUrl}/flows/desk/actions/hold`, { method: "POST", headers }));
}

describe.skipIf(!nginx)("through nginx", () => {
  test("on its default settings, an item arrives while the request is still running", async () => {
    const { origin, release } = await startServer();
    const stream = await (await proxy(origin))();
    expect(await stream.until("before")).not.toContain("after");
    release();
    expect(itemsIn(await stream.until()).at(-1)).toMatchObject({ status: "completed", output: "released" });
  });

  test("heartbeats keep a silent stream open past the proxy's timeout", async () => {
    const { origin, release } = await startServer({ heartbeatMs: 100 });
    const stream = await (await proxy(origin, "proxy_read_timeout 2s;"))();
    await stream.until(": heartbeat\n\n".repeat(24));
    release();
    expect(await stream.until()).toMatch(/"completed".*\n\n(: heartbeat\n\n)?: end\n\n$/);
  });
});
