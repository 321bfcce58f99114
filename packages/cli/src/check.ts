import { loadProject } from "./config/config.ts";
import { EXIT } from "./errors.ts";
import { claimStdout } from "./stdout.ts";
import { count, note, say } from "./terminal.ts";

export async function check(options: { config?: string; json?: boolean }): Promise<number> {
  const printJson = options.json ? claimStdout() : undefined;
  const runtime = (await loadProject(options.config)).runtime({ worker: false });
  const blocked = await runtime.check().finally(() => runtime.close());
  for (const request of blocked) {
    const { requestId, flowKind, action, status, sessionId, reason } = request;
    if (printJson) printJson(request);
    else say(`${requestId}  ${flowKind} ${action}, ${status}, in session ${sessionId}\n  ${reason}`);
  }
  if (blocked.length > 0) {
    const advice = "Let them finish, cancel them, or keep the steps that they recorded.";
    note(`This code would block ${count(blocked.length, "unfinished request")}. ${advice}`, "red");
    return EXIT.failed;
  }
  if (!printJson) say("This code can carry on every unfinished request.");
  return EXIT.ok;
}
