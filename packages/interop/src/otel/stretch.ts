import type { BlockEndItem, BlockStartItem, Item, ModelCallItem, ModelStartItem, RequestItem } from "@millrace/core";
import {
  type Attributes,
  type Context,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  type Tracer,
  trace,
} from "@opentelemetry/api";
import { contentAttributes, recordError, requestAttributes, responseAttributes, toJson } from "./attributes.ts";

/** What the spans of a request have in common. */
export interface Setting {
  tracer: Tracer;
  /** What the request's own spans are children of. */
  parent: Context;
  sessionId: string;
  flowKind: string;
  /** The session's items so far. Given only where content is captured. */
  log: Item[] | undefined;
}

/** A step that has begun and not ended. */
interface Step {
  start: BlockStartItem;
  parent: Step | undefined;
  children: Set<Step>;
  /** Outermost first: a generator that is a tool has two. Empty until the step ends, or something inside it begins. */
  spans: Span[];
  /** Whether it began, or did something, in this stretch. */
  isLive: boolean;
  /** The id of the approval that it waits for. */
  gate?: string;
  /** When its spans begin. */
  since: number;
  model?: { start: ModelStartItem; span: Span; hasSpoken?: true };
}

/**
 * The spans of a request from when a worker takes it to when it stops there. A span cannot outlive its process, so
 * each stretch has spans of its own, and a step that goes on over a pause has one in each.
 */
export class Stretch {
  readonly #setting: Setting;
  readonly #root: Span;
  readonly #at: number;
  readonly #steps = new Map<string, Step>();

