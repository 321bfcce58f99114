import { type JsonSchema, MillraceError } from "@millrace/core";
import type { CallSettings, GeneratorDefinition, SentPrompt } from "@millrace/core/internal";
import type { ToolSet } from "ai";
import { toError } from "../runtime/errors.ts";
import { brokenStream } from "./failures.ts";
import type { LanguageModel } from "./resolve.ts";
import { Shortcut, type StreamPart } from "./shortcut.ts";

export type { StreamPart };

/* The one place that calls a model through the AI SDK, which is loaded on first use because it is slow to import. */

let sdk: Promise<typeof import("ai")> | undefined;

export function loadSdk(): Promise<typeof import("ai")> {
  sdk ??= import("ai");
  return sdk;
}

/** One call of one model. */
export interface ModelRequest extends SentPrompt, Pick<GeneratorDefinition, "toolChoice" | "providerOptions"> {
  model: LanguageModel;
  tools: ToolSet | undefined;
  outputSchema: JsonSchema | undefined;
  settings: CallSettings;
  /** 0 waits for ever. */
  stallTimeoutMs: number;
}

async function open(
  request: ModelRequest,
  { middleware }: Shortcut,
  abortSignal: AbortSignal,
): Promise<ReadableStream<StreamPart>> {
  const { experimental_streamLanguageModelCall: call, Output, jsonSchema, wrapLanguageModel } = await loadSdk();
  const { model, settings, outputSchema, stallTimeoutMs: _, ...rest } = request;
  abortSignal.throwIfAborted();
  const { stream } = await call({
    ...settings,
    ...rest,
    model: wrapLanguageModel({ model, middleware }),
    // Only the format is taken from this. Its own parsing would read all of the text again on each delta.
    output: outputSchema && Output.object({ schema: jsonSchema(outputSchema) }),
    // Only a developer's own `history` can hold one.
    allowSystemInMessages: true,
    // An address in a prompt goes to the provider as it is. This server fetches nothing.
    download: async (files) => files.map(() => null),
    abortSignal,
  });
  return stream;
}

interface StallWatch {
  heardAt: number;
  timer?: NodeJS.Timeout;
}

/** The timer is set again only when it runs out, which costs less than to move it for each delta. */
function watchForStall(timeoutMs: number, onStall: () => void): StallWatch {
  const watch: StallWatch = { heardAt: performance.now() };
  const check = (): void => {
    const left = watch.heardAt + timeoutMs - performance.now();
    if (left > 0) watch.timer = setTimeout(check, Math.ceil(left));
    else onStall();
  };
  if (timeoutMs) check();
  return watch;
}

/** Hands each part of the answer to `take`. Rejects with the provider's error, on a stall, or with the abort's reason. */
export async function streamModel(
  request: ModelRequest,
  controller: AbortController,
  take: (part: StreamPart) => void,
): Promise<void> {
  const { signal } = controller;
  const { model, stallTimeoutMs } = request;
  await loadSdk();
  signal.throwIfAborted();
  const watch = watchForStall(stallTimeoutMs, () => {
    const error = new MillraceError(
      "timeout",
      `Model "${model.modelId}" sent nothing for ${stallTimeoutMs} ms (stallTimeoutMs).`,
    );
    controller.abort(Object.assign(error, { isRetryable: true }));
  });
  /** `signal.aborted`, which is too slow to read for each delta. */
  let isAborted = false;
  let reader: ReadableStreamDefaultReader<StreamPart> | undefined;
  const release = (): void => void reader?.cancel().catch(() => {});

  const shortcut = new Shortcut((part) => {
    if (isAborted) return;
    watch.heardAt = performance.now();
    take(part);
  });

  const read = async (): Promise<void> => {
    reader = (await open(request, shortcut, signal)).getReader();
    if (signal.aborted) return release();
    for (;;) {
      let next: Awaited<ReturnType<typeof reader.read>>;
      try {
        next = await reader.read();
      } catch (cause) {
        throw brokenStream(`The stream broke off: ${toError(cause).message}`, cause);
      }
      if (next.done || signal.aborted) return;
      if (next.value.type === "error") throw toError(next.value.error);
      shortcut.take(next.value);
    }
  };

  // A model need not listen to the signal.
  const { promise: aborted, reject } = Promise.withResolvers<never>();
  const onAbort = (): void => {
    isAborted = true;
    reject(signal.reason);
  };
  signal.addEventListener("abort", onAbort);
  try {
    await Promise.race([aborted, read()]);
  } catch (error) {
    release();
    throw error;
  } finally {
    clearTimeout(watch.timer);
    signal.removeEventListener("abort", onAbort);
  }
}
