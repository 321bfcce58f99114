import { type Flow, type FlowDescription, MillraceError, type RequestResult } from "@millrace/core";
import { isActive, isEnded } from "@millrace/core/internal";
import type { ClientOptions } from "./options.ts";
import { resourceClient } from "./resource.ts";
import { streamItems } from "./stream.ts";
import { type Call, exchange } from "./transport.ts";
import type { CallOptions, Client, Requests, SendOptions, Sessions, Started } from "./types.ts";
import { createCell } from "./watch/cell.ts";
import { watchResource, watchSessions } from "./watch/queries.ts";
import { type SharedSession, shareSession } from "./watch/session.ts";
import type { ResourceOptions, ResourceView, Watcher } from "./watch/types.ts";

/** Without a flow's types, every resource's state is a record. */
type Untyped = Omit<Client, "watchResource"> & {
  watchResource(sessionId: string, name: string, options?: ResourceOptions): Watcher<ResourceView>;
};

/** Not `crypto.randomUUID`, which pages served over plain HTTP lack. */
const randomKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join("-");

/** A client for one flow. Give the flow's type, `createClient<typeof flow>(…)`, to type its actions and state. */
export function createClient<F extends Flow = Flow>(options: ClientOptions = {}): Client<F> {
  const { flowKind, flowId } = options;
  const watched = new Map<string, SharedSession>();
  const [changes, announce] = createCell({ latest: {} });

  function flowPath(...rest: string[]): string[] {
    if (flowKind) return ["flows", flowKind, ...rest];
    throw new MillraceError("invalid_definition", "Give createClient a flowKind.");
  }

  /** Tells the watchers that this client made or changed a session. */
  function changed(sessionId: string): void {
    watched.get(sessionId)?.wake();
    announce({ latest: {} });
  }

  const watchSession: Client["watchSession"] = (sessionId) => {
    const shared = watched.get(sessionId) ?? shareSession(options, sessionId, () => watched.delete(sessionId));
    watched.set(sessionId, shared);
    return shared.hold();
  };

  async function change<Answer extends { sessionId: string }>(call: Call): Promise<Answer> {
    const answer = await exchange<Answer>(options, { body: {}, ...call });
    changed(answer.sessionId);
    return answer;
  }

  async function sendAction(action: string, input?: unknown, given: SendOptions = {}): Promise<Started> {
    // With a key, a start whose answer was lost can be sent again.
    const { sessionId, idempotencyKey = randomKey(), signal } = given;
    const headers = { "idempotency-key": idempotencyKey };
    return change({ path: flowPath("actions", action), body: { input, sessionId, flowId }, headers, signal });
  }

  const requests: Requests = {
    get: (requestId, { signal } = {}) => exchange(options, { path: ["requests", requestId], signal }),
    list: ({ signal, ...query } = {}) => exchange(options, { path: ["requests"], query, signal }),
  };

  const result: Client["result"] = async (requestId, { until, signal } = {}) => {
    let cursor = 0;
    for (;;) {
      const stream = streamItems(options, ["requests", requestId], { cursor, until, signal, trace: false });
      for await (const item of stream) cursor = item.sequenceNumber;
      const found = await requests.get(requestId, { signal });
      // Someone else may have resumed or retried it since the stream ended.
      if (until === "end" ? isEnded(found.status) : !isActive(found.status)) return found;
    }
  };

  async function run(action: string, input?: unknown, given: SendOptions = {}): Promise<RequestResult> {
    return result((await sendAction(action, input, given)).requestId, { signal: given.signal });
  }

  const sessions: Sessions<Flow> = {
    create: async ({ signal, ...body } = {}) =>
      change({ path: flowPath("sessions"), body: { ...body, flowId }, signal }),
    list: ({ signal, ...query } = {}) =>
      exchange(options, { path: ["sessions"], query: { ...query, flowKind }, signal }),
    get: (sessionId, { signal, ...query } = {}) => exchange(options, { path: ["sessions", sessionId], query, signal }),
    fork: (sessionId, { signal, ...body } = {}) => change({ path: ["sessions", sessionId, "fork"], body, signal }),
    async delete(sessionId, { signal } = {}) {
      await exchange(options, { path: ["sessions", sessionId], method: "DELETE", signal });
      changed(sessionId);
    },
  };

  async function flows(trace: boolean, { signal }: CallOptions = {}): Promise<FlowDescription[]> {
    return (await exchange<{ flows: FlowDescription[] }>(options, { path: ["flows"], query: { trace }, signal })).flows;
  }

  const client = {
    sendAction,
    run,
    result,
    streamRequest: (requestId, given) => streamItems(options, ["requests", requestId], given),
    streamSession: (sessionId, given) => streamItems(options, ["sessions", sessionId], given),
    resume: (requestId, suspensionId, answer) =>
      change({ path: ["requests", requestId, "resume"], body: { suspensionId, answer } }),
    cancel: (requestId) => change({ path: ["requests", requestId, "cancel"] }),
    retry: (requestId) => change({ path: ["requests", requestId, "retry"] }),
    regenerate: (requestId, { signal, ...body } = {}) =>
      change({ path: ["requests", requestId, "regenerate"], body, signal }),
    sessions,
    requests,
    flows: { list: (given) => flows(false, given), describe: (given) => flows(true, given) },
    resource: (sessionId, name) => resourceClient(options, sessionId, name),
    watchSession,
    watchSessions: () => watchSessions(sessions.list, changes.subscribe),
    watchResource: (sessionId, name, given) =>
      watchResource(watchSession(sessionId), name, resourceClient(options, sessionId, name), given),
  } satisfies Untyped;
  // A flow's types only narrow what the caller may say. The server validates it against the flow itself.
  return client as unknown as Client<F>;
}
