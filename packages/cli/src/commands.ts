import { type Command, command, table } from "./command.ts";
import { EXIT, usageError } from "./errors.ts";
import { ownPackage } from "./own-package.ts";
import { say } from "./terminal.ts";

// Each command loads its code when it runs, so that help, `init` and the parent process of `dev` start at once.

const project = {
  config: { value: "FILE", help: "The config to read (default: millrace.config.ts)" },
} as const;

const address = {
  port: { value: "PORT", help: "The port; 0 takes a free one (default: $PORT, or 3000)" },
  host: { value: "HOST", help: "The address to listen on (default: 127.0.0.1)" },
} as const;

const COMMANDS: Command[] = [
  command({
    name: "init",
    summary: "Write a small project with a test",
    operands: ["DIR"],
    options: {},
    example: "millrace init .",
    run: async (_, [folder]) => (await import("./init/init.ts")).init(folder),
  }),
  command({
    name: "dev",
    summary: "Serve the API and the devtools, and reload on every change",
    options: {
      ...address,
      "allow-host": { value: "NAMES", help: "Further host names to answer to, separated by commas" },
      ...project,
    },
    example: "millrace dev --port 4000",
    run: async (options) => (await import("./dev/dev.ts")).dev(options),
  }),
  command({
    name: "serve",
    summary: "Serve the API, and run requests",
    options: { ...address, "no-worker": { help: "Leave running requests to other processes" }, ...project },
    example: "NODE_ENV=production millrace serve --host 0.0.0.0",
    run: async (options) => (await import("./serve/serve.ts")).serve(options),
  }),
  command({
    name: "worker",
    summary: "Run requests and schedules, with no HTTP server",
    options: project,
    example: "millrace worker",
    run: async (options) => (await import("./serve/worker.ts")).worker(options),
  }),
  command({
    name: "run",
    summary: "Run one action in the terminal",
    operands: ["KIND", "ACTION"],
    options: {
      input: { value: "JSON", help: "The action's input; @FILE reads a file, and @- standard input" },
      session: { value: "ID", help: "The session to go on with, or to create" },
      user: { value: "ID", help: "The user (default: the session's, or dev)" },
      project: { value: "ID", help: "The project of a new session" },
      "flow-id": { value: "ID", help: "The instance of the flow" },
      resume: { value: "REQUEST", help: "Go on with a request, in place of KIND and ACTION" },
      json: { help: "Print one item per line, and nothing else" },
      ...project,
    },
    example: `millrace run assistant chat --input '{"message":"Hello"}'`,
    run: async (options, operands) => (await import("./run/run.ts")).run(options, operands),
  }),
  command({
    name: "check",
    summary: "List the unfinished requests that the code on disk would block",
    options: { json: { help: "Print one request per line" }, ...project },
    example: "millrace check && ./deploy",
    run: async (options) => (await import("./check.ts")).check(options),
  }),
  command({
    name: "prune",
    summary: "Delete idle sessions that have no unfinished request",
    options: {
      "older-than": { value: "AGE", help: "Such as 90m, 12h or 30d (default: the config's retention)" },
      ...project,
    },
    example: "millrace prune --older-than 30d",
    run: async (options) => (await import("./prune.ts")).prune(options),
  }),
];

const HELP = `Usage: millrace COMMAND [options]

${table(COMMANDS.map(({ name, summary }) => [name, summary]))}

"millrace COMMAND --help" lists a command's options, and "millrace --version" prints the version.`;

function find(name: string): Command {
  const found = COMMANDS.find((one) => one.name === name);
  if (found) return found;
  throw usageError(`There is no command "${name}". The commands are: ${COMMANDS.map((one) => one.name).join(", ")}.`);
}

export async function dispatch([name = "help", ...args]: string[]): Promise<number> {
  if (name === "--version" || name === "-v") say(ownPackage().version);
  else if (name === "help" || name === "--help" || name === "-h") say(args[0] ? find(args[0]).help : HELP);
  else return find(name).run(args);
  return EXIT.ok;
}
