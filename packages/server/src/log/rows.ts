import type { Item, ItemBase, ItemType } from "@millrace/core";
import { deserialize, serialize } from "@millrace/core/internal";
import { assertSize, type Limits } from "../limits.ts";
import { type DocumentWrite, type Row, type RowQuery, type Store, sessionScope } from "../stores/store.ts";
import { BLOB_LENGTH, type Blobs, blobName, hasBlobs, pack, readBlobs, unpack } from "./blobs.ts";

type WithType<Given, Type> = Given extends { type: infer Own } ? (Type extends Own ? Given : never) : never;

export type ItemOf<Type extends ItemType> = WithType<Item, Type>;

/** An item without what the log adds to it. */
export type Fields<Type extends ItemType> = Omit<ItemOf<Type>, "type" | "sequenceNumber" | "requestId" | "at">;

/** Where in a flow an item came from. */
export type Place = Pick<
  ItemBase,
  "blockName" | "parentBlockName" | "stepIndex" | "stepKey" | "phase" | "parentCallId" | "visibility"
>;

export function placeOf({
  blockName,
  parentBlockName,
  stepIndex,
  stepKey,
  phase,
  parentCallId,
  visibility,
}: Place): Place {
  return { blockName, parentBlockName, stepIndex, stepKey, phase, parentCallId, visibility };
}

/**
 * A row's data: the item's JSON without the row's own columns. `header` is members that are JSON already, each after a
 * comma. Fields that are `undefined` are left out. Without `limits`, any size is taken.
 */
export function encodeItem(at: number, header: string, fields: object, blobs: Blobs, limits?: Limits): string {
  let members = "";
  for (const key in fields) {
    const value = (fields as Record<string, unknown>)[key];
    if (value === undefined) continue;
    const text = serialize(value);
    if (limits) assertSize(text, `The ${key}`, limits, "itemBytes");
    members += `,"${key}":${text.length < BLOB_LENGTH ? text : pack(value, text, blobs)}`;
  }
  // `join` makes one flat string. `+` makes a tree of its parts, which costs the collector more for as long as it lives.
  return [`{"at":${at}`, header, members, "}"].join("");
}

export function blobWrites(sessionId: string, blobs: Blobs): DocumentWrite[] {
  return Array.from(blobs, ([hash, data]) => ({ scope: sessionScope(sessionId), name: blobName(hash), data }));
}

/** `blobs` must hold those that the row refers to. */
export function decodeRow({ sequenceNumber, type, requestId, data }: Row, blobs?: Blobs): Item {
  const fields = deserialize(blobs ? unpack(data, blobs) : data) as object;
  // The one place where stored text regains the type that `Fields` checked when it was written.
  return { sequenceNumber, type, requestId, ...fields } as Item;
}

export async function decodeRows(store: Store, sessionId: string, rows: Row[]): Promise<Item[]> {
  const texts = rows.map((row) => row.data).filter(hasBlobs);
  const blobs = texts.length ? await readBlobs(store, sessionId, texts) : undefined;
  return rows.map((row) => decodeRow(row, blobs));
}

export async function readItems(store: Store, sessionId: string, query: RowQuery): Promise<Item[]> {
  return decodeRows(store, sessionId, await store.readRows(sessionId, query));
}
