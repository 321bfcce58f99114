import {
  assemble,
  connect,
  disconnect,
  type Inlet,
  notConnected,
  type Outlet,
  outletOf,
  sharedMembers,
} from "./endpoints.ts";
import { failure } from "./errors.ts";
import { refuseCycle } from "./graph/cycles.ts";
import type { Link, Slot } from "./graph/link.ts";
import { Port } from "./graph/port.ts";
import { pull } from "./graph/pull.ts";
import { batch } from "./graph/turn.ts";
import { checkArguments, checkExecutor, checkLaziness, checkParallelization } from "./options.ts";
import { nameIn, observersIn } from "./owner.ts";
import type { CommonInputOptions, Executor, Input, InputOptions, Laziness, Parallelization } from "./types.ts";

/** Makes a setter connectable. Use it as a class field, with `this` as the owner. */
export function input<Owner extends object, Value>(
  owner: Owner,
  setter: (value: Value) => unknown,
  options: InputOptions<NoInfer<Owner>, NoInfer<Value>> = {},
): Input<Value, Owner> {
  checkArguments("input", owner, { "its setter": setter });
  const port = new OwnedPort(owner, options, () => nameIn(owner, handle));
  const slot = { set: setter, receiver: owner, announceIf: options.announceIf, notifyIf: options.notifyIf } as Slot;
  const handle: Input<Value, Owner> = singleInput(new SingleInlet(port, slot, takePending));
  return handle;
}

/** The port of a connector. Observers are looked up at first use, because their fields may come after the input's. */
export class OwnedPort extends Port {
  readonly owner: object;
  readonly #observerNames: readonly string[];
  #bound = false;

  constructor(owner: object, options: CommonInputOptions<Record<string, unknown>>, name: () => string) {
    super(name);
    this.owner = owner;
    this.#observerNames = typeof options.observers === "string" ? [options.observers] : (options.observers ?? []);
    this.setParallelization(checkParallelization(options.parallelization ?? "sequential"));
    this.executor = checkExecutor(options.executor);
    this.onError = options.onError;
    if (options.laziness !== undefined) this.setLaziness(checkLaziness(options.laziness));
  }

  bind(): void {
    if (this.#bound) return;
    this.observe(observersIn(this.owner, this.#observerNames, this.name));
    this.#bound = true;
  }

  refresh(): void {
    if (!this.#bound) return;
    const cells = observersIn(this.owner, this.#observerNames, this.name);
    if (cells.some((cell, index) => cell !== this.cells[index])) this.observe(cells);
  }
}

/** A slot with at most one link. */
export class SingleInlet implements Inlet {
  readonly kind = "input";
  link: Link | undefined = undefined;
  readonly port: OwnedPort;
  readonly #slot: Slot;
  readonly #part: (link: Link) => void;

  /** `part` runs when the link is about to be disconnected. */
  constructor(port: OwnedPort, slot: Slot, part: (link: Link) => void) {
    this.port = port;
    this.#slot = slot;
    this.#part = part;
  }

  call(value: unknown): void {
    this.port.bind();
    this.link?.skipPending();
    this.port.call(this.#slot, value);
  }

  check(outlet: Outlet): void {
    if (outlet.many !== undefined) {
      throw failure(
        "invalid_connection",
        `${outlet.cell.name()} is a multi-output, and ${this.port.name()} takes one value. Pick one with \`.at(key)\`.`,
      );
    }
    this.port.bind();
    refuseCycle(outlet.cell, this.port);
  }

  connect({ cell }: Outlet): void {
    if (this.link?.source === cell) return;
    if (this.link !== undefined) this.port.detach(this.link);
    this.link = this.port.attach(cell, this.#slot);
  }

  disconnect(outlet: Outlet): void {
    const { link } = this;
    if (link?.source !== outlet.cell) throw notConnected(outlet, this.port.name());
    try {
      this.#part(link);
    } finally {
      this.port.detach(link);
      this.link = undefined;
    }
  }

  isFedBy(outlet: Outlet): boolean {
    return this.link?.source === outlet.cell;
  }

  refresh(): void {
    this.port.refresh();
  }
}

export function singleInput<Handle>(inlet: SingleInlet): Handle {
  const call = (value: unknown): object => {
    inlet.call(value);
    return inlet.port.owner;
  };
  return assemble(call, inlet, { shared: inputMembers });
}

/** The members that single inputs and multi-inputs share. */
export const inputMembers: object = /* @__PURE__ */ sharedMembers<Inlet & { port: OwnedPort }>({
  connect(inlet, source: unknown): object {
    connect(outletOf(source), inlet);
    return inlet.port.owner;
  },
  disconnect(inlet, source: unknown): object {
    disconnect(outletOf(source), inlet);
    return inlet.port.owner;
  },
  setLaziness({ port }, laziness: Laziness): object {
    batch(() => port.setLaziness(checkLaziness(laziness)));
    return port.owner;
  },
  setParallelization({ port }, parallelization: Parallelization): object {
    port.setParallelization(checkParallelization(parallelization));
    return port.owner;
  },
  setExecutor({ port }, executor: Executor | undefined): object {
    port.executor = checkExecutor(executor);
    return port.owner;
  },
});

/** A disconnected input keeps the value that it would have had if it were eager. */
function takePending(link: Link): void {
  if (!link.isDue()) return;
  const { executor } = link.port;
  try {
    if (pull(link.source, executor) !== undefined) return;
  } catch {
    // A broken source has no value to give, and must not keep its consumer. Reading it shows the error again.
    return;
  }
  link.deliver(executor);
}
