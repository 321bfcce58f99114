import { MillraceError } from "@millrace/core";
import { type FlowDefinition, isPlainObject } from "@millrace/core/internal";
import type { RequestHandle, Runtime, SessionHandle } from "@millrace/server";
import { errorResponse, publicError, unwrap } from "@millrace/server/internal";
import type { CallToolRequestParams, Server, ServerContext } from "@modelcontextprotocol/server";
import type { Visit } from "../shared/endpoint.ts";
import { itemsSoFar } from "../shared/progress.ts";
import { absent, digest, type Fields } from "../shared/wire.ts";
import type { ActionTool } from "./actions.ts";
import { errorResult, followCall } from "./call.ts";
import { submitForms } from "./pauses.ts";
import { listResources, readResource } from "./resources.ts";
import type { ServerSdk } from "./sdk.ts";

/** What stays the same for all the requests to one endpoint. */
export interface Service {
  runtime: Runtime;
  flow: FlowDefinition;
  tools: ReadonlyMap<string, ActionTool>;
  /** The calls that a client of a 2025 revision can cancel, under `callKey`. */
  calls: Map<string, Promise<RequestHandle>>;
}

/** Answers the messages of one HTTP request, for its caller. */
export class Exchange {
  readonly #sdk: ServerSdk;
  readonly #service: Service;
  readonly #visit: Visit;

  constructor(sdk: ServerSdk, service: Service, visit: Visit) {
    this.#sdk = sdk;
    this.#service = service;
    this.#visit = visit;
  }

  server(era: "legacy" | "modern"): Server {
    const { flow, tools } = this.#service;
    const { Server, ProtocolError, INVALID_PARAMS, ResourceNotFoundError } = this.#sdk;
    const capabilities = { tools: {}, resources: {} };
    const server = new Server({ name: flow.kind, version: "1" }, { capabilities, instructions: flow.description });
    server.setRequestHandler("tools/list", () => ({ tools: Array.from(tools.values(), ({ listing }) => listing) }));
    server.setRequestHandler("tools/call", ({ params }, context) => {
      const tool = tools.get(params.name);
      const unknown = `There is no tool "${params.name}". The tools are: ${[...tools.keys()].join(", ")}.`;
      if (!tool) throw new ProtocolError(INVALID_PARAMS, unknown);
      return this.#call(tool, params, context, era).catch((error: unknown) => errorResult(this.#explain(error)));
    });
    server.setRequestHandler("resources/templates/list", () => ({ resourceTemplates: [] }));
    server.setRequestHandler("resources/list", ({ params }) =>
      this.#read((session) => listResources(flow, session, params?.cursor)),
    );
    server.setRequestHandler("resources/read", async ({ params: { uri } }) => {
      const result = await this.#read((session) => readResource(session, uri));
      if (result) return result;
      throw new ResourceNotFoundError(uri);
    });
    return server;
  }

  /** Acts on a `notifications/cancelled`, which comes in an HTTP request of its own. */
  async cancel(id: unknown): Promise<void> {
    const request = await this.#service.calls.get(this.#callKey(id))?.catch(() => undefined);
    await request?.cancel().catch(absent);
  }

