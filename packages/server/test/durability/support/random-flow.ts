import { generator, handler, router, type SuspensionItem, sequencer } from "@millrace/core";
import { scriptedModel } from "@millrace/testing";
import { z } from "zod";
import type { Untyped } from "./helpers.ts";
import { ANSWER, DAY_MS, type Dice, failing, flaky, mix, type Part, randomHandler } from "./random-parts.ts";

/** One sequencer method, or a few that belong together. */
interface Link {
  add(chain: Untyped): Untyped;
  expected(value: number, input: number): number;
}

const DENIED = "denied";
const isEven = (value: number) => value % 2 === 0;
const next = (value: number) => value + 1;
const total = (values: number[]) => values.reduce(mix, 0);

/** The ways in which a sequencer can come to its rescue. */
const failures: ((chain: Untyped, name: string) => Untyped)[] = [
  (chain, name) => chain.then(failing(name)),
  (chain) => chain.map(() => Promise.reject(new Error("A map failed."))),
  (chain, name) => chain.parallel({ waiting: sequencer({ name }).sleep(DAY_MS), broken: failing(name) }),
  (chain, name) => chain.race({ one: failing(name), other: failing(name) }),
  (chain, name) => chain.doUntil(() => false, handler({ name, execute: next }), { maxIterations: 2 }),
  (chain) => chain.then(handler({ name: DENIED, needsApproval: true, execute: next })),
];

function loop(method: "doUntil" | "doWhile", { block, expected }: Part, name: string): Link {
  type Lap = { value: number; lap: number };
  const body = handler({
    name,
    execute: async ({ value, lap }: Lap, ctx) => ({ value: await ctx.run(block, value), lap: lap + 1 }),
  });
  const condition = ({ lap }: Lap) => (method === "doUntil" ? lap === 2 : lap < 2);
  return {
    add: (chain) =>
      chain
        .map((value: number) => ({ value, lap: 0 }))
        [method](condition, body)
        .map(({ value }: Lap) => value),
    expected: (value) => expected(expected(value)),
  };
}

function linkOf(dice: Dice, child: () => Part): Link {
  const [{ block, expected }, name, maxConcurrency] = [child(), dice.name("step"), 1 + dice.below(3)];
  const links: (() => Link)[] = [
    () => ({ add: (chain) => chain.then(block), expected }),
    () => ({ add: (chain) => chain.then(next, block), expected: (value) => expected(value + 1) }),
    () => ({
      add: (chain) => chain.thenIf(isEven, block),
      expected: (value) => (isEven(value) ? expected(value) : value),
    }),
    () => ({ add: (chain) => chain.map(next), expected: next }),
    () => ({ add: (chain) => chain.tap(block), expected: (value) => value }),
    () => ({
      add: (chain) => chain.tap((value: number, ctx: Untyped) => ctx.emitStatus(`tap ${value}`)),
      expected: (value) => value,
    }),
    () => ({ add: (chain) => chain.sleep(DAY_MS), expected: (value) => value }),
    () => {
      const asking = async (value: number, ctx: Untyped) => {
        ctx.emitStatus(`connecting ${value}`);
        return mix(await ctx.step("twice", () => 2 * value), await ctx.suspend({ prompt: "And?" }));
      };
      return {
        add: (chain) => (maxConcurrency === 1 ? chain.map(asking).then(block) : chain.then(asking, block)),
        expected: (value) => expected(mix(2 * value, ANSWER)),
      };
    },
    () => loop("doUntil", { block, expected }, name),
    () => loop("doWhile", { block, expected }, name),
    () => {
      const other = child();
      return {
        add: (chain) =>
          chain
            .parallel({ a: block, b: { connector: next, block: other.block } }, { maxConcurrency })
            .map(({ a, b }: Untyped) => mix(a, b)),
        expected: (value) => mix(expected(value), other.expected(value + 1)),
      };
    },
    () => {
      const listOf = (value: number) => [value, value, value + 1].slice(0, value % 4);
      return {
        add: (chain) =>
          (maxConcurrency === 1
            ? chain.map(listOf).forEach(block)
            : chain.forEach(listOf, block, { maxConcurrency })
          ).map(total),
        expected: (value) => total(listOf(value).map(expected)),
      };
    },
    () => {
      const slow = sequencer({ name: "slow" })
        .tap((_, ctx) => ctx.emitMessage("losing"))
        .sleep(365 * DAY_MS);
      return { add: (chain) => chain.race({ broken: failing(name), slow, winner: block }), expected };
    },
    () => ({
      add: (chain) =>
        dice
          .pick(failures)(chain, name)
          .then(block)
          .rescue(failing("unwanted"), { when: () => false })
          .rescue(block.connectInput(({ input }: { input: number }) => input)),
      expected: (_, input) => expected(input),
    }),
  ];
  return dice.pick(links)();
}

