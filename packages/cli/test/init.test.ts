import { expect, test } from "vitest";
import { project } from "./support/project.ts";

const chat = ["run", "assistant", "chat", "--input", '{"message":"Remember milk"}'];

test("completes the package.json that npm made, and keeps every other file", async () => {
  const scripts = { test: 'echo "Error: no test specified" && exit 1' };
  const made = { name: "mine", type: "commonjs", scripts, dependencies: { zod: "4.2.0" } };
  const app = project({ "package.json": JSON.stringify(made), ".gitignore": "mine" });
  expect((await app.run(["init", "."])).stdout).toMatch(/kept +\.gitignore/);
  expect(app.read(".gitignore")).toBe("mine");
  const manifest = app.read("package.json");
  expect(JSON.parse(manifest)).toMatchObject({ ...made, type: "module", scripts: { test: "node --test" } });
  expect(await app.run(chat)).toMatchObject({ code: 0, stdout: "Saved. Your notes: milk.\n" });

  app.write("src/assistant.ts", "edited");
  expect((await app.run(["init", "."])).stdout).not.toContain("created");
  expect([app.read("src/assistant.ts"), app.read("package.json")]).toEqual(["edited", manifest]);
});

test("leaves the package.json of a CommonJS project as it is, and still runs there", async () => {
  const manifest = '{"type":"commonjs","scripts":{"start":"node index.js"}}';
  const app = project({ "package.json": manifest });
  const { stdout } = await app.run(["init", "."]);
  expect(app.read("package.json")).toBe(manifest);
  expect(stdout).toMatch(/npm install "@millrace\/cli@.*\n +node --test test\/assistant.test.mts/);
  expect((await app.node(["--test", "test/assistant.test.mts"]).done).code).toBe(0);
  expect((await app.run(chat)).code).toBe(0);
});
