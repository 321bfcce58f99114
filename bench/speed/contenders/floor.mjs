// No framework: the validation, the work and, with a file, one SQLite commit for each result.
import { DatabaseSync } from "node:sqlite";
import { countingModel, talkingModel } from "../../lib/models.mjs";
import { range } from "../../lib/statistics.mjs";
import { CONCURRENCY, Count, counts, hear, increment } from "../work.mjs";

const step = async (count) => Count.parse(await increment(Count.parse(count)));

function recorder(file) {
  const database = new DatabaseSync(file);
  database.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; CREATE TABLE results (output TEXT)");
  const insert = database.prepare("INSERT INTO results VALUES (?)");
  return (output) => insert.run(JSON.stringify(output));
}

export function steps({ size, file }) {
  const record = file && recorder(file);
  return {
    async run() {
      let count = { n: 0 };
      while (count.n < size) {
        count = await step(count);
        record?.(count);
      }
      return count;
    },
  };
}

export function items({ size }) {
  const list = counts(size);
  return {
    async run() {
      const results = [];
      const pending = list.entries();
      const lane = async () => {
        for (const [index, count] of pending) results[index] = await step(count);
      };
      await Promise.all(range(CONCURRENCY).map(lane));
      return results;
    },
  };
}

export function deltas({ size }) {
  const model = talkingModel(size);
  return { run: async () => hear((await model.doStream({ prompt: [] })).stream, (part) => part.delta) };
}

export function turns({ size }) {
  const model = countingModel(size);
  return {
    async run() {
      const prompt = [{ role: "user" }];
      let text = "";
      while (!text) {
        for await (const part of (await model.doStream({ prompt })).stream) {
          if (part.type === "text-delta") text += part.delta;
          if (part.type !== "tool-call") continue;
          prompt.push({ role: "tool", content: [{ output: { value: await step(JSON.parse(part.input)) } }] });
        }
      }
      return { text, toolResults: prompt.length - 1 };
    },
  };
}
