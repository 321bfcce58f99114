import { MillraceError } from "@millrace/core";
import { invalidDefinition } from "@millrace/core/internal";
import type { Identity } from "../api/types.ts";

/** Says who sent a request, or `null` to refuse it with 401. It must leave the body unread. */
export type Authenticate = (request: Request) => Identity | null | undefined | Promise<Identity | null | undefined>;

/** Gives the caller's identity, or rejects with `unauthenticated`. */
export type Identify = (request: Request) => Promise<Identity>;

const isProduction = (): boolean => process.env.NODE_ENV === "production";

/** A header holds only Latin-1, so clients percent-encode the rest. */
function claimed(request: Request, header: string): string | undefined {
  const value = request.headers.get(header);
  if (!value) return undefined;
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}

/**
 * Believes the `x-user-id` and `x-project-id` headers, so anyone who can reach the server can be any user. It is for
 * development, and for a server behind a gateway that sets those headers itself. In production it never grants the trace.
 */
export function trustClientIdentity(request: Request): Identity | null {
  const userId = claimed(request, "x-user-id");
  return userId ? { userId, projectId: claimed(request, "x-project-id"), trace: !isProduction() } : null;
}

/** Throws at once in production without `authenticate`. `owner` is the function whose option it is. */
export function resolveAuthenticate(given: Authenticate | undefined, owner: string): Identify {
  if (!given && isProduction()) {
    throw invalidDefinition(
      `With NODE_ENV=production, ${owner} needs the option authenticate. Give a function that verifies the caller, ` +
        "or authenticate: trustClientIdentity if a gateway of yours sets the x-user-id header.",
    );
  }
  const authenticate = given ?? trustClientIdentity;
  const advice = authenticate === trustClientIdentity ? "Send an x-user-id header." : "Sign in, and send it again.";
  return async (request) => {
    const identity = await authenticate(request);
    if (!identity) throw new MillraceError("unauthenticated", `This request has no valid identity. ${advice}`);
    // An absent user would mean "every user" to a list.
    if (typeof identity.userId !== "string" || identity.userId === "") {
      throw new MillraceError(
        "unauthenticated",
        "authenticate gave an identity whose userId is not a non-empty string.",
      );
    }
    return { userId: identity.userId, projectId: identity.projectId ?? undefined, trace: identity.trace === true };
  };
}
