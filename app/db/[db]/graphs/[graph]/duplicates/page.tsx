import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageParams } from "@/app/_server/page-data";
import { DuplicatesPage } from "@/components/merge/duplicates-page";

export const metadata: Metadata = { title: "Duplicates" };

export default async function Page({ params }: { params: Promise<{ graph: string }> }): Promise<ReactNode> {
  const { graph } = await pageParams(params);
  return <DuplicatesPage key={graph} graph={graph} />;
}
