import { once } from "node:events";
import { get } from "node:http";
import { expect, test } from "vitest";
import { tempFolder } from "../../../test/support/folders.ts";
import { readSettings } from "../src/settings.ts";
import { launch, serve } from "./support/setup.ts";

const headers = { "x-user-id": "u", "content-type": "application/json" };

test.each(["SIGINT", "SIGTERM"] as const)("it answers over HTTP, and %s ends it with a stream open", async (signal) => {
  const INIT_CWD = tempFolder({ "notes/a.md": "The gate code is 4711.", "notes/b.md": "" });
  const app = launch({ INIT_CWD, DOCS_DIR: "notes" });
  const url = await app.url();
  expect(await (await fetch(`${url}/api/health`)).json()).toMatchObject({ ok: true });
  const body = JSON.stringify({ input: { message: "What is the gate code?" } });
  const chat = `${url}/api/flows/research-assistant/actions/chat?wait=true`;
  const result = await (await fetch(chat, { method: "POST", headers, body })).json();
  expect(result.output).toContain("4711");

  const stream = await fetch(`${url}/api/sessions/${result.sessionId}/stream`, { headers });
  expect(stream.status).toBe(200);
  expect(await app.kill(signal)).toEqual({ code: 0, output: expect.stringContaining("Skipped b.md: it is empty.") });
});

test("a busy port gives one sentence", async () => {
  const { port } = new URL((await serve()).url);
  expect(await launch({ PORT: port }).exit).toEqual({
    code: 1,
    output: `Port ${port} is in use. Set PORT to another, or to 0 for any free one.\n`,
  });
});

test("the port has a default, and a wrong one is refused", () => {
  expect(readSettings({ PORT: "" }).port).toBe(3000);
  for (const PORT of ["http", "-1", "70000", "1.5"]) expect(() => readSettings({ PORT })).toThrow(`PORT is "${PORT}"`);
});

test("every path refuses a foreign Host", async () => {
  const { url } = await serve();
  async function status(path: string, host: string) {
    const [response] = await once(get(url + path, { headers: { host } }), "response");
    return response.resume().statusCode;
  }
  for (const path of ["/", "/api/health", "/api/library", "/devtools/"]) {
    expect(await status(path, "localhost.example.test")).toBe(403);
  }
  expect(await status("/api/health", "localhost:3000")).toBe(200);
});

test("only indexed documents are served", async () => {
  const { url } = await serve();
  expect((await fetch(`${url}/api/library/document?path=care/storage.md`)).status).toBe(200);
  expect((await fetch(`${url}/api/library/document?path=../../../README.md`)).status).toBe(404);
});
