import { MillraceError } from "@millrace/core";
import { APPROVAL, type HandlerDefinition, inputSchemaOf, numbered } from "@millrace/core/internal";
import { decide } from "./callback.ts";
import type { Frame } from "./frame.ts";
import { ENTERED } from "./journal.ts";
import { askVerdict } from "./suspension.ts";

/** Whether a person was asked about this step, which then governs whatever its code says now. */
export function wasGated(frame: Frame): boolean {
  return frame.record?.asked.has(APPROVAL) ?? false;
}

/** Waits for approval where the block needs it. Gives the input that the person put in its place, if any. */
export async function approve(frame: Frame, given: unknown, parsed: unknown): Promise<{ value: unknown } | undefined> {
  const { block } = frame;
  const { name, needsApproval } = block;
  if (!wasGated(frame) && typeof needsApproval === "function") {
    if (!(await decide(frame, { segment: APPROVAL }, "needsApproval", needsApproval, parsed, Boolean)))
      return undefined;
  }
  const question = { effect: APPROVAL, kind: "approval", prompt: `Allow "${name}" to run?`, input: given } as const;
  frame.ensureRecord();
  const { approved, reason, given: edited } = await askVerdict(frame, question, "input", inputSchemaOf(block));
  if (approved) return edited;
  throw new MillraceError(
    "approval_denied",
    `Approval for "${name}" was denied, so it did not run.${reason ? ` Reason: ${reason}` : ""}`,
  );
}

/**
 * For a handler that must not be entered twice unasked: commits that it is being entered, after dealing with an entry
 * whose outcome is unknown. Gives the output that a person supplied in place of running it again, if any.
 */
export async function enterOnce(
  frame: Frame,
  block: HandlerDefinition,
  input: unknown,
): Promise<{ value: unknown } | undefined> {
  const { record, run } = frame;
  if (record?.interrupted) {
    const unknown = `Block "${block.name}" was interrupted, and may or may not have taken effect.`;
    if (block.onInterrupted === "fail") throw new MillraceError("outcome_unknown", unknown);
    const effect = numbered(":interrupted", record.entries);
    const question = { effect, kind: "interrupted", prompt: `${unknown} Run it again?`, input } as const;
    const { approved, reason, given } = await askVerdict(frame, question, "output", block.outputSchema);
    if (given) return given;
    if (!approved) throw new MillraceError("outcome_unknown", reason ? `${unknown} Reason: ${reason}` : unknown);
  }
  frame.emit("decision", { name: ENTERED });
  await run.writer.commit();
  frame.assertOpen();
  return undefined;
}
