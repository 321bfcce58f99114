import { invalidDefinition, isPlainObject } from "@millrace/core/internal";
import { readText } from "@millrace/server/internal";
import { type Endpoint, type EndpointOptions, endpoint, flowOf } from "../shared/endpoint.ts";
import { actionTools } from "./actions.ts";
import { Exchange, type Service } from "./exchange.ts";
import { loadServer } from "./sdk.ts";

/** The options of {@link mcpServer}. */
export interface McpServerOptions extends EndpointOptions {
  /** The actions to offer as tools. By default, all of the flow's. */
  actions?: readonly string[];
}

/** `null` for what is not JSON, which the SDK then refuses in the protocol's own words. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

/**
 * Serves a flow over MCP's streamable HTTP: its actions as tools, and what it exposes as resources. Each user's calls
 * share one session of the flow, unless the URL names another with `?sessionId=`.
 */
export function mcpServer(options: McpServerOptions): Endpoint {
  const { runtime, actions } = options;
  const flow = flowOf(options, "mcpServer");
  const ids = runtime.flows.filter(({ kind }) => kind === flow.kind).map(({ id }) => id);
  if (options.flowId === undefined && flow.id !== "default" && ids.length > 1) {
    throw invalidDefinition(`Flow "${flow.kind}" has no default instance. Give mcpServer a flowId: ${ids.join(", ")}.`);
  }
  const unknown = actions?.find((name) => !flow.actions.has(name));
  if (unknown !== undefined) {
    const names = [...flow.actions.keys()].join(", ");
    throw invalidDefinition(`Action "${unknown}" is not in flow "${flow.kind}". Its actions are: ${names}.`);
  }
  const tools = actionTools(flow, actions);
  const calls: Service["calls"] = new Map();

  return endpoint(options, "mcpServer", async (visit) => {
    const { request } = visit;
    const sdk = await loadServer();
    const exchange = new Exchange(sdk, { runtime, flow, tools: await tools, calls }, visit);
    const parsedBody = request.method === "POST" ? parse(await readText(request, runtime.limits)) : undefined;
    const messages = [parsedBody].flat().filter(isPlainObject);
    for (const { method, params } of messages) {
      if (method === "notifications/cancelled" && isPlainObject(params)) await exchange.cancel(params.requestId);
    }
    // Always as a stream, whose heartbeats keep a proxy from ending a long call. No change is ever announced.
    const handler = sdk.createMcpHandler(({ era }) => exchange.server(era), {
      responseMode: "sse",
      maxSubscriptions: 0,
    });
    const response = await handler.fetch(request, { parsedBody });
    // Nothing is kept under this id. It tells one client's message ids from another's, for repeats and cancellations.
    if (messages.some(({ method }) => method === "initialize"))
      response.headers.set("mcp-session-id", crypto.randomUUID());
    return response;
  });
}
