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

/** Streamed text, which grows until its batch is taken. */
export interface Delta {
  type: ItemType;
  at: number;
  header: string;
  fields: { id: string; text: string };
}

const isRow = (entry: NewRow | Delta | Edit): entry is NewRow => "data" in entry;

/** What one request gathers between two commits. */
export class Batch {
  readonly entries: (NewRow | Delta | Edit)[] = [];
  blobs: Blobs | undefined;
  documents: DocumentWrite[] | undefined;
  deltas: Map<string, Delta> | undefined;
  shared: SharedDocument[] | undefined;
  /** Made only once someone waits for the commit. */
  waiters: PromiseWithResolvers<void> | undefined;

  /** `stored` holds the hashes of blobs that the session is known to have. */
  build({ sessionId, requestId }: RequestRef, data: (string | undefined)[], stored: ReadonlySet<string>): Writes {
    const { entries } = this;
    if (!this.blobs && !this.documents && entries.every(isRow)) return { rows: entries };
    const rows: NewRow[] = [];
    const documents = this.documents ? [...this.documents] : [];
    const output: EditOutput = {
      item: (type, at, header, fields) => rows.push({ requestId, type, data: encodeItem(at, header, fields, this) }),
      document: (write) => documents.push(write),
    };
    this.shared?.forEach((document, index) => void document.open(data[index]));
    for (const entry of entries) {
      if (isRow(entry)) rows.push(entry);
      else if ("apply" in entry) entry.apply(output);
      else output.item(entry.type, entry.at, entry.header, entry.fields);
    }
    this.shared?.forEach((document) => void document.save(output));
    if (!this.blobs) return { rows, documents };
    const fresh = new Map([...this.blobs].filter(([hash]) => !stored.has(hash)));
    return { rows, documents: documents.concat(blobWrites(sessionId, fresh)) };
  }
}
