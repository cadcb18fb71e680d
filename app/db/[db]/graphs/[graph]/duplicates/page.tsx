import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DuplicatesPage } from "@/components/curation/duplicates-page";
import { pageParams } from "@/lib/api/support/page-data";

export const metadata: Metadata = { title: "Duplicates" };

export default async function Page({ params }: { params: Promise<{ graph: string }> }): Promise<ReactNode> {
  const { graph } = await pageParams(params);
  return <DuplicatesPage key={graph} graph={graph} />;
}
