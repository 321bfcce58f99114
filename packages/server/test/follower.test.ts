import { expect, test } from "vitest";
import { Follower } from "../src/log/follower.ts";

test("a reader that waits holds nothing for the rows that it passes over", async () => {
  let cursor = 0;
  const store = { readCursors: async () => [cursor], readRows: async () => [] };
  const follower = new Follower(store as never, "s", { after: 0, requestId: "mine" }, () => {});
  const next = follower.next();
  const heapAfter = async (notices: number) => {
    for (let count = 0; count < notices; count++) {
      follower.notice(++cursor);
      await new Promise((resolve) => process.nextTick(resolve));
    }
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const before = await heapAfter(1000);
  expect((await heapAfter(50_000)) - before).toBeLessThan(1_000_000);
  follower.offer(cursor, [{ requestId: "mine", type: "status", data: "{}" }]);
  expect(await next).toEqual([{ sequenceNumber: cursor + 1, requestId: "mine", type: "status", data: "{}" }]);
});
