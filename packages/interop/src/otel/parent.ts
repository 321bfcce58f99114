import { type Context, ROOT_CONTEXT, TraceFlags, trace } from "@opentelemetry/api";
import { digest } from "../shared/wire.ts";

/**
 * What a request's spans hang from, the same in every process: its `traceparent`, or without one a context that
 * follows from its id. `sampleRatio` decides for those, by the id, so that a trace is kept whole or not at all.
 */
export function parentOf(requestId: string, traceparent: string | undefined, sampleRatio: number): Context {
  const [version, traceId = "", spanId = "", flags = ""] = traceparent?.split("-") ?? [];
  const given = { traceId, spanId, traceFlags: Number.parseInt(flags, 16), isRemote: true };
  if (version !== "ff" && trace.isSpanContextValid(given)) return trace.setSpanContext(ROOT_CONTEXT, given);
  const derived = digest("trace", requestId);
  const isSampled = Number.parseInt(derived.slice(0, 8), 16) / 2 ** 32 < sampleRatio;
  return trace.setSpanContext(ROOT_CONTEXT, {
    traceId: derived,
    spanId: digest("span", requestId).slice(0, 16),
    traceFlags: isSampled ? TraceFlags.SAMPLED : TraceFlags.NONE,
    isRemote: true,
  });
}
