import { memoryStore, sqliteStore } from "@millrace/server";
import { storeConformance } from "@millrace/testing";
import { describe, test } from "vitest";
import { tempDatabase } from "../support/harness.ts";

describe("the memory store", () => storeConformance(memoryStore, { test }));
describe("the SQLite store", () => storeConformance(() => sqliteStore({ path: tempDatabase() }), { test }));
