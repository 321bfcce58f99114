import { MillraceError, type Scope, type ScopeName, type SequencerScope, type SessionScope } from "@millrace/core";
import { fieldsOf, mapValues } from "@millrace/core/internal";
import { readHistory } from "../model/history.ts";
import { type Port, stateAccess } from "../state/access.ts";
import { ownerId } from "../state/documents.ts";
import { type Reach, storedPort } from "./ports.ts";
import { resourceAccess } from "./resource.ts";
import { fingerprint } from "./tracker.ts";

export function storedScope(reach: Reach, scope: ScopeName): Scope {
  const { frame } = reach;
  const id = ownerId(frame.run.session, scope);
  const port = storedPort(reach, { scope }, frame.block[`${scope}StateSchema`]);
  return Object.assign(stateAccess(port), {
    identity: {
      get id(): string {
        frame.tracker?.read({ of: "identity", scope }, fingerprint(id));
        return id;
      },
    },
    resources: mapValues(frame.block[`${scope}Resources`] ?? {}, (definition, name) =>
      resourceAccess(reach, scope, name, definition),
    ),
  });
}

export function sessionScope(reach: Reach): SessionScope {
  const items: SessionScope["items"] = {
    llm(options) {
      // The history grows with every turn, so a result that depends on it would never be reused.
      reach.frame.tracker?.spoil();
      return reach.effects().frame.hold(readHistory(reach.frame, options));
    },
  };
  return Object.assign(storedScope(reach, "session"), { items });
}

export function sequencerScope({ frame, effects }: Reach): SequencerScope {
  const { sequencer: cell, block, run } = frame;
  const missing = (): never => {
    throw new MillraceError(
      "invalid_state",
      `Block "${block.name}" writes ctx.sequencer, but no sequencer around it has a stateSchema.`,
    );
  };
  const port: Port = {
    what: "its sequencer",
    blockName: block.name,
    schema: cell?.schema,
    cell: () => cell ?? missing(),
    watch: (view, stored) =>
      (cell &&
        frame.tracker?.watch(view, stored, fieldsOf(cell.schema).keys(), (key) => ({ of: "sequencer", key }), cell)) ??
      view,
    submit: (name, argument, write) =>
      effects().write(`sequencer.${name}`, argument, block.name, (author) => {
        frame.tracker?.spoil(cell);
        return (cell ?? missing()).write(write, author);
      }),
  };
  return Object.assign(stateAccess(port), { identity: { id: `${run.requestId}/${cell?.owner ?? ""}` } });
}
