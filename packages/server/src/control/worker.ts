import type { Flow } from "@millrace/core";
import { isEnded } from "@millrace/core/internal";
import type { Transaction } from "../log/transaction.ts";
import { leaseLost } from "../log/writer.ts";
import { findFlow } from "../registry.ts";
import type { Engine } from "../runtime/engine.ts";
import { missingAction } from "../runtime/mismatch.ts";
import { Run } from "../runtime/run.ts";
import type { CronJob, Dispatcher, Lease, RequestRecord, RequestRef, SessionRecord, Worker } from "../stores/store.ts";
import { finishCancel } from "./cancel.ts";

export interface WorkerHooks {
  cronJobs(): CronJob[];
  report(error: unknown): void;
}

/** Takes the lease of due requests and runs them. Until `begin`, it takes none. */
export class RequestWorker implements Worker {
  readonly cronJobs: () => CronJob[];
  readonly report: (error: unknown) => void;
  readonly #engine: Engine;
  readonly #runs = new Map<string, { run: Run; done: Promise<Error | undefined> }>();
  /** Transactions that may end in a lease. They count against the capacity, and closing waits for them. */
  readonly #claiming = new Set<Promise<unknown>>();
  #dispatcher: Dispatcher | undefined;
  /** Keeps the process alive while anything runs. */
  #alive: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(engine: Engine, { cronJobs, report }: WorkerHooks) {
    this.#engine = engine;
    this.cronJobs = cronJobs;
    this.report = report;
  }

  begin(): void {
    this.#dispatcher = this.#engine.log.store.dispatch(this);
  }

  wake(): void {
    this.#dispatcher?.wake();
  }

  flowKinds(): string[] {
    return [...new Set(this.#engine.flows().map((flow: Flow) => flow.kind))];
  }

  capacity(): number {
    return this.#closed ? 0 : this.#engine.log.limits.runningPerWorker - this.#runs.size - this.#claiming.size;
  }

  leases(): Lease[] {
    return Array.from(this.#runs.values(), ({ run }) => run.lease);
  }

  lose({ requestId, token }: Lease): void {
    const run = this.#runs.get(requestId)?.run;
    if (run?.lease.token === token) run.halt(leaseLost());
  }

  /** The run of a request, if it is in this process. */
  find(requestId: string): Run | undefined {
    return this.#runs.get(requestId)?.run;
  }

  /** Runs a transaction that creates a request. It is told for how long a lease may be taken at once, if one may. */
  async create<Result extends { claimed?: Claimed }>(
    transact: (leaseMs: number | undefined) => Promise<Result>,
  ): Promise<Result> {
    const leaseMs = this.capacity() > 0 ? this.#dispatcher?.leaseMs : undefined;
    if (leaseMs === undefined) return transact(undefined);
    return (await this.#claim(transact(leaseMs))).result;
  }

  async work(ref: RequestRef, ticket?: string): Promise<void> {
    const { sessionId, requestId } = ref;
    // A run that is stopping here goes first, so that one request never has two runs in a process.
    await this.#runs.get(requestId)?.done;
    if (this.#closed) return;
    const { log } = this.#engine;
    const { result, done } = await this.#claim(
      log.change(sessionId, { requestId }, (transaction) => this.#take(transaction, requestId, ticket)),
    );
    if (result.stopping) await finishCancel(log, ref);
    const failure = await done;
    if (failure) throw failure;
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.allSettled(this.#claiming);
    await Promise.all(Array.from(this.#runs.values(), ({ run }) => run.handOver()));
    await this.#dispatcher?.close();
  }

  #take(
    transaction: Transaction,
    requestId: string,
    ticket: string | undefined,
  ): { claimed?: Claimed; stopping?: true } {
    const { session } = transaction.view;
    const request = transaction.find(requestId);
    if (!session || !request || isEnded(request.status)) return {};
    const recovered = request.status === "running" || undefined;
    const redelivered = recovered && ticket !== undefined && request.ticket === ticket;
    // Its turn has come, even if the machine that said so has a clock ahead of this one's.
    const isNext = request.status === "queued" && request.stopping === undefined && request.dueAt !== undefined;
    if (!redelivered && !isNext && (request.dueAt ?? Infinity) > transaction.now) return {};
    if (request.stopping !== undefined) return { stopping: true };
    if (request.status === "suspended" && transaction.isBehind(request)) {
      transaction.setStatus(request, "queued");
      return {};
    }
    const { flowKind, flowId } = session;
    const missing = missingAction(findFlow(this.#engine.flows(), flowKind, flowId), flowKind, flowId, request.action);
    if (missing) {
      transaction.setStatus(request, "blocked", { error: { code: "code_changed", message: missing } });
      return {};
    }
    transaction.setStatus(request, "running", { recovered });
    const leaseMs = this.#dispatcher?.leaseMs;
    request.dueAt = leaseMs === undefined ? undefined : transaction.now + leaseMs;
    request.ticket = ticket;
    return { claimed: { session, request } };
  }

  async #claim<Result extends { claimed?: Claimed }>(
    transaction: Promise<Result>,
  ): Promise<{ result: Result; done?: Promise<Error | undefined> }> {
    const claiming = transaction.then((result) => ({ result, done: result.claimed && this.#launch(result.claimed) }));
    this.#claiming.add(claiming);
    try {
      return await claiming;
    } finally {
      this.#claiming.delete(claiming);
    }
  }

  #launch({ session, request }: Claimed): Promise<Error | undefined> | undefined {
    const { requestId, action } = request;
    const flow = findFlow(this.#engine.flows(), session.flowKind, session.flowId);
    const block = flow?.actions.get(action)?.block;
    if (!flow || !block) return undefined;
    this.find(requestId)?.halt(leaseLost());
    const run = new Run(this.#engine, flow, block, session, request);
    const done = run.start().finally(() => {
      const wasFull = this.capacity() <= 0;
      if (this.find(requestId) === run) this.#runs.delete(requestId);
      if (wasFull) this.wake();
      if (this.#runs.size) return;
      clearInterval(this.#alive);
      this.#alive = undefined;
    });
    this.#runs.set(requestId, { run, done });
    this.#alive ??= setInterval(() => {}, 2 ** 30);
    return done;
  }
}

/** A request whose lease has just been taken. */
export interface Claimed {
  session: SessionRecord;
  request: RequestRecord;
}
