import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ModelHistoryPage } from "@/components/modeller/history/model-history-page";
import { pageParams } from "@/lib/api/support/page-data";

export const metadata: Metadata = { title: "History" };

export default async function Page({ params }: { params: Promise<{ graph: string }> }): Promise<ReactNode> {
  const { graph } = await pageParams(params);
  return <ModelHistoryPage key={graph} graph={graph} />;
}
