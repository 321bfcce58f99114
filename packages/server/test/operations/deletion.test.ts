import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { defineResource, handler, sequencer } from "@millrace/core";
import { sqliteStore } from "@millrace/server";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { tempFolder } from "../../../../test/support/folders.ts";
import { aborted, collect, serve } from "../support/harness.ts";
import { eventually, everyStore } from "./support.ts";

const { stores, place, postgres } = await everyStore();
const kept = z.object({ text: z.string().default("") });
const ask = handler({
  name: "ask",
  execute: (input, ctx) =>
    input === "pause" ? ctx.suspend({ prompt: "Well?" }) : input === "hang" && aborted(ctx.signal),
});

describe.each(stores)("on $name", ({ place }) => {
  test("pruning takes old finished sessions, and never one that is recent, paused or running", async () => {
    const { run, start, runtime } = serve(ask, { store: place()() });
    await run("done", { sessionId: "finished" });
    await run("pause", { sessionId: "paused" });
    await run("done", { sessionId: "paused" });
    await start("hang", { sessionId: "running" });
    expect(await runtime.prune({ olderThanMs: 3_600_000 })).toEqual({ deleted: 0 });
    expect(await runtime.prune({ olderThanMs: 0 })).toEqual({ deleted: 1 });
    expect((await runtime.listSessions()).sessions.map(({ sessionId }) => sessionId).sort()).toEqual([
      "paused",
      "running",
    ]);
  });

  test("retention prunes by itself", async () => {
    const { start, run, runtime } = serve(ask, { store: place()(), retention: { olderThanMs: 500 } });
    await run("pause", { sessionId: "paused" });
    await start("done");
    await eventually(async () =>
      expect((await runtime.listSessions()).sessions).toMatchObject([{ sessionId: "paused" }]),
    );
  });

  test("deleting a session from another instance stops its request, ends its streams and frees its id", async () => {
    const open = place();
    const [begun, stopped] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
    const block = handler({
      name: "slow",
      sessionStateSchema: kept,
      execute: async (input, ctx) => {
        if (input === "quick") return;
        begun.resolve();
        await aborted(ctx.signal);
        stopped.resolve();
        await ctx.session.patchState({ text: "late" });
      },
    });
    const { start, run, runtime, snapshot } = serve(block, { store: open() });
    const request = await start();
    const stream = runtime.session("s1").items()[Symbol.asyncIterator]();
    await Promise.all([begun.promise, stream.next()]);
    await serve(block, { store: open(), worker: false }).runtime.session("s1").delete();
    await Promise.all([stopped.promise, collect({ [Symbol.asyncIterator]: () => stream })]);
    await expect(request.result()).rejects.toMatchObject({ code: "not_found" });
    await run("quick", { userId: "bob" });
    expect(await snapshot()).toMatchObject({ userId: "bob", state: { text: "" } });
  });
});

/** Puts its input everywhere that a session keeps things, and a variant wherever a user does. */
const hoard = sequencer({ name: "hoard" })
  .then(handler({ name: "cached", execute: (text: string) => text }).cached({ scope: "session" }))
  .tap(
    handler({
      name: "write",
      ...{ sessionStateSchema: kept, userStateSchema: kept },
      ...{ sessionResources: { notes: defineResource({}) }, userResources: { diary: defineResource({}) } },
      execute: async (text: string, ctx) => {
        ctx.emitMessage(text);
        await ctx.session.patchState({ text });
        await ctx.session.resources.notes.writeFile("long.md", text.repeat(5000));
        await ctx.session.resources.notes.writeFile("long.md", "replaced");
        await ctx.user.patchState({ text: text.toUpperCase() });
        await ctx.user.resources.diary.writeFile("a.md", text.toUpperCase().repeat(5000));
      },
    }),
  );

const media = [
  {
    name: "the bytes of the SQLite files",
    setUp() {
      const folder = tempFolder();
      const dump = () =>
        readdirSync(folder)
          .map((name) => readFileSync(join(folder, name), "latin1"))
          .join();
      return { store: sqliteStore({ path: join(folder, "data.db") }), dump };
    },
  },
  {
    name: "every table of PostgreSQL",
    setUp() {
      const open = place();
      const dump = async () => {
        const tables = await postgres.query("SELECT tablename FROM pg_tables WHERE schemaname = $1", [open.schema]);
        const all = tables.map(({ tablename }) => `SELECT t::text FROM ${open.schema}.${tablename} t`);
        return JSON.stringify(await postgres.query(all.join(" UNION ALL ")));
      };
      return { store: open(), dump };
    },
  },
];

test.each(media)("a deleted session, and then a deleted user, are gone from $name", async ({ setUp }) => {
  const { store, dump } = setUp();
  const { run, runtime } = serve(hoard, { store });
  for (const [text, userId] of [
    ["rye", "miller"],
    ["spelt", "miller"],
    ["barley", "baker"],
  ]) {
    expect((await run(`secret-${text}`, { userId, sessionId: userId + text.length })).status).toBe("completed");
  }
  const left = async () => {
    const all = await dump();
    return ["secret-rye", "secret-spelt", "SECRET-RYE", "SECRET-SPELT", "miller", "secret-barley"].filter((text) =>
      all.includes(text),
    );
  };
  expect(await left()).toHaveLength(6);
  await runtime.session("miller3").delete();
  expect(await left()).toEqual(["secret-spelt", "SECRET-RYE", "SECRET-SPELT", "miller", "secret-barley"]);
  await runtime.deleteUser("miller");
  expect(await left()).toEqual(["secret-barley"]);
});
