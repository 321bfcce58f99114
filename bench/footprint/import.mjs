// Times the first import of some modules. Node's own start is not counted.
import { reply, settings } from "../lib/child.mjs";

const start = performance.now();
for (const name of settings().modules) await import(name);
reply({ ms: performance.now() - start, megabytes: process.memoryUsage.rss() / 1e6 });
