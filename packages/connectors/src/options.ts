import { failure } from "./errors.ts";
import type { Executor, Laziness, Parallelization } from "./types.ts";

const LAZINESS: readonly Laziness[] = ["on-request", "on-notify", "on-announce", "on-connect"];
const PARALLELIZATION: readonly Parallelization[] = ["sequential", "thread", "process"];

function oneOf<Choice>(option: string, value: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(value)) return value;
  const list = choices.map((choice) => JSON.stringify(choice)).join(", ");
  throw failure("invalid_connector", `${option} cannot be ${JSON.stringify(value)}. Use one of: ${list}.`);
}

export function checkLaziness(value: Laziness): Laziness {
  return oneOf("laziness", value, LAZINESS);
}

export function checkParallelization(value: Parallelization): Parallelization {
  return oneOf("parallelization", value, PARALLELIZATION);
}

export function checkCaching(value: boolean): boolean {
  return oneOf("caching", value, [true, false]);
}

export function checkExecutor(value: Executor | undefined): Executor | undefined {
  if (value === undefined || typeof value?.run === "function") return value;
  throw failure("invalid_connector", "An executor must be the result of `executor()` from @millrace/connectors/node.");
}

/** Checks the owner and the functions that a factory was given. */
export function checkArguments(factory: string, owner: unknown, functions: Record<string, unknown>): void {
  if (typeof owner !== "object" || owner === null) {
    throw failure("invalid_connector", `The first argument of ${factory}() must be its owner: \`this\`, in a class.`);
  }
  for (const name in functions) {
    const value = functions[name];
    if (typeof value === "function") continue;
    throw failure("invalid_connector", `${factory}() needs a function as ${name}, but got ${typeof value}.`);
  }
}
