import type {
  DeltaItem,
  Item,
  MessageFile,
  MessageItem,
  RequestItem,
  ResumptionItem,
  SourceItem,
  SuspensionItem,
  ToolCallItem,
  ToolResultItem,
} from "@millrace/core";
import { base64Of, isPlainObject, toPlainJson } from "@millrace/core/internal";
import type { UIMessageChunk } from "ai";
import { CUT_SHORT, isGateOf } from "../shared/progress.ts";
import { ChunkLog } from "./chunk-log.ts";

/** The tool part that stands for `ctx.suspend`. */
export const QUESTION_TOOL = "question";

type Said = Pick<MessageItem, "id" | "text" | "files" | "parentCallId" | "blockName"> & {
  type: "message" | "reasoning";
};

export function dataUrl({ data, mediaType }: MessageFile): string {
  return `data:${mediaType};base64,${typeof data === "string" ? base64Of(data) : Buffer.from(data).toString("base64")}`;
}

function sourceChunk({ id: sourceId, url, title, filename, mediaType = "text/plain" }: SourceItem): UIMessageChunk {
  if (url !== undefined) return { type: "source-url", sourceId, url, title };
  return { type: "source-document", sourceId, mediaType, title: title ?? filename ?? "", filename };
}

/**
 * A request's items as the chunks of one assistant message. The chunks follow from the items alone, so a stream can
 * be taken up at any item, by any process. The message is one step wherever it can be, to keep all of it retractable.
 */
export class Reply {
  readonly chunks = new ChunkLog();
  /** How much of each streaming text has been sent. */
  readonly #texts = new Map<string, { type: "text" | "reasoning"; length: number }>();
  /** The calls that are shown and have no result yet. */
  readonly #calls = new Map<string, ToolCallItem>();
  readonly #denied = new Set<string>();
  /** The open suspensions. `part` is the id of the tool part that shows one, once there is such a part. */
  readonly #asks = new Map<string, { suspension: SuspensionItem; part?: string }>();
  readonly #said = new Set<string>();

  constructor() {
    this.chunks.beginStep();
  }

  add(item: Item): void {
    const { chunks } = this;
    switch (item.type) {
      case "text-delta":
      case "reasoning-delta":
        if (!item.parentCallId) this.#grow(item, item.text);
        break;
      case "message":
      case "reasoning":
        if (item.role === "assistant") this.#say(item);
        break;
      case "tool-call":
        if (item.parentCallId) break;
        this.#calls.set(item.id, item);
        this.#showCall(item.id, item.toolName, item.input);
        break;
      case "tool-result":
        if (this.#calls.delete(item.id)) chunks.write(item.id, this.#resultChunk(item));
        break;
      case "source":
        chunks.write(item.id, sourceChunk(item));
        break;
      case "component":
        this.#said.add(item.id);
        chunks.write(item.id, { type: `data-${item.component}`, id: item.id, data: toPlainJson(item.data) });
        break;
      case "status":
        chunks.write(item.id, { type: "data-status", data: { text: item.text }, transient: true });
        break;
      case "state": {
        const data = toPlainJson({ scope: item.scope, change: item.change });
        chunks.write(undefined, { type: "data-state", data, transient: true });
        break;
      }
      case "suspension":
        if (item.kind !== "timer") this.#asks.set(item.id, { suspension: item });
        break;
      case "resumption":
        this.#settle(item);
        break;
      case "retraction":
        for (const held of [this.#texts, this.#calls, this.#said]) for (const id of item.ids) held.delete(id);
        chunks.retract(new Set(item.ids));
        break;
      case "request":
        if (item.status === "suspended") this.#ask();
        else if (item.status === "completed") this.#showOutput(item);
    }
  }

  /** The last chunks of a stream, given the item at which the request stopped, if it did. */
  static ending(stop: RequestItem | undefined): UIMessageChunk[] {
    const step = { type: "finish-step" } as const;
    if (stop?.status === "cancelled") return [step, { type: "abort", reason: stop.error?.message }];
    if (!stop || stop.error) return [{ type: "error", errorText: stop?.error?.message ?? CUT_SHORT }];
    return [step, { type: "finish", finishReason: stop.status === "suspended" ? "tool-calls" : "stop" }];
  }

  #grow({ id, type: itemType }: DeltaItem | Said, delta: string): void {
    if (!delta) return;
    const type = itemType.startsWith("reasoning") ? "reasoning" : "text";
    const sent = this.#texts.get(id)?.length;
    if (sent === undefined) this.chunks.write(id, { type: `${type}-start`, id });
    if (type === "text") this.#said.add(id);
    this.#texts.set(id, { type, length: (sent ?? 0) + delta.length });
    this.chunks.write(id, { type: `${type}-delta`, id, delta });
  }

  #say(item: Said): void {
    const { id, text, files = [], parentCallId: toolCallId, blockName } = item;
    if (toolCallId) {
      if (item.type !== "message" || !text) return;
      this.chunks.write(id, { type: "data-subagent", id, data: { toolCallId, blockName, text } });
      return;
    }
    this.#grow(item, text.slice(this.#texts.get(id)?.length ?? 0));
    const open = this.#texts.get(id);
    this.#texts.delete(id);
    if (open) this.chunks.write(id, { type: `${open.type}-end`, id });
    for (const file of files) {
      this.#said.add(id);
      this.chunks.write(id, { type: "file", mediaType: file.mediaType, url: dataUrl(file) });
    }
  }

  /** An action that showed nothing answers with its output. */
  #showOutput({ requestId: id, output }: RequestItem): void {
    if (this.#said.size || output === undefined) return;
    if (typeof output === "string") this.#say({ id, type: "message", text: output });
    else this.chunks.write(id, { type: "data-output", id, data: toPlainJson(output) });
  }

  /** `providerExecuted` tells the page that the call is not its to run, and that no result has to be sent back. */
  #showCall(toolCallId: string, toolName: string, given: unknown, providerExecuted = true): void {
    const input = toPlainJson(given);
    this.chunks.write(toolCallId, { type: "tool-input-available", toolCallId, toolName, input, providerExecuted });
  }

