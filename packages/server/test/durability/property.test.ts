import { sqliteStore } from "@millrace/server";
import { test } from "vitest";
import { tempDatabase } from "../support/harness.ts";
import { checkRandomFlow } from "./support/random-check.ts";

// For a longer search: SEEDS=5000 vitest run durability/property
const seeds = Array.from({ length: Number(process.env.SEEDS ?? 60) }, (_, seed) => seed);

test.each(seeds)("random flow %i ends alike with and without crashes", (seed) =>
  checkRandomFlow(seed, { store: seed % 10 ? undefined : sqliteStore({ path: tempDatabase() }) }),
);
