/** The most calls that share a connection. At two locks each, they fit in what a server allows a transaction by default. */
const SEATS = 32;
/** How many waiting calls are looked at to find them. */
const LOOKAHEAD = 256;

export interface Rider<Call, Result> extends PromiseWithResolvers<Result> {
  call: Call;
}

/** What a call that has a connection, or is about to ask for one again, does with it. */
export interface Trip<Call, Result> {
  /** Whether the call has gone with another. */
  hasLeft(): boolean;
  /** Always the same riders, and none if the call has left. */
  board(): Rider<Call, Result>[];
}

/**
 * Lets calls that wait for a connection go with the first of them that gets one. A busy process hears from a connection
 * once in each turn of its event loop, so at one call each, ten connections would serve a few hundred calls a second.
 */
export class Carpool<Call, Result> {
  readonly #waiting = new Set<Rider<Call, Result>>();
  readonly #claims: (call: Call) => string[];

  /** Two calls with a claim in common never go together. */
  constructor(claims: (call: Call) => string[] = () => []) {
    this.#claims = claims;
  }

  /** `drive` gets a connection, boards, and settles the riders. What it throws fails those that it has not settled. */
  join(call: Call, drive: (trip: Trip<Call, Result>) => Promise<unknown>): Promise<Result> {
    const own = { call, ...Promise.withResolvers<Result>() };
    this.#waiting.add(own);
    let riders: Rider<Call, Result>[] | undefined;
    drive({
      hasLeft: () => !riders && !this.#waiting.has(own),
      board: () => (riders ??= this.#board(own)),
    }).catch((error: unknown) => {
      for (const { reject } of riders ?? (this.#waiting.delete(own) ? [own] : [])) reject(error);
    });
    return own.promise;
  }

  #board(own: Rider<Call, Result>): Rider<Call, Result>[] {
    if (!this.#waiting.delete(own)) return [];
    const riders = [own];
    const claimed = new Set(this.#claims(own.call));
    let looked = 0;
    for (const other of this.#waiting) {
      if (riders.length === SEATS || looked++ === LOOKAHEAD) break;
      const claims = this.#claims(other.call);
      if (claims.some((claim) => claimed.has(claim))) continue;
      for (const claim of claims) claimed.add(claim);
      this.#waiting.delete(other);
      riders.push(other);
    }
    return riders;
  }
}
