import { NextResponse, type NextRequest } from "next/server";
import { ADDRESS_HEADER } from "@/lib/server/process/request-headers";

/** In development, React rebuilds the server's call stacks with `eval`. */
const EVAL = process.env.NODE_ENV === "development" ? " 'unsafe-eval'" : "";

function contentSecurityPolicy(nonce: string): string {
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}' 'strict-dynamic'${EVAL}`,
    // React's style attributes, CodeMirror and Cytoscape all write inline styles.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "worker-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/** Adds headers only. Sessions are checked by each page, action and route. */
export function proxy(request: NextRequest): NextResponse {
  const nonce = btoa(crypto.randomUUID());
  const policy = contentSecurityPolicy(nonce);
  const headers = new Headers(request.headers);
  // Next reads the nonce for its own scripts from the request's policy.
  headers.set("content-security-policy", policy);
  headers.set("x-nonce", nonce);
  headers.set(ADDRESS_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  const response = NextResponse.next({ request: { headers } });
  response.headers.set("content-security-policy", policy);
  response.headers.set("x-content-type-options", "nosniff");
  response.headers.set("referrer-policy", "same-origin");
  return response;
}

// Routes and actions are left out, because Next cuts the body of a proxied request at 10 MiB.
export const config = {
  matcher: [
    { source: "/((?!api/|_next/static/|healthz).*)", missing: [{ type: "header", key: "next-action" }] },
  ],
};
