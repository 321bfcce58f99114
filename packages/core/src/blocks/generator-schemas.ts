import { invalidDefinition } from "../errors.ts";
import { exactJsonSchema } from "../schemas/json-schema.ts";
import type { Schema } from "../schemas/schema.ts";

/** What matters here of a zod 3 type's `_def`. */
interface Zod3Definition {
  typeName?: string;
  coerce?: boolean;
  shape?: () => unknown;
  /** The first half of a pipeline. */
  in?: unknown;
  effect?: { type: string };
}

/** The types of zod 3 that no JSON value fits, unless they coerce it. */
const NOT_JSON = /^Zod(Date|BigInt|Map|Set|Symbol|Function|NaN)$/;

const zod3Definition = (part: object): Zod3Definition | undefined => (part as { _def?: Zod3Definition })._def;

/** The AI SDK converts zod 3, and lets through what a model could never give. */
function findNonJson(part: unknown, seen: Set<unknown>): string | undefined {
  if (typeof part !== "object" || part === null || seen.has(part)) return undefined;
  seen.add(part);
  const own = zod3Definition(part);
  if (own?.coerce || own?.effect?.type === "preprocess") return undefined;
  if (NOT_JSON.test(own?.typeName ?? "")) return own?.typeName;
  const inner = own?.in ? [own.in] : own?.shape ? [own.shape()] : Object.values(own ?? part);
  return inner.map((entry) => findNonJson(entry, seen)).find(Boolean);
}

function whyNotShowable(schema: Schema): string | undefined {
  try {
    if (exactJsonSchema(schema)) return undefined;
  } catch (error) {
    return (error as Error).message;
  }
  if (schema["~standard"].vendor !== "zod") {
    return "Its library does not implement Standard JSON Schema; with valibot, wrap it in toStandardJsonSchema.";
  }
  const type = zod3Definition(schema)?.typeName && findNonJson(schema, new Set());
  return type && `${type} has no form in JSON.`;
}

/** Refuses a schema that a model cannot be shown. */
export function assertShowable(schema: Schema | undefined, what: string): void {
  const reason = schema && whyNotShowable(schema);
  if (reason) throw invalidDefinition(`${what} cannot be turned into JSON Schema, which a model needs. ${reason}`);
}
