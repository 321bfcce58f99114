import { assemble, connect, disconnect, inletOf, type Outlet, sharedMembers } from "./endpoints.ts";
import { Cell, type CellSettings } from "./graph/cell.ts";
import { read } from "./graph/pull.ts";
import { Reading } from "./graph/reading.ts";
import { checkArguments, checkCaching, checkExecutor, checkParallelization } from "./options.ts";
import { nameIn, refreshInputs } from "./owner.ts";
import type { Executor, Output, OutputOptions, Parallelization } from "./types.ts";

/** Makes a getter cached and connectable. It may be async. Use it as a class field, with `this` as the owner. */
export function output<Owner extends object, Value>(
  owner: Owner,
  getter: () => Value,
  options: OutputOptions = {},
): Output<Awaited<Value>, Owner> {
  checkArguments("output", owner, { "its getter": getter });
  const group = new OutputGroup(owner, options);
  const cell = new Cell(getter, group, () => nameIn(owner, handle), isAsyncFunction(getter));
  const handle: Output<Awaited<Value>, Owner> = singleOutput(new OwnedOutlet(group, cell));
  return handle;
}

/** What the cells of one connector have in common. */
export class OutputGroup implements CellSettings {
  caching: boolean;
  parallelization: Parallelization;
  executor: Executor | undefined;
  readonly owner: object;
  /** Only on a multi-output: the cells of its keys. */
  keyCells: { all(): Cell[]; unpin(): void } | undefined = undefined;
  #used = false;

  constructor(owner: object, options: OutputOptions) {
    this.caching = checkCaching(options.caching ?? true);
    this.parallelization = checkParallelization(options.parallelization ?? "sequential");
    this.executor = checkExecutor(options.executor);
    this.owner = owner;
  }

  /**
   * A subclass can replace an output after its base's constructor has used the inputs, so they look their observers up
   * again when an output is first used.
   */
  prepare(): void {
    if (this.#used) return;
    refreshInputs(this.owner);
    this.#used = true;
  }
}

/** The inside of an output, of a multi-output, or of one of its keys. */
export class OwnedOutlet implements Outlet {
  readonly kind = "output";
  readonly group: OutputGroup;
  readonly cell: Cell;
  readonly many: Outlet["many"];

  constructor(group: OutputGroup, cell: Cell, many?: Outlet["many"]) {
    this.group = group;
    this.cell = cell;
    this.many = many;
  }

  prepare(): void {
    this.group.prepare();
  }

  /** Every cell that a change of the settings applies to. */
  cells(): Cell[] {
    return this.group.keyCells?.all() ?? [this.cell];
  }
}

export function isAsyncFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value) === "[object AsyncFunction]";
}

export function singleOutput<Handle>(outlet: OwnedOutlet): Handle {
  const { cell } = outlet;
  const call = (): unknown => {
    if (cell.version === 0) outlet.prepare();
    return read(cell);
  };
  return assemble(call, outlet, { shared: singleMembers });
}

const members = {
  connect(outlet: OwnedOutlet, sink: unknown): object {
    connect(outlet, inletOf(sink));
    return outlet.group.owner;
  },
  disconnect(outlet: OwnedOutlet, sink: unknown): object {
    disconnect(outlet, inletOf(sink));
    return outlet.group.owner;
  },
  setCaching(outlet: OwnedOutlet, caching: boolean): object {
    const { group } = outlet;
    group.caching = checkCaching(caching);
    if (caching) return group.owner;
    for (const cell of outlet.cells()) cell.forget();
    group.keyCells?.unpin();
    return group.owner;
  },
  setParallelization(outlet: OwnedOutlet, parallelization: Parallelization): object {
    outlet.group.parallelization = checkParallelization(parallelization);
    for (const cell of outlet.cells()) cell.plain = false;
    return outlet.group.owner;
  },
  setExecutor(outlet: OwnedOutlet, executor: Executor | undefined): object {
    outlet.group.executor = checkExecutor(executor);
    for (const cell of outlet.cells()) cell.plain = false;
    return outlet.group.owner;
  },
};

/** The members that a multi-output has in common with a single one. */
export const outputMembers: object = /* @__PURE__ */ sharedMembers(members);

const singleMembers = /* @__PURE__ */ sharedMembers({
  ...members,
  async get({ group, cell }: OwnedOutlet): Promise<unknown> {
    group.prepare();
    return new Reading(group.executor).value(cell);
  },
});
