import type { Append, Store } from "../stores/store.ts";

/** How long later deltas gather. Screens draw no faster, and each commit costs a page of the database. */
const TICK_MS = 20;
/**
 * So many streams share a commit's cost well enough, and do not wait for the tick. A busy process then sends each group
 * on while it reads the next, instead of reading all streams and then writing all, which doubles their delay.
 */
const FULL_TICK = 64;
/** How long commits may follow each other without letting the event loop turn. */
const MAX_STREAK_MS = 4;

/** An append that wants to know how it went. */
export interface Commit extends Append {
  /** `before` is `undefined` where the token was refused. */
  done(before: number | undefined): void;
  failed(error: unknown): void;
}

/** A request with rows to commit. */
export interface CommitSource {
  /** Everything that it has gathered so far. */
  take(): Commit | undefined;
}

/** Commits the rows of all requests in groups, one transaction at a time. */
export class Committer {
  /** How many requests are writing. */
  writers = 0;
  readonly #store: Store;
  /** One may be listed twice, and then has nothing to give the second time. */
  #ready: CommitSource[] = [];
  #waitingForTick: CommitSource[] = [];
  #busy = false;
  #microtask = false;
  #immediate = false;
  #tick: NodeJS.Timeout | undefined;
  #turnedAt = 0;

  constructor(store: Store) {
    this.#store = store;
  }

  /** For rows that a step waits for. A lone writer has nobody to share a commit with, so it skips the event loop. */
  now(source: CommitSource): void {
    this.soon(source);
    if (this.writers <= 1 && Date.now() - this.#turnedAt <= MAX_STREAK_MS) this.#scheduleMicrotask();
  }

  /** By the end of this turn of the event loop. */
  soon(source: CommitSource): void {
    if (this.#ready.at(-1) !== source) this.#ready.push(source);
    this.#scheduleTurn();
  }

  /** At the next tick, unless something else takes the rows along before. */
  later(source: CommitSource): void {
    this.#waitingForTick.push(source);
    this.#tick ??= setTimeout(this.#onTick, TICK_MS);
    if (this.#waitingForTick.length < FULL_TICK) return;
    this.#release();
    this.#scheduleMicrotask();
  }

  #release(): void {
    for (const source of this.#waitingForTick) this.#ready.push(source);
    this.#waitingForTick = [];
  }

  #scheduleMicrotask(): void {
    if (this.#microtask) return;
    this.#microtask = true;
    void Promise.resolve().then(this.#onMicrotask);
  }

  #scheduleTurn(): void {
    if (this.#immediate) return;
    this.#immediate = true;
    this.#turnedAt = Date.now();
    setImmediate(this.#onTurn);
  }

  readonly #onMicrotask = (): void => {
    this.#microtask = false;
    this.#flush();
  };

  readonly #onTurn = (): void => {
    this.#immediate = false;
    this.#flush();
  };

  readonly #onTick = (): void => {
    this.#tick = undefined;
    this.#release();
    this.#flush();
  };

  #flush(): void {
    if (this.#busy || this.#ready.length === 0) return;
    const group: Commit[] = [];
    const ready = this.#ready;
    this.#ready = [];
    for (const source of ready) {
      const commit = source.take();
      if (commit) group.push(commit);
    }
    if (group.length) void this.#commit(group);
  }

  async #commit(group: Commit[]): Promise<void> {
    this.#busy = true;
    let cursors: (number | undefined)[] | undefined;
    try {
      cursors = await this.#store.append(group);
    } catch (error) {
      for (const commit of group) commit.failed(error);
    }
    this.#busy = false;
    if (cursors) for (let index = 0; index < group.length; index++) group[index]?.done(cursors[index]);
    if (this.#ready.length) this.#scheduleTurn();
  }
}
