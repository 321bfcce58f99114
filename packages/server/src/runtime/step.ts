import { type BlockEndItem, type ErrorInfo, MillraceError } from "@millrace/core";
import { copy, type Definition, type Validation, validate } from "@millrace/core/internal";
import { type CacheUse, consultCache } from "./cache.ts";
import { aside } from "./callback.ts";
import { invalidValue, isStoreFailure, naming, toError } from "./errors.ts";
import { Frame, type Position } from "./frame.ts";
import { approve, wasGated } from "./gates.ts";
import { runGenerator } from "./generator/loop.ts";
import { runHandler } from "./handler.ts";
import { findMismatch } from "./mismatch.ts";
import { delay, limitTime, retries, retryDelay } from "./retry.ts";
import { runRouter } from "./router.ts";
import { runSequencer } from "./sequencer.ts";
import { isSame, ownCopy } from "./values.ts";

export type Outcome = { output: unknown; error?: undefined } | { error: ErrorInfo };

/** One block to run as a recorded child. */
export interface Step extends Position {
  /** A value of the codec that nobody will change. A recorded input takes its place. */
  input: unknown;
  /** The input could come out differently a second time, so it is committed before the block runs. */
  decided?: boolean;
  /** Set for a function given to `ctx.step`. */
  kind?: "step";
  /** What this emits is committed together with the step's final outcome. It is not called for a recorded one. */
  onEnd?(outcome: Outcome): void;
}

function runBody(frame: Frame, block: Definition, input: unknown): Promise<unknown> {
  switch (block.kind) {
    case "handler":
      return runHandler(frame, block, input);
    case "sequencer":
      return runSequencer(frame, block, input);
    case "router":
      return runRouter(frame, block, input);
    case "generator":
      return runGenerator(frame, block, input);
  }
}

/** Whether the block only passes values between others. The rest hand them to users' code, which may change them. */
const isComposite = ({ kind }: Definition): boolean => kind === "sequencer" || kind === "router";

function parseInput(block: Definition, given: unknown): Validation | Promise<Validation> {
  const value = isComposite(block) ? given : ownCopy(given);
  return block.inputSchema ? validate(block.inputSchema, value) : { value };
}

interface Success extends Pick<BlockEndItem, "output" | "cached" | "transformed"> {
  cache?: CacheUse;
}

/** One attempt, from its `block-start` to an output that is ready to record. */
async function attempt(frame: Frame, step: Step, input: unknown): Promise<Success> {
  const { run, block, record } = frame;
  // Before the start is written: a start with no end then always had a valid input, which deploy checks rely on.
  let parsed = parseInput(block, input);
  if (parsed instanceof Promise) parsed = await parsed;
  if (!record?.start || record.failure) {
    const kind = step.kind ?? block.kind;
    try {
      frame.emit("block-start", { kind, input, attempt: frame.attempt > 1 ? frame.attempt : undefined });
    } catch (error) {
      frame.emit("block-start", { kind });
      throw naming(error, `The input of block "${block.name}"`);
    }
    if (step.decided) run.writer.decided();
  }
  if (parsed.issues) throw invalidValue("input", block.name, parsed.issues);
  const { nesting } = run.engine.log.limits;
  if (frame.depth > nesting) {
    throw new MillraceError(
      "nesting_limit",
      `Block "${block.name}" is nested more than ${nesting} deep (limits.nesting).`,
    );
  }
  if (!run.cells.isPrepared(block)) await run.cells.prepareBlock(block);

  let given = input;
  if (block.needsApproval || wasGated(frame)) {
    const edited = await approve(frame, input, parsed.value);
    if (edited) {
      given = edited.value;
      parsed = await parseInput(block, given);
      if (parsed.issues) throw invalidValue("input", block.name, parsed.issues);
    }
  }
  const cache = block.cache && !wasGated(frame) ? await consultCache(frame, block.cache, given) : undefined;
  if (cache?.hit) return { output: cache.hit.output, cached: true, transformed: cache.hit.transformed, cache };
  if (run.writer.undecided && !isComposite(block)) await run.writer.commit();
  frame.assertOpen();
  if (block.timeoutMs !== undefined) limitTime(frame, block.timeoutMs);

  const output = await runBody(frame, block, parsed.value);
  if (!block.outputSchema) return { output, cache };
  let checked = validate(block.outputSchema, output);
  if (checked instanceof Promise) checked = await checked;
  if (checked.issues) throw invalidValue("output", block.name, checked.issues);
  if (isSame(checked.value, output)) return { output, cache };
  const transformed = (await validate(block.outputSchema, checked.value)).issues ? true : undefined;
  return { output: checked.value, transformed, cache };
}

