import { type Flow, type FlowDescription, MillraceError, type RequestResult } from "@millrace/core";
import { isActive, isEnded } from "@millrace/core/internal";
import type { ClientOptions } from "./options.ts";
import { resourceClient } from "./resource.ts";
import { streamItems } from "./stream.ts";
import { type Call, json, send } from "./transport.ts";
import type { CallOptions, Client, Requests, SendOptions, Sessions, Started } from "./types.ts";
import { createWatchers } from "./watch/watchers.ts";

/** Not `crypto.randomUUID`, which pages served over plain HTTP lack. */
function randomKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join("-");
}

/** A client for one flow. Give the flow's type, `createClient<typeof flow>(…)`, to type its actions and state. */
export function createClient<F extends Flow = Flow>(options: ClientOptions = {}): Client<F> {
  const { flowKind, flowId } = options;

  function flowPath(...rest: string[]): string[] {
    if (flowKind) return ["flows", flowKind, ...rest];
    throw new MillraceError("invalid_definition", "Give createClient a flowKind to start actions and sessions.");
  }

  async function change<Answer extends { sessionId: string }>(call: Call): Promise<Answer> {
    const answer = await json<Answer>(options, { body: {}, ...call });
    changed(answer.sessionId);
    return answer;
  }

  async function sendAction(action: string, input?: unknown, given: SendOptions = {}): Promise<Started> {
    // With a key, a start whose answer was lost can be sent again.
    const { sessionId, idempotencyKey = randomKey(), signal } = given;
    const headers = { "idempotency-key": encodeURI(idempotencyKey) };
    return change({ path: flowPath("actions", action), body: { input, sessionId, flowId }, headers, signal });
  }

  const requests: Requests = {
    get: (requestId, { signal } = {}) => json(options, { path: ["requests", requestId], signal }),
    list: ({ signal, ...query } = {}) => json(options, { path: ["requests"], query, signal }),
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
    list: ({ signal, ...query } = {}) => json(options, { path: ["sessions"], query: { ...query, flowKind }, signal }),
    get: (sessionId, { signal, ...query } = {}) => json(options, { path: ["sessions", sessionId], query, signal }),
    fork: (sessionId, { signal, ...body } = {}) => change({ path: ["sessions", sessionId, "fork"], body, signal }),
    async delete(sessionId, { signal } = {}) {
      await send(options, { path: ["sessions", sessionId], method: "DELETE", signal });
      changed(sessionId);
    },
  };

  async function flows(trace: boolean, { signal }: CallOptions = {}): Promise<FlowDescription[]> {
    return (await json<{ flows: FlowDescription[] }>(options, { path: ["flows"], query: { trace }, signal })).flows;
  }

  const resource: Client["resource"] = (sessionId, name) => resourceClient(options, sessionId, name);
  const { changed, ...watchers } = createWatchers(options, resource, sessions.list);

  const client: Client = {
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
    resource,
    ...watchers,
  };
  // A flow's types only narrow what the caller may say. The server validates it against the flow itself.
  return client as unknown as Client<F>;
}
