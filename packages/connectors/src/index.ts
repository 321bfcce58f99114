export { BlockNode, type BlockRunner } from "./bridge/block-node.ts";
export { type NetworkBlockConfig, networkBlock } from "./bridge/network-block.ts";
export { batch } from "./graph/turn.ts";
export { input } from "./input.ts";
export { macroInput, macroOutput } from "./macros.ts";
export { multiInput } from "./multi-input.ts";
export { multiOutput } from "./multi-output.ts";
export { output } from "./output.ts";
export { MultiInputData, Multiplexer, PassThrough, WeakRefGenerator } from "./parts.ts";
export type {
  ConnectorOptions,
  Executor,
  Input,
  InputOptions,
  Laziness,
  MultiInput,
  MultiInputMethods,
  MultiInputOptions,
  MultiOutput,
  MultiOutputOptions,
  MultiSink,
  MultiSource,
  Output,
  OutputOptions,
  Parallelization,
  Sink,
  Source,
} from "./types.ts";
export { type OutputSnapshot, type OutputStore, watch } from "./watch.ts";
