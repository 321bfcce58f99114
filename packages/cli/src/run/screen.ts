import { inspect } from "node:util";
import type { BlockEndItem, Item, RequestResult, Usage } from "@millrace/core";
import { toPlainJson } from "@millrace/core/internal";
import { note, printable, type Style, say, styled } from "../terminal.ts";

const BRIEF = 160;

function brief(value: unknown): string {
  const text = inspect(value, { breakLength: Infinity, compact: true, maxStringLength: BRIEF });
  return text.length > BRIEF ? `${text.slice(0, BRIEF).toWellFormed()}…` : text;
}

const duration = (ms: number): string => (ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`);

const tokens = ({ totalTokens, incomplete }: Usage): string =>
  totalTokens ? `, ${incomplete ? "at least " : ""}${totalTokens} tokens` : "";

/** Shows a request as it runs: its messages and its output on standard output, and the rest on standard error. */
export class Screen {
  /** The messages and reasonings whose deltas were shown. */
  readonly #streamed = new Set<string>();
  /** The text whose line is still open. */
  #open: { id: string; stream: NodeJS.WriteStream } | undefined;
  #lastMessage: string | undefined;
  #hasBegun = false;

  show(item: Item): void {
    switch (item.type) {
      case "request":
        if (item.status === "queued" && !this.#hasBegun) note("Queued behind the session's earlier requests.", "dim");
        this.#hasBegun = true;
        break;
      case "text-delta":
      case "reasoning-delta":
        this.#streamed.add(item.id);
        this.#write(item, item.type === "text-delta");
        break;
      case "message":
      case "reasoning":
        if (item.role === "user") break;
        if (!this.#streamed.has(item.id)) this.#write(item, item.type === "message");
        if (this.#open?.id === item.id) this.endLine();
        if (item.type === "message" && !item.visibility) this.#lastMessage = item.text;
        break;
      case "block-start":
        this.#line(item, "cyan", `▸ ${item.blockName}${item.attempt ? ` (attempt ${item.attempt})` : ""}`);
        break;
      case "block-end":
        this.#ended(item);
        break;
      case "tool-call":
        this.#line(item, "dim", `  calls ${item.toolName} ${brief(item.input)}`);
        break;
      case "status":
        this.#line(item, "dim", `  ${item.text}`);
        break;
      case "component":
        if (item.done) this.#line(item, "dim", `  ${item.component} ${brief(item.data)}`);
        break;
      case "source":
        this.#line(item, "dim", `  source: ${[item.title, item.url ?? item.filename].filter(Boolean).join(" ")}`);
        break;
      case "retraction":
        if (item.ids.some((id) => this.#streamed.has(id))) this.#line(item, "yellow", "  The text above is withdrawn.");
        break;
      case "suspension":
        if (item.kind !== "timer" || item.expiresAt === undefined) break;
        this.#line(item, "dim", `  sleeps until ${new Date(item.expiresAt).toISOString()}`);
        break;
    }
  }

  /** Prints the output, unless it is the message that was just shown. */
  completed({ output, usage, sessionId }: RequestResult): void {
    this.endLine();
    const json = output === undefined || typeof output === "string" ? undefined : toPlainJson(output);
    if (typeof output === "string" && output !== this.#lastMessage) say(output);
    if (json !== undefined && JSON.stringify(json) !== this.#lastMessage) say(JSON.stringify(json, null, 2));
    note(`Completed in session ${sessionId}${tokens(usage)}.`, "dim");
  }

  endLine(): void {
    this.#open?.stream.write("\n");
    this.#open = undefined;
  }

  #ended(item: BlockEndItem): void {
    const { blockName, error, willRetry, cached, durationMs } = item;
    if (!error) this.#line(item, "green", `✓ ${blockName} (${cached ? "cached" : duration(durationMs)})`);
    else if (willRetry) this.#line(item, "yellow", `↻ ${blockName}: ${error.message}`);
    else this.#line(item, "red", `✗ ${blockName}${error.blockName === blockName ? `: ${error.message}` : ""}`);
  }

  #line({ stepKey = "" }: Item, style: Style, text: string): void {
    this.endLine();
    const indent = "  ".repeat(stepKey.split("/").length - 1);
    note(text.replace(/^/gm, indent), style);
  }

  #write({ id, text, visibility }: { id: string; text: string; visibility?: "trace" }, isMessage: boolean): void {
    if (text === "") return;
    const isAnswer = isMessage && !visibility;
    const stream = isAnswer ? process.stdout : process.stderr;
    if (this.#open?.id !== id) this.endLine();
    // One delta may end between the two characters of a line break.
    const shown = text.replace(/\r$/, "");
    stream.write(isAnswer ? printable(shown) : styled("dim", shown));
    this.#open = text.endsWith("\n") ? undefined : { id, stream };
  }
}
