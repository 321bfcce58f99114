import type { UIMessageChunk } from "ai";

interface Entry {
  /** The id of the item that it shows. */
  owner: string | undefined;
  chunk: UIMessageChunk;
}

/**
 * The chunks of one assistant message. The protocol can take back only a whole step, so a step's chunks are kept,
 * and a retraction sends again those that still hold.
 */
export class ChunkLog {
  readonly #earlier: UIMessageChunk[] = [];
  #step: Entry[] = [];
  #unsent: UIMessageChunk[] = [];

  write(owner: string | undefined, chunk: UIMessageChunk): void {
    this.#unsent.push(chunk);
    if ("transient" in chunk && chunk.transient) return;
    const last = this.#step.at(-1);
    if (last && last.owner === owner && "delta" in last.chunk && "delta" in chunk) {
      last.chunk = { ...last.chunk, delta: last.chunk.delta + chunk.delta };
    } else this.#step.push({ owner, chunk });
  }

  /** What came before can no longer be taken back. */
  beginStep(): void {
    const isFirst = this.#earlier.length === 0;
    if (!isFirst) this.write(undefined, { type: "finish-step" });
    this.write(undefined, { type: "start-step" });
    for (const { chunk } of this.#step.splice(0)) this.#earlier.push(chunk);
  }

  retract(ids: ReadonlySet<string>): void {
    const kept = this.#step.filter(({ owner }) => owner === undefined || !ids.has(owner));
    if (kept.length === this.#step.length) return;
    this.#step = kept;
    this.#unsent.push({ type: "reset-step" });
    for (const { chunk } of kept) this.#unsent.push(chunk);
  }

  /** What has been written since the last call. */
  take(): UIMessageChunk[] {
    const chunks = this.#unsent;
    this.#unsent = [];
    return chunks;
  }

  /** The fewest chunks that build the message as it stands. */
  get all(): UIMessageChunk[] {
    return [...this.#earlier, ...this.#step.map(({ chunk }) => chunk)];
  }
}
