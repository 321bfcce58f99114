import { assemble, outletOf } from "./endpoints.ts";
import { Cell } from "./graph/cell.ts";
import type { Slot } from "./graph/link.ts";
import { Port } from "./graph/port.ts";
import { read } from "./graph/pull.ts";
import { checkArguments } from "./options.ts";
import { isAsyncFunction, OutputGroup, OwnedOutlet, outputMembers, singleOutput } from "./output.ts";
import { nameIn } from "./owner.ts";
import type { Executor, MultiOutput, MultiOutputOptions, Output } from "./types.ts";
import { WeakValues } from "./weak-values.ts";

/** A link through this slot only tells a key's cell that it is outdated. */
const OUTDATE: Slot = { set: () => {}, announceIf: undefined, notifyIf: undefined };

/** Makes a getter that takes a key connectable. Keys are compared as a `Map` compares them. */
export function multiOutput<Owner extends object, Key, Value>(
  owner: Owner,
  getter: (key: Key) => Value,
  options: MultiOutputOptions<NoInfer<Key>> = {},
): MultiOutput<Key, Awaited<Value>, Owner> {
  const { keys = (): Key[] => [] } = options;
  checkArguments("multiOutput", owner, { "its getter": getter, "`keys`": keys });
  type Item = Output<Awaited<Value>, Owner>;
  const group = new OutputGroup(owner, options);
  const name = (): string => nameIn(owner, call);

  // A key lives while something is connected to it or holds it, or while its cached value is current.
  const items = new WeakValues<Key, Item>();
  const cached = new Set<Item>();

  // The owner's inputs feed this cell, and it feeds the cell of every key.
  const head = new Cell(
    () => {
      cached.clear();
      const found = keys();
      return "then" in Object(found) ? Promise.resolve(found).then((all) => [...all]) : [...(found as Iterable<Key>)];
    },
    {
      caching: true,
      parallelization: "sequential",
      get executor(): Executor | undefined {
        return group.executor;
      },
    },
    name,
    isAsyncFunction(keys),
  );
  head.plain = false;

  group.keyCells = {
    all: () => items.values().map((item) => outletOf(item).cell),
    unpin: () => cached.clear(),
  };

  function at(key: Key): Item {
    const known = items.get(key);
    if (known !== undefined) return known;
    const compute = (): Value => {
      if (group.caching) cached.add(item);
      return getter(key);
    };
    const cell = new Cell(compute, group, () => `${name()}.at(${describeKey(key)})`, isAsyncFunction(getter));
    const port = new Port(cell.name);
    port.observe([cell]);
    port.attach(head, OUTDATE);
    const item: Item = singleOutput(new OwnedOutlet(group, cell));
    items.set(key, item);
    return item;
  }

  const call = (key: Key): Awaited<Value> => at(key)();
  const own = {
    at,
    get: (key: Key) => at(key).get(),
    keys(): Key[] {
      group.prepare();
      return [...(read(head) as Key[])];
    },
  };
  const many = { hasKeys: options.keys !== undefined, at: (key: unknown) => outletOf(at(key as Key)).cell };
  return assemble(call, new OwnedOutlet(group, head, many), { shared: outputMembers, own });
}

function describeKey(key: unknown): string {
  if (typeof key === "string") return JSON.stringify(key);
  return Object(key) === key ? "object" : String(key);
}
