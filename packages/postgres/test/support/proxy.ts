import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";

/** What happens to a COMMIT: it never arrives, its answer never comes back, or it is held for ever. */
type Fate = "lost" | "unanswered" | "held";

/** Stands between a store and the test's database, on loopback, and breaks what passes through it. */
export async function startProxy(target: string) {
  const url = new URL(target);
  const [host, port] = [url.hostname, Number(url.port || 5432)];
  const sockets = new Set<Socket>();
  const proxy = {
    connectionString: "",
    /** The fates of the next commits of writes to the log. */
    fates: [] as Fate[],
    down: false,
    connections: () => sockets.size,
    cut() {
      for (const socket of sockets) socket.destroy();
    },
  };

  const server = createServer({ noDelay: true }, (near) => {
    if (proxy.down) return void near.destroy();
    const far = connect({ host, port, noDelay: true });
    let wrote = false;
    let fate: Fate | undefined;
    sockets.add(near);
    near.on("error", () => {}).on("close", () => sockets.delete(near) && far.end());
    far.on("error", () => {}).on("close", () => fate === "held" || near.destroy());
    near.on("data", (data) => {
      if (fate) return;
      wrote ||= data.includes(".items SELECT");
      const commitAt = data.indexOf("Q\0\0\0\x0bCOMMIT\0");
      if (wrote && commitAt >= 0) [fate, wrote] = [proxy.fates.shift(), false];
      far.write(fate === "lost" || fate === "held" ? data.subarray(0, commitAt) : data);
      if (fate === "lost") near.destroy();
    });
    far.on("data", (data) => {
      if (!fate) near.write(data);
      else if (fate === "unanswered" && data.includes("COMMIT\0")) near.destroy();
    });
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    proxy.cut();
    server.close();
  });
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  url.searchParams.set("sslmode", "disable");
  proxy.connectionString = url.href;
  return proxy;
}
