import { MillraceError } from "@millrace/core";
import { flowDefinitionOf } from "@millrace/core/internal";
import { digest } from "../ids.ts";
import { errorFields } from "../logger.ts";
import type { CronJob } from "../stores/store.ts";
import type { Core } from "./core.ts";
import { startRequest } from "./start.ts";

/** Every instance fires every schedule. The firing's time is its idempotency key, so one request starts. */
export function cronJobsOf(core: Core): CronJob[] {
  return core.flows().flatMap((flow) =>
    Array.from(flowDefinitionOf(flow).schedules, ([name, { cron, timezone = "UTC", ...start }]): CronJob => {
      const id = `${flow.kind}/${flow.id}/${name}`;
      const fire = async (time: Date): Promise<void> => {
        try {
          const idempotencyKey = `schedule:${digest(id)}:${time.toISOString()}`;
          await startRequest(core, { ...start, flowKind: flow.kind, flowId: flow.id, idempotencyKey });
        } catch (error) {
          if (error instanceof MillraceError && error.code === "store_unavailable") throw error;
          core.logger.error("A schedule's firing was refused.", { schedule: id, ...errorFields(error) });
        }
      };
      return { id, cron, timezone, fire };
    }),
  );
}
