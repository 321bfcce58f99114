import type { JsonSchema } from "@millrace/core";
import { REQUEST_STATUSES } from "../../api/lists.ts";

export const text = { type: "string" };
export const integer = { type: "integer", minimum: 0 };
export const status = { type: "string", enum: REQUEST_STATUSES };
const time = { type: "integer", description: "Milliseconds since the epoch." };
const fields = { type: "object" };

export const pointerTo = (name: string): string => `#/components/schemas/${name}`;
export const ref = (name: string): JsonSchema => ({ $ref: pointerTo(name) });
export const list = (items: JsonSchema): JsonSchema => ({ type: "array", items });

/** A name that ends in `?` is optional. */
export function object(shape: Record<string, JsonSchema>): JsonSchema {
  const entries = Object.entries(shape);
  return {
    type: "object",
    properties: Object.fromEntries(entries.map(([name, schema]) => [name.replace(/\?$/, ""), schema])),
    required: entries.map(([name]) => name).filter((name) => !name.endsWith("?")),
  };
}

export function page(name: string, entry: string): JsonSchema {
  return object({ [name]: list(ref(entry)), nextCursor: { type: ["string", "null"] } });
}

export function result(output: JsonSchema): JsonSchema {
  return object({
    requestId: text,
    sessionId: text,
    status,
    "output?": output,
    "error?": ref("Error"),
    suspensions: list(ref("Item")),
    usage: ref("Usage"),
  });
}

const session = {
  sessionId: text,
  userId: text,
  "projectId?": text,
  flowKind: text,
  flowId: text,
  "title?": text,
  createdAt: time,
  updatedAt: time,
  "forkedFrom?": object({ sessionId: text, cursor: integer }),
};

/** The schemas that do not depend on the flows. */
export function sharedSchemas(): Record<string, JsonSchema> {
  return {
    Error: object({
      code: text,
      message: text,
      "blockName?": text,
      "issues?": list(object({ path: list({ type: ["string", "integer"] }), message: text })),
    }),
    Item: {
      ...object({
        sequenceNumber: integer,
        type: text,
        requestId: text,
        at: time,
        "blockName?": text,
        "parentBlockName?": text,
        "stepIndex?": integer,
        "stepKey?": text,
        "phase?": text,
      }),
      description: "One entry of a session's log. Its other fields depend on its type, and new types may be added.",
    },
    Usage: object({
      "inputTokens?": integer,
      "outputTokens?": integer,
      "totalTokens?": integer,
      "cachedInputTokens?": integer,
      "cacheWriteTokens?": integer,
      "reasoningTokens?": integer,
      "cost?": { type: "number" },
      "incomplete?": { type: "boolean" },
    }),
    Started: object({ requestId: text, sessionId: text }),
    Result: result({}),
    Request: object({
      requestId: text,
      sessionId: text,
      userId: text,
      flowKind: text,
      action: text,
      status,
      createdAt: time,
      updatedAt: time,
    }),
    Session: object(session),
    Snapshot: object({
      ...session,
      state: fields,
      userState: fields,
      projectState: fields,
      items: list(ref("Item")),
      cursor: integer,
      "olderCursor?": integer,
    }),
    Resource: object({
      name: text,
      scope: { type: "string", enum: ["session", "user", "project"] },
      version: integer,
      state: fields,
      files: list(object({ path: text, hash: text, size: integer, binary: { type: "boolean" } })),
    }),
    ResourceVersion: object({
      version: integer,
      at: time,
      requestId: text,
      blockName: text,
      change: object({ op: text }),
    }),
    ResourceDiff: object({
      state: list(object({ key: text, "before?": {}, "after?": {} })),
      files: list(object({ path: text, change: { type: "string", enum: ["added", "changed", "deleted"] } })),
    }),
    Flow: object({
      kind: text,
      id: text,
      "description?": text,
      actions: { type: "object", additionalProperties: object({ "inputSchema?": fields, "outputSchema?": fields }) },
    }),
    Health: object({ ok: { type: "boolean" } }),
  };
}
