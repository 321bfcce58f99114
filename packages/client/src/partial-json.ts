import { setOwn } from "@millrace/core/internal";

/** A value of which any field, at any depth, may still be missing. */
export type DeepPartial<Value> = Value extends readonly (infer Entry)[]
  ? DeepPartial<Entry>[]
  : Value extends object
    ? { [Key in keyof Value]?: DeepPartial<Value[Key]> }
    : Value extends string
      ? string
      : Value;

/** Reads JSON as it arrives. A string shows as it grows; a key, a number or a literal once it is whole. */
export interface PartialJson<Value = unknown> {
  /** Takes the next piece of the text. Each character is looked at once. */
  write(text: string): void;
  /** The value so far. It is grown in place, so reading it costs nothing. */
  readonly value: DeepPartial<Value> | undefined;
  /** The value so far, which later text will not change. Only the objects and arrays that are still open are copied. */
  snapshot(): DeepPartial<Value> | undefined;
}

type Container = Record<string, unknown> | unknown[];

interface Level {
  container: Container;
  /** Of the entry that is being read. */
  key?: string;
}

function put(container: Container, key: string | undefined, value: unknown): void {
  if (Array.isArray(container)) container[container.length - 1] = value;
  else if (key !== undefined) setOwn(container, key, value);
}

function parseOr(text: string, fallback?: unknown): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return fallback;
  }
}

/**
 * For the deltas or the text of a message with `format: "json"`, which is an object or an array. It never throws: what
 * stands around the value, such as a code fence, is skipped, and the server validates the whole.
 */
export function createPartialJson<Value = unknown>(): PartialJson<Value> {
  const open: Level[] = [];
  let root: Container | undefined;
  /** The string that is being read, and the start of an escape that a piece ended in. */
  let string: { text: string; isKey: boolean; escape: string } | undefined;
  let literal = "";
  let expectsKey = false;

  function add(level: Level, value: unknown): void {
    if (Array.isArray(level.container)) level.container.push(value);
    else put(level.container, level.key, value);
  }

  /** Reads as much of a string as it can from `start`, and gives the index after it. */
  function readString(level: Level, current: NonNullable<typeof string>, text: string, start: number): number {
    let index = start;
    if (current.escape) {
      current.escape += text[index++];
      if (current.escape.length === (current.escape[1] === "u" ? 6 : 2)) {
        current.text += parseOr(`"${current.escape}"`, "");
        current.escape = "";
      }
    } else {
      while (index < text.length && text[index] !== '"' && text[index] !== "\\") index++;
      current.text += text.slice(start, index);
      if (text[index] === "\\") current.escape = "\\";
      else if (text[index] === '"') string = undefined;
      index++;
    }
    if (current.isKey) level.key = current.text;
    else put(level.container, level.key, current.text);
    return index;
  }

  function readMark(level: Level | undefined, mark: string): void {
    if (level && /[\w.+-]/.test(mark)) {
      literal += mark;
      return;
    }
    const value = literal ? parseOr(literal) : undefined;
    if (level && value !== undefined) add(level, value);
    literal = "";
    if (mark === "{" || mark === "[") {
      const container = mark === "{" ? {} : [];
      if (level) add(level, container);
      root ??= container;
      open.push({ container });
      expectsKey = mark === "{";
    } else if (!level) return;
    else if (mark === "}" || mark === "]") open.pop();
    else if (mark === "," || mark === ":") expectsKey = mark === "," && !Array.isArray(level.container);
    else if (mark === '"') {
      string = { text: "", isKey: expectsKey, escape: "" };
      if (!expectsKey) add(level, "");
    }
  }

  // The casts are the caller's claim about the text. The finished output is what gets validated.
  return {
    write(text) {
      for (let index = 0; index < text.length && (open.length > 0 || !root); ) {
        const level = open.at(-1);
        if (level && string) index = readString(level, string, text, index);
        else readMark(level, text.charAt(index++));
      }
    },
    get value() {
      return root as DeepPartial<Value> | undefined;
    },
    snapshot() {
      const copy = open.reduceRight<Container | undefined>((child, { container, key }) => {
        const parent = Array.isArray(container) ? [...container] : { ...container };
        if (child) put(parent, key, child);
        return parent;
      }, undefined);
      return (copy ?? root) as DeepPartial<Value> | undefined;
    },
  };
}
