/*
 * A step key is a path of segments. A segment is a name, then which occurrence ("#2"), then which branch, item or round
 * ("[web]", "[3]", "@1"), then which function of that step (":input"). A method with no block is ":map" or the like.
 */

const SEGMENT = /^(:?[^#[@:]*)(#\d+)?(\[[^\]]*\]|@\w+)?(:\w+)?$/;

export interface Segment {
  name: string;
  occurrence: string;
  variant: string;
  aside: string;
}

export function parseSegment(segment: string): Segment {
  const [, name = segment, occurrence = "", variant = "", aside = ""] = SEGMENT.exec(segment) ?? [];
  return { name, occurrence, variant, aside };
}

export function escapeName(name: string): string {
  return name.replace(/[/#[\]@:()~!%]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}

export function unescapeName(escaped: string): string {
  if (!escaped.includes("%")) return escaped;
  return escaped.replace(/%([0-9A-F]{2})/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}
