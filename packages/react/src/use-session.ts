import type { SendOptions, Started } from "@millrace/client";
import { type ErrorInfo, MillraceError, type SessionSummary } from "@millrace/core";
import { isActive } from "@millrace/core/internal";
import { useCallback, useMemo, useRef, useState } from "react";
import { type Conversation, findRequest } from "./conversation.ts";
import { type FlowContextValue, useFlow } from "./provider.tsx";
import { useStore, whole } from "./store.ts";
import type { UseAction, UseSession, UseSuspensions } from "./types.ts";

type Commands = Pick<UseSession, "sendAction" | "cancel" | "retry" | "regenerate" | "fork" | "loadOlder">;

function commands(conversation: Conversation, follow: FlowContextValue["follow"]): Commands {
  const { client } = conversation;
  const enter = <Made extends { sessionId: string }>(call: Promise<Made>): Promise<Made> =>
    conversation.track(
      call.then((made) => {
        follow(made.sessionId);
        return made;
      }),
    );
  const fork = async (cursor?: number): Promise<SessionSummary> => {
    if (conversation.sessionId) return client.sessions.fork(conversation.sessionId, { cursor });
    throw new MillraceError("not_found", "There is no session to fork yet. Send an action first.");
  };
  return {
    sendAction: (action, ...[input, options]) => conversation.send(action, input, options),
    cancel: () => conversation.track(conversation.cancel()),
    retry: (requestId) => conversation.track(client.retry(requestId).then(() => {})),
    regenerate: (requestId, options) => enter(client.regenerate(requestId, options)),
    fork: (options) => enter(fork(options?.cursor)),
    loadOlder: () => conversation.track(conversation.view.watcher?.loadOlder() ?? Promise.resolve()),
  };
}

/** The current session, live, and what can be done in it. */
export function useSession(): UseSession {
  const { conversation, sessionId, follow } = useFlow();
  const view = useStore(conversation.view, whole);
  const outbox = useStore(conversation.outbox, whole);
  const bound = useMemo(() => commands(conversation, follow), [conversation, follow]);

  const refused = view.connection === "refused";
  const onItsWay = outbox.sending > 0 || (!refused && outbox.requestId && !findRequest(view, outbox.requestId));
  const status = onItsWay && view.status !== "running" ? "queued" : view.status;
  const isBusy = status !== "idle" && isActive(status);
  // A session that does not exist yet is no error: the first action creates it.
  const refusal = refused && view.error?.code !== "not_found" ? view.error : undefined;
  const failure = status === "failed" || status === "blocked" ? findRequest(view)?.error : undefined;
  return { ...view, ...bound, sessionId, status, isBusy, error: outbox.error ?? refusal ?? failure };
}

/** The exposed session state, live. It is empty until there is a session and it has loaded. */
export function useSessionState(): Record<string, unknown> {
  return useStore(useFlow().conversation.view, (view) => view.state);
}

interface Sent {
  conversation: Conversation;
  requestId?: string;
  error?: ErrorInfo;
}

/** One action, with the status and output of what it last sent. Deltas do not render it. */
export function useAction(action: string): UseAction<unknown, unknown> {
  const { conversation } = useFlow();
  const [latest, setLatest] = useState<Sent>();
  const sends = useRef(0);
  const sent = latest?.conversation === conversation ? latest : undefined;
  const requestId = sent?.requestId;
  const request = useStore(conversation.view, (view) => (requestId ? findRequest(view, requestId) : undefined));

  const send = useCallback(
    (input?: unknown, options?: SendOptions): Promise<Started> => {
      const turn = ++sends.current;
      const settle = (outcome?: Partial<Sent>): void => {
        if (turn === sends.current) setLatest({ conversation, ...outcome });
      };
      settle();
      const started = conversation.send(action, input, options);
      started.then(settle, (error: ErrorInfo) => settle({ error }));
      return started;
    },
    [conversation, action],
  );

  const status = request?.status ?? (sent?.error ? "failed" : sent ? "queued" : "idle");
  const isBusy = status !== "idle" && isActive(status);
  return { send, requestId, status, isBusy, output: request?.output, error: sent?.error ?? request?.error };
}

/** The open approvals and questions, and the ways to answer them. */
export function useSuspensions(): UseSuspensions {
  const { conversation } = useFlow();
  const suspensions = useStore(conversation.view, (view) => view.suspensions);
  return useMemo(() => {
    const answerTo = async (suspensionId: string, answer: unknown): Promise<void> => {
      const { items } = conversation.view.getSnapshot();
      const item = items.find((one) => one.type === "suspension" && one.id === suspensionId);
      if (!item) throw new MillraceError("not_found", `This session has no suspension "${suspensionId}".`);
      await conversation.client.resume(item.requestId, suspensionId, answer);
    };
    const resume = (suspensionId: string, answer: unknown): Promise<void> =>
      conversation.track(answerTo(suspensionId, answer));
    return {
      suspensions,
      resume,
      approve: (suspensionId, options) => resume(suspensionId, { ...options, approved: true }),
      deny: (suspensionId, options) => resume(suspensionId, { ...options, approved: false }),
    };
  }, [conversation, suspensions]);
}
