import { MillraceError } from "@millrace/core";
import { type Json, TAG } from "@millrace/core/internal";
import { digest } from "../ids.ts";
import { type Store, sessionScope } from "../stores/store.ts";

/*
 * Each large value is stored once per session, under the hash of its JSON, and items refer to it. That holds for the
 * parts of a value too, so a document that travels through ten steps, wrapped differently each time, is one blob.
 * The codec escapes a user's own "$m" keys, so a reference can be found and replaced as text.
 */

/** Below this, a reference and its row would cost about as much as they save. */
export const BLOB_LENGTH = 768;
const OPENING = `{"${TAG}":"blob","v":"`;
const REFERENCE = /\{"\$m":"blob","v":"([\w-]+)"\}/g;

/** Contents by hash. */
export type Blobs = Map<string, string>;

export const blobName = (hash: string): string => `blob/${hash}`;
export const hasBlobs = (text: string): boolean => text.includes(OPENING);

/** What is left of `room` after about the length of a value's JSON. It stops counting once nothing is. */
function roomAfter(json: Json | undefined, room: number): number {
  if (typeof json !== "object" || json === null) return room - (typeof json === "string" ? json.length + 3 : 4);
  let left = room - 2;
  if (Array.isArray(json))
    for (let index = 0; index < json.length && left > 0; index++) left = roomAfter(json[index], left);
  else for (const key in json) if (left > 0) left = roomAfter(json[key], left - key.length - 3);
  return left;
}

const isLarge = (json: Json): boolean => roomAfter(json, BLOB_LENGTH) <= 0;

/** `whole` is its JSON text, where that is at hand. */
function packJson(json: Json, blobs: Blobs, whole?: string): string {
  const part = (entry: Json): string => (isLarge(entry) ? packJson(entry, blobs) : JSON.stringify(entry));
  let text: string;
  if (typeof json !== "object" || json === null || !Object.values(json).some(isLarge))
    text = whole ?? JSON.stringify(json);
  else if (Array.isArray(json)) text = `[${json.map(part).join()}]`;
  else
    text = `{${Object.entries(json)
      .map(([key, entry]) => `${JSON.stringify(key)}:${part(entry)}`)
      .join()}}`;
  if (text.length < BLOB_LENGTH) return text;
  const hash = digest(text);
  blobs.set(hash, text);
  return `${OPENING}${hash}"}`;
}

/** A value's text from `serialize`, with its large parts moved into `blobs`. */
export function pack(value: unknown, text: string, blobs: Blobs): string {
  // Without a tag in its text, the value is its own JSON.
  return packJson((text.includes(`"${TAG}"`) ? JSON.parse(text) : value) as Json, blobs, text);
}

/** Every blob that the texts refer to, directly or through other blobs. */
export async function readBlobs(store: Store, sessionId: string, texts: string[]): Promise<Blobs> {
  const blobs: Blobs = new Map();
  for (let level = texts; ; ) {
    const references = level
      .filter(hasBlobs)
      .flatMap((text) => Array.from(text.matchAll(REFERENCE), (match) => match[1] ?? ""));
    const hashes = [...new Set(references)].filter((hash) => !blobs.has(hash));
    if (hashes.length === 0) return blobs;
    const contents = await store.readDocuments(
      hashes.map((hash) => ({ scope: sessionScope(sessionId), name: blobName(hash) })),
    );
    level = hashes.map((hash, index) => {
      const content = contents[index];
      if (content === undefined)
        throw new MillraceError("not_found", "The session was deleted while it was being read.");
      blobs.set(hash, content);
      return content;
    });
  }
}

export function unpack(text: string, blobs: Blobs): string {
  return hasBlobs(text) ? text.replace(REFERENCE, (_, hash: string) => unpack(blobs.get(hash) ?? "", blobs)) : text;
}