function randomSequencer(dice: Dice, child: () => Part): Part {
  const links = dice.some(3, () => linkOf(dice, child));
  const exitAfter = dice.below(8);
  const stateSchema = z.object({ links: z.number().default(0) });
  const counts = dice.below(3) === 0;
  let chain: Untyped = sequencer({ name: dice.name("sequencer"), inputSchema: z.number(), stateSchema });
  for (const [index, link] of links.entries()) {
    chain = link.add(chain);
    if (counts) chain = chain.tap((_: number, ctx: Untyped) => ctx.sequencer.incState("links"));
    if (index === exitAfter) chain = chain.exitIf(isEven);
  }
  const expected = (input: number) => {
    let value = input;
    for (const [index, link] of links.entries()) {
      value = link.expected(value, input);
      if (index === exitAfter && isEven(value)) return value;
    }
    return value + (counts ? links.length : 0);
  };
  return { block: chain.map((value: number, ctx: Untyped) => value + ctx.sequencer.state.links).build(), expected };
}

/** The failure of one branch aborts the other at any point, and the sequencer's retry lets it go on. */
function retriedParallel(dice: Dice, { block, expected }: Part): Part {
  const chain = sequencer({ name: dice.name("retried"), inputSchema: z.number(), retry: { baseDelayMs: 0 } })
    .parallel({ steady: block, flaky: flaky(dice.name("flaky")) })
    .map(({ steady }) => steady);
  return { block: chain.build(), expected };
}

/** Its model calls every tool at once, and then answers with what they gave. */
function randomGenerator(dice: Dice, parts: Part[]): Part {
  const inputSchema = z.object({ value: z.number() });
  const tools = [...parts.map(({ block }) => block), failing("broken")].map((block, index) =>
    block.connectInput(({ value }: { value: number }) => value, { inputSchema }).with({ name: `tool${index}` }),
  );
  const model = scriptedModel(({ prompt }) => {
    const last = prompt.at(-1);
    if (last?.role === "tool") {
      const outputs = last.content.map((part: Untyped) => (part.output.type === "json" ? part.output.value : 0));
      return { reasoning: "Adding up.", text: [...String(total(outputs))] };
    }
    const value = Number(JSON.stringify(prompt).match(/Take (\d+)/)?.[1]);
    return { text: "Let me look.", toolCalls: tools.map(({ name }) => ({ name, input: { value } })) };
  });
  const block = generator({
    name: dice.name("agent"),
    model,
    inputSchema: z.number(),
    user: (value) => `Take ${value}`,
    tools,
    showState: false,
  });
  return {
    block: block.connectOutput(Number),
    expected: (value) => total([...parts.map(({ expected }) => expected(value)), 0]),
  };
}

/** An approval is granted as it is for an even input, and with an edited input for an odd one. */
function gated(dice: Dice, { block, expected }: Part): Part {
  const needsApproval = dice.pick([true, (value: number) => value % 3 > 0]);
  const isEdited = (value: number) => (needsApproval === true || needsApproval(value)) && !isEven(value);
  return {
    block: block.with({ needsApproval }),
    expected: (value) => expected(isEdited(value) ? value + ANSWER : value),
  };
}

export function answer({ kind, input, blockName }: SuspensionItem) {
  if (blockName === DENIED) return { approved: false };
  if (kind === "question") return ANSWER;
  return isEven(Number(input)) ? { approved: true } : { approved: true, input: Number(input) + ANSWER };
}

export function randomPart(dice: Dice, depth: number): Part {
  const child = () => randomPart(dice, depth - 1 - dice.below(2));
  const kinds = [
    () => randomSequencer(dice, child),
    () => randomSequencer(dice, child),
    () => randomSequencer(dice, child),
    () => randomHandler(dice, child),
    () => retriedParallel(dice, child()),
    () => randomGenerator(dice, dice.some(2, child)),
    (): Part => {
      const [even, odd] = [child(), child()];
      const select = (value: number) => (isEven(value) ? "even" : "odd");
      return {
        block: router({ name: dice.name("router"), routes: { even: even.block, odd: odd.block }, select }),
        expected: (value) => (isEven(value) ? even : odd).expected(value),
      };
    },
  ];
  const part = depth > 0 ? dice.pick(kinds)() : randomHandler(dice);
  return dice.below(7) ? part : gated(dice, part);
}
