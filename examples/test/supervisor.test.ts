import { crashEverywhere, type ScriptedAnswer, scriptedModel, testFlow } from "@millrace/testing";
import { expect, test } from "vitest";
import { supervisor } from "../src/supervisor/flow.ts";

const paths = ["wheel.md", "race.md"];
const usage = { inputTokens: 90, outputTokens: 10 };
const input = { message: "Write about watermills." };

/** Plays every role, by its instructions and by how many steps it has taken. */
const play: ScriptedAnswer = ({ prompt }) => {
  const role = String(prompt[0]?.content);
  const steps = prompt.filter((message) => message.role === "tool").length;
  const path = /\w+\.md/.exec(JSON.stringify(prompt[1]))?.[0];
  if (role.startsWith("Write")) {
    return steps
      ? { text: `Saved ${path}.` }
      : { toolCalls: [{ name: "write_drafts", input: { path, content: `# ${path}` } }] };
  }
  if (role.startsWith("Read"))
    return steps ? { object: { problems: [] } } : { toolCalls: [{ name: "read_drafts", input: { path } }] };
  if (steps === 0)
    return { toolCalls: paths.map((path) => ({ name: "writer", input: { path, brief: "Keep it short." } })) };
  return steps === 1
    ? { toolCalls: paths.map((path) => ({ name: "critic", input: { path } })) }
    : { text: "Both are done." };
};

test("the editor has two sections written and checked, and the usage covers everyone", async () => {
  const model = scriptedModel(async (call) => ({ ...(await play(call)), usage }));
  const result = await testFlow(supervisor, { input, defaultModel: model });
  expect(result).toMatchObject({ output: "Both are done.", usage: { totalTokens: 1100 } });
  expect(result.resources.drafts?.files).toEqual({ "wheel.md": "# wheel.md", "race.md": "# race.md" });
  expect(result.transcript).toContainEqual(
    expect.objectContaining({ blockName: "writer", text: "Saved race.md.", phase: "tool-result" }),
  );
  expect(JSON.stringify(model.calls.at(-1)?.prompt)).not.toContain("write_drafts");
});

test("an editor that is never satisfied runs out of budget", async () => {
  const toolCalls = [{ name: "critic", input: { path: "wheel.md" } }];
  const model = scriptedModel(({ prompt }) => ({
    ...(String(prompt[0]?.content).startsWith("Read") ? { object: { problems: ["Dull."] } } : { toolCalls }),
    usage: { inputTokens: 50_000, outputTokens: 0 },
  }));
  expect((await testFlow(supervisor, { input, defaultModel: model })).error?.code).toBe("budget_exceeded");
  expect(model.calls).toHaveLength(4);
});

test("a crash at any point leaves the same drafts", async () => {
  const { unbroken } = await crashEverywhere(supervisor, { input, defaultModel: scriptedModel(play) });
  expect(unbroken.output).toBe("Both are done.");
});
