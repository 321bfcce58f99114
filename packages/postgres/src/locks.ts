import { hash } from "node:crypto";
import type { DocumentKey } from "@millrace/server/internal";

/*
 * Every transaction locks in this order, so none can deadlock: a session's id, sessions' rows by id, then a user's
 * count or documents by key. Advisory locks stand in for rows that may not exist. All of them end with the transaction.
 * A group of changes waits for none of these.
 */

/** Advisory locks live in a table of fixed size that the whole server shares, so documents share this many. */
const DOCUMENT_LOCKS = 4096;

export function lockKey(...names: string[]): string {
  return hash("sha1", names.join("\0"), "buffer").readBigInt64BE().toString();
}

/** In the order in which they must be taken. */
export function documentLocks(schema: string, keys: DocumentKey[]): string[] {
  const buckets = keys.map(
    ({ scope, name }) => hash("sha1", `${scope}\0${name}`, "buffer").readUInt16BE() % DOCUMENT_LOCKS,
  );
  return [...new Set(buckets)]
    .sort((first, second) => first - second)
    .map((bucket) => lockKey(schema, "document", `${bucket}`));
}

export const TAKE_LOCKS = "SELECT pg_advisory_xact_lock(key) FROM unnest($1::bigint[]) AS key";
