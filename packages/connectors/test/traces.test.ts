import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Node, Recorder } from "./fixtures/nodes.ts";

// Recordings of the Python library. The laziness and connection tests cover the same rules without them.
const file = new URL("../../../../shared/connector-traces/traces.jsonl", import.meta.url);

test.for(["call", "get"])(
  "recorded networks give the same values with no more getter calls, read by %s",
  async (how, { skip }) => {
    if (!existsSync(file)) skip("../shared/connector-traces is absent");
    const lines = readFileSync(file, "utf8").trim().split("\n");
    expect(lines.length).toBeGreaterThan(0);
    for (const [line, trace] of lines.map((text) => JSON.parse(text)).entries()) {
      const nodes = Array.from({ length: trace.nodes }, (_, k) => new Node((a, b) => (3 * a + 5 * b + k) % 1009));
      const sinks = trace.sinks.map((sink) => new Recorder(sink.laziness).take.connect(nodes[sink.source].out));
      const calls = () => nodes.reduce((sum, node) => sum + node.calls, 0);
      for (const [index, op] of trace.ops.entries()) {
        const where = `network ${line}, operation ${index}`;
        const before = calls();
        const node = nodes[op.node];
        if (op.op === "get") expect(how === "get" ? await node.out.get() : node.out(), where).toBe(op.value);
        else if (op.op === "set") node[op.port](op.value);
        else node[op.port][op.op](nodes[op.source].out);
        expect(
          sinks.map((sink) => sink.values.at(-1) ?? null),
          where,
        ).toEqual(op.sinks);
        expect(calls() - before, where).toBeLessThanOrEqual(op.getterCalls);
      }
    }
  },
);
