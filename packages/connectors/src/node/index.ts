export { type ExecutorOptions, executor, type PoolExecutor } from "./executor.ts";
export { type Task, task } from "./task.ts";
