import type { ResourceChange, ScopeName } from "@millrace/core";
import { serialize } from "@millrace/core/internal";
import { assertSize, type Limits } from "../limits.ts";
import type { EditOutput, SharedDocument } from "../log/batch.ts";
import type { Writer } from "../log/writer.ts";
import type { DocumentKey, DocumentWrite } from "../stores/store.ts";
import { type Head, headKey, nextHead, parseHead, versionWrites } from "./documents.ts";
import type { State } from "./fit.ts";

/** One write, before it is known which state it applies to. */
export interface Write {
  /** Gives `undefined` where there is nothing to change, and throws where the write is not allowed. */
  plan(head: Head): ResourceChange | undefined;
  /** Throws where the result is not valid. */
  check?(state: State, change: ResourceChange): void;
  /** A file's content. */
  content?: DocumentWrite;
}

/** Who made a write. */
export interface Author {
  requestId: string;
  blockName: string;
  /** The place of the write's item, as JSON members. */
  header: string;
  effect?: string;
}

/** A state that blocks read and write. */
export interface Cell {
  /** With this request's uncommitted writes. */
  readonly head: Head;
  /** Shows at once, and resolves when it is committed. Throws or rejects for a write that is not valid. */
  write(write: Write, author: Author): Promise<void>;
}

/** A head with its stored form. */
interface Version extends Head {
  text: string | undefined;
}

interface Pending {
  write: Write;
  /** The last working-out. It is reused while the write is still applied to `from`. */
  from?: Version;
  to?: Version;
  change?: ResourceChange;
  failure?: { error: unknown };
  drafted?: boolean;
}

export interface CellAddress {
  scope: ScopeName;
  scopeKey: string;
  resource?: string;
}

export function describeCell({ scope, resource }: Omit<CellAddress, "scopeKey">): string {
  return resource === undefined ? `the ${scope}` : `${scope} resource "${resource}"`;
}

/**
 * The state of a scope or a resource, as one request sees it. A write is applied here at once, and applied again to
 * the stored state inside the commit if another request has changed that meanwhile.
 */
export class StoredCell implements Cell, SharedDocument {
  readonly key: DocumentKey;
  head: Version;
  readonly #address: CellAddress;
  readonly #writer: Writer;
  readonly #limits: Limits;
  #stored: Version;
  #draft: Version;
  #draftBase: Version;
  #pending: Pending[] = [];

  constructor(address: CellAddress, text: string | undefined, writer: Writer, limits: Limits) {
    this.key = headKey(address.scopeKey, address.resource);
    this.#address = address;
    this.#writer = writer;
    this.#limits = limits;
    this.#stored = { ...parseHead(text), text };
    this.head = this.#draft = this.#draftBase = this.#stored;
  }

  get dirty(): boolean {
    return this.#pending.length > 0;
  }

  write(write: Write, author: Author): Promise<void> {
    const pending: Pending = { write };
    // One that fails here goes to the commit all the same: this view may be older than the stored state.
    this.head = this.#apply(pending, this.head);
    this.#pending.push(pending);
    const at = Date.now();
    this.#writer.pushEdit({ document: this, apply: (output) => this.#record(pending, author, at, output) });
    return this.#writer.commit().then(() => {
      if (pending.failure) throw pending.failure.error;
    });
  }

  open(text: string | undefined): void {
    this.#draftBase = text === this.#stored.text ? this.#stored : { ...parseHead(text), text };
    this.#draft = this.#draftBase;
  }

  save(output: EditOutput): void {
    if (this.#draft !== this.#draftBase) output.document({ ...this.key, data: this.#draft.text });
  }

  committed(): void {
    this.#stored = this.#draft;
    this.#pending = this.#pending.filter((pending) => !pending.drafted);
    this.head = this.#pending.reduce((head, pending) => this.#apply(pending, head), this.#stored);
  }

  #apply(pending: Pending, from: Version): Version {
    if (pending.from === from && pending.to) return pending.to;
    Object.assign(pending, { from, to: from, change: undefined, failure: undefined });
    try {
      const change = pending.write.plan(from);
      if (!change) return from;
      const head = nextHead(from, change);
      pending.write.check?.(head.state, change);
      const text = serialize(head);
      assertSize(text, `The state of ${describeCell(this.#address)}`, this.#limits, "stateBytes");
      pending.change = change;
      pending.to = { ...head, text };
      return pending.to;
    } catch (error) {
      pending.failure = { error };
      return from;
    }
  }

  #record(pending: Pending, { requestId, blockName, header, effect }: Author, at: number, output: EditOutput): void {
    pending.drafted = true;
    this.#draft = this.#apply(pending, this.#draft);
    const { change, write } = pending;
    const { scope, scopeKey, resource: name } = this.#address;
    if (!change) return;
    if (name === undefined) {
      output.item("state", at, header, { effect, scope, change });
      return;
    }
    const { version } = this.#draft;
    output.item("resource", at, header, { blockName, effect, scope, name, version, change });
    for (const document of versionWrites(scopeKey, name, { version, at, requestId, blockName, change }))
      output.document(document);
    if (write.content) output.document(write.content);
  }
}
