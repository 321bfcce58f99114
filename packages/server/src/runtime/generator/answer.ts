import type { ModelPart } from "@millrace/core";
import type { StreamPart } from "../../model/adapter.ts";
import { StreamedText } from "../streamed-text.ts";
import type { Transcript } from "./transcript.ts";

type Part<Type> = Extract<StreamPart, { type: Type }>;
type TextPart = ModelPart & { type: "text" | "reasoning" };

/** A message or a reasoning that is being streamed. */
interface Text {
  type: "text" | "reasoning";
  id: string;
  text: string;
  /** These two are set by its first delta. */
  format?: "json";
  deltas?: StreamedText;
  isClosed?: true;
}

/** A part of the answer, and the stretch of a text that it has filled. */
interface Span {
  part: TextPart;
  text: Text;
  start: number;
  end: number;
}

/** Gathers one call's stream into parts, and puts on the screen what need not wait for the call's end. */
export class Answer {
  readonly parts: ModelPart[] = [];
  /** The calls of our own tools. They are shown once the whole answer is in, since they do not run before. */
  readonly toolCalls: { part: ModelPart & { type: "tool-call" }; call: Part<"tool-call"> }[] = [];
  /** The ids of what it has put on the screen. */
  readonly shown: string[] = [];
  warnings: Part<"model-call-start">["warnings"] = [];
  end: Part<"model-call-end"> | undefined;
  readonly #transcript: Transcript;
  readonly #expectsJson: boolean;
  /** Our ids of the calls that the provider runs, by its own. A result may come some calls later. */
  readonly #providerCalls: Map<string, string>;
  readonly #spans: Span[] = [];
  readonly #open = { text: new Map<string, Span>(), reasoning: new Map<string, Span>() };

  constructor(transcript: Transcript, expectsJson: boolean, providerCalls: Map<string, string>) {
    this.#transcript = transcript;
    this.#expectsJson = expectsJson;
    this.#providerCalls = providerCalls;
  }

  get text(): string {
    return this.#spans
      .map(({ text, start, end }) => (text.type === "text" ? text.text.slice(start, end) : ""))
      .join("");
  }

  take(part: StreamPart): void {
    switch (part.type) {
      case "text-delta":
      case "text-start":
      case "text-end":
        this.#grow("text", part);
        break;
      case "reasoning-delta":
      case "reasoning-start":
      case "reasoning-end":
        this.#grow("reasoning", part);
        break;
      case "model-call-start":
        this.warnings = part.warnings;
        break;
      case "model-call-end":
        this.end = part;
        break;
      default:
        this.#add(part);
    }
  }

  /** Replaces the deltas by whole texts, and gives the ids of the messages. */
  closeTexts(): string[] {
    const texts = new Set<Text>();
    for (const { part, text, start, end } of this.#spans) {
      if (end === start) continue;
      part.id = text.id;
      if (end - start < text.text.length) part.range = [start, end];
      texts.add(text);
    }
    for (const text of texts) this.#close(text);
    return [...texts].filter(({ type }) => type === "text").map(({ id }) => id);
  }

