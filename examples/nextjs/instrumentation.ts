/** Starts the runtime with the server, so that unfinished requests go on without waiting for a visitor. */
export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === "nodejs" && process.env.NODE_ENV === "production") await import("./lib/api.ts");
}
