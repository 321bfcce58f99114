import { failure } from "./errors.ts";
import type { Cell } from "./graph/cell.ts";
import { batch } from "./graph/turn.ts";

/** The inside of an output. */
export interface Outlet {
  readonly kind: "output";
  /** For a multi-output, the cell that holds the keys. */
  readonly cell: Cell;
  /** Only on a multi-output. */
  readonly many?: { readonly hasKeys: boolean; at(key: unknown): Cell };
  /** Called before each use. */
  prepare(): void;
}

/** The inside of an input. */
export interface Inlet {
  readonly kind: "input";
  /** Throws if `connect` could not be done. Nothing changes until every check has passed. */
  check(outlet: Outlet): void;
  connect(outlet: Outlet): void;
  disconnect(outlet: Outlet): void;
  isFedBy(outlet: Outlet): boolean;
  /** Looks the observers up again, if they have been looked up before. */
  refresh?(): void;
}

/** The inside of a macro output. */
interface Alias {
  readonly kind: "alias";
  target(): unknown;
}

const ENDPOINT = Symbol("endpoint");

type Endpoint = Outlet | Inlet | Alias;

/**
 * Makes the prototype that all connectors of one kind share, since closures of their own would be a third of a node's
 * memory. Each member is bound when it is read, so it can be passed around like the connector itself.
 */
export function sharedMembers<Inside>(members: Record<string, (inside: Inside, argument: never) => unknown>): object {
  const prototype: object = Object.create(Function.prototype);
  for (const [name, member] of Object.entries(members)) {
    Object.defineProperty(prototype, name, {
      get(this: { [ENDPOINT]: Inside }) {
        return member.bind(undefined, this[ENDPOINT]);
      },
    });
  }
  return prototype;
}

/** Joins a function, its inside and its members. The cast is where typed connectors meet the untyped graph. */
export function assemble<Handle>(
  call: (value: never) => unknown,
  endpoint: Endpoint,
  members: { shared?: object; own?: object },
): Handle {
  const handle = Object.setPrototypeOf(call, members.shared ?? Function.prototype);
  handle[ENDPOINT] = endpoint;
  return Object.assign(handle, members.own) as Handle;
}

export function endpointOf(value: unknown): Endpoint | undefined {
  return typeof value === "function" ? (value as { [ENDPOINT]?: Endpoint })[ENDPOINT] : undefined;
}

/** The output that a value stands for, through any macros. */
export function findOutlet(value: unknown): Outlet | undefined {
  const endpoint = endpointOf(value);
  if (endpoint?.kind === "alias") return findOutlet(endpoint.target());
  return endpoint?.kind === "output" ? endpoint : undefined;
}

export function outletOf(value: unknown): Outlet {
  const outlet = findOutlet(value);
  if (outlet === undefined) throw mismatch("an output", value);
  outlet.prepare();
  return outlet;
}

export function inletOf(value: unknown): Inlet {
  const endpoint = endpointOf(value);
  if (endpoint?.kind !== "input") throw mismatch("an input", value);
  return endpoint;
}

export function connect(outlet: Outlet, inlet: Inlet): void {
  outlet.prepare();
  inlet.check(outlet);
  batch(() => inlet.connect(outlet));
}

export function disconnect(outlet: Outlet, inlet: Inlet): void {
  batch(() => inlet.disconnect(outlet));
}

export function notConnected(outlet: Outlet, sinkName: string): Error {
  return failure("invalid_connection", `${outlet.cell.name()} is not connected to ${sinkName}.`);
}

function mismatch(wanted: string, value: unknown): Error {
  const kind = endpointOf(value)?.kind;
  const plain = typeof value === "function" ? "a plain function" : `a value of type ${typeof value}`;
  const got = kind === undefined ? plain : kind === "input" ? "an input" : "an output";
  return failure(
    "invalid_connection",
    `Expected ${wanted}, but got ${got}. Pass the connector itself without calling it, as in \`b.setValue.connect(a.getValue)\`.`,
  );
}
