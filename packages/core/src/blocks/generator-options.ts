import type { LanguageModelV2, LanguageModelV3, LanguageModelV4, LanguageModelV4CallOptions } from "@ai-sdk/provider";
import type { ModelMessage, ProviderOptions } from "@ai-sdk/provider-utils";
import type { MessageFile } from "../items/types.ts";
import type { AnyBlock, Block, MaybePromise } from "./types.ts";

/** An AI SDK model, or a name such as `"openai/gpt-5-mini"`. */
export type Model = LanguageModelV4 | LanguageModelV3 | LanguageModelV2 | string;

/** What a user says: text, with images and files if need be. */
export type UserContent = string | { text?: string; files?: readonly MessageFile[] };

/** A value, or a function of the block's input and context that gives one. */
export type Dynamic<Value, Input, Ctx> = Value | ((input: Input, ctx: Ctx) => MaybePromise<Value>);

/** A tool that the provider runs. Made with `providerTool`. */
export interface ProviderTool {
  readonly kind: "provider-tool";
  readonly name: string;
  readonly tool: object;
}

/** What a model can call. */
export type Tool = AnyBlock | ProviderTool;

/** Replaces a long history's older turns by a summary, which is recorded and made once. */
export interface CompactOptions {
  /** Gets the previous summary, if any, and the turns since as one text. Gives the new summary. */
  block: Block<string, string>;
  /** Compacts once the history is estimated to be longer than this. */
  afterTokens: number;
  /** How many of the newest turns stay word for word. Default 2. */
  keepTurns?: number;
}

/** The AI SDK's call settings, passed on as they are. */
export type CallSettings = Pick<
  LanguageModelV4CallOptions,
  | "maxOutputTokens"
  | "temperature"
  | "topP"
  | "topK"
  | "presencePenalty"
  | "frequencyPenalty"
  | "stopSequences"
  | "seed"
  | "reasoning"
  | "headers"
>;

/** The options that only a generator has. */
export interface GeneratorOptions<Input, Ctx> extends CallSettings {
  /** A list is tried in order. By default, the runtime's `defaultModel`. */
  model?: Dynamic<Model | readonly Model[], Input, Ctx>;
  /** The instructions. */
  prompt?: Dynamic<string, Input, Ctx>;
  /** Material for this run, such as retrieved passages. */
  context?: Dynamic<string | readonly string[] | undefined, Input, Ctx>;
  /** Earlier turns, usually `(_input, ctx) => ctx.session.items.llm()`. By default there are none. */
  history?: Dynamic<readonly ModelMessage[], Input, Ctx>;
  /** By default the input if it is a string, else the action's user message, else the input as JSON. */
  user?: Dynamic<UserContent, Input, Ctx>;
  tools?: Dynamic<readonly Tool[], Input, Ctx>;
  /** Applies to the first call; later ones are free to answer. */
  toolChoice?: "auto" | "none" | "required" | { type: "tool"; toolName: string };
  /** The most rounds of the tool loop. Past it the generator fails with `max_steps`. Default 20. */
  maxSteps?: number;
  /** The session-state fields that the model sees. By default, those that the generator and its tools declare. */
  showState?: boolean | readonly string[];
  /** Fails with `budget_exceeded` rather than call the model again past this many tokens, sub-agents included. */
  budget?: { maxTokens: number };
  compact?: CompactOptions;
  /** How long a model may send nothing before the call counts as failed. Default 120,000. */
  stallTimeoutMs?: number;
  providerOptions?: ProviderOptions;
}
