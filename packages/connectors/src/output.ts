import { assemble, connect, disconnect } from "./endpoints.ts";
import { Cell, type CellSettings } from "./graph/cell.ts";
import { read } from "./graph/pull.ts";
import { Reading } from "./graph/reading.ts";
import { cellSettings, checkArguments, checkCaching, checkExecutor, checkParallelization } from "./options.ts";
import { nameIn, onFirstUse } from "./owner.ts";
import type { Executor, Output, OutputOptions, Parallelization } from "./types.ts";

/** Makes a getter cached and connectable. It may be async. Use it as a class field, with `this` as the owner. */
export function output<Owner extends object, Value>(
  owner: Owner,
  getter: () => Value,
  options: OutputOptions = {},
): Output<Awaited<Value>, Owner> {
  checkArguments("output", owner, { "its getter": getter });
  const cell = new Cell(getter, cellSettings(options), () => nameIn(owner, handle), isAsyncFunction(getter));
  const group = { owner, settings: cell.settings, prepare: onFirstUse(owner), forget: () => cell.forget() };
  const handle: Output<Awaited<Value>, Owner> = singleOutput(group, cell);
  return handle;
}

/** What the cells of one connector have in common. */
export interface OutputGroup {
  readonly owner: object;
  readonly settings: CellSettings;
  readonly prepare: () => void;
  /** Drops every cached value. */
  forget(): void;
}

export function isAsyncFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value) === "[object AsyncFunction]";
}

export function singleOutput<Handle>(group: OutputGroup, cell: Cell): Handle {
  const { prepare } = group;
  const call = (): unknown => {
    if (cell.version === 0) prepare();
    return read(cell);
  };
  const get = async (): Promise<unknown> => {
    prepare();
    return new Reading(cell.settings.executor).value(cell);
  };
  return assemble(call, { get, ...outputMembers(group, call) }, { kind: "output", cell, prepare });
}

/** The members that single outputs and multi-outputs share. */
export function outputMembers(group: OutputGroup, self: unknown): object {
  const { owner, settings } = group;
  return {
    connect(sink: unknown): object {
      connect(self, sink);
      return owner;
    },
    disconnect(sink: unknown): object {
      disconnect(self, sink);
      return owner;
    },
    setCaching(caching: boolean): object {
      settings.caching = checkCaching(caching);
      if (!caching) group.forget();
      return owner;
    },
    setParallelization(parallelization: Parallelization): object {
      settings.parallelization = checkParallelization(parallelization);
      return owner;
    },
    setExecutor(executor: Executor | undefined): object {
      settings.executor = checkExecutor(executor);
      return owner;
    },
  };
}
