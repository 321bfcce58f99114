import { failure } from "../errors.ts";

/** Work that waits for the outermost call into the network to end, so that it never sees half an update. */
export interface Job {
  queued: boolean;
  run(): void;
  /** Called in place of `run` when an endless loop is cut short. */
  abandon?(): void;
}

/** How often one piece of work may be outdated in a row before that is taken for an endless loop. */
export const MAX_ROUNDS = 1000;

/** The queue is indexed by hand and keeps its size, because an array for each turn costs as much as a small update. */
const jobs: (Job | undefined)[] = [];
let jobCount = 0;

export const turn = {
  /** How many calls into the network are on the stack. */
  depth: 0,
  /** Grows with every announcement. A reader that finds it unchanged knows that what it checked still holds. */
  epoch: 0,
  /** Uncached values, kept to the end of the turn so that a diamond computes them once. */
  held: [] as { release(): void }[],
};

export function enqueue(job: Job): void {
  if (job.queued) return;
  job.queued = true;
  jobs[jobCount++] = job;
}

/** Pairs with `turn.depth++`. */
export function leave(): void {
  if (turn.depth === 1 && (jobCount > 0 || turn.held.length > 0)) flush();
  else turn.depth--;
}

/** Makes several changes as one: eager inputs ask for their values once, after `change` has returned. */
export function batch<Result>(change: () => Result): Result {
  turn.depth++;
  try {
    return change();
  } finally {
    leave();
  }
}

function flush(): void {
  let errors: unknown[] | undefined;
  // A round is the jobs that the round before it queued.
  for (let next = 0, round = 0; next < jobCount; round++) {
    if (round === MAX_ROUNDS) errors = [unsettled("An eager input")];
    for (const end = jobCount; next < end; next++) {
      const job = jobs[next] as Job;
      jobs[next] = undefined;
      job.queued = false;
      try {
        if (round < MAX_ROUNDS) job.run();
        else job.abandon?.();
      } catch (error) {
        errors ??= [];
        errors.push(error);
      }
    }
  }
  jobCount = 0;
  while (turn.held.length > 0) turn.held.pop()?.release();
  turn.depth--;
  if (errors === undefined) return;
  throw new Set(errors).size === 1 ? errors[0] : new AggregateError(errors, "Several eager inputs failed.");
}

export function unsettled(subject: string): Error {
  return failure(
    "connector_unsettled",
    `${subject} was outdated ${MAX_ROUNDS} times in a row. Look for a getter or setter that changes an input upstream of itself.`,
  );
}
