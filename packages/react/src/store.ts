import type { Watcher } from "@millrace/client";
import { useSyncExternalStore } from "react";

/** A watcher that is open only while a component subscribes, so that rendering, on a server too, starts nothing. */
export interface Store<View, Open = Watcher<View>> extends Omit<Watcher<View>, "close"> {
  /** What a server renders, and what shows until the watcher is open. */
  initial: View;
  watcher?: Open;
}

/** Without `open` there is nothing to watch, and the view stays `initial`. */
export function createStore<View, Open extends Watcher<View> = Watcher<View>>(
  initial: View,
  open?: () => Open,
): Store<View, Open> {
  let subscribers = 0;
  const store: Store<View, Open> = {
    initial,
    getSnapshot: () => store.watcher?.getSnapshot() ?? initial,
    subscribe(listener) {
      if (subscribers++ === 0) store.watcher = open?.();
      const unsubscribe = store.watcher?.subscribe(listener);
      return () => {
        unsubscribe?.();
        if (--subscribers === 0) store.watcher?.close();
      };
    },
  };
  return store;
}

/** Renders again only when the selected part changes, so `select` must not build a new object. */
export function useStore<View, Part>(store: Store<View, unknown>, select: (view: View) => Part): Part {
  return useSyncExternalStore(
    store.subscribe,
    () => select(store.getSnapshot()),
    () => select(store.initial),
  );
}

export const whole = <View>(view: View): View => view;
