import { DatabaseSync } from "node:sqlite";
import { defineResource, handler, type Resource, resourceTools, sequencer } from "@millrace/core";
import { sqliteStore } from "@millrace/server";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { flowOf, serve, stores, tempDatabase } from "./support/harness.ts";

const schema = z.object({ title: z.string().default("") });
const notes = defineResource({ stateSchema: schema, allowedExtensions: [".md", ".png"] });

/** Runs functions on a resource, each as a request of its own. */
function bench(options = {}, definition = notes, scope: "session" | "user" = "session") {
  const works: ((resource: Resource<{ title: string }>) => unknown)[] = [];
  const block = handler({
    name: "editor",
    sessionResources: scope === "session" ? { notes: definition } : {},
    userResources: scope === "user" ? { notes: definition } : {},
    execute: (index: number, ctx) =>
      works[index]?.((ctx[scope].resources as { notes: Resource<{ title: string }> }).notes),
  });
  const served = serve(block, options);
  const use = (work: (typeof works)[number], more = {}) => served.run(works.push(work) - 1, more);
  return { ...served, use };
}

describe.each(stores)("on $name", ({ place }) => {
  test("text stays text, bytes stay bytes, and a write shows before it is awaited", async () => {
    const { use } = bench({ store: place()() });
    const bytes = new Uint8Array([0, 255, 7]);
    const { output } = await use(async (files) => {
      void files.writeFile("b/odd.MD", "\0\ud83d \\u0000");
      void files.writeFile("./a.png", bytes);
      return [
        await files.listFiles(),
        await files.readFile("b/odd.MD"),
        await files.readFile("a.png"),
        await files.readFile("no.md"),
      ];
    });
    expect(output).toEqual([["a.png", "b/odd.MD"], "\0\ud83d \\u0000", bytes, undefined]);
  });

  test("every change is a version that can be read, compared and reverted to", async () => {
    const { use, runtime } = bench({ store: place()() });
    const first = await use(async (files) => {
      await files.writeFile("a.md", "one");
      await files.patchState({ title: "First" });
    });
    await use(async (files) => {
      await files.writeFile("a.md", "two");
      await files.writeFile("b.md", "new");
      await files.patchState({ title: "Second" });
      await files.deleteFile("a.md");
    });
    const resource = runtime.session("s1").resource("notes");
    expect(await resource.readFile("a.md", { version: 3 })).toBe("two");
    expect(await resource.diff(2)).toEqual({
      state: [{ key: "title", before: "First", after: "Second" }],
      files: [
        { path: "a.md", change: "deleted" },
        { path: "b.md", change: "added" },
      ],
    });
    const { output } = await use(async (files) => {
      await files.revert(2);
      return [files.state, await files.listFiles(), await files.readFile("a.md"), (await files.at(5)).state];
    });
    expect(output).toEqual([{ title: "First" }, ["a.md"], "one", { title: "Second" }]);
    const history = await resource.history();
    expect(history.map(({ version, change }) => `${version} ${change.op}`)).toEqual([
      "1 write-file",
      "2 patch",
      "3 write-file",
      "4 write-file",
      "5 patch",
      "6 delete-file",
      "7 revert",
    ]);
    expect(history[0]).toMatchObject({ requestId: first.requestId, blockName: "editor", at: expect.any(Number) });
    expect((await use((files) => files.revert(99))).error?.message).toBe(
      'Resource "notes" has no version 99. Its latest is 7.',
    );
  });

  test("a user's resource is shared by that user's sessions, and concurrent updates are never lost", async () => {
    const open = place();
    const [one, other] = [bench({ store: open() }, notes, "user"), bench({ store: open() }, notes, "user")];
    const append = (files: Resource<object>) =>
      Promise.all([1, 2].map(() => files.updateFile("log.md", (text = "") => `${text}x`)));
    await Promise.all(
      [0, 1, 2, 3, 4].flatMap((n) => [
        one.use(append, { sessionId: `a${n}` }),
        other.use(append, { sessionId: `b${n}` }),
      ]),
    );
    expect((await one.use((files) => files.readFile("log.md"))).output).toBe("x".repeat(20));
    expect((await one.use((files) => files.listFiles(), { userId: "bob", sessionId: "his" })).output).toEqual([]);
  });
});

test.each([
  "../a.md",
  "a/../../b.md",
  "/etc/a.md",
  "a//b.md",
  "a\\..\\b.md",
  "C:a.md",
  "a\0.md",
  "",
  "a.md/",
  "a.txt",
  "a.md.exe",
  `${"a".repeat(2000)}.md`,
])("the path %j is refused", async (path) => {
  const { use, runtime } = bench();
  expect((await use((files) => files.writeFile(path, "x"))).error?.code).toBe("invalid_path");
  expect(await runtime.session("s1").resource("notes").history()).toEqual([]);
});

