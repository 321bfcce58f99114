import { createClient, type SessionView } from "@millrace/client";
import { describe, expect, test } from "vitest";
import { closing, connect, viewWhen } from "./support/client.ts";

const texts = ({ items }: Pick<SessionView, "items">) => items.flatMap((item) => ("text" in item ? [item.text] : []));
const shows = (text: string) => (view: Pick<SessionView, "items">) => texts(view).includes(text);
const s = { sessionId: "s" };

describe("a session's watcher", () => {
  test("ends equal to one that never disconnected, though it joins inside reasoning, text or a sub-agent", async () => {
    const { client, clientOptions, driven } = await connect();
    await client.sessions.create(s);
    const unbroken = closing(client.watchSession("s"));
    const reloaded: (typeof unbroken)[] = [];
    async function reloadAt(text: string) {
      await viewWhen(unbroken, shows(text));
      const watcher = closing(createClient(clientOptions).watchSession("s"));
      await viewWhen(watcher, shows(text));
      reloaded.push(watcher as never);
    }
    async function stream(write: (text: string) => void, ...pieces: string[]) {
      for (const [index, piece] of pieces.entries()) {
        write(piece);
        await reloadAt(pieces.slice(0, index + 1).join(""));
      }
    }

    await client.sendAction("talk", { message: "Tides?" }, s);
    await reloadAt("Tides?");
    const first = await driven.next();
    await stream(first.think, "Ask ", "the helper.");
    first.callTool("helper", { topic: "tides" });
    const child = await driven.next();
    await stream(child.say, "The ", "moon.");
    child.finish();
    const failing = await driven.next();
    await stream(failing.say, "Half a ", "sent");
    failing.fail(new Error("cut"));
    const last = await driven.next();
    await stream(last.say, "It is ", "the moon.");
    last.finish();

    const end = await viewWhen(unbroken, ({ status }) => status === "completed");
    expect(texts(end)).toEqual(["Tides?", "Ask the helper.", "The moon.", "It is the moon."]);
    expect((await client.sessions.get("s")).items).toEqual(end.items);
    for (const watcher of reloaded) {
      expect((await viewWhen(watcher, ({ status }) => status === "completed")).items).toEqual(end.items);
    }
  });

  test("keeps state and suspensions live, and what did not change keeps its identity", async () => {
    const { client } = await connect();
    await client.run("echo", { message: "a" }, s);
    const watcher = closing(client.watchSession("s"));
    expect(watcher.getSnapshot()).toMatchObject({ isLoading: true, status: "idle", items: [] });
    const { requestId } = await client.sendAction("pay", { amount: 1 }, s);
    const paused = await viewWhen(watcher, ({ status }) => status === "suspended");
    await client.run("echo", { message: "b" }, s);
    const later = await viewWhen(watcher, ({ status }) => status === "completed");
    expect(later.state).toEqual({ said: ["a", "b"] });
    expect(later.items[0]).toBe(paused.items[0]);
    expect(later.suspensions).toBe(paused.suspensions);
    await client.resume(requestId, later.suspensions[0]?.id ?? "", { approved: true });
    expect((await viewWhen(watcher, ({ suspensions }) => suspensions.length === 0)).state).toBe(later.state);
  });

  test("shares one connection with the others, which closes with the last", async () => {
    const { client, calls, openStreams } = await connect();
    await client.sessions.create(s);
    const [first, second] = [client.watchSession("s"), client.watchSession("s")];
    let heard = 0;
    first.subscribe(() => heard++);
    first.close();
    first.close();
    await viewWhen(second, ({ connection }) => connection === "open");
    expect([heard, calls.slice(1)]).toEqual([0, ["GET /sessions/s", "GET /sessions/s/stream"]]);
    second.close();
    await expect.poll(openStreams).toBe(0);
  });

  test("says when it is reconnecting, and catches up", async () => {
    let offline = false;
    const { client, server, run } = await connect({
      fetch: (url, init) => (offline ? Promise.reject(new TypeError("offline")) : fetch(url, init)),
      reconnect: { baseDelayMs: 2, maxDelayMs: 5, maxAttempts: 1 },
    });
    await client.sessions.create(s);
    const watcher = closing(client.watchSession("s"));
    await viewWhen(watcher, ({ connection }) => connection === "open");
    offline = true;
    server.closeAllConnections();
    expect((await viewWhen(watcher, ({ error }) => error)).connection).toBe("reconnecting");
    await run("echo", { message: "missed" }, "s");
    offline = false;
    expect(await viewWhen(watcher, shows("You said: missed"))).toMatchObject({ connection: "open", error: undefined });
  });

  test("waits for a session that does not exist yet, and empties when it is deleted", async () => {
    const { client } = await connect();
    const watcher = closing(client.watchSession("s"));
    expect((await viewWhen(watcher, ({ isLoading }) => !isLoading)).error?.code).toBe("not_found");
    await client.sendAction("echo", { message: "hi" }, s);
    await viewWhen(watcher, shows("You said: hi"));
    await client.sessions.delete("s");
    expect((await viewWhen(watcher, ({ connection }) => connection === "refused")).items).toEqual([]);
  });

  test("starts afresh where a deleted session's id is taken again", async () => {
    const { client, runtime, run } = await connect();
    await client.run("ticks", { count: 20 }, s);
    const watcher = closing(client.watchSession("s"));
    await viewWhen(watcher, ({ connection }) => connection === "open");
    await runtime.session("s").delete();
    await runtime.createSession({ ...s, flowKind: "desk", userId: "ann" });
    await run("echo", { message: "new" }, "s");
    expect(texts(await viewWhen(watcher, shows("You said: new")))).toEqual(["new", "You said: new"]);
  });

  test("pages older turns in, and shows the whole of an old turn that is retried", async () => {
    const { client, clientOptions, runtime } = await connect();
    const { requestId } = await client.run("flaky", undefined, s);
    const messages = Array.from({ length: 55 }, (_, turn) => String(turn));
    for (const message of messages) {
      await (
        await runtime.start({ ...s, flowKind: "desk", userId: "ann", action: "echo", input: { message } })
      ).result();
    }
    const [paged, unpaged] = [
      closing(client.watchSession("s")),
      closing(createClient(clientOptions).watchSession("s")),
    ];
    expect(texts(await viewWhen(paged, ({ hasOlder }) => hasOlder))).toHaveLength(100);
    await Promise.all([paged.loadOlder(), paged.loadOlder(), viewWhen(unpaged, ({ hasOlder }) => hasOlder)]);
    expect(texts(paged.getSnapshot()).filter((text) => /^\d/.test(text))).toEqual(messages);
    expect(paged.getSnapshot().hasOlder).toBe(false);

    await client.retry(requestId);
    await client.result(requestId);
    const whole = await client.sessions.get("s", { limit: 100 });
    await client.run("echo", { message: "last" }, s);
    await Promise.all([paged, unpaged].map((watcher) => viewWhen(watcher, shows("You said: last"))));
    await unpaged.loadOlder();
    for (const watcher of [paged, unpaged]) {
      expect(watcher.getSnapshot().items.slice(0, whole.items.length)).toEqual(whole.items);
    }
  });
});

