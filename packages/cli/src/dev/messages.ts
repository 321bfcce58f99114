export interface GenerationOptions {
  config: string;
  host: string;
  allowedHosts: string[];
}

/** What a generation tells the process that started it. */
export type Report =
  | { type: "file"; path: string; stamp: string }
  | { type: "ready"; port: number; apiPath: string }
  | { type: "failed"; message: string };

/** To retire is to finish what is running first. To stop is to hand it over at once. */
export type Order = "retire" | "stop";

export const DEVTOOLS_PATH = "/devtools";
