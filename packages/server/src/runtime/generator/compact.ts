import { type CompactOptions, definitionOf, escapeName, estimateTokens } from "@millrace/core/internal";
import type { ModelMessage } from "ai";
import { currentView, DEFAULT_TURNS, readWindow } from "../../model/history.ts";
import type { Frame } from "../frame.ts";
import { type Outcome, runStep } from "../step.ts";

/** A tool's result is mostly bulk, and what mattered of it is in the answer that followed. */
const MAX_RESULT_LENGTH = 2000;

function linesOf({ role, content }: ModelMessage): string[] {
  if (typeof content === "string") return [`${role}: ${content}`];
  return content.flatMap((part) => {
    if (part.type === "text") return `${role}: ${part.text}`;
    if (part.type === "file") return `${role} attached a file: ${part.filename ?? part.mediaType}`;
    if (part.type === "tool-call") return `${role} called ${part.toolName}: ${JSON.stringify(part.input)}`;
    if (part.type !== "tool-result" || !("value" in part.output)) return [];
    const verb = part.output.type.startsWith("error") ? "failed" : "gave";
    return `${part.toolName} ${verb}: ${JSON.stringify(part.output.value).slice(0, MAX_RESULT_LENGTH)}`;
  });
}

/** Summarises the older turns once the history has grown too long. The summary is committed with the block's result. */
export async function compact(frame: Frame, { block, afterTokens, keepTurns = 2 }: CompactOptions): Promise<void> {
  const { run } = frame;
  const limits = { maxTurns: 2 * DEFAULT_TURNS + keepTurns, maxTokens: Number.POSITIVE_INFINITY };
  const window = await frame.hold(currentView(run, limits).then((view) => readWindow(run, view)));
  if (window.turns.length < DEFAULT_TURNS && estimateTokens(window.messages()) <= afterTokens) return;
  const older = window.turns.slice(keepTurns);
  const through = older[0]?.first;
  if (through === undefined) return;
  const lines = older.reverse().flatMap(({ messages }) => messages.flatMap(linesOf));
  const input = (window.summary ? [`The summary so far: ${window.summary}`, ...lines] : lines).join("\n");

  const segment = `${escapeName(block.name)}@compact`;
  if (frame.record?.children.get(segment)?.end) return;
  let failure: string | undefined;
  const onEnd = (outcome: Outcome): void => {
    const text = !outcome.error && outcome.output;
    if (typeof text === "string" && text.trim()) frame.emit("summary", { text, through });
    else failure = outcome.error?.code ?? "invalid_output";
  };
  try {
    await runStep(frame, { block: { ...definitionOf(block), visibility: "trace" }, segment, input, onEnd });
  } catch (error) {
    if (!failure) throw error;
  }
  // A summariser that fails must not make the session unusable. The next turn tries it again.
  if (failure)
    run.engine.logger.warn("A history could not be summarised.", {
      requestId: run.requestId,
      blockName: block.name,
      code: failure,
    });
}
