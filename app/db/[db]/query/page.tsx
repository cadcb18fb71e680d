import type { Metadata } from "next";
import type { ReactNode } from "react";
import { QueryConsole } from "@/components/console/query-console";

export const metadata: Metadata = { title: "Query" };

export default function QueryPage(): ReactNode {
  return <QueryConsole />;
}