  #close(streamed: Text): void {
    const { type, id, text, format, isClosed } = streamed;
    if (isClosed || !text) return;
    streamed.isClosed = true;
    const fields = { id, role: "assistant", text, status: "completed" } as const;
    if (type === "text") this.#transcript.emit("message", "model", { ...fields, format });
    else this.#transcript.emit("reasoning", "model", fields);
  }

  #grow(type: Text["type"], given: Part<`${Text["type"]}-${"start" | "delta" | "end"}`>): void {
    const span = this.#open[type].get(given.id) ?? this.#begin(type, given.id);
    // A signature may come with any chunk, the last included.
    if (given.providerMetadata) span.part.providerMetadata = merged(span.part.providerMetadata, given.providerMetadata);
    if (given.type === "text-end" || given.type === "reasoning-end") this.#open[type].delete(given.id);
    // A screen should not show the model as thinking while it answers. A message waits, since more may join it.
    if (given.type === "reasoning-end") this.#close(span.text);
    if (!("text" in given) || !given.text) return;
    const { text } = span;
    text.deltas ??= this.#beginDeltas(text, given.text);
    text.text += given.text;
    span.end = text.text.length;
    text.deltas.add(given.text, text.text);
  }

  #beginDeltas(text: Text, first: string): StreamedText {
    const { type, id } = text;
    if (this.#expectsJson && type === "text" && /^\s*([{[]|$)/.test(first)) text.format = "json";
    const fields = { id: this.#show(id), phase: this.#transcript.phase("model"), format: text.format };
    return new StreamedText(this.#transcript.frame, `${type}-delta`, fields);
  }

  /** Providers begin a new part at each citation, in mid-sentence. Texts that follow each other are one message. */
  #begin(type: Text["type"], providerId: string): Span {
    const last = this.#spans.at(-1);
    const follows = type === "text" && this.#open.text.size === 0 && last?.text.type === "text";
    const continues = follows && this.parts.findLast((part) => part.type !== "source") === last.part;
    const text = continues ? last.text : { type, id: this.#transcript.frame.run.newId(), text: "" };
    const span = { part: { type }, text, start: text.text.length, end: text.text.length };
    this.parts.push(span.part);
    this.#spans.push(span);
    this.#open[type].set(providerId, span);
    return span;
  }

  #show(id: string = this.#transcript.frame.run.newId()): string {
    this.shown.push(id);
    return id;
  }

  #add(given: StreamPart): void {
    const transcript = this.#transcript;
    const own = "providerMetadata" in given && given.providerMetadata && { providerMetadata: given.providerMetadata };
    if (given.type === "tool-call") {
      const { toolCallId = "", toolName, input, providerExecuted } = given;
      const part = { type: given.type, id: transcript.frame.run.newId(), toolCallId, ...own };
      this.parts.push(part);
      if (!providerExecuted) return void this.toolCalls.push({ part, call: given });
      this.#providerCalls.set(toolCallId, part.id);
      transcript.emit("tool-call", "tool-call", { id: this.#show(part.id), toolName, input, providerExecuted });
    } else if (given.type === "tool-result" || given.type === "tool-error") {
      const { toolCallId, toolName } = given;
      const id = this.#providerCalls.get(toolCallId);
      if (!id || !given.providerExecuted || (given.type === "tool-result" && given.preliminary)) return;
      const failed = { code: "model_error", message: `The provider's tool "${toolName}" failed.` };
      const outcome = given.type === "tool-result" ? { output: given.output } : { output: given.error, error: failed };
      transcript.emit("tool-result", "tool-result", { id, toolName, providerExecuted: true, ...outcome });
      this.parts.push({ type: "tool-result", id, toolCallId, ...own });
    } else if (given.type === "source") {
      const id = this.#show();
      const where =
        given.sourceType === "url" ? { url: given.url } : { mediaType: given.mediaType, filename: given.filename };
      transcript.emit("source", "model", { id, title: given.title, ...where });
      this.parts.push({ type: "source", id });
    } else if (given.type === "file") {
      const id = this.#show();
      const files = [{ data: given.file.uint8Array, mediaType: given.file.mediaType }];
      transcript.emit("message", "model", { id, role: "assistant", text: "", status: "completed", files });
      this.parts.push({ type: "file", id, ...own });
    } else if (given.type === "reasoning-file") {
      this.parts.push({ type: given.type, data: given.file.base64, mediaType: given.file.mediaType, ...own });
    } else if (given.type === "custom") this.parts.push({ type: given.type, kind: given.kind, ...own });
  }
}

type Metadata = NonNullable<ModelPart["providerMetadata"]>;

function merged(earlier: Metadata | undefined, later: Metadata): Metadata {
  if (!earlier) return later;
  const entries = Object.entries(later).map(([provider, fields]) => [provider, { ...earlier[provider], ...fields }]);
  return { ...earlier, ...Object.fromEntries(entries) };
}
