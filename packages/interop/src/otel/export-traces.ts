import type { Item, RequestItem } from "@millrace/core";
import { flowDefinitionOf, invalidDefinition, isEnded } from "@millrace/core/internal";
import type { Runtime } from "@millrace/server";
import { type Tracer, type TracerProvider, trace } from "@opentelemetry/api";
import { itemsSoFar } from "../shared/progress.ts";
import { hasCode } from "../shared/wire.ts";
import { parentOf } from "./parent.ts";
import { Stretch } from "./stretch.ts";

/** The options of {@link exportTraces}. */
export interface ExportTracesOptions {
  /** By default, the one that is registered globally. */
  tracerProvider?: TracerProvider;
  /** Used in place of the provider's. */
  tracer?: Tracer;
  /** Adds prompts, answers, tools' arguments and results, and errors in full. Default `false`. */
  captureContent?: boolean;
  /** The share of the requests with no `traceparent` that are marked as sampled, from 0 to 1. Default 1. */
  sampleRatio?: number;
}

/** How often to ask after requests that have gone quiet. */
const SWEEP_MS = 30_000;

/** A request that this process is running. */
interface Watched {
  /** Absent while what came before is being read. Until then, items wait in `backlog`. */
  stretch?: Stretch;
  backlog: Item[];
  isQuiet: boolean;
}

class Exporter {
  readonly #runtime: Runtime;
  readonly #tracer: Tracer;
  readonly #options: ExportTracesOptions;
  readonly #watched = new Map<string, Watched>();
  readonly #reads = new Set<Promise<void>>();
  #sweeper: NodeJS.Timeout | undefined;

  constructor(runtime: Runtime, options: ExportTracesOptions) {
    this.#runtime = runtime;
    this.#options = options;
    this.#tracer = options.tracer ?? (options.tracerProvider ?? trace).getTracer("@millrace/interop");
  }

  add(item: Item, sessionId: string): void {
    const watched = this.#watched.get(item.requestId);
    if (watched && !watched.stretch) watched.backlog.push(item);
    else if (item.type !== "request") {
      if (watched) watched.isQuiet = false;
      watched?.stretch?.add(item);
    } else if (item.status === "running") {
      this.#end(item.requestId);
      this.#begin(item, sessionId);
    } else if (watched) this.#end(item.requestId, item);
    else if (isEnded(item.status)) {
      // It was cancelled while it waited. A span of no length tells how the trace ends.
      this.#begin(item, sessionId);
      this.add(item, sessionId);
    }
  }

  async stop(): Promise<void> {
    while (this.#reads.size) await Promise.all(this.#reads);
    for (const requestId of this.#watched.keys()) this.#end(requestId);
  }

  #begin(first: RequestItem, sessionId: string): void {
    const { requestId, action } = first;
    const { captureContent, sampleRatio = 1 } = this.#options;
    const watched: Watched = { backlog: [], isQuiet: false };
    this.#watched.set(requestId, watched);
    this.#sweeper ??= setInterval(() => this.#sweep(), SWEEP_MS).unref();

    const open = (flowKind: string, items: Item[]): void => {
      const before = items.filter(({ sequenceNumber }) => sequenceNumber < first.sequenceNumber);
      const earlier = before.filter((item) => item.requestId === requestId);
      const { traceparent } = earlier[0]?.type === "request" ? earlier[0] : first;
      const parent = parentOf(requestId, traceparent, sampleRatio);
      const log = captureContent && items.length ? [...before, first] : undefined;
      watched.stretch = new Stretch({ tracer: this.#tracer, parent, sessionId, flowKind, log }, first, earlier);
      for (const item of watched.backlog.splice(0)) this.add(item, sessionId);
    };

    // Most requests begin at once, and their first item says all that is needed.
    const [flowKind = "unknown", other] = this.#kindsWith(action);
    if (("input" in first || "traceparent" in first) && !other && !captureContent) {
      open(flowKind, []);
      return;
    }
    const request = this.#runtime.request(requestId);
    const source = captureContent ? this.#runtime.session(sessionId) : request;
    const reading = Promise.all([other ? request.summary() : { flowKind }, itemsSoFar(source)])
      .then(
        ([summary, items]) => open(summary.flowKind, items),
        // The session is gone or the runtime has closed. The spans are still worth having, if in a trace apart.
        () => open(flowKind, []),
      )
      .catch((error: unknown) => {
        this.#end(requestId);
        this.#runtime.logger.warn("A request's spans could not be made.", { requestId, error: String(error) });
      })
      .finally(() => this.#reads.delete(reading));
    this.#reads.add(reading);
  }

  #kindsWith(action: string): Set<string> {
    const flows = this.#runtime.flows.filter((flow) => flowDefinitionOf(flow).actions.has(action));
    return new Set(flows.map(({ kind }) => kind));
  }

  #end(requestId: string, last?: RequestItem): void {
    const watched = this.#watched.get(requestId);
    if (!watched) return;
    this.#watched.delete(requestId);
    if (this.#watched.size === 0) {
      clearInterval(this.#sweeper);
      this.#sweeper = undefined;
    }
    watched.stretch?.end(last);
  }

  /** A request whose session is deleted, or which another process takes over or cancels, commits no last item here. */
  #sweep(): void {
    for (const [requestId, watched] of this.#watched) {
      const endIf = (isGone: boolean): void => {
        if (isGone && watched.isQuiet && this.#watched.get(requestId) === watched) this.#end(requestId);
      };
      if (watched.isQuiet && watched.stretch) {
        this.#runtime
          .request(requestId)
          .summary()
          .then(
            ({ status }) => endIf(status !== "running"),
            (error: unknown) => endIf(hasCode(error, "not_found") || hasCode(error, "closed")),
          );
      }
      watched.isQuiet = true;
    }
  }
}

/**
 * Turns what this runtime runs into OpenTelemetry spans, with the GenAI semantic conventions. All the spans of a
 * request are one trace, whichever processes run it. Gives a function that stops, and resolves once every span has ended.
 */
export function exportTraces(runtime: Runtime, options: ExportTracesOptions = {}): () => Promise<void> {
  const { sampleRatio = 1 } = options;
  if (typeof runtime?.observe !== "function")
    throw invalidDefinition("Give exportTraces a runtime, from createRuntime.");
  if (!(sampleRatio >= 0 && sampleRatio <= 1)) throw invalidDefinition(`sampleRatio is ${sampleRatio}. Give 0 to 1.`);
  const exporter = new Exporter(runtime, options);
  const unobserve = runtime.observe((item, sessionId) => exporter.add(item, sessionId));
  return () => {
    unobserve();
    return exporter.stop();
  };
}
