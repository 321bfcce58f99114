import { type Definition, definitionOf, fingerprintOf, isBlock, isPlainObject } from "@millrace/core/internal";
import { digest, digestOfValue } from "../ids.ts";

/** Options that change how a block is run, and not what it gives. */
const OPERATIONAL = new Set([
  "retry",
  "timeoutMs",
  "stallTimeoutMs",
  "needsApproval",
  "ttlMs",
  "headers",
  "maxConcurrency",
]);

const blockFingerprints = new WeakMap<Definition, string>();

/** A definition as plain data: functions by their source, schemas by their shape, models by their names. */
function outline(value: unknown, depth = 0): unknown {
  const inner = (entry: unknown): unknown => outline(entry, depth + 1);
  if ((typeof value === "object" || typeof value === "function") && value && "~standard" in value)
    return fingerprintOf(value);
  if (typeof value !== "object" || value === null || depth > 256) return String(value);
  if (isBlock(value)) return blockFingerprint(definitionOf(value));
  if (Array.isArray(value) || value instanceof Map) return Array.from(value, inner);
  if ("modelId" in value && "provider" in value) return [value.provider, value.modelId];
  if (!isPlainObject(value)) return String(value);
  const entries = Object.entries(value).filter(([key, entry]) => entry !== undefined && !OPERATIONAL.has(key));
  return entries.map(([key, entry]) => [key, inner(entry)]);
}

function blockFingerprint(block: Definition): string {
  const known = blockFingerprints.get(block) ?? digest(JSON.stringify(outline(block)));
  blockFingerprints.set(block, known);
  return known;
}

/** Equal for the same code with the same input. `setting` is whatever else decides the result. */
export function cacheKey(block: Definition, input: unknown, setting: unknown): string {
  return digestOfValue([blockFingerprint(block), outline(setting), input]);
}