test("a resource that is not writable refuses every write", async () => {
  const { use } = bench({}, defineResource({ stateSchema: schema, writable: false }));
  const results = [
    await use((files) => files.writeFile("a.md", "")),
    await use((files) => files.updateFile("a.md", () => "")),
    await use((files) => files.deleteFile("a.md")),
    await use((files) => files.patchState({ title: "x" })),
    await use((files) => files.revert(0)),
  ];
  expect(results.map((result) => result.error?.code)).toEqual(Array(5).fill("not_writable"));
});

test("a file's size is counted in bytes", async () => {
  const { use } = bench({ limits: { fileBytes: 10 } });
  expect((await use((files) => files.writeFile("a.md", "é".repeat(5)))).status).toBe("completed");
  expect((await use((files) => files.writeFile("a.md", "é".repeat(6)))).error?.code).toBe("too_large");
});

test("unchanged content is stored once", async () => {
  const path = tempDatabase();
  const { use } = bench({ store: sqliteStore({ path }) });
  const content = "0123456789".repeat(10_000);
  for (const name of ["a.md", "a.md", "b.md"]) await use((files) => files.writeFile(name, content).then(() => content));
  const database = new DatabaseSync(path);
  const { bytes } =
    database
      .prepare("SELECT (SELECT sum(length(data)) FROM documents) + (SELECT sum(length(data)) FROM items) AS bytes")
      .get() ?? {};
  database.close();
  expect(bytes).toBeGreaterThan(content.length);
  expect(bytes).toBeLessThan(content.length * 1.1);
});

test("equal definitions from different packages are one instance", async () => {
  const twin = () => defineResource({ stateSchema: z.object({ title: z.string().default("") }) });
  const write = handler({
    name: "write",
    sessionResources: { plan: twin() },
    execute: (_, ctx) => ctx.session.resources.plan.patchState({ title: "Ours" }),
  });
  const read = handler({
    name: "read",
    sessionResources: { plan: twin() },
    execute: (_, ctx) => ctx.session.resources.plan.state.title,
  });
  expect((await serve(sequencer({ name: "main" }).then(write).then(read)).run()).output).toBe("Ours");
});

test("a client reads only the resources that the flow exposes", async () => {
  const block = handler({ name: "idle", sessionResources: { notes, secret: notes }, execute: () => {} });
  const { run, runtime } = serve(flowOf(block, { session: { expose: ["notes"] } }));
  await run();
  const session = runtime.as({ userId: "ann" }).session("s1");
  expect(await session.resource("notes").snapshot()).toEqual({
    name: "notes",
    scope: "session",
    version: 0,
    state: { title: "" },
    files: [],
  });
  await expect(session.resource("secret").history()).rejects.toMatchObject({ code: "not_found" });
});

describe("resourceTools", () => {
  const tools = resourceTools("notes", notes);
  const caller = handler({
    name: "caller",
    execute: (calls: [string, Record<string, string>][], ctx) =>
      Promise.all(
        calls.map(([name, input]) =>
          ctx
            .run(tools.find((tool) => tool.name === name) as (typeof tools)[number], input)
            .catch((error) => error.message),
        ),
      ),
  });

  test("list, read, write and edit, with edits side by side", async () => {
    const { run } = serve(caller);
    await run([["write_notes", { path: "a.md", content: "one\r\ntwo\r\nthree" }]]);
    await run([
      ["edit_notes", { path: "a.md", oldText: "one\ntwo", newText: "1\n$&" }],
      ["edit_notes", { path: "a.md", oldText: "three", newText: "3" }],
    ]);
    expect(
      (
        await run([
          ["list_notes", {}],
          ["read_notes", { path: "a.md" }],
        ])
      ).output,
    ).toEqual([{ files: ["a.md"] }, { path: "a.md", content: "1\r\n$&\r\n3" }]);
  });

  test("each mistake tells the model what to do instead", async () => {
    const { run } = serve(caller);
    await run([["write_notes", { path: "a.md", content: "ho ho" }]]);
    const { output } = await run([
      ["read_notes", { path: "b.md" }],
      ["edit_notes", { path: "a.md", oldText: "hi", newText: "" }],
      ["edit_notes", { path: "a.md", oldText: "ho", newText: "" }],
      ["write_notes", { path: "a.md" }],
    ]);
    expect(output).toEqual(
      ["List the files", "copy the text exactly", "more than once", "content: Expected a string"].map((part) =>
        expect.stringContaining(part),
      ),
    );
  });

  test("a resource that is not writable gets no writing tools", () => {
    expect(resourceTools("kb", defineResource({ writable: false })).map((tool) => tool.name)).toEqual([
      "list_kb",
      "read_kb",
    ]);
  });
});