test("a resource and its file follow the session's one connection, and a version stays as it was", async () => {
  const { client, calls } = await connect();
  const write = (path: string, content: string, title?: string) => client.run("write", { path, content, title }, s);
  await write("a.md", "one");
  const notes = closing(client.watchResource("s", "notes"));
  const file = closing(client.watchResource("s", "notes", { path: "a.md" }));
  await viewWhen(file, ({ content }) => content === "one");
  await write("b.md", "other", "T");
  await viewWhen(notes, ({ state }) => state.title === "T");
  await write("a.md", "two");
  await viewWhen(file, ({ content }) => content === "two");
  const count = (end: string) => calls.filter((call) => call.endsWith(end)).length;
  expect([count("/s/stream"), count("/files/a.md")]).toEqual([1, 2]);
  expect(file.getSnapshot()).toMatchObject({ version: 4, versions: await client.resource("s", "notes").history() });

  const loaded = ({ isLoading }: { isLoading: boolean }) => !isLoading;
  expect(
    (await viewWhen(closing(client.watchResource("s", "notes", { path: "a.md", version: 1 })), loaded)).content,
  ).toBe("one");
  const missing = await viewWhen(closing(client.watchResource("s", "notes", { path: "none.md" })), loaded);
  expect([missing.content, missing.error]).toEqual([undefined, undefined]);
  expect((await viewWhen(closing(client.watchResource("s", "vault")), loaded)).error?.code).toBe("not_found");
});

test("the list of sessions follows this client's changes, page by page", async () => {
  const { client, runtime } = await connect();
  for (let made = 0; made < 51; made++) await runtime.createSession({ flowKind: "desk", userId: "ann" });
  const list = closing(client.watchSessions());
  expect((await viewWhen(list, ({ hasMore }) => hasMore)).sessions).toHaveLength(50);
  await list.loadMore();
  expect([list.getSnapshot().sessions.length, list.getSnapshot().hasMore]).toEqual([51, false]);
  await client.sendAction("echo", { message: "Newest" }, s);
  await viewWhen(list, ({ sessions }) => sessions.some(({ title }) => title === "Newest"));
  await client.sessions.delete("s");
  await viewWhen(list, ({ sessions }) => sessions.length === 51);
});
