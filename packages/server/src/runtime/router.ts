import { MillraceError } from "@millrace/core";
import { branchOf, type Definition, escapeName, type RouterDefinition, SELECT } from "@millrace/core/internal";
import { decide } from "./callback.ts";
import type { Frame } from "./frame.ts";
import { runStep } from "./step.ts";

export const routeSegment = (key: string, route: Definition): string => escapeName(route.name) + branchOf(key);

export async function runRouter(
  frame: Frame,
  { name, routes, select }: RouterDefinition,
  input: unknown,
): Promise<unknown> {
  const routeOf = (key: unknown): Definition => {
    const route = routes.get(key as string);
    if (route) return route;
    const summary = `Router "${name}" selected a route that it does not have`;
    const message = `${summary}: "${String(key)}". Its routes are: ${[...routes.keys()].join(", ")}.`;
    throw new MillraceError("invalid_output", message, { publicMessage: `${summary}.` });
  };
  // Checked before it is recorded, so that a retry selects again.
  const key = await decide(
    frame,
    { segment: SELECT },
    "select",
    select,
    input,
    (selected) => routeOf(selected) && String(selected),
  );
  const block = routeOf(key);
  return runStep(frame, { block, segment: routeSegment(key, block), input });
}
