import { MillraceError } from "@millrace/core";
import pg from "pg";

/** Marked rather than wrapped, because pg-boss looks at the driver's own errors on their way through it. */
const fromDriver = new WeakSet<object>();

/** Lost connections, shutdowns, deadlocks, our own timeouts, too many clients, and a primary that became a standby. */
const PASSING = /^(08|57P0[1235]|40001|40P01|25P0[34]|55P03|53300|25006)/;

export function markAndThrow(error: unknown): never {
  if (error instanceof Object) fromDriver.add(error);
  throw error;
}

/** Whether the database or the way to it failed, rather than a callback of the runtime's. */
export function isDriverError(error: unknown): error is Error {
  return error instanceof Object && fromDriver.has(error);
}

/** Whether trying again may help. */
export function isPassing(error: unknown): boolean {
  return isDriverError(error) && (!(error instanceof pg.DatabaseError) || PASSING.test(error.code ?? ""));
}

/** Whether a statement was not run, because an earlier one of its transaction had failed. */
export function wasPassedOver(error: unknown): boolean {
  return error instanceof pg.DatabaseError && error.code === "25P02";
}

export function refusal(message: string): MillraceError {
  return new MillraceError("store_unavailable", message, { publicMessage: "The store is unavailable." });
}

/** It has no `cause`: the driver's errors can carry the client with its password, and the contents of rows. */
export function unavailable(error: unknown): MillraceError {
  if (error instanceof MillraceError) return error;
  const { message, code } = error as { message?: string; code?: string };
  const reason = code && !message?.includes(code) ? `${message} (${code})`.trim() : message;
  return refusal(`PostgreSQL cannot be used: ${reason}.`);
}
