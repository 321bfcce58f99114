import { createFlowHooks } from "@millrace/react";
import type { Assistant } from "../flow/assistant.ts";

export const { useResource, useSession, useSessions, useSessionState, useSuspensions } = createFlowHooks<Assistant>();
