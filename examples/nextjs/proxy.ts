import { type NextRequest, NextResponse } from "next/server";
import { VISITOR_COOKIE } from "./lib/visitor.ts";

export function proxy(request: NextRequest): NextResponse {
  const response = NextResponse.next();
  if (!request.cookies.has(VISITOR_COOKIE)) {
    response.cookies.set(VISITOR_COOKIE, crypto.randomUUID(), { httpOnly: true, sameSite: "lax" });
  }
  return response;
}

export const config = { matcher: "/" };
