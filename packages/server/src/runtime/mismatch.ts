import type { Issue, Schema } from "@millrace/core";
import {
  childrenOf,
  type Definition,
  escapeName,
  type FlowDefinition,
  type GeneratorDefinition,
  parseSegment,
  type RouterDefinition,
  SELECT,
  type SequencerDefinition,
  unescapeName,
  validate,
} from "@millrace/core/internal";
import { align, blockAt } from "./alignment.ts";
import { wrongFields } from "./errors.ts";
import type { Journal, StepRecord } from "./journal.ts";
import { routeSegment } from "./router.ts";

/* Compares what a request has recorded with the code that would carry it on. Nothing of the blocks is run. */

type Child = { block: Definition; record: StepRecord; segment: string };

/** A sentence that names the mismatch, or else the children to look into. */
type Found = string | Child[];

function gone(segment: string, parentKey: string): string {
  const name = unescapeName(parseSegment(segment).name.replace(/^:/, ""));
  return `Step "${name}" (${parentKey ? `${parentKey}/` : ""}${segment}) was recorded, but has been renamed, removed or moved.`;
}

function ofSequencer(block: SequencerDefinition, record: StepRecord, key: string): Found {
  const { recorded, orphan } = align(block, record);
  if (orphan) return gone(orphan.base, key);
  return recorded.flatMap(({ name, base, steps, index = -1 }) =>
    [...steps].flatMap(([variant, child]) => {
      const operation = block.operations[index];
      const found = operation && blockAt(operation, name, variant);
      return found ? [{ block: found, record: child, segment: base + variant }] : [];
    }),
  );
}

function ofRouter({ routes }: RouterDefinition, record: StepRecord, key: string): Found {
  const chosen = record.children.get(SELECT)?.decision?.result;
  if (typeof chosen !== "string") return [];
  const block = routes.get(chosen);
  if (!block) return `Route "${chosen}" of step ${key} was chosen, but has been renamed or removed.`;
  const steps = [...record.children].filter(([, child]) => child.start);
  const stray = steps.find(([segment]) => segment !== routeSegment(chosen, block));
  return stray ? gone(stray[0], key) : steps.map(([segment, child]) => ({ block, record: child, segment }));
}

function ofGenerator(generator: GeneratorDefinition, record: StepRecord, key: string): Found {
  const known = new Map(childrenOf(generator).map((block) => [escapeName(block.name), block]));
  const children: Child[] = [];
  for (const [segment, child] of record.children) {
    if (!child.start) continue;
    const block = known.get(parseSegment(segment).name);
    if (block) children.push({ block, record: child, segment });
    else if (typeof generator.tools !== "function") return gone(segment, key);
  }
  return children;
}

/** Only paths: clients read this too, and a validator's message may quote the value. */
async function misfit(
  side: "input" | "output",
  schema: Schema | undefined,
  value: unknown,
  name: string,
  key: string,
): Promise<string | undefined> {
  let issues: Issue[] | undefined;
  try {
    issues = schema && (await validate(schema, value)).issues;
  } catch {
    // A refinement that was written for newer values may throw on an old one.
    issues = [];
  }
  if (!issues) return undefined;
  const fields = wrongFields(issues);
  return `The recorded ${side} of step "${name}" (${key}) no longer fits its schema${fields && `, at: ${fields}`}.`;
}

/** The first mismatch of a step or of those below it. The children of a handler are checked when it runs them. */
export async function findMismatch(block: Definition, record: StepRecord, key: string): Promise<string | undefined> {
  record.checked = true;
  const { start, end, given } = record;
  if (end)
    return end.error || end.transformed ? undefined : misfit("output", block.outputSchema, end.output, block.name, key);
  if (!start || !given) return undefined;
  if (start.kind !== block.kind && start.kind !== "step") {
    return `Step "${block.name}" (${key}) began as a ${start.kind}, and is now a ${block.kind}.`;
  }
  const wrongInput = await misfit("input", block.inputSchema, given.input, block.name, key);
  if (wrongInput || block.kind === "handler") return wrongInput;
  const found =
    block.kind === "sequencer"
      ? ofSequencer(block, record, key)
      : block.kind === "router"
        ? ofRouter(block, record, key)
        : ofGenerator(block, record, key);
  if (typeof found === "string") return found;
  for (const child of found) {
    const mismatch = await findMismatch(child.block, child.record, `${key}/${child.segment}`);
    if (mismatch) return mismatch;
  }
  return undefined;
}

/** Why a flow has no action to run a request with, if it has none. */
export function missingAction(
  flow: FlowDefinition | undefined,
  flowKind: string,
  flowId: string,
  action: string,
): string | undefined {
  if (!flow) return `Flow "${flowKind}"${flowId === "default" ? "" : ` with the id "${flowId}"`} is not registered.`;
  return flow.actions.has(action) ? undefined : `Action "${action}" is no longer in flow "${flowKind}".`;
}

/** The first mismatch of a whole request with its action's block. */
export async function findRootMismatch(block: Definition, journal: Journal): Promise<string | undefined> {
  for (const [segment, record] of journal.root.children) {
    const mismatch =
      segment === escapeName(block.name) ? await findMismatch(block, record, segment) : gone(segment, "");
    if (mismatch) return mismatch;
  }
  return undefined;
}
