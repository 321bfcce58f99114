import { MillraceError } from "./errors.ts";

/*
 * The one codec of every store and the wire. Plain JSON stays as it is; any other supported value becomes
 * `{ "$m": tag, "v": payload }`, and an object that has a "$m" key of its own is wrapped so that it cannot pass for one.
 */

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
type Path = (string | number)[];

export const TAG = "$m";
/** Well inside the call stack of every engine. A cycle is told from mere depth only once this is reached. */
const MAX_DEPTH = 512;

/** Assigns as data: `target[key] = value` would change the prototype for the key `__proto__`. */
export function setOwn<Value>(target: Record<string, Value>, key: string, value: Value): void {
  if (key === "__proto__") {
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  } else target[key] = value;
}

/** Reads as data: `source[key]` would find `constructor` and its like on the prototype. */
export function getOwn<Value>(source: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(source, key) ? source[key] : undefined;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function mapValues<From, To>(
  source: Readonly<Record<string, From>>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  const result: Record<string, To> = {};
  for (const key of Object.keys(source)) setOwn(result, key, map(source[key] as From, key));
  return result;
}

export function formatPath(path: Path): string {
  return path.map((part, index) => (typeof part === "number" ? `[${part}]` : index ? `.${part}` : part)).join("");
}

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let start = 0; start < bytes.length; start += 8192) {
    // `apply` takes any array-like, and spreading bytes is several times slower.
    binary += String.fromCharCode.apply(null, bytes.subarray(start, start + 8192) as unknown as number[]);
  }
  return btoa(binary);
}

export function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

function unsupported(what: string, path: Path): MillraceError {
  const where = path.length ? ` at ${formatPath(path)}` : "";
  return new MillraceError(
    "not_serializable",
    `Cannot record ${what}${where}. Use JSON values, Date, bigint, Map, Set or Uint8Array.`,
  );
}

function tooDeep(path: Path, parents: object[]): MillraceError {
  const repeat = parents.findIndex((parent, index) => parents.indexOf(parent) < index);
  if (repeat >= 0) return unsupported("a cycle", path.slice(0, repeat));
  return unsupported(`a value nested more than ${MAX_DEPTH} deep`, path.slice(0, 8));
}

function encodeObject(value: object, path: Path, parents: object[]): Json {
  if (parents.push(value) > MAX_DEPTH) throw tooDeep(path, parents);
  const child = (entry: unknown, key: string | number): Json => {
    path.push(key);
    const encoded = encodeAt(entry, path, parents);
    path.pop();
    return encoded;
  };
  let result: Json;
  if (Array.isArray(value)) result = Array.from(value, child);
  else if (isPlainObject(value)) {
    const fields = mapValues(value, child);
    result = Object.hasOwn(value, TAG) ? { [TAG]: "object", v: Object.entries(fields) } : fields;
  } else if (value instanceof Date) result = { [TAG]: "date", v: value.toJSON() };
  else if (value instanceof Uint8Array) result = { [TAG]: "bytes", v: toBase64(value) };
  else if (value instanceof Map) result = { [TAG]: "map", v: Array.from(value, child) };
  else if (value instanceof Set) result = { [TAG]: "set", v: Array.from(value, child) };
  else throw unsupported(`an instance of ${value.constructor?.name || "a class"}`, path);
  parents.pop();
  return result;
}

function encodeAt(value: unknown, path: Path, parents: object[]): Json {
  switch (typeof value) {
    case "string":
    case "boolean":
      return value;
    case "number":
      if (Object.is(value, -0)) return { [TAG]: "number", v: "-0" };
      return Number.isFinite(value) ? value : { [TAG]: "number", v: String(value) };
    case "undefined":
      return { [TAG]: "undefined" };
    case "bigint":
      return { [TAG]: "bigint", v: String(value) };
    case "object":
      return value === null ? null : encodeObject(value, path, parents);
    default:
      throw unsupported(`a ${typeof value}`, path);
  }
}

/** Turns a value into JSON with tags. Throws `not_serializable`, with the path, for what the codec cannot carry. */
export function encode(value: unknown): Json {
  return encodeAt(value, [], []);
}

/** Parsing digits takes more than linear time, and the text may come from anyone. */
const BIGINT = /^-?\d{1,10000}$/;

function decodeTagged(tag: Json | undefined, payload: Json | undefined, depth: number): unknown {
  if (tag === "undefined") return undefined;
  if (tag === "date" && payload === null) return new Date(Number.NaN);
  if (typeof payload === "string") {
    if (tag === "date") return new Date(payload);
    if (tag === "number") return Number(payload);
    if (tag === "bigint" && BIGINT.test(payload)) return BigInt(payload);
    if (tag === "bytes") return fromBase64(payload);
  } else if (Array.isArray(payload)) {
    const entries = payload.map((entry) => decodeAt(entry, depth + 1));
    if (tag === "set") return new Set(entries);
    if (entries.every((entry): entry is [string, unknown] => Array.isArray(entry) && entry.length === 2)) {
      if (tag === "map") return new Map(entries);
      if (tag === "object") return Object.fromEntries(entries);
    }
  }
  throw new Error(`A "${TAG}" tag is unknown, or has the wrong payload.`);
}

function decodeAt(json: Json, depth: number): unknown {
  if (typeof json !== "object" || json === null) return json;
  // An escaped object takes more levels than the value it stands for.
  if (depth > 2 * MAX_DEPTH) throw new Error("It is nested too deeply.");
  if (Array.isArray(json)) return json.map((entry) => decodeAt(entry, depth + 1));
  if (Object.hasOwn(json, TAG)) return decodeTagged(json[TAG], json.v, depth);
  return mapValues(json, (entry) => decodeAt(entry, depth + 1));
}

/** The reverse of {@link encode}. Throws `invalid_input` for a malformed tag. */
function decode(json: Json): unknown {
  try {
    return decodeAt(json, 0);
  } catch (cause) {
    throw new MillraceError("invalid_input", `The value cannot be decoded. ${(cause as Error).message}`, { cause });
  }
}

/** Whether `JSON.stringify` alone would be lossless. Allocates nothing, so the common case stays cheap. */
function isPlainJson(value: unknown, depth: number): boolean {
  if (typeof value === "string" || typeof value === "boolean" || value === null) return true;
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value !== "object" || depth > 32) return false;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) if (!isPlainJson(value[index], depth + 1)) return false;
    return true;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  for (const key in value) {
    if (key === TAG || !isPlainJson((value as Record<string, unknown>)[key], depth + 1)) return false;
  }
  return true;
}

/** JSON text that also carries `Date`, `bigint`, `Map`, `Set`, bytes, `undefined` and `NaN`. */
export function serialize(value: unknown): string {
  if (Number.isInteger(value) && !Object.is(value, -0)) return String(value);
  return JSON.stringify(isPlainJson(value, 0) ? value : encode(value));
}

/** Reads the text of {@link serialize}, such as the `data` of an SSE frame. */
export function deserialize(text: string): unknown {
  const json = JSON.parse(text) as Json;
  return text.includes(`"${TAG}"`) ? decode(json) : json;
}

function copyPlainJson(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(copyPlainJson);
  // Twice in every step, so without the list of keys and the callback of `mapValues`.
  const result: Record<string, unknown> = {};
  for (const key in value) {
    if (Object.hasOwn(value, key)) setOwn(result, key, copyPlainJson((value as Record<string, unknown>)[key]));
  }
  return result;
}

/** The value as a recovered run would read it from the log. */
export function copy<Value>(value: Value): Value {
  return (isPlainJson(value, 0) ? copyPlainJson(value) : decode(encode(value))) as Value;
}
