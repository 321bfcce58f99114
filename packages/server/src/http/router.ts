import { MillraceError } from "@millrace/core";
import { invalidDefinition } from "@millrace/core/internal";
import { Hono } from "hono/tiny";
import type { Runtime } from "../api/types.ts";
import type { RuntimeOptions } from "../options.ts";
import { createRuntime } from "../runtime.ts";
import { type Authenticate, resolveAuthenticate, trustClientIdentity } from "./authenticate.ts";
import { readJsonObject } from "./body.ts";
import { assertSameSite, type CorsOptions, resolveCors } from "./cross-site.ts";
import { descriptionOf, summaryOf } from "./flows.ts";
import { openApiDocument } from "./openapi/document.ts";
import { Query } from "./parameters.ts";
import { errorResponse, jsonResponse } from "./responses.ts";
import { requestRoutes } from "./routes/requests.ts";
import { resourceRoutes } from "./routes/resources.ts";
import { sessionRoutes } from "./routes/sessions.ts";

/** The options of `createFlowApiRouter`: those of the runtime that it makes, and these. */
export interface FlowApiRouterOptions extends RuntimeOptions {
  /** Serves this runtime instead of making one. */
  runtime?: Runtime;
  /** What every route's path starts with. Default `"/api"`. */
  basePath?: string;
  /** Required with `NODE_ENV=production`. Elsewhere the default is `trustClientIdentity`. */
  authenticate?: Authenticate;
  /** Lets pages of other origins call the API. By default none may. */
  cors?: CorsOptions | CorsOptions["origin"];
  /** How often a stream sends a comment, so that proxies do not take it for idle. Default 10,000. */
  heartbeatMs?: number;
}

/** The HTTP API. `fetch` and the members named for methods are one function, under the names that hosts look for. */
export interface FlowApiRouter {
  fetch: (request: Request) => Promise<Response>;
  GET: FlowApiRouter["fetch"];
  POST: FlowApiRouter["fetch"];
  DELETE: FlowApiRouter["fetch"];
  /** Needed only with `cors`. */
  OPTIONS: FlowApiRouter["fetch"];
  /** For mounting in a larger Hono app: `parent.route("/", app)`. */
  app: Hono;
  runtime: Runtime;
}

function resolveBasePath(given = "/api"): string {
  if (/^\/?([\w.~@-]+(\/|$))*$/.test(given)) return `/${given}`.replace(/\/+/g, "/").replace(/\/$/, "");
  throw invalidDefinition(`basePath is "${given}". Give a plain path, such as "/api".`);
}

/** Answers for what no route took, with the methods that the path does have. */
function refuse(app: Hono, method: string, path: string): Response {
  const allowed = ["GET", "POST", "DELETE"].filter((other) =>
    app.router.match(other, path)[0].some(([[, route]]) => route.method === other),
  );
  if (allowed.length === 0) {
    const message = `There is no route ${method} ${path}. The routes are listed in openapi.json, under the base path.`;
    return jsonResponse({ error: { code: "not_found", message } }, 404);
  }
  const allow = allowed.join(", ");
  const message = `${path} does not take ${method}. Use ${allow}.`;
  return jsonResponse({ error: { code: "method_not_allowed", message } }, 405, { allow });
}

/** Serves flows over HTTP and server-sent events, on any host that speaks `Request` and `Response`. */
export function createFlowApiRouter(options: FlowApiRouterOptions): FlowApiRouter {
  const { runtime: given, basePath, authenticate, cors, heartbeatMs, ...runtimeOptions } = options;
  // Everything that can throw comes before the runtime, which starts working as soon as it exists.
  const identify = resolveAuthenticate(authenticate, "createFlowApiRouter");
  const base = resolveBasePath(basePath);
  const crossOrigin = cors ? resolveCors(cors) : undefined;
  if (heartbeatMs !== undefined && !(heartbeatMs >= 1 && heartbeatMs <= 30_000)) {
    throw invalidDefinition(`heartbeatMs is ${heartbeatMs}. Give 1 to 30,000: clients give up on a longer silence.`);
  }
  const runtime = given ?? createRuntime(runtimeOptions);
  const unused = given && Object.keys(runtimeOptions).join(", ");
  if (unused) runtime.logger.warn("With a runtime given, these options belong to createRuntime.", { unused });

  const app = new Hono();
  if (crossOrigin) app.use(`${base}/*`, crossOrigin.middleware);
  // A caller that left is no failure of the server's, and reads no answer.
  app.onError((error, { req }) =>
    req.raw.signal.aborted ? new Response(null, { status: 499 }) : errorResponse(error, runtime.logger),
  );
  app.notFound(({ req }) => refuse(app, req.method, req.path));

  for (const [route, answer] of Object.entries({ ...requestRoutes, ...sessionRoutes, ...resourceRoutes })) {
    const [method = "", path] = route.split(" ");
    app.on(method, base + path, async ({ req }) => {
      const request = req.raw;
      assertSameSite(request, crossOrigin?.allows);
      const identity = await identify(request);
      return answer({
        runtime,
        request,
        heartbeatMs,
        userId: identity.userId,
        caller: runtime.as(identity),
        query: new Query(request.url),
        param: (name) => req.param(name) ?? "",
        body: () => readJsonObject(request, runtime.limits),
      });
    });
  }

  // Where anyone may claim any name, asking for one protects nothing, and keeps these pages from opening in a browser.
  const believesAnyone = !authenticate || authenticate === trustClientIdentity;

  app.get(`${base}/flows`, async ({ req }) => {
    const trace = new Query(req.url).flag("trace");
    const identity = believesAnyone && !trace ? undefined : await identify(req.raw);
    if (trace && !identity?.trace) {
      throw new MillraceError("forbidden", "The blocks of a flow are shown only to an identity with trace: true.");
    }
    return jsonResponse({ flows: runtime.flows.map(trace ? descriptionOf : summaryOf) });
  });

  app.get(`${base}/openapi.json`, async ({ req }) => {
    if (!believesAnyone) await identify(req.raw);
    // From the URL, since the app may be mounted below a path of its parent's.
    const server = req.path.replace(/\/openapi\.json\/?$/, "") || "/";
    return jsonResponse(openApiDocument(runtime.flows.map(summaryOf), { server, believesAnyone }));
  });

  app.get(`${base}/health`, async () => {
    const health = await runtime.health();
    return jsonResponse(health, health.ok ? 200 : 503);
  });

  const fetch = async (request: Request): Promise<Response> => app.fetch(request);
  return { fetch, GET: fetch, POST: fetch, DELETE: fetch, OPTIONS: fetch, app, runtime };
}
