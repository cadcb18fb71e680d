import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PatternsPage } from "@/components/patterns/patterns-page";
import { pageParams } from "@/lib/api/support/page-data";

export const metadata: Metadata = { title: "Patterns" };

export default async function Page({ params }: { params: Promise<{ graph: string }> }): Promise<ReactNode> {
  const { graph } = await pageParams(params);
  return <PatternsPage key={graph} name={graph} />;
}
