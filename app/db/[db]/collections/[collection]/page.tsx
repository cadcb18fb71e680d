import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CollectionTable } from "@/components/table/collection-table";
import { pageParams } from "@/lib/api/support/page-data";

interface TablePageProps {
  params: Promise<{ collection: string }>;
}

export async function generateMetadata({ params }: TablePageProps): Promise<Metadata> {
  return { title: (await pageParams(params)).collection };
}

export default async function TablePage({ params }: TablePageProps): Promise<ReactNode> {
  const { collection } = await pageParams(params);
  return <CollectionTable key={collection} collection={collection} />;
}
