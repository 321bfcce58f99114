import type { LanguageModelV4Prompt, LanguageModelV4ToolResultPart } from "@ai-sdk/provider";
import type { Reading } from "../flow/read-document.ts";
import type { Report } from "../flow/research.ts";

/** What each of the assistant's tools gives. */
interface Outputs {
  research: Report;
  read_document: Reading;
  list_drafts: { files: string[] };
  read_drafts: { path: string; content: string };
  write_drafts: { path: string };
  save_draft: { savedTo: string };
}

type ToolName = keyof Outputs;

/** What the model does next: says something, or calls a tool. */
export type Move = string | { tool: ToolName; input: object };

const resultsIn = (messages: LanguageModelV4Prompt): LanguageModelV4ToolResultPart[] =>
  messages.flatMap(({ role, content }) =>
    role === "tool" ? content.filter((part) => part.type === "tool-result") : [],
  );

function outputsOf<Name extends ToolName>(results: LanguageModelV4ToolResultPart[], name: Name): Outputs[Name][] {
  const values = results.flatMap(({ toolName, output }): unknown[] =>
    toolName === name && output.type === "json" ? [output.value] : [],
  );
  // The tool of this name made them.
  return values as Outputs[Name][];
}

/** A prompt, as the rules read it. */
export class Conversation {
  /** What the user has just said. */
  readonly message: string;
  readonly #before: LanguageModelV4ToolResultPart[];
  readonly #since: LanguageModelV4ToolResultPart[];

  constructor(prompt: LanguageModelV4Prompt) {
    const at = prompt.findLastIndex(({ role }) => role === "user");
    const latest = prompt[at];
    const texts = latest?.role === "user" ? latest.content.filter((part) => part.type === "text") : [];
    this.message = texts.at(-1)?.text.trim() ?? "";
    this.#before = resultsIn(prompt.slice(0, at));
    this.#since = resultsIn(prompt.slice(at));
  }

  /** What a tool gave in this turn, if it has been called. */
  result<Name extends ToolName>(name: Name): Outputs[Name] | undefined {
    return outputsOf(this.#since, name).at(-1);
  }

  /** What a tool gave in earlier turns, oldest first. */
  earlier<Name extends ToolName>(name: Name): Outputs[Name][] {
    return outputsOf(this.#before, name);
  }

  /** The tool that was called last before this turn. */
  get previousTool(): string | undefined {
    return this.#before.at(-1)?.toolName;
  }

  /** Why a tool failed in this turn, or was not allowed to run. */
  get failure(): string | undefined {
    return this.#since.flatMap(({ output }) => (output.type === "error-text" ? output.value : [])).at(-1);
  }
}
