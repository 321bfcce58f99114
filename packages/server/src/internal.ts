// Shared between Millrace's own packages, which are released together. Not part of the API.
export * from "./http/internal.ts";
export { Transaction } from "./log/transaction.ts";
export { type Shape, shapeOf, unwrap, wrap } from "./model/schemas.ts";
export { FORCED_MODEL } from "./options.ts";
export { LeaseDispatcher, type LeaseTable } from "./stores/leases.ts";
export { Loop } from "./stores/loop.ts";
export {
  ACTIVE,
  type Append,
  type CronJob,
  type Dispatcher,
  type DocumentKey,
  type DocumentWrite,
  type NewRow,
  type RequestQuery,
  type RequestRecord,
  type RequestRef,
  type Row,
  type RowQuery,
  requestIdTaken,
  type SessionChange,
  type SessionQuery,
  type SessionRecord,
  type SessionView,
  type Store,
  sessionScope,
  UNFINISHED,
  type ViewQuery,
  type Worker,
  type Writes,
} from "./stores/store.ts";
