import type { Item, ItemBase, ItemType } from "@millrace/core";
import { deserialize, serialize } from "@millrace/core/internal";
import { assertSize, type Limits, mayExceed } from "../limits.ts";
import { type DocumentWrite, type Row, type RowQuery, type Store, sessionScope } from "../stores/store.ts";
import { BLOB_LENGTH, type Blobs, blobName, hasBlobs, pack, readBlobs, unpack } from "./blobs.ts";

type WithType<Given, Type> = Given extends { type: infer Own } ? (Type extends Own ? Given : never) : never;

type ItemOf<Type extends ItemType> = WithType<Item, Type>;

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

/** What JSON may have to escape. */
const UNSAFE = /[^ !#-[\]-\ud7ff]/;

/** `name` is the JSON before the value. */
export function textMember(name: string, text: string | undefined): string {
  if (text === undefined) return "";
  return UNSAFE.test(text) ? name + JSON.stringify(text) : `${name}"${text}"`;
}

/** A place as JSON members, each after a comma. Every step needs one, and `JSON.stringify` takes twice as long. */
export function encodePlace(place: Place): string {
  return (
    textMember(',"blockName":', place.blockName) +
    textMember(',"parentBlockName":', place.parentBlockName) +
    (place.stepIndex === undefined ? "" : `,"stepIndex":${place.stepIndex}`) +
    textMember(',"stepKey":', place.stepKey) +
    textMember(',"phase":', place.phase) +
    textMember(',"parentCallId":', place.parentCallId) +
    textMember(',"visibility":', place.visibility)
  );
}

/** The names of items' fields are few, and all ours. */
const memberNames = new Map<string, string>();

function memberName(key: string): string {
  let name = memberNames.get(key);
  if (name === undefined) {
    name = `,${JSON.stringify(key)}:`;
    memberNames.set(key, name);
  }
  return name;
}

let opening = { at: 0, text: '{"at":0' };

/** Many items share a millisecond, and a number this large is slow to print. */
function openingAt(at: number): string {
  if (opening.at !== at) opening = { at, text: `{"at":${at}` };
  return opening.text;
}

/**
 * A row's data: the item's JSON without the row's own columns. `header` is members that are JSON already, each after a
 * comma. Fields that are `undefined` are left out. Large values go to `into.blobs`, which is made when the first
 * one comes. Without `limits`, any size is taken.
 */
export function encodeItem(
  at: number,
  header: string,
  fields: object,
  into: { blobs?: Blobs },
  limits?: Limits,
): string {
  let members = "";
  for (const key in fields) {
    const value = (fields as Record<string, unknown>)[key];
    if (value === undefined) continue;
    let text = typeof value === "string" ? textMember("", value) : serialize(value);
    if (limits && mayExceed(text, limits.itemBytes)) assertSize(text, `The ${key}`, limits, "itemBytes");
    if (text.length >= BLOB_LENGTH) {
      into.blobs ??= new Map();
      text = pack(value, text, into.blobs);
    }
    members += memberName(key) + text;
  }
  return `${openingAt(at)}${header}${members}}`;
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
