import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";

async function run(name) {
  const file = fileURLToPath(new URL(`../src/connectors/${name}.ts`, import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ["--conditions=millrace-source", "--expose-gc", file]);
  return stdout.trimEnd().split("\n");
}

test("the measured transfer functions are those of the theory, and the sweep's spectrum is reused", async () => {
  const lines = await run("transfer-function");
  const gains = lines.flatMap((line) => line.match(/Hz +([\d.]+)/)?.[1] ?? []);
  const theory = (curve) => [0, 1, 2, 3, 4, 5, 6, 7].map((step) => curve((Math.PI * step) / 16).toFixed(3));
  expect(gains).toEqual([...theory(Math.cos), ...theory(Math.sin), ...theory(Math.sin)]);
  expect(lines.at(-1)).toBe("Transforms: 2 of the sweep, 3 of the response.");
});

test("both multiplexers give the same values, and the one with conditions computes less", async () => {
  expect(await run("multiplexer")).toEqual([
    "SimpleSwitch",
    "  68 °F, computed: fahrenheit, kelvin",
    "  212 °F, computed: fahrenheit, kelvin",
    "  373.15 K, computed: nothing",
    "ThriftySwitch",
    "  68 °F, computed: fahrenheit",
    "  212 °F, computed: fahrenheit",
    "  373.15 K, computed: kelvin",
  ]);
});

test("a polynomial is called and connected like one node", async () => {
  expect(await run("polynomial")).toEqual([
    "2x² - 3x + 5 at -1, 0, 1, 2: 10, 5, 4, 7",
    "Its square: 100, 25, 16, 49",
    "Its square at 10: 30625",
  ]);
});

test("the lean polynomial keeps no intermediate array", async () => {
  expect(await run("polynomial-lean")).toEqual([
    "2x² - 3x + 5 from 0: 5, 4, 7, …",
    "Intermediate arrays: 6 made, 0 still in memory.",
    "2x² - 3x + 5 from 10: 175, 214, 257, …",
    "Intermediate arrays: 12 made, 0 still in memory.",
  ]);
});
