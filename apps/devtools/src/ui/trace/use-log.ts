import type { Client } from "@millrace/client";
import type { Item } from "@millrace/core";
import { useEffect, useState } from "react";

export interface Log {
  items: Item[];
  /** Whether it has caught up with what the session held when it was opened. */
  loaded: boolean;
  error?: unknown;
}

/** The milliseconds between two builds of the views, which keeps building a small share of the time. */
export const batchDelay = (items: Item[]): number => Math.min(30 + items.length / 80, 500);

/** A session's raw items, from the first, live. They are published in batches that grow with the log. */
export function useLog(client: Client, sessionId: string): Log {
  const [log, setLog] = useState<Log>({ items: [], loaded: false });

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const items: Item[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;

    function publish(error?: unknown): void {
      clearTimeout(timer);
      timer = undefined;
      if (!signal.aborted) setLog({ items: [...items], loaded: true, error });
    }

    async function follow(): Promise<void> {
      for await (const item of client.streamSession(sessionId, { signal, until: "now" })) items.push(item);
      publish();
      for await (const item of client.streamSession(sessionId, { signal, cursor: items.at(-1)?.sequenceNumber })) {
        items.push(item);
        timer ??= setTimeout(publish, batchDelay(items));
      }
      throw new Error("This session has been deleted.");
    }

    follow().catch(publish);
    return () => controller.abort();
  }, [client, sessionId]);

  return log;
}
