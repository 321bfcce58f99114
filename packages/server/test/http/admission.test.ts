import { setImmediate as turn } from "node:timers/promises";
import { expect, test } from "vitest";
import { admit } from "../../src/http/admission.ts";

test("a burst is let in over several turns of the event loop, in order, and a lone start does not wait", async () => {
  const order: number[] = [];
  const burst = Array.from({ length: 100 }, async (_, index) => {
    await admit();
    order.push(index);
  });
  await turn();
  expect(order.length).toBeLessThan(50);
  await Promise.all(burst);
  expect(order).toEqual(Array.from({ length: 100 }, (_, index) => index));
  await turn();
  expect(admit()).toBeUndefined();
});
