import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CollectionModelPage } from "@/components/modeller/collection-model-page";
import { pageParams } from "@/lib/api/support/page-data";

type Props = { params: Promise<{ collection: string }> };

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: `${(await pageParams(params)).collection}: settings` };
}

export default async function Page({ params }: Props): Promise<ReactNode> {
  const { collection } = await pageParams(params);
  return <CollectionModelPage key={collection} collection={collection} />;
}