  #callKey(id: unknown): string {
    const { identity, request } = this.#visit;
    return digest(identity.userId, identity.projectId, request.headers.get("mcp-session-id"), id);
  }

  /** What the client may be told. The server's own failures are logged, as the HTTP API logs them. */
  #explain(error: unknown): ReturnType<typeof publicError> {
    errorResponse(error, this.#service.runtime.logger);
    return publicError(error);
  }

  async #read<Result>(work: (session: SessionHandle) => Promise<Result>): Promise<Result> {
    try {
      return await work(await this.#session());
    } catch (error) {
      const { code, message } = this.#explain(error);
      const { ProtocolError, INVALID_PARAMS, INTERNAL_ERROR } = this.#sdk;
      throw new ProtocolError(
        /^(invalid_input|invalid_path|not_found)$/.test(code) ? INVALID_PARAMS : INTERNAL_ERROR,
        message,
      );
    }
  }

  /** The session that the URL names, or else the one that this user has for this flow. */
  async #session(): Promise<SessionHandle> {
    const { request, caller, identity } = this.#visit;
    const { kind: flowKind, id: flowId } = this.#service.flow;
    const named = new URL(request.url).searchParams.get("sessionId");
    if (named) return caller.createSession({ flowKind, flowId, sessionId: named });
    // Anyone can work these ids out, so one that another user has taken is passed over.
    for (let number = 0; ; number++) {
      const sessionId = `mcp_${digest(identity.userId, identity.projectId, flowKind, flowId, number)}`;
      const session = await caller.createSession({ flowKind, flowId, sessionId }).catch(absent);
      if (session) return session;
      if (number === 100) throw new MillraceError("not_found", "Name a session in the URL, with ?sessionId=.");
    }
  }

  async #start(tool: ActionTool, params: CallToolRequestParams, { mcpReq }: ServerContext): Promise<RequestHandle> {
    const { request, caller } = this.#visit;
    const { kind: flowKind, id: flowId } = this.#service.flow;
    const { sessionId } = await this.#session();
    const meta = (name: string): string | undefined => {
      const value = mcpReq._meta?.[name];
      return typeof value === "string" ? value : undefined;
    };
    // A message's id is unique only within a connection, and only the 2025 revisions name that.
    const byId = request.headers.has("mcp-session-id") ? this.#callKey(mcpReq.id) : undefined;
    const given = meta("millrace/idempotencyKey") ?? request.headers.get("idempotency-key") ?? undefined;
    const key = given ?? byId;
    for (let number = 0; ; number++) {
      const started = await caller.start({
        ...{ flowKind, flowId, sessionId, action: params.name, input: unwrap(tool.shape, params.arguments ?? {}) },
        idempotencyKey: key && digest(sessionId, key, number),
        traceparent: meta("traceparent") ?? request.headers.get("traceparent") ?? undefined,
      });
      // A client that crashed has cancelled its call by closing the stream. When it comes back, it wants the work done.
      if (!given || (await started.summary()).status !== "cancelled") return started;
    }
  }

  async #call(
    tool: ActionTool,
    params: CallToolRequestParams,
    context: ServerContext,
    era: string,
  ): ReturnType<typeof followCall> {
    if (era === "modern") return this.#callModern(tool, params, context);
    const { calls } = this.#service;
    const key = this.#callKey(context.mcpReq.id);
    const starting = this.#start(tool, params, context);
    calls.set(key, starting);
    try {
      return await followCall(await starting, context, { canAsk: false, after: [] });
    } finally {
      // The connection may have closed first, and the client can still cancel.
      const forget = (): void => void (calls.get(key) === starting && calls.delete(key));
      starting.then((request) => request.result()).then(forget, forget);
    }
  }

  async #callModern(
    tool: ActionTool,
    params: CallToolRequestParams,
    context: ServerContext,
  ): ReturnType<typeof followCall> {
    const { mcpReq } = context;
    const paused = mcpReq.requestState();
    const isRound = typeof paused === "string";
    // The state needs no signature: it is the id of a request, which only its owner can open.
    const request = isRound ? this.#visit.caller.request(paused) : await this.#start(tool, params, context);
    if (isRound) {
      const { flowKind, action } = await request.summary();
      if (flowKind !== this.#service.flow.kind || action !== params.name) {
        throw new MillraceError("not_found", "There is no such request.");
      }
    }
    const after = isRound ? await itemsSoFar(request) : [];
    const isWilling = !isRound || (await submitForms(request, mcpReq.inputResponses));
    const envelope: Fields = mcpReq.envelope ?? {};
    const capabilities = envelope[this.#sdk.CLIENT_CAPABILITIES_META_KEY];
    const { elicitation } = isPlainObject(capabilities) ? capabilities : {};
    const hasForms = isPlainObject(elicitation) && ("form" in elicitation || !("url" in elicitation));
    const result = await followCall(request, context, { canAsk: hasForms && isWilling, after });
    // In this revision a client cancels a call by closing its stream, and in no other way.
    if (mcpReq.signal.aborted) await request.cancel();
    return result;
  }
}
