import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { createClient } from "@millrace/client";
import { expect, test } from "vitest";
import { launch } from "../../packages/cli/test/support/project.ts";
import { tempFolder } from "../../test/support/folders.ts";

const folder = resolve(import.meta.dirname, "../nextjs");

// Next.js takes the packages as they are built, which `npm test` sees to.
test("the Next.js app builds without a database, and streams through its route", { timeout: 300_000 }, async () => {
  const data = tempFolder();
  const env = { DATABASE_PATH: join(data, "data.db"), NODE_ENV: "production", MILLRACE_MODEL: "" };
  const next = (...args: string[]) =>
    launch(process.execPath, ["node_modules/next/dist/bin/next", ...args], folder, { env });

  const { code, stdout, stderr } = await next("build").done;
  expect(code, stdout + stderr).toBe(0);
  expect(existsSync(env.DATABASE_PATH)).toBe(false);

  const url = await next("start", "--hostname", "127.0.0.1", "--port", "0").url();
  const page = await fetch(url);
  expect(await page.text()).toContain("Millrace in Next.js");
  expect((await fetch(`${url}/api/sessions`)).status).toBe(401);

  const cookie = page.headers.getSetCookie()[0].split(";")[0];
  const client = createClient({ baseUrl: `${url}/api`, flowKind: "assistant", headers: { cookie } });
  const { requestId, sessionId } = await client.sendAction("chat", { message: "Hello" });
  // Only a stream that is passed on as it is written lets a reader stop the answer halfway.
  const items = [];
  for await (const item of client.streamRequest(requestId)) {
    if (item.type === "text-delta" && !items.some(({ type }) => type === "text-delta")) await client.cancel(requestId);
    items.push(item);
  }
  expect(items.at(-1)).toMatchObject({ type: "request", status: "cancelled" });

  const result = await client.run("chat", { message: "Again" }, { sessionId });
  expect(result).toMatchObject({ status: "completed", output: expect.stringContaining("This is answer 2") });
  await client.sessions.delete(sessionId);
  expect((await client.sessions.list()).sessions).toEqual([]);
});
