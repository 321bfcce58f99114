import type { Item } from "@millrace/core";
import { createRuntime, memoryStore, sqliteStore } from "@millrace/server";
import { testFlow } from "@millrace/testing";
import { expect, onTestFinished, test } from "vitest";
import { expireEarliest } from "../../../testing/src/stage/clock.ts";
import { tempDatabase } from "../support/harness.ts";
import { checkRandomFlow, randomFlow } from "./support/random-check.ts";
import { answer } from "./support/random-flow.ts";
import { Dice } from "./support/random-parts.ts";
import { remoteStore } from "./support/remote-store.ts";

// For a longer search: SEEDS=5000 vitest run durability/property
const seeds = Array.from({ length: Number(process.env.SEEDS ?? 60) }, (_, seed) => seed);

function storeFor(seed: number) {
  if (seed % 10 === 0) return sqliteStore({ path: tempDatabase() });
  return seed % 2 ? remoteStore(seed) : memoryStore();
}

test.each(seeds)("random flow %i ends alike with and without crashes", (seed) =>
  checkRandomFlow(seed, { store: storeFor(seed) }),
);

test.each(seeds.slice(0, seeds.length / 2))(
  "random flow %i ends alike when it is answered at once and handed over at random",
  async (seed) => {
    const dice = new Dice(seed);
    const { flow, input, output } = randomFlow(dice);
    const store = remoteStore(seed);
    const boot = (worker: boolean) => createRuntime({ flows: [flow], store, worker, logger: false });
    const front = boot(false);
    let worker = boot(true);
    onTestFinished(async () => void (await Promise.all([front.close(), worker.close()])));

    const owners = { userId: "test-user", projectId: "test-project", sessionId: "test-session" };
    const request = await front.start({ ...owners, flowKind: flow.kind, action: "go", input });
    const ends: Item[] = [];
    for await (const item of request.items({ until: "end" })) {
      if (item.type === "block-end" && !item.error) ends.push(item);
      if (item.type === "suspension" && item.kind !== "timer") {
        // An abort may withdraw it first.
        await request.resume(item.id, answer(item)).catch((error) => expect(error.code).toBe("already_settled"));
      }
      const paused = item.type === "request" && item.status === "suspended" && (await request.result({ until: "now" }));
      const onlyTimers =
        paused && paused.status === "suspended" && paused.suspensions.every(({ kind }) => kind === "timer");
      if (onlyTimers) await expireEarliest(store, request);
      if (onlyTimers || dice.below(12) === 0) {
        await worker.close();
        worker = boot(true);
      }
    }

    expect(await request.result()).toMatchObject({ status: "completed", output });
    expect(new Set(ends.map(({ stepKey }) => stepKey)).size).toBe(ends.length);
    const [unbroken, { state, userState }] = [
      await testFlow(flow, { input, answers: answer }),
      await front.session(request.sessionId).snapshot(),
    ];
    expect([state.count, userState.count]).toEqual([unbroken.state.count, unbroken.userState.count]);
  },
);
