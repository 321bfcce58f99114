import type { ModelMessage, ToolResultOutput, ToolResultPart } from "@ai-sdk/provider-utils";
import type { ModelCallItem, ModelPart } from "../items/model.ts";
import type { Item, MessageItem, ReasoningItem, ToolCallItem, ToolResultItem } from "../items/types.ts";
import { toPlainJson } from "../plain-json.ts";
import { type AssistantPart, isBound, madeBy, portableParts, withoutOptions } from "./portable.ts";
import { base64Of } from "./user.ts";

/** An item that need not have been through the log. */
export type Draft<Given> = Given extends unknown ? Omit<Given, "sequenceNumber" | "requestId" | "at"> : never;

const NO_RESULT = "The call has given no result. It was interrupted, or it is still running or waiting for a person.";

export const missingResult = (): ToolResultOutput => ({ type: "error-text", value: NO_RESULT });

function outputOf(result: Draft<ToolResultItem> | undefined): ToolResultOutput {
  if (!result) return missingResult();
  const { output, error, providerExecuted } = result;
  if (error && providerExecuted) return { type: "error-json", value: toPlainJson(output) };
  if (error) return { type: "error-text", value: error.message.trim().toWellFormed() || "The tool failed." };
  if (typeof output === "string") return { type: "text", value: output.toWellFormed() };
  return { type: "json", value: toPlainJson(output) };
}

/** A model can make a name up, and providers check the names in the history too. */
const acceptedName = (name: string): string => name.replace(/[^\w-]/g, "_").slice(0, 64) || "unnamed";

/** The items that the parts of model calls refer to. The live loop, the history and the trace all read through this. */
export class ItemIndex {
  readonly texts = new Map<string, Draft<MessageItem | ReasoningItem>>();
  readonly calls = new Map<string, Draft<ToolCallItem>>();
  /** The latest of each call: a real result replaces the one that an abort left. */
  readonly results = new Map<string, Draft<ToolResultItem>>();

  constructor(items: Iterable<Draft<Item>> = []) {
    for (const item of items) this.add(item);
  }

  add(item: Draft<Item>): void {
    if (item.type === "message" || item.type === "reasoning") this.texts.set(item.id, item);
    else if (item.type === "tool-call") this.calls.set(item.id, item);
    else if (item.type === "tool-result") this.results.set(item.id, item);
  }

  /** What a call said, without its reasoning. */
  textOf(parts: readonly ModelPart[] = []): string {
    return parts.map((part) => (part.type === "text" ? this.#text(part) : "")).join("");
  }

  /** One step: the model's answer, then a result for each of its calls. Empty where it said nothing. */
  stepMessages({ parts = [], provider }: Draft<ModelCallItem>): ModelMessage[] {
    let content: AssistantPart[] = [];
    let results: ToolResultPart[] = [];
    let isWhole = true;
    for (const part of parts) {
      if (part.type === "source") continue;
      const made = this.#toPart(part);
      isWhole &&= made !== undefined;
      // White space counts only between other texts, or where it carries a signature.
      if (!made || (made.type === "text" && !made.text.trim() && !part.providerMetadata && !("range" in part)))
        continue;
      const own = part.providerMetadata && { providerOptions: part.providerMetadata };
      content.push({ ...made, ...own });
      if (part.type !== "tool-call" || made.type !== "tool-call" || made.providerExecuted) continue;
      const { toolCallId, toolName } = made;
      results.push({ type: "tool-result", toolCallId, toolName, output: outputOf(this.results.get(part.id)), ...own });
    }
    // Signed reasoning is only valid beside everything that followed it.
    if (!isWhole || !content.some(isBound)) [content, results] = [portableParts(content), results.map(withoutOptions)];
    if (!content.some(isSubstantial)) return [];
    const answer = madeBy(provider, content);
    return results.length ? [answer, { role: "tool", content: results }] : [answer];
  }

  #text({ id, range }: ModelPart & { type: "text" | "reasoning" }): string | undefined {
    const text = id === undefined ? "" : this.texts.get(id)?.text;
    return range ? text?.slice(...range) : text;
  }

  /** `undefined` where the item that it refers to is not in the index. */
  #toPart(part: ModelPart): AssistantPart | undefined {
    switch (part.type) {
      case "text":
      case "reasoning": {
        const text = this.#text(part);
        return text === undefined ? undefined : { type: part.type, text: text.toWellFormed() };
      }
      case "tool-call": {
        const call = this.calls.get(part.id);
        if (!call) return undefined;
        const { toolName, input, providerExecuted } = call;
        const named = providerExecuted ? { toolName, providerExecuted } : { toolName: acceptedName(toolName) };
        return { type: "tool-call", toolCallId: part.toolCallId, input, ...named };
      }
      case "tool-result": {
        const result = this.results.get(part.id);
        const { type, toolCallId } = part;
        return result && { type, toolCallId, toolName: result.toolName, output: outputOf(result) };
      }
      case "file": {
        const message = this.texts.get(part.id);
        const file = message?.type === "message" ? message.files?.[0] : undefined;
        return file && { type: "file", data: base64Of(file.data) ?? "", mediaType: file.mediaType };
      }
      case "reasoning-file":
        return { type: part.type, data: part.data, mediaType: part.mediaType };
      case "custom":
        return { type: part.type, kind: part.kind };
      default:
        return undefined;
    }
  }
}

/** Providers reject a message that holds nothing but reasoning or white space. */
export function isSubstantial(part: AssistantPart): boolean {
  return part.type === "text" ? part.text.trim() !== "" : part.type !== "reasoning" && part.type !== "reasoning-file";
}
