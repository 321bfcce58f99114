import { join } from "node:path";
import { createRuntime, sqliteStore } from "@millrace/server";
import { MockLanguageModelV4 } from "ai/test";
import { expect, test } from "vitest";
import { tempFolder } from "../../test/support/folders.ts";
import { summaries } from "../src/summaries/flow.ts";

/** Answers with the user's text in brackets, so that the overview shows what went into it. */
function echoModel() {
  return new MockLanguageModelV4({
    doStream: async ({ prompt }) => ({
      stream: ReadableStream.from([
        { type: "text-start", id: "1" },
        { type: "text-delta", id: "1", delta: `(${prompt.at(-1).content[0].text})` },
        { type: "text-end", id: "1" },
        {
          type: "finish",
          finishReason: { unified: "stop" },
          usage: { inputTokens: { total: 1 }, outputTokens: { total: 1 } },
        },
      ]),
    }),
  });
}

test("after one of 100 documents is edited and the server restarted, the overview takes 2 model calls", async () => {
  const folder = tempFolder();

  async function serveOnce(documents) {
    const model = echoModel();
    const runtime = createRuntime({
      flows: [summaries],
      store: sqliteStore({ path: join(folder, "data.db") }),
      defaultModel: model,
    });
    const run = async (action, input) =>
      (await runtime.start({ flowKind: "summaries", action, input, userId: "u1" })).result();
    await run("save", documents);
    const { output } = await run("overview", undefined);
    await runtime.close();
    return { output, calls: model.doStreamCalls.length };
  }

  const first = await serveOnce(Array.from({ length: 100 }, (_, n) => ({ path: `${n}.md`, text: `Document ${n}.` })));
  expect(first).toEqual({ calls: 101, output: expect.stringContaining("(Document 42.)") });
  const edited = first.output.replace("Document 42.", "Edited.");
  expect(await serveOnce([{ path: "42.md", text: "Edited." }])).toEqual({ calls: 2, output: edited });
  expect(await serveOnce([])).toEqual({ calls: 0, output: edited });
});
