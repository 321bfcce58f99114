import type {
  BlockEndItem,
  BlockKind,
  BlockStartItem,
  DecisionItem,
  Item,
  ModelCallItem,
  ModelStartItem,
  RequestItem,
  SuspensionItem,
  Usage,
} from "@millrace/core";
import type { Segment } from "@millrace/core/internal";

/** `"aborted"` is a step that never ended, such as the loser of a race. */
export type StepStatus = "running" | "waiting" | "completed" | "failed" | "aborted";

/** `"function"` is a connector, a condition or a method with no block, and `"model"` one call of a model. */
export type StepKind = BlockKind | "step" | "function" | "model";

export interface Attempt {
  start: BlockStartItem;
  end?: BlockEndItem;
}

/** One row of the tree. */
export interface Step {
  key: string;
  segment: Segment;
  name: string;
  /** What tells it from its siblings of the same name. */
  suffix: string;
  kind: StepKind;
  status: StepStatus;
  parent?: Step;
  children: Step[];
  depth: number;
  /** Its place among its parent's children, from 1. */
  position: number;
  first: Item;
  endedAt?: number;
  attempts: Attempt[];
  decision?: DecisionItem;
  model?: { start: ModelStartItem; call?: ModelCallItem };
  /** What it emitted and wrote itself. */
  items: Item[];
  /** Of its model calls and of all those below it. */
  usage?: Usage;
}

/** A stretch in which the request did not run. */
export interface Pause {
  from: number;
  to: number;
}

/** A request as some prefix of the log has it. */
export interface Trace {
  first: RequestItem;
  latest: RequestItem;
  items: Item[];
  roots: Step[];
  /** Every parent comes before its children. */
  steps: Map<string, Step>;
  open: SuspensionItem[];
  pauses: Pause[];
  lastAt: number;
  usage?: Usage;
}
