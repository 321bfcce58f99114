import { type Client, createClient } from "@millrace/client";
import { expectTypeOf, test } from "vitest";
import type { support } from "./support/typed-flow.ts";

const client = createClient<typeof support>({ flowKind: "support", fetch });

test("actions and their inputs come from the flow", () => {
  client.sendAction("chat", { message: "hi" }, { sessionId: "s" });
  client.sendAction("reset");
  // @ts-expect-error: no such action
  client.sendAction("chta", { message: "hi" });
  // @ts-expect-error: the wrong input
  client.sendAction("chat", { message: 1 });
  // @ts-expect-error: no input
  client.run("chat");
});

test("a result narrows by its status", async () => {
  const result = await client.run("chat", { message: "hi" });
  expectTypeOf(result.output).toEqualTypeOf<{ length: number } | undefined>();
  if (result.status === "completed") expectTypeOf(result.output).toEqualTypeOf<{ length: number }>();
  if (result.status === "failed") expectTypeOf(result.error.message).toBeString();
});

test("state holds what is exposed, and no more", async () => {
  expectTypeOf((await client.sessions.get("s")).state).toEqualTypeOf<{ topic: string }>();
  expectTypeOf(client.watchSession("s").getSnapshot().state).toEqualTypeOf<{ topic?: string }>();
  expectTypeOf((await client.resource("s", "notes").snapshot()).state.words).toBeNumber();
  expectTypeOf(client.watchResource("s", "notes").getSnapshot().state.words).toEqualTypeOf<number | undefined>();
});

test("without a flow's type, anything goes and nothing is known", async () => {
  const loose: Client = createClient();
  expectTypeOf((await loose.run("anything", 1)).output).toBeUnknown();
  expectTypeOf((await loose.sessions.get("s")).state.anything).toBeUnknown();
});
