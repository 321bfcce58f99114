import type { ItemType } from "@millrace/core";
import type { DocumentKey, DocumentWrite, NewRow, RequestRef, Writes } from "../stores/store.ts";
import type { Blobs } from "./blobs.ts";
import { blobWrites, encodeItem } from "./rows.ts";

/** Where an edit puts its results. */
export interface EditOutput {
  item(type: ItemType, at: number, header: string, fields: object): void;
  document(write: DocumentWrite): void;
}

/** A document that other requests write too, so that its edits are worked out inside the transaction. */
export interface SharedDocument {
  readonly key: DocumentKey;
  /** Begins a draft from the stored text, and drops any earlier draft. */
  open(data: string | undefined): void;
  save(output: EditOutput): void;
  /** The draft is now what the store has. */
  committed(): void;
}

export interface Edit {
  document: SharedDocument;
  /** Works on the document's draft. It never throws, since it shares its transaction with other requests. */
  apply(output: EditOutput): void;
}

/** Streamed text. It is a class for the same reason as a follower's `OfferedRow`. */
export class Delta {
  readonly type: ItemType;
  readonly at: number = Date.now();
  readonly header: string;
  text: string;
  /** Until its batch is taken, more may be added to its text. */
  isOpen = true;

  constructor(type: ItemType, header: string, text: string) {
    this.type = type;
    this.header = header;
    this.text = text;
  }
}

/** What one request gathers between two commits. */
export class Batch {
  readonly entries: (NewRow | Delta | Edit)[] = [];
  blobs: Blobs | undefined;
  documents: DocumentWrite[] | undefined;
  hasDeltas = false;
  shared: SharedDocument[] | undefined;
  /** Made only once someone waits for the commit. */
  waiters: PromiseWithResolvers<void> | undefined;

  /** Closes it to more text. */
  seal(): void {
    if (this.hasDeltas) for (const entry of this.entries) if (entry instanceof Delta) entry.isOpen = false;
  }

  /** `stored` holds the hashes of blobs that the session is known to have. */
  build({ sessionId, requestId }: RequestRef, data: (string | undefined)[], stored: ReadonlySet<string>): Writes {
    const writes = this.shared
      ? this.#applyEdits(requestId, this.shared, data)
      : // Only a batch with shared documents has edits.
        {
          rows: this.entries.map((entry) => this.#rowOf(requestId, entry as NewRow | Delta)),
          documents: this.documents,
        };
    if (!this.blobs) return writes;
    const fresh = new Map([...this.blobs].filter(([hash]) => !stored.has(hash)));
    return { rows: writes.rows, documents: (writes.documents ?? []).concat(blobWrites(sessionId, fresh)) };
  }

  #rowOf(requestId: string, entry: NewRow | Delta): NewRow {
    if ("data" in entry) return entry;
    const { type, at, header, text } = entry;
    return { requestId, type, data: encodeItem(at, header, { text }, this) };
  }

  #applyEdits(requestId: string, shared: SharedDocument[], data: (string | undefined)[]): Writes {
    const rows: NewRow[] = [];
    const documents = this.documents ? [...this.documents] : [];
    const output: EditOutput = {
      item: (type, at, header, fields) => rows.push({ requestId, type, data: encodeItem(at, header, fields, this) }),
      document: (write) => documents.push(write),
    };
    for (const [index, document] of shared.entries()) document.open(data[index]);
    for (const entry of this.entries) {
      if ("apply" in entry) entry.apply(output);
      else rows.push(this.#rowOf(requestId, entry));
    }
    for (const document of shared) document.save(output);
    return { rows, documents };
  }
}
