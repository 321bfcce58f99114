import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { defineFlow, generator, handler, sequencer } from "@millrace/core";
import { scriptedModel } from "@millrace/testing";
import { z } from "zod";
import { word } from "./word.ts";

const blocks = [
  handler({
    name: "echo",
    execute: (input) => {
      console.log("noise");
      return { input, word, greeting: process.env.GREETING };
    },
  }),
  generator({
    name: "speak",
    model: scriptedModel(() => ({ text: ["Hello \u001b]0;title", "\u0007 \u009b2J\rthere"] })),
  }),
  handler({
    name: "fail",
    execute: () => {
      if (existsSync("mended")) return "mended";
      throw new Error("The oven is cold.");
    },
  }),
  handler({
    name: "hold",
    execute: async (_input, ctx) => {
      console.log(`holding in ${process.pid}`);
      while (!existsSync("release")) await sleep(20, undefined, { signal: ctx.signal });
      return word;
    },
  }),
  handler({
    name: "quiz",
    execute: async (_input, ctx) => {
      const name = await ctx.suspend({ prompt: "Which name?", answerSchema: z.string() });
      await ctx.sleep(50);
      return [name, await ctx.suspend({ prompt: "How many?", answerSchema: z.number().max(9) })];
    },
  }),
  sequencer({ name: "pay" })
    .then(handler({ name: "quote", execute: () => ({ amount: 5 }) }))
    .then(handler({ name: `charge_${word}`, needsApproval: true, execute: () => "paid" })),
];

const actions = Object.fromEntries(blocks.map((block) => [block.name, { block }]));

export default { flows: [defineFlow({ kind: "demo", actions })] };