/** Writes a successful end. Throws, with nothing written, for an output that cannot be recorded. */
function succeed(frame: Frame, step: Step, success: Success, durationMs: number): unknown {
  const { block } = frame;
  const { cache } = success;
  frame.assertOpen();
  try {
    const output = isComposite(block) && !block.outputSchema ? success.output : copy(success.output);
    cache?.replay();
    frame.close();
    frame.write("block-end", { output, durationMs, cached: success.cached, transformed: success.transformed });
    cache?.keep(output, success.transformed);
    step.onEnd?.({ output });
    return output;
  } catch (error) {
    throw naming(error, `The output of block "${block.name}"`);
  }
}

/**
 * Runs a block as a child of a frame, or gives what the journal has of it. It resolves once the result is committed.
 * It rejects with the block's error, or with the reason why the step was aborted from outside, which is not recorded.
 */
export async function runStep(parent: Frame, step: Step): Promise<unknown> {
  const { run } = parent;
  const { block } = step;
  let record = parent.record?.children.get(step.segment);
  if (record && !record.checked) {
    const mismatch = await parent.hold(
      findMismatch(block, record, parent.key ? `${parent.key}/${step.segment}` : step.segment),
    );
    if (mismatch) return run.block(mismatch);
  }
  if (record?.end?.error) throw run.failures.revive(record.end.error);
  if (record?.end) return record.end.output;
  const { input } = record?.given ?? step;

  for (;;) {
    parent.assertOpen();
    const frame = new Frame(run, parent, step);
    frame.record = record;
    frame.attempt = (record?.start?.attempt ?? 1) + (record?.failure ? 1 : 0);
    const startedAt = record?.start && !record.failure ? record.start.at : Date.now();
    let output: unknown;
    try {
      output = succeed(frame, step, await frame.until(attempt(frame, step, input)), Date.now() - startedAt);
    } catch (thrown) {
      await fail(parent, frame, step, toError(thrown), Date.now() - startedAt);
      record = frame.record;
      continue;
    }
    try {
      await run.writer.commit();
    } finally {
      frame.leave();
    }
    return output;
  }
}

/** Records a failed attempt. Resolves when the next is to begin, and rejects where there is none. */
async function fail(parent: Frame, frame: Frame, step: Step, error: Error, durationMs: number): Promise<void> {
  const { run, block, record } = frame;
  try {
    const reason = frame.closed?.reason;
    if (run.halted || parent.closed || (reason !== undefined && reason !== frame.timedOut)) throw error;
    if (isStoreFailure(error)) {
      run.abandon(error);
      throw error;
    }
    frame.close();
    run.tieLooseEnds(frame);
    frame.tracker?.spoil();
    const info = run.failures.describe(error, block.name);
    const failed = frame.attempt - (record?.forgiven ?? 0);
    // A generator's `retry` is for each of its model calls.
    const retry = block.kind === "generator" ? undefined : block.retry;
    const willRetry = retry && retries(retry, failed, error) ? true : undefined;
    frame.write("block-end", { error: info, durationMs, willRetry });
    if (!retry || !willRetry) {
      // Whoever catches the error may go on to another step, which must not run before this outcome is committed.
      run.writer.decided();
      step.onEnd?.({ error: info });
      throw error;
    }
    run.retractStale();
    // In a frame of its own, so that whatever would abort the step also ends the wait.
    const wait = retryDelay(retry, failed);
    await aside(parent, { segment: `${step.segment}:retry` }, async (waiting) => {
      await run.writer.commit();
      await delay(waiting, wait);
    });
  } finally {
    frame.leave();
  }
}
