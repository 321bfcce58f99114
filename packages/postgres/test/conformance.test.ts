import { storeConformance } from "@millrace/testing";
import { describe, test } from "vitest";
import { checkRandomFlow } from "../../server/test/durability/support/random-check.ts";
import { useDatabase } from "./support/database.ts";

const { place } = await useDatabase();
const open = place();

describe("the PostgreSQL store", () => storeConformance(() => open(), { test }));

test.each([1, 2, 4, 5])("random flow %i ends alike wherever it crashes", (seed) =>
  checkRandomFlow(seed, { store: () => open(), runs: 2 }),
);
