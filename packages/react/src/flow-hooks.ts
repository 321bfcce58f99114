import type { Client } from "@millrace/client";
import type { Flow } from "@millrace/core";
import { useFlow } from "./provider.tsx";
import type { FlowHooks } from "./types.ts";
import { useResource } from "./use-resource.ts";
import { useAction, useSession, useSessionState, useSuspensions } from "./use-session.ts";
import { useSessions } from "./use-sessions.ts";

/** The provider's client, for what the hooks do not cover. */
export function useClient(): Client {
  return useFlow().conversation.client;
}

/** The same hooks, typed from a flow: `createFlowHooks<typeof flow>()`. A type-only import of the flow is enough. */
export function createFlowHooks<F extends Flow>(): FlowHooks<F> {
  const hooks = {
    useSession,
    useAction,
    useSessionState,
    useResource,
    useSuspensions,
    useSessions,
    useClient,
  };
  // A flow's types only narrow what the caller may say. The server validates it against the flow itself.
  return hooks as unknown as FlowHooks<F>;
}
