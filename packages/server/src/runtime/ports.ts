import type { Schema, ScopeName } from "@millrace/core";
import { fieldsOf } from "@millrace/core/internal";
import type { Port } from "../state/access.ts";
import { describeCell } from "../state/cell.ts";
import type { Effects } from "./effects.ts";
import type { Frame } from "./frame.ts";

/** How a context's parts get back to its step. */
export interface Reach {
  /** Its block's declarations say what the context holds. */
  frame: Frame;
  /** Those of the function that is running now, which inside `ctx.step` is not the block's own. */
  effects(): Effects;
}

/** A block's way to the state of a scope, or of one of its resources. */
export function storedPort(
  { frame, effects }: Reach,
  address: { scope: ScopeName; resource?: string },
  schema: Schema | undefined,
): Port {
  const { run, block } = frame;
  const { scope, resource } = address;
  const port: Port = {
    what: describeCell(address),
    blockName: block.name,
    schema,
    others: resource === undefined ? run.flow.scopes[scope].schemas : [],
    cell: () => run.cells.get(scope, resource),
    watch: (view, stored) =>
      (schema &&
        frame.tracker?.watch(view, stored, fieldsOf(schema).keys(), (key) => ({ of: "field", ...address, key }))) ??
      view,
    submit: (name, argument, write) =>
      effects().write(`${resource ?? ""}.${scope}.${name}`.replace(/^\./, ""), argument, block.name, (author) => {
        frame.tracker?.spoil();
        // With nothing declared there is no cell, and planning the write says what is missing.
        if (!schema && resource === undefined) return Promise.resolve(void write.plan({ version: 0, state: {} }));
        return port.cell().write(write, author);
      }),
  };
  return port;
}
