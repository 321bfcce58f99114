export { type ConformanceOptions, storeConformance } from "./store-conformance.ts";
