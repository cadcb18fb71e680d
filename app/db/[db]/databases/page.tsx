import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DatabasesPage } from "@/components/admin/databases/databases-page";

export const metadata: Metadata = { title: "Databases" };

export default function Page(): ReactNode {
  return <DatabasesPage />;
}
