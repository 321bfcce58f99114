import { isPlainObject, type Json, setOwn, toBase64 } from "./codec.ts";

/** A value of the codec as untagged JSON, for readers that know no tags: models, validators, other protocols. */
export function toPlainJson(value: unknown): Json {
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (typeof value === "bigint") return String(value);
  if (value instanceof Date) return value.toJSON();
  if (value instanceof Uint8Array) return toBase64(value);
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, toPlainJson);
  if (value instanceof Map) {
    const keyedByText = [...value.keys()].every((key) => typeof key === "string");
    return toPlainJson(keyedByText ? Object.fromEntries(value) : [...value]);
  }
  if (!isPlainObject(value)) return null;
  const result: Record<string, Json> = {};
  for (const [key, entry] of Object.entries(value)) if (entry !== undefined) setOwn(result, key, toPlainJson(entry));
  return result;
}
