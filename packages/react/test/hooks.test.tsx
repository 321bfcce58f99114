import { setImmediate } from "node:timers/promises";
import type { FoldedItem, MessageItem } from "@millrace/core";
import { ItemsRenderer, usePartialObject } from "@millrace/react";
import { expect, test, vi } from "vitest";
import { editingFetch } from "../../client/test/support/client.ts";
import { hooks, probe, screen, setUp, waitFor } from "./support/render.tsx";

const texts = (items: FoldedItem[]) => items.flatMap((item) => (item.type === "message" ? [item.text] : []));
const Chat = () => <ItemsRenderer items={hooks.useSession().items} />;

test("under StrictMode, many consumers make one request and one connection", async () => {
  const { show, calls, openStreams } = await setUp();
  const session = probe(hooks.useSession);
  const state = probe(hooks.useSessionState);
  const onSessionChange = vi.fn();
  const children = (
    <>
      {session.element}
      {state.element}
      <Chat />
    </>
  );
  const page = show(children, { onSessionChange });
  expect([session.current.status, calls]).toEqual(["idle", []]);

  const { sessionId } = await session.current.sendAction("echo", { message: "hi" });
  await screen.findByText("You said: hi");
  show(children, { onSessionChange, sessionId });
  await waitFor(() => expect(session.current).toMatchObject({ status: "completed", connection: "open" }));

  expect(state.current).toEqual({ said: ["hi"] });
  expect(calls).toEqual([
    "POST /flows/desk/actions/echo",
    `GET /sessions/${sessionId}`,
    `GET /sessions/${sessionId}/stream`,
  ]);
  expect(onSessionChange.mock.calls).toEqual([[sessionId]]);
  const statuses = session.seen.map(({ status }) => status);
  expect(statuses.slice(statuses.indexOf("queued"))).not.toContain("idle");
  page.unmount();
  await waitFor(() => expect(openStreams()).toBe(0));
});

test("a session that does not exist yet shows as empty, and is busy from its first action on", async () => {
  const { show } = await setUp();
  const session = probe(hooks.useSession);
  show(session.element, { sessionId: "new" });
  await waitFor(() => expect(session.current).toMatchObject({ isLoading: false, items: [], error: undefined }));
  session.current.sendAction("hold");
  await waitFor(() => expect(session.current.status).toBe("running"));
  const busy = session.seen.map(({ isBusy }) => isBusy);
  expect(busy.slice(busy.indexOf(true))).not.toContain(false);
});

test("actions sent before the session exists go to one session, in order", async () => {
  const { show } = await setUp();
  const session = probe(hooks.useSession);
  show(session.element);
  for (const message of ["a", "b", "c"]) session.current.sendAction("echo", { message });
  await waitFor(() => expect(session.current.state.said).toEqual(["a", "b", "c"]));
});

test("switching session mid-stream leaks nothing, and coming back shows it all", async () => {
  const { show, run, driven, openStreams } = await setUp();
  await run("echo", { message: "other" }, "b");
  const session = probe(hooks.useSession);
  show(session.element, { sessionId: "a" });
  await session.current.sendAction("talk", { message: "tell me" });
  const call = await driven.next();
  call.say("Once ");
  await waitFor(() => expect(texts(session.current.items)).toContain("Once "));

  show(session.element, { sessionId: "b" });
  call.say("upon a time");
  await waitFor(() => expect(session.current.connection).toBe("open"));
  expect(openStreams()).toBe(1);
  const inB = session.seen.filter(({ sessionId }) => sessionId === "b");
  expect(inB.flatMap(({ items }) => texts(items)).filter((text) => !text.includes("other"))).toEqual([]);
  expect(inB.filter(({ isBusy }) => isBusy)).toEqual([]);

  show(session.element, { sessionId: "a" });
  await waitFor(() => expect(texts(session.current.items)).toEqual(["tell me", "Once upon a time"]));
});

