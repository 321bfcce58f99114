import { once } from "node:events";
import type { Server } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { CommandError, codeOf, messageOf, usageError } from "../errors.ts";

export const LOOPBACK = "127.0.0.1";

export const isLoopback = (host: string): boolean => /^(127(\.\d+){3}|::1|\[::1\]|(.+\.)?localhost)$/.test(host);

export function resolvePort(option: string | undefined, env: NodeJS.ProcessEnv): number {
  const text = option ?? (env.PORT || "3000");
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw usageError(`${option === undefined ? "PORT" : "--port"} is "${text}". Give a number from 0 to 65535.`);
}

export async function listen(server: Server, host: string, port: number): Promise<{ url: string; port: number }> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    if (codeOf(error) === "EADDRINUSE") throw new CommandError(`Port ${port} is in use. Choose another with --port.`);
    throw new CommandError(`Cannot listen on ${host}, port ${port}: ${messageOf(error)}.`);
  }
  // A server that listens on a port has an address with one.
  const bound = (server.address() as AddressInfo).port;
  return { url: `http://${isIPv6(host) ? `[${host}]` : host}:${bound}`, port: bound };
}

/** How long the last answers get to reach their readers. */
const LINGER_MS = 2000;

/** Refuses new connections, runs `finish`, which ends the open streams, and then lets go of the rest. */
export async function closeServer(server: Server, finish: () => Promise<unknown>): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  await finish();
  const sweep = setInterval(() => server.closeIdleConnections(), 10);
  const limit = setTimeout(() => server.closeAllConnections(), LINGER_MS);
  await closed;
  clearInterval(sweep);
  clearTimeout(limit);
}

/** The path of the API, as the router reads `basePath`. */
export const apiPath = (basePath = "/api"): string => `/${basePath}`.replace(/\/+/g, "/").replace(/\/$/, "");
