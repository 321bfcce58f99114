import { writeFileSync } from "node:fs";
import { generator, handler, sequencer } from "@millrace/core";
import { memoryStore, sqliteStore } from "@millrace/server";
import { scriptedModel } from "@millrace/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { serve, tempDatabase } from "../support/harness.ts";

const SECRET = "sk-live-123";
const echo = handler({ name: "echo", execute: (input: unknown) => input });
const fail = () => {
  throw new Error(`Bad key ${SECRET}\n    at ${SECRET}`);
};
const refused = Object.assign(new Error(`Incorrect API key ${SECRET}`), { requestBodyValues: { prompt: SECRET } });

function recorder() {
  const lines: unknown[][] = [];
  const note = (...line: unknown[]) => void lines.push(line);
  return { lines, logger: { info: note, warn: note, error: note } };
}

test.each([
  ["a handler throws", handler({ name: "broken", execute: fail })],
  ["an output is invalid", handler({ name: "broken", outputSchema: z.never(), execute: (input) => input as never })],
  [
    "a model refuses the key",
    generator({ name: "broken", prompt: SECRET, model: scriptedModel([{ error: refused, retryable: false }]) }),
  ],
  ["a connector throws", sequencer({ name: "broken" }).map(fail)],
])("when %s, the log names the request and holds no prompt, input or key", async (_, block) => {
  const { lines, logger } = recorder();
  const { requestId, error } = await serve(block, { logger }).run(SECRET);
  await vi.waitFor(() =>
    expect(lines).toContainEqual(["A request failed.", expect.objectContaining({ requestId, code: error?.code })]),
  );
  expect(JSON.stringify(lines)).not.toContain(SECRET);
});

test("an observer's error is logged by its place, without its message", async () => {
  const { lines, logger } = recorder();
  const { run, runtime } = serve(echo, { logger });
  runtime.observe(fail);
  expect((await run(SECRET)).status).toBe("completed");
  expect(lines).toEqual([
    ["Background work failed.", expect.objectContaining({ at: expect.stringContaining("logging.test.ts") })],
  ]);
  expect(JSON.stringify(lines)).not.toContain(SECRET);
});

test("by default, only trouble is printed", async () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  await serve(echo, { logger: undefined }).run(SECRET);
  expect(printed).not.toHaveBeenCalled();
  await serve(handler({ name: "broken", execute: fail }), { logger: undefined }).run(SECRET);
  await vi.waitFor(() =>
    expect(printed).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/^millrace: A request failed/)),
  );
});

test("a logger that throws stops nothing", async () => {
  const { run, runtime } = serve(echo, { logger: { info: fail, warn: fail, error: fail } });
  runtime.observe(fail);
  expect((await run("fine")).output).toBe("fine");
});

test("health says whether the store answers, even one that hangs", async () => {
  const { runtime } = serve(echo, { store: sqliteStore({ path: tempDatabase() }) });
  expect(await runtime.health()).toEqual({ ok: true });
  await runtime.close();
  expect(await runtime.health()).toEqual({ ok: false });

  const path = tempDatabase();
  writeFileSync(path, "This is no database.".repeat(100));
  expect(await serve(echo, { store: sqliteStore({ path }) }).runtime.health()).toEqual({ ok: false });

  const answer = Promise.withResolvers<[]>();
  const readCursors = vi.fn(() => answer.promise);
  const hanging = serve(echo, { store: Object.assign(memoryStore(), { readCursors }), worker: false }).runtime;
  expect(await Promise.all([hanging.health(), hanging.health()])).toEqual([{ ok: false }, { ok: false }]);
  expect(readCursors).toHaveBeenCalledOnce();
  answer.resolve([]);
});
