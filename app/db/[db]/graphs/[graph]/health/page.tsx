import type { Metadata } from "next";
import type { ReactNode } from "react";
import { HealthPage } from "@/components/curation/health-page";
import { pageParams } from "@/lib/api/support/page-data";

export const metadata: Metadata = { title: "Health" };

export default async function Page({ params }: { params: Promise<{ graph: string }> }): Promise<ReactNode> {
  const { graph } = await pageParams(params);
  return <HealthPage key={graph} graph={graph} />;
}
