// One sample of every graph row for one library. All shapes share the process, as they would in a program.
import { reply, settings } from "../lib/child.mjs";
import { millrace, preact, shapes } from "./graphs.mjs";

const build = await { millrace, preact }[settings().library]();

function time(count, work) {
  const [wall, cpu] = [performance.now(), process.cpuUsage()];
  for (let index = 1; index <= count; index++) work(index);
  const { user, system } = process.cpuUsage(cpu);
  return { cpu: (user + system) / count, wall: ((performance.now() - wall) * 1000) / count };
}

function updater(name, watched) {
  const { set, read, watch } = build[name]();
  const { expected } = shapes[name];
  let latest;
  if (watched) {
    watch((value) => {
      latest = value;
    });
  }
  return (value) => {
    set(value);
    if ((watched ? latest : read()) !== expected(value)) throw new Error(`Wrong result in ${name}.`);
  };
}

const rows = Object.entries(shapes).flatMap(([name, { title, updates }]) => [
  { title: `${title}: set, read`, updates, update: updater(name, false) },
  ...(name === "fan" ? [] : [{ title: `${title}: set, watched`, updates, update: updater(name, true) }]),
]);
for (const { updates, update } of rows) time(updates / 4, update);
const results = Object.fromEntries(rows.map(({ title, updates, update }) => [title, time(updates, update)]));
results[`${shapes.chain.title}: build, first read`] = time(30, () => build.chain().read());
reply(results);
