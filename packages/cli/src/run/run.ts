import { type Item, MillraceError, type RequestResult } from "@millrace/core";
import { isActive } from "@millrace/core/internal";
import { type Logger, type RequestHandle, type Runtime, sqliteStore } from "@millrace/server";
import { loadProject } from "../config/config.ts";
import { EXIT, usageError } from "../errors.ts";
import { stopSignal } from "../process.ts";
import { claimStdout } from "../stdout.ts";
import { note } from "../terminal.ts";
import { ask } from "./ask.ts";
import { readInput } from "./input.ts";
import { lineReader } from "./lines.ts";
import { forOneRequest } from "./one-request.ts";
import { Screen } from "./screen.ts";

interface RunOptions {
  config?: string;
  input?: string;
  session?: string;
  user?: string;
  project?: string;
  "flow-id"?: string;
  resume?: string;
  json?: boolean;
}

/** The one whose sessions the devtools open with. */
const DEFAULT_USER = "dev";

const log: Logger["warn"] = (message, fields) => note(`${message} ${JSON.stringify(fields)}`, "yellow");

/** A failure is left to `report`, which says more about it. */
const logger: Logger = {
  info() {},
  warn(message, fields) {
    if (message !== "A request failed.") log(message, fields);
  },
  error: log,
};

function orAbsent(error: unknown): undefined {
  if (error instanceof MillraceError && error.code === "not_found") return undefined;
  throw error;
}

async function start(
  runtime: Runtime,
  options: RunOptions,
  operands: string[],
  input: unknown,
): Promise<RequestHandle> {
  const [flowKind = "", action = ""] = operands;
  const sessionId = options.session;
  const session = sessionId === undefined ? undefined : await runtime.session(sessionId).summary().catch(orAbsent);
  const userId = options.user ?? session?.userId ?? DEFAULT_USER;
  const projectId = options.project ?? session?.projectId;
  return runtime.start({ flowKind, action, input, sessionId, userId, projectId, flowId: options["flow-id"] });
}

/** Shows the request and answers for it, until it is over, nobody answers, or the signal aborts. */
async function attend(
  request: RequestHandle,
  show: (item: Item) => void,
  screen: Screen,
  signal: AbortSignal,
): Promise<void> {
  const readLine = lineReader();
  let cursor = 0;
  while (!signal.aborted) {
    for await (const item of request.items({ cursor, signal })) {
      cursor = item.sequenceNumber;
      show(item);
    }
    const { status, suspensions } = await request.result({ until: "now" });
    if (isActive(status)) continue;
    if (status !== "suspended") return;
    const question = suspensions.find(({ kind }) => kind !== "timer");
    if (question && question.sequenceNumber > cursor) continue;
    screen.endLine();
    if (question && !(await ask(request, question, readLine, signal))) return;
    // Only timers are left, and the next item says that one has fired.
    if (!question) for await (const _next of request.items({ cursor, until: "end", signal })) break;
  }
}

function report(result: RequestResult): number {
  const { status, error, requestId } = result;
  if (status === "completed") return EXIT.ok;
  if (error) {
    const where = error.blockName ? ` in "${error.blockName}"` : "";
    const what = status === "failed" ? `failed${where} (${error.code})` : `is ${status}`;
    note(`Request ${requestId} ${what}: ${error.message}`, "red");
    return EXIT.failed;
  }
  note(`The request is ${status}. Go on with it: millrace run --resume ${requestId}`, "yellow");
  return EXIT.waiting;
}

export async function run(options: RunOptions, operands: string[]): Promise<number> {
  if (options.resume === undefined ? operands.length < 2 : operands.length > 0 || options.input !== undefined) {
    throw usageError('Name a flow and an action, as in "millrace run assistant chat", or give --resume alone.');
  }
  const input = await readInput(options.input);
  const screen = new Screen();
  const print = options.json ? claimStdout() : (item: Item) => screen.show(item);
  let shown = 0;
  const show = (item: Item): void => {
    shown = item.sequenceNumber;
    print(item);
  };

  const project = await loadProject(options.config);
  let requestId = options.resume;
  const store = forOneRequest(project.config.store ?? sqliteStore(), () => requestId);
  const runtime = project.runtime({
    store,
    worker: true,
    retention: undefined,
    logger: project.config.logger ?? logger,
  });
  const stop = new AbortController();
  void stopSignal().then((signal) => stop.abort(signal));
  try {
    const request = requestId ? runtime.request(requestId) : await start(runtime, options, operands, input);
    requestId = request.requestId;
    const { status } = await request.summary();
    if (options.resume && (status === "failed" || status === "blocked")) await request.retry();
    await attend(request, show, screen, stop.signal);
    // Ctrl-C is a person saying stop. Any other signal ends only this process, which hands the request over.
    if (stop.signal.reason === "SIGINT") await request.cancel();
    const result = await request.result({ until: "now" });
    for await (const item of request.items({ cursor: shown, until: "now" })) show(item);
    screen.endLine();
    if (result.status === "completed" && !options.json) screen.completed(result);
    const code = report(result);
    if (code === EXIT.ok || !stop.signal.aborted) return code;
    return stop.signal.reason === "SIGINT" ? EXIT.interrupted : EXIT.terminated;
  } finally {
    await runtime.close();
  }
}
