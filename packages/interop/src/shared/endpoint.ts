import { MillraceError } from "@millrace/core";
import { type FlowDefinition, flowDefinitionOf, invalidDefinition } from "@millrace/core/internal";
import type { Caller, FlowApiRouterOptions, Identity, Runtime } from "@millrace/server";
import { assertSameSite, errorResponse, resolveAuthenticate, resolveCors } from "@millrace/server/internal";
import { Hono } from "hono/tiny";

/** The options of every adapter that answers HTTP. `authenticate` and `cors` are those of `createFlowApiRouter`. */
export interface EndpointOptions extends Pick<FlowApiRouterOptions, "authenticate" | "cors"> {
  runtime: Runtime;
  flowKind: string;
  /** The flow's named instance. Default `"default"`. */
  flowId?: string;
}

/** One function, under the names that hosts look for. It can be mounted at any path. */
export interface Endpoint {
  fetch: (request: Request) => Promise<Response>;
  GET: Endpoint["fetch"];
  POST: Endpoint["fetch"];
  DELETE: Endpoint["fetch"];
  /** Needed only with `cors`. */
  OPTIONS: Endpoint["fetch"];
}

/** An HTTP request from someone who may make it. */
export interface Visit {
  request: Request;
  identity: Identity;
  /** The only way in which an adapter reads or writes a session. */
  caller: Caller;
}

export function flowOf({ runtime, flowKind, flowId }: EndpointOptions, owner: string): FlowDefinition {
  if (typeof runtime?.as !== "function") throw invalidDefinition(`Give ${owner} a runtime, from createRuntime.`);
  const fitting = runtime.flows.filter(({ kind, id }) => kind === flowKind && id === (flowId ?? id));
  const flow = fitting.find(({ id }) => id === "default") ?? fitting[0];
  if (flow) return flowDefinitionOf(flow);
  const wanted = flowId === undefined ? `"${flowKind}"` : `"${flowKind}" with the id "${flowId}"`;
  const kinds = [...new Set(runtime.flows.map(({ kind }) => kind))].join(", ");
  throw invalidDefinition(`The runtime of ${owner} has no flow ${wanted}. Its flows are: ${kinds}.`);
}

export function notAllowed({ method }: Request, advice: string): MillraceError {
  return new MillraceError("method_not_allowed", `This address does not take ${method}. ${advice}`);
}

/** Puts the guards of the HTTP API in front of `answer`, and turns what it throws into the API's error responses. */
export function endpoint(
  { runtime, authenticate, cors }: EndpointOptions,
  owner: string,
  answer: (visit: Visit) => Promise<Response>,
): Endpoint {
  const identify = resolveAuthenticate(authenticate, owner);
  const crossOrigin = cors ? resolveCors(cors) : undefined;
  const app = new Hono();
  if (crossOrigin) app.use(crossOrigin.middleware);
  app.all("*", async ({ req: { raw: request } }) => {
    try {
      assertSameSite(request, crossOrigin?.allows);
      const identity = await identify(request);
      return await answer({ request, identity, caller: runtime.as(identity) });
    } catch (error) {
      return request.signal.aborted ? new Response(null, { status: 499 }) : errorResponse(error, runtime.logger);
    }
  });
  const fetch = async (request: Request): Promise<Response> => app.fetch(request);
  return { fetch, GET: fetch, POST: fetch, DELETE: fetch, OPTIONS: fetch };
}
