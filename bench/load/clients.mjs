// All the clients of one load test. Each checks that it got every delta once and in order.
import { once } from "node:events";
import { Agent, request } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { reply, settings } from "../lib/child.mjs";
import { range } from "../lib/statistics.mjs";
import { DELTAS, now, readDeltas, STREAMS } from "./pace.mjs";

const { ports, arrivalMs } = settings();
const TIMEOUT_MS = 90_000;

const delays = [];
const sinceRead = [];
const firstDeltas = [];
let open = 0;
let mostOpen = 0;

const urlOf = (user, path) => `http://127.0.0.1:${ports[user % ports.length]}/api/${path}`;

/**
 * Node accepts one connection for each turn of its event loop, so a busy server would put new streams off until
 * others had ended. Every client connects beforehand, as a proxy's pool would have.
 */
async function connect(user) {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  const [response] = await once(request(urlOf(user, "health"), { agent }).end(), "response");
  await once(response.resume(), "end");
  return agent;
}

/** Resolves with whether the stream was whole. All servers' frames are JSON, and differ in the names of fields. */
function converse(user, agent) {
  const sentAt = now();
  let expected = 0;
  let inOrder = true;
  let completed = false;
  const take = (frame, at) => {
    const data = frame.indexOf("data: {");
    if (data < 0) return;
    const { type, text, delta, status } = JSON.parse(frame.slice(data + "data: ".length));
    completed ||= type === "finish" || (type === "request" && status === "completed");
    if (type !== "text-delta") return;
    if (expected === 0) {
      firstDeltas.push(at - sentAt);
      mostOpen = Math.max(mostOpen, ++open);
    }
    for (const [index, dueAt, readAt] of readDeltas(text ?? delta)) {
      inOrder &&= index === expected++;
      delays.push(at - dueAt);
      sinceRead.push(at - readAt);
    }
    if (expected === DELTAS) open--;
  };

  const { promise, resolve } = Promise.withResolvers();
  const headers = { "content-type": "application/json", accept: "text/event-stream", "x-user-id": `user${user}` };
  const url = urlOf(user, "flows/bench/actions/chat");
  request(url, { method: "POST", headers, agent, signal: AbortSignal.timeout(TIMEOUT_MS) }, (response) => {
    let rest = "";
    response.setEncoding("utf8").on("data", (chunk) => {
      const at = now();
      const frames = (rest + chunk).split("\n\n");
      rest = frames.pop();
      for (const frame of frames) take(frame, at);
    });
    response.on("close", () => resolve(completed && inOrder && expected === DELTAS));
  })
    .on("error", () => resolve(false))
    .end(JSON.stringify({ input: "Begin." }));
  return promise;
}

const percentile = (values, share) => Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)];

const agents = [];
for (const user of range(STREAMS)) agents.push(await connect(user));
const whole = await Promise.all(
  agents.map((agent, user) => sleep((user * arrivalMs) / STREAMS).then(() => converse(user, agent))),
);
reply({
  broken: whole.filter((isWhole) => !isWhole).length,
  mostOpen,
  p50: percentile(delays, 0.5),
  p99: percentile(delays, 0.99),
  sinceReadP99: percentile(sinceRead, 0.99),
  firstP99: percentile(firstDeltas, 0.99),
});
