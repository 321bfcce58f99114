import { type Client, type ClientOptions, createClient } from "@millrace/client";
import { type Flow, MillraceError } from "@millrace/core";
import { createContext, type ReactNode, use, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { Conversation } from "./conversation.ts";
import { useStore } from "./store.ts";

/** The props of `FlowProvider`: the options of its client, and these. */
export interface FlowProviderProps<F extends Flow = Flow> extends ClientOptions {
  /** A client of your own, in place of the options. */
  client?: Client<F>;
  /** The session to show. Without it, the first action starts one. */
  sessionId?: string;
  /** Called when a hook starts, forks, selects or leaves a session. Keep the id in the URL to survive a reload. */
  onSessionChange?: (sessionId: string | undefined) => void;
  children?: ReactNode;
}

export interface FlowContextValue {
  conversation: Conversation;
  sessionId: string | undefined;
  select(sessionId: string | undefined): void;
  /** Goes to a session that a call made, unless the user has gone elsewhere meanwhile. */
  follow(sessionId: string | undefined): void;
}

export const FlowContext = createContext<FlowContextValue | undefined>(undefined);

export function useFlow(): FlowContextValue {
  const value = use(FlowContext);
  if (value) return value;
  throw new MillraceError(
    "invalid_definition",
    "A Millrace hook was used outside <FlowProvider>. Wrap its component in one.",
  );
}

function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return latest;
}

/** Objects and functions are read when they are needed, so that writing them inline does not make a new client. */
function useOwnClient(options: ClientOptions): Client {
  const { baseUrl, flowKind, flowId, userId, projectId, credentials, trace } = options;
  const latest = useLatest(options);
  return useMemo(
    () =>
      createClient({
        ...{ baseUrl, flowKind, flowId, userId, projectId, credentials, trace },
        get headers() {
          return latest.current.headers;
        },
        get fetch() {
          return latest.current.fetch;
        },
        get reconnect() {
          return latest.current.reconnect;
        },
      }),
    [baseUrl, flowKind, flowId, userId, projectId, credentials, trace, latest],
  );
}

/** Gives the hooks below it a client and a current session, over one connection. */
export function FlowProvider<F extends Flow = Flow>(props: FlowProviderProps<F>): ReactNode {
  const { sessionId: asked, children } = props;
  const own = useOwnClient(props);
  // The hooks put the flow's types back.
  const client = (props.client as Client | undefined) ?? own;
  const [held, hold] = useState(() => ({ asked, conversation: new Conversation(client, asked) }));
  let { conversation } = held;
  if (held.asked !== asked || conversation.client !== client) {
    if (conversation.sessionId !== asked || conversation.client !== client)
      conversation = new Conversation(client, asked);
    hold({ asked, conversation });
  }

  const sessionId = useStore(conversation.outbox, () => conversation.sessionId);
  const latest = useLatest({ conversation, asked, onSessionChange: props.onSessionChange });
  const announced = useRef(sessionId);
  useEffect(() => {
    if (announced.current === sessionId) return;
    announced.current = sessionId;
    if (conversation.chosen) latest.current.onSessionChange?.(sessionId);
  }, [conversation, sessionId, latest]);

  const value = useMemo((): FlowContextValue => {
    const select = (next: string | undefined): void => {
      const { client, sessionId } = latest.current.conversation;
      if (next && next === sessionId) return;
      hold({ asked: latest.current.asked, conversation: new Conversation(client, next, true) });
    };
    const follow = (next: string | undefined): void => {
      if (latest.current.conversation === conversation) select(next);
    };
    return { conversation, sessionId, select, follow };
  }, [conversation, sessionId, latest]);

  return <FlowContext value={value}>{children}</FlowContext>;
}
