import { type ItemType, MillraceError } from "@millrace/core";
import type { DocumentKey, DocumentWrite, Lease, Writes } from "../stores/store.ts";
import { Batch, type Delta, type Edit } from "./batch.ts";
import type { Commit, CommitSource } from "./committer.ts";
import type { Log } from "./log.ts";
import { encodeItem } from "./rows.ts";

const ignore = (): void => {};
const NO_READS: DocumentKey[] = [];
const NO_WRITES: Writes = { rows: [] };

export function leaseLost(): MillraceError {
  return new MillraceError("cancelled", "The request was cancelled, or has moved to another worker.");
}

function stopped(): MillraceError {
  return new MillraceError("cancelled", "The request has ended or paused. Await what its blocks start.");
}

/** Writes one running request's items, in order, under its lease. Once closed, it drops what it is given. */
export class Writer implements CommitSource {
  readonly #log: Log;
  readonly #lease: Lease;
  readonly #onBroken: (error: unknown) => void;
  readonly #storedBlobs = new Set<string>();
  #gathering: Batch | undefined;
  #inFlight: Batch | undefined;
  /** The batch with the latest decision, until it is committed. */
  #deciding: Batch | undefined;
  #closed: { reason: Error | undefined } | undefined;

  /** `onBroken` is told when the store refuses or fails a commit. Nothing can be written after that. */
  constructor(log: Log, lease: Lease, onBroken: (error: unknown) => void) {
    this.#log = log;
    this.#lease = lease;
    this.#onBroken = onBroken;
    log.committer.writers++;
  }

  /** Encodes at once, so it throws for a value that cannot be recorded, and later changes to the value do not count. */
  push(type: ItemType, at: number, header: string, fields: object): void {
    const batch = this.#batch();
    const data = encodeItem(at, header, fields, batch, this.#log.limits);
    batch.entries.push({ requestId: this.#lease.requestId, type, data });
    this.#log.committer.soon(this);
  }

  /** The first of a message goes out at once. Later ones wait a moment for more text. */
  pushDelta(delta: Delta, isFirst: boolean): void {
    const batch = this.#batch();
    batch.entries.push(delta);
    if (isFirst) this.#log.committer.soon(this);
    else if (!batch.hasDeltas) this.#log.committer.later(this);
    batch.hasDeltas = true;
  }

  pushEdit(edit: Edit): void {
    const batch = this.#batch();
    batch.shared ??= [];
    if (!batch.shared.includes(edit.document)) batch.shared.push(edit.document);
    batch.entries.push(edit);
  }

  /** Committed with the next item. */
  pushDocument(write: DocumentWrite): void {
    const batch = this.#batch();
    batch.documents ??= [];
    batch.documents.push(write);
  }

  /** Marks the latest item as one that could come out differently a second time. */
  decided(): void {
    this.#deciding = this.#gathering;
  }

  /** Whether a decision is not yet committed. Nothing that follows from one may run until it is. */
  get undecided(): boolean {
    return this.#deciding !== undefined;
  }

  /** Resolves once everything pushed so far is committed. */
  commit(): Promise<void> {
    if (this.#closed) return Promise.reject(this.#closed.reason ?? stopped());
    const batch = this.#gathering ?? this.#inFlight;
    if (!batch) return Promise.resolve();
    if (batch.waiters) return batch.waiters.promise;
    batch.waiters = Promise.withResolvers();
    if (batch === this.#gathering) this.#log.committer.now(this);
    return batch.waiters.promise;
  }

  take(): Commit | undefined {
    const batch = this.#gathering;
    this.#gathering = undefined;
    if (!batch || this.#closed) return undefined;
    batch.seal();
    this.#inFlight = batch;
    const { sessionId, requestId, token } = this.#lease;
    let writes = NO_WRITES;
    return {
      sessionId,
      requestId,
      token,
      reads: batch.shared?.map((document) => document.key) ?? NO_READS,
      build: (data) => {
        writes = batch.build(this.#lease, data, this.#storedBlobs);
        return writes;
      },
      done: (before) => (before === undefined ? this.#onBroken(leaseLost()) : this.#committed(batch, before, writes)),
      failed: this.#onBroken,
    };
  }

  /** Without a reason, the request has ended or paused. */
  close(reason?: Error): void {
    if (this.#closed) return;
    this.#closed = { reason };
    this.#log.committer.writers--;
    for (const batch of [this.#inFlight, this.#gathering]) {
      batch?.waiters?.promise.catch(ignore);
      batch?.waiters?.reject(reason ?? stopped());
    }
  }

  #batch(): Batch {
    this.#gathering ??= new Batch();
    return this.#gathering;
  }

  #committed(batch: Batch, before: number, writes: Writes): void {
    this.#inFlight = undefined;
    if (this.#deciding === batch) this.#deciding = undefined;
    if (batch.blobs) for (const hash of batch.blobs.keys()) this.#storedBlobs.add(hash);
    batch.shared?.forEach((document) => void document.committed());
    this.#log.hub.publish(this.#lease.sessionId, before, writes, batch.blobs);
    batch.waiters?.resolve();
  }
}
