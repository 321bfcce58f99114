import { isDeepStrictEqual } from "node:util";
import { type FoldedItem, MillraceError, type SessionSnapshot, type SuspensionItem } from "@millrace/core";
import { invalidDefinition, isPlainObject, toPlainJson } from "@millrace/core/internal";
import type { RequestHandle, StartedRequest } from "@millrace/server";
import { type EndpointOptions, flowOf, type Visit } from "./endpoint.ts";
import { absent, digest, hasCode } from "./wire.ts";

/** The options of an adapter that serves one action as a chat. */
export interface ChatOptions<Message> extends EndpointOptions {
  /** Runs once for each new message. Give it a `userMessage`, so that the message is in the history. */
  action: string;
  /**
   * Makes the action's input from the new message's text, and from the message as the client sent it.
   * By default the input is `{ message: text }`.
   */
  input?: (text: string, message: Message) => unknown;
}

export function assertChatOptions(options: ChatOptions<never>, owner: string): void {
  const { kind, actions } = flowOf(options, owner);
  if (options.input !== undefined && typeof options.input !== "function") {
    throw invalidDefinition(`The option input of ${owner} must be a function, such as (text) => ({ message: text }).`);
  }
  if (actions.has(options.action)) return;
  const names = [...actions.keys()].join(", ");
  throw invalidDefinition(`Action "${options.action}" is not in flow "${kind}". Its actions are: ${names}.`);
}

/** A client's answer to a suspension. */
export interface Answer {
  suspension: SuspensionItem;
  value: unknown;
}

/** Whether a folded suspension was settled with this answer. Of an approval, only the verdict counts. */
function wasGiven({ suspension: { outcome, kind, answer }, value }: Answer): boolean {
  if (outcome !== "answered") return false;
  const verdict = (given: unknown): unknown => (kind !== "question" && isPlainObject(given) ? given.approved : given);
  return isDeepStrictEqual(toPlainJson(verdict(answer)), toPlainJson(verdict(value)));
}

export function findSuspension(items: readonly FoldedItem[], id: unknown): SuspensionItem | undefined {
  return items.find((item): item is SuspensionItem => item.type === "suspension" && item.id === id);
}

/** One caller's session, as a chat. */
export class Conversation<Message> {
  readonly #options: ChatOptions<Message>;
  readonly #visit: Visit;
  readonly sessionId: string;

  constructor(options: ChatOptions<Message>, visit: Visit, sessionId: string) {
    this.#options = options;
    this.#visit = visit;
    this.sessionId = sessionId;
  }

  /** `undefined` where the caller has no such session of this flow. */
  async snapshot(options: { limit: number; cursor?: number }): Promise<SessionSnapshot | undefined> {
    const snapshot = await this.#visit.caller.session(this.sessionId).snapshot(options).catch(absent);
    return snapshot?.flowKind === this.#options.flowKind ? snapshot : undefined;
  }

  /** The action's requests among the session's newest, the newest first. */
  async requests(limit: number): Promise<{ requestId: string; status: string }[]> {
    const { flowKind, action } = this.#options;
    const page = await this.#visit.caller.listRequests({ sessionId: this.sessionId, limit }).catch(absent);
    return (page?.requests ?? []).filter((request) => request.flowKind === flowKind && request.action === action);
  }

  request(requestId: string): RequestHandle {
    return this.#visit.caller.request(requestId);
  }

  /** Starts the action, unless it was started under the same `key` before. Either way it gives the request. */
  async start(text: string, message: Message, key: unknown[]): Promise<StartedRequest> {
    const { flowKind, flowId, action, input } = this.#options;
    const { caller, request } = this.#visit;
    return caller.start({
      ...{ flowKind, flowId, action, sessionId: this.sessionId },
      input: input ? await input(text, message) : { message: text },
      idempotencyKey: digest(this.sessionId, action, key),
      traceparent: request.headers.get("traceparent") ?? undefined,
    });
  }

  /** Gives the answers that are new. If any contradicts the log, none is given, since the client's view is stale. */
  async answer(answers: readonly Answer[]): Promise<void> {
    if (answers.some((answer) => answer.suspension.outcome && !wasGiven(answer))) {
      throw new MillraceError("already_settled", "This was answered otherwise, has expired or was withdrawn.");
    }
    for (const { suspension, value } of answers) {
      if (suspension.outcome) continue;
      try {
        await this.request(suspension.requestId).resume(suspension.id, value);
      } catch (error) {
        // A repeat of this POST may have got there first.
        const now = hasCode(error, "already_settled") ? await this.snapshot({ limit: RECENT_TURNS }) : undefined;
        const settled = findSuspension(now?.items ?? [], suspension.id);
        if (!settled || !wasGiven({ suspension: settled, value })) throw error;
      }
    }
  }
}

/** How far back a finished turn is looked for. A snapshot has every unfinished one, however old. */
export const RECENT_TURNS = 10;
