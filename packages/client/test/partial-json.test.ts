import { createPartialJson } from "@millrace/client";
import * as fc from "fast-check";
import { expect, test } from "vitest";

function read(text: string) {
  const parser = createPartialJson();
  parser.write(text);
  return parser.value;
}

test.each([
  ["", undefined],
  ['{"ti', {}],
  ['{"title":', {}],
  ['{"title":"Mi', { title: "Mi" }],
  ['{"title":"a\\u00', { title: "a" }],
  ['{"n":12', {}],
  ['{"n":12,"list":[true,{"a":[nu', { n: 12, list: [true, { a: [] }] }],
  ['```json\n{"a":"}"}\n``` [1]', { a: "}" }],
])("%j reads as %j", (text, value) => expect(read(text)).toEqual(value));

test("any JSON in any pieces ends as JSON.parse reads it, and no snapshot changes afterwards", () => {
  const value = fc.jsonValue({ stringUnit: "binary", maxDepth: 4 });
  const property = fc.property(value, fc.integer({ min: 1, max: 9 }), fc.boolean(), (given, size, indented) => {
    const text = JSON.stringify([given, { ["__proto__"]: { given } }], null, indented ? 2 : 0);
    const parser = createPartialJson();
    const snapshots: [unknown, string][] = [];
    for (let start = 0; start < text.length; start += size) {
      parser.write(text.slice(start, start + size));
      snapshots.push([parser.snapshot(), JSON.stringify(parser.value)]);
    }
    expect(JSON.stringify(parser.value)).toBe(JSON.stringify(JSON.parse(text)));
    expect(snapshots.filter(([snapshot, then]) => JSON.stringify(snapshot) !== then)).toEqual([]);
  });
  fc.assert(property, { seed: 11, numRuns: 300 });
});

test("broken text never throws", () => {
  const text = fc.string({ unit: fc.constantFrom(...'{}[]",:\\u1e-t '), maxLength: 40 });
  fc.assert(
    fc.property(text, (given) => void read(given)),
    { seed: 11, numRuns: 3000 },
  );
});

test("what is finished is never built again", () => {
  const parser = createPartialJson<{ rows: { name: string }[] }>();
  parser.write('{"rows":[{"name":"a"},{"name":"b');
  const [before, inPlace] = [parser.snapshot(), parser.value];
  parser.write('c"}');
  expect(parser.snapshot()?.rows?.[0]).toBe(before?.rows?.[0]);
  expect(parser.value).toBe(inPlace);
  expect([before?.rows?.[1], inPlace?.rows?.[1]]).toEqual([{ name: "b" }, { name: "bc" }]);
});
