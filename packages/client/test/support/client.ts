import { type ClientOptions, createClient, type Watcher } from "@millrace/client";
import type { FlowApiRouterOptions } from "@millrace/server";
import { onTestFinished } from "vitest";
import type { TestFlow } from "../../../server/test/http/support/flow.ts";
import { startServer } from "../../../server/test/http/support/server.ts";

export const QUICK = { baseDelayMs: 2, maxDelayMs: 20 };

/** A `fetch` that notes its calls, and how many of its streams are open. */
function recordingFetch(inner: NonNullable<ClientOptions["fetch"]> = fetch) {
  const calls: string[] = [];
  const streams: AbortSignal[] = [];
  return {
    calls,
    openStreams: () => streams.filter((signal) => !signal.aborted).length,
    fetch(url: string, init: RequestInit) {
      calls.push(`${init.method} ${new URL(url).pathname.slice(4)}`);
      if (url.includes("/stream") && init.signal) streams.push(init.signal);
      return inner(url, init);
    },
  };
}

/** A real server, and a client of it. */
export async function connect(options: ClientOptions = {}, serverOptions?: FlowApiRouterOptions) {
  const server = await startServer(serverOptions);
  const recorder = recordingFetch(options.fetch);
  const given = { baseUrl: server.baseUrl, flowKind: "desk", userId: "ann", reconnect: QUICK };
  const clientOptions = { ...given, ...options, fetch: recorder.fetch };
  return { ...server, ...recorder, clientOptions, client: createClient<TestFlow>(clientOptions) };
}

export function closing<Held extends Watcher<unknown>>(watcher: Held) {
  onTestFinished(watcher.close);
  return watcher;
}

/** The first view that passes the test. */
export function viewWhen<View>(watcher: Watcher<View>, passes: (view: View) => unknown) {
  return new Promise<View>((resolve) => {
    const check = () => {
      if (!passes(watcher.getSnapshot())) return;
      unsubscribe();
      resolve(watcher.getSnapshot());
    };
    const unsubscribe = watcher.subscribe(check);
    check();
  });
}

/** A `fetch` whose streams pass through `edit` frame by frame. It gives the text to send, and may end the stream. */
export function editingFetch(edit: (frame: string, end: () => void) => string) {
  return async (url: string, init: RequestInit) => {
    const response = await fetch(url, init);
    if (!url.includes("/stream") || !response.ok || !response.body) return response;
    async function* edited(body: ReadableStream<BufferSource>) {
      let rest = "";
      let ended = false;
      for await (const text of body.pipeThrough(new TextDecoderStream())) {
        const frames = (rest + text).split("\n\n");
        rest = frames.pop() ?? "";
        for (const frame of frames) {
          yield Buffer.from(edit(`${frame}\n\n`, () => (ended = true)));
          if (ended) return;
        }
      }
    }
    return new Response(ReadableStream.from(edited(response.body)), { headers: response.headers });
  };
}
