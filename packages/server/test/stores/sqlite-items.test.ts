import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Connection } from "../../src/stores/sqlite/connection.ts";
import { ItemTable } from "../../src/stores/sqlite/items.ts";
import type { Row } from "../../src/stores/store.ts";
import { tempDatabase } from "../support/harness.ts";

const SESSIONS = [1, 2, 3];
const requestIds = fc.constantFrom("a", "b");
const types = fc.constantFrom("status", "message", "text-delta");
const optional = <Value>(values: fc.Arbitrary<Value>) => fc.option(values, { nil: undefined, freq: 2 });

const steps = fc.record({
  writer: fc.nat(1),
  reader: fc.nat(1),
  session: fc.constantFrom(...SESSIONS),
  action: fc.constantFrom("insert", "insert", "insert", "insert", "insert", "delete"),
  isRolledBack: fc.constantFrom(false, false, false, true),
  rows: fc.array(fc.record({ requestId: requestIds, type: types }), { maxLength: 5 }),
  query: fc.record({
    after: fc.nat(8),
    through: optional(fc.nat(14)),
    limit: optional(fc.integer({ min: 1, max: 6 })),
    requestId: optional(requestIds),
    types: optional(fc.uniqueArray(types, { minLength: 1 })),
  }),
});

test("two connections agree on every log, through indexing, deletions and rollbacks", async () => {
  let mixed = 0;
  const property = fc.asyncProperty(fc.array(steps, { maxLength: 60, size: "max" }), async (given) => {
    const options = { path: tempDatabase(), synchronous: "normal", busyTimeoutMs: 0, onForeignCommit() {} } as const;
    const connections = [new Connection(options), new Connection(options)];
    const tables = connections.map((db, index) => new ItemTable(db, () => {}, 7 + 6 * index));
    const logs = new Map(SESSIONS.map((session) => [session, [] as Row[]]));
    for (const [at, { writer, reader, session, action, isRolledBack, rows, query }] of given.entries()) {
      const before = logs.get(session) ?? [];
      const added = rows.map((row, index) => ({
        ...row,
        sequenceNumber: before.length + index + 1,
        data: `${at}.${index}`,
      }));
      const writing = tables[writer].transaction("write", () => {
        if (action === "delete") tables[writer].delete(session);
        else tables[writer].insert(session, tables[writer].cursor(session), added);
        if (isRolledBack) throw new Error("Taken back.");
      });
      if (isRolledBack) await expect(writing).rejects.toThrow("Taken back.");
      else await writing.then(() => logs.set(session, action === "delete" ? [] : [...before, ...added]));

      const table = tables[reader];
      await table.transaction("read", () => {
        for (const [key, log] of logs) {
          const wanted = log
            .slice(query.after, query.through)
            .filter((row) => (query.requestId ?? row.requestId) === row.requestId)
            .filter((row) => query.types?.includes(row.type) ?? true);
          expect(table.cursor(key)).toBe(log.length);
          expect(table.select(key, { after: 0 })).toEqual(log);
          expect(table.select(key, query)).toEqual(wanted.slice(0, query.limit));
          const [indexed] = connections[reader].get("SELECT count(*) FROM positions WHERE session = ?", key);
          if (indexed > 0 && indexed < log.length) mixed++;
        }
      });
    }
    for (const db of connections) await db.close();
  });
  await fc.assert(property, { seed: 10, numRuns: Number(process.env.PROPERTY_RUNS ?? 60) });
  expect(mixed).toBeGreaterThan(200);
});
