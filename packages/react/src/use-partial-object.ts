import { createPartialJson, type DeepPartial } from "@millrace/client";
import type { MessageItem } from "@millrace/core";
import { useMemo } from "react";

/** Gives the value of a text that only grows. Asking again about the same text changes nothing, so a render may do it. */
function createReader<Value>(): (item: MessageItem) => DeepPartial<Value> | undefined {
  let parser = createPartialJson<Value>();
  let last: MessageItem | undefined;
  return (item) => {
    // A whole message replaces its deltas, and need not start with them.
    const grows = last?.id === item.id && item.status === "streaming" && item.text.length >= last.text.length;
    if (!grows) parser = createPartialJson<Value>();
    parser.write(grows ? item.text.slice(last?.text.length) : item.text);
    last = item;
    return parser.snapshot();
  };
}

/** The structured output in a message with `format: "json"`, as far as it has arrived. Only new text is parsed. */
export function usePartialObject<Value = unknown>(item: MessageItem | undefined): DeepPartial<Value> | undefined {
  const read = useMemo(() => createReader<Value>(), []);
  return useMemo(() => (item?.format === "json" ? read(item) : undefined), [read, item]);
}
