import { type Callback, copy } from "@millrace/core/internal";
import { BlockContext } from "./context.ts";
import { naming } from "./errors.ts";
import { Frame, type Position } from "./frame.ts";
import { checkedValue, ownCopy } from "./values.ts";

type Where = Omit<Position, "block">;

/** Gives work that belongs to a step, such as a connector or a timer, a frame and a key of its own. */
export async function aside<Result>(
  owner: Frame,
  where: Where,
  work: (frame: Frame) => Promise<Result>,
): Promise<Result> {
  owner.assertOpen();
  const frame = new Frame(owner.run, owner, { ...where, block: owner.block });
  frame.attempt = owner.attempt;
  try {
    return await frame.until(work(frame));
  } finally {
    frame.close();
    frame.leave();
  }
}

/** Calls a user's function with a context of its own. The value is handed over as it is. */
export async function invoke<Result>(frame: Frame, callback: Callback<Result>, value: unknown): Promise<Result> {
  const context = new BlockContext(frame);
  const result = await callback(value, context);
  const writing = BlockContext.settle(context);
  if (writing) await writing;
  return result;
}

/** Runs a connector. What it gives is recorded as the input of the step that follows. */
export function connect(owner: Frame, where: Where, connector: Callback, value: unknown): Promise<unknown> {
  return aside(owner, where, async (frame) =>
    checkedValue(await invoke(frame, connector, ownCopy(value)), `A connector in block "${owner.block.name}"`),
  );
}

/** Runs a condition or a `select` unless the journal has what it gave, and records that. */
export async function decide<Result extends boolean | string>(
  owner: Frame,
  where: Where,
  name: string,
  callback: Callback,
  value: unknown,
  toResult: (returned: unknown) => Result,
): Promise<Result> {
  const recorded = owner.record?.children.get(where.segment)?.decision;
  if (recorded) return recorded.result as Result;
  return aside(owner, where, async (frame) => {
    const result = toResult(await invoke(frame, callback, ownCopy(value)));
    frame.emit("decision", { name, result });
    frame.run.writer.decided();
    return result;
  });
}

/** Like {@link decide}, for a function whose value the sequencer goes on with. */
export async function derive(
  owner: Frame,
  where: Where,
  name: string,
  callback: Callback,
  value: unknown,
): Promise<unknown> {
  const recorded = owner.record?.children.get(where.segment)?.decision;
  if (recorded) return recorded.value;
  return aside(owner, where, async (frame) => {
    const returned = await invoke(frame, callback, ownCopy(value));
    try {
      const result = copy(returned);
      frame.emit("decision", { name, value: result });
      frame.run.writer.decided();
      return result;
    } catch (error) {
      throw naming(error, `The result of ${name} in sequencer "${owner.block.name}"`);
    }
  });
}