test("a start that is answered after the user has left does not pull them back", async () => {
  const { show, run } = await setUp();
  await run("echo", { message: "other" }, "b");
  const both = probe(() => ({ ...hooks.useSession(), select: hooks.useSessions().select }));
  show(both.element);
  const sending = both.current.sendAction("echo", { message: "late" });
  both.current.select("b");
  await sending;
  await waitFor(() => expect(both.current).toMatchObject({ sessionId: "b", state: { said: ["other"] } }));
});

test("another user starts from nothing", async () => {
  const { show } = await setUp();
  const session = probe(hooks.useSession);
  show(session.element);
  await session.current.sendAction("echo", { message: "mine" });
  await waitFor(() => expect(session.current.status).toBe("completed"));
  show(session.element, { userId: "bob" });
  expect(session.current).toMatchObject({ sessionId: undefined, items: [], status: "idle" });
});

/** The server joins deltas that arrive together. This parts them again, as a slower model would have sent them. */
const wordByWord = editingFetch((frame) => {
  if (!frame.includes('"text-delta"')) return frame;
  const item = JSON.parse(frame.slice(frame.indexOf("{")));
  const words: string[] = item.text.split(/(?<= )/);
  return words
    .map((text, index) => ({ ...item, text, sequenceNumber: item.sequenceNumber - 1 + (index + 1) / words.length }))
    .map((delta) => `data: ${JSON.stringify(delta)}\n\n`)
    .join("");
});

test("5,000 deltas under 200 messages render by the clock, one row at a time, down to the last", async () => {
  const { show, runtime, driven } = await setUp();
  for (let turn = 0; turn < 100; turn++) {
    const input = { message: `m${turn}` };
    await (await runtime.start({ flowKind: "desk", action: "echo", input, userId: "ann", sessionId: "s" })).result();
  }
  const rows: string[] = [];
  const Message = ({ item }: { item: MessageItem }) => <p>{rows.push(item.id) && item.text}</p>;
  const List = () => <ItemsRenderer items={hooks.useSession().items} renderers={{ message: Message }} />;
  const session = probe(hooks.useSession);
  const state = probe(hooks.useSessionState);
  const { container } = show(
    <>
      {session.element}
      {state.element}
      <List />
    </>,
    { sessionId: "s", fetch: wordByWord },
  );
  await waitFor(() => expect(session.current.hasOlder).toBe(true));
  await session.current.loadOlder();
  await session.current.sendAction("talk", { message: "go" });
  const call = await driven.next();
  await screen.findByText("go");
  const before = { items: session.current.items, renders: session.seen.length, states: state.seen.length };
  expect(texts(before.items)).toHaveLength(201);
  rows.length = 0;

  const began = performance.now();
  for (let delta = 0; delta < 5000; delta++) {
    call.say(`${delta} `);
    await setImmediate();
  }
  await waitFor(() => expect(container.textContent).toMatch(/ 4998 4999 $/));

  // Views, since StrictMode renders each twice.
  const views = new Set(session.seen.slice(before.renders).map(({ items }) => items));
  expect(views.size).toBeLessThan((performance.now() - began) / 30 + 3);
  expect(new Set(rows).size).toBe(1);
  expect(state.seen.length).toBe(before.states);
  expect(before.items.slice(0, -1).every((item, index) => item === session.current.items[index])).toBe(true);
});

test("cancel stops what runs and what is queued, even straight after sending", async () => {
  const { show, client } = await setUp();
  const session = probe(hooks.useSession);
  show(session.element);
  session.current.sendAction("hold");
  session.current.sendAction("echo", { message: "queued" });
  await session.current.cancel();
  expect((await client.requests.list()).requests.map(({ status }) => status)).toEqual(["cancelled", "cancelled"]);
  await waitFor(() => expect(session.current).toMatchObject({ status: "cancelled", isBusy: false, error: undefined }));
});

