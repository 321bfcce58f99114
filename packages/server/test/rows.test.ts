import * as fc from "fast-check";
import { expect, test } from "vitest";
import { randomId } from "../src/ids.ts";
import { encodePlace } from "../src/log/rows.ts";

test("a place is spelled as JSON.stringify spells it, whatever its names hold", () => {
  const unit = fc.oneof(
    fc.constantFrom('"', "\\", "\n", "\0", "\ud800", "\udfff", "a", "[", "]"),
    fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)),
  );
  const text = fc.string({ unit, maxLength: 3 });
  const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined });
  const places = fc.record({
    blockName: text,
    parentBlockName: maybe(text),
    stepIndex: maybe(fc.nat()),
    stepKey: text,
    phase: fc.constant("main" as const),
    parentCallId: maybe(text),
    visibility: maybe(fc.constant("trace" as const)),
  });
  fc.assert(
    fc.property(places, (place) => void expect(`{${encodePlace(place).slice(1)}}`).toBe(JSON.stringify(place))),
    { seed: 1, numRuns: 500 },
  );
});

test("ids stay whole and distinct across refills of the random bytes", () => {
  const ids = Array.from({ length: 2000 }, () => randomId("req"));
  expect(new Set(ids).size).toBe(ids.length);
  expect(ids.filter((id) => !/^req_[\w-]{22}$/.test(id))).toEqual([]);
});
