import { deserialize, serialize } from "@millrace/core";
import * as fc from "fast-check";
import { expect, test } from "vitest";

const roundTrip = (value: unknown) => deserialize(serialize(value));

test("plain JSON stays plain", () => {
  const value = { a: [1, "two", null, { b: true }], "": -1.5 };
  expect(serialize(value)).toBe(JSON.stringify(value));
});

test("every supported value comes back equal", () => {
  const key = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("$m", "v", "__proto__", "constructor", "toJSON"));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        key,
        fc.double(),
        fc.bigInt(),
        fc.date(),
        fc.uint8Array(),
        fc.constantFrom(undefined, null, true, "\ud83d", "\0", "\\u0000"),
      ),
      fc.array(tie("value")),
      fc.array(fc.tuple(key, tie("value"))).map(Object.fromEntries),
      fc.array(fc.tuple(key, tie("value"))).map((entries) => new Map(entries)),
      fc.array(key).map((entries) => new Set(entries)),
    ),
  }));
  fc.assert(
    fc.property(value, (given) => {
      expect(roundTrip(given)).toEqual(given);
      expect(serialize(given).isWellFormed()).toBe(true);
    }),
    { seed: 7, numRuns: 500 },
  );
});

test("an object that looks like a tag is only an object", () => {
  expect(roundTrip({ $m: "date", v: "2020-01-01" })).toEqual({ $m: "date", v: "2020-01-01" });
  expect(Object.getPrototypeOf(deserialize('{"__proto__":{"x":1},"a":{"$m":"undefined"}}'))).toBe(Object.prototype);
});

test("anything else is refused with its path", () => {
  const cycle = { a: { b: [] as unknown[] } };
  cycle.a.b.push(cycle.a);
  expect(() => serialize(cycle)).toThrow("a cycle at a.b[0]");
  expect(() => serialize({ list: [() => 1] })).toThrow("a function at list[0]");
  expect(() => serialize({ link: new URL("http://localhost") })).toThrow("an instance of URL at link");
  expect(() => deserialize('{"$m":"nothing"}')).toThrow(expect.objectContaining({ code: "invalid_input" }));
});