test("a refusal and a failure show as error, until something else is tried", async () => {
  const { show } = await setUp();
  const session = probe(hooks.useSession);
  show(session.element);
  session.current.sendAction("echo", { message: 1 as never });
  await waitFor(() => expect(session.current).toMatchObject({ status: "idle", error: { code: "invalid_input" } }));
  const { requestId } = await session.current.sendAction("flaky");
  await waitFor(() => expect(session.current).toMatchObject({ status: "failed", error: { code: "block_failed" } }));
  await session.current.retry(requestId);
  await waitFor(() => expect(session.current).toMatchObject({ status: "completed", error: undefined }));
});

test("useAction follows its own request through a pause that useSuspensions answers", async () => {
  const { show } = await setUp();
  const pay = probe(() => hooks.useAction("pay"));
  const pauses = probe(hooks.useSuspensions);
  show(
    <>
      {pay.element}
      {pauses.element}
    </>,
  );
  pay.current.send({ amount: "9" as never });
  await waitFor(() => expect(pay.current).toMatchObject({ status: "failed", error: { code: "invalid_input" } }));
  pay.current.send({ amount: 9 });
  await waitFor(() => expect(pay.current).toMatchObject({ status: "suspended", isBusy: false, error: undefined }));
  await pauses.current.approve(pauses.current.suspensions[0]?.id ?? "", { input: { amount: 2 } });
  await waitFor(() => expect(pay.current).toMatchObject({ status: "completed", output: "paid 2" }));
  expect(pauses.current.suspensions).toEqual([]);
});

test("editing a message goes to a fork, and sessions are listed, selected and removed", async () => {
  const { show, run } = await setUp();
  const { requestId } = await run("echo", { message: "teh" }, "s");
  const session = probe(hooks.useSession);
  const list = probe(hooks.useSessions);
  show(
    <>
      {session.element}
      {list.element}
    </>,
    { sessionId: "s" },
  );
  await session.current.regenerate(requestId, { input: { message: "the" } });
  await waitFor(() => expect(texts(session.current.items)).toEqual(["the", "You said: the"]));
  await waitFor(() => expect(list.current.sessions).toHaveLength(2));
  list.current.select("s");
  await waitFor(() => expect(session.current.state.said).toEqual(["teh"]));
  await list.current.remove("s");
  await waitFor(() => expect([list.current.sessionId, list.current.sessions.length]).toEqual([undefined, 1]));
  const { sessionId } = await list.current.create({ title: "Fresh" });
  await waitFor(() => expect(session.current.sessionId).toBe(sessionId));
});

test("a resource and its file are live, from before there is a session", async () => {
  const { show } = await setUp();
  const all = probe(() => ({
    write: hooks.useAction("write").send,
    notes: hooks.useResource("notes"),
    latest: hooks.useResource("notes", { path: "a.md" }).content,
  }));
  show(all.element);
  expect(all.current.notes).toMatchObject({ isLoading: false, files: [] });
  await all.current.write({ path: "a.md", content: "one" });
  await waitFor(() => expect(all.current.latest).toBe("one"));
  await all.current.write({ path: "a.md", content: "two", title: "T" });
  await waitFor(() =>
    expect(all.current).toMatchObject({ latest: "two", notes: { state: { title: "T" }, versions: { length: 3 } } }),
  );
});

test("structured output can be read while it arrives", async () => {
  const { show, start, driven } = await setUp();
  await start("extract", "text", "s");
  const partial = probe(() => usePartialObject(hooks.useSession().items.findLast((item) => item.type === "message")));
  show(partial.element, { sessionId: "s" });
  const call = await driven.next();
  call.say('{"title":"Ti');
  await waitFor(() => expect(partial.current).toEqual({ title: "Ti" }));
  call.say('des","tags":["mo');
  await waitFor(() => expect(partial.current).toEqual({ title: "Tides", tags: ["mo"] }));
  call.say('on"]}');
  call.finish();
  await waitFor(() => expect(partial.current).toEqual({ title: "Tides", tags: ["moon"] }));
});
