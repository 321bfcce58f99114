// Workloads that grow by what is in the store already. One run is one more turn of a chat.
import assert from "node:assert/strict";
import { defineFlow, generator } from "@millrace/core";
import { createRuntime, sqliteStore } from "@millrace/server";
import { talkingModel, WORD } from "../lib/models.mjs";

async function chat({ size, file, atLast }, sessionId) {
  const history = (_input, ctx) => ctx.session.items.llm();
  const block = generator({ name: "agent", model: talkingModel(1, atLast), prompt: "Talk.", history });
  const flows = [defineFlow({ kind: "bench", actions: { chat: { block, userMessage: (input) => input } } })];
  const runtime = createRuntime({ flows, store: sqliteStore({ path: file }) });
  const run = async () => {
    const request = await runtime.start({
      flowKind: "bench",
      action: "chat",
      input: "Go on.",
      userId: "bench",
      sessionId,
    });
    assert.equal((await request.result()).output, WORD);
  };
  for (let done = 0; done < size; done++) await run();
  return { run };
}

export const sessionTurns = (options) => chat(options, "long");
export const sessions = (options) => chat(options, undefined);
