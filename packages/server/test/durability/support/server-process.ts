import { appendFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { defineFlow, handler, sequencer } from "@millrace/core";
import { createRuntime, sqliteStore } from "@millrace/server";
import { z } from "zod";

/*
 * A server in a process of its own: node server-process.ts FOLDER NAME [ACTION]
 * It prints what it does, a line at a time. Its step "middle" waits for a line on standard input.
 */

const [folder, name, action] = process.argv.slice(2);
const say = (line: string) => void process.stdout.write(`${line}\n`);

async function nextLine() {
  const lines = createInterface({ input: process.stdin });
  await new Promise((resolve) => lines.once("line", resolve));
  lines.close();
}

const step = (stepName: string, wait?: () => Promise<void>) =>
  handler({
    name: stepName,
    sessionStateSchema: z.object({ steps: z.array(z.string()).default([]) }),
    execute: async (_, ctx) => {
      appendFileSync(`${folder}/ran`, `${name}:${stepName} `);
      ctx.emitMessage(stepName);
      await ctx.session.pushState("steps", stepName);
      say(`in ${stepName}`);
      await wait?.();
      await ctx.session.pushState("steps", `by ${name}`);
      return name;
    },
  });

const flow = defineFlow({
  kind: "test",
  actions: {
    steps: { block: sequencer({ name: "main" }).then(step("first")).then(step("middle", nextLine)).then(step("last")) },
    pause: { block: step("gated").with({ needsApproval: true }) },
    sleep: { block: sequencer({ name: "main" }).sleep(3_600_000) },
    poison: { block: handler({ name: "poison", execute: () => process.kill(process.pid, "SIGKILL") }) },
    fill: {
      block: sequencer({ name: "main" })
        .forEach(
          () => Array.from({ length: 40 }, (_, index) => index),
          handler({ name: "page", execute: (index: number) => `${index}`.repeat(100_000) }),
          { maxConcurrency: 1 },
        )
        .map((pages) => pages.length),
    },
  },
});

const runtime = createRuntime({
  flows: [flow],
  store: sqliteStore({ path: `${folder}/data.db` }),
  limits: { recoveries: 2 },
  logger: false,
});
runtime.observe((item) => item.type === "block-end" && say(`committed ${item.stepKey}`));
await runtime.health();
say("ready");
if (action) {
  // The key makes a second process with the same action wait for the first one's request.
  const request = await runtime.start({
    flowKind: "test",
    action,
    userId: "ann",
    sessionId: "s1",
    idempotencyKey: "k",
  });
  say(
    await request.result().then(
      ({ status }) => `result ${status}`,
      (error) => `error ${error.code}: ${error.message}`,
    ),
  );
}
