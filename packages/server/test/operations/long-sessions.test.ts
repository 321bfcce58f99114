import { defineFlow, generator } from "@millrace/core";
import { memoryStore, type Store } from "@millrace/server";
import { scriptedModel } from "@millrace/testing";
import { describe, expect, test } from "vitest";
import { serve } from "../support/harness.ts";
import { everyStore } from "./support.ts";

const { stores, place, postgres } = await everyStore();
const model = scriptedModel(() => ({ text: ["An answer."] }));
const chat = generator({ name: "chat", model, history: (_, ctx) => ctx.session.items.llm({ maxTurns: 50 }) });
const flow = defineFlow({ kind: "test", actions: { go: { block: chat, userMessage: (text) => String(text) } } });

/** Fills a session with copies of one real turn. */
async function fill(store: Store, sessionId: string, turns: number) {
  const source = memoryStore();
  const { requestId } = await serve(flow, { store: source }).run("A question.", { sessionId });
  const [found, request, rows] = await Promise.all([
    source.readSession(sessionId),
    source.readRequest(requestId),
    source.readRows(sessionId, { after: 0 }),
  ]);
  if (!found || !request) throw new Error("The turn was not recorded.");
  const requests = Array.from({ length: turns }, (_, turn) => {
    const [first, last] = [turn * rows.length + 1, (turn + 1) * rows.length];
    return { ...request, requestId: `${sessionId}-${turn}`, first, last, statusAt: last };
  });
  const copies = requests.flatMap(({ requestId }, turn) =>
    rows.map(({ type, data }) => ({ requestId, type, data: data.replace(/"i[\w-]{13,}/g, `$&-${turn}`) })),
  );
  await store.change(sessionId, {}, () => ({ session: found.session, requests, rows: copies }));
}

/** Counts the records that the store hands to the runtime. */
function counted(store: Store) {
  const meter = { records: 0, store };
  for (const name of ["readRows", "listRequests", "listDocuments", "readDocuments"] as const) {
    const read = store[name];
    store[name] = async (...given: unknown[]) => {
      const found = await Reflect.apply(read, store, given);
      meter.records += found.length;
      return found;
    };
  }
  return meter;
}

describe.each(stores)("on $name", ({ place }) => {
  test("a snapshot and a turn's history read as many records at 10,000 turns as at 100", async () => {
    const meter = counted(place()());
    const { snapshot, runtime } = serve(flow, { store: meter.store });
    const costs = [];
    for (const [sessionId, turns] of [
      ["short", 100],
      ["long", 10_000],
    ] as const) {
      await fill(meter.store, sessionId, turns);
      meter.records = 0;
      expect((await snapshot(sessionId)).items.filter(({ type }) => type === "message")).toHaveLength(100);
      const forSnapshot = meter.records;
      // Watched from the side, since a reader's own reads depend on timing.
      const ended = new Promise((resolve) =>
        runtime.observe((item) => item.type === "request" && item.status === "completed" && resolve(item)),
      );
      await runtime.start({ flowKind: "test", action: "go", userId: "ann", sessionId, input: "One more." });
      await ended;
      expect(model.calls.at(-1)?.prompt).toHaveLength(101);
      costs.push({ forSnapshot, forTurn: meter.records - forSnapshot });
    }
    expect(costs[0].forTurn).toBeGreaterThan(100);
    expect(costs[1]).toEqual(costs[0]);
  });
});

test("PostgreSQL itself scans a small part of a long session for a snapshot and a turn", async () => {
  const open = place();
  const filler = open();
  await fill(filler, "s1", 3000);
  await filler.close();
  await postgres.query(`ANALYZE ${open.schema}.items, ${open.schema}.requests`);
  const { snapshot, run, runtime } = serve(flow, { store: open() });
  await snapshot();
  await run("One more.");
  await runtime.close();
  // A connection reports its counts by the time that it has gone.
  const sql = `SELECT sum(seq_tup_read + idx_tup_fetch)::int AS scanned, sum(n_tup_upd)::int AS updated FROM pg_stat_user_tables
    WHERE schemaname = $1 AND relname IN ('items', 'requests')`;
  const read = async () => (await postgres.query<{ scanned: number; updated: number }>(sql, [open.schema]))[0];
  await expect.poll(read, { timeout: 30_000 }).toSatisfy(({ scanned, updated }) => updated >= 2 && scanned > 500);
  expect((await read()).scanned).toBeLessThan(3000);
});
