import { createClient } from "@millrace/client";
import { createFlowHooks, type EmittedProps, FlowProvider, ItemsRenderer } from "@millrace/react";
import { memo } from "react";
import { expectTypeOf, test } from "vitest";
import type { support } from "../../client/test/support/typed-flow.ts";

const hooks = createFlowHooks<typeof support>();

test("the hooks are typed from the flow", () => {
  const { sendAction, state } = hooks.useSession();
  const chat = hooks.useAction("chat");
  sendAction("chat", { message: "hi" });
  hooks.useAction("reset").send();
  // @ts-expect-error: the wrong input
  sendAction("chat", { text: "hi" });
  // @ts-expect-error: no input
  chat.send();
  // @ts-expect-error: no such action
  hooks.useAction("chta");
  expectTypeOf(chat.output).toEqualTypeOf<{ length: number } | undefined>();
  expectTypeOf(state).toEqualTypeOf<{ topic?: string }>();
  expectTypeOf(hooks.useSessionState()).toEqualTypeOf<{ topic?: string }>();
  expectTypeOf(hooks.useResource("notes").state.words).toEqualTypeOf<number | undefined>();
});

test("components state their own data, and renderers get their own item", () => {
  const Card = ({ data }: EmittedProps<{ title: string }>) => data.title;
  <FlowProvider client={createClient<typeof support>()}>
    <ItemsRenderer
      items={[]}
      components={{ Card, Memo: memo(Card), Short: ({ data }: { data: number }) => data }}
      renderers={{
        reasoning: null,
        message: ({ item }) => item.role,
        // @ts-expect-error: a tool call has no text
        "tool-call": ({ item }) => item.text,
      }}
    />
  </FlowProvider>;
});