  #resultChunk({ id: toolCallId, output, error }: ToolResultItem): UIMessageChunk {
    if (this.#denied.delete(toolCallId)) return { type: "tool-output-denied", toolCallId };
    if (error) return { type: "tool-output-error", toolCallId, errorText: error.message };
    return { type: "tool-output-available", toolCallId, output: toPlainJson(output) };
  }

  /** Shows the open suspensions. Not before the pause, since a page cannot answer while it is streaming. */
  #ask(): void {
    const fresh = [...this.#asks.values()].filter(({ part }) => part === undefined);
    for (const ask of fresh) {
      const call = this.#calls.get(ask.suspension.parentCallId ?? "");
      if (call && isGateOf(ask.suspension, call)) ask.part = call.id;
    }
    // A page sends its answers once no call of the last step is running, and these may lie inside one that is.
    if (this.#calls.size && fresh.some(({ part }) => part === undefined)) this.chunks.beginStep();
    for (const ask of fresh) {
      const { id, kind, prompt, input, answerSchema, issues, blockName = kind } = ask.suspension;
      if (kind === "question") this.#showCall(id, QUESTION_TOOL, { prompt, answerSchema, issues }, false);
      else if (ask.part === undefined) this.#showCall(id, blockName, input);
      const toolCallId = ask.part ?? id;
      ask.part = toolCallId;
      if (kind === "question") continue;
      this.chunks.write(toolCallId, { type: "tool-approval-request", approvalId: id, toolCallId, reason: prompt });
    }
  }

  #settle({ id, outcome, answer }: ResumptionItem): void {
    const { suspension, part: toolCallId } = this.#asks.get(id) ?? {};
    this.#asks.delete(id);
    if (!suspension || toolCallId === undefined) return;
    // A page that finds an answered question in the last step sends the answer again. It sees a new step only
    // with the chunk after, so the step comes first.
    const isAsking = [...this.#asks.values()].some((ask) => ask.part && ask.suspension.kind === "question");
    if (suspension.kind === "question" && !isAsking) this.chunks.beginStep();
    const write = (chunk: UIMessageChunk): void => this.chunks.write(toolCallId, chunk);
    const isVerdict = outcome === "answered" && suspension.kind !== "question";
    const given = isPlainObject(answer) ? answer : {};
    const approved = given.approved === true;
    const reason = typeof given.reason === "string" ? given.reason : undefined;
    if (isVerdict) write({ type: "tool-approval-response", approvalId: id, approved, reason });
    if (toolCallId !== id) {
      // The call's own result follows.
      if (isVerdict && !approved) this.#denied.add(toolCallId);
    } else if (isVerdict && !approved) write({ type: "tool-output-denied", toolCallId });
    else if (outcome === "answered") write({ type: "tool-output-available", toolCallId, output: toPlainJson(answer) });
    else
      write({
        type: "tool-output-error",
        toolCallId,
        errorText: outcome === "expired" ? "No answer came in time." : "The request no longer waits for this.",
      });
  }
}
