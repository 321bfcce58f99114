import type { ModelStartItem, Schema } from "@millrace/core";
import {
  allBlocks,
  type Definition,
  fieldsOf,
  type GeneratorDefinition,
  getOwn,
  invalidDefinition,
  setOwn,
  toPlainJson,
} from "@millrace/core/internal";
import { viewOf } from "../../state/access.ts";
import type { Frame } from "../frame.ts";
import { fingerprint } from "../tracker.ts";
import { isSame } from "../values.ts";

/** The session-state fields that a model sees, each with a schema that declares it. */
export type ShownFields = ReadonlyMap<string, Schema>;

export async function shownFields(frame: Frame, block: GeneratorDefinition, tools: Definition[]): Promise<ShownFields> {
  const { showState = true } = block;
  const { flow, cells } = frame.run;
  if (showState === false) return new Map();
  const own = [block, ...allBlocks(tools)].flatMap(({ sessionStateSchema }) => sessionStateSchema ?? []);
  const schemas = showState === true ? own : [...flow.scopes.session.schemas, ...own];
  const declared = new Map(
    schemas.flatMap((schema) => Array.from(fieldsOf(schema).keys(), (field) => [field, schema])),
  );
  const shown = new Map<string, Schema>();
  for (const field of showState === true ? declared.keys() : showState) {
    const schema = declared.get(field);
    if (!schema) {
      const choices = declared.size ? `Its fields are: ${[...declared.keys()].join(", ")}.` : "It has no fields.";
      throw invalidDefinition(
        `showState of generator "${block.name}" names "${field}", which is not in the session's state. ${choices}`,
      );
    }
    shown.set(field, schema);
  }
  // The flow does not know the tools that a function chose.
  for (const sessionStateSchema of new Set(shown.values())) await cells.prepareBlock({ sessionStateSchema });
  return shown;
}

/** The fields as they are now, and what the trace needs beyond the log's `state` items to show them again. */
export function readState(
  frame: Frame,
  fields: ShownFields,
): { shown?: Record<string, unknown>; recorded?: ModelStartItem["state"] } {
  if (fields.size === 0) return {};
  const { state } = frame.run.cells.get("session").head;
  const shown: Record<string, unknown> = {};
  const values: Record<string, unknown> = {};
  for (const [key, schema] of fields) {
    const stored = getOwn(state, key);
    const value = getOwn(viewOf({ what: "the session", schema }, state), key);
    frame.tracker?.read({ of: "field", scope: "session", key }, fingerprint(stored));
    setOwn(shown, key, value);
    if (!isSame(value, stored)) setOwn(values, key, toPlainJson(value));
  }
  return { shown, recorded: { fields: [...fields.keys()], ...(Object.keys(values).length > 0 && { values }) } };
}
