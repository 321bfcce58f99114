import { type Block, defineResource, handler } from "@millrace/core";
import { z } from "zod";
import type { Untyped } from "./helpers.ts";

/** A block from number to number, with a plain function that says what it must give. */
export interface Part {
  block: Block<number, number>;
  expected(input: number): number;
}

export const DAY_MS = 86_400_000;
/** What every question is answered with, and what every edited approval adds to its input. */
export const ANSWER = 7;

export const mix = (first: number, second: number) => (first * 31 + second) % 1009;

/** Seeded choices, and names that sometimes repeat. */
export class Dice {
  #state: number;
  #names = 0;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  below(count: number) {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return (this.#state >>> 4) % count;
  }

  pick<Entry>(entries: readonly Entry[]) {
    return entries[this.below(entries.length)] as Entry;
  }

  some<Entry>(most: number, make: () => Entry) {
    return Array.from({ length: 1 + this.below(most) }, make);
  }

  name(prefix: string) {
    return this.below(4) ? `${prefix}${this.#names++}` : this.pick(["same", "same", "odd/na#me[0]@:%", "tap"]);
  }
}

const state = z.object({
  count: z.number().default(0),
  list: z.array(z.number()).default([]),
  record: z.record(z.string(), z.number()).default({}),
});
const declarations = {
  sessionStateSchema: state,
  userStateSchema: state,
  sessionResources: { notes: defineResource({ writable: true }) },
};

/** Fails until its second attempt, after showing something. */
export const flaky = (name: string) =>
  handler({
    name,
    execute: (input: number, ctx) => {
      ctx.emitMessage(`attempt ${ctx.attempt}`);
      if (ctx.attempt < 2) throw new Error("Not yet.");
      return input;
    },
  });

export const failing = (name: string) =>
  handler({
    name,
    execute: (input: number, ctx): number => {
      ctx.emitStatus("about to fail");
      throw Object.assign(new Error(`Failed on ${input}.`), { input });
    },
  });

interface Deed {
  run(value: number, ctx: Untyped): Promise<number> | number;
  expected(value: number): number;
}

const effect = (act: (value: number, ctx: Untyped) => unknown): Deed => ({
  run: async (value, ctx) => {
    await act(value, ctx);
    return value;
  },
  expected: (value) => value,
});

/** One thing that a handler does. The writes commute, since branches make them in any order. */
function deedOf(dice: Dice, child: (() => Part) | undefined): Deed {
  const salt = dice.below(100);
  const salted = (value: number) => mix(value, salt);
  const plain: Deed[] = [
    effect((value, ctx) => ctx.emitMessage(`saw ${value}`)),
    effect((value, ctx) => ctx.emitStatus(`at ${value}`)),
    effect(async (value, ctx) => {
      const card = ctx.emitComponent("card", { value });
      await ctx.user.incState("count");
      card.update({ value, salt });
      card.done();
    }),
    effect((value, ctx) => ctx.session.incState("count", value)),
    effect((_, ctx) => void ctx.session.incState("count")),
    effect((value, ctx) => ctx.session.pushState("list", value)),
    effect((_, ctx) => ctx.user.updateState(({ count }: { count: number }) => ({ count: count + salt }))),
    effect(async (value, ctx) => {
      await ctx.session.deleteStateRecord("record", ctx.idempotencyKey);
      await ctx.session.setStateRecord("record", ctx.idempotencyKey, value);
    }),
    effect((value, ctx) =>
      ctx.session.resources.notes.updateFile(`${ctx.idempotencyKey}.txt`, (text = "") => `${text}${value},`),
    ),
    effect((_, ctx) => ctx.sleep(salt % 2 ? 0 : DAY_MS)),
    {
      run: (value, ctx) => ctx.step("step", () => ctx.session.incState("count").then(() => salted(value))),
      expected: salted,
    },
    {
      run: async (value, ctx) => mix(value, await ctx.suspend({ prompt: `And ${value}?`, answerSchema: z.number() })),
      expected: (value) => mix(value, ANSWER),
    },
    {
      run: (value, ctx) => ctx.run(failing("caught"), value).catch((error: { input: number }) => salted(error.input)),
      expected: salted,
    },
  ];
  if (!child || dice.below(3)) return dice.pick(plain);
  const { block, expected } = child();
  if (dice.below(2)) return { run: (value, ctx) => ctx.run(block, value), expected };
  return {
    run: async (value, ctx) =>
      mix(...(await Promise.all<[number, number]>([ctx.run(block, value), ctx.run(block, value + 1)]))),
    expected: (value) => mix(expected(value), expected(value + 1)),
  };
}

export function randomHandler(dice: Dice, child?: () => Part): Part {
  const deeds = dice.some(4, () => deedOf(dice, child));
  const failsFirst = dice.below(6) === 0;
  const block = handler({
    name: dice.name("handler"),
    ...declarations,
    inputSchema: z.number(),
    retry: failsFirst ? { baseDelayMs: 0 } : undefined,
    execute: async (input, ctx) => {
      let value = input;
      for (const deed of deeds) value = await deed.run(value, ctx);
      if (failsFirst && ctx.attempt === 1) throw new Error("Once more.");
      return mix(value, 1);
    },
  });
  return {
    block,
    expected: (input) =>
      mix(
        deeds.reduce((value, deed) => deed.expected(value), input),
        1,
      ),
  };
}
