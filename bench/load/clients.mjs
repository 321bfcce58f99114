// All the clients of one load test. Each checks that it got every delta once and in order.
import { request } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { reply, settings } from "../lib/child.mjs";
import { range } from "../lib/statistics.mjs";
import { DELTAS, now, readDeltas, STREAMS } from "./pace.mjs";

const { ports, arrivalMs } = settings();
const TIMEOUT_MS = 90_000;

const delays = [];
const firstDeltas = [];

/** Resolves with whether the stream was whole. Both servers' frames are JSON, and differ in the names of fields. */
function converse(user) {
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
    if (expected === 0) firstDeltas.push(at - sentAt);
    for (const [index, dueAt] of readDeltas(text ?? delta)) {
      inOrder &&= index === expected++;
      delays.push(at - dueAt);
    }
  };

  const { promise, resolve } = Promise.withResolvers();
  const headers = { "content-type": "application/json", accept: "text/event-stream", "x-user-id": `user${user}` };
  const url = `http://127.0.0.1:${ports[user % ports.length]}/api/flows/bench/actions/chat`;
  request(url, { method: "POST", headers, agent: false, signal: AbortSignal.timeout(TIMEOUT_MS) }, (response) => {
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

const whole = await Promise.all(
  range(STREAMS).map((user) => sleep((user * arrivalMs) / STREAMS).then(() => converse(user))),
);
reply({
  broken: whole.filter((isWhole) => !isWhole).length,
  p50: percentile(delays, 0.5),
  p99: percentile(delays, 0.99),
  firstP99: percentile(firstDeltas, 0.99),
});
