import {
  type Approval,
  type Issue,
  type JsonSchema,
  MillraceError,
  type Schema,
  type SuspensionItem,
} from "@millrace/core";
import {
  assertDuration,
  copy,
  isPlainObject,
  type SuspendOptions,
  toJsonSchema,
  type Validation,
  validate,
} from "@millrace/core/internal";
import type { Frame } from "./frame.ts";

interface Question extends Pick<SuspensionItem, "kind" | "prompt" | "input"> {
  /** Names it within its step. */
  effect: string;
  timeoutMs?: number;
  answerSchema?(): JsonSchema | undefined;
  check?(answer: unknown): Validation | Promise<Validation>;
}

/**
 * Asks, unless the journal has the answer. `resume` cannot always reach the real schema, so an answer that this
 * refuses leads to the question being asked again, with the reasons.
 */
async function ask(frame: Frame, question: Question): Promise<{ value: unknown } | undefined> {
  const { effect, kind, prompt, input, timeoutMs } = question;
  const { waits } = frame.run;
  frame.tracker?.spoil();
  let asked = frame.record?.asked.get(effect);
  for (let issues: Issue[] | undefined; ; asked = undefined) {
    if (!asked || asked.resumption?.outcome === "withdrawn") {
      const expiresAt = timeoutMs === undefined ? undefined : Math.ceil(Date.now() + timeoutMs);
      const answerSchema = question.answerSchema?.();
      asked = await frame.hold(waits.open(frame, { effect, kind, prompt, input, answerSchema, expiresAt, issues }));
    }
    const { outcome, answer } = await waits.wait(frame, asked);
    if (outcome === "expired") return undefined;
    if (outcome === "withdrawn") continue;
    const result = question.check
      ? await frame.hold(Promise.resolve(question.check(copy(answer))))
      : { value: copy(answer) };
    if (!result.issues) return result;
    issues = result.issues;
  }
}

/** The time left until a deadline is negative once that has passed, as it has when a handler is entered again. */
const timeLeft = <Given>(ms: Given): Given | 0 => (typeof ms === "number" && ms < 0 ? 0 : ms);

export async function sleep(frame: Frame, effect: string, given: number): Promise<void> {
  const ms = timeLeft(given);
  assertDuration(ms ?? Number.NaN, `The argument of sleep in block "${frame.block.name}"`);
  await ask(frame, { effect, kind: "timer", prompt: `Waiting for ${ms} ms.`, timeoutMs: ms });
}

export async function suspend(frame: Frame, effect: string, options: SuspendOptions<unknown>): Promise<unknown> {
  const { prompt, answerSchema } = options;
  const timeoutMs = timeLeft(options.timeoutMs);
  const where = `ctx.suspend in block "${frame.block.name}"`;
  if (typeof prompt !== "string") throw new MillraceError("invalid_definition", `Give ${where} a prompt.`);
  assertDuration(timeoutMs, `timeoutMs of ${where}`);
  const answer = await ask(frame, {
    effect,
    kind: "question",
    prompt,
    timeoutMs,
    answerSchema: () => toJsonSchema(answerSchema),
    check: answerSchema && ((given) => validate(answerSchema, given)),
  });
  if (answer) return answer.value;
  throw new MillraceError("suspension_expired", `Block "${frame.block.name}" got no answer within ${timeoutMs} ms.`);
}

/** A schema as a part of another, where its references to its own root have to point deeper. */
function nested(schema: JsonSchema, pointer: string): JsonSchema {
  return JSON.parse(JSON.stringify(schema).replaceAll('"$ref":"#', `"$ref":"#${pointer}`)) as JsonSchema;
}

/** A yes or a no, which may come with one more field of the given schema. */
export type Verdict = Omit<Approval, "input"> & { given?: { value: unknown } };

export function verdictSchema(field: "input" | "output", schema: Schema | undefined): JsonSchema {
  return {
    type: "object",
    properties: {
      approved: { type: "boolean" },
      [field]: nested(toJsonSchema(schema) ?? {}, `/properties/${field}`),
      reason: { type: "string" },
    },
    required: ["approved"],
    additionalProperties: false,
  };
}

/** Gives a {@link Verdict}. */
export async function checkVerdict(
  given: unknown,
  field: "input" | "output",
  schema: Schema | undefined,
): Promise<Validation> {
  const { approved, reason, [field]: value } = isPlainObject(given) ? given : {};
  const checked = value !== undefined && schema ? await validate(schema, value) : undefined;
  if (checked?.issues) return { issues: checked.issues.map((issue) => ({ ...issue, path: [field, ...issue.path] })) };
  return { value: { approved: approved === true, reason, given: value === undefined ? undefined : { value } } };
}

/** Asks a person for a yes or a no. */
export async function askVerdict(
  frame: Frame,
  question: Pick<Question, "effect" | "kind" | "prompt" | "input">,
  field: "input" | "output",
  schema: Schema | undefined,
): Promise<Verdict> {
  const answer = await ask(frame, {
    ...question,
    answerSchema: () => verdictSchema(field, schema),
    check: (given) => checkVerdict(given, field, schema),
  });
  // With no expiry there is always an answer, and `check` built it.
  return answer?.value as Verdict;
}
