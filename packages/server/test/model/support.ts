import type { LanguageModelV4CallOptions, LanguageModelV4StreamPart } from "@ai-sdk/provider";
import { type AnyBlock, type Context, defineFlow, type Item } from "@millrace/core";
import { MockLanguageModelV4 } from "ai/test";
import { expect } from "vitest";

export { scriptedModel } from "@millrace/testing";

export const history = (_input: unknown, ctx: Context) => ctx.session.items.llm();

/** A flow whose action takes what the user says. */
export function chatFlow(block: AnyBlock, config: object = {}) {
  return defineFlow({ kind: "test", actions: { go: { block, userMessage: (input: never) => input } }, ...config });
}

export const ofType = <Type extends Item["type"]>(items: readonly Item[], type: Type) =>
  items.filter((item): item is Item & { type: Type } => item.type === type);

interface AnyPart {
  type: string;
  text?: string;
  toolName?: string;
  toolCallId?: string;
  input?: unknown;
  output?: { type: string; value: unknown };
  providerExecuted?: boolean;
}

const partsOf = (content: unknown): AnyPart[] =>
  typeof content === "string" ? [{ type: "text", text: content }] : (content as AnyPart[]);

/** One line for each message of a prompt, or for each of its parts. */
export function outline(messages: readonly { role: string; content: unknown }[] = []) {
  return messages.flatMap(({ role, content }) =>
    partsOf(content).map((part) => {
      if (part.type === "text") return `${role}: ${part.text}`;
      if (part.type === "tool-call") return `call ${part.toolName} ${JSON.stringify(part.input)}`;
      if (!part.output) return `${role} ${part.type}`;
      const { type, value } = part.output;
      return `${type.startsWith("error") ? "error" : "result"} ${typeof value === "string" ? value : JSON.stringify(value)}`;
    }),
  );
}

export function finish(unified = "stop"): LanguageModelV4StreamPart {
  const inputTokens = { total: 10, noCache: 10, cacheRead: undefined, cacheWrite: undefined };
  const usage = { inputTokens, outputTokens: { total: 5, text: 5, reasoning: undefined } };
  return { type: "finish", finishReason: { unified: unified as "stop", raw: unified }, usage };
}

export const says = (delta: string, id = "t"): LanguageModelV4StreamPart[] => [
  { type: "text-start", id },
  { type: "text-delta", id, delta },
  { type: "text-end", id },
];

export const asks = (toolName: string, input = "{}", toolCallId = "c1", more = {}): LanguageModelV4StreamPart => ({
  type: "tool-call",
  ...{ toolCallId, toolName, input, ...more },
});

/** Ends a list of parts with a stream that stays open and silent. */
export const HANG = { type: "raw", rawValue: "hang" } as const;

type Parts = LanguageModelV4StreamPart[];

/** The AI SDK's own mock, which streams these parts as they are. */
export function rawModel(answers: Parts[] | ((call: LanguageModelV4CallOptions) => Parts), provider = "mock") {
  let next = 0;
  return new MockLanguageModelV4({
    provider,
    doStream: async (call) => {
      const parts = typeof answers === "function" ? answers(call) : (answers[next++] ?? []);
      const start = (controller: ReadableStreamDefaultController) => {
        for (const part of parts) if (part !== HANG) controller.enqueue(part);
        if (!parts.includes(HANG)) controller.close();
      };
      return { stream: new ReadableStream({ start }) };
    },
  });
}

/** The rules that providers hold a conversation to. */
export function expectValid(messages: readonly { role: string; content: unknown }[]) {
  const used = new Set<string>();
  let open: unknown[] = [];
  for (const { role, content } of messages) {
    const parts = partsOf(content);
    expect(parts.some((part) => (part.type === "text" ? part.text?.trim() : part.type !== "reasoning"))).toBe(true);
    expect(role === "tool" ? parts.map((part) => part.toolCallId) : []).toEqual(open);
    const calls = parts.filter((part) => part.type === "tool-call" && !part.providerExecuted);
    for (const { toolCallId = "", toolName, input } of calls) {
      expect(toolCallId === "" || used.has(toolCallId)).toBe(false);
      used.add(toolCallId);
      expect(toolName).toMatch(/^[\w-]{1,64}$/);
      expect(input?.constructor).toBe(Object);
    }
    open = calls.map((part) => part.toolCallId);
  }
  expect(open).toEqual([]);
}
