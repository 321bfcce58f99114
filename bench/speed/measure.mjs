// One contender on one workload, in a process of its own.
import { join } from "node:path";
import { reply, settings } from "../lib/child.mjs";
import { timeWarm } from "../lib/timing.mjs";
import { checks, unitsOf } from "./work.mjs";

const { library, workload, size, folder, sqlite, snapshots, warmUpMs = 1200 } = settings();
const contender = await import(`./contenders/${library}.mjs`);
const file = sqlite ? join(folder, "bench.db") : undefined;
const { run, verify } = await contender[workload]({ size, file, snapshots });
const check = checks[workload](size);

const timing = await timeWarm(async () => check(await run()), unitsOf(workload, size), warmUpMs);
await verify?.();
reply(timing);
