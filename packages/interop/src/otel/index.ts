export { type ExportTracesOptions, exportTraces } from "./export-traces.ts";
