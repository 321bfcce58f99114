import { deserialize, type ErrorInfo } from "@millrace/core";
import { encode } from "@millrace/core/internal";
import { backoff, sleep } from "./backoff.ts";
import { ApiError, isTransient, networkError } from "./errors.ts";
import type { ClientOptions } from "./options.ts";

/** One HTTP call. */
export interface Call {
  /** The parts of the path, not yet encoded. */
  path: string[];
  /** Default `"GET"`, or `"POST"` where there is a body. */
  method?: string;
  query?: Record<string, string | number | boolean | undefined>;
  body?: Record<string, unknown>;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

const TRIES = 3;

const present = <Value>(fields: Record<string, Value> = {}): [string, Value][] =>
  Object.entries(fields).filter(([, value]) => value !== undefined);

/** Makes the call once, and reads a 2xx. Rejects with an `ApiError`, or with the signal's reason. */
export async function send<Answer>(
  options: ClientOptions,
  { path, query, body: fields, method = fields ? "POST" : "GET", headers: own, signal }: Call,
  read: (response: Response) => Promise<Answer>,
): Promise<Answer> {
  const { baseUrl = "/api", userId, projectId, credentials, headers: given, fetch = globalThis.fetch } = options;
  // A URL would resolve these against the parts before them, and so name something else.
  if (path.some((part) => /^\.{0,2}$/.test(part))) {
    throw new ApiError({ code: "invalid_input", message: `${path.join("/")} has an empty or relative part.` });
  }
  const parameters = present({ ...query, trace: (query?.trace ?? options.trace) || undefined });
  // Numbers and booleans become text by themselves.
  const search = new URLSearchParams(parameters as string[][]);
  const base = baseUrl.replace(/\/\/[^/]+$/, "$&/api").replace(/\/$/, "");
  const url = `${base}/${path.map(encodeURIComponent).join("/")}${parameters.length ? "?" : ""}${search}`;
  const body = fields && JSON.stringify(encode(Object.fromEntries(present(fields))));
  let response: Response;
  try {
    const headers = new Headers(typeof given === "function" ? await given() : given);
    const ours = { ...own, "x-user-id": userId, "x-project-id": projectId, "content-type": body && "application/json" };
    // A header holds only Latin-1.
    for (const [name, value] of Object.entries(ours)) if (value) headers.set(name, encodeURI(value));
    response = await fetch(url, { method, headers, body, credentials, signal });
    if (response.ok) return await read(response);
  } catch (cause) {
    signal?.throwIfAborted();
    throw networkError(url, undefined, cause);
  }
  const refusal: { error?: ErrorInfo } | null = await response.json().catch(() => null);
  throw refusal?.error?.code ? new ApiError(refusal.error, response) : networkError(url, response);
}

/** The server is trusted to answer each route with its documented type. */
async function readJson<Answer>(response: Response): Promise<Answer> {
  return (response.status === 204 ? undefined : deserialize(await response.text())) as Answer;
}

/** Makes the call and reads its answer. One that is safe to repeat is tried again if the answer is lost. */
export async function exchange<Answer>(options: ClientOptions, call: Call, read = readJson<Answer>): Promise<Answer> {
  const repeatable = call.body ? call.headers?.["idempotency-key"] : !call.method;
  for (let tries = 1; ; tries++) {
    try {
      return await send(options, call, read);
    } catch (thrown) {
      const error = thrown as ApiError;
      // A 429 is the caller's to act on: waiting here would hide the limit.
      if (!repeatable || tries >= TRIES || !isTransient(error) || error.status === 429) throw error;
      await sleep(backoff(tries, error, options.reconnect), call.signal);
    }
  }
}
