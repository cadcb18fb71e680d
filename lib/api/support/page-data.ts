import "server-only";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import type { Result } from "@/lib/domain/failure/failure";
import { withSearch } from "@/lib/domain/urls/addresses";
import type { Connection } from "@/lib/server/arango/connection";
import { attempt } from "./attempt";
import { ADDRESS_HEADER } from "@/lib/server/process/request-headers";
import { openDatabase } from "./session";

/** Next hands a page its parameters still percent-encoded. */
export async function pageParams<T extends Record<string, string>>(params: Promise<T>): Promise<T> {
  const entries = Object.entries(await params).map(([name, value]) => [name, decodeURIComponent(value)]);
  return Object.fromEntries(entries) as T;
}

/** Reads what a page needs as the signed-in user; anyone else is sent to sign in. */
export async function loadPageData<T>(
  database: string,
  work: (db: Connection) => Promise<T>,
): Promise<Result<T>> {
  const result = await attempt(async () => work(await openDatabase(database)));
  if (!result.ok && result.failure.kind === "signed-out") {
    const address = (await headers()).get(ADDRESS_HEADER) ?? "/";
    redirect(withSearch("/login", { next: address === "/" ? undefined : address }));
  }
  return result;
}
