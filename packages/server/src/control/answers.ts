import type { Issue, JsonSchema, SuspensionItem } from "@millrace/core";
import { allBlocks, copy, type Definition, inputSchemaOf, toPlainJson } from "@millrace/core/internal";
import { findFlow } from "../registry.ts";
import { checkVerdict, verdictSchema } from "../runtime/suspension.ts";
import type { RequestRecord } from "../stores/store.ts";
import type { Core } from "./core.ts";

/** Summaries of errors that are also reported where they lie. */
const WRAPPERS = new Set(["properties", "items", "prefixItems", "$ref", "allOf", "false"]);

async function jsonIssues(schema: JsonSchema, answer: unknown): Promise<Issue[]> {
  const { Validator } = await import("@cfworker/json-schema");
  try {
    const { errors } = new Validator(schema, "7", true).validate(toPlainJson(answer));
    const telling = errors.filter(({ keyword }) => !WRAPPERS.has(keyword));
    return (telling.length ? telling : errors).slice(0, 20).map(({ instanceLocation, error }) => ({
      path: instanceLocation
        .split("/")
        .slice(1)
        .map((part) => (/^\d+$/.test(part) ? Number(part) : decodeURIComponent(part))),
      message: error,
    }));
  } catch {
    // A pattern or a reference that this validator cannot read.
    return [];
  }
}

/** The blocks of this name that the request's action is known to hold. */
async function blocksNamed(
  { log, flows }: Core,
  request: RequestRecord,
  name: string | undefined,
): Promise<Definition[]> {
  const session = (await log.store.readSession(request.sessionId))?.session;
  const root = session && findFlow(flows(), session.flowKind, session.flowId)?.actions.get(request.action)?.block;
  return root ? [...allBlocks([root])].filter((block) => block.name === name) : [];
}

/** An edited input or a supplied output is refused where every block that could have asked refuses it. */
async function verdictIssues(
  core: Core,
  request: RequestRecord,
  suspension: SuspensionItem,
  answer: unknown,
): Promise<Issue[]> {
  const field = suspension.kind === "approval" ? "input" : "output";
  let issues: Issue[] = [];
  for (const block of await blocksNamed(core, request, suspension.blockName)) {
    const schema = field === "input" ? inputSchemaOf(block) : block.outputSchema;
    if (JSON.stringify(verdictSchema(field, schema)) !== JSON.stringify(suspension.answerSchema)) continue;
    const checked = await checkVerdict(copy(answer), field, schema);
    if (!checked.issues) return [];
    issues = checked.issues;
  }
  return issues;
}

/**
 * What is wrong with an answer, as far as can be told without running the paused code. The schema of a question is made
 * inside its handler, so only its recorded JSON Schema is at hand. The real one has the last word once the request runs.
 */
export async function checkAnswer(
  core: Core,
  request: RequestRecord,
  suspension: SuspensionItem,
  answer: unknown,
): Promise<Issue[]> {
  const issues = suspension.answerSchema ? await jsonIssues(suspension.answerSchema, answer) : [];
  return issues.length || suspension.kind === "question" ? issues : verdictIssues(core, request, suspension, answer);
}
