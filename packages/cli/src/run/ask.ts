import { MillraceError, type SuspensionItem } from "@millrace/core";
import { toPlainJson } from "@millrace/core/internal";
import type { RequestHandle } from "@millrace/server";
import { note } from "../terminal.ts";
import type { ReadLine } from "./lines.ts";

const YES = /^y(es)?$/i;
const NO = /^no?(?:$|[\s,:]+(.*))/i;

function parseJson(line: string): unknown[] {
  try {
    return [JSON.parse(line)];
  } catch {
    return [];
  }
}

/** What a typed line may mean, the likeliest first. The suspension's schema decides between them. */
function readings({ kind, answerSchema }: SuspensionItem, typed: string): unknown[] {
  const line = typed.trim();
  const no = NO.exec(line);
  if (kind !== "question") {
    if (YES.test(line)) return [{ approved: true }];
    if (no || line === "") return [{ approved: false, ...(no?.[1] && { reason: no[1] }) }];
    return line.startsWith("{") ? parseJson(line) : [];
  }
  if (answerSchema?.type === "string") return [line];
  if (answerSchema?.type === "boolean" && (YES.test(line) || no)) return [!no];
  return [...parseJson(line), line];
}

function introduce({ kind, prompt, input, answerSchema, issues = [] }: SuspensionItem): void {
  for (const { path, message } of issues) note([...path, message].join(": "), "red");
  note(`? ${prompt}`, "yellow");
  // In full: what a person approves must be what runs.
  if (input !== undefined) note(JSON.stringify(toPlainJson(input), null, 2).replace(/^/gm, "  "));
  if (kind !== "question" || !answerSchema) return;
  const { $schema: _, ...shape } = answerSchema;
  if (Array.isArray(shape.enum)) note(`  One of: ${shape.enum.join(", ")}`, "dim");
  else if (shape.type === "boolean") note("  y or n", "dim");
  else if (shape.type !== "string") note(`  JSON that fits ${JSON.stringify(shape)}`, "dim");
}

/** Gives why the line was refused, if it was. */
async function submit(request: RequestHandle, suspension: SuspensionItem, line: string): Promise<string | undefined> {
  let refusal: string | undefined;
  for (const answer of readings(suspension, line)) {
    try {
      await request.resume(suspension.id, answer);
      return undefined;
    } catch (error) {
      if (!(error instanceof MillraceError)) throw error;
      if (error.code === "already_settled") return undefined;
      if (error.code !== "invalid_input") throw error;
      refusal ??= error.message;
    }
  }
  return refusal ?? 'Answer y or n. A reason may follow, as in "n too costly".';
}

/** Asks until the suspension is settled, here or elsewhere. Gives `false` where nobody is there to answer. */
export async function ask(
  request: RequestHandle,
  suspension: SuspensionItem,
  readLine: ReadLine,
  stop: AbortSignal,
): Promise<boolean> {
  const settled = new AbortController();
  const signal = AbortSignal.any([stop, settled.signal]);
  const watching = (async () => {
    for await (const item of request.items({ cursor: suspension.sequenceNumber, until: "end", signal })) {
      if (item.type === "resumption" && item.id === suspension.id) settled.abort();
    }
    // The question stays open, and answering it reports whatever is wrong with the store.
  })().catch(() => {});
  introduce(suspension);
  try {
    while (!signal.aborted) {
      const line = await readLine(suspension.kind === "question" ? "Answer: " : "Approve? [y/N] ", signal);
      if (line === undefined) return signal.aborted;
      const refusal = await submit(request, suspension, line);
      if (!refusal) break;
      note(refusal, "red");
    }
    return true;
  } finally {
    settled.abort();
    await watching;
  }
}
