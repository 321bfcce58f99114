import { assemble, type Inlet, notConnected, type Outlet } from "./endpoints.ts";
import { failure } from "./errors.ts";
import type { Cell } from "./graph/cell.ts";
import { refuseCycle } from "./graph/cycles.ts";
import { KEYS, type Link, type Slot } from "./graph/link.ts";
import { batch, enqueue } from "./graph/turn.ts";
import { inputMembers, OwnedPort, SingleInlet, singleInput } from "./input.ts";
import { checkArguments } from "./options.ts";
import { nameIn } from "./owner.ts";
import type { Input, MultiInput, MultiInputMethods, MultiInputOptions } from "./types.ts";
import { WeakValues } from "./weak-values.ts";

/** Makes an input that holds one value for each connection. Use it as a class field, with `this` as the owner. */
export function multiInput<Owner extends object, Value, Id>(
  owner: Owner,
  methods: MultiInputMethods<Value, Id>,
  options: MultiInputOptions<NoInfer<Owner>, NoInfer<Value>, NoInfer<Id>> = {},
): MultiInput<Value, Id, Owner> {
  checkArguments("multiInput", owner, { "`add`": methods?.add, "`remove`": methods?.remove });
  const port = new OwnedPort(owner, options, () => nameIn(owner, call));
  const { announceIf, notifyIf } = options;
  const store = { port, methods, announceIf, notifyIf, filled: new Set() } as Store;
  // A key lives while it is connected, has a value, or is held by the user.
  const keyed = new WeakValues<Id, Entry>();

  function add(value: Value): Id {
    port.bind();
    const entry = new Entry(store);
    port.call(entry, value);
    return entry.id as Id;
  }

  function at(key: Id): Input<Value, Owner> {
    const entry = keyed.get(key) ?? new Entry(store, { key });
    if (entry.single === undefined) {
      const inlet = new SingleInlet(port, entry, () => entry.clear());
      entry.single = { inlet, handle: singleInput(inlet) };
      keyed.set(key, entry);
    }
    return entry.single.handle as Input<Value, Owner>;
  }

  function remove(id: Id): Owner {
    port.bind();
    const entry = keyed.get(id);
    entry?.single?.inlet.link?.skipPending();
    batch(() => (entry?.filled ? entry.clear() : removeValue(store, id)));
    return owner;
  }

  const call = (value: Value): Owner => {
    add(value);
    return owner;
  };
  return assemble(call, new MultiInlet(store), { shared: inputMembers, own: { add, at, remove } });
}

interface Store {
  readonly port: OwnedPort;
  readonly methods: MultiInputMethods<unknown, unknown>;
  readonly announceIf: ((id: unknown) => boolean) | undefined;
  readonly notifyIf: ((id: unknown, value: unknown) => boolean) | undefined;
  /** Keeps the keyed entries that have a value. */
  readonly filled: Set<Entry>;
}

function removeValue({ port, methods }: Store, id: unknown): void {
  try {
    methods.remove(id);
  } finally {
    port.touch();
  }
}

/** One value of a multi-input. */
class Entry implements Slot {
  readonly #store: Store;
  /** What the owner stores the value under. It differs from the key if the owner has no `replace`. */
  id: unknown;
  filled = false;
  /** For a keyed entry, the input that `at` returns. */
  single: { inlet: SingleInlet; handle: unknown } | undefined = undefined;
  readonly receiver: this = this;
  readonly announceIf: Slot["announceIf"];
  readonly notifyIf: Slot["notifyIf"];
  readonly #keyed: boolean;

  constructor(store: Store, keyed?: { key: unknown }) {
    const { announceIf, notifyIf } = store;
    const label = (): unknown => (keyed === undefined ? this.id : keyed.key);
    this.#store = store;
    this.#keyed = keyed !== undefined;
    this.id = keyed?.key;
    // An entry without a key has no id to ask about until its first value has been added.
    this.announceIf = announceIf && (() => (keyed === undefined && !this.filled) || announceIf(label()));
    this.notifyIf = notifyIf && ((value) => notifyIf(label(), value));
  }

  set(value: unknown): void {
    const { methods } = this.#store;
    if (this.filled && methods.replace !== undefined) methods.replace(this.id, value);
    else this.#fill(value);
  }

  #fill(value: unknown): void {
    const { methods, filled } = this.#store;
    if (this.filled) methods.remove(this.id);
    this.filled = false;
    if (this.#keyed && methods.replace !== undefined) methods.replace(this.id, value);
    else this.id = methods.add(value);
    this.filled = true;
    if (this.#keyed) filled.add(this);
  }

  clear(): void {
    if (!this.filled) return;
    this.filled = false;
    this.#store.filled.delete(this);
    removeValue(this.#store, this.id);
  }
}

class MultiInlet implements Inlet {
  readonly kind = "input";
  readonly port: OwnedPort;
  readonly #store: Store;
  /** For each connected source, how to disconnect it. */
  readonly #connections = new Map<Cell, () => void>();

  constructor(store: Store) {
    this.port = store.port;
    this.#store = store;
  }

  check({ cell, many }: Outlet): void {
    if (many?.hasKeys === false) {
      throw failure(
        "invalid_connection",
        `${cell.name()} cannot be connected as a whole, because it has no \`keys\` option. Add that, or pick one value with \`.at(key)\`.`,
      );
    }
    this.port.bind();
    refuseCycle(cell, this.port);
  }

  connect({ cell, many }: Outlet): void {
    if (this.#connections.has(cell)) return;
    this.#connections.set(cell, many === undefined ? this.#feed(cell) : this.#feedAll(cell, many.at));
  }

  disconnect(outlet: Outlet): void {
    const end = this.#connections.get(outlet.cell);
    if (end === undefined) throw notConnected(outlet, this.port.name());
    this.#connections.delete(outlet.cell);
    end();
  }

  isFedBy(outlet: Outlet): boolean {
    return this.#connections.has(outlet.cell);
  }

  refresh(): void {
    this.port.refresh();
  }

  #feed(source: Cell, parent?: Link): () => void {
    const { port } = this;
    const entry = new Entry(this.#store);
    const link = port.attach(source, entry);
    link.parent = parent;
    // The key's value may be what was just computed, before this link was there to hear of it.
    if (parent !== undefined && port.laziness === "on-notify") enqueue(link);
    return () => {
      port.detach(link);
      entry.clear();
    };
  }

  /** Keeps one link for each current key of a multi-output. */
  #feedAll(head: Cell, at: (key: unknown) => Cell): () => void {
    const { port } = this;
    const fed = new Map<unknown, () => void>();
    const follow = (keys: unknown): void => {
      const wanted = new Set(keys as unknown[]);
      for (const [key, end] of fed) {
        if (wanted.has(key)) continue;
        fed.delete(key);
        end();
      }
      for (const key of wanted) if (!fed.has(key)) fed.set(key, this.#feed(at(key), link));
    };
    const link = port.attach(head, { set: follow, announceIf: undefined, notifyIf: () => false });
    link.rank = KEYS;
    return () => {
      port.detach(link);
      follow([]);
    };
  }
}
