import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { ClosedDatabase } from "@/components/shell/closed-database";
import { loadPageData } from "@/lib/api/support/page-data";
import { databaseAddress, LAST_DATABASE_COOKIE } from "@/lib/domain/urls/addresses";
import { findOpenDatabases } from "@/lib/server/session/account";

/** Leads to the database that was open last, or else to the first that this user may open. */
export default async function StartPage(): Promise<ReactNode> {
  const open = await loadPageData("_system", findOpenDatabases);
  if (!open.ok) return <ClosedDatabase failure={open.failure} databases={[]} />;
  const last = (await cookies()).get(LAST_DATABASE_COOKIE)?.value;
  const database = open.value.find((name) => name === last) ?? open.value[0];
  if (database) redirect(databaseAddress(database));
  const advice = "Ask an administrator for it.";
  return (
    <ClosedDatabase
      failure={{ kind: "forbidden", message: "You have no access to any database.", advice }}
      databases={[]}
    />
  );
}
