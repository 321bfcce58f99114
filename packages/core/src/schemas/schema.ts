import type { StandardSchemaV1 } from "@standard-schema/spec";
import { formatPath } from "../codec.ts";
import { type Issue, invalidDefinition } from "../errors.ts";

/** Any Standard Schema: zod, valibot, ArkType and others. */
export type Schema<Input = unknown, Output = Input> = StandardSchemaV1<Input, Output>;

/** A schema that may be left out. */
export type MaybeSchema = Schema | undefined;
/** What a schema takes, or `Otherwise` where there is none. */
export type SchemaInput<Given, Otherwise> = Given extends Schema ? StandardSchemaV1.InferInput<Given> : Otherwise;
/** What a schema gives, or `Otherwise` where there is none. */
export type SchemaOutput<Given, Otherwise> = Given extends Schema ? StandardSchemaV1.InferOutput<Given> : Otherwise;

export type Validation = { value: unknown; issues?: undefined } | { issues: Issue[] };

const MAX_ISSUES = 20;

function toValidation(result: StandardSchemaV1.Result<unknown>): Validation {
  if (!result.issues) return result;
  const issues = result.issues.slice(0, MAX_ISSUES).map(({ path = [], message }): Issue => {
    const keys = Array.from(path, (part) => (typeof part === "object" ? part.key : part));
    return { path: keys.map((key) => (typeof key === "number" ? key : String(key))), message };
  });
  return { issues };
}

/** A promise only where the schema itself is asynchronous. */
export function validate(schema: Schema, value: unknown): Validation | Promise<Validation> {
  const result = schema["~standard"].validate(value);
  return result instanceof Promise ? result.then(toValidation) : toValidation(result);
}

export function formatIssues(issues: Issue[]): string {
  return issues.map(({ path, message }) => (path.length ? `${formatPath(path)}: ${message}` : message)).join("; ");
}

export function assertSchema(value: unknown, what: string): void {
  if (value === undefined || typeof (value as Partial<Schema> | null)?.["~standard"]?.validate === "function") return;
  throw invalidDefinition(`${what} is not a schema. Give a Standard Schema, such as z.object({ … }).`);
}
