import type { NewRow, Row, RowQuery } from "./store.ts";

/**
 * One session's log in memory, in columns. A row's sequence number is its index plus one. The rows of a commit share
 * one text: an object and a string for each would keep the collector busy.
 */
export class MemoryRows {
  readonly #types: NewRow["type"][] = [];
  readonly #requestIds: string[] = [];
  readonly #texts: string[] = [];
  /** Where each row's data starts and ends in its text, two numbers to a row. */
  readonly #bounds: number[] = [];

  get length(): number {
    return this.#types.length;
  }

  add(rows: readonly NewRow[]): void {
    const text = rows.map((row) => row.data).join("");
    let start = 0;
    for (const { type, requestId, data } of rows) {
      this.#types.push(type);
      this.#requestIds.push(requestId);
      this.#texts.push(text);
      this.#bounds.push(start, start + data.length);
      start += data.length;
    }
  }

  read({ after, through = Infinity, requestId: onlyRequest, types, limit = Infinity }: RowQuery): Row[] {
    const found: Row[] = [];
    for (let index = after; index < Math.min(through, this.length) && found.length < limit; index++) {
      const type = this.#types[index];
      const requestId = this.#requestIds[index];
      if (!type || !requestId || (onlyRequest ?? requestId) !== requestId || (types && !types.includes(type))) continue;
      const data = this.#texts[index]?.slice(this.#bounds[2 * index], this.#bounds[2 * index + 1]) ?? "";
      found.push({ sequenceNumber: index + 1, requestId, type, data });
    }
    return found;
  }
}
