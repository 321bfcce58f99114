import { CronClock } from "./cron.ts";
import { Loop } from "./loop.ts";
import type { Dispatcher, Lease, RequestRef, Worker } from "./store.ts";

/** With the poll, this keeps recovery under five seconds, and still lets a worker miss two renewals. */
const LEASE_MS = 3500;
const RENEW_MS = 1000;
const POLL_MS = 250;

/** What a store without a queue of its own offers to {@link LeaseDispatcher}. */
export interface LeaseTable {
  /** The requests of these flows that are due by then, the earliest first. */
  due(flowKinds: string[], by: number, limit: number): Promise<(RequestRef & { dueAt: number })[]>;
  /** The leases whose token is no longer their request's. With `until`, the others are extended. */
  renew(leases: Lease[], until: number | undefined): Promise<Lease[]>;
}

/** Polls for due requests, and renews the leases of those that its worker runs. */
export class LeaseDispatcher implements Dispatcher {
  readonly leaseMs: number;
  readonly #table: LeaseTable;
  readonly #worker: Worker;
  readonly #clock: CronClock;
  readonly #loop: Loop;
  /** Delivered and not yet stopped. */
  readonly #delivered = new Set<string>();
  /** Until then, a dead process's lease may still run out, and is worth staying alive for. */
  readonly #bootEnd: number;
  #renewedAt = 0;
  #closed = false;

  constructor(table: LeaseTable, worker: Worker, leaseMs: number = LEASE_MS) {
    this.leaseMs = leaseMs;
    this.#table = table;
    this.#worker = worker;
    this.#clock = new CronClock(worker);
    this.#bootEnd = Date.now() + leaseMs;
    const fail = (error: unknown): void => {
      this.#loop.keepAlive(false);
      worker.report(error);
    };
    this.#loop = new Loop(Math.min(POLL_MS, leaseMs / 4), () => this.#poll(), fail);
    // Until the first poll has found out whether anything is due.
    this.#loop.keepAlive(true);
    this.wake();
  }

  wake(): void {
    this.#loop.wake();
  }

  close(): Promise<void> {
    this.#closed = true;
    return this.#loop.close();
  }

  async #poll(): Promise<void> {
    await this.#renew();
    await this.#deliver();
    await this.#clock.tick();
  }

  async #renew(): Promise<void> {
    const leases = this.#worker.leases();
    if (leases.length === 0) return;
    const now = Date.now();
    const extend = now - this.#renewedAt >= (this.leaseMs * RENEW_MS) / LEASE_MS;
    for (const lease of await this.#table.renew(leases, extend ? now + this.leaseMs : undefined))
      this.#worker.lose(lease);
    if (extend) this.#renewedAt = now;
  }

  async #deliver(): Promise<void> {
    const now = Date.now();
    const capacity = Math.min(this.#worker.capacity(), 1000);
    const due = await this.#table.due(this.#worker.flowKinds(), Math.max(now, this.#bootEnd), Math.max(capacity, 0));
    this.#loop.keepAlive(due.length > 0);
    for (const request of due) {
      if (request.dueAt > now || this.#closed || this.#delivered.has(request.requestId)) continue;
      this.#delivered.add(request.requestId);
      this.#worker
        .work(request)
        .catch((error: unknown) => this.#worker.report(error))
        .finally(() => this.#delivered.delete(request.requestId));
    }
  }
}
