import { type Block, defineFlow, type Flow } from "@millrace/core";
import type { ActionName, ActionOutput } from "@millrace/core/internal";
import { openStore, Stage } from "./stage/stage.ts";
import type { ActionOptions, TestOptions, TestResult } from "./types.ts";

/**
 * Runs an action on the real runtime until it ends, or waits for an answer that the test does not have. Long timers are
 * skipped. A request that fails is a result; an input or an answer that is refused rejects.
 */
export async function testFlow<Given extends Flow, Name extends ActionName<Given>>(
  flow: Given,
  options: ActionOptions<Given, Name> & TestOptions = {},
): Promise<TestResult<ActionOutput<Given, Name>, Given>> {
  const store = await openStore(options);
  try {
    const stage = new Stage(flow, store, options);
    await stage.seed();
    // The flow's types say what its actions give.
    return (await stage.send(options)) as TestResult<ActionOutput<Given, Name>, Given>;
  } finally {
    await store.close();
  }
}

/** The flow that {@link testBlock} puts around a block. */
type BlockFlow<Input, Output> = Flow<{
  actions: { test: { input: Input; output: Output } };
  state: object;
  resources: object;
}>;

/** Like {@link testFlow}, for one block of any kind. */
export function testBlock<Input, Output>(
  block: Block<Input, Output>,
  input: NoInfer<Input>,
  options: TestOptions = {},
): Promise<TestResult<Output, BlockFlow<Input, Output>>> {
  const flow: BlockFlow<Input, Output> = defineFlow({ kind: "test", actions: { test: { block } } });
  return testFlow(flow, { ...options, action: "test", input });
}
