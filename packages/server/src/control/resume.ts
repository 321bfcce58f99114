import { MillraceError } from "@millrace/core";
import { formatIssues } from "@millrace/core/internal";
import { invalidField, notFound } from "../ids.ts";
import { readItems } from "../log/rows.ts";
import { readTurn } from "../log/turns.ts";
import type { RequestRecord, RequestRef } from "../stores/store.ts";
import { checkAnswer } from "./answers.ts";
import type { Core } from "./core.ts";
import { accept } from "./input.ts";

const settled = (): MillraceError =>
  new MillraceError("already_settled", "The suspension has been answered, has expired or was withdrawn.");

export async function resumeRequest(
  core: Core,
  request: RequestRecord,
  suspensionId: string,
  given: unknown,
): Promise<void> {
  const { log } = core;
  const { sessionId, requestId } = request;
  if (typeof suspensionId !== "string") throw invalidField("suspensionId", "Give the id of a suspension item.");
  const wait = request.waits.find(({ id }) => id === suspensionId);
  if (!wait) {
    const asked = await readTurn(log.store, request, { types: ["suspension"], through: request.last });
    if (asked.some((item) => item.type === "suspension" && item.id === suspensionId)) throw settled();
    throw new MillraceError("not_found", "The request has no such suspension.");
  }
  if (wait.kind === "timer") throw invalidField("suspensionId", "This is a timer, which takes no answer.");
  const answer = accept(given, "The answer", log.limits);
  const [suspension] = await readItems(log.store, sessionId, {
    after: wait.sequenceNumber - 1,
    through: wait.sequenceNumber,
  });
  const issues = suspension?.type === "suspension" ? await checkAnswer(core, request, suspension, answer) : [];
  if (issues.length)
    throw new MillraceError("invalid_input", `The answer is invalid. ${formatIssues(issues)}`, { issues });

  await log.change(sessionId, { requestId }, (transaction) => {
    const current = transaction.find(requestId);
    if (!current) throw notFound("request");
    const open = current.stopping === undefined && current.waits.some(({ id }) => id === suspensionId);
    if (!open || (wait.expiresAt ?? Infinity) <= transaction.now) throw settled();
    current.waits = current.waits.filter(({ id }) => id !== suspensionId);
    transaction.add(current, "resumption", { id: suspensionId, outcome: "answered", answer });
    if (current.status === "suspended" || current.status === "blocked") transaction.setStatus(current, "queued");
  });
}

export function retryRequest({ log }: Core, { sessionId, requestId }: RequestRef): Promise<void> {
  return log.change(sessionId, { requestId }, (transaction) => {
    const request = transaction.find(requestId);
    if (!request) throw notFound("request");
    const { status, stopping } = request;
    if (stopping !== undefined || (status !== "failed" && status !== "blocked")) {
      throw new MillraceError(
        "not_retryable",
        `The request is ${stopping ? "cancelled" : status}. Only a failed or blocked one can be retried.`,
      );
    }
    transaction.setStatus(request, "queued", { retried: status === "failed" || undefined });
  });
}
