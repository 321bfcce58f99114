import { output, PassThrough, watch } from "@millrace/connectors";
import { useOutput } from "@millrace/connectors/react";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { drained, Fields, Node, Slow } from "./fixtures/nodes.ts";

function record(output) {
  const store = watch(output);
  const seen = [];
  const stop = store.subscribe(() => seen.push(store.getSnapshot()));
  return { store, seen, stop };
}

test("a snapshot is the same object until something changes, with or without a subscriber", () => {
  const node = new Node().a(1);
  const first = watch(node.out).getSnapshot();
  expect(first).toEqual({ status: "ready", value: 1 });
  expect(watch(node.out).getSnapshot()).toBe(first);
  const { store, seen } = record(node.out);
  expect(store.getSnapshot()).toBe(first);
  node.a(2);
  expect([seen, node.calls]).toEqual([[{ status: "ready", value: 2 }], 2]);
});

test("an output is lazy again after its last subscriber has left", () => {
  const node = new Node();
  const [first, second] = [record(node.out), record(node.out)];
  first.stop();
  node.a(1);
  second.stop();
  node.a(2).a(3);
  expect([second.seen.at(-1).value, node.calls]).toEqual([1, 2]);
  expect(first.store.getSnapshot().value).toBe(3);
  const third = record(node.out);
  node.a(4);
  expect(third.seen.at(-1).value).toBe(4);
});

test("an async output is pending, then ready or failed, and keeps its last good value", async () => {
  const slow = new Slow();
  const { store, seen } = record(slow.out);
  expect(store.getSnapshot()).toEqual({ status: "pending", value: undefined });
  for (const [index, ending] of ["resolve", "reject", "resolve"].entries()) {
    if (index > 0) slow.a(index);
    slow.runs[index][ending](index + 10);
    await drained();
  }
  expect(seen).toEqual([
    { status: "ready", value: 10 },
    { status: "pending", value: 10 },
    { status: "failed", value: 10, error: 11 },
    { status: "pending", value: 10 },
    { status: "ready", value: 12 },
  ]);
});

test("without a subscriber an async getter is not started, and a value that another reader got shows", async () => {
  const source = new PassThrough(1);
  const owner = { calls: 0 };
  const slow = output(owner, async () => ++owner.calls);
  const store = watch(source.input.connect(slow).output);
  expect([store.getSnapshot().status, owner.calls]).toEqual(["pending", 0]);
  await source.output.get();
  expect(store.getSnapshot()).toEqual({ status: "ready", value: 1 });
});

test("a getter's error is a snapshot, and does not reach whoever set the input", () => {
  const node = new Node((a) => BigInt(a));
  const { seen } = record(node.out);
  node.a(0.5).a(2);
  expect(seen.slice(-2)).toEqual([
    { status: "failed", value: 0n, error: expect.any(RangeError) },
    { status: "ready", value: 2n },
  ]);
});

test("a multi-output is watched one key at a time", () => {
  const fields = new Fields().set({ x: 1 });
  expect(() => watch(fields.field)).toThrow(".at(key)");
  expect(watch(fields.field.at("x"))).toBe(watch(fields.field.at("x")));
});

test("the hook renders on a server", () => {
  const node = new Node().a(4);
  expect(renderToString(createElement(() => useOutput(node.out).value))).toBe("4");
});
