// One sample of two CPU-bound branches at one level of parallelization. The pool is started beforehand.
import { input, MultiInputData, multiInput, output, PassThrough } from "@millrace/connectors";
import { executor, task } from "@millrace/connectors/node";
import { reply, settings } from "../lib/child.mjs";

const { parallelization } = settings();
const countPrimes = task(new URL("./primes.mjs", import.meta.url), "countPrimes");
const pools = executor({ threads: 2, processes: 2 });

class Branch {
  #limit = 0;
  limit = input(
    this,
    (limit) => {
      this.#limit = limit;
    },
    { observers: ["count"] },
  );
  count = output(this, () => countPrimes(this.#limit), { parallelization });
}

class Join {
  #counts = new MultiInputData();
  count = multiInput(this, this.#counts, { observers: ["counts"] });
  counts = output(this, () => [...this.#counts.values()], { executor: pools });
}

const limit = new PassThrough(200_000);
const join = new Join();
for (let branch = 0; branch < 2; branch++) join.count.connect(new Branch().limit.connect(limit.output).count);
await join.counts.get();

const start = performance.now();
limit.input(1_000_000);
const counts = await join.counts.get();
const wall = performance.now() - start;
if (counts.join() !== "78498,78498") throw new Error(`Wrong result: ${counts}.`);
await pools.close();
reply(wall);
