import { type Item, type MessageItem, MillraceError, type RequestStatus } from "@millrace/core";
import { type Definition, escapeName, type FlowDefinition } from "@millrace/core/internal";
import { randomText } from "../ids.ts";
import { LooseEnds } from "../log/loose-ends.ts";
import type { Fields } from "../log/rows.ts";
import type { Transaction } from "../log/transaction.ts";
import { readTurn } from "../log/turns.ts";
import { UsageMeter } from "../log/usage.ts";
import { leaseLost, Writer } from "../log/writer.ts";
import { errorFields } from "../logger.ts";
import { Cells } from "../state/cells.ts";
import type { Lease, RequestRecord, SessionRecord } from "../stores/store.ts";
import { trimCaches } from "./cache.ts";
import type { Engine } from "./engine.ts";
import { Failures, isStoreFailure, toError } from "./errors.ts";
import { Frame, PARKED } from "./frame.ts";
import { Journal } from "./journal.ts";
import { findRootMismatch } from "./mismatch.ts";
import { runStep } from "./step.ts";
import { Waits } from "./waits.ts";

/** How often the request has been recovered since it last got anywhere. */
function fruitlessRecoveries(items: Item[]): number {
  let count = 0;
  for (const item of items) {
    if (item.type === "block-end" || item.type === "model-call") count = 0;
    else if (item.type === "request")
      count = item.retried || item.status === "suspended" ? 0 : count + (item.recovered ? 1 : 0);
  }
  return count;
}

/** One stretch of a request in one worker: from taking its lease to its next pause, its end, or the lease's loss. */
export class Run {
  readonly engine: Engine;
  readonly flow: FlowDefinition;
  readonly session: SessionRecord;
  /** As it was when the lease was taken. */
  readonly request: RequestRecord;
  readonly lease: Lease;
  readonly sessionId: string;
  readonly requestId: string;
  readonly writer: Writer;
  readonly cells: Cells;
  readonly waits: Waits;
  /** Stands for the request itself. The action's block is its only child. */
  readonly root: Frame;
  readonly journal = new Journal();
  readonly looseEnds = new LooseEnds();
  readonly usage = new UsageMeter();
  readonly failures = new Failures();
  /** How many cache entries it has added to each scope. */
  readonly cacheWrites = new Map<string, number>();
  /** The message that the action made of its input. */
  userMessage: MessageItem | undefined;
  /** Set once nothing more may run or be recorded. */
  halted = false;
  readonly #done = Promise.withResolvers<Error | undefined>();
  readonly #idPrefix = randomText(9);
  #ids = 0;
  #order: number;
  #changes: Promise<unknown> = Promise.resolve();

  constructor(engine: Engine, flow: FlowDefinition, block: Definition, session: SessionRecord, request: RequestRecord) {
    const { sessionId, requestId, token, last } = request;
    this.engine = engine;
    this.flow = flow;
    this.session = session;
    this.request = request;
    this.sessionId = sessionId;
    this.requestId = requestId;
    this.lease = { sessionId, requestId, token };
    this.#order = last;
    this.writer = new Writer(engine.log, this.lease, (error) => this.abandon(error));
    this.cells = new Cells(engine.log, this.writer, flow, { ...session, requestId });
    this.waits = new Waits(this, last);
    this.root = new Frame(this, undefined, { block, segment: "" });
  }

  /** Resolves when the run is over: with an error where it had to leave the request for another delivery. */
  start(): Promise<Error | undefined> {
    this.#execute().catch((error: unknown) => this.abandon(error));
    return this.#done.promise;
  }

  /** For a message, a component, a call or a suspension. It is unique within the session. */
  newId(): string {
    return `i${this.#idPrefix}${(this.#ids++).toString(36)}`;
  }

  /** Stands in for the sequence number of an item that is not committed yet. */
  nextOrder(): number {
    return ++this.#order;
  }

  ended(blockName: string): MillraceError {
    return new MillraceError("cancelled", `Block "${blockName}" has ended. Await what it starts through its context.`);
  }

