"use client";

import { useSyncExternalStore } from "react";
import type { Source } from "./types.ts";
import { type OutputSnapshot, watch } from "./watch.ts";

/**
 * Keeps an output computed while the component is mounted, and renders again when it changes.
 * The network must outlive a render: keep it in a module, in state or in a context.
 */
export function useOutput<Value>(output: Source<Value>): OutputSnapshot<Value> {
  const { subscribe, getSnapshot } = watch(output);
  return useSyncExternalStore(subscribe, getSnapshot, getSnapshot);
}
