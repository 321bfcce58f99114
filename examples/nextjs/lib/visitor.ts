import { createHash } from "node:crypto";
import type { Identity } from "@millrace/server";

export const VISITOR_COOKIE = "visitor";

const TOKEN = new RegExp(`(?:^|; )${VISITOR_COOKIE}=([\\w-]{36})(?:;|$)`);

/** Each browser is a user of its own, known by the random cookie that proxy.ts gave it. Put your sign-in here. */
export function authenticate(request: Request): Identity | null {
  const token = TOKEN.exec(request.headers.get("cookie") ?? "")?.[1];
  // The cookie is a secret, and user ids are stored and logged.
  return token ? { userId: createHash("sha256").update(token).digest("base64url") } : null;
}
