import { exportTraces } from "@millrace/interop/otel";
import type { Runtime } from "@millrace/server";
import { BasicTracerProvider, BatchSpanProcessor, type SpanExporter } from "@opentelemetry/sdk-trace-base";

/** Sends a runtime's spans to an exporter, such as an OTLP one. Gives a function that shuts both down. */
export function traceTo(exporter: SpanExporter, runtime: Runtime): () => Promise<void> {
  const tracerProvider = new BasicTracerProvider({ spanProcessors: [new BatchSpanProcessor(exporter)] });
  const stopTracing = exportTraces(runtime, { tracerProvider });
  return async () => {
    // In this order, the spans of the requests that are handed over are sent too.
    await runtime.close();
    await stopTracing();
    await tracerProvider.shutdown();
  };
}
