import { deserialize, type ErrorInfo, serialize } from "@millrace/core";
import { backoff, sleep } from "./backoff.ts";
import { ApiError, isTransient, networkError } from "./errors.ts";
import type { ClientOptions } from "./options.ts";

/** One HTTP call. */
export interface Call {
  /** The parts of the path, not yet encoded. */
  path: string[];
  /** Default `"GET"`, or `"POST"` where there is a body. */
  method?: "DELETE";
  query?: Record<string, string | number | boolean | undefined>;
  body?: Record<string, unknown>;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

const TRIES = 3;

const present = <Value>(fields: Record<string, Value> = {}): [string, Value][] =>
  Object.entries(fields).filter(([, value]) => value !== undefined);

function urlOf({ baseUrl = "/api", trace }: ClientOptions, { path, query }: Call): string {
  // A URL would resolve these against the parts before them, and so name something else.
  const unsafe = path.find((part) => /^\.{0,2}$/.test(part));
  if (unsafe !== undefined)
    throw new ApiError({ code: "invalid_input", message: `"${unsafe}" is not an id or a name.` });
  const parameters = present({ ...query, trace: (query?.trace ?? trace) || undefined });
  const search = String(new URLSearchParams(parameters.map(([name, value]) => [name, String(value)])));
  return `${baseUrl.replace(/\/$/, "")}/${path.map(encodeURIComponent).join("/")}${search && `?${search}`}`;
}

async function refusal(response: Response, url: string): Promise<ApiError> {
  const body: { error?: ErrorInfo } | null = await response.json().catch(() => null);
  if (typeof body?.error?.code === "string") return new ApiError(body.error, response);
  const message = `${url} answered ${response.status}, and not as Millrace does. Check baseUrl, and any proxy.`;
  return new ApiError({ code: "network_error", message }, response);
}

/** Makes the call once. Rejects with an `ApiError` for anything but a 2xx, or with the signal's reason. */
export async function send(options: ClientOptions, call: Call): Promise<Response> {
  const { userId, projectId, credentials, fetch = globalThis.fetch } = options;
  const { signal } = call;
  const url = urlOf(options, call);
  const body = call.body && serialize(Object.fromEntries(present(call.body)));
  const headers = new Headers(typeof options.headers === "function" ? await options.headers() : options.headers);
  if (userId) headers.set("x-user-id", encodeURI(userId));
  if (projectId) headers.set("x-project-id", encodeURI(projectId));
  if (body) headers.set("content-type", "application/json");
  for (const [name, value] of present(call.headers)) headers.set(name, value);
  let response: Response;
  try {
    signal?.throwIfAborted();
    response = await fetch(url, { method: call.method ?? (body ? "POST" : "GET"), headers, body, credentials, signal });
  } catch (cause) {
    signal?.throwIfAborted();
    throw networkError(`${url} cannot be reached. Check baseUrl, the connection, and the server's cors.`, cause);
  }
  if (response.ok) return response;
  throw await refusal(response, url);
}

/** Makes the call and reads its answer. One that is safe to repeat is tried again if the answer is lost. */
export async function exchange<Answer>(
  options: ClientOptions,
  call: Call,
  read: (response: Response) => Promise<Answer>,
): Promise<Answer> {
  const repeatable = call.body ? call.headers?.["idempotency-key"] : !call.method;
  for (let tries = 1; ; tries++) {
    try {
      const response = await send(options, call);
      return await read(response).catch((cause: unknown) => {
        throw networkError(`The answer of ${urlOf(options, call)} was cut off, or is not Millrace's.`, cause);
      });
    } catch (error) {
      call.signal?.throwIfAborted();
      // A 429 is the caller's to act on: waiting here would hide the limit.
      if (!repeatable || tries >= TRIES || !isTransient(error) || (error as ApiError).status === 429) throw error;
      await sleep(backoff(tries, error, options.reconnect), call.signal);
    }
  }
}

/** The server is trusted to answer each route with its documented type. */
export function json<Answer>(options: ClientOptions, call: Call): Promise<Answer> {
  return exchange(options, call, async (response) => deserialize(await response.text()) as Answer);
}
