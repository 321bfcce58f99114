import { serialize } from "@millrace/core";
import { useEffect, useEffectEvent, useState } from "react";

export interface Loaded<Value> {
  value?: Value;
  error?: unknown;
}

/**
 * Reads whenever `key` changes, and with `everyMs` again and again while the page is in view. The previous value stays
 * until the next has come, and keeps its identity where nothing changed.
 */
export function useRead<Value>(
  key: string,
  read: (signal: AbortSignal) => Promise<Value>,
  everyMs?: number,
): Loaded<Value> {
  const [loaded, setLoaded] = useState<Loaded<Value> & { text?: string }>({});
  const latestRead = useEffectEvent(read);

  // The key stands for whatever `read` depends on.
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = (): void => {
      timer = setTimeout(() => (document.hidden ? wait() : void load()), everyMs);
    };
    async function load(): Promise<void> {
      try {
        const value = await latestRead(signal);
        const text = serialize(value);
        if (!signal.aborted) setLoaded((last) => (last.text === text && !last.error ? last : { value, text }));
      } catch (error) {
        if (!signal.aborted) setLoaded((last) => ({ ...last, error }));
      }
      if (everyMs && !signal.aborted) wait();
    }
    void load();
    return () => {
      controller.abort();
      clearTimeout(timer);
    };
  }, [key, everyMs]);

  return loaded;
}

export interface Command {
  busy: boolean;
  error: unknown;
  run(work: () => Promise<unknown>): void;
}

/** One call at a time, with its failure kept for showing. */
export function useCommand(): Command {
  const [state, setState] = useState<{ busy: boolean; error?: unknown }>({ busy: false });
  function run(work: () => Promise<unknown>): void {
    if (state.busy) return;
    setState({ busy: true });
    work().then(
      () => setState({ busy: false }),
      (error: unknown) => setState({ busy: false, error }),
    );
  }
  return { busy: state.busy, error: state.error, run };
}

/** A key that works anywhere but in a field. */
export function useShortcut(key: string, act: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const isTyping = event.target instanceof Element && event.target.matches("textarea,select,input:not([type=range])");
    // Many layouts type a bracket with AltGr, which Windows reports as Ctrl too.
    const isChord = event.metaKey || (event.ctrlKey && !event.getModifierState("AltGraph"));
    if (event.key !== key || isChord || isTyping) return;
    event.preventDefault();
    act();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);
}

/** The time, which moves on only while `ticking`. */
export function useNow(ticking: boolean): number {
  const [now, setNow] = useState(0);
  useEffect(() => {
    if (!ticking) return;
    const timer = setInterval(() => setNow(Date.now()), 200);
    return () => clearInterval(timer);
  }, [ticking]);
  return ticking ? now : 0;
}

/** A value, at most once in `ms`, and always its last. */
export function useThrottled<Value>(value: Value, ms: number): Value {
  const [shown, setShown] = useState(value);
  const isBehind = shown !== value;
  const catchUp = useEffectEvent(() => setShown(value));
  useEffect(() => {
    if (!isBehind) return;
    const timer = setTimeout(() => catchUp(), ms);
    return () => clearTimeout(timer);
  }, [isBehind, shown, ms]);
  return shown;
}
