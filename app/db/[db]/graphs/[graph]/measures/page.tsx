import type { Metadata } from "next";
import type { ReactNode } from "react";
import { MeasuresPage } from "@/components/analysis/measures-page";
import { pageParams } from "@/lib/api/support/page-data";

export const metadata: Metadata = { title: "Measures" };

export default async function Page({ params }: { params: Promise<{ graph: string }> }): Promise<ReactNode> {
  const { graph } = await pageParams(params);
  return <MeasuresPage key={graph} graph={graph} />;
}
