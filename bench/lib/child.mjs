// For the scripts that `launch` starts. One can also be run by hand, to profile it: its settings are one JSON argument.

process.on("disconnect", () => process.exit(1));

export const settings = () => JSON.parse(process.argv[2]);

export function reply(message) {
  if (process.send) process.send(message);
  else console.log(JSON.stringify(message));
}

/** Of all this process's threads. */
export function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** What is reachable, in and beside the heap. */
export function liveBytes() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