  /** `earlier` holds the request's items before `first`. */
  constructor(setting: Setting, first: RequestItem, earlier: readonly Item[]) {
    this.#setting = setting;
    this.#at = first.at;
    const name = `${setting.flowKind}.${first.action}`;
    this.#root = this.#startSpan(`invoke_workflow ${name}`, setting.parent, first.at, {
      "gen_ai.operation.name": "invoke_workflow",
      "gen_ai.workflow.name": name,
      "millrace.request.id": first.requestId,
      "millrace.recovered": first.recovered,
    });
    for (const item of earlier) {
      if (item.type === "block-start") this.#begin(item, false);
      const ended = item.type === "block-end" && this.#steps.get(item.stepKey ?? "");
      if (ended) this.#cut(ended, first.at, "aborted");
    }
  }

  add(item: Item): void {
    this.#setting.log?.push(item);
    if (item.type === "block-start") this.#begin(item, true);
    if (item.type === "suspension")
      this.#root.addEvent("millrace.suspension", { "millrace.suspension.kind": item.kind }, item.at);
    const step = this.#steps.get(item.stepKey ?? "");
    if (!step) return;
    step.isLive = true;
    if (item.type === "block-end") this.#finish(step, item);
    else if (item.type === "model-start") this.#startModel(step, item);
    else if (item.type === "model-call") this.#finishModel(step, item);
    else if (item.type === "suspension" && item.kind === "approval") step.gate = item.id;
    else if ((item.type === "text-delta" || item.type === "reasoning-delta") && step.model && !step.model.hasSpoken) {
      step.model.hasSpoken = true;
      step.model.span.setAttribute("gen_ai.response.time_to_first_chunk", (item.at - step.model.start.at) / 1000);
    }
  }

  /** Ends every span. Without an item, the request has left this process with no word of how. */
  end(last?: RequestItem): void {
    const at = last?.at ?? Date.now();
    const status = last?.status ?? "lost";
    for (const step of this.#steps.values()) if (!step.parent) this.#cut(step, at, status);
    this.#root.setAttribute("millrace.status", status);
    if (last?.error && status !== "cancelled") recordError(this.#root, last.error, this.#setting.log !== undefined);
    this.#root.end(at);
  }

  #startSpan(name: string, parent: Context, startTime: number, own: Attributes, kind = SpanKind.INTERNAL): Span {
    const attributes = { "gen_ai.conversation.id": this.#setting.sessionId, ...own };
    return this.#setting.tracer.startSpan(name, { kind, startTime, attributes }, parent);
  }

  #begin(start: BlockStartItem, isLive: boolean): void {
    const key = start.stepKey ?? "";
    const former = this.#steps.get(key);
    if (former) this.#cut(former, start.at, "aborted");
    const parent = this.#steps.get(key.slice(0, Math.max(key.lastIndexOf("/"), 0)));
    const step: Step = { start, parent, children: new Set(), spans: [], isLive, since: Math.max(start.at, this.#at) };
    parent?.children.add(step);
    this.#steps.set(key, step);
  }

  /** The context for what happens inside a step. It starts the step's spans, and those above them. */
  #inside(step: Step | undefined): Context {
    if (step && step.spans.length === 0) this.#startSpans(step);
    return trace.setSpan(ROOT_CONTEXT, step?.spans.at(-1) ?? this.#root);
  }

  #startSpans(step: Step): void {
    const { kind, blockName = "", stepKey, attempt, parentCallId, input } = step.start;
    const common = { "millrace.block.name": blockName, "millrace.block.kind": kind, "millrace.step.key": stepKey };
    const open = (operation: string | undefined, own: Attributes): void => {
      const parent = this.#inside(step.spans.length ? step : step.parent);
      const attributes = { "gen_ai.operation.name": operation, ...common, "millrace.attempt": attempt, ...own };
      step.spans.push(this.#startSpan(`${operation ?? kind} ${blockName}`, parent, step.since, attributes));
    };
    if (this.#isTool(step)) {
      open("execute_tool", {
        "gen_ai.tool.name": blockName,
        "gen_ai.tool.type": "function",
        "gen_ai.tool.call.id": parentCallId,
        "gen_ai.tool.call.arguments": this.#setting.log && toJson(input),
      });
    }
    if (kind === "generator") open("invoke_agent", { "gen_ai.agent.name": blockName });
    if (step.spans.length === 0) open(undefined, {});
  }

  #isTool({ start, parent }: Step): boolean {
    return start.parentCallId !== undefined && start.parentCallId !== parent?.start.parentCallId;
  }

  #finish(step: Step, { at, output, error, cached }: BlockEndItem): void {
    const captures = this.#setting.log !== undefined;
    this.#inside(step);
    if (captures && this.#isTool(step)) step.spans[0]?.setAttributes({ "gen_ai.tool.call.result": toJson(output) });
    for (const span of step.spans) {
      if (error) recordError(span, error, captures);
      if (cached) span.setAttribute("millrace.cached", true);
    }
    this.#cut(step, at, undefined);
  }

  /** Ends a step's spans, after those of the steps inside it. `reason` says why, for a step that has no end. */
  #cut(step: Step, at: number, reason: string | undefined): void {
    for (const child of step.children) this.#cut(child, at, reason ?? "aborted");
    // A block that is still behind its gate has not run. Its span comes when it does.
    if (step.isLive) this.#inside(step.gate ? step.parent : step);
    for (const span of [step.model?.span, ...step.spans.toReversed()]) {
      if (reason) span?.setAttribute("millrace.status", reason);
      span?.end(at);
    }
    step.parent?.children.delete(step);
    this.#steps.delete(step.start.stepKey ?? "");
  }

  #startModel(step: Step, start: ModelStartItem): void {
    step.model?.span.end(start.at);
    const span = this.#startSpan(
      `chat ${start.modelId}`,
      this.#inside(step),
      start.at,
      requestAttributes(start),
      SpanKind.CLIENT,
    );
    step.model = { start, span };
  }

  #finishModel(step: Step, call: ModelCallItem): void {
    const { model } = step;
    if (model?.start.id !== call.id) return;
    const { log } = this.#setting;
    const { span, start } = model;
    span.setAttributes(responseAttributes(call));
    if (log && span.isRecording()) span.setAttributes(contentAttributes(log, start, call));
    if (call.error) recordError(span, call.error, log !== undefined);
    span.end(call.at);
    step.model = undefined;
  }
}
