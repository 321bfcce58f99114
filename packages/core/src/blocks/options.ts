import { invalidDefinition } from "../errors.ts";
import { assertResources } from "../flows/resource.ts";
import { fieldsOf } from "../schemas/fields.ts";
import { assertSchema, type Schema } from "../schemas/schema.ts";
import type { BaseDefinition, Definition } from "./definition.ts";
import type { BlockKind } from "./types.ts";

export const SCOPE_NAMES = ["session", "user", "project"] as const;

/** The longest delay that `setTimeout` honours. */
const MAX_TIMER_MS = 2 ** 31 - 1;

export function assertCount(value: unknown, what: string): void {
  if (value === undefined || value === Number.POSITIVE_INFINITY) return;
  if (Number.isInteger(value) && (value as number) >= 1) return;
  throw invalidDefinition(`${what} is ${String(value)}. Give a whole number of at least 1.`);
}

export function assertDuration(value: unknown, what: string, max: number = Number.MAX_SAFE_INTEGER / 2): void {
  if (value === undefined || (typeof value === "number" && value >= 0 && value <= max)) return;
  throw invalidDefinition(`${what} is ${String(value)}. Give a number of milliseconds from 0 to ${Math.floor(max)}.`);
}

export function assertOneOf(value: unknown, choices: readonly string[], what: string): void {
  if (value === undefined || choices.includes(value as string)) return;
  throw invalidDefinition(`${what} is "${String(value)}". The choices are: ${choices.join(", ")}.`);
}

export function assertFunction(value: unknown, what: string): void {
  if (typeof value !== "function") throw invalidDefinition(`${what} must be a function.`);
}

export function assertName(value: unknown, what: string): void {
  if (typeof value !== "string" || value === "") throw invalidDefinition(`${what} must be a string that is not empty.`);
}

export function assertStateSchema(schema: Schema | undefined, what: string): void {
  assertSchema(schema, what);
  if (schema) fieldsOf(schema, what);
}

export function assertOptions(definition: BaseDefinition & { kind: BlockKind }): void {
  assertName(definition.name, `The name of a ${definition.kind}`);
  const of = `of block "${definition.name}"`;
  assertSchema(definition.inputSchema, `The inputSchema ${of}`);
  assertSchema(definition.outputSchema, `The outputSchema ${of}`);
  for (const scope of SCOPE_NAMES) {
    assertStateSchema(definition[`${scope}StateSchema`], `The ${scope}StateSchema ${of}`);
    assertResources(definition[`${scope}Resources`], `${scope}Resources ${of}`);
  }
  assertCount(definition.retry?.maxAttempts, `retry.maxAttempts ${of}`);
  assertDuration(definition.retry?.baseDelayMs, `retry.baseDelayMs ${of}`);
  assertDuration(definition.retry?.maxDelayMs, `retry.maxDelayMs ${of}`, MAX_TIMER_MS);
  assertDuration(definition.timeoutMs, `timeoutMs ${of}`, MAX_TIMER_MS);
  assertOneOf(definition.visibility, ["public", "trace"], `visibility ${of}`);
  if (definition.cache) {
    assertOneOf(definition.cache.scope ?? "undefined", SCOPE_NAMES, `The cache scope ${of}`);
    assertDuration(definition.cache.ttlMs, `The cache ttlMs ${of}`);
  }
}

/** Erases a config's types, which the factory's signature has checked, and settles the two spellings. */
export function toDefinition<Kind extends BlockKind>(kind: Kind, config: object): Extract<Definition, { kind: Kind }> {
  const { input, output, ...rest } = config as Record<string, unknown>;
  const definition = {
    ...rest,
    kind,
    inputSchema: rest.inputSchema ?? input,
    outputSchema: rest.outputSchema ?? output,
  };
  return definition as unknown as Extract<Definition, { kind: Kind }>;
}
