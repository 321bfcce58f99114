/*
 * A step's key is the path of its segments, joined by "/". A segment is a name, then what tells repeats apart:
 *
 *   search#2        the second step of that name under one parent
 *   search[web]     a branch, or with a number an item of a list
 *   search@3        a round of a loop; "@rescue" marks a rescue
 *   search:input    a function that belongs to the step, such as its connector
 *   charge()        a function given to ctx.step
 *   :map            a sequencer method that has no block
 *
 * Within a step, an emit, a write or a suspension is named alike: "!message#2~hint".
 */

const SPECIAL = /[/#[\]@:()~!%]/g;
const SEGMENT = /^(:?[^#[@:]*)(#\d+)?(\[[^\]]*\]|@\w+)?(:\w+)?$/;

export const RESCUE = "@rescue";
export const APPROVAL = ":approval";
export const SELECT = ":select";

export function escapeName(name: string): string {
  return name.replace(SPECIAL, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}

export function unescapeName(escaped: string): string {
  if (!escaped.includes("%")) return escaped;
  return escaped.replace(/%([0-9A-F]{2})/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** Counted from 1. */
export function numbered(name: string, occurrence: number): string {
  return occurrence === 1 ? name : `${name}#${occurrence}`;
}

export const branchOf = (key: string): string => `[${escapeName(key)}]`;

export interface Segment {
  name: string;
  /** The name with its occurrence. */
  base: string;
  /** The branch, item or round, with its punctuation. */
  variant: string;
  /** Such as ":input", where it is a function of the step rather than the step. Otherwise empty. */
  aside: string;
}

export function parseSegment(segment: string): Segment {
  const [, name = segment, occurrence = "", variant = "", aside = ""] = SEGMENT.exec(segment) ?? [];
  return { name, base: name + occurrence, variant, aside };
}
