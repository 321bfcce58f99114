// Time, memory and stored bytes for each unit of one workload at one size, on SQLite.
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { liveBytes, reply, settings } from "../lib/child.mjs";
import { median } from "../lib/statistics.mjs";
import { timeFor, timeWarm } from "../lib/timing.mjs";
import { deltas, items, steps, turns } from "../speed/contenders/millrace.mjs";
import { checks, unitsOf } from "../speed/work.mjs";
import { sessions, sessionTurns } from "./stores.mjs";

const OF_A_REQUEST = { steps, items, deltas, turns };
const OF_THE_STORE = { sessions, sessionTurns };
const WARM_UP_MS = 700;
/** Where each run adds to the size, few are timed, so that the size stays about what it is said to be. */
const FURTHER_RUNS = 40;
/** The first reading is far too high, and any may be off by 100 kB, as V8 drops and compiles code. */
const MEMORY_RUNS = 9;

const { workload, size, folder } = settings();
const file = join(folder, "growth.db");
const growsStore = workload in OF_THE_STORE;
const units = growsStore ? 1 : unitsOf(workload, size);
const check = checks[workload]?.(size);

let probe;
const build = (options) => (OF_THE_STORE[workload] ?? OF_A_REQUEST[workload])({ atLast: () => probe?.(), ...options });

function storedBytes() {
  const database = new DatabaseSync(file, { readOnly: true });
  const { bytes } = database.prepare("SELECT sum(pgsize - unused) AS bytes FROM dbstat").get();
  database.close();
  return bytes;
}

/** What a run holds in its last unit, over what is left once it has ended. */
async function heldBytes(run) {
  let during;
  probe = () => {
    during = liveBytes();
  };
  await run();
  probe = undefined;
  return during - liveBytes();
}

if (growsStore) await timeFor(WARM_UP_MS, (await build({ size: 0, file: join(folder, "warm-up.db") })).run, 1);
const contender = await build({ size, file });
const run = async () => {
  const result = await contender.run();
  check?.(result);
};

const times = [];
if (!growsStore) times.push((await timeWarm(run, units, WARM_UP_MS)).wall);
else while (times.length < FURTHER_RUNS) times.push((await timeFor(0, run, 1)).wall);

const before = storedBytes();
const held = [];
while (held.length < MEMORY_RUNS) held.push(await heldBytes(run));
reply({ time: median(times), memory: median(held) / units, stored: (storedBytes() - before) / (held.length * units) });
