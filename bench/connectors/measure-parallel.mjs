// One sample of two CPU-bound branches at one level of parallelization, as JSON. The pool is started beforehand.
import { input, MultiInputData, multiInput, output, PassThrough } from "../../packages/connectors/dist/index.js";
import { executor, task } from "../../packages/connectors/dist/node/index.js";

const parallelization = process.argv[2];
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
console.log(JSON.stringify({ wall }));
