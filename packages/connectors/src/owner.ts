import { endpointOf, findOutlet } from "./endpoints.ts";
import { failure } from "./errors.ts";
import type { Cell } from "./graph/cell.ts";

/** The owner's own fields. Accessors are left alone: reading one could run anything. */
function fieldsOf(owner: object): [string, unknown][] {
  return Object.keys(owner).map((key) => [key, Object.getOwnPropertyDescriptor(owner, key)?.value]);
}

/** `Class.field`, for messages. A field cannot know its own name, so it is searched for. */
export function nameIn(owner: object, connector: unknown): string {
  const field = fieldsOf(owner).find(([, value]) => value === connector)?.[0];
  return `${owner.constructor?.name || "Object"}.${field ?? "(unnamed)"}`;
}

/** The cells of the outputs that an input names as its observers. */
export function observersIn(owner: object, names: readonly string[], inputName: () => string): Cell[] {
  return [...new Set(names)].map((name) => {
    const outlet = findOutlet((owner as Record<string, unknown>)[name]);
    if (outlet !== undefined) return outlet.cell;
    const outputs = fieldsOf(owner).filter(([, value]) => (endpointOf(value)?.kind ?? "input") !== "input");
    throw failure(
      "invalid_connector",
      `${inputName()} names "${name}" as an observer, but its owner has no such output. ` +
        `Its outputs are: ${outputs.map(([key]) => key).join(", ") || "none"}. ` +
        "An input can be used only after the fields of its observers are initialized.",
    );
  });
}

/** Makes the owner's inputs look their observers up again. */
export function refreshInputs(owner: object): void {
  for (const [, value] of fieldsOf(owner)) {
    const endpoint = endpointOf(value);
    if (endpoint?.kind === "input") endpoint.refresh?.();
  }
}
