import { expect, test, vi } from "vitest";
import { dispatch } from "../src/commands.ts";
import { decodeText } from "../src/text.ts";
import { bin, project } from "./support/project.ts";

test.each(["init", "dev", "serve", "worker", "run", "check", "prune"])("%s has help", async (name) => {
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  const codes = [await dispatch(["--help"]), await dispatch([name, "--help"])];
  const [overview, help] = write.mock.calls.map(([text]) => text);
  write.mockRestore();
  expect(codes).toEqual([0, 0]);
  expect(overview).toContain(`\n  ${name} `);
  expect(help).toContain(`Usage: millrace ${name} `);
});

test.each([
  [["rnu"], 'There is no command "rnu"'],
  [["run", "a", "b", "--imput", "1"], "There is no option --imput"],
  [["run", "a", "b", "--session", "--json"], "--session needs a value"],
  [["run", "a", "b", "c"], '"c" is one argument too many'],
  [["run", "a"], "Name a flow and an action"],
  [["run", "a", "b", "--input", "{message:hi}"], "--input is not JSON"],
  [["run", "a", "b", "--input", "@absent.json"], "Cannot read absent.json: there is no such file"],
  [["serve", "--port", "http"], '--port is "http"'],
  [["prune", "--older-than", "30"], "Give a number and a unit"],
  [["check"], "There is no millrace.config.ts"],
  [["init"], "Name the folder"],
])("%j is refused", async (args, sentence) => {
  await expect(dispatch(args)).rejects.toThrow(sentence);
});

test.each([
  ["check", "export const flows = [];", "must export its options by default"],
  ["check", "export default { flow: [] };", '"flow" in millrace.config.ts is not an option'],
  ["worker", "export default { flows: [], limits: { body: 1 } };", 'There is no limit "body"'],
  ["serve", '\nthrow new Error("No key");', "No key (millrace.config.ts:2)."],
  ["dev", 'import "not-installed";', "Cannot find package 'not-installed'"],
])("%s says in one line what is wrong with: %s", async (name, config, sentence) => {
  const { code, stderr } = await project({ "millrace.config.ts": config }).run([name], { env: { PORT: "0" } });
  expect(code).toBe(1);
  expect(stderr.trimEnd().split("\n")).toEqual([expect.stringContaining(sentence)]);
});

test("an old Node gets a sentence", async () => {
  const pretend = 'data:text/javascript,Object.defineProperty(process.versions,"node",{value:"20.1.0"})';
  const { code, stderr } = await project().node(["--import", pretend, bin, "init", "."]).done;
  expect(code).toBe(1);
  expect(stderr).toMatch(/^Millrace needs Node 24 or later, and this is Node 20\.1\.0\..*\n$/);
});

test("text is read as people save it, and a code page is not guessed", () => {
  const text = "A=é€😀\r\nB=2\r";
  for (const saved of [text, `\ufeff${text}`]) {
    for (const bytes of [Buffer.from(saved), Buffer.from(saved, "utf16le"), Buffer.from(saved, "utf16le").swap16()]) {
      expect(decodeText(bytes, ".env")).toBe("A=é€😀\nB=2\n");
    }
  }
  expect(() => decodeText(Buffer.from("A=1\nB=é\n", "latin1"), ".env")).toThrow("Line 2 of .env is neither UTF-8");
});
