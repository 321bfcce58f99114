import type { ClientOptions } from "./options.ts";
import { type Call, exchange } from "./transport.ts";
import type { ReadOptions, ResourceClient } from "./types.ts";

async function readContent(response: Response): Promise<string | Uint8Array> {
  const bytes = new Uint8Array(await response.arrayBuffer());
  // Not `response.text()`, which would drop a byte-order mark that is part of the file.
  const isText = response.headers.get("content-type")?.startsWith("text/");
  return isText ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes) : bytes;
}

export function resourceClient<State>(options: ClientOptions, sessionId: string, name: string): ResourceClient<State> {
  const read = (path: string[], { signal, ...query }: ReadOptions & { from?: number; to?: number } = {}): Call => ({
    path: ["sessions", sessionId, "resources", name, ...path],
    query,
    signal,
  });
  return {
    snapshot: (given) => exchange(options, read([], given)),
    readFile: (path, given) => exchange(options, read(["files", ...path.split("/")], given), readContent),
    history: (given) => exchange(options, read(["history"], given)),
    diff: (from, to, given) => exchange(options, read(["diff"], { ...given, from, to })),
  };
}
