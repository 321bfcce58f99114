export { type CrashOptions, type CrashReport, crashEverywhere } from "./crash-everywhere.ts";
export type { Outcome } from "./outcome.ts";
export { type ReplayModel, replayModel } from "./replay-model.ts";
export { type ScriptedAnswer, type ScriptedModel, type ScriptedTurn, scriptedModel } from "./scripted-model.ts";
export { type ConformanceOptions, storeConformance } from "./store-conformance.ts";
export { testBlock, testFlow } from "./test-flow.ts";
export type { Answers, TestOptions, TestResult } from "./types.ts";
