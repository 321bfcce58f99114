import { assemble, connect, disconnect, type Inlet, inletOf, notConnected, outletOf } from "./endpoints.ts";
import type { Cell } from "./graph/cell.ts";
import { batch } from "./graph/turn.ts";
import { checkArguments } from "./options.ts";
import { nameIn } from "./owner.ts";
import type { ConnectorOptions, Executor, Input, Laziness, Output, OutputOptions, Parallelization } from "./types.ts";

/**
 * One input that stands for several inputs of an inner network. A call reaches them all as one change.
 * `inputs` is asked at each use, so the inner network may be built later, in the constructor.
 */
export function macroInput<Owner extends object, Value>(
  owner: Owner,
  inputs: () => Iterable<Input<Value>> | Input<Value>,
  options: ConnectorOptions & { laziness?: Laziness } = {},
): Input<Value, Owner> {
  checkArguments("macroInput", owner, { "its list of inputs": inputs });
  const configured = new WeakSet<object>();
  /** The inputs that each source was connected to. They may no longer be the current ones. */
  const connections = new WeakMap<Cell, Inlet[]>();

  function current(): Input<Value>[] {
    const found = inputs();
    const all = Symbol.iterator in Object(found) ? [...(found as Iterable<Input<Value>>)] : [found as Input<Value>];
    for (const inner of all) {
      inletOf(inner);
      if (configured.has(inner)) continue;
      configure(inner, options);
      if (options.laziness !== undefined) inner.setLaziness(options.laziness);
      configured.add(inner);
    }
    return all;
  }

  function each(action: (inner: Input<Value>) => unknown): Owner {
    batch(() => current().forEach(action));
    return owner;
  }

  const call = (value: Value): Owner => each((inner) => inner(value));
  const own = {
    connect(source: unknown): Owner {
      connect(outletOf(source), inlet);
      return owner;
    },
    disconnect(source: unknown): Owner {
      disconnect(outletOf(source), inlet);
      return owner;
    },
    setLaziness: (laziness: Laziness) => each((inner) => inner.setLaziness(laziness)),
    setParallelization: (level: Parallelization) => each((inner) => inner.setParallelization(level)),
    setExecutor: (executor: Executor | undefined) => each((inner) => inner.setExecutor(executor)),
  };
  const inlet: Inlet = {
    kind: "input",
    check(outlet): void {
      for (const inner of current()) inletOf(inner).check(outlet);
    },
    connect(outlet): void {
      const inlets = current().map(inletOf);
      for (const inner of inlets) inner.connect(outlet);
      connections.set(outlet.cell, [...new Set([...(connections.get(outlet.cell) ?? []), ...inlets])]);
    },
    isFedBy: (outlet) => connections.get(outlet.cell)?.some((inner) => inner.isFedBy(outlet)) ?? false,
    disconnect(outlet): void {
      const inlets = connections.get(outlet.cell);
      if (inlets === undefined || (inlets.length > 0 && !this.isFedBy(outlet))) {
        throw notConnected(outlet, nameIn(owner, call));
      }
      for (const inner of inlets) if (inner.isFedBy(outlet)) inner.disconnect(outlet);
      connections.delete(outlet.cell);
    },
  };
  return assemble(call, inlet, { own });
}

/** An output that stands for an output of an inner network. `inner` is asked at each use. */
export function macroOutput<Owner extends object, Value>(
  owner: Owner,
  inner: () => Output<Value>,
  options: OutputOptions = {},
): Output<Value, Owner> {
  checkArguments("macroOutput", owner, { "its output": inner });
  const configured = new WeakSet<object>();

  function target(): Output<Value> {
    const found = inner();
    if (configured.has(found)) return found;
    outletOf(found);
    configure(found, options);
    if (options.caching !== undefined) found.setCaching(options.caching);
    configured.add(found);
    return found;
  }

  const forwarded = ["connect", "disconnect", "setCaching", "setParallelization", "setExecutor"] as const;
  const members = forwarded.map((member) => [
    member,
    (argument: never): Owner => {
      target()[member](argument);
      return owner;
    },
  ]);
  const get = async (): Promise<Value> => target().get();
  return assemble(() => target()(), { kind: "alias", target }, { own: { ...Object.fromEntries(members), get } });
}

function configure(
  inner: Pick<Output<unknown>, "setParallelization" | "setExecutor">,
  options: ConnectorOptions,
): void {
  if (options.parallelization !== undefined) inner.setParallelization(options.parallelization);
  if (options.executor !== undefined) inner.setExecutor(options.executor);
}
