import { MillraceError } from "@millrace/core";
import { invalidDefinition } from "@millrace/core/internal";
import type { MiddlewareHandler } from "hono";
import { cors } from "hono/cors";
import { isJson, notJson } from "./body.ts";

/** Which other origins' pages may call the API. */
export interface CorsOptions {
  /** Such as `"https://app.example.com"`, a list of those, a test, or `"*"` for every origin. */
  origin: string | readonly string[] | ((origin: string) => boolean);
  /** Whether those pages may send cookies. Default `false`. */
  credentials?: boolean;
}

type AllowsOrigin = (origin: string) => boolean;

function originTest({ origin, credentials }: CorsOptions): AllowsOrigin {
  if (typeof origin === "function") return origin;
  const origins = [origin].flat();
  for (const one of origins) {
    if (one === "*" || /^[a-z][a-z\d+.-]*:\/\/[^/*\sA-Z]+$/.test(one)) continue;
    throw invalidDefinition(
      `"${one}" in cors is not an origin. Write it like "https://app.example.com", with no path.`,
    );
  }
  if (!origins.includes("*")) return (given) => origins.includes(given);
  if (!credentials) return () => true;
  throw invalidDefinition('cors with "*" and credentials would let any site act as your users. List the origins.');
}

export function resolveCors(given: CorsOptions | CorsOptions["origin"]): {
  allows: AllowsOrigin;
  middleware: MiddlewareHandler;
} {
  const options = typeof given === "object" && "origin" in given ? given : { origin: given };
  const allows = originTest(options);
  const middleware = cors({
    origin: (origin) => (origin && allows(origin) ? origin : null),
    credentials: options.credentials,
    allowMethods: ["GET", "POST", "DELETE"],
    exposeHeaders: ["Retry-After", "Millrace-Request-Id", "Millrace-Session-Id"],
    maxAge: 600,
  });
  return { allows, middleware };
}

function isForeign(request: Request, origin: string | null): boolean {
  const site = request.headers.get("sec-fetch-site");
  if (site) return site !== "same-origin" && site !== "none";
  // Over plain HTTP browsers leave that header out, and a proxy may have rewritten Host. But no page can send JSON or
  // a DELETE to another origin unless a preflight allowed it.
  if (origin === null || request.method === "DELETE" || isJson(request)) return false;
  return URL.parse(origin)?.host !== new URL(request.url).host;
}

/** Refuses a write that another site's page could have made a signed-in browser send. */
export function assertSameSite(request: Request, allows?: AllowsOrigin): void {
  if (request.method === "GET" || request.method === "HEAD") return;
  const origin = request.headers.get("origin");
  if (isForeign(request, origin) && !(origin && allows?.(origin))) {
    throw new MillraceError("forbidden", "Pages of other origins may not call this API. Add yours to the option cors.");
  }
  // A form always names a type, even where it has no fields.
  if (request.method === "POST" && request.headers.has("content-type") && !isJson(request)) throw notJson();
}
