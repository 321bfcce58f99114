import { foldItems, type Item } from "@millrace/core";
import { expect, test } from "vitest";

const log = (...entries: object[]) =>
  entries.map((entry, index) => ({ sequenceNumber: index + 1, at: index, requestId: "r1", ...entry }) as Item);

const items = log(
  { type: "request", status: "running", action: "chat" },
  { type: "block-start", kind: "generator" },
  { type: "text-delta", id: "a", text: "Wro" },
  { type: "request", requestId: "r2", status: "queued", action: "chat" },
  { type: "retraction", ids: ["a"] },
  { type: "text-delta", id: "b", text: "Hel" },
  { type: "component", id: "c", component: "card", data: 1, done: false },
  { type: "text-delta", id: "b", text: "lo" },
  { type: "component", id: "c", component: "card", data: 2, done: true },
  { type: "message", id: "b", role: "assistant", text: "Hello", status: "completed" },
  { type: "suspension", id: "d", kind: "question", prompt: "Sure?" },
  { type: "resumption", id: "d", outcome: "answered", answer: false },
  { type: "request", status: "completed", action: "chat" },
);

test("deltas join, updates replace, and retracted and trace items go", () => {
  expect(foldItems(items.slice(0, 8))[0]).toMatchObject({ type: "message", text: "Hello", status: "streaming" });
  expect(foldItems(items)).toMatchObject([
    { type: "message", text: "Hello", status: "completed", sequenceNumber: 6 },
    { type: "component", data: 2, done: true },
    { type: "suspension", outcome: "answered", answer: false },
    { requestId: "r1", status: "completed" },
    { requestId: "r2", status: "queued" },
  ]);
});

test("a snapshot at any item, with the rest after it, folds to the same", () => {
  for (let cut = 0; cut <= items.length; cut++) {
    expect(foldItems([...foldItems(items.slice(0, cut)), ...items.slice(cut)])).toEqual(foldItems(items));
  }
});
