import { hash } from "node:crypto";
import type { DocumentKey } from "@millrace/server/internal";

/** In code points. With a scope and a digest, this many fit in an entry of an index. */
const SLOT_LENGTH = 200;

function shorten(name: string): string {
  return name.length <= SLOT_LENGTH ? name : Array.from(name).slice(0, SLOT_LENGTH).join("");
}

/** What a document is indexed by. It begins as the name does, so a prefix is still a range. */
function slotOf(name: string): string {
  const start = shorten(name);
  return start === name ? name : start + hash("sha256", name, "base64url");
}

/** Takes the values of {@link prefixValues} as $1 to $3. */
export const HAS_PREFIX = "scope = $1 AND slot >= $2 AND starts_with(slot, $2) AND starts_with(name, $3)";

export const prefixValues = (scope: string, prefix: string): string[] => [scope, shorten(prefix), prefix];

/** A row for each key, in order. Takes the values of {@link keyValues} as $1 and $2. */
export const selectDocuments = (schema: string): string =>
  `SELECT (SELECT data FROM ${schema}.documents WHERE scope = key.scope AND slot = key.slot)
   FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS key (scope, slot, place) ORDER BY place`;

export const keyValues = (keys: DocumentKey[]): string[][] => [
  keys.map(({ scope }) => scope),
  keys.map(({ name }) => slotOf(name)),
];

export const documentId = ({ scope, name }: DocumentKey): string => `${scope}\0${name}`;
