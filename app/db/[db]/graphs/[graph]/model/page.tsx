import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Modeller } from "@/components/modeller/modeller";
import { pageParams } from "@/lib/api/support/page-data";

type Props = { params: Promise<{ graph: string }> };

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: `${(await pageParams(params)).graph}: model` };
}

export default async function Page({ params }: Props): Promise<ReactNode> {
  const { graph } = await pageParams(params);
  return <Modeller key={graph} graph={graph} />;
}
