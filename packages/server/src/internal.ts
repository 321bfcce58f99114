// Shared between Millrace's own packages, which are released together. Not part of the API.
export * from "./http/internal.ts";
export { Transaction } from "./log/transaction.ts";
export { type Shape, shapeOf, unwrap, wrap } from "./model/schemas.ts";
export { FORCED_MODEL } from "./options.ts";
export { LeaseDispatcher, type LeaseTable } from "./stores/leases.ts";
export * from "./stores/store.ts";
