import type { Store } from "@millrace/server";
import { Bench, type Cases } from "./conformance/bench.ts";
import { dispatchCases } from "./conformance/dispatch.ts";
import { documentCases } from "./conformance/documents.ts";
import { listCases } from "./conformance/lists.ts";
import { logCases } from "./conformance/log.ts";
import { runtimeCases } from "./conformance/runtime.ts";

/** The options of {@link storeConformance}. */
export interface ConformanceOptions {
  /** A test runner's `test`. Each case is then registered with it, rather than run. */
  test?: (name: string, run: () => Promise<void>) => unknown;
}

/**
 * Checks that a store does all that the runtime relies on. `makeStore` is called once for each case, and may open the
 * same database every time. Without `test`, it runs the cases in turn and rejects with every one that failed.
 */
export async function storeConformance(
  makeStore: () => Store | Promise<Store>,
  { test }: ConformanceOptions = {},
): Promise<void> {
  const cases: Cases = { ...logCases, ...documentCases, ...listCases, ...dispatchCases, ...runtimeCases };
  const failures: Error[] = [];
  for (const [name, check] of Object.entries(cases)) {
    const run = async (): Promise<void> => {
      const bench = new Bench(await makeStore());
      try {
        await check(bench);
      } finally {
        await bench.close();
      }
    };
    if (test) test(name, run);
    else await run().catch((cause: unknown) => failures.push(new Error(`${name}: ${String(cause)}`, { cause })));
  }
  if (failures.length === 0) return;
  const list = failures.map(({ message }) => `\n- ${message}`).join("");
  throw new AggregateError(
    failures,
    `The store fails ${failures.length} of ${Object.keys(cases).length} cases:${list}`,
  );
}
