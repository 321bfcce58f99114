import type { Callback } from "@millrace/core/internal";
import { connect } from "./callback.ts";
import type { Frame } from "./frame.ts";
import { runStep, type Step } from "./step.ts";

/** Steps that run side by side, and stop together. */
export interface Group {
  /** Why no more may start. */
  stopped?: Error;
}

/** A sequencer's step behind its connector, which is not asked again once the step has begun. */
export function runChild(frame: Frame, step: Step, connector: Callback | undefined, group?: Group): Promise<unknown> {
  const { segment, index, recording } = step;
  if (!connector || frame.record?.children.get(segment)?.given) return runStep(frame, step);
  return connect(frame, { segment: `${segment}:input`, index, recording }, connector, step.input).then((input) => {
    if (group?.stopped) throw group.stopped;
    return runStep(frame, { ...step, input, decided: true });
  });
}
