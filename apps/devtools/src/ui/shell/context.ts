import type { Client } from "@millrace/client";
import type { FlowDescription } from "@millrace/core";
import { createContext, use } from "react";
import type { Go, Route } from "./route.ts";

export interface Devtools {
  /** Reads any flow's sessions. */
  client: Client;
  clientFor(flow: FlowDescription): Client;
  flows: FlowDescription[];
  route: Route;
  go: Go;
  /** Has the lists read again now. */
  refresh(): void;
}

export const DevtoolsContext = createContext<Devtools | undefined>(undefined);

export function useDevtools(): Devtools {
  const devtools = use(DevtoolsContext);
  if (!devtools) throw new Error("useDevtools was called outside the app.");
  return devtools;
}

/** How a link names a flow. */
export const flowName = ({ kind, id }: FlowDescription): string => (id === "default" ? kind : `${kind}:${id}`);
