import { handler } from "@millrace/core";
import { memoryStore } from "@millrace/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { flowOf, serve } from "../support/harness.ts";
import { eventually, everyStore } from "./support.ts";

const { stores, place, postgres } = await everyStore();

function scheduled(schedule: object) {
  const fired: { at: string; input: unknown }[] = [];
  const block = handler({ name: "note", execute: (input) => void fired.push({ at: new Date().toISOString(), input }) });
  return { fired, flow: flowOf(block, { schedules: { tick: { action: "go", userId: "clock", ...schedule } } }) };
}

describe.each(stores)("on $name", ({ place }) => {
  test("each firing starts one request in its own time zone, however many instances run", async () => {
    // Kathmandu is 5:45 ahead, so these hours and minutes match there and not in UTC.
    const soon = Array.from({ length: 3 }, (_, minutes) => new Date(Date.now() + (345 + minutes) * 60_000));
    const list = (field: (date: Date) => number) => [...new Set(soon.map(field))].join();
    const cron = `* ${list((date) => date.getUTCMinutes())} ${list((date) => date.getUTCHours())} * * *`;
    const { flow, fired } = scheduled({ cron, timezone: "Asia/Kathmandu", input: { day: new Date(0) } });
    const open = place();
    const began = Date.now();
    const instances = [1, 2, 3].map(() => serve(flow, { store: open() }).runtime);
    await eventually(() => expect(fired.length).toBeGreaterThanOrEqual(4));
    await Promise.all(instances.map((runtime) => runtime.close()));
    const seconds = Math.ceil((Date.now() - began) / 1000);

    const { requests } = await serve(flow, { store: open(), worker: false }).runtime.listRequests({ userId: "clock" });
    expect(requests.length).toBeLessThanOrEqual(seconds + 1);
    expect(new Set(requests.map(({ sessionId }) => sessionId)).size).toBe(requests.length);
    expect(fired[0]?.input).toEqual({ day: new Date(0) });
  });
});

test("on PostgreSQL, a schedule that the deployed code no longer has starts nothing", async () => {
  const open = place();
  const old = scheduled({ cron: "* * * * * *", input: "old" });
  const before = serve(old.flow, { store: open() }).runtime;
  await eventually(() => expect(old.fired).not.toEqual([]));
  await before.close();
  const next = scheduled({ cron: "*/1 * * * * *", input: "new", userId: "new" });
  const { runtime } = serve(next.flow, { store: open() });
  const count = async (userId: string) => (await runtime.listRequests({ userId })).requests.length;
  const earlier = await count("clock");
  await eventually(async () => expect(await count("new")).toBeGreaterThanOrEqual(2));
  expect(await count("clock")).toBe(earlier);
  expect(await postgres.query(`SELECT FROM ${open.schema}.schedule`)).toHaveLength(2);
});

describe("by a clock that the test moves", () => {
  /** Gives a function that lets the dispatcher poll at each of these instants, and waits for what that starts. */
  function serveFrom(start: string, schedule: object, options = {}) {
    vi.useFakeTimers({ now: new Date(start), toFake: ["Date", "setInterval", "clearInterval"] });
    onTestFinished(() => void vi.useRealTimers());
    const { flow, fired } = scheduled(schedule);
    const served = serve(flow, options);
    const visit = async (...instants: string[]) => {
      for (const instant of instants) {
        await new Promise(setImmediate);
        vi.setSystemTime(instant);
        await vi.advanceTimersByTimeAsync(250);
        for (const { requestId } of (await served.runtime.listRequests()).requests)
          await served.runtime.request(requestId).result();
      }
      return fired.map(({ at }) => at.slice(0, 16));
    };
    return { ...served, visit };
  }

  test("a daily firing follows its zone into summer time", async () => {
    const { visit } = serveFrom("2027-03-27T00:00Z", { cron: "0 8 * * *", timezone: "Europe/Berlin" });
    const fired = await visit("2027-03-27T06:00Z", "2027-03-27T07:00Z", "2027-03-28T06:00Z", "2027-03-28T07:00Z");
    expect(fired).toEqual(["2027-03-27T07:00", "2027-03-28T06:00"]);
  });

  test("an hour that comes twice fires once", async () => {
    const { visit } = serveFrom("2027-10-30T22:00Z", { cron: "30 2 * * *", timezone: "Europe/Berlin" });
    expect(await visit("2027-10-31T00:30Z", "2027-10-31T01:30Z")).toHaveLength(1);
  });

  test("firings missed while nothing ran, or while the machine slept, are skipped", async () => {
    const { visit } = serveFrom("2027-01-01T08:05Z", { cron: "0 * * * *" });
    expect(await visit("2027-01-01T08:06Z", "2027-01-01T12:30Z")).toEqual([]);
    expect(await visit("2027-01-01T15:00:20Z")).toEqual(["2027-01-01T15:00"]);
  });

  test("firings share a session that the schedule names", async () => {
    const { visit, runtime } = serveFrom("2027-01-01T08:05Z", { cron: "0 * * * *", sessionId: "log" });
    await visit("2027-01-01T09:00Z", "2027-01-01T10:00Z");
    expect((await runtime.listRequests({ sessionId: "log" })).requests).toHaveLength(2);
  });

  test("an instance that is no worker fires nothing", async () => {
    const { visit, runtime } = serveFrom("2027-01-01T08:05Z", { cron: "0 * * * *" }, { worker: false });
    await visit("2027-01-01T09:00Z");
    expect((await runtime.listRequests()).requests).toEqual([]);
  });
});

test.each([
  { cron: "every day" },
  { cron: "0 8 * * *", timezone: "Mars/Olympus" },
  { cron: "0 0 31 2 *" },
  { cron: "0 8 15W * *" },
  { cron: "0 0 8 * * * 2099" },
])("%o is refused when the runtime is made", (schedule) => {
  expect(() => serve(scheduled(schedule).flow, { store: memoryStore() })).toThrow('Schedule "tick" in flow "test"');
});
