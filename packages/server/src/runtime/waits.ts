import type { ResumptionItem, SuspensionItem } from "@millrace/core";
import type { Follower } from "../log/follower.ts";
import { decodeRows, type Fields } from "../log/rows.ts";
import type { Frame } from "./frame.ts";
import type { Asked } from "./journal.ts";
import type { Run } from "./run.ts";

/** A timer this short is waited out in memory: pausing and waking would cost more than they free. */
const SHORT_TIMER_MS = 1000;
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

interface Waiter {
  frame: Frame;
  suspension: SuspensionItem;
  resolve(resumption: ResumptionItem): void;
  timer?: NodeJS.Timeout;
}

/** The open suspensions of one running request. It pauses the request once nothing else is left to do. */
export class Waits {
  readonly #run: Run;
  /** The session's cursor when the journal was read. Every later answer comes through the follower. */
  readonly #cursor: number;
  readonly #waiters = new Map<string, Waiter>();
  #follower: Follower | undefined;
  #reviewing = false;

  constructor(run: Run, cursor: number) {
    this.#run = run;
    this.#cursor = cursor;
  }

  /** The item and the request's list of waits are one commit, so whoever sees the item can answer it. */
  async open(frame: Frame, question: Omit<Fields<"suspension">, "id">): Promise<Asked> {
    const run = this.#run;
    const fields = { ...frame.place, ...question, id: run.newId() };
    const { id, kind, expiresAt } = fields;
    return run.change((transaction, request) => {
      // Not on a repeat of this function: what the journal has been told of has to be committed.
      if (!run.journal.asked(id)) frame.assertOpen();
      const sequenceNumber = transaction.add(request, "suspension", fields);
      request.waits.push({ id, kind, sequenceNumber, expiresAt });
      const suspension: SuspensionItem = {
        sequenceNumber: run.nextOrder(),
        type: "suspension",
        requestId: run.requestId,
        at: transaction.now,
        ...fields,
      };
      // Noted before the commit, since the answer may be heard of first.
      run.journal.add(suspension);
      run.looseEnds.add(suspension);
      return run.journal.asked(id) ?? { suspension };
    });
  }

  /** Never settles if the run halts first, or the frame ends. */
  wait(frame: Frame, { suspension, resumption }: Asked): Promise<ResumptionItem> {
    if (resumption) return Promise.resolve(resumption);
    // It was aborted while the suspension was being committed, and its next entry is waiting already.
    if (frame.closed && this.#waiters.has(suspension.id)) return new Promise(() => {});
    return new Promise((resolve, reject) => {
      const waiter: Waiter = { frame, suspension, resolve };
      this.#waiters.set(suspension.id, waiter);
      frame.waits++;
      this.#arm(waiter);
      this.#listen();
      this.review();
      frame.onClose((reason) => {
        // A run that halts leaves the suspension as it is, and gives a `catch` around it nothing to swallow.
        if (!this.#remove(suspension.id) || this.#run.halted) return;
        this.#settle(suspension.id, "withdrawn");
        if (reason instanceof Error) reject(reason);
      });
    });
  }

  /** Call it whenever a frame may have become idle. It looks once the continuations that are ready have run. */
  review(): void {
    if (this.#waiters.size === 0 || this.#reviewing) return;
    this.#reviewing = true;
    setImmediate(() => {
      this.#reviewing = false;
      if (this.#canPause()) this.#run.pause(Array.from(this.#waiters.values(), ({ suspension }) => suspension.id));
    });
  }

  close(): void {
    this.#follower?.close();
  }

  #canPause(): boolean {
    const now = Date.now();
    const isImminent = ({ suspension: { kind, expiresAt = Infinity } }: Waiter): boolean =>
      expiresAt - now <= (kind === "timer" ? SHORT_TIMER_MS : 0);
    return this.#waiters.size > 0 && this.#run.root.idle && ![...this.#waiters.values()].some(isImminent);
  }

  #arm(waiter: Waiter): void {
    const { id, expiresAt } = waiter.suspension;
    if (expiresAt === undefined) return;
    const remaining = expiresAt - Date.now();
    if (remaining <= 0) this.#settle(id, "expired");
    else waiter.timer = setTimeout(() => this.#arm(waiter), Math.min(remaining, MAX_TIMEOUT_MS));
  }

  /** Does nothing where an answer was first. */
  #settle(id: string, outcome: "expired" | "withdrawn"): void {
    const run = this.#run;
    const asked = run.journal.asked(id);
    // A retry may come back to the step before the commit, and must then ask afresh.
    if (asked && outcome === "withdrawn") {
      asked.resumption = { ...asked.suspension, type: "resumption", sequenceNumber: run.nextOrder(), outcome };
    }
    run
      .change((transaction, request) => {
        if (!request.waits.some((wait) => wait.id === id)) return;
        request.waits = request.waits.filter((wait) => wait.id !== id);
        transaction.add(request, "resumption", { id, outcome });
      })
      .catch((error: unknown) => run.abandon(error));
  }

  #remove(id: string): Waiter | undefined {
    const waiter = this.#waiters.get(id);
    if (!waiter) return undefined;
    this.#waiters.delete(id);
    clearTimeout(waiter.timer);
    waiter.frame.waits--;
    return waiter;
  }

  #listen(): void {
    if (this.#follower || this.#run.halted) return;
    const run = this.#run;
    const { sessionId, requestId } = run;
    const follower = run.engine.log.hub.follow(sessionId, { after: this.#cursor, requestId, types: ["resumption"] });
    this.#follower = follower;
    const listen = async (): Promise<void> => {
      for (let rows = await follower.next(); rows; rows = await follower.next()) {
        for (const item of await decodeRows(run.engine.log.store, sessionId, rows)) {
          if (item.type !== "resumption") continue;
          run.journal.add({ ...item, sequenceNumber: run.nextOrder() });
          run.looseEnds.add(item);
          this.#remove(item.id)?.resolve(item);
        }
        this.review();
      }
    };
    listen().catch((error: unknown) => run.abandon(error));
  }
}