  /** Changes the request's record under its lease, after everything that was written or changed before. */
  change<Result>(decide: (transaction: Transaction, request: RequestRecord) => Result): Promise<Result> {
    const result = this.#changes.then(async () => {
      await this.writer.commit();
      const made = await this.engine.log.change(this.sessionId, { requestId: this.requestId }, (transaction) => {
        const request = transaction.held(this.lease);
        return request && { value: decide(transaction, request) };
      });
      if (made) return made.value;
      this.halt(leaseLost());
      throw leaseLost();
    });
    this.#changes = result.catch(() => {});
    return result;
  }

  /** Pauses on these suspensions, unless one of them has been answered or a step has woken meanwhile. */
  pause(ids: string[]): void {
    const wanted = new Set(ids);
    const pausing = async (): Promise<void> => {
      await trimCaches(this);
      const paused = await this.change((transaction, request) => {
        if (!this.root.idle || request.waits.filter(({ id }) => wanted.has(id)).length < wanted.size) return false;
        transaction.withdrawWaits(request, (id) => wanted.has(id));
        transaction.setStatus(request, "suspended", { usage: this.usage.total() });
        const wakeAt = request.waits.reduce(
          (earliest, { expiresAt = Infinity }) => Math.min(earliest, expiresAt),
          Infinity,
        );
        if (wakeAt < Infinity) request.dueAt = wakeAt;
        return true;
      });
      if (paused) this.halt(PARKED);
      else this.engine.log.hub.check(this.sessionId);
    };
    pausing().catch((error: unknown) => this.abandon(error));
  }

  /** Leaves the request as it is until code that fits it is deployed. */
  async block(mismatch: string): Promise<never> {
    const error = new MillraceError(
      "code_changed",
      `${mismatch} Deploy the earlier code again, or cancel the request.`,
    );
    await this.#stop("blocked", { error: { code: error.code, message: error.message } }, error);
    throw error;
  }

  /** Stops the steps, keeps the results that they have, and queues the request for another worker. */
  handOver(): Promise<void> {
    return this.#stop(
      "queued",
      {},
      new MillraceError("closed", "The runtime is closing, and the request moves to another worker."),
    );
  }

  /** Gives the request up without a word in the log. Its lease runs out, and it is recovered from its last commit. */
  abandon(thrown: unknown): void {
    const error = toError(thrown);
    if (this.halted || (error instanceof MillraceError && error.code === "cancelled")) {
      this.halt(error);
      return;
    }
    this.engine.logger.error("A request could not be recorded, and will be recovered.", {
      ...this.#names(),
      ...errorFields(error),
    });
    this.halt(error, error);
    this.engine.log.hub.fail(this.lease, error);
  }

  /** Without a reason, the request has ended. */
  halt(reason?: Error | typeof PARKED, failure?: Error): void {
    this.halted = true;
    this.root.close(reason);
    this.writer.close(reason instanceof Error ? reason : undefined);
    this.waits.close();
    this.#done.resolve(failure);
  }

  /** Closes what an aborted or failed step left streaming. A halted run leaves that to whoever ends the request. */
  tieLooseEnds(frame: Frame): void {
    if (!this.halted) this.looseEnds.tie((type, fields) => this.#write(type, fields), frame.key);
  }

  retractStale(): void {
    if (this.journal.stale.size) this.#write("retraction", { ids: [...this.journal.stale] });
  }

  #write<Type extends Item["type"]>(type: Type, fields: Fields<Type>): void {
    this.writer.push(type, Date.now(), "", fields);
    this.root.note(type, fields);
  }

  #names(): Record<string, string> {
    return {
      requestId: this.requestId,
      sessionId: this.sessionId,
      flowKind: this.flow.kind,
      action: this.request.action,
    };
  }

  async #execute(): Promise<void> {
    const { engine, request, root, journal } = this;
    const items = await readTurn(engine.log.store, request, { through: request.last });
    for (const item of items) {
      journal.add(item);
      this.looseEnds.add(item);
      this.usage.add(item);
      if (item.type === "message" && item.role === "user") this.userMessage ??= item;
    }
    const mismatch = await findRootMismatch(root.block, journal);
    if (mismatch) await this.block(mismatch);
    try {
      const { recoveries } = engine.log.limits;
      if (fruitlessRecoveries(items) > recoveries) {
        throw new MillraceError(
          "crash_loop",
          `The request lost its worker ${recoveries + 1} times in a row without finishing a step.`,
        );
      }
      // The calls that were streaming begin again.
      for (const id of this.looseEnds.texts.keys()) journal.stale.add(id);
      this.retractStale();
      await this.#prepareState();
      const input = items[0]?.type === "request" ? items[0].input : undefined;
      const output = await runStep(root, { block: root.block, segment: escapeName(root.block.name), input });
      await this.#end("completed", { output });
    } catch (thrown) {
      if (this.halted) return;
      if (isStoreFailure(thrown)) throw thrown;
      const error = this.failures.describe(toError(thrown));
      await this.#end("failed", { error });
      engine.logger.warn("A request failed.", { ...this.#names(), code: error.code, blockName: error.blockName });
    }
  }

  async #prepareState(): Promise<void> {
    try {
      await this.cells.prepareFlow();
    } catch (error) {
      const begun = this.journal.root.children.size > 0;
      if (begun && error instanceof MillraceError && error.code === "state_mismatch")
        await this.block(error.publicMessage ?? "");
      throw error;
    }
  }

  async #end(status: RequestStatus, fields: Partial<Fields<"request">>): Promise<void> {
    await trimCaches(this);
    await this.change((transaction, request) => {
      this.looseEnds.tie((type, closing) => transaction.add(request, type, closing));
      transaction.withdrawWaits(request);
      transaction.setStatus(request, status, { ...fields, usage: this.usage.total() });
    });
    this.halt();
  }

  /** Stops short of an ending. Open suspensions stay open. */
  async #stop(status: RequestStatus, fields: Partial<Fields<"request">>, reason: Error): Promise<void> {
    if (this.halted) return void (await this.#done.promise);
    this.halted = true;
    this.root.close(reason);
    let failure: Error | undefined;
    try {
      await this.change((transaction, request) =>
        transaction.setStatus(request, status, { ...fields, usage: this.usage.total() }),
      );
    } catch (error) {
      if (!(error instanceof MillraceError && error.code === "cancelled")) failure = toError(error);
    }
    this.halt(reason, failure);
  }
}
