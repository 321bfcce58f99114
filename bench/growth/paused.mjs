import { join } from "node:path";
import { ask, interleave, scratchFolder } from "../lib/processes.mjs";
import { medians } from "../lib/statistics.mjs";

const PAUSING = new URL("pausing.mjs", import.meta.url);
const COUNT = 100_000;
/** Less than any object takes, so a process that kept as much as one for each request would miss it. */
const NOISE_BYTES = 10;

export async function paused(report, { rounds = 5 }) {
  const folder = scratchFolder();
  const files = { none: join(folder, "none.db"), many: join(folder, "many.db") };
  await ask(PAUSING, { file: files.none, count: 0 });
  const { atTenth, atEnd } = await ask(PAUSING, { file: files.many, count: COUNT });
  const samples = await interleave(["none", "many"], rounds, (name) => ask(PAUSING, { file: files[name], count: 0 }));
  const [none, many] = [medians(samples.none), medians(samples.many)];
  report.table(
    ["Paused requests", "Start and first request, ms", "Live MB"],
    [
      ["None, in a new process", none.startMs, none.atEnd / 1e6],
      ["100,000, in a new process", many.startMs, many.atEnd / 1e6],
      ["10,000, in the process that paused them", "", atTenth / 1e6],
      ["100,000, in the same", "", atEnd / 1e6],
    ],
  );
  const added = Math.max((atEnd - atTenth) / (COUNT * 0.9), (many.atEnd - none.atEnd) / COUNT);
  report.atMost("100,000 paused requests: bytes of memory for each", added, NOISE_BYTES);
  report.atMost("100,000 paused requests: start, over that with none", many.startMs / none.startMs, 1.5);
}
