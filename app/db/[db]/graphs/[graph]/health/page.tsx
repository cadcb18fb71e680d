import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageParams } from "@/app/_server/page-data";
import { HealthPage } from "@/components/health/health-page";

export const metadata: Metadata = { title: "Health" };

export default async function Page({ params }: { params: Promise<{ graph: string }> }): Promise<ReactNode> {
  const { graph } = await pageParams(params);
  return <HealthPage key={graph} graph={graph} />;
}
