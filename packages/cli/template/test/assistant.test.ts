import assert from "node:assert/strict";
import { test } from "node:test";
import { scriptedModel, testFlow } from "@millrace/testing";
import { assistant } from "../src/assistant.ts";

test("saves a note", async () => {
  const model = scriptedModel([{ toolCalls: [{ name: "add_note", input: { text: "milk" } }] }, { text: "Saved." }]);
  const result = await testFlow(assistant, { action: "chat", input: { message: "Note down milk" }, model });

  assert.equal(result.output, "Saved.");
  assert.deepEqual(result.state.notes, ["milk"]);
});

test("deletes the notes only once a person approves", async () => {
  const model = scriptedModel([{ toolCalls: [{ name: "clear_notes" }] }, { text: "Deleted." }]);
  const paused = await testFlow(assistant, {
    action: "chat",
    input: { message: "Start over" },
    state: { notes: ["milk"] },
    model,
  });
  assert.equal(paused.status, "suspended");
  assert.deepEqual(paused.state.notes, ["milk"]);

  const result = await paused.resume(paused.suspensions[0].id, { approved: true });
  assert.deepEqual(result.state.notes, []);
});
