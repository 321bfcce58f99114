import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";
import type { Config } from "../config/config.ts";
import { isLoopback } from "../serve/listen.ts";
import type { GenerationOptions } from "./messages.ts";

function corsAllows(cors: Config["cors"], origin: string): boolean {
  const allowed = typeof cors === "object" && "origin" in cors ? cors.origin : cors;
  return typeof allowed === "function"
    ? allowed(origin)
    : [allowed].flat().some((one) => one === origin || one === "*");
}

/**
 * Why a request is refused, if it is. This server believes any user id and shows every trace, so a page in the
 * developer's browser must reach it neither across origins nor by pointing a name of its own at this machine.
 */
export function refusalOf(
  { host = "", origin, "sec-fetch-site": site }: IncomingHttpHeaders,
  options: GenerationOptions,
  cors?: Config["cors"],
): string | undefined {
  const isOurs = (name: string): boolean => isLoopback(name) || [options.host, ...options.allowedHosts].includes(name);
  const target = /^[\w.:[\]-]+$/.test(host) ? URL.parse(`http://${host}`) : null;
  // An address cannot be pointed elsewhere, and a server that is open to the network is reached by any of its own.
  const isAddress = target && !isLoopback(options.host) && isIP(target.hostname.replace(/^\[|\]$/g, ""));
  if (!target || !(isOurs(target.hostname) || isAddress)) {
    return "The development server does not answer to this Host. Name it with --allow-host.";
  }
  if (origin === undefined || corsAllows(cors, origin)) return undefined;
  const page = URL.parse(origin);
  // Behind the proxy of a front end's own development server, only the browser knows that the origin is the same.
  if (
    page &&
    (page.host === target.host || (isOurs(page.hostname) && (page.port === target.port || site === "same-origin")))
  ) {
    return undefined;
  }
  return "The development server does not answer pages of this Origin. Add it to cors in the config.";
}
