"use client";

export { toMessageFile } from "@millrace/client";
export { createFlowHooks, useClient } from "./flow-hooks.ts";
export { type EmittedProps, ItemsRenderer, type ItemsRendererProps, type Renderers } from "./items/items-renderer.tsx";
export { SuspensionCard } from "./items/suspension-card.tsx";
export { FlowProvider, type FlowProviderProps } from "./provider.tsx";
export type * from "./types.ts";
export { usePartialObject } from "./use-partial-object.ts";
export { useResource } from "./use-resource.ts";
export { useAction, useSession, useSessionState, useSuspensions } from "./use-session.ts";
export { useSessions } from "./use-sessions.ts";
